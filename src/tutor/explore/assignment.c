#include "tutor/explore/assignment.h"

#include "core/algebra/tower/functions.h"
#include "core/method/solve.h"
#include "document/decimal.h"
#include "notation/formula/write.h"
#include "notation/read/problem.h"

#include <glib/gi18n-lib.h>

#define N_DEFAULTS_TRIED 6

static void clear_assignment(SqfAssignment *self)
{
    g_free(self->letter);
    g_free(self->item);
    g_free(self->text);
    sqf_formula_unref(self->formula);
}

SQF_DEFINE_SHARED(SqfAssignment, sqf_assignment, clear_assignment)

static double position_of(const SqfValue *value, double near)
{
    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new_near(sqf_value_field(value), near);
    const SqfWide rounded = sqf_embedding_round(embedding, value);
    return rounded.im == 0 ? sqf_wide_to_double(rounded) : (double) NAN;
}

SqfAssignment *sqf_assignment_new(const char *letter, const SqfValue *value, double near)
{
    const SqfStyle whole = sqf_style_whole(letter);
    const SqfStyle brief = sqf_style_abridged(letter);
    g_autoptr(SqfFormula) formula = sqf_typeset_value(value, &whole);
    SqfAssignment *self = g_atomic_rc_box_new0(SqfAssignment);
    self->letter = g_strdup(letter);
    self->text = sqf_formula_to_plain(formula);
    self->item = g_strdup_printf("%s = %s", letter, self->text);
    self->formula =
        sqf_math("#1 = #2", sqf_formula_symbol(letter), sqf_typeset_value(value, &brief));
    self->position = position_of(value, near);
    return self;
}

SqfAssignment *sqf_assignment_new_implicit(const char *letter, char *equation, const SqfRoot *root)
{
    g_autofree char *rounded = sqf_root_to_text(root);
    SqfAssignment *self = g_atomic_rc_box_new0(SqfAssignment);
    self->letter = g_strdup(letter);
    self->item = equation;
    self->text = g_strconcat("≈ ", rounded, NULL);
    self->formula =
        sqf_math("#1 \\approx #2", sqf_formula_symbol(letter),
                 sqf_typeset_wide(sqf_complex_round(&root->value), sqf_root_n_digits(root, 4)));
    self->position = sqf_root_x(root);
    self->is_implicit = true;
    return self;
}

/* As the root of a polynomial, the number gets whatever field it needs. */
SqfAssignment *sqf_assignment_read(const char *letter, const char *text, GCancellable *cancellable,
                                   GError **error)
{
    g_autofree char *problem = g_strdup_printf("x - a where a = %s", text);
    g_autoptr(SqfReading) reading = sqf_read(problem, cancellable, NULL);
    const SqfPoly *poly = reading != NULL ? reading->poly : NULL;
    if (poly == NULL || sqf_poly_degree(poly) != 1 || !sqf_value_is_one(sqf_poly_leading(poly)) ||
        !sqf_field_is_numeric(sqf_poly_field(poly)) ||
        sqf_field_has_generator(sqf_poly_field(poly), SQF_GENERATOR_ALGEBRAIC)) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA,
                            _("Give a number, such as -3/2, 0.25, sqrt(2) or 1 + i."));
        return NULL;
    }
    g_autoptr(SqfValue) value = sqf_value_negate(sqf_poly_coefficient(poly, 0));
    return sqf_assignment_new(letter, value, (double) NAN);
}

bool sqf_assignment_equal(const SqfAssignment *a, const SqfAssignment *b)
{
    return g_str_equal(a->item, b->item) && g_str_equal(a->text, b->text);
}

static const SqfAssignment *find_letter(const GPtrArray *self, const char *letter)
{
    for (guint i = 0; self != NULL && i < self->len; i++)
        if (g_str_equal(((const SqfAssignment *) self->pdata[i])->letter, letter))
            return self->pdata[i];
    return NULL;
}

/* They lie ever further apart, since a polynomial is often special where two are equal or where
 * they are evenly spaced. */
static GPtrArray *count_from(const SqfField *field, long first, const GPtrArray *earlier)
{
    GPtrArray *self = sqf_assignments_new();
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        const SqfGenerator *generator = sqf_field_generator(field, i);
        if (!sqf_generator_is_free(generator))
            continue;
        const long offset = self->len;
        g_autoptr(SqfValue) value =
            sqf_value_from_int(sqf_field_rationals(), first + offset * (offset + 1) / 2);
        const SqfAssignment *kept = find_letter(earlier, generator->name);
        g_ptr_array_add(self, kept != NULL
                                  ? sqf_assignment_ref(kept)
                                  : sqf_assignment_new(generator->name, value, (double) NAN));
    }
    return self;
}

