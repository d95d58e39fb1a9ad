#include "tutor/explore/remarks.h"

#include "document/decimal.h"
#include "notation/formula/write.h"
#include "tutor/results/letters.h"

#include <glib/gi18n-lib.h>

#define N_DIGITS 3
#define MAX_LISTED 5 /* multiplicities */

static SqfFormula *typeset_multiplicity(guint k)
{
    return sqf_formula_tag(k, sqf_formula_count(k));
}

static SqfFormula *name_levels(const GArray *levels)
{
    const guint last = g_array_index(levels, guint, levels->len - 1);
    if (levels->len == 1)
        return sqf_prose(
            _("All the roots have the same multiplicity, so $M_f$ is $#1$ everywhere."),
            typeset_multiplicity(last));
    if (levels->len > MAX_LISTED)
        return sqf_prose(_("Shaded: $M_f$ near a multiplicity."));
    SqfFormula *list = sqf_formula_paragraph();
    for (guint i = 0; i + 1 < levels->len; i++)
        sqf_formula_append(list, sqf_prose(i > 0 ? ", $#1$" : "$#1$",
                                           typeset_multiplicity(g_array_index(levels, guint, i))));
    return sqf_prose(_("Shaded: $M_f$ near #1 or $#2$."), list, typeset_multiplicity(last));
}

/* With the digits to tell it from the nearest root. */
static SqfFormula *typeset_stray(const SqfPicture *plane)
{
    const SqfSpot *stray = &plane->stray;
    const double gap =
        sqf_root_distance(sqf_roots_nearest(plane->roots, stray->x, stray->y), stray->x, stray->y);
    const double digits = N_DIGITS + floor(log10(fmax(hypot(stray->x, stray->y) / gap, 1)));
    return sqf_typeset_wide(sqf_wide(stray->x, stray->y, 0), (guint) fmin(digits, DBL_DIG));
}

SqfFormula *sqf_remark_on_shading(const SqfPicture *plane)
{
    if (plane->shading == NULL)
        return sqf_prose(
            plane->roots->count > SQF_MAX_EXPLORED_ROOTS
                ? _("The plane is not shaded, because there are over #1 distinct roots.")
                : _("The plane is not shaded, because $M_f$ is too large."),
            sqf_formula_count(SQF_MAX_EXPLORED_ROOTS));
    const guint level = plane->stray.multiplicity;
    return sqf_join_sentences(
        name_levels(plane->multiplicities),
        level > 0
            ? sqf_prose(_("It is also $#1$ near $#2$, which is no root: hence the gcd with $f_0$."),
                        typeset_multiplicity(level), typeset_stray(plane))
            : NULL);
}

SqfFormula *sqf_remark_on_scene(const SqfScene *scene)
{
    if (scene == NULL)
        return sqf_prose(_("Finding the roots…"));
    const char *reason = scene->reasons[SQF_PICTURE_PLANE];
    if (scene->assumptions == NULL)
        return reason != NULL ? sqf_plain_prose(reason) : NULL;
    SqfFormula *values = sqf_formula_ref(scene->assumptions);
    /* Translators: #1 is a list of values, as in "a = 1, b = 2". */
    return reason != NULL ? sqf_prose(_("At #1: #2"), values, sqf_formula_text(reason))
                          : sqf_prose(_("At #1, as set in Explore."), values);
}

const char *sqf_remark_why_fixed(const SqfScene *scene)
{
    const SqfArrangement *arrangement = scene->arrangement;
    if (arrangement == NULL || arrangement->factors->n_roots > SQF_MAX_EXPLORED_ROOTS ||
        arrangement->factors->total_degree > SQF_MAX_EXPLORED_DEGREE)
        return _("The roots cannot be moved by hand, because there are too many of them.");
    if (scene->assumptions != NULL && scene->solution->numerator != NULL)
        return _("The sliders move the poles along the dotted paths.");
    if (scene->assumptions != NULL)
        return _("The sliders move the roots along the dotted paths. To move them by hand, work "
                 "this case.");
    if (scene->solution->numerator != NULL)
        return _("The roots cannot be moved, because they are the poles of a fraction.");
    if (!sqf_arrangement_is_editable(arrangement))
        return _("The roots cannot be moved, because the coefficients are not real and their field "
                 "has no i to name other places with.");
    return NULL;
}

static const SqfFormula *exact_root(const SqfScene *scene, const SqfRoot *root)
{
    const GPtrArray *names = scene->exact_roots;
    return names != NULL ? names->pdata[root - scene->arrangement->roots->at] : NULL;
}

static SqfFormula *typeset_root(const SqfScene *scene, const SqfRoot *root)
{
    if (exact_root(scene, root) != NULL)
        return sqf_formula_ref(exact_root(scene, root));
    return sqf_typeset_wide(sqf_complex_round(&root->value), sqf_root_n_digits(root, N_DIGITS + 1));
}

static SqfFormula *introduce_root(const SqfScene *scene, const SqfRoot *root)
{
    return sqf_prose(exact_root(scene, root) != NULL
                         ? _("The root $#1$ has multiplicity $#2$.")
                         : _("The root near $#1$ has multiplicity $#2$."),
                     typeset_root(scene, root), typeset_multiplicity(root->multiplicity));
}

