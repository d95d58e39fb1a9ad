/* The field Q. */
#include "core/algebra/rational/rationals.h"

#include "core/algebra/field-impl.h"
#include "core/algebra/rational/algorithms.h"

typedef struct {
    SqfValue parent;
    mpq_t number;
} Rational;

static mpq_srcptr number_of(const SqfValue *value)
{
    return ((const Rational *) value)->number;
}

static Rational *rational_new(void)
{
    Rational *self = sqf_value_alloc(sizeof(Rational), sqf_field_rationals());
    mpq_init(self->number);
    return self;
}

mpq_srcptr sqf_rational_number(const SqfValue *value)
{
    g_assert(value->field == sqf_field_rationals());
    return number_of(value);
}

SqfValue *sqf_rational_take(mpq_ptr number)
{
    Rational *self = sqf_value_alloc(sizeof(Rational), sqf_field_rationals());
    *self->number = *number;
    return &self->parent;
}

static void clear_value(SqfValue *value)
{
    mpq_clear(((Rational *) value)->number);
}

static SqfValue *from_rational(const SqfField *field, mpq_srcptr rational)
{
    Rational *copy = rational_new();
    mpq_set(copy->number, rational);
    return &copy->parent;
}

static SqfValue *add(const SqfValue *a, const SqfValue *b)
{
    Rational *sum = rational_new();
    mpq_add(sum->number, number_of(a), number_of(b));
    return &sum->parent;
}

static SqfValue *negate(const SqfValue *a)
{
    Rational *negated = rational_new();
    mpq_neg(negated->number, number_of(a));
    return &negated->parent;
}

static SqfValue *multiply(const SqfValue *a, const SqfValue *b)
{
    Rational *product = rational_new();
    mpq_mul(product->number, number_of(a), number_of(b));
    return &product->parent;
}

static SqfValue *invert(const SqfValue *a)
{
    Rational *inverse = rational_new();
    mpq_inv(inverse->number, number_of(a));
    return &inverse->parent;
}

static bool is_zero(const SqfValue *a)
{
    return mpq_sgn(number_of(a)) == 0;
}

static bool equal(const SqfValue *a, const SqfValue *b)
{
    return mpq_equal(number_of(a), number_of(b));
}

static bool to_rational(const SqfValue *a, mpq_ptr rational)
{
    mpq_set(rational, number_of(a));
    return true;
}

static SqfExpansion *expand(const SqfValue *a)
{
    SqfExpansion *expansion = sqf_expansion_new(0);
    if (!is_zero(a))
        sqf_expansion_append(expansion, expansion->numerator, mpq_numref(number_of(a)));
    sqf_expansion_append(expansion, expansion->denominator, mpq_denref(number_of(a)));
    return expansion;
}

static SqfSize size(const SqfValue *a)
{
    const gsize above = mpz_sizeinbase(mpq_numref(number_of(a)), 2);
    const gsize below = mpz_sizeinbase(mpq_denref(number_of(a)), 2);
    return (SqfSize){above + below, MAX(above, below)};
}

const SqfField *sqf_field_rationals(void)
{
    static const SqfRoutines routines = {
        .packing = &sqf_rational_packing,
        .add = sqf_rational_add,
        .subtract = sqf_rational_subtract,
        .scale = sqf_rational_scale,
        .shift = sqf_rational_shift,
        .multiply = sqf_rational_multiply,
        .power = sqf_rational_power,
        .derivative = sqf_rational_derivative,
        .divide = sqf_rational_divide,
        .divide_exactly = sqf_rational_divide_exactly,
        .gcd = sqf_rational_gcd,
        .gcd_with_cofactors = sqf_rational_gcd_with_cofactors,
        .bezout = sqf_rational_bezout,
        .count_eigenvalues = sqf_rational_count_eigenvalues,
    };
    static const SqfFieldClass class = {
        .clear_value = clear_value,
        .from_rational = from_rational,
        .add = add,
        .negate = negate,
        .multiply = multiply,
        .invert = invert,
        .is_zero = is_zero,
        .equal = equal,
        .to_rational = to_rational,
        .expand = expand,
        .size = size,
        .routines = &routines,
    };
    static const SqfField rationals = {.class = &class};
    return &rationals;
}
