/* The arithmetic of a tower's values. Sums and products cancel by Henrici's rules, which take
 * their gcds of the smallest polynomials that can have a common factor. */
#include "core/algebra/integer/integer.h"
#include "core/algebra/tower/tower.h"
#include "core/guard.h"

#define NUMERATOR(value) (sqf_quotient(value)->numerator)
#define DENOMINATOR(value) (sqf_quotient(value)->denominator)

/* Consumes the two parts of a canonical form. */
static SqfValue *wrap(const SqfField *field, SqfMpoly *numerator, SqfMpoly *denominator)
{
    SqfQuotient *self = sqf_value_alloc(sizeof(SqfQuotient), field);
    self->numerator = numerator;
    self->denominator = denominator;
    return &self->parent;
}

/* The same for parts that were computed, and so are not to be trusted once halted. */
static SqfValue *wrap_result(const SqfField *field, SqfMpoly *numerator, SqfMpoly *denominator)
{
    if (sqf_halted() || sqf_mpoly_is_zero(numerator)) {
        sqf_mpoly_replace(&numerator, sqf_mpoly_new());
        sqf_mpoly_replace(&denominator, sqf_mpoly_one());
    } else if (sqf_mpoly_is_negative(denominator)) {
        sqf_mpoly_replace(&numerator, sqf_mpoly_negate(numerator));
        sqf_mpoly_replace(&denominator, sqf_mpoly_negate(denominator));
    }
    return wrap(field, numerator, denominator);
}

static bool to_rational(const SqfValue *a, mpq_ptr rational)
{
    if (sqf_mpoly_is_zero(NUMERATOR(a))) {
        mpq_set_ui(rational, 0, 1);
        return true;
    }
    if (!sqf_mpoly_is_integer(NUMERATOR(a)) || !sqf_mpoly_is_integer(DENOMINATOR(a)))
        return false;
    mpq_set_num(rational, NUMERATOR(a)->terms[0].coefficient);
    mpq_set_den(rational, DENOMINATOR(a)->terms[0].coefficient);
    return true;
}

SqfValue *sqf_quotient_new(const SqfField *field, const SqfMpoly *numerator,
                           const SqfMpoly *denominator)
{
    SqfMpoly *above;
    SqfMpoly *below;
    sqf_mpoly_cancel(numerator, denominator, &above, &below);
    return wrap_result(field, above, below);
}

static void clear_value(SqfValue *value)
{
    sqf_mpoly_unref(NUMERATOR(value));
    sqf_mpoly_unref(DENOMINATOR(value));
}

static SqfValue *from_base(const SqfField *self, const SqfValue *value)
{
    if (self->base != sqf_field_rationals())
        return wrap(self, sqf_mpoly_ref(NUMERATOR(value)), sqf_mpoly_ref(DENOMINATOR(value)));

    SQF_LOCAL_RATIONAL(rational);
    sqf_value_to_rational(value, rational);
    return wrap(self, sqf_mpoly_from_integer(mpq_numref(rational)),
                sqf_mpoly_from_integer(mpq_denref(rational)));
}

static SqfValue *generator(const SqfField *self, guint index)
{
    const SqfTower *tower = sqf_tower(self);
    g_autoptr(SqfMpoly) variable =
        sqf_mpoly_from_monomial(sqf_monomial_power(tower->variable + index, 1));
    g_autoptr(SqfMpoly) reduced = sqf_ring_reduce(&tower->ring, variable);
    g_autoptr(SqfMpoly) scale = sqf_mpoly_from_integer(tower->scale);
    return sqf_quotient_new(self, reduced, scale);
}

