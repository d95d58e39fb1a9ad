/* How a polynomial in several variables is made and stored. */
#include "core/algebra/tower/mpoly.h"

#include "core/guard.h"

#include <stdlib.h>

#define MAX_BYTES ((gsize) 64 << 20)

static void clear_mpoly(SqfMpoly *self)
{
    for (guint i = 0; i < self->length; i++)
        mpz_clear(self->terms[i].coefficient);
    g_free(self->terms);
}

SQF_DEFINE_SHARED(SqfMpoly, sqf_mpoly, clear_mpoly)

SqfMpoly *sqf_mpoly_new(void)
{
    return g_atomic_rc_box_new0(SqfMpoly);
}

mpz_ptr sqf_mpoly_append(SqfMpoly *self, SqfMonomial monomial)
{
    if (self->length == self->capacity) {
        self->capacity = MAX(2 * self->capacity, 4);
        self->terms = g_renew(SqfMpolyTerm, self->terms, self->capacity);
    }
    SqfMpolyTerm *term = &self->terms[self->length++];
    term->monomial = monomial;
    mpz_init(term->coefficient);
    return term->coefficient;
}

void sqf_mpoly_trim(SqfMpoly *self)
{
    if (self->length > 0 && mpz_sgn(self->terms[self->length - 1].coefficient) == 0)
        mpz_clear(self->terms[--self->length].coefficient);
}

static int descending(const void *a, const void *b)
{
    return sqf_monomial_compare(((const SqfMpolyTerm *) b)->monomial,
                                ((const SqfMpolyTerm *) a)->monomial);
}

void sqf_mpoly_collect(SqfMpoly *self)
{
    const guint count = self->length;
    if (count > 1)
        qsort(self->terms, count, sizeof(SqfMpolyTerm), descending);

    self->length = 0;
    for (guint i = 0; i < count;) {
        SqfMpolyTerm *sum = &self->terms[self->length++];
        *sum = self->terms[i];
        for (i++; i < count && descending(sum, &self->terms[i]) == 0; i++) {
            mpz_add(sum->coefficient, sum->coefficient, self->terms[i].coefficient);
            mpz_clear(self->terms[i].coefficient);
        }
        sqf_mpoly_trim(self);
    }
}

SqfMpoly *sqf_mpoly_from_integer(mpz_srcptr integer)
{
    SqfMpoly *self = sqf_mpoly_new();
    if (mpz_sgn(integer) != 0)
        mpz_set(sqf_mpoly_append(self, SQF_MONOMIAL_ONE), integer);
    return self;
}

SqfMpoly *sqf_mpoly_from_monomial(SqfMonomial monomial)
{
    SqfMpoly *self = sqf_mpoly_new();
    mpz_set_ui(sqf_mpoly_append(self, monomial), 1);
    return self;
}

SqfMpoly *sqf_mpoly_one(void)
{
    return sqf_mpoly_from_monomial(SQF_MONOMIAL_ONE);
}

bool sqf_mpoly_is_zero(const SqfMpoly *self)
{
    return self->length == 0;
}

bool sqf_mpoly_is_integer(const SqfMpoly *self)
{
    return self->length == 1 && sqf_monomial_is_one(self->terms[0].monomial);
}

bool sqf_mpoly_is_one(const SqfMpoly *self)
{
    return sqf_mpoly_is_integer(self) && mpz_cmp_ui(self->terms[0].coefficient, 1) == 0;
}

bool sqf_mpoly_is_negative(const SqfMpoly *self)
{
    return self->length > 0 && mpz_sgn(self->terms[0].coefficient) < 0;
}

bool sqf_mpoly_equal(const SqfMpoly *a, const SqfMpoly *b)
{
    if (a->length != b->length)
        return false;
    for (guint i = 0; i < a->length; i++)
        if (descending(&a->terms[i], &b->terms[i]) != 0 ||
            mpz_cmp(a->terms[i].coefficient, b->terms[i].coefficient) != 0)
            return false;
    return true;
}

SqfSize sqf_mpoly_size(const SqfMpoly *self)
{
    SqfSize size = {0};
    for (guint i = 0; i < self->length; i++) {
        const gsize bits = mpz_sizeinbase(self->terms[i].coefficient, 2);
        size = sqf_size_join(size, (SqfSize){bits, bits});
    }
    return size;
}

guint sqf_mpoly_degree(const SqfMpoly *self, SqfVariable variable)
{
    guint degree = 0;
    for (guint i = 0; i < self->length; i++)
        degree = MAX(degree, sqf_monomial_exponent(self->terms[i].monomial, variable));
    return degree;
}

SqfDegrees sqf_mpoly_degrees(const SqfMpoly *self)
{
    const SqfMonomial support = sqf_mpoly_support(self);
    SqfDegrees degrees = {0};
    for (SqfVariable variable = 0; variable < SQF_VARIABLE_ROOT; variable++)
        if (sqf_monomial_exponent(support, variable) != 0)
            degrees.in[variable] = sqf_mpoly_degree(self, variable);
    return degrees;
}

SqfMonomial sqf_mpoly_support(const SqfMpoly *self)
{
    SqfMonomial support = SQF_MONOMIAL_ONE;
    for (guint i = 0; i < self->length; i++) {
        support.free[0] |= self->terms[i].monomial.free[0];
        support.free[1] |= self->terms[i].monomial.free[1];
        support.algebraic |= self->terms[i].monomial.algebraic;
    }
    return support;
}

gsize sqf_mpoly_term_footprint(mpz_srcptr coefficient)
{
    return 2 * sizeof(SqfMpolyTerm) + mpz_size(coefficient) * sizeof(mp_limb_t);
}

gsize sqf_mpoly_footprint(const SqfMpoly *self)
{
    gsize bytes = 0;
    for (guint i = 0; i < self->length; i++)
        bytes += sqf_mpoly_term_footprint(self->terms[i].coefficient);
    return bytes;
}

void sqf_mpoly_spend(gsize *held, gsize bytes)
{
    *held += bytes;
    if (*held > MAX_BYTES)
        sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);
}
