/* A search that may run for minutes, as any other thread sees it. guard.h has the searcher's side.
 */
#pragma once

#include "core/shared.h"

#include <gio/gio.h>

typedef struct {
    int permille; /* atomic */
    GCancellable *stopper;
} SqfSearch;
SQF_DECLARE_SHARED(SqfSearch, sqf_search)

SqfSearch *sqf_search_new(void);
/* From 0 to 1, or negative before it has begun. */
double sqf_search_progress(const SqfSearch *self);
/* It then ends with what it has, which does not halt its guard. */
void sqf_search_stop(const SqfSearch *self);
