#include "core/algebra/residue-field.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/algebra/field-impl.h"

typedef struct {
    SqfField parent;
    SqfPoly *modulus;
} Residues;

typedef struct {
    SqfValue parent;
    SqfPoly *remainder;
} Residue;

#define MODULUS(field) (((const Residues *) (field))->modulus)
#define REMAINDER(value) (((const Residue *) (value))->remainder)

/* Consumes the remainder. */
static SqfValue *wrap(const SqfField *field, SqfPoly *remainder)
{
    Residue *self = sqf_value_alloc(sizeof(Residue), field);
    self->remainder = remainder;
    return &self->parent;
}

static void clear_field(SqfField *self)
{
    sqf_poly_unref(MODULUS(self));
}

static void clear_value(SqfValue *value)
{
    sqf_poly_unref(REMAINDER(value));
}

static SqfValue *from_base(const SqfField *self, const SqfValue *value)
{
    return wrap(self, sqf_poly_monomial(value, 0));
}

static SqfValue *add(const SqfValue *a, const SqfValue *b)
{
    return wrap(a->field, sqf_poly_add(REMAINDER(a), REMAINDER(b)));
}

static SqfValue *negate(const SqfValue *a)
{
    return wrap(a->field, sqf_poly_negate(REMAINDER(a)));
}

static SqfValue *multiply(const SqfValue *a, const SqfValue *b)
{
    return wrap(a->field, sqf_poly_multiply_mod(REMAINDER(a), REMAINDER(b), MODULUS(a->field)));
}

static SqfValue *invert(const SqfValue *a)
{
    SqfPoly *inverse;
    sqf_poly_bezout(REMAINDER(a), MODULUS(a->field), &inverse, NULL);
    return wrap(a->field, inverse);
}

static bool is_zero(const SqfValue *a)
{
    return sqf_poly_is_zero(REMAINDER(a));
}

static bool equal(const SqfValue *a, const SqfValue *b)
{
    return sqf_poly_equal(REMAINDER(a), REMAINDER(b));
}

static bool to_rational(const SqfValue *a, mpq_ptr rational)
{
    return sqf_poly_degree(REMAINDER(a)) == 0 &&
           sqf_value_to_rational(sqf_poly_coefficient(REMAINDER(a), 0), rational);
}

static SqfSize size(const SqfValue *a)
{
    return sqf_poly_size(REMAINDER(a));
}

static const SqfFieldClass residues_class = {
    .clear_field = clear_field,
    .clear_value = clear_value,
    .from_base = from_base,
    .add = add,
    .negate = negate,
    .multiply = multiply,
    .invert = invert,
    .is_zero = is_zero,
    .equal = equal,
    .to_rational = to_rational,
    .size = size,
};

SqfValue *sqf_residue_of_root(const SqfPoly *modulus)
{
    Residues *residues =
        sqf_field_alloc(sizeof(Residues), &residues_class, sqf_poly_field(modulus));
    residues->modulus = sqf_poly_ref(modulus);
    g_autoptr(SqfField) field = &residues->parent;
    g_autoptr(SqfPoly) x = sqf_poly_power_of_x(field->base, 1);
    return wrap(field, sqf_poly_remainder(x, modulus));
}

const SqfPoly *sqf_residue_remainder(const SqfValue *self)
{
    g_assert(self->field->class == &residues_class);
    return REMAINDER(self);
}
