#include "tutor/explore/scene.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/guard.h"
#include "core/method/multiplicities.h"
#include "core/method/solve.h"
#include "document/decimal.h"
#include "notation/formula/write.h"
#include "tutor/explore/exact-roots.h"
#include "tutor/explore/remarks.h"
#include "tutor/explore/rounded.h"
#include "tutor/results/summary.h"

/* The values change at every frame, and have to be taken in at a glance. */
#define MAX_TERMS 8
#define MAX_DIGITS 18
/* Of the factorization and M_f as plain text, where a slider has come to a named number. */
#define MAX_EXACT_LENGTH 150

static void clear_scene(SqfScene *self)
{
    g_clear_pointer(&self->solution, sqf_solution_unref);
    g_clear_pointer(&self->assumptions, sqf_formula_unref);
    g_clear_pointer(&self->arrangement, sqf_arrangement_unref);
    for (SqfPictureKind kind = 0; kind < SQF_N_PICTURES; kind++) {
        g_clear_pointer(&self->pictures[kind], sqf_picture_unref);
        g_free(self->reasons[kind]);
    }
    g_clear_pointer(&self->f, sqf_curve_unref);
    g_clear_pointer(&self->mf, sqf_curve_unref);
    for (guint i = 0; i < SQF_N_SCENE_VALUES; i++)
        g_clear_pointer(&self->values[i], sqf_formula_unref);
    g_clear_pointer(&self->caption, sqf_formula_unref);
    g_clear_pointer(&self->exact_roots, g_ptr_array_unref);
}

SQF_DEFINE_SHARED(SqfScene, sqf_scene, clear_scene)

static SqfScene *scene_new(const SqfStyle *style, const SqfFormula *assumptions, double near)
{
    SqfScene *self = g_atomic_rc_box_new0(SqfScene);
    self->style = *style;
    self->style.max_terms = MAX_TERMS;
    self->style.max_digits = MAX_DIGITS;
    self->assumptions = assumptions != NULL ? sqf_formula_ref(assumptions) : NULL;
    self->near = near;
    return self;
}

SqfScene *sqf_scene_new_empty(const SqfFormula *assumptions, const char *reason)
{
    SqfScene *self = scene_new(&(SqfStyle){0}, assumptions, (double) NAN);
    self->reasons[SQF_PICTURE_PLANE] = g_strdup(reason);
    self->is_whole = true;
    return self;
}

static void add_picture(SqfScene *self, const SqfPictureSource *source, SqfPictureKind kind)
{
    g_autoptr(GError) error = NULL;
    self->pictures[kind] = sqf_picture_from(source, kind, &error);
    self->reasons[kind] = error != NULL ? g_strdup(error->message) : NULL;
}

/* NULL where the roots are too many, or too hard to find. The picture then says which. */
static SqfArrangement *try_to_arrange(const SqfSolution *solution, SqfEmbedding *embedding)
{
    const SqfComponents *factors = sqf_solution_components(solution, SQF_FACTORS);
    if (factors->n_roots == 0 || factors->n_roots > SQF_MAX_EXPLORED_ROOTS ||
        factors->total_degree > SQF_MAX_EXPLORED_DEGREE)
        return NULL;
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfArrangement) arrangement =
        sqf_arrangement_new(sqf_solution_unit(solution), factors, embedding);
    return sqf_guard_check(guard, NULL) ? g_steal_pointer(&arrangement) : NULL;
}

SqfScene *sqf_scene_new(const SqfSolution *solution, const SqfStyle *style,
                        const SqfFormula *assumptions, double near)
{
    SQF_USE_LETTERS(style->letters);
    SqfScene *self = scene_new(style, assumptions, near);
    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new_near(sqf_solution_field(solution), near);
    self->solution = sqf_solution_ref(solution);
    self->arrangement = try_to_arrange(solution, embedding);
    const SqfPictureSource source = {solution, style->variable, embedding,
                                     .roots = self->arrangement != NULL ? self->arrangement->roots
                                                                        : NULL};
    add_picture(self, &source, SQF_PICTURE_PLANE);
    self->is_whole = sqf_poly_degree(solution->input) == 0;
    return self;
}

const SqfRoots *sqf_scene_roots(const SqfScene *self)
{
    const SqfPicture *plane = self->pictures[SQF_PICTURE_PLANE];
    return plane != NULL ? plane->roots : NULL;
}

/* M_f - k without the roots of f. */
static SqfPoly *stray_part(const SqfPoly *mf, const SqfComponent *component)
{
    g_autoptr(SqfPoly) level =
        sqf_poly_from_int(sqf_poly_field(mf), (long) component->multiplicity);
    SqfPoly *rest = sqf_poly_subtract(mf, level);
    g_autoptr(SqfPoly) common = sqf_poly_ref(component->poly);
    while (sqf_poly_degree(common) > 0 && !sqf_halted()) {
        sqf_poly_replace(&rest, sqf_poly_divide_exactly(rest, common));
        sqf_poly_replace(&common, sqf_poly_gcd(rest, common));
    }
    return rest;
}

