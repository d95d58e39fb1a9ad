#include "core/method/solution.h"

static void clear_solution(SqfSolution *self)
{
    for (SqfQuantity quantity = 0; quantity < SQF_N_QUANTITIES; quantity++)
        sqf_datum_clear(&self->values[quantity]);
    sqf_poly_unref(self->input);
    g_clear_pointer(&self->numerator, sqf_poly_unref);
    g_clear_pointer(&self->divisors, g_ptr_array_unref);
}

SQF_DEFINE_SHARED(SqfSolution, sqf_solution, clear_solution)

SqfSolution *sqf_solution_new(const SqfPoly *input)
{
    g_assert(sqf_poly_degree(input) >= 1 || sqf_poly_is_one(input));
    SqfSolution *self = g_atomic_rc_box_new0(SqfSolution);
    self->input = sqf_poly_ref(input);
    return self;
}

SqfSolution *sqf_solution_copy(const SqfSolution *self)
{
    SqfSolution *copy = sqf_solution_new(self->input);
    for (SqfQuantity quantity = 0; quantity < SQF_N_QUANTITIES; quantity++)
        copy->values[quantity] = sqf_datum_copy(&self->values[quantity]);
    copy->numerator = self->numerator != NULL ? sqf_poly_ref(self->numerator) : NULL;
    copy->divisors = self->divisors != NULL ? g_ptr_array_ref(self->divisors) : NULL;
    copy->spare = self->spare;
    copy->fallback = self->fallback;
    copy->altered = self->altered;
    return copy;
}

SqfSolution *sqf_solution_with(const SqfSolution *self, SqfQuantity quantity, SqfDatum value)
{
    SqfSolution *copy = sqf_solution_copy(self);
    sqf_datum_clear(&copy->values[quantity]);
    copy->values[quantity] = value;
    copy->altered = true;
    return copy;
}

const SqfField *sqf_solution_field(const SqfSolution *self)
{
    return sqf_poly_field(self->input);
}

bool sqf_solution_has(const SqfSolution *self, SqfQuantitySet set)
{
    for (SqfQuantity quantity = 0; quantity < SQF_N_QUANTITIES; quantity++)
        if ((set & SQF_SET(quantity)) && self->values[quantity].kind == SQF_KIND_NONE)
            return false;
    return true;
}

static const SqfDatum *get_as(const SqfSolution *self, SqfQuantity quantity, SqfKind kind)
{
    g_assert(self->values[quantity].kind == kind);
    return &self->values[quantity];
}

const SqfDatum *sqf_solution_get(const SqfSolution *self, SqfQuantity quantity)
{
    g_assert(self->values[quantity].kind != SQF_KIND_NONE);
    return &self->values[quantity];
}

const SqfValue *sqf_solution_unit(const SqfSolution *self)
{
    return get_as(self, SQF_UNIT, SQF_KIND_SCALAR)->scalar;
}

const SqfPoly *sqf_solution_poly(const SqfSolution *self, SqfQuantity quantity)
{
    return get_as(self, quantity, SQF_KIND_POLY)->poly;
}

const SqfMatrix *sqf_solution_matrix(const SqfSolution *self, SqfQuantity quantity)
{
    return get_as(self, quantity, SQF_KIND_MATRIX)->matrix;
}

const SqfComponents *sqf_solution_components(const SqfSolution *self, SqfQuantity quantity)
{
    return get_as(self, quantity, SQF_KIND_COMPONENTS)->components;
}
