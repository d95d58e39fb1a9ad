/* How a polynomial is made and stored. */
#include "core/algebra/integer/integer.h"
#include "core/algebra/poly-impl.h"

/* About what the allocator and the structures take for one value, beside its digits. */
#define VALUE_OVERHEAD 128

static void clear_poly(SqfPoly *self)
{
    for (guint i = 0; self->coefficients != NULL && i <= self->length; i++)
        g_clear_pointer(&self->coefficients[i], sqf_value_unref);
    g_free(self->coefficients);
    if (self->routines->packing != NULL)
        self->routines->packing->clear(self);
    sqf_field_unref(self->field);
}

SQF_DEFINE_SHARED(SqfPoly, sqf_poly, clear_poly)

gpointer sqf_poly_alloc(gsize size, const SqfField *field, guint length)
{
    SqfPoly *self = g_atomic_rc_box_alloc0(size);
    self->field = sqf_field_ref(field);
    self->routines = sqf_field_routines(field);
    self->length = length;
    return self;
}

SqfPoly *sqf_poly_new(const SqfField *field, GPtrArray *coefficients)
{
    while (coefficients->len > 0 && sqf_value_is_zero(coefficients->pdata[coefficients->len - 1]))
        g_ptr_array_remove_index(coefficients, coefficients->len - 1);

    const guint length = coefficients->len;
    const SqfPacking *packing = sqf_field_routines(field)->packing;
    SqfPoly *self = packing != NULL ? packing->pack((SqfValue **) coefficients->pdata, length)
                                    : sqf_poly_alloc(sizeof(SqfPoly), field, length);

    /* Packing gives up under a halted guard. */
    g_ptr_array_set_size(coefficients, (gint) self->length);
    g_ptr_array_add(coefficients, NULL);
    self->coefficients = (SqfValue **) g_ptr_array_free(coefficients, FALSE);
    return self;
}

SqfPoly *sqf_poly_from_ints(const SqfField *field, const long *coefficients, guint length)
{
    GPtrArray *values = sqf_value_array_new();
    for (guint i = 0; i < length; i++)
        g_ptr_array_add(values, sqf_value_from_int(field, coefficients[i]));
    return sqf_poly_new(field, values);
}

SqfPoly *sqf_poly_from_int(const SqfField *field, long constant)
{
    return sqf_poly_from_ints(field, &constant, 1);
}

SqfPoly *sqf_poly_monomial(const SqfValue *coefficient, guint power)
{
    GPtrArray *values = sqf_value_array_new();
    g_ptr_array_add(values, sqf_value_ref(coefficient));
    g_autoptr(SqfPoly) constant = sqf_poly_new(sqf_value_field(coefficient), values);
    return sqf_poly_shift(constant, power);
}

SqfPoly *sqf_poly_power_of_x(const SqfField *field, guint power)
{
    g_autoptr(SqfPoly) one = sqf_poly_from_int(field, 1);
    return sqf_poly_shift(one, power);
}

SqfPoly *sqf_poly_from_root(const SqfValue *root)
{
    GPtrArray *values = sqf_value_array_new();
    g_ptr_array_add(values, sqf_value_negate(root));
    g_ptr_array_add(values, sqf_value_from_int(sqf_value_field(root), 1));
    return sqf_poly_new(sqf_value_field(root), values);
}

SqfPoly *sqf_poly_to_rational(const SqfPoly *poly)
{
    SQF_LOCAL_RATIONAL(rational);
    g_autoptr(GPtrArray) values = sqf_value_array_new();
    for (guint i = 0; i < sqf_poly_length(poly); i++) {
        if (!sqf_value_to_rational(sqf_poly_coefficient(poly, i), rational))
            return NULL;
        g_ptr_array_add(values, sqf_value_from_rational(sqf_field_rationals(), rational));
    }
    return sqf_poly_new(sqf_field_rationals(), g_steal_pointer(&values));
}

