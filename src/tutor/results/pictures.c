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
} kinds[SQF_N_PICTURES] = {
    [SQF_PICTURE_PLANE] = {N_("The roots of f in the complex plane"), NULL},
    [SQF_PICTURE_GRAPH] = {N_("The graph of f"), "f(#1)"},
    [SQF_PICTURE_LEVELS] = {N_("The graph of the multiplicity polynomial"), "M_f(#1)"},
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

SqfRoots *sqf_roots_of(const SqfPoly *poly, SqfEmbedding *embedding)
{
    g_autoptr(SqfPoly) monic = sqf_poly_monic(poly);
    g_autoptr(SqfComponents) components =
        sqf_poly_degree(monic) > 0 ? sqf_yun(monic, NULL) : sqf_components_new();
    return sqf_roots_find(components, embedding);
}

SqfCurve *sqf_curve_of(const SqfPoly *poly, SqfEmbedding *embedding)
{
    g_autoptr(SqfRoots) roots = sqf_roots_of(poly, embedding);
    return sqf_curve_new(sqf_embedding_round(embedding, sqf_poly_leading(poly)), roots);
}

/* The terms of M_f cancel badly, so it too is drawn from its own roots. */
static SqfCurve *find_curve(const SqfPicture *self, const SqfPictureSource *source)
{
    const SqfSolution *solution = source->solution;
    if (self->has_poles) {
        g_autoptr(SqfCurve) above = sqf_curve_of(solution->numerator, source->embedding);
        return sqf_curve_divide(above, self->roots);
    }
    if (self->kind == SQF_PICTURE_GRAPH)
        return sqf_curve_new(sqf_embedding_round(source->embedding, sqf_solution_unit(solution)),
                             self->roots);
    return source->mf != NULL
               ? sqf_curve_ref(source->mf)
               : sqf_curve_of(sqf_solution_poly(solution, SQF_MF), source->embedding);
}

static char *name_choice(const SqfField *field, const SqfEmbedding *embedding)
{
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        const SqfGenerator *generator = sqf_field_generator(field, i);
        if (generator->kind == SQF_GENERATOR_ALGEBRAIC) {
            g_autofree char *value =
                sqf_complex_to_text(sqf_embedding_generator(embedding, i), SQF_SHOWN_DIGITS);
            return g_strdup_printf("%s ≈ %s", generator->name, value);
        }
    }
    return NULL;
}

char *sqf_name_numeric_choice(const SqfField *field)
{
    if (!sqf_field_has_generator(field, SQF_GENERATOR_ALGEBRAIC))
        return NULL;
    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new(field);
    return name_choice(field, embedding);
}

static void complete(SqfPicture *self, const SqfPictureSource *source)
{
    self->has_poles = self->kind == SQF_PICTURE_GRAPH && source->solution->numerator != NULL;
    if (self->kind != SQF_PICTURE_PLANE) {
        self->curve = find_curve(self, source);
        self->function = sqf_math(self->has_poles ? "A(#1)/f(#1)" : kinds[self->kind].function,
                                  sqf_formula_symbol(self->variable));
    } else if (source->mf != NULL) {
        self->shading = sqf_curve_ref(source->mf);
        self->stray = source->stray;
    }
    self->is_real =
        sqf_embedding_is_real(source->embedding, sqf_solution_poly(source->solution, SQF_F));
    self->choice = name_choice(sqf_solution_field(source->solution), source->embedding);
    self->title = sqf_letters_replace_f(self->has_poles ? _("The graph of the fraction")
                                                        : _(kinds[self->kind].title));
    self->description = sqf_describe_picture(self);
}

/* Once the guard is halted, neither the picture nor the error means anything. */
static SqfPicture *build(const SqfPictureSource *source, SqfPictureKind kind, GError **error)
{
    const SqfSolution *solution = source->solution;
    const SqfComponents *components = sqf_solution_components(solution, SQF_FACTORS);
    if (components->n_roots == 0)
        return refuse(error, SQF_PICTURE_ERROR_NO_ROOTS);
    if (components->n_roots > SQF_MAX_PICTURE_ROOTS)
        return refuse(error, SQF_PICTURE_ERROR_TOO_MANY);
    if (kind == SQF_PICTURE_LEVELS && !sqf_solution_has(solution, SQF_SET(SQF_MF)))
        return refuse(error, SQF_PICTURE_ERROR_UNSOLVED);

    const SqfPoly *graphed =
        kind == SQF_PICTURE_GRAPH ? solution->input : sqf_solution_poly(solution, SQF_F);
    if (kind != SQF_PICTURE_PLANE && !sqf_embedding_is_real(source->embedding, graphed))
        return refuse(error, SQF_PICTURE_ERROR_NOT_REAL);
    const SqfPoly *numerator = kind == SQF_PICTURE_GRAPH ? solution->numerator : NULL;
    if (numerator != NULL && !sqf_embedding_is_real(source->embedding, numerator))
        return refuse(error, SQF_PICTURE_ERROR_NOT_REAL);
    if (numerator != NULL && sqf_poly_degree(numerator) > SQF_MAX_PICTURE_ROOTS)
        return refuse(error, SQF_PICTURE_ERROR_TOO_MANY);

    g_autoptr(SqfRoots) roots = source->roots != NULL
                                    ? sqf_roots_ref(source->roots)
                                    : sqf_roots_find(components, source->embedding);
    if (sqf_halted() || !is_in_range(roots))
        return refuse(error, SQF_PICTURE_ERROR_OUT_OF_RANGE);
    SqfPicture *picture = sqf_picture_new(kind, source->variable, components, roots);
    complete(picture, source);
    return picture;
}

/* Consumes `picture`, which may be NULL. */
static SqfPicture *conclude(const SqfGuard *guard, SqfPicture *picture, GError **error)
{
    g_autoptr(GError) halt = NULL;
    if (sqf_guard_check(guard, &halt))
        return picture;

    g_clear_pointer(&picture, sqf_picture_unref);
    g_clear_error(error);
    if (halt->domain == SQF_ALGEBRA_ERROR)
        return refuse(error, SQF_PICTURE_ERROR_UNSOLVED);
    g_propagate_error(error, g_steal_pointer(&halt));
    return NULL;
}

SqfPicture *sqf_picture_from(const SqfPictureSource *source, SqfPictureKind kind, GError **error)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    return conclude(guard, build(source, kind, error), error);
}

SqfPicture *sqf_picture_of(const SqfSolution *solution, SqfPictureKind kind, const char *variable,
                           const SqfPicture *earlier, GError **error)
{
    if (!sqf_field_is_numeric(sqf_solution_field(solution)))
        return refuse(error, SQF_PICTURE_ERROR_PARAMETERS);
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new(sqf_solution_field(solution));
    const SqfPictureSource source = {solution, variable, embedding,
                                     .roots = earlier != NULL ? earlier->roots : NULL};
    return conclude(guard, build(&source, kind, error), error);
}