/* For the highest multiplicity that has such places, the one nearest to the middle of the roots. */
static SqfSpot find_stray(const SqfScene *self, const SqfRoots *roots, SqfEmbedding *embedding)
{
    double middle = 0;
    for (guint i = 0; i < roots->count; i++)
        middle += sqf_root_x(&roots->at[i]) / roots->count;
    const SqfComponents *factors = sqf_solution_components(self->solution, SQF_FACTORS);
    for (guint i = factors->count; factors->count > 1 && i-- > 0;) {
        g_autoptr(SqfPoly) part =
            stray_part(sqf_solution_poly(self->solution, SQF_MF), &factors->at[i]);
        g_autoptr(SqfRoots) places = sqf_roots_of(part, embedding);
        if (places->count > 0) {
            const SqfRoot *place = sqf_roots_nearest(places, middle, 0);
            return (SqfSpot){sqf_root_x(place), sqf_root_y(place), factors->at[i].multiplicity,
                             NULL};
        }
    }
    return (SqfSpot){0};
}

/* Where M_f is too hard to draw, its graph says so, and the plane goes without. */
static void add_shading(SqfScene *self, SqfPictureSource *source)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfCurve) mf =
        sqf_curve_of(sqf_solution_poly(self->solution, SQF_MF), source->embedding);
    const SqfSpot stray = find_stray(self, source->roots, source->embedding);
    if (!sqf_guard_check(guard, NULL))
        return;
    source->mf = self->mf = g_steal_pointer(&mf);
    source->stray = isfinite(stray.x) && isfinite(stray.y) ? stray : (SqfSpot){0};
}

/* The index of the field's named number, or its number of generators if it has none. */
static guint find_named_number(const SqfField *field)
{
    guint index = 0;
    while (index < sqf_field_n_generators(field) &&
           sqf_field_generator(field, index)->kind != SQF_GENERATOR_ALGEBRAIC)
        index++;
    return index;
}

static SqfFormula *typeset_relation(const SqfGenerator *named, SqfStyle style)
{
    g_strlcpy(style.variable, named->name, sizeof style.variable);
    return sqf_math("#1 = 0", sqf_typeset_poly(named->relation, &style));
}

static void explain_named_number(SqfScene *self, const SqfEmbedding *embedding)
{
    const SqfField *field = sqf_solution_field(self->solution);
    const guint index = find_named_number(field);
    if (index == sqf_field_n_generators(field))
        return;
    const SqfGenerator *named = sqf_field_generator(field, index);
    const SqfWide value = sqf_complex_round(sqf_embedding_generator(embedding, index));
    self->values[3] =
        sqf_prose("#1,\u2003$#2 \\approx #3$", typeset_relation(named, self->style),
                  sqf_formula_symbol(named->name), sqf_typeset_wide(value, SQF_SHOWN_DIGITS));
}

static void add_pictures(SqfScene *self, const SqfRoots *roots)
{
    g_autoptr(SqfEmbedding) embedding =
        sqf_embedding_new_near(sqf_solution_field(self->solution), self->near);
    SqfPictureSource source = {self->solution, self->style.variable, embedding, .roots = roots};
    self->f =
        sqf_curve_new(sqf_embedding_round(embedding, sqf_solution_unit(self->solution)), roots);
    explain_named_number(self, embedding);
    if (roots->count <= SQF_MAX_EXPLORED_ROOTS && sqf_solution_has(self->solution, SQF_SET(SQF_MF)))
        add_shading(self, &source);
    for (SqfPictureKind kind = 0; kind < SQF_N_PICTURES; kind++)
        add_picture(self, &source, kind);
    if (self->pictures[SQF_PICTURE_PLANE] != NULL)
        self->caption = sqf_remark_on_shading(self->pictures[SQF_PICTURE_PLANE]);
}

/* By Remark 2.3. Over a number field the matrix would take a third of a frame. */
static SqfComponents *charpoly_from_factors(const SqfSolution *solution)
{
    const SqfComponents *factors = sqf_solution_components(solution, SQF_FACTORS);
    SqfComponents *charpoly = sqf_components_new();
    for (guint i = 0; i < factors->count; i++)
        sqf_forecast_append(charpoly, sqf_solution_field(solution), factors->at[i].multiplicity,
                            factors->at[i].degree);
    return charpoly;
}

static void add_values(SqfScene *self)
{
    const SqfSolution *solution = self->solution;
    self->values[0] =
        sqf_math("f = #1",
                 sqf_typeset_product(sqf_solution_unit(solution),
                                     sqf_solution_components(solution, SQF_FACTORS), &self->style));
    if (!sqf_solution_has(solution, SQF_SET(SQF_MF)))
        return;
    self->values[1] = sqf_typeset_equation(solution, SQF_MF, &self->style);
    g_autoptr(SqfComponents) charpoly = charpoly_from_factors(solution);
    self->values[2] = sqf_math("\\Char = #1", sqf_typeset_product(NULL, charpoly, &self->style));
}

