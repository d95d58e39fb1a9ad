/* What a student can check by hand about a square-free polynomial over Q. */
#pragma once

#include "core/algebra/poly.h"

/* The multiple with coprime integer coefficients and a positive leading one. */
SqfPoly *sqf_poly_primitive(const SqfPoly *poly);

/* Every ±u/v in lowest terms where u divides the constant term of that multiple, which is not 0,
 * and v its leading coefficient: SqfValues, in the order in which one tries them (whole numbers
 * first, small ones first, + before -). NULL if there are over `most`, or they are hard to find. */
GPtrArray *sqf_root_candidates(const SqfPoly *poly, guint most);

/* A small prime for which that multiple, at X + `shift`, meets Eisenstein's criterion; or 0. Only a
 * few small shifts are tried, and 0 first. */
guint32 sqf_eisenstein_prime(const SqfPoly *poly, int *shift);

/* The monic irreducible factors modulo a prime of that multiple, by degree: SqfPolys over Q with
 * coefficients from 0. NULL if the degree drops or a factor is repeated. */
GPtrArray *sqf_factors_modulo(const SqfPoly *poly, guint32 prime);

#define SQF_MAX_PATTERN_PRIMES 3

/* Finds the fewest and smallest primes below 50 modulo which the degrees of the factors leave no
 * degree for a proper factor over Q. Returns how many, or 0. With one, it is irreducible there. */
guint sqf_pattern_primes(const SqfPoly *poly, guint32 primes[SQF_MAX_PATTERN_PRIMES]);
