/* Integer polynomials modulo any integer above 1. Results have coefficients from 0. */
#pragma once

#include "core/algebra/integer/int-poly.h"

/* In place. */
void sqf_int_poly_reduce(SqfIntPoly *self, mpz_srcptr modulus);

/* Of `count` factors, at least one. */
SqfIntPoly *sqf_int_poly_product_modulo(const SqfIntPoly *const *factors, guint count,
                                        mpz_srcptr modulus);

/* Consumes `dividend`, and returns the remainder. `quotient` may be NULL. */
SqfIntPoly *sqf_int_poly_divide_modulo(SqfIntPoly *dividend, const SqfIntPoly *monic,
                                       mpz_srcptr modulus, SqfIntPoly **quotient);
