#include "core/guard.h"
#include "core/method/classical.h"
#include "notation/formula/markup.h"
#include "render/plot/decimal.h"
#include "render/plot/scene.h"

#include <glib/gi18n-lib.h>

/* Positions are doubles. This leaves them room to be zoomed either way. */
#define MAX_DECIMAL_EXPONENT 250

G_DEFINE_QUARK(sqf_picture_error, sqf_picture_error)

static void picture_clear(SqfPicture *self)
{
    g_free(self->variable);
    g_clear_pointer(&self->roots, sqf_roots_unref);
    g_array_unref(self->spots);
    g_array_unref(self->multiplicities);
    g_clear_pointer(&self->curve, sqf_curve_free);
    g_free(self->choice);
    g_free(self->description);
}

SQF_DEFINE_SHARED(SqfPicture, sqf_picture, picture_clear)

static const char *reason(SqfPictureError code)
{
    switch (code) {
    case SQF_PICTURE_ERROR_PARAMETERS:
        return _("There is no picture, because the roots depend on the parameters.");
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

static bool refuse(GError **error, SqfPictureError code)
{
    g_set_error_literal(error, SQF_PICTURE_ERROR, (int) code, reason(code));
    return false;
}

static bool is_in_range(const SqfRoots *roots)
{
    double largest = -HUGE_VAL;
    for (guint i = 0; i < sqf_roots_count(roots); i++)
        largest = fmax(largest, sqf_wide_log2(sqf_complex_round(&sqf_roots_at(roots, i)->value)));
    return isinf(largest) || fabs(largest) * log10(2) <= MAX_DECIMAL_EXPONENT;
}

static void place_spots(SqfPicture *self)
{
    const bool is_plane = self->kind == SQF_PICTURE_ROOTS;
    const guint count = is_plane ? sqf_roots_count(self->roots) : sqf_roots_n_real(self->roots);
    for (guint i = 0; i < count; i++) {
        const SqfRoot *root = sqf_roots_at(self->roots, i);
        const SqfSpot spot = {
            .x = sqf_wide_to_double(sqf_float_round(root->value.re)),
            .y = self->kind == SQF_PICTURE_MF ? root->multiplicity
                                              : sqf_wide_to_double(sqf_float_round(root->value.im)),
            .multiplicity = root->multiplicity,
            .root = root,
        };
        g_array_append_vals(self->spots, &spot, 1);
    }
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
    if (self->kind == SQF_PICTURE_MF)
        return factor_numerically(sqf_solution_poly(solution, SQF_MF), embedding);
    return sqf_curve_new(sqf_embedding_round(embedding, sqf_solution_unit(solution)), self->roots);
}

static char *name_choice(const SqfField *field, SqfEmbedding *embedding)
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

static guint count_roots(const SqfComponents *components)
{
    guint count = 0;
    for (guint i = 0; i < sqf_components_count(components); i++)
        count += sqf_components_at(components, i)->degree;
    return count;
}

/* Once the guard is halted, neither the picture nor the error means anything. */
static bool fill(SqfPicture *self, const SqfSolution *solution, GError **error)
{
    const SqfComponents *components = sqf_solution_components(solution, SQF_FACTORS);
    if (count_roots(components) > SQF_MAX_PICTURE_ROOTS)
        return refuse(error, SQF_PICTURE_ERROR_TOO_MANY);
    if (self->kind == SQF_PICTURE_MF && !sqf_solution_has(solution, SQF_SET(SQF_MF)))
        return refuse(error, SQF_PICTURE_ERROR_UNSOLVED);

    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new(sqf_solution_field(solution));
    self->is_real = sqf_embedding_is_real(embedding, sqf_solution_poly(solution, SQF_F));
    if ((self->kind == SQF_PICTURE_MF && !self->is_real) ||
        (self->kind == SQF_PICTURE_F &&
         !sqf_embedding_is_real(embedding, sqf_solution_input(solution))))
        return refuse(error, SQF_PICTURE_ERROR_NOT_REAL);
    self->roots = sqf_roots_find(components, embedding);
    if (sqf_halted())
        return refuse(error, SQF_PICTURE_ERROR_UNSOLVED);
    if (!is_in_range(self->roots))
        return refuse(error, SQF_PICTURE_ERROR_OUT_OF_RANGE);

    place_spots(self);
    for (guint i = 0; i < sqf_components_count(components); i++)
        g_array_append_vals(self->multiplicities, &sqf_components_at(components, i)->multiplicity,
                            1);
    if (self->kind != SQF_PICTURE_ROOTS)
        self->curve = find_curve(self, solution, embedding);
    self->choice = name_choice(sqf_solution_field(solution), embedding);
    self->description = sqf_describe_picture(self);
    return true;
}

static bool build(SqfPicture *self, const SqfSolution *solution, GError **error)
{
    if (!sqf_field_is_numeric(sqf_solution_field(solution)))
        return refuse(error, SQF_PICTURE_ERROR_PARAMETERS);
    const SqfQuantitySet needed = SQF_SET(SQF_UNIT) | SQF_SET(SQF_MF) | SQF_SET(SQF_FACTORS);
    g_autoptr(SqfSolution) solved = sqf_solution_extend(solution, needed, NULL, NULL);
    return solved != NULL ? fill(self, solved, error) : refuse(error, SQF_PICTURE_ERROR_UNSOLVED);
}

SqfPicture *sqf_picture_new(const SqfSolution *solution, SqfPictureKind kind, const char *variable,
                            GCancellable *cancellable, GError **error)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(cancellable);
    g_autoptr(SqfPicture) self = g_atomic_rc_box_new0(SqfPicture);
    self->kind = kind;
    self->variable = g_strdup(variable);
    self->spots = g_array_new(FALSE, FALSE, sizeof(SqfSpot));
    self->multiplicities = g_array_new(FALSE, FALSE, sizeof(guint));

    g_autoptr(GError) refusal = NULL;
    g_autoptr(GError) halt = NULL;
    const bool is_built = build(self, solution, &refusal);
    if (sqf_guard_check(guard, &halt) && is_built)
        return g_steal_pointer(&self);

    if (halt != NULL && halt->domain == SQF_ALGEBRA_ERROR)
        refuse(error, SQF_PICTURE_ERROR_UNSOLVED);
    else
        g_propagate_error(error, halt != NULL ? g_steal_pointer(&halt) : g_steal_pointer(&refusal));
    return NULL;
}

const char *sqf_picture_title(const SqfPicture *self)
{
    if (self->kind == SQF_PICTURE_ROOTS)
        return _("The roots of f in the complex plane");
    return self->kind == SQF_PICTURE_F ? _("The graph of f")
                                       : _("The graph of the multiplicity polynomial");
}

const char *sqf_picture_description(const SqfPicture *self)
{
    return self->description;
}

SqfFormula *sqf_picture_caption(SqfPictureKind kind)
{
    static const char *const captions[SQF_N_PICTURES] = {
        [SQF_PICTURE_ROOTS] =
            N_("The roots of $f$ in the complex plane, each marked with its multiplicity."),
        [SQF_PICTURE_F] = N_("The graph of $f$ crosses the axis at a root of odd multiplicity, and "
                             "only touches it at one of even multiplicity."),
        [SQF_PICTURE_MF] = N_("Over each real root, the graph of $M_f$ is as high as that root’s "
                              "multiplicity. That is the whole idea of the method."),
    };
    return sqf_prose(_(captions[kind]));
}
