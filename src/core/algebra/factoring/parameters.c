/* With parameters. A monic factor is still one where they take values, so a factor whose image is
 * irreducible is so itself. By Hilbert's theorem, at most points all the images are. */
#include "core/algebra/division.h"
#include "core/algebra/factoring/series.h"
#include "core/algebra/factoring/split.h"
#include "core/algebra/factoring/substitute.h"

#define N_POINTS 4

/* The factor with this image, or NULL. */
static SqfPoly *find_factor(const SqfPoly *poly, const GPtrArray *point, const SqfPoly *image,
                            SqfStage stage)
{
    if (sqf_poly_degree(image) == sqf_poly_degree(poly))
        return sqf_poly_ref(poly);
    g_autoptr(SqfPoly) unchanged = sqf_poly_embed(sqf_poly_field(poly), image);
    g_autoptr(SqfPoly) remainder = sqf_poly_remainder(poly, unchanged);
    return sqf_poly_is_zero(remainder) ? g_steal_pointer(&unchanged)
                                       : sqf_lift_from_point(poly, point, image, stage);
}

/* Moves from `*rest` to `factors` those that show at the point. A pole or a zero divisor there only
 * ends this attempt. */
static void split_at(const GPtrArray *point, SqfPoly **rest, SqfStage stage, SqfComponents *factors)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfPoly) whole = sqf_poly_substitute(*rest, point);
    if (!sqf_poly_is_squarefree(whole))
        return;

    g_autoptr(SqfComponents) images = sqf_factors_of(whole, sqf_stage_part(stage, 0, 1, 2));
    for (guint i = 0; i < images->count && !sqf_halted(); i++) {
        const SqfStage part = sqf_stage_part(stage, images->count + i, 1, 2 * images->count);
        g_autoptr(SqfPoly) factor = find_factor(*rest, point, images->at[i].poly, part);
        g_autoptr(SqfPoly) quotient = factor ? sqf_poly_divide_exactly(*rest, factor) : NULL;
        if (quotient != NULL && sqf_guard_check(guard, NULL)) {
            sqf_factors_add(factors, factor, !images->at[i].unproved);
            sqf_poly_replace(rest, g_steal_pointer(&quotient));
        }
    }
}

void sqf_split_with_parameters(const SqfPoly *poly, SqfStage stage, SqfComponents *factors)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(SqfPoly) rest = sqf_poly_ref(poly);
    for (guint i = 0; i < N_POINTS && sqf_poly_degree(rest) > 1; i++) {
        g_autoptr(GPtrArray) point = sqf_field_random_point(sqf_poly_field(poly), random);
        split_at(point, &rest, stage, factors);
        stage = sqf_stage_part(stage, 1, 0, 1); /* the first point is nearly always the last */
    }
    sqf_factors_add(factors, rest, false);
}
