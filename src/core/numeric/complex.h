/* Complex numbers on GMP floats. Like GMP's own, results are written into the first argument, at
 * its precision, and it may be one of the operands. */
#pragma once

#include "core/numeric/wide.h"

#include <gmp.h>

typedef struct {
    mpf_t re;
    mpf_t im;
} SqfComplex;

/* To zero, with `precision` bits. */
void sqf_complex_init(SqfComplex *self, gulong precision);
void sqf_complex_clear(SqfComplex *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfComplex, sqf_complex_clear)

/* A GArray of `length` zeros, which clears them when it is freed. */
GArray *sqf_complex_array_new(guint length, gulong precision);

void sqf_complex_set(SqfComplex *self, const SqfComplex *value);
void sqf_complex_set_precision(SqfComplex *self, gulong precision);
void sqf_complex_add(SqfComplex *self, const SqfComplex *term);
void sqf_complex_add_wide(SqfComplex *self, SqfWide term);

/* `scratch` is overwritten, and saves an inner loop from allocating. */
void sqf_complex_multiply(SqfComplex *self, const SqfComplex *factor, SqfComplex *scratch);
/* a - b, subtracted before it is rounded. */
SqfWide sqf_complex_difference(const SqfComplex *a, const SqfComplex *b, SqfComplex *scratch);

SqfWide sqf_complex_round(const SqfComplex *self);
SqfWide sqf_float_round(mpf_srcptr value);
