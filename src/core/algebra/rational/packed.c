#include "core/algebra/rational/packed.h"

#include "core/algebra/poly-impl.h"
#include "core/algebra/rational/algorithms.h"
#include "core/algebra/rational/rationals.h"
#include "core/guard.h"

/* Many unrelated denominators make the packed form quadratically larger than the fractions. */
#define MAX_PACKED_LIMBS ((512U << 20) / sizeof(mp_limb_t))

/* With fewer limbs than this in the denominator, a gcd for each fraction is quick enough. */
#define LONG_DENOMINATOR 4
#define MANY_READ_ONE_IN 24

typedef struct {
    SqfPoly parent;
    SqfIntPoly *numerator;
    mpz_t denominator;
    gint n_unpacked;
    mpz_ptr cancelling; /* a cache: see cancelling_part() */
} Packed;

const SqfIntPoly *sqf_packed_numerator(const SqfPoly *self)
{
    g_assert(self->routines->packing == &sqf_rational_packing);
    return ((const Packed *) self)->numerator;
}

mpz_srcptr sqf_packed_denominator(const SqfPoly *self)
{
    return ((const Packed *) self)->denominator;
}

static Packed *packed_new(SqfIntPoly *numerator, mpz_srcptr denominator)
{
    Packed *self = sqf_poly_alloc(sizeof(Packed), sqf_field_rationals(), numerator->length);
    self->numerator = numerator;
    mpz_init_set(self->denominator, denominator);
    return self;
}

SqfPoly *sqf_packed_new_canonical(SqfIntPoly *numerator, mpz_srcptr denominator)
{
    return &packed_new(numerator, denominator)->parent;
}

SqfPoly *sqf_packed_new(SqfIntPoly *numerator, mpz_srcptr denominator)
{
    Packed *self = packed_new(numerator, denominator);
    if (mpz_sgn(denominator) < 0) {
        mpz_neg(self->denominator, self->denominator);
        for (guint i = 0; i < numerator->length; i++)
            mpz_neg(numerator->at[i], numerator->at[i]);
    }
    if (!sqf_integer_is_one(self->denominator)) {
        SQF_LOCAL_INTEGER(common);
        mpz_set(common, self->denominator);
        sqf_int_poly_remove_common(numerator, common);
        mpz_divexact(self->denominator, self->denominator, common);
    }
    return &self->parent;
}

SqfPoly *sqf_packed_new_scaled(SqfIntPoly *numerator, mpz_srcptr factor, mpz_srcptr denominator)
{
    if (sqf_integer_is_one(factor))
        return sqf_packed_new(numerator, denominator);

    SQF_LOCAL_INTEGER(above);
    SQF_LOCAL_INTEGER(below);
    mpz_gcd(below, factor, denominator);
    mpz_divexact(above, factor, below);
    mpz_divexact(below, denominator, below);
    sqf_int_poly_scale(numerator, above);
    return sqf_packed_new(numerator, below);
}

SqfPoly *sqf_packed_new_integral(SqfIntPoly *numerator)
{
    SQF_LOCAL_INTEGER(one);
    mpz_set_ui(one, 1);
    return sqf_packed_new_canonical(numerator, one);
}

GPtrArray *sqf_packed_array_integral(const GPtrArray *numerators)
{
    GPtrArray *polys = sqf_poly_array_new();
    for (guint i = 0; numerators != NULL && i < numerators->len; i++)
        g_ptr_array_add(polys, sqf_packed_new_integral(sqf_int_poly_copy(numerators->pdata[i])));
    return polys;
}

bool sqf_packed_suits_euclid(const SqfPoly *a, const SqfPoly *b)
{
    const guint64 degree = MAX(sqf_poly_degree(a), sqf_poly_degree(b));
    const gsize a_bits = sqf_int_poly_shape(sqf_packed_numerator(a)).bits;
    const gsize b_bits = sqf_int_poly_shape(sqf_packed_numerator(b)).bits;
    return MAX(a_bits, b_bits) > 2000 * degree * degree;
}

static bool find_denominator(mpz_ptr lcm, SqfValue *const *coefficients, guint length)
{
    gsize n_terms = 0;
    mpz_set_ui(lcm, 1);
    for (guint i = 0; i < length; i++)
        n_terms += mpq_sgn(sqf_rational_number(coefficients[i])) != 0;
    for (guint i = 0; i < length; i++) {
        mpz_srcptr denominator = mpq_denref(sqf_rational_number(coefficients[i]));
        if (sqf_integer_is_one(denominator))
            continue;
        mpz_lcm(lcm, lcm, denominator);
        if (mpz_size(lcm) > MAX_PACKED_LIMBS / MAX(n_terms, 1))
            sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);
        if (sqf_halted())
            return false;
    }
    return true;
}

