#include "core/algebra/field-impl.h"
#include "core/algebra/integer/integer.h"
#include "core/guard.h"

static void clear_value(SqfValue *self)
{
    self->field->class->clear_value(self);
    sqf_field_unref(self->field);
}

SQF_DEFINE_SHARED(SqfValue, sqf_value, clear_value)

gpointer sqf_value_alloc(gsize size, const SqfField *field)
{
    SqfValue *self = g_atomic_rc_box_alloc0(size);
    self->field = sqf_field_ref(field);
    return self;
}

SqfValue *sqf_value_from_int(const SqfField *field, long integer)
{
    const mp_limb_t magnitude = integer < 0 ? -(mp_limb_t) integer : (mp_limb_t) integer;
    mpz_t view;
    return sqf_value_from_integer(field, mpz_roinit_n(view, &magnitude, integer < 0 ? -1 : 1));
}

SqfValue *sqf_value_from_integer(const SqfField *field, mpz_srcptr integer)
{
    static const mp_limb_t one = 1;
    mpq_t view;
    *mpq_numref(view) = *integer;
    mpz_roinit_n(mpq_denref(view), &one, 1);
    return sqf_value_from_rational(field, view);
}

SqfValue *sqf_value_from_rational(const SqfField *field, mpq_srcptr rational)
{
    if (field->base == NULL)
        return field->class->from_rational(field, rational);

    g_autoptr(SqfValue) in_base = sqf_value_from_rational(field->base, rational);
    return field->class->from_base(field, in_base);
}

SqfValue *sqf_value_embed(const SqfField *field, const SqfValue *value)
{
    if (value->field == field)
        return sqf_value_ref(value);

    g_assert(field->base != NULL);
    g_autoptr(SqfValue) in_base = sqf_value_embed(field->base, value);
    return field->class->from_base(field, in_base);
}

const SqfField *sqf_value_field(const SqfValue *self)
{
    return self->field;
}

static const SqfFieldClass *common_class(const SqfValue *a, const SqfValue *b)
{
    g_assert(a->field == b->field);
    return a->field->class;
}

bool sqf_value_is_zero(const SqfValue *self)
{
    return self->field->class->is_zero(self);
}

bool sqf_value_is_one(const SqfValue *self)
{
    g_autoptr(SqfValue) one = sqf_value_from_int(self->field, 1);
    return sqf_value_equal(self, one);
}

bool sqf_value_equal(const SqfValue *a, const SqfValue *b)
{
    return common_class(a, b)->equal(a, b);
}

bool sqf_value_to_rational(const SqfValue *self, mpq_ptr rational)
{
    return self->field->class->to_rational(self, rational);
}

bool sqf_value_is_rational(const SqfValue *self)
{
    if (sqf_value_field(self) == sqf_field_rationals())
        return true;
    SQF_LOCAL_RATIONAL(rational);
    return sqf_value_to_rational(self, rational);
}

SqfSize sqf_value_size(const SqfValue *self)
{
    return self->field->class->size(self);
}

SqfExpansion *sqf_value_expand(const SqfValue *self)
{
    return self->field->class->expand(self);
}

SqfValue *sqf_value_add(const SqfValue *a, const SqfValue *b)
{
    if (sqf_value_is_zero(a))
        return sqf_value_ref(b);
    if (sqf_value_is_zero(b))
        return sqf_value_ref(a);
    return common_class(a, b)->add(a, b);
}

SqfValue *sqf_value_subtract(const SqfValue *a, const SqfValue *b)
{
    g_autoptr(SqfValue) negated = sqf_value_negate(b);
    return sqf_value_add(a, negated);
}

SqfValue *sqf_value_negate(const SqfValue *self)
{
    return sqf_value_is_zero(self) ? sqf_value_ref(self) : self->field->class->negate(self);
}

SqfValue *sqf_value_multiply(const SqfValue *a, const SqfValue *b)
{
    if (sqf_value_is_zero(a))
        return sqf_value_ref(a);
    if (sqf_value_is_zero(b))
        return sqf_value_ref(b);
    return common_class(a, b)->multiply(a, b);
}

SqfValue *sqf_value_power(const SqfValue *self, gulong exponent)
{
    if (exponent == 0 || sqf_halted())
        return sqf_value_from_int(self->field, 1);

    SqfValue *power = sqf_value_power(self, exponent / 2);
    sqf_value_replace(&power, sqf_value_multiply(power, power));
    if (exponent % 2 == 1)
        sqf_value_replace(&power, sqf_value_multiply(power, self));
    return power;
}

SqfValue *sqf_value_invert(const SqfValue *self)
{
    if (!sqf_value_is_zero(self))
        return self->field->class->invert(self);

    sqf_halt(SQF_ALGEBRA_ERROR_DIVISION_BY_ZERO);
    return sqf_value_from_int(self->field, 1);
}

SqfValue *sqf_value_divide(const SqfValue *a, const SqfValue *b)
{
    g_autoptr(SqfValue) inverse = sqf_value_invert(b);
    return sqf_value_multiply(a, inverse);
}

void sqf_value_add_product(SqfValue **sum, const SqfValue *a, const SqfValue *b)
{
    g_autoptr(SqfValue) product = sqf_value_multiply(a, b);
    sqf_value_replace(sum, sqf_value_add(*sum, product));
}

bool sqf_values_contain(const GPtrArray *values, const SqfValue *value)
{
    for (guint i = 0; value != NULL && i < values->len; i++)
        if (sqf_value_equal(values->pdata[i], value))
            return true;
    return false;
}
