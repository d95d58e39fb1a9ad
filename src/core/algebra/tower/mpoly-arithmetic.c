/* The ring operations. Products and quotients need no more memory than their result. */
#include "core/algebra/integer/integer.h"
#include "core/algebra/tower/stream.h"
#include "core/guard.h"

static SqfMpoly *merge(const SqfMpoly *a, const SqfMpoly *b,
                       void (*combine)(mpz_ptr, mpz_srcptr, mpz_srcptr))
{
    SqfMpoly *result = sqf_mpoly_new();
    for (guint i = 0, j = 0; i < a->length || j < b->length;) {
        int order = i < a->length ? 1 : -1;
        if (i < a->length && j < b->length)
            order = sqf_monomial_compare(a->terms[i].monomial, b->terms[j].monomial);

        mpz_ptr sum =
            sqf_mpoly_append(result, order > 0 ? a->terms[i].monomial : b->terms[j].monomial);
        if (order > 0)
            mpz_set(sum, a->terms[i++].coefficient);
        else
            combine(sum, order == 0 ? a->terms[i++].coefficient : sum, b->terms[j++].coefficient);
        sqf_mpoly_trim(result);
    }
    return result;
}

SqfMpoly *sqf_mpoly_add(const SqfMpoly *a, const SqfMpoly *b)
{
    return sqf_mpoly_is_zero(b) ? sqf_mpoly_ref(a) : merge(a, b, mpz_add);
}

SqfMpoly *sqf_mpoly_subtract(const SqfMpoly *a, const SqfMpoly *b)
{
    return sqf_mpoly_is_zero(b) ? sqf_mpoly_ref(a) : merge(a, b, mpz_sub);
}

SqfMpoly *sqf_mpoly_negate(const SqfMpoly *self)
{
    return merge(&(const SqfMpoly){0}, self, mpz_sub);
}

SqfMpoly *sqf_mpoly_multiply_high(const SqfMpoly *a, const SqfMpoly *b, guint places)
{
    if (a->length > b->length)
        return sqf_mpoly_multiply_high(b, a, places);

    const SqfMonomial shift = sqf_monomial_power(SQF_VARIABLE_X, places);
    g_auto(SqfStream) stream = sqf_stream_new(a, b, 0);
    SqfMpoly *product = sqf_mpoly_new();
    gsize bytes = 0;
    for (const SqfMonomial *next; (next = sqf_stream_peek(&stream)) != NULL && !sqf_halted();) {
        if (sqf_monomial_overflowed(*next))
            sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);
        if (sqf_monomial_overflowed(*next) || sqf_monomial_compare(*next, shift) < 0)
            break;
        mpz_ptr coefficient = sqf_mpoly_append(product, sqf_monomial_divide(*next, shift));
        sqf_stream_take(&stream, coefficient);
        sqf_mpoly_spend(&bytes, sqf_mpoly_term_footprint(coefficient));
        sqf_mpoly_trim(product);
    }
    return product;
}

SqfMpoly *sqf_mpoly_multiply(const SqfMpoly *a, const SqfMpoly *b)
{
    if (sqf_mpoly_is_one(a) || sqf_mpoly_is_one(b))
        return sqf_mpoly_ref(sqf_mpoly_is_one(a) ? b : a);
    return sqf_mpoly_multiply_high(a, b, 0);
}

/* Takes the highest term of the stream less the dividend's terms from `*next` on. One has a term.
 */
static SqfMonomial take_difference(SqfStream *stream, const SqfMpoly *dividend, guint *next,
                                   mpz_ptr coefficient)
{
    const SqfMonomial *top = sqf_stream_peek(stream);
    int order = top != NULL ? 1 : -1;
    if (top != NULL && *next < dividend->length)
        order = sqf_monomial_compare(*top, dividend->terms[*next].monomial);

    const SqfMonomial monomial = order > 0 ? *top : dividend->terms[*next].monomial;
    if (order > 0)
        mpz_set_ui(coefficient, 0);
    else
        mpz_neg(coefficient, dividend->terms[(*next)++].coefficient);
    if (order >= 0)
        sqf_stream_take(stream, coefficient);
    return monomial;
}

static bool term_divides(const SqfMpolyTerm *divisor, SqfMonomial monomial, mpz_srcptr coefficient)
{
    return !sqf_monomial_overflowed(sqf_monomial_divide(monomial, divisor->monomial)) &&
           mpz_divisible_p(coefficient, divisor->coefficient);
}

/* Fills in `quotient`. Returns false as soon as there is a remainder. */
static bool find_quotient(SqfMpoly *quotient, const SqfMpoly *dividend, const SqfMpoly *divisor)
{
    const SqfMpolyTerm *leading = &divisor->terms[0];
    g_auto(SqfStream) stream = sqf_stream_new(quotient, divisor, 1);
    SQF_LOCAL_INTEGER(excess);
    gsize bytes = 0;
    for (guint i = 0;
         (i < dividend->length || sqf_stream_peek(&stream) != NULL) && !sqf_halted();) {
        const SqfMonomial monomial = take_difference(&stream, dividend, &i, excess);
        if (mpz_sgn(excess) == 0)
            continue;

        if (!term_divides(leading, monomial, excess))
            return false;
        mpz_ptr coefficient =
            sqf_mpoly_append(quotient, sqf_monomial_divide(monomial, leading->monomial));
        mpz_divexact(coefficient, excess, leading->coefficient);
        mpz_neg(coefficient, coefficient);
        sqf_mpoly_spend(&bytes, sqf_mpoly_term_footprint(coefficient));
        sqf_stream_grow(&stream);
    }
    return !sqf_halted();
}

SqfMpoly *sqf_mpoly_try_divide(const SqfMpoly *dividend, const SqfMpoly *divisor)
{
    if (sqf_mpoly_is_zero(divisor))
        return NULL;
    if (sqf_mpoly_is_one(divisor) || sqf_mpoly_is_zero(dividend))
        return sqf_mpoly_ref(dividend);

    /* Most trials fail on the last terms, which the division would come to only at its end. */
    const SqfMpolyTerm *last = &dividend->terms[dividend->length - 1];
    if (!term_divides(&divisor->terms[divisor->length - 1], last->monomial, last->coefficient))
        return NULL;

    g_autoptr(SqfMpoly) quotient = sqf_mpoly_new();
    return find_quotient(quotient, dividend, divisor) ? g_steal_pointer(&quotient) : NULL;
}

bool sqf_mpoly_divides(const SqfMpoly *divisor, const SqfMpoly *dividend)
{
    g_autoptr(SqfMpoly) quotient = sqf_mpoly_try_divide(dividend, divisor);
    return quotient != NULL;
}

SqfMpoly *sqf_mpoly_divide(const SqfMpoly *dividend, const SqfMpoly *divisor)
{
    SqfMpoly *quotient = sqf_mpoly_try_divide(dividend, divisor);
    if (quotient != NULL)
        return quotient;
    sqf_halt(SQF_ALGEBRA_ERROR_NOT_EXACT);
    return sqf_mpoly_new();
}
