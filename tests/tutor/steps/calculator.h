/* Plain notation evaluated in floating point, to test printed answers by none of their own code. */
#pragma once

#include <complex.h>

/* It knows i, pi, sqrt, ln, abs and atan, and takes `a` for any other letter than x. */
double complex test_calculate(const char *text, double complex x, double a);