SqfPoly *sqf_poly_embed(const SqfField *field, const SqfPoly *poly)
{
    if (poly->field == field)
        return sqf_poly_ref(poly);

    GPtrArray *values = sqf_value_array_new();
    for (guint i = 0; i < sqf_poly_length(poly); i++)
        g_ptr_array_add(values, sqf_value_embed(field, sqf_poly_coefficient(poly, i)));
    return sqf_poly_new(field, values);
}

const SqfField *sqf_poly_field(const SqfPoly *self)
{
    return self->field;
}

guint sqf_poly_length(const SqfPoly *self)
{
    return self->length;
}

guint sqf_poly_degree(const SqfPoly *self)
{
    return sqf_poly_is_zero(self) ? 0 : sqf_poly_length(self) - 1;
}

static SqfValue **coefficient_cache(const SqfPoly *self)
{
    SqfPoly *cache = sqf_unconst(self);
    if (g_atomic_pointer_get(&cache->coefficients) == NULL) {
        SqfValue **entries = g_new0(SqfValue *, self->length + 1);
        if (!g_atomic_pointer_compare_and_exchange(&cache->coefficients, NULL, entries))
            g_free(entries);
    }
    return g_atomic_pointer_get(&cache->coefficients);
}

const SqfValue *sqf_poly_coefficient(const SqfPoly *self, guint power)
{
    SqfValue **entry = &coefficient_cache(self)[MIN(power, self->length)];
    if (g_atomic_pointer_get(entry) == NULL) {
        const SqfPacking *packing = self->routines->packing;
        SqfValue *value = packing != NULL && power < self->length
                              ? packing->unpack(self, power)
                              : sqf_value_from_int(self->field, 0);
        if (!g_atomic_pointer_compare_and_exchange(entry, NULL, value))
            sqf_value_unref(value);
    }
    return g_atomic_pointer_get(entry);
}

bool sqf_poly_has_term(const SqfPoly *self, guint power)
{
    if (power >= self->length)
        return false;
    const SqfPacking *packing = self->routines->packing;
    return packing != NULL ? packing->has_term(self, power)
                           : !sqf_value_is_zero(self->coefficients[power]);
}

const SqfValue *sqf_poly_leading(const SqfPoly *self)
{
    return sqf_poly_coefficient(self, sqf_poly_degree(self));
}

bool sqf_poly_is_zero(const SqfPoly *self)
{
    return sqf_poly_length(self) == 0;
}

bool sqf_poly_is_one(const SqfPoly *self)
{
    return sqf_poly_length(self) == 1 && sqf_value_is_one(sqf_poly_leading(self));
}

bool sqf_poly_equal(const SqfPoly *a, const SqfPoly *b)
{
    if (sqf_poly_length(a) != sqf_poly_length(b))
        return false;
    if (a->routines->packing != NULL) {
        g_assert(a->field == b->field);
        return a->routines->packing->equal(a, b);
    }

    for (guint i = 0; i < sqf_poly_length(a); i++)
        if (!sqf_value_equal(sqf_poly_coefficient(a, i), sqf_poly_coefficient(b, i)))
            return false;
    return true;
}

SqfSize sqf_poly_size(const SqfPoly *self)
{
    const SqfPacking *packing = self->routines->packing;
    SqfSize size = {0};
    for (guint i = 0; i < self->length; i++)
        size = sqf_size_join(size, packing != NULL ? packing->term_size(self, i)
                                                   : sqf_value_size(self->coefficients[i]));
    return size;
}

gsize sqf_poly_height(const SqfPoly *self)
{
    const SqfPacking *packing = self->routines->packing;
    return packing != NULL ? packing->height(self) : sqf_poly_size(self).largest_bits;
}

gsize sqf_poly_footprint(const SqfPoly *self)
{
    const SqfPacking *packing = self->routines->packing;
    const gsize digits =
        packing != NULL ? packing->footprint(self) : sqf_poly_size(self).total_bits / CHAR_BIT;
    return digits + (gsize) self->length * VALUE_OVERHEAD;
}