static SqfPoly *pack(SqfValue *const *coefficients, guint length)
{
    SQF_LOCAL_INTEGER(lcm);
    if (!find_denominator(lcm, coefficients, length))
        return sqf_packed_new(sqf_int_poly_new(0), lcm);

    SqfIntPoly *numerator = sqf_int_poly_new(length);
    for (guint i = 0; i < length; i++) {
        mpq_srcptr number = sqf_rational_number(coefficients[i]);
        if (mpq_sgn(number) == 0)
            continue;
        mpz_divexact(numerator->at[i], lcm, mpq_denref(number));
        mpz_mul(numerator->at[i], numerator->at[i], mpq_numref(number));
    }
    return sqf_packed_new_canonical(numerator, lcm);
}

static void free_integer(mpz_ptr integer)
{
    mpz_clear(integer);
    g_free(integer);
}

static void clear(SqfPoly *poly)
{
    Packed *self = (Packed *) poly;
    sqf_int_poly_free(self->numerator);
    mpz_clear(self->denominator);
    g_clear_pointer(&self->cancelling, free_integer);
}

/* NULL if halted. */
static mpz_ptr find_cancelling_part(const Packed *self)
{
    mpz_ptr part = g_malloc(sizeof(mpz_t));
    mpz_init(part);
    sqf_int_poly_gcd_with_product(self->numerator, 1, self->denominator, part);
    if (sqf_halted())
        g_clear_pointer(&part, free_integer);
    return part;
}

/* A divisor of the denominator that holds all it shares with this numerator. A short one makes
 * each fraction cheap to reduce, but is worth finding only for somebody who will read them all,
 * which is assumed of whoever has read many. */
static mpz_srcptr cancelling_part(const Packed *self, guint power)
{
    /* The constant is left out: where 0 is a root of f, nearly all of its denominator cancels. */
    if (power == 0 || mpz_size(self->denominator) < LONG_DENOMINATOR)
        return self->denominator;

    Packed *cache = sqf_unconst(self);
    const guint n_unpacked = (guint) g_atomic_int_add(&cache->n_unpacked, 1);
    if (n_unpacked == self->parent.length / MANY_READ_ONE_IN + 1)
        g_atomic_pointer_set(&cache->cancelling, find_cancelling_part(self));
    mpz_srcptr part = g_atomic_pointer_get(&cache->cancelling);
    return part != NULL ? part : self->denominator;
}

static SqfValue *unpack(const SqfPoly *poly, guint power)
{
    const Packed *self = (const Packed *) poly;
    mpz_srcptr numerator = self->numerator->at[power];
    mpq_t number;
    mpq_init(number);
    if (sqf_integer_is_one(self->denominator)) {
        mpq_set_z(number, numerator);
    } else if (mpz_sgn(numerator) != 0) {
        mpz_ptr common = mpq_denref(number);
        mpz_gcd(common, numerator, cancelling_part(self, power));
        mpz_divexact(mpq_numref(number), numerator, common);
        mpz_divexact(mpq_denref(number), self->denominator, common);
    }
    return sqf_rational_take(number);
}

static bool has_term(const SqfPoly *self, guint power)
{
    return mpz_sgn(sqf_packed_numerator(self)->at[power]) != 0;
}

static SqfSize term_size(const SqfPoly *poly, guint power)
{
    const Packed *self = (const Packed *) poly;
    const gsize bits = sqf_integer_bits(self->numerator->at[power]);
    if (bits > 0 && !sqf_integer_is_one(self->denominator))
        return sqf_value_size(sqf_poly_coefficient(poly, power));
    return (SqfSize){MAX(bits, 1) + 1, MAX(bits, 1)};
}

static bool equal(const SqfPoly *a, const SqfPoly *b)
{
    const SqfIntPoly *in_a = sqf_packed_numerator(a);
    const SqfIntPoly *in_b = sqf_packed_numerator(b);
    for (guint i = 0; i < in_a->length; i++)
        if (mpz_cmp(in_a->at[i], in_b->at[i]) != 0)
            return false;
    return mpz_cmp(sqf_packed_denominator(a), sqf_packed_denominator(b)) == 0;
}

static gsize height(const SqfPoly *self)
{
    const gsize above = sqf_int_poly_shape(sqf_packed_numerator(self)).bits;
    return MAX(above, sqf_integer_bits(sqf_packed_denominator(self)));
}

static gsize footprint(const SqfPoly *self)
{
    const SqfIntShape shape = sqf_int_poly_shape(sqf_packed_numerator(self));
    const gsize denominators = (shape.n_terms + 1) * mpz_size(sqf_packed_denominator(self));
    return (2 * shape.limbs + denominators) * sizeof(mp_limb_t);
}

const SqfPacking sqf_rational_packing = {
    .pack = pack,
    .clear = clear,
    .unpack = unpack,
    .has_term = has_term,
    .term_size = term_size,
    .equal = equal,
    .height = height,
    .footprint = footprint,
};
