#include "core/numeric/sign.h"

#include "core/algebra/expansion.h"
#include "core/algebra/factoring/radicals.h"
#include "core/algebra/factoring/substitute.h"
#include "core/algebra/tower/functions.h"
#include "core/algebra/tower/subfield.h"
#include "core/guard.h"
#include "core/numeric/roots.h"

bool sqf_field_is_real(const SqfField *field)
{
    const SqfField *numbers = sqf_field_of_numbers(field);
    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new(numbers);
    for (guint i = 0; i < sqf_field_n_generators(numbers); i++)
        if (mpf_sgn(sqf_embedding_generator(embedding, i)->im) != 0)
            return false;
    return true;
}

/* That which all the terms have, being products of squares and of positive numbers. */
static int common_sign(const GPtrArray *terms, const SqfField *field)
{
    int sign = 0;
    for (guint i = 0; i < terms->len; i++) {
        const SqfTerm *term = terms->pdata[i];
        for (guint j = 0; j < sqf_field_n_generators(field); j++) {
            const SqfGenerator *generator = sqf_field_generator(field, j);
            if (term->exponents[j] % 2 == 1 && generator->kind != SQF_GENERATOR_RADICAL &&
                !sqf_generator_is_pi(generator))
                return 0;
        }
        if (i > 0 && mpz_sgn(term->coefficient) != sign)
            return 0;
        sign = mpz_sgn(term->coefficient);
    }
    return sign;
}

static SqfField *without_free_parameters(const SqfField *field)
{
    guint64 dropped = 0;
    for (guint i = 0; i < sqf_field_n_generators(field); i++)
        if (sqf_generator_is_free(sqf_field_generator(field, i)))
            dropped |= SQF_GENERATOR_BIT(i);
    return sqf_field_vary(field, dropped, NULL, NULL);
}

int sqf_value_sign(const SqfValue *value)
{
    const SqfField *field = sqf_value_field(value);
    g_autoptr(SqfExpansion) expansion = sqf_value_expand(value);
    const int sign =
        common_sign(expansion->numerator, field) * common_sign(expansion->denominator, field);
    if (sign != 0)
        return sign;

    g_autoptr(SqfField) numeric = without_free_parameters(field);
    g_autoptr(SqfValue) number = sqf_value_narrow(value, numeric);
    if (number == NULL)
        return 0;
    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new(numeric);
    const double rounded = sqf_embedding_round(embedding, number).re;
    return (rounded > 0) - (rounded < 0);
}

bool sqf_poly_is_positive(const SqfPoly *poly)
{
    const guint degree = sqf_poly_degree(poly);
    if (degree == 2) {
        g_autoptr(SqfValue) discriminant = sqf_quadratic_discriminant(poly);
        return sqf_value_sign(discriminant) < 0;
    }
    if (degree % 2 == 1 || degree > SQF_QUICK_ROOTS_DEGREE)
        return false;

    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfField) numeric = without_free_parameters(sqf_poly_field(poly));
    g_autoptr(SqfPoly) numbers = sqf_poly_narrow(poly, numeric);
    g_autoptr(SqfRoots) roots = numbers != NULL ? sqf_roots_of_squarefree(numbers, 1) : NULL;
    return roots != NULL && roots->n_real == 0 && sqf_guard_check(guard, NULL);
}