/* NULL if there is nothing to add. */
static SqfFormula *foretell(const SqfScene *scene, const SqfRoot *root)
{
    const SqfArrangement *arrangement = scene->arrangement;
    if (sqf_arrangement_is_tied(arrangement, root))
        return sqf_prose(
            _("It cannot move alone and stay exact: moving it rounds the other roots "
              "of $#1$ to the grid. They share any change of its multiplicity."),
            sqf_typeset_poly(sqf_arrangement_factor(arrangement, root)->poly, &scene->style));
    if (!arrangement->is_real)
        return NULL;
    if (!root->is_real)
        return sqf_prose(_("Its conjugate moves with it."));
    return sqf_prose(root->multiplicity % 2 == 0
                         ? _("Off the axis it splits into a conjugate pair.")
                         : _("Off the axis it gains a conjugate."));
}

SqfFormula *sqf_remark_on_root(const SqfScene *scene, const SqfRoot *root)
{
    SQF_USE_LETTERS(scene->style.letters);
    const char *why_fixed = sqf_remark_why_fixed(scene);
    const guint degree = sqf_poly_degree(scene->solution->input);
    if (root != NULL)
        return sqf_join_sentences(introduce_root(scene, root),
                                  why_fixed == NULL            ? foretell(scene, root)
                                  : scene->assumptions == NULL ? sqf_plain_prose(why_fixed)
                                                               : NULL);
    if (degree < scene->generic_degree)
        return sqf_prose(_("Here the degree of $f$ has dropped from #1 to #2."),
                         sqf_formula_count(scene->generic_degree), sqf_formula_count(degree));
    return why_fixed != NULL ? sqf_plain_prose(why_fixed)
                             : sqf_prose(_("Drag a root, or drop it on another. By keyboard, "
                                           "Space picks a root and the arrows move it."));
}

SqfFormula *sqf_remark_for_image(const SqfScene *scene)
{
    SqfFormula *values = scene->assumptions != NULL
                             ? sqf_prose("#1,\u2003#2.", sqf_formula_ref(scene->assumptions),
                                         sqf_formula_ref(scene->values[0]))
                             : sqf_prose("#1.", sqf_formula_ref(scene->values[0]));
    return sqf_join_sentences(values, sqf_formula_ref(scene->caption));
}

static SqfFormula *state(const char *name, bool is_exact, SqfFormula *value)
{
    return sqf_math(is_exact ? "#1 = #2" : "#1 \\approx #2", sqf_math(name), value);
}

static SqfFormula *list_values(SqfFormula *z, SqfFormula *f, SqfFormula *mf)
{
    return mf != NULL ? sqf_prose("#1,\u2003#2,\u2003#3", z, f, mf)
                      : sqf_prose("#1,\u2003#2", z, f);
}

SqfFormula *sqf_remark_at_root(const SqfScene *scene, const SqfRoot *root)
{
    SQF_USE_LETTERS(scene->style.letters);
    return list_values(state("z", exact_root(scene, root) != NULL, typeset_root(scene, root)),
                       state("f(z)", true, sqf_formula_count(0)),
                       state("M_f(z)", true, typeset_multiplicity(root->multiplicity)));
}

static SqfFormula *estimate(const char *name, const SqfCurve *curve, double x, double y)
{
    return curve != NULL ? state(name, false, sqf_typeset_wide(sqf_curve_at(curve, x, y), N_DIGITS))
                         : NULL;
}

SqfFormula *sqf_remark_at_point(const SqfScene *scene, double x, double y, SqfSnap snap)
{
    SQF_USE_LETTERS(scene->style.letters);
    const double step = pow(10, (double) snap.exponent - (snap.tenths < 50));
    x = round(x / step) * step;
    y = round(y / step) * step;
    return list_values(state("z", true, sqf_typeset_wide(sqf_wide(x, y, 0), DBL_DIG - 1)),
                       estimate("f(z)", scene->f, x, y), estimate("M_f(z)", scene->mf, x, y));
}

static void say(GString *speech, const SqfFormula *formula)
{
    g_autofree char *words = sqf_formula_to_speech(formula);
    g_string_append_printf(speech, "%s%s%s", speech->len > 0 ? " " : "", words,
                           formula->kind == SQF_FORMULA_PARAGRAPH ? "" : ".");
}

char *sqf_remark_aloud(const SqfScene *scene, const SqfRoot *root)
{
    const SqfPicture *plane = scene->pictures[SQF_PICTURE_PLANE];
    GString *speech = g_string_new(NULL);
    g_autoptr(SqfFormula) remark = root != NULL ? sqf_remark_on_root(scene, root) : NULL;
    if (scene->assumptions != NULL) {
        say(speech, scene->assumptions);
        g_string_append_c(speech, '.');
    }
    if (remark != NULL)
        say(speech, remark);
    else
        g_string_append_printf(speech, "%s%s", speech->len > 0 ? " " : "",
                               plane != NULL ? plane->description
                                             : scene->reasons[SQF_PICTURE_PLANE]);
    for (guint i = 0; i < SQF_N_SCENE_VALUES; i++)
        if (scene->values[i] != NULL)
            say(speech, scene->values[i]);
    return g_string_free(speech, FALSE);
}
