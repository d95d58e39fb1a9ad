#include "core/method/solve.h"

#include "core/guard.h"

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
    const SqfQuantityInfo *info = sqf_quantity_info(quantity);
    const bool costly = info->properties & SQF_COSTLY;
    if (costly && self->fallback == SQF_FALLBACK_NONE && sqf_solution_has(self, info->inputs))
        self->fallback = choose_fallback(self);

    if (!sqf_solution_has(self, info->inputs) || (costly && self->fallback != SQF_FALLBACK_NONE)) {
        if (info->fallback != NULL)
            self->values[quantity] = info->fallback(self);
    } else if (self->altered || info->fast_path == NULL || !info->fast_path(self, self->values)) {
        self->values[quantity] = info->rule(self);
    }
}

static void compute_all(SqfSolution *self, SqfQuantitySet wanted);

/* A failure is left for the usual order to meet or avoid: with a relation that factors, one way
 * may come upon a zero divisor that another misses. */
static bool compute_early(SqfSolution *self, SqfQuantity quantity)
{
    const SqfQuantityInfo *info = sqf_quantity_info(quantity);
    if (self->altered || info->early_inputs == 0 || sqf_solution_has(self, info->inputs))
        return false;
    compute_all(self, info->early_inputs);
    if (sqf_halted() || choose_fallback(self) != SQF_FALLBACK_NONE)
        return false;

    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    if (info->fast_path(self, self->values) && sqf_guard_check(guard, NULL))
        return true;
    sqf_datum_clear(&self->values[quantity]);
    return false;
}

static void compute_all(SqfSolution *self, SqfQuantitySet wanted)
{
    for (SqfQuantity quantity = 0; quantity < SQF_N_QUANTITIES; quantity++) {
        if (!(wanted & SQF_SET(quantity)) || sqf_solution_has(self, SQF_SET(quantity)) ||
            compute_early(self, quantity))
            continue;
        compute_all(self, sqf_quantity_info(quantity)->inputs);
        /* The fast path of an input may have brought it along. */
        if (!sqf_halted() && !sqf_solution_has(self, SQF_SET(quantity)))
            compute(self, quantity);
    }
}

SqfSolution *sqf_solution_extend(const SqfSolution *self, SqfQuantitySet wanted,
                                 GCancellable *cancellable, GError **error)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(cancellable);
    g_autoptr(SqfSolution) extended = sqf_solution_copy(self);
    compute_all(extended, wanted);
    return sqf_guard_check(guard, error) ? g_steal_pointer(&extended) : NULL;
}

SqfSolution *sqf_solve(const SqfPoly *input, SqfQuantitySet wanted, GCancellable *cancellable,
                       GError **error)
{
    g_autoptr(SqfSolution) empty = sqf_solution_new(input);
    return sqf_solution_extend(empty, wanted, cancellable, error);
}
