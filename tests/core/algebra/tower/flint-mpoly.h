#pragma once

#include "core/algebra/tower/mpoly.h"

/* FLINT 3 declares its conversions from GMP only if that comes first. */
#include <gmp.h>

#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>

/* Initializes `copy`. The context is lexicographic, in the first of the free variables. */
static inline void to_flint(fmpz_mpoly_t copy, const SqfMpoly *poly, const fmpz_mpoly_ctx_t context)
{
    fmpz_t coefficient;
    fmpz_init(coefficient);
    fmpz_mpoly_init(copy, context);
    for (guint i = 0; i < poly->length; i++) {
        ulong exponents[SQF_VARIABLE_ROOT];
        for (SqfVariable variable = 0; variable < SQF_VARIABLE_ROOT; variable++)
            exponents[variable] = sqf_monomial_exponent(poly->terms[i].monomial, variable);
        fmpz_set_mpz(coefficient, poly->terms[i].coefficient);
        fmpz_mpoly_push_term_fmpz_ui(copy, coefficient, exponents, context);
    }
    g_assert_true(fmpz_mpoly_is_canonical(copy, context));
    fmpz_clear(coefficient);
}
