#include "tutor/check/cases.h"

#include "core/algebra/tower/functions.h"
#include "core/algebra/tower/subfield.h"
#include "core/guard.h"
#include "notation/formula/write.h"
#include "notation/read/values.h"
#include "tutor/check/feedback.h"
#include "tutor/results/conditions.h"

#include <glib/gi18n-lib.h>

#define MAX_VALUES 200

typedef struct {
    const SqfAttempt *attempt;
    const SqfField *field;
    const GPtrArray *cases;
    guint *n_roots;      /* for each case, how many of its roots the list has */
    GPtrArray *radicals; /* the texts of the values so far that lie outside the field */
    SqfFormula *echo;
    SqfFormula *stray; /* the first item that is not special, or NULL */
    bool stray_has_decimals;
    SqfFormula *fault; /* why the list cannot be read, or NULL */
} Tally;

static void clear_tally(Tally *self)
{
    g_free(self->n_roots);
    g_ptr_array_unref(self->radicals);
    g_clear_pointer(&self->echo, sqf_formula_unref);
    g_clear_pointer(&self->stray, sqf_formula_unref);
    g_clear_pointer(&self->fault, sqf_formula_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Tally, clear_tally)

/* Consumes the item. */
static void note_item(Tally *self, SqfFormula *item, bool is_special)
{
    if (!is_special && self->stray == NULL)
        self->stray = sqf_formula_ref(item);
    sqf_formula_append(self->echo, sqf_prose(self->echo->n_children == 0 ? "#1" : ", #1", item));
}

static void count_polynomial(Tally *self, const SqfValue *value)
{
    g_autoptr(GPtrArray) zeros = sqf_zeros_of_numerator(value, G_MAXUINT);
    if (zeros->len == 0)
        self->fault =
            sqf_prose(_("Each item must give a parameter a value, or be an equation in it."));
    for (guint i = 0; i < zeros->len && !sqf_halted(); i++) {
        bool is_special = false;
        for (guint j = 0; j < self->cases->len; j++) {
            if (sqf_case_is_zero_of(self->cases->pdata[j], zeros->pdata[i])) {
                self->n_roots[j] = G_MAXUINT / 2;
                is_special = true;
            }
        }
        g_autoptr(GPtrArray) one = g_ptr_array_new();
        g_ptr_array_add(one, zeros->pdata[i]);
        note_item(self, sqf_typeset_conditions(one, SQF_OP_EQUALS, &self->attempt->style),
                  is_special);
    }
}

/* Consumes the text. The reader takes it to a field that is wide enough. */
static bool comes_to_zero(const Tally *self, char *text)
{
    g_autoptr(SqfPoly) poly = sqf_read_answer(self->attempt->problem, text, NULL, NULL);
    g_free(text);
    return poly != NULL && sqf_poly_is_zero(poly);
}

static bool is_root(const Tally *self, const SqfCase *candidate, guint parameter, const char *value)
{
    const SqfStyle style = sqf_style_whole(sqf_letter_name(self->attempt->problem->spare).text);
    g_autoptr(SqfPoly) poly = sqf_value_to_poly(candidate->zero->polynomial, parameter);
    g_autoptr(SqfFormula) formula = sqf_typeset_poly(poly, &style);
    g_autofree char *plain = sqf_formula_to_plain(formula);
    return comes_to_zero(self, g_strdup_printf("%s where %s = %s", plain, style.variable, value));
}

/* A value that the problem's field lacks only for its square roots, or NULL. */
static SqfValue *read_radical(const Tally *self, const char *value)
{
    g_autofree char *text = g_strdup_printf("x + (%s)", value);
    g_autoptr(SqfReading) reading = sqf_read(text, NULL, NULL);
    const SqfField *field = reading != NULL ? sqf_poly_field(reading->poly) : NULL;
    for (guint i = 0, index; field != NULL && i < sqf_field_n_generators(field); i++) {
        const SqfGenerator *generator = sqf_field_generator(field, i);
        if (sqf_generator_is_free(generator) &&
            !sqf_field_find_letter(self->field, sqf_letter_from_name(generator->name), &index))
            return NULL;
    }
    return field != NULL ? sqf_value_ref(sqf_poly_coefficient(reading->poly, 0)) : NULL;
}

static void count_radical(Tally *self, guint parameter, const char *value, const SqfValue *read)
{
    for (guint i = 0; i < self->radicals->len; i++)
        if (comes_to_zero(self, g_strdup_printf("(%s) - (%s)", value,
                                                (const char *) self->radicals->pdata[i])))
            return;
    g_ptr_array_add(self->radicals, g_strdup(value));

    bool is_special = false;
    for (guint i = 0; i < self->cases->len && !is_special; i++) {
        is_special = is_root(self, self->cases->pdata[i], parameter, value);
        self->n_roots[i] += is_special;
    }
    note_item(self,
              sqf_math("#1 = #2", sqf_typeset_parameter(self->field, parameter),
                       sqf_typeset_value(read, &self->attempt->style)),
              is_special);
}

/* The parameter that an item gives a value: the one on its left, or else the only one. */
static bool find_parameter(const Tally *self, const SqfListedValue *item, guint *index)
{
    for (*index = 0; *index < sqf_field_n_generators(self->field); (*index)++) {
        const SqfGenerator *generator = sqf_field_generator(self->field, *index);
        if (sqf_generator_is_free(generator) &&
            (item->left != NULL ? g_str_equal(item->left, generator->name)
                                : sqf_field_n_free_parameters(self->field) == 1))
            return true;
    }
    return false;
}

static SqfValue *read_side(const Tally *self, const char *text, GError **error)
{
    g_autoptr(SqfPoly) poly = sqf_read_answer(self->attempt->problem, text, NULL, error);
    if (poly == NULL || sqf_poly_degree(poly) == 0)
        return poly != NULL ? sqf_value_ref(sqf_poly_coefficient(poly, 0)) : NULL;
    g_set_error(error, SQF_INPUT_ERROR, SQF_INPUT_ERROR_SYNTAX,
                _("These are values of a parameter, so %s has no place in them."),
                self->attempt->problem->variable);
    return NULL;
}

/* A bare item is a value if it can be, and otherwise a polynomial that is to vanish. */
static SqfValue *read_left(const Tally *self, const SqfListedValue *item, const SqfValue *right,
                           GError **error)
{
    if (item->left != NULL)
        return read_side(self, item->left, error);
    guint parameter;
    g_autoptr(GPtrArray) zeros = sqf_zeros_of_numerator(right, 0);
    return zeros->len == 0 && find_parameter(self, item, &parameter)
               ? sqf_field_generator_value(self->field, parameter)
               : sqf_value_from_int(self->field, 0);
}

static void count_item(Tally *self, const SqfListedValue *item)
{
    if (strchr(item->right, '=') != NULL) {
        self->fault = sqf_prose(_("Put a comma between one value and the next."));
        return;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfValue) right = read_side(self, item->right, &error);
    guint parameter;
    g_autoptr(SqfValue) radical = g_error_matches(error, SQF_INPUT_ERROR, SQF_INPUT_ERROR_FOREIGN)
                                      ? read_radical(self, item->right)
                                      : NULL;
    if (radical != NULL && self->attempt->problem->spare != 0 &&
        find_parameter(self, item, &parameter)) {
        count_radical(self, parameter, item->right, radical);
        return;
    }
    g_autoptr(SqfValue) left = right != NULL ? read_left(self, item, right, &error) : NULL;
    g_autoptr(SqfValue) difference = left != NULL ? sqf_value_subtract(left, right) : NULL;
    if (difference != NULL)
        count_polynomial(self, difference);
    else
        self->fault = sqf_explain_error(error);
}

/* The roots that a student who works with real numbers would look for. */
static guint count_real_roots(const SqfCase *self)
{
    const SqfField *field = sqf_value_field(self->zero->polynomial);
    if (self->decimals == NULL || sqf_field_has_generator(field, SQF_GENERATOR_IMAGINARY) ||
        sqf_field_has_generator(field, SQF_GENERATOR_ALGEBRAIC))
        return sqf_poly_degree(self->zero->equation);
    guint count = 0;
    for (guint i = 0; i < self->decimals->len; i++)
        count += g_str_equal(g_array_index(self->decimals, SqfDecimal, i).im, "0");
    return count;
}

/* Where f is not defined, a value may be listed or not. */
static void mark_what_is_missing(const Tally *self, SqfMark *mark)
{
    mark->verdict = SQF_VERDICT_CORRECT;
    for (guint i = 0; i < self->cases->len; i++) {
        const SqfCase *found = self->cases->pdata[i];
        const SqfInstance *instance = sqf_case_instance(found);
        if (self->n_roots[i] >= sqf_poly_degree(found->zero->equation) ||
            (instance != NULL && instance->outcome == SQF_OUTCOME_UNDEFINED))
            continue;
        g_clear_pointer(&mark->message, sqf_formula_unref);
        if (self->n_roots[i] == 0 && count_real_roots(found) == 0) {
            mark->message = sqf_prose(
                _("That is the whole list of real values. There are complex ones as well."));
            continue;
        }
        const bool degree_drops =
            instance != NULL && instance->poly != NULL &&
            sqf_poly_degree(instance->poly) < sqf_poly_degree(self->attempt->problem->poly);
        sqf_mark_wrong(
            mark, SQF_DIAGNOSIS_INCOMPLETE,
            sqf_prose(
                degree_drops
                    ? _("The list is not complete. Where does the leading coefficient vanish?")
                    : _("The list is not complete. Where else can two roots meet?")));
        return;
    }
}

static bool are_all_known(const GPtrArray *cases)
{
    for (guint i = 0; i < cases->len; i++) {
        const SqfInstance *instance = sqf_case_instance(cases->pdata[i]);
        if (instance != NULL && instance->outcome == SQF_OUTCOME_UNKNOWN)
            return false;
    }
    return true;
}

static void mark_stray(const Tally *self, SqfMark *mark)
{
    const bool has_decimals = self->stray_has_decimals;
    sqf_mark_wrong(
        mark, has_decimals ? SQF_DIAGNOSIS_ROUNDED : SQF_DIAGNOSIS_OTHER,
        sqf_prose(has_decimals ? _("Nothing changes at exactly #1. Give an irrational value in "
                                   "square roots, or by its equation.")
                               : _("At #1 the degree and the multiplicities are the generic ones."),
                  sqf_formula_ref(self->stray)));
}

void sqf_judge_cases(SqfAttempt *attempt, SqfMark *mark, const char *text)
{
    const SqfSolution *truth = sqf_attempt_solve(attempt, SQF_SET(SQF_CASES), false);
    if (truth == NULL)
        return;
    const GPtrArray *cases = sqf_solution_get(truth, SQF_CASES)->cases->list;
    g_auto(Tally) tally = {attempt,
                           sqf_solution_field(truth),
                           cases,
                           g_new0(guint, cases->len),
                           g_ptr_array_new_with_free_func(g_free),
                           .echo = sqf_formula_paragraph()};
    g_autoptr(GArray) items = sqf_split_values(attempt->problem, text);
    if (items->len > MAX_VALUES)
        tally.fault =
            sqf_prose(_("A list may have up to #1 items."), sqf_formula_count(MAX_VALUES));
    else if (items->len > 0 && sqf_field_n_free_parameters(tally.field) == 0)
        tally.fault = sqf_prose(_("There is no parameter, and so no special value."));
    for (guint i = 0; i < items->len && tally.fault == NULL && !sqf_halted(); i++) {
        const SqfListedValue *item = &g_array_index(items, SqfListedValue, i);
        if (tally.stray == NULL)
            tally.stray_has_decimals = sqf_decimal_places(item->right) > 0;
        count_item(&tally, item);
    }

    if (tally.fault != NULL) {
        mark->verdict = SQF_VERDICT_UNREADABLE;
        mark->message = g_steal_pointer(&tally.fault);
        return;
    }
    mark->echo = items->len > 0 ? g_steal_pointer(&tally.echo) : NULL;
    if (!are_all_known(cases)) {
        mark->verdict = SQF_VERDICT_UNCHECKED;
        mark->message = sqf_prose(_("Not every case was worked out, so there is no telling."));
    } else if (tally.stray != NULL) {
        mark_stray(&tally, mark);
    } else {
        mark_what_is_missing(&tally, mark);
    }
}
