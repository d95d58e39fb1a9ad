/* The columns of a large matrix that were used last. Any thread may use it. */
#pragma once

#include "core/algebra/poly.h"

/* By sqf_poly_footprint(). A few columns are kept whatever their size. */
#define SQF_COLUMN_CACHE_BYTES (24U << 20)

typedef struct SqfColumnCache SqfColumnCache;

SqfColumnCache *sqf_column_cache_new(void);
void sqf_column_cache_free(SqfColumnCache *self);

/* The nearest column at or before `*index`, which is set to its place. NULL if there is none. */
SqfPoly *sqf_column_cache_find(SqfColumnCache *self, guint *index);

void sqf_column_cache_add(SqfColumnCache *self, guint index, const SqfPoly *column);
