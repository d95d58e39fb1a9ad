/* The grid that exact numbers are picked from with a pointer. */
#pragma once

#include "core/algebra/value.h"

/* Its step is 1, 2.5 or 5 times a power of ten, which divides any round number that is larger. */
typedef struct {
    guint tenths; /* 10, 25 or 50 */
    long exponent;
} SqfSnap;

/* The finest whose step is at least the positive `length`. */
SqfSnap sqf_snap_at_least(double length);
double sqf_snap_step(SqfSnap self);

/* The nearest multiple of the step. Halves round away from zero, so mirror images stay such. */
SqfValue *sqf_snap_float(SqfSnap self, mpf_srcptr number, const SqfField *field);
SqfValue *sqf_snap_double(SqfSnap self, double number, const SqfField *field);
