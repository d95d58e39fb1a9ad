#include "core/numeric/aberth.h"

#include "core/guard.h"

#define MAX_SWEEPS 60

/* Sums over the other nodes b_j and the other estimates z_j, at the estimate z. */
typedef struct {
    SqfWide value; /* 1 + sum w_j / (z - b_j) */
    SqfWide size;  /* the same in absolute values, which bounds its rounding error */
    SqfWide slope; /* sum w_j / (z - b_j)^2 */
    SqfWide pull;  /* sum 1 / (z - b_j) - 1 / (z - z_j) */
} Sums;

static Sums sum_over_others(const SqfSecular *self, const SqfWide *moves, guint i)
{
    Sums sums = {.value = sqf_wide_real(1), .size = sqf_wide_real(1)};
    for (guint j = 0; j < self->degree; j++) {
        if (j == i)
            continue;
        const SqfWide gap = sqf_wide_add(self->gaps[i * self->stride + j], moves[i]);
        const SqfWide inverse = sqf_wide_invert(gap);
        const SqfWide term = sqf_wide_multiply(self->weights[j], inverse);
        const SqfWide repulsion = sqf_wide_invert(sqf_wide_subtract(gap, moves[j]));
        sums.value = sqf_wide_add(sums.value, term);
        sums.size = sqf_wide_add(sums.size, sqf_wide_abs(term));
        sums.slope = sqf_wide_add(sums.slope, sqf_wide_multiply(term, inverse));
        sums.pull = sqf_wide_add(sums.pull, sqf_wide_subtract(inverse, repulsion));
    }
    return sums;
}

/* One step for one root, on (x - b_i) times the equation, which has no pole at its own node.
 * Returns false once the value there is lost in rounding. */
static bool step(const SqfSecular *self, SqfWide *moves, guint i)
{
    const Sums sums = sum_over_others(self, moves, i);
    const SqfWide value = sqf_wide_add(sqf_wide_multiply(moves[i], sums.value), self->weights[i]);
    const SqfWide noise = sqf_wide_scale(sqf_wide_multiply(moves[i], sums.size), DBL_EPSILON, 4);
    if (sqf_wide_at_most(value, noise))
        return false;

    const SqfWide slope = sqf_wide_subtract(sums.value, sqf_wide_multiply(moves[i], sums.slope));
    const SqfWide correction =
        sqf_wide_divide(value, sqf_wide_add(slope, sqf_wide_multiply(value, sums.pull)));
    moves[i] = sqf_wide_subtract(moves[i], correction);
    return !sqf_wide_at_most(correction, sqf_wide_scale(moves[i], DBL_EPSILON, 4));
}

void sqf_secular_solve(const SqfSecular *self, SqfWide *moves)
{
    g_autofree bool *moving = g_new(bool, self->degree);
    for (guint i = 0; i < self->degree; i++) {
        moves[i] = (SqfWide){0};
        moving[i] = !self->fixed[i];
    }
    for (guint sweep = 0; sweep < MAX_SWEEPS; sweep++)
        for (guint i = 0; i < self->degree; i++)
            moving[i] = moving[i] && !sqf_halted() && step(self, moves, i);
}
