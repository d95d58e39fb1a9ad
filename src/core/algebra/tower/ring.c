#include "core/algebra/tower/ring.h"

#include "core/guard.h"

const SqfRing *sqf_ring_integers(void)
{
    static const SqfRing integers;
    return &integers;
}

static SqfMpoly *reduce_radicals(const SqfRing *self, const SqfMpoly *element)
{
    const SqfMonomial support = sqf_mpoly_support(element);
    bool has_square = false;
    for (guint k = 0; k < self->n_radicals; k++)
        has_square |= sqf_monomial_exponent(support, SQF_VARIABLE_RADICAL + k) >= 2;
    if (!has_square)
        return sqf_mpoly_ref(element);

    SqfMpoly *reduced = sqf_mpoly_new();
    for (guint i = 0; i < element->length && !sqf_halted(); i++) {
        mpz_set(sqf_mpoly_append(reduced, element->terms[i].monomial),
                element->terms[i].coefficient);
        SqfMpolyTerm *term = &reduced->terms[i];
        for (guint k = 0; k < self->n_radicals; k++) {
            if (sqf_monomial_exponent(term->monomial, SQF_VARIABLE_RADICAL + k) == 2) {
                term->monomial = sqf_monomial_without(term->monomial, SQF_VARIABLE_RADICAL + k);
                mpz_mul(term->coefficient, term->coefficient, self->radicands[k]);
            }
        }
    }
    sqf_mpoly_collect(reduced);
    return reduced;
}

SqfMpoly *sqf_ring_reduce(const SqfRing *self, const SqfMpoly *element)
{
    SqfMpoly *reduced = reduce_radicals(self, element);
    if (self->relation != NULL)
        sqf_mpoly_replace(&reduced, sqf_ring_pseudo_divide(self->below, reduced, self->relation,
                                                           SQF_VARIABLE_ROOT, NULL));
    if (self->modulus != NULL)
        sqf_mpoly_replace(&reduced, sqf_mpoly_residue(reduced, self->modulus));
    return reduced;
}

SqfMpoly *sqf_ring_multiply(const SqfRing *self, const SqfMpoly *a, const SqfMpoly *b)
{
    g_autoptr(SqfMpoly) product = sqf_mpoly_multiply(a, b);
    return sqf_ring_reduce(self, product);
}

SqfMpoly *sqf_ring_power(const SqfRing *self, const SqfMpoly *element, guint exponent)
{
    if (exponent == 0)
        return sqf_mpoly_one();

    SqfMpoly *power = sqf_ring_power(self, element, exponent / 2);
    sqf_mpoly_replace(&power, sqf_ring_multiply(self, power, power));
    if (exponent % 2 == 1)
        sqf_mpoly_replace(&power, sqf_ring_multiply(self, power, element));
    return power;
}

SqfMpoly *sqf_ring_cross(const SqfRing *self, const SqfMpoly *a, const SqfMpoly *b,
                         const SqfMpoly *c, const SqfMpoly *d)
{
    g_autoptr(SqfMpoly) left = sqf_mpoly_multiply(a, b);
    g_autoptr(SqfMpoly) right = sqf_mpoly_multiply(c, d);
    g_autoptr(SqfMpoly) difference = sqf_mpoly_subtract(left, right);
    return sqf_ring_reduce(self, difference);
}

/* With the other square root in place of `radical`. */
static SqfMpoly *conjugate(const SqfMpoly *element, SqfVariable radical)
{
    SqfMpoly *image = sqf_mpoly_new();
    for (guint i = 0; i < element->length; i++) {
        const SqfMpolyTerm *term = &element->terms[i];
        mpz_mul_si(sqf_mpoly_append(image, term->monomial), term->coefficient,
                   sqf_monomial_exponent(term->monomial, radical) == 0 ? 1 : -1);
    }
    return image;
}

/* Multiplies `*norm` by what rids it of the radicals, and `*cofactor` by the same. */
static void remove_radicals(const SqfRing *self, SqfMpoly **norm, SqfMpoly **cofactor)
{
    for (guint k = 0; k < self->n_radicals; k++) {
        if (sqf_mpoly_degree(*norm, SQF_VARIABLE_RADICAL + k) == 0)
            continue;
        g_autoptr(SqfMpoly) image = conjugate(*norm, SQF_VARIABLE_RADICAL + k);
        sqf_mpoly_replace(norm, sqf_ring_multiply(self, *norm, image));
        sqf_mpoly_replace(cofactor, sqf_ring_multiply(self, *cofactor, image));
    }
}

static void remove_root(const SqfRing *self, SqfMpoly **norm, SqfMpoly **cofactor)
{
    if (sqf_mpoly_degree(*norm, SQF_VARIABLE_ROOT) == 0 || sqf_halted())
        return;
    g_autoptr(SqfMpoly) factor = NULL;
    sqf_mpoly_replace(norm, sqf_ring_last_subresultant(self->below, *norm, self->relation,
                                                       SQF_VARIABLE_ROOT, &factor));
    sqf_mpoly_replace(cofactor, sqf_ring_multiply(self, *cofactor, factor));
    if (sqf_mpoly_degree(*norm, SQF_VARIABLE_ROOT) > 0)
        sqf_mpoly_replace(norm, sqf_mpoly_new());
}

/* The root is cheaper to remove last, but conjugates exist only while its relation is rational. */
SqfMpoly *sqf_ring_rationalize(const SqfRing *self, const SqfMpoly *element, SqfMpoly **cofactor)
{
    SqfMpoly *norm = sqf_mpoly_ref(element);
    *cofactor = sqf_mpoly_one();
    if (self->relation != NULL && self->below->n_radicals > 0)
        remove_root(self, &norm, cofactor);
    remove_radicals(self, &norm, cofactor);
    remove_root(self, &norm, cofactor);
    return norm;
}

SqfMpoly *sqf_ring_normalize(const SqfRing *self, const SqfMpoly *element, SqfVariable variable)
{
    g_autoptr(SqfMpoly) leading = sqf_mpoly_leading(element, variable);
    sqf_ring_require_regular(self, leading);

    g_autoptr(SqfMpoly) cofactor = NULL;
    g_autoptr(SqfMpoly) norm = sqf_ring_rationalize(self, leading, &cofactor);
    g_autoptr(SqfMpoly) multiple = sqf_ring_multiply(self, element, cofactor);
    g_autoptr(SqfMpoly) content = sqf_mpoly_gcd(norm, multiple);
    return sqf_mpoly_divide(multiple, content);
}
