/* The ring operations. Products and quotients merge their terms in order through a heap, after
 * Johnson, so they need no more memory than their result. */
#include "core/algebra/tower/mpoly.h"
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

/* A term of the left factor, and the next term of the right one that it has to meet. */
typedef struct {
    SqfMonomial product;
    guint left;
    guint right;
} Pair;

/* The terms of a product that are still to come. The left factor may grow meanwhile. */
typedef struct {
    const SqfMpoly *left;
    const SqfMpoly *right;
    Pair *heap; /* highest first */
    guint length;
    guint capacity;
} Stream;

static Pair pair_of(const Stream *self, guint left, guint right)
{
    return (Pair){
        sqf_monomial_multiply(self->left->terms[left].monomial, self->right->terms[right].monomial),
        left, right};
}

static bool is_above(const Pair *a, const Pair *b)
{
    return sqf_monomial_compare(a->product, b->product) > 0;
}

static void push(Stream *self, guint left, guint right)
{
    if (self->length == self->capacity) {
        self->capacity = MAX(2 * self->capacity, 8);
        self->heap = g_renew(Pair, self->heap, self->capacity);
    }
    const Pair pair = pair_of(self, left, right);
    guint hole = self->length++;
    for (; hole > 0 && is_above(&pair, &self->heap[(hole - 1) / 2]); hole = (hole - 1) / 2)
        self->heap[hole] = self->heap[(hole - 1) / 2];
    self->heap[hole] = pair;
}

static void advance(Stream *self)
{
    const Pair top = self->heap[0];
    const Pair pair = top.right + 1 < self->right->length ? pair_of(self, top.left, top.right + 1)
                                                          : self->heap[--self->length];
    guint hole = 0;
    for (guint child = 1; child < self->length; hole = child, child = 2 * hole + 1) {
        child += child + 1 < self->length && is_above(&self->heap[child + 1], &self->heap[child]);
        if (!is_above(&self->heap[child], &pair))
            break;
        self->heap[hole] = self->heap[child];
    }
    self->heap[hole] = pair;
}

/* Adds to `sum` the product's coefficient of `monomial`, than which none to come is higher. */
static void take(Stream *self, SqfMonomial monomial, mpz_ptr sum)
{
    while (self->length > 0 && sqf_monomial_compare(self->heap[0].product, monomial) == 0 &&
           !sqf_halted()) {
        mpz_addmul(sum, self->left->terms[self->heap[0].left].coefficient,
                   self->right->terms[self->heap[0].right].coefficient);
        advance(self);
    }
}

SqfMpoly *sqf_mpoly_multiply(const SqfMpoly *a, const SqfMpoly *b)
{
    if (sqf_mpoly_is_one(a) || sqf_mpoly_is_one(b))
        return sqf_mpoly_ref(sqf_mpoly_is_one(a) ? b : a);
    if (a->length > b->length)
        return sqf_mpoly_multiply(b, a);

    Stream stream = {.left = a, .right = b};
    for (guint i = 0; i < a->length; i++)
        push(&stream, i, 0);

    SqfMpoly *product = sqf_mpoly_new();
    for (gsize bytes = 0; stream.length > 0 && !sqf_halted();) {
        const SqfMonomial monomial = stream.heap[0].product;
        if (sqf_monomial_overflowed(monomial)) {
            sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);
            break;
        }
        mpz_ptr coefficient = sqf_mpoly_append(product, monomial);
        take(&stream, monomial, coefficient);
        sqf_mpoly_spend(&bytes, sqf_mpoly_term_footprint(coefficient));
        sqf_mpoly_trim(product);
    }
    g_free(stream.heap);
    return product;
}

/* Fills in `quotient`, the stream's left factor. Returns false as soon as there is a remainder. */
static bool find_quotient(SqfMpoly *quotient, const SqfMpoly *dividend, Stream *stream)
{
    const SqfMpolyTerm *leading = &stream->right->terms[0];
    for (gsize i = 0, bytes = 0; (i < dividend->length || stream->length > 0) && !sqf_halted();) {
        const bool from_dividend =
            i < dividend->length &&
            (stream->length == 0 ||
             sqf_monomial_compare(dividend->terms[i].monomial, stream->heap[0].product) >= 0);
        const SqfMonomial monomial =
            from_dividend ? dividend->terms[i].monomial : stream->heap[0].product;
        const SqfMonomial ratio = sqf_monomial_divide(monomial, leading->monomial);

        mpz_ptr rest = sqf_mpoly_append(quotient, ratio);
        take(stream, monomial, rest);
        mpz_neg(rest, rest);
        if (from_dividend)
            mpz_add(rest, rest, dividend->terms[i++].coefficient);
        if (mpz_sgn(rest) == 0) {
            sqf_mpoly_trim(quotient);
            continue;
        }

        if (sqf_monomial_overflowed(ratio) || !mpz_divisible_p(rest, leading->coefficient))
            return false;
        mpz_divexact(rest, rest, leading->coefficient);
        sqf_mpoly_spend(&bytes, sqf_mpoly_term_footprint(rest));
        if (stream->right->length > 1)
            push(stream, quotient->length - 1, 1);
    }
    return !sqf_halted();
}

SqfMpoly *sqf_mpoly_try_divide(const SqfMpoly *dividend, const SqfMpoly *divisor)
{
    if (sqf_mpoly_is_zero(divisor))
        return NULL;
    if (sqf_mpoly_is_one(divisor))
        return sqf_mpoly_ref(dividend);

    g_autoptr(SqfMpoly) quotient = sqf_mpoly_new();
    Stream stream = {.left = quotient, .right = divisor};
    const bool exact = find_quotient(quotient, dividend, &stream);
    g_free(stream.heap);
    return exact ? g_steal_pointer(&quotient) : NULL;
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