static bool is_generic(const GPtrArray *self, const SqfOverview *overview)
{
    g_autoptr(SqfSolution) solution = sqf_assignments_solve(self, overview, NULL, NULL);
    if (solution == NULL)
        return false;
    const SqfComponents *here = sqf_solution_components(solution, SQF_FACTORS);
    const SqfComponents *generic = sqf_solution_components(overview->solution, SQF_FACTORS);
    return here->n_roots == generic->n_roots && here->total_degree == generic->total_degree;
}

GPtrArray *sqf_assignments_default(const SqfOverview *overview, const GPtrArray *earlier)
{
    for (long first = 1;; first++) {
        g_autoptr(GPtrArray) self =
            count_from(sqf_solution_field(overview->solution), first, earlier);
        if (self->len == 0 || first == N_DEFAULTS_TRIED || is_generic(self, overview))
            return g_steal_pointer(&self);
    }
}

GPtrArray *sqf_assignments_with(const GPtrArray *self, guint index, const SqfAssignment *assignment)
{
    GPtrArray *copy = sqf_assignments_new();
    for (guint i = 0; i < self->len; i++)
        g_ptr_array_add(copy, sqf_assignment_ref(i == index ? assignment : self->pdata[i]));
    return copy;
}

char *sqf_assignments_clause(const GPtrArray *self, const SqfAssignment *left_free)
{
    GString *clause = g_string_new(NULL);
    for (guint i = 0; i < self->len; i++) {
        const SqfAssignment *assignment = self->pdata[i];
        if (assignment != left_free)
            g_string_append_printf(clause, "%s%s", clause->len > 0 ? ", " : "", assignment->item);
    }
    return g_string_free(clause, FALSE);
}

double sqf_assignments_near(const GPtrArray *self)
{
    for (guint i = 0; i < self->len; i++)
        if (((const SqfAssignment *) self->pdata[i])->is_implicit)
            return ((const SqfAssignment *) self->pdata[i])->position;
    return (double) NAN;
}

SqfSolution *sqf_assignments_solve(const GPtrArray *self, const SqfOverview *overview,
                                   const SqfAssignment *left_free, GError **error)
{
    g_autofree char *clause = sqf_assignments_clause(self, left_free);
    if (*clause == '\0')
        return sqf_solution_ref(overview->solution);
    const SqfReadMode mode =
        overview->reading->numerator != NULL ? SQF_READ_FRACTION : SQF_READ_EITHER;
    g_autofree char *text = sqf_text_add_item(overview->reading->text, clause);
    g_autoptr(SqfReading) reading = sqf_read_literally(mode, text, SQF_EFFORT_FULL, error);
    if (reading == NULL)
        return NULL;
    g_autoptr(SqfSolution) unsolved = sqf_solution_of(reading);
    return sqf_solution_extend(unsolved, SQF_INPUT_QUANTITIES | SQF_SET(SQF_FACTORS), NULL, error);
}

SqfScene *sqf_assignments_scene(const GPtrArray *self, const SqfOverview *overview)
{
    if (self->len == 0)
        return sqf_scene_new(overview->solution, &overview->style, NULL, (double) NAN);

    g_autoptr(SqfFormula) assumptions = sqf_formula_paragraph();
    for (guint i = 0; i < self->len; i++)
        sqf_formula_append(
            assumptions,
            sqf_prose(i > 0 ? ", #1" : "#1",
                      sqf_formula_ref(((const SqfAssignment *) self->pdata[i])->formula)));
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfSolution) solution = sqf_assignments_solve(self, overview, NULL, &error);
    if (solution != NULL) {
        SqfScene *scene =
            sqf_scene_new(solution, &overview->style, assumptions, sqf_assignments_near(self));
        scene->generic_degree = sqf_poly_degree(overview->solution->input);
        return scene;
    }
    if (g_error_matches(error, SQF_INPUT_ERROR, SQF_INPUT_ERROR_CONSTANT))
        return sqf_scene_new_empty(assumptions,
                                   _("There is no picture, because what is left is a constant."));
    if (g_error_matches(error, SQF_INPUT_ERROR, SQF_INPUT_ERROR_FIELD) &&
        !isnan(sqf_assignments_near(self)))
        return sqf_scene_new_empty(
            assumptions,
            _("There is no picture, because no where clause can name this value exactly."));
    sqf_input_error_explain(&error);
    return sqf_scene_new_empty(assumptions, error->message);
}
