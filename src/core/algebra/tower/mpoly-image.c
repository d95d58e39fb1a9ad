#include "core/algebra/tower/mpoly-image.h"

#include "core/guard.h"

#include <string.h>

SqfMpolyImage sqf_mpoly_image_new(const SqfPrime *prime, const SqfMpoly *poly)
{
    const SqfMpolyImage self = {g_new(SqfImageTerm, poly->length), poly->length};
    for (guint i = 0; i < poly->length; i++)
        self.terms[i] = (SqfImageTerm){poly->terms[i].monomial,
                                       sqf_mod_from_integer(prime, poly->terms[i].coefficient)};
    return self;
}

void sqf_mpoly_image_clear(SqfMpolyImage *self)
{
    g_free(self->terms);
}

SqfResidue sqf_image_point(const SqfPrime *prime, SqfVariable variable)
{
    /* The shifts keep the points from satisfying any short linear equation. */
    guint32 word = prime->p + variable;
    for (guint round = 0; round < 3; round++)
        word = (word ^ (word >> 15)) * 2654435761U;
    return 1 + word % (prime->p - 1);
}

void sqf_image_powers(const SqfPrime *prime, SqfResidue point, guint degree, SqfResidue *powers)
{
    powers[0] = prime->one;
    for (guint k = 1; k <= degree; k++)
        powers[k] = sqf_mod_multiply(prime, powers[k - 1], point);
}

void sqf_mpoly_image_evaluate(const SqfPrime *prime, const SqfMpolyImage *self,
                              SqfVariable variable, const SqfResidue *powers, SqfMpolyImage *value)
{
    guint length = 0;
    for (guint i = 0; i < self->length; i++) {
        const SqfImageTerm *term = &self->terms[i];
        const SqfMonomial rest = sqf_monomial_without(term->monomial, variable);
        if (length == 0 || sqf_monomial_compare(rest, value->terms[length - 1].monomial) != 0)
            value->terms[length++] = (SqfImageTerm){rest, 0};

        const SqfResidue power = powers[sqf_monomial_exponent(term->monomial, variable)];
        SqfResidue *sum = &value->terms[length - 1].residue;
        *sum = sqf_mod_add(prime, *sum, sqf_mod_multiply(prime, term->residue, power));
    }
    value->length = length;
}

void sqf_mpoly_image_flatten(const SqfPrime *prime, const SqfMpolyImage *self, SqfVariable variable,
                             guint degree, SqfModPoly *poly)
{
    memset(poly->at, 0, poly->length * sizeof(SqfResidue));
    for (guint i = 0; i < self->length; i++) {
        SqfResidue *sum = &poly->at[sqf_monomial_exponent(self->terms[i].monomial, variable)];
        *sum = sqf_mod_add(prime, *sum, self->terms[i].residue);
    }
    sqf_mod_poly_set_length(poly, degree + 1);
}

/* With each variable times its point, so that 1 for a variable stands for that point. */
static SqfMpolyImage stretched(const SqfPrime *prime, const SqfMpoly *poly,
                               const SqfDegrees *degrees)
{
    const SqfMpolyImage self = sqf_mpoly_image_new(prime, poly);
    for (SqfVariable variable = 0; variable < SQF_VARIABLE_ROOT; variable++) {
        if (degrees->in[variable] == 0)
            continue;
        g_autofree SqfResidue *powers = g_new(SqfResidue, degrees->in[variable] + 1);
        sqf_image_powers(prime, sqf_image_point(prime, variable), degrees->in[variable], powers);
        for (SqfImageTerm *term = self.terms; term < self.terms + self.length; term++)
            term->residue = sqf_mod_multiply(
                prime, term->residue, powers[sqf_monomial_exponent(term->monomial, variable)]);
    }
    return self;
}

/* If a keeps its degree in an image, so does the gcd, and it divides the images' gcd. */
SqfDegrees sqf_mpoly_bound_gcd(const SqfMpoly *a, const SqfMpoly *b)
{
    SqfPrime prime = {0};
    sqf_prime_advance(&prime);
    const SqfDegrees of_a = sqf_mpoly_degrees(a);
    const SqfDegrees of_b = sqf_mpoly_degrees(b);
    g_auto(SqfMpolyImage) image_a = stretched(&prime, a, &of_a);
    g_auto(SqfMpolyImage) image_b = stretched(&prime, b, &of_b);

    SqfDegrees bound;
    for (SqfVariable variable = 0; variable < SQF_VARIABLE_ROOT; variable++) {
        bound.in[variable] = MIN(of_a.in[variable], of_b.in[variable]);
        if (bound.in[variable] == 0)
            continue;
        const guint capacity = MAX(of_a.in[variable], of_b.in[variable]) + 1;
        g_auto(SqfModPoly) x = sqf_mod_poly_new(capacity);
        g_auto(SqfModPoly) y = sqf_mod_poly_new(capacity);
        sqf_mpoly_image_flatten(&prime, &image_a, variable, of_a.in[variable], &x);
        sqf_mpoly_image_flatten(&prime, &image_b, variable, of_b.in[variable], &y);
        if (x.length <= of_a.in[variable])
            continue;
        sqf_mod_poly_gcd(&prime, &x, &y);
        bound.in[variable] = MIN(bound.in[variable], x.length - 1);
    }
    return bound;
}
