#include "core/method/solution.h"

#include "core/guard.h"
#include "core/method/classical.h"
#include "core/method/estimate.h"
#include "core/method/shortcut.h"

struct SqfSolution {
    SqfPoly *input;
    SqfDatum values[SQF_N_QUANTITIES];
    SqfFallback fallback;
    bool altered; /* so its values may be wrong, and only the rules hold */
};

static void clear_solution(SqfSolution *self)
{
    for (SqfQuantity quantity = 0; quantity < SQF_N_QUANTITIES; quantity++)
        sqf_datum_clear(&self->values[quantity]);
    sqf_poly_unref(self->input);
}

SQF_DEFINE_SHARED(SqfSolution, sqf_solution, clear_solution)

SqfSolution *sqf_solution_new(const SqfPoly *input)
{
    g_assert(sqf_poly_degree(input) >= 1);
    SqfSolution *self = g_atomic_rc_box_new0(SqfSolution);
    self->input = sqf_poly_ref(input);
    return self;
}

static SqfSolution *copy_solution(const SqfSolution *self)
{
    SqfSolution *copy = sqf_solution_new(self->input);
    for (SqfQuantity quantity = 0; quantity < SQF_N_QUANTITIES; quantity++)
        copy->values[quantity] = sqf_datum_copy(&self->values[quantity]);
    copy->fallback = self->fallback;
    copy->altered = self->altered;
    return copy;
}

static SqfFallback choose_fallback(const SqfSolution *self)
{
    const SqfPoly *f0 = sqf_solution_poly(self, SQF_F0);
    if (sqf_poly_degree(f0) > SQF_MAX_MATRIX_ORDER)
        return SQF_FALLBACK_ORDER;

    const double bytes = sqf_estimate_method_bytes(f0, sqf_solution_poly(self, SQF_GCD));
    return bytes > SQF_MAX_METHOD_BYTES ? SQF_FALLBACK_MEMORY : SQF_FALLBACK_NONE;
}

static void compute(SqfSolution *self, SqfQuantity quantity)
{
    if (quantity == SQF_G || quantity == SQF_C)
        self->fallback = choose_fallback(self);

    if (self->fallback != SQF_FALLBACK_NONE && quantity >= SQF_G) {
        if (quantity == SQF_FACTORS)
            self->values[quantity] =
                sqf_datum_components(sqf_yun(sqf_solution_poly(self, SQF_F), NULL));
    } else if (self->altered || !sqf_take_shortcut(self, quantity, self->values)) {
        self->values[quantity] = sqf_quantity_info(quantity)->rule(self);
    }
}

SqfSolution *sqf_solution_extend(const SqfSolution *self, SqfQuantitySet wanted,
                                 GCancellable *cancellable, GError **error)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(cancellable);
    g_autoptr(SqfSolution) extended = copy_solution(self);
    const SqfQuantitySet needed = sqf_quantities_with_inputs(wanted);

    for (SqfQuantity quantity = 0; quantity < SQF_N_QUANTITIES && !sqf_halted(); quantity++)
        if ((needed & SQF_SET(quantity)) && !sqf_solution_has(extended, SQF_SET(quantity)))
            compute(extended, quantity);
    return sqf_guard_check(guard, error) ? g_steal_pointer(&extended) : NULL;
}

SqfSolution *sqf_solve(const SqfPoly *input, SqfQuantitySet wanted, GCancellable *cancellable,
                       GError **error)
{
    g_autoptr(SqfSolution) empty = sqf_solution_new(input);
    return sqf_solution_extend(empty, wanted, cancellable, error);
}

SqfSolution *sqf_solution_with(const SqfSolution *self, SqfQuantity quantity, SqfDatum value)
{
    g_assert(value.kind == sqf_quantity_info(quantity)->kind);
    SqfSolution *copy = copy_solution(self);
    sqf_datum_clear(&copy->values[quantity]);
    copy->values[quantity] = value;
    copy->altered = true;
    return copy;
}

const SqfPoly *sqf_solution_input(const SqfSolution *self)
{
    return self->input;
}

const SqfField *sqf_solution_field(const SqfSolution *self)
{
    return sqf_poly_field(self->input);
}

SqfFallback sqf_solution_fallback(const SqfSolution *self)
{
    return self->fallback;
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
    return get_as(self, quantity, sqf_quantity_info(quantity)->kind);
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