static SqfValue *add(const SqfValue *a, const SqfValue *b)
{
    g_autoptr(SqfMpoly) common = sqf_mpoly_gcd(DENOMINATOR(a), DENOMINATOR(b));
    g_autoptr(SqfMpoly) only_a = sqf_mpoly_divide(DENOMINATOR(a), common);
    g_autoptr(SqfMpoly) only_b = sqf_mpoly_divide(DENOMINATOR(b), common);
    g_autoptr(SqfMpoly) left = sqf_mpoly_multiply(NUMERATOR(a), only_b);
    g_autoptr(SqfMpoly) right = sqf_mpoly_multiply(NUMERATOR(b), only_a);
    g_autoptr(SqfMpoly) sum = sqf_mpoly_add(left, right);

    SqfMpoly *numerator;
    g_autoptr(SqfMpoly) kept = NULL;
    sqf_mpoly_cancel(sum, common, &numerator, &kept);
    g_autoptr(SqfMpoly) apart = sqf_mpoly_multiply(only_a, only_b);
    return wrap_result(a->field, numerator, sqf_mpoly_multiply(apart, kept));
}

static SqfValue *negate(const SqfValue *a)
{
    return wrap(a->field, sqf_mpoly_negate(NUMERATOR(a)), sqf_mpoly_ref(DENOMINATOR(a)));
}

static bool is_algebraic(const SqfValue *a)
{
    return sqf_mpoly_support(NUMERATOR(a)).algebraic != 0;
}

static SqfValue *multiply(const SqfValue *a, const SqfValue *b)
{
    /* The relations can make new factors, as in (t + i)(t - i) = t^2 + 1. */
    if (is_algebraic(a) && is_algebraic(b)) {
        g_autoptr(SqfMpoly) above =
            sqf_ring_multiply(sqf_field_ring(a->field), NUMERATOR(a), NUMERATOR(b));
        g_autoptr(SqfMpoly) below = sqf_mpoly_multiply(DENOMINATOR(a), DENOMINATOR(b));
        return sqf_quotient_new(a->field, above, below);
    }

    g_autoptr(SqfMpoly) above_a = NULL;
    g_autoptr(SqfMpoly) above_b = NULL;
    g_autoptr(SqfMpoly) below_a = NULL;
    g_autoptr(SqfMpoly) below_b = NULL;
    sqf_mpoly_cancel(NUMERATOR(a), DENOMINATOR(b), &above_a, &below_b);
    sqf_mpoly_cancel(NUMERATOR(b), DENOMINATOR(a), &above_b, &below_a);
    return wrap_result(a->field, sqf_mpoly_multiply(above_a, above_b),
                       sqf_mpoly_multiply(below_a, below_b));
}

static SqfValue *invert(const SqfValue *a)
{
    if (!is_algebraic(a))
        return wrap_result(a->field, sqf_mpoly_ref(DENOMINATOR(a)), sqf_mpoly_ref(NUMERATOR(a)));

    const SqfRing *ring = sqf_field_ring(a->field);
    g_autoptr(SqfMpoly) cofactor = NULL;
    g_autoptr(SqfMpoly) norm = sqf_ring_rationalize(ring, NUMERATOR(a), &cofactor);
    if (sqf_mpoly_is_zero(norm))
        sqf_ring_require_regular(ring, NUMERATOR(a));
    g_autoptr(SqfMpoly) above = sqf_mpoly_multiply(cofactor, DENOMINATOR(a));
    return sqf_quotient_new(a->field, above, norm);
}

static bool is_zero(const SqfValue *a)
{
    return sqf_mpoly_is_zero(NUMERATOR(a));
}

static bool equal(const SqfValue *a, const SqfValue *b)
{
    return sqf_mpoly_equal(NUMERATOR(a), NUMERATOR(b)) &&
           sqf_mpoly_equal(DENOMINATOR(a), DENOMINATOR(b));
}

static SqfSize size(const SqfValue *a)
{
    return sqf_size_join(sqf_mpoly_size(NUMERATOR(a)), sqf_mpoly_size(DENOMINATOR(a)));
}

const SqfFieldClass sqf_tower_class = {
    .clear_field = sqf_tower_clear,
    .clear_value = clear_value,
    .from_base = from_base,
    .generator = generator,
    .add = add,
    .negate = negate,
    .multiply = multiply,
    .invert = invert,
    .is_zero = is_zero,
    .equal = equal,
    .to_rational = to_rational,
    .expand = sqf_quotient_expand,
    .size = size,
    .routines = &sqf_tower_routines,
};