static void round_long_values(SqfScene *self)
{
    if (isnan(self->near) || self->values[1] == NULL)
        return;
    g_autofree char *factors = sqf_formula_to_plain(self->values[0]);
    g_autofree char *mf = sqf_formula_to_plain(self->values[1]);
    if (strlen(factors) + strlen(mf) <= MAX_EXACT_LENGTH)
        return;
    const SqfSolution *solution = self->solution;
    g_autoptr(SqfEmbedding) embedding =
        sqf_embedding_new_near(sqf_solution_field(solution), self->near);
    sqf_replace(&self->values[0],
                sqf_math("f \\approx #1",
                         sqf_typeset_rounded_product(sqf_solution_unit(solution),
                                                     sqf_solution_components(solution, SQF_FACTORS),
                                                     embedding, &self->style)),
                sqf_formula_unref);
    sqf_replace(
        &self->values[1],
        sqf_math("M_f \\approx #1", sqf_typeset_rounded_poly(sqf_solution_poly(solution, SQF_MF),
                                                             embedding, &self->style)),
        sqf_formula_unref);
}

/* `roots` may be NULL. */
static void make_whole(SqfScene *self, const SqfRoots *roots)
{
    SQF_USE_LETTERS(self->style.letters);
    self->is_whole = true;
    add_values(self);
    round_long_values(self);
    if (roots != NULL)
        add_pictures(self, roots);
    if (self->arrangement != NULL)
        self->exact_roots = sqf_typeset_exact_roots(self->arrangement, &self->style);
}

#define QUANTITIES (SQF_INPUT_QUANTITIES | SQF_SET(SQF_FACTORS) | SQF_SET(SQF_MF))

static SqfScene *fail(const SqfScene *self, GError *error)
{
    sqf_input_error_explain(&error);
    SqfScene *empty = sqf_scene_new_empty(self->assumptions, error->message);
    g_error_free(error);
    return empty;
}

SqfScene *sqf_scene_complete(const SqfScene *self)
{
    if (self->is_whole)
        return sqf_scene_ref(self);
    GError *error = NULL;
    SqfSolution *solution = sqf_solution_extend(self->solution, QUANTITIES, NULL, &error);
    if (solution == NULL)
        return fail(self, error);

    SqfScene *whole = scene_new(&self->style, self->assumptions, self->near);
    whole->solution = solution;
    whole->generic_degree = self->generic_degree;
    whole->arrangement = self->arrangement != NULL ? sqf_arrangement_ref(self->arrangement) : NULL;
    whole->reasons[SQF_PICTURE_PLANE] = g_strdup(self->reasons[SQF_PICTURE_PLANE]);
    make_whole(whole, sqf_scene_roots(self));
    return whole;
}

bool sqf_scene_is_editable(const SqfScene *self)
{
    return self->is_whole && sqf_scene_roots(self) != NULL && sqf_remark_why_fixed(self) == NULL;
}

/* As a product, which is short and shows what has not changed. */
char *sqf_scene_write(const SqfScene *self)
{
    const SqfArrangement *arrangement = self->arrangement;
    const SqfStyle style = sqf_style_whole(self->style.variable);
    g_autoptr(SqfFormula) product =
        sqf_typeset_product(arrangement->unit, arrangement->factors, &style);
    GString *text = g_string_new(NULL);
    sqf_plain_append(text, product);

    const SqfField *field = sqf_value_field(arrangement->unit);
    const guint index = find_named_number(field);
    if (index < sqf_field_n_generators(field)) {
        g_autoptr(SqfFormula) relation = typeset_relation(sqf_field_generator(field, index), style);
        sqf_plain_append(g_string_append(text, " where "), relation);
    }
    return g_string_free(text, FALSE);
}

static bool has_arrangement(const SqfScene *self, const SqfArrangement *arrangement)
{
    return self != NULL && self->arrangement != NULL &&
           sqf_arrangement_equal(self->arrangement, arrangement);
}

SqfScene *sqf_scene_edit(const SqfScene *self, const SqfEdit *edit, const SqfScene *previous)
{
    g_autoptr(SqfArrangement) arrangement = sqf_arrangement_edit(self->arrangement, edit);
    if (sqf_halted() || has_arrangement(self, arrangement))
        return sqf_scene_ref(self);
    if (has_arrangement(previous, arrangement))
        return sqf_scene_ref(previous);

    g_autoptr(SqfPoly) f = sqf_arrangement_expand(arrangement);
    GError *error = NULL;
    SqfSolution *solution = sqf_solve(f, QUANTITIES, NULL, &error);
    if (solution == NULL)
        return fail(self, error);
    SqfScene *edited = scene_new(&self->style, NULL, self->near);
    edited->solution = solution;
    edited->arrangement = sqf_arrangement_ref(arrangement);
    make_whole(edited, arrangement->roots);
    return edited;
}
