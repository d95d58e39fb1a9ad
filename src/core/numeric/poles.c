#include "core/numeric/poles.h"

#include "core/guard.h"
#include "core/numeric/float-poly.h"
#include "core/numeric/roots.h"

#define FIRST_ACCURACY 96
#define SURE_BITS 64
#define SHOWN_BITS 44

/* A bound on how far the polynomial moves within the root's disc: twice the radius times the
 * derivative at the centre, with every term taken positive. */
static SqfWide bound_drift(const SqfWide *coefficients, guint degree, const SqfRoot *root)
{
    const SqfWide modulus = sqf_wide_abs(sqf_complex_round(&root->value));
    SqfWide slope = {0};
    for (guint power = degree; power > 0; power--)
        slope = sqf_wide_add(sqf_wide_multiply(slope, modulus),
                             sqf_wide_scale(coefficients[power], power, 1));
    return sqf_wide_multiply(slope, root->radius);
}

static SqfWide drop_noise(SqfWide value)
{
    const double least = ldexp(hypot(value.re, value.im), -SHOWN_BITS);
    return sqf_wide(fabs(value.re) < least ? 0 : value.re, fabs(value.im) < least ? 0 : value.im,
                    value.exponent);
}

static GArray *try_accuracy(const SqfPoly *squarefree, const SqfPoly *residue, gulong accuracy)
{
    g_autoptr(SqfRoots) roots = sqf_roots_of_squarefree(squarefree, accuracy);
    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new(sqf_poly_field(residue));
    g_autoptr(SqfFloatPoly) values = sqf_float_poly_new(residue, 0, embedding, 2 * accuracy);
    const guint degree = sqf_poly_degree(residue);
    g_autofree SqfWide *sizes = g_new0(SqfWide, degree + 1);
    for (guint power = 1; power <= degree; power++)
        sizes[power] =
            sqf_wide_abs(sqf_embedding_round(embedding, sqf_poly_coefficient(residue, power)));

    g_autoptr(GArray) poles = g_array_new(FALSE, FALSE, sizeof(SqfPole));
    for (guint i = 0; i < roots->count; i++) {
        const SqfRoot *root = &roots->at[i];
        SqfWide error;
        const SqfWide value = sqf_float_poly_evaluate(values, &root->value, &error);
        error = sqf_wide_add(error, bound_drift(sizes, degree, root));
        if (!sqf_wide_at_most(sqf_wide_scale(error, 1, SURE_BITS), value))
            return NULL;
        const SqfPole pole = {sqf_complex_round(&root->value), drop_noise(value), root->is_real};
        g_array_append_val(poles, pole);
    }
    return g_steal_pointer(&poles);
}

GArray *sqf_poles_approximate(const SqfPoly *squarefree, const SqfPoly *residue)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(
        sqf_poly_degree(squarefree) > SQF_QUICK_ROOTS_DEGREE ? sqf_search_stopper() : NULL);
    g_autoptr(GArray) poles = NULL;
    for (gulong accuracy = FIRST_ACCURACY;
         poles == NULL && accuracy < SQF_MAX_PRECISION / 4 && !sqf_halted(); accuracy *= 4)
        poles = try_accuracy(squarefree, residue, accuracy);
    return sqf_guard_check(guard, NULL) ? g_steal_pointer(&poles) : NULL;
}
