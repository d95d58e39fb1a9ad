#include "tutor/results/pictures.h"

#include "core/guard.h"
#include "core/method/classical.h"
#include "document/decimal.h"
#include "tutor/results/quantities.h"

#include <glib/gi18n-lib.h>

/* Positions are doubles. This leaves them room to be zoomed either way. */
#define MAX_DECIMAL_EXPONENT 250

G_DEFINE_QUARK(sqf_picture_error, sqf_picture_error)

static const struct {
    const char *title;
    const char *function;
    const char *caption;
} kinds[SQF_N_PICTURES] = {
    [SQF_PICTURE_PLANE] =
        {N_("The roots of f in the complex plane"), NULL,
         N_("The roots of $f$ in the complex plane, each marked with its multiplicity.")},
    [SQF_PICTURE_GRAPH] = {N_("The graph of f"), "f(#1)",
                           N_("The graph of $f$ crosses the axis at a root of odd multiplicity, "
                              "and only touches it at one of even multiplicity.")},
    [SQF_PICTURE_LEVELS] = {N_("The graph of the multiplicity polynomial"), "M_f(#1)",
                            N_("Over each real root, the graph of $M_f$ is as high as that root’s "
                               "multiplicity. That is the whole idea of the method.")},
};

static const char *reason(SqfPictureError code)
{
    switch (code) {
    case SQF_PICTURE_ERROR_PARAMETERS:
        return _("There is no picture, because the roots depend on the parameters.");
    case SQF_PICTURE_ERROR_NO_ROOTS:
        return _("There is no picture, because the denominator is 1 and has no roots.");
    case SQF_PICTURE_ERROR_NOT_REAL:
        return _("There is no graph, because the coefficients involve a number that is not real.");
    case SQF_PICTURE_ERROR_TOO_MANY:
        return _("There is no picture, because there are too many roots to tell apart.");
    case SQF_PICTURE_ERROR_OUT_OF_RANGE:
        return _("There is no picture, because the roots are too large or too small to draw.");
    case SQF_PICTURE_ERROR_UNSOLVED:
        break;
    }
    return _("There is no picture, because it would take too many digits to work it out.");
}

static SqfPicture *refuse(GError **error, SqfPictureError code)
{
    g_set_error_literal(error, SQF_PICTURE_ERROR, (int) code, reason(code));
    return NULL;
}

static bool is_in_range(const SqfRoots *roots)
{
    double largest = -HUGE_VAL;
    for (guint i = 0; i < roots->count; i++)
        largest = fmax(largest, sqf_wide_log2(sqf_complex_round(&roots->at[i].value)));
    return isinf(largest) || fabs(largest) * log10(2) <= MAX_DECIMAL_EXPONENT;
}

/* The terms of M_f cancel badly, so it too is drawn from its own roots. */
static SqfCurve *factor_numerically(const SqfPoly *poly, SqfEmbedding *embedding)
{
    g_autoptr(SqfPoly) monic = sqf_poly_monic(poly);
    g_autoptr(SqfComponents) components =
        sqf_poly_degree(monic) > 0 ? sqf_yun(monic, NULL) : sqf_components_new();
    g_autoptr(SqfRoots) roots = sqf_roots_find(components, embedding);
    return sqf_curve_new(sqf_embedding_round(embedding, sqf_poly_leading(poly)), roots);
}

static SqfCurve *find_curve(const SqfPicture *self, const SqfSolution *solution,
                            SqfEmbedding *embedding)
{
    if (self->kind == SQF_PICTURE_LEVELS)
        return factor_numerically(sqf_solution_poly(solution, SQF_MF), embedding);
    return sqf_curve_new(sqf_embedding_round(embedding, sqf_solution_unit(solution)), self->roots);
}

char *sqf_name_numeric_choice(const SqfField *field)
{
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        const SqfGenerator *generator = sqf_field_generator(field, i);
        if (generator->kind == SQF_GENERATOR_ALGEBRAIC) {
            g_autoptr(SqfEmbedding) embedding = sqf_embedding_new(field);
            g_autofree char *value =
                sqf_complex_to_text(sqf_embedding_generator(embedding, i), SQF_SHOWN_DIGITS);
            return g_strdup_printf("%s ≈ %s", generator->name, value);
        }
    }
    return NULL;
}

static void complete(SqfPicture *self, const SqfSolution *solution, SqfEmbedding *embedding)
{
    if (self->kind != SQF_PICTURE_PLANE) {
        self->curve = find_curve(self, solution, embedding);
        self->function = sqf_math(kinds[self->kind].function, sqf_formula_symbol(self->variable));
    }
    self->is_real = sqf_embedding_is_real(embedding, sqf_solution_poly(solution, SQF_F));
    self->choice = sqf_name_numeric_choice(sqf_solution_field(solution));
    self->title = _(kinds[self->kind].title);
    self->description = sqf_describe_picture(self);
}

/* Once the guard is halted, neither the picture nor the error means anything. */
static SqfPicture *build(const SqfSolution *solution, SqfPictureKind kind, const char *variable,
                         const SqfRoots *known, GError **error)
{
    const SqfComponents *components = sqf_solution_components(solution, SQF_FACTORS);
    if (components->n_roots == 0)
        return refuse(error, SQF_PICTURE_ERROR_NO_ROOTS);
    if (!sqf_field_is_numeric(sqf_solution_field(solution)))
        return refuse(error, SQF_PICTURE_ERROR_PARAMETERS);
    if (components->n_roots > SQF_MAX_PICTURE_ROOTS)
        return refuse(error, SQF_PICTURE_ERROR_TOO_MANY);
    if (kind == SQF_PICTURE_LEVELS && !sqf_solution_has(solution, SQF_SET(SQF_MF)))
        return refuse(error, SQF_PICTURE_ERROR_UNSOLVED);

    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new(sqf_solution_field(solution));
    const SqfPoly *graphed =
        kind == SQF_PICTURE_GRAPH ? solution->input : sqf_solution_poly(solution, SQF_F);
    if (kind != SQF_PICTURE_PLANE && !sqf_embedding_is_real(embedding, graphed))
        return refuse(error, SQF_PICTURE_ERROR_NOT_REAL);

    g_autoptr(SqfRoots) roots =
        known != NULL ? sqf_roots_ref(known) : sqf_roots_find(components, embedding);
    if (sqf_halted() || !is_in_range(roots))
        return refuse(error, SQF_PICTURE_ERROR_OUT_OF_RANGE);
    SqfPicture *picture = sqf_picture_new(kind, variable, components, roots);
    complete(picture, solution, embedding);
    return picture;
}

SqfPicture *sqf_picture_of(const SqfSolution *solution, SqfPictureKind kind, const char *variable,
                           const SqfPicture *earlier, GError **error)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(GError) halt = NULL;
    g_autoptr(SqfPicture) picture =
        build(solution, kind, variable, earlier != NULL ? earlier->roots : NULL, error);
    if (sqf_guard_check(guard, &halt))
        return g_steal_pointer(&picture);

    g_clear_error(error);
    if (halt->domain == SQF_ALGEBRA_ERROR)
        return refuse(error, SQF_PICTURE_ERROR_UNSOLVED);
    g_propagate_error(error, g_steal_pointer(&halt));
    return NULL;
}

SqfFormula *sqf_picture_caption(SqfPictureKind kind)
{
    return sqf_prose(_(kinds[kind].caption));
}
