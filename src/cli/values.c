#include "cli/values.h"

#include "core/algebra/matrix-rows.h"
#include "core/method/multiplicities.h"
#include "tutor/results/cases.h"
#include "tutor/results/conditions.h"
#include "tutor/results/log-terms.h"
#include "tutor/results/summary.h"

void sqf_json_begin_result(SqfJson *json, const char *input, guint line)
{
    sqf_json_begin(json, NULL, "{");
    sqf_json_number(json, "version", SQF_JSON_VERSION);
    if (line > 0)
        sqf_json_number(json, "line", line);
    sqf_json_string(json, "input", input);
}

static void write_matrix(SqfJson *json, const char *key, const SqfMatrix *matrix)
{
    g_auto(SqfMatrixRows) rows = {.matrix = matrix};
    sqf_json_begin(json, key, "[");
    for (const SqfPoly *row; (row = sqf_matrix_rows_next(&rows)) != NULL;) {
        g_autoptr(SqfFormula) entries = sqf_typeset_entries(row, sqf_matrix_n_columns(matrix));
        sqf_json_begin(json, NULL, "[");
        for (guint j = 0; j < entries->n_children; j++)
            sqf_json_formula(json, NULL, sqf_formula_ref(entries->children[j]));
        sqf_json_end(json, "]");
    }
    sqf_json_end(json, "]");
}

static void write_components(SqfJson *json, SqfQuantity quantity, const SqfComponents *components,
                             const SqfStyle *style)
{
    sqf_json_begin(json, sqf_quantity_info(quantity)->key, "[");
    for (guint i = 0; i < components->count; i++) {
        const SqfComponent *component = &components->at[i];
        sqf_json_begin(json, NULL, "{");
        sqf_json_number(json, "k", component->multiplicity);
        if (quantity == SQF_DEGREES)
            sqf_json_number(json, "degree", component->degree);
        else
            sqf_json_formula(json, quantity == SQF_FACTORS ? "P" : "p",
                             sqf_typeset_poly(component->poly, style));
        if (component->unproved)
            sqf_json_literal(json, "unproved", "true");
        sqf_json_end(json, "}");
    }
    sqf_json_end(json, "]");
}

static void write_factor_roots(SqfJson *json, const SqfFactorRoots *roots, const SqfStyle *style)
{
    const bool exact = roots->exact != NULL && roots->factor->degree <= 2;
    for (guint i = 0; i < roots->factor->degree; i++) {
        sqf_json_begin(json, NULL, "{");
        sqf_json_number(json, "k", roots->factor->multiplicity);
        if (roots->decimals != NULL) {
            sqf_json_string(json, "re", g_array_index(roots->decimals, SqfDecimal, i).re);
            sqf_json_string(json, "im", g_array_index(roots->decimals, SqfDecimal, i).im);
        }
        if (exact)
            sqf_json_formula(json, "exact", sqf_typeset_value(roots->exact->pdata[i], style));
        sqf_json_end(json, "}");
    }
}

static void write_roots(SqfJson *json, const char *key, const SqfRootList *list,
                        const SqfStyle *style)
{
    sqf_json_begin(json, key, "[");
    for (guint i = 0; i < list->factors->count; i++)
        write_factor_roots(json, &list->at[i], style);
    sqf_json_end(json, "]");
}

static void write_outcome(SqfJson *json, const SqfCase *self, const SqfInstance *instance,
                          const SqfStyle *style)
{
    if (instance->outcome == SQF_OUTCOME_FACTORED) {
        sqf_json_formula(json, "unit", sqf_typeset_value(sqf_poly_leading(instance->poly), style));
        write_components(json, SQF_FACTORS, instance->factors, style);
        return;
    }
    static const char *const codes[] = {[SQF_OUTCOME_CONSTANT] = "constant",
                                        [SQF_OUTCOME_UNDEFINED] = "undefined",
                                        [SQF_OUTCOME_UNKNOWN] = "unknown"};
    sqf_json_begin(json, "error", "{");
    sqf_json_string(json, "code", codes[instance->outcome]);
    sqf_json_formula(json, "message", sqf_explain_instance(self, instance, style));
    sqf_json_end(json, "}");
}

static void write_instance(SqfJson *json, const SqfCase *self, const SqfInstance *instance,
                           const SqfStyle *style)
{
    sqf_json_begin(json, NULL, "{");
    sqf_json_formula(json, "where", sqf_typeset_where(self, instance, style));
    write_outcome(json, self, instance, style);
    sqf_json_end(json, "}");
}

/* With one parameter, the roots of an equation share an entry. */
static void write_cases(SqfJson *json, const char *key, const SqfCases *cases,
                        const SqfStyle *style)
{
    sqf_json_begin(json, key, "[");
    for (guint i = 0; i < cases->list->len; i++) {
        const SqfCase *self = cases->list->pdata[i];
        if (self->any_root != NULL)
            write_instance(json, self, self->any_root, style);
        for (guint j = 0; self->any_root == NULL && j < self->instances->len; j++)
            write_instance(json, self, self->instances->pdata[j], style);
    }
    sqf_json_end(json, "]");
}

static void write_partial_fractions(SqfJson *json, const char *key, const SqfFractionSum *terms,
                                    const SqfStyle *style)
{
    sqf_json_begin(json, key, "[");
    for (guint i = 0; i < terms->count; i++) {
        const SqfComponent *denominator = &terms->at[i].denominator;
        sqf_json_begin(json, NULL, "{");
        sqf_json_formula(json, "numerator", sqf_typeset_poly(terms->at[i].numerator, style));
        sqf_json_formula(json, "p", sqf_typeset_poly(denominator->poly, style));
        sqf_json_number(json, "k", denominator->exponent);
        if (denominator->unproved)
            sqf_json_literal(json, "unproved", "true");
        sqf_json_end(json, "}");
    }
    sqf_json_end(json, "]");
}

static void write_signs(SqfJson *json, const SqfRootSum *root_sum, const SqfStyle *style)
{
    sqf_json_begin(json, "by_sign", "[");
    for (guint i = 0; i < G_N_ELEMENTS(root_sum->by_sign); i++) {
        sqf_json_begin(json, NULL, "{");
        sqf_json_formula(json, "positive",
                         sqf_typeset_value(root_sum->by_sign[i]->radicand, style));
        sqf_json_formula(json, "sum", sqf_typeset_group(root_sum->by_sign[i], style));
        sqf_json_end(json, "}");
    }
    sqf_json_end(json, "]");
}

static void write_root_sums(SqfJson *json, const char *key, const SqfLogarithms *logarithms,
                            const SqfStyle *style)
{
    sqf_json_begin(json, key, "[");
    for (guint i = 0; i < logarithms->root_sums->len; i++) {
        const SqfRootSum *root_sum = logarithms->root_sums->pdata[i];
        sqf_json_begin(json, NULL, "{");
        sqf_json_formula(json, "p", sqf_typeset_poly(root_sum->factor, style));
        sqf_json_formula(json, "residue", sqf_typeset_poly(root_sum->residue, style));
        if (root_sum->by_sign[0] != NULL)
            write_signs(json, root_sum, style);
        sqf_json_end(json, "}");
    }
    sqf_json_end(json, "]");
}

static void write_datum(SqfJson *json, SqfQuantity quantity, const SqfDatum *datum,
                        const SqfStyle *style)
{
    const char *key = sqf_quantity_info(quantity)->key;
    if (datum->kind == SQF_KIND_MATRIX)
        write_matrix(json, key, datum->matrix);
    else if (datum->kind == SQF_KIND_COMPONENTS)
        write_components(json, quantity, datum->components, style);
    else if (datum->kind == SQF_KIND_CASES)
        write_cases(json, key, datum->cases, style);
    else if (datum->kind == SQF_KIND_ROOTS)
        write_roots(json, key, datum->roots, style);
    else if (quantity == SQF_ROOT_SUMS)
        write_root_sums(json, key, datum->integral->logarithms, style);
    else if (quantity == SQF_PARTIAL_FRACTIONS)
        write_partial_fractions(json, key, datum->fractions, style);
    else
        sqf_json_formula(json, key, sqf_typeset_datum(datum, style));
}

static void write_conditions(SqfJson *json, const SqfSolution *solution, SqfQuantitySet shown,
                             const SqfStyle *style)
{
    g_autoptr(GPtrArray) conditions = sqf_conditions_for(solution, shown, style);
    if (conditions->len == 0)
        return;
    sqf_json_begin(json, "nonzero", "[");
    for (guint i = 0; i < conditions->len; i++)
        sqf_json_formula(json, NULL, sqf_typeset_value(conditions->pdata[i], style));
    sqf_json_end(json, "]");
}

/* The members that an error and a warning share, and the end of the object. */
static void end_fault(SqfJson *json, const GError *fault)
{
    sqf_json_string(json, "message", fault->message);
    if (sqf_input_error_column(fault) > 0)
        sqf_json_number(json, "column", sqf_input_error_column(fault));
    if (sqf_input_error_suggestion(fault) != NULL)
        sqf_json_string(json, "suggestion", sqf_input_error_suggestion(fault));
    sqf_json_end(json, "}");
}

void sqf_json_values(SqfJson *json, const SqfReading *reading, const SqfSolution *solution,
                     SqfQuantitySet wanted)
{
    const SqfStyle style = sqf_style_whole(reading->variable);
    sqf_json_formula(json, "field", sqf_typeset_field(sqf_solution_field(solution)));
    sqf_json_string(json, "variable", style.variable);
    SQF_FOR_EACH (quantity, wanted)
        if (sqf_solution_has(solution, SQF_SET(quantity)))
            write_datum(json, quantity, sqf_solution_get(solution, quantity), &style);

    write_conditions(json, solution, wanted, &style);
    SqfFormula *note = sqf_summary_fallback(solution);
    if (note != NULL)
        sqf_json_formula(json, "note", note);
    if (reading->warning != NULL) {
        sqf_json_begin(json, "warning", "{");
        end_fault(json, reading->warning);
    }
}

void sqf_json_multiplicity(SqfJson *json, const SqfSolution *solution, const SqfValue *number)
{
    const SqfStyle style = sqf_style_whole("x");
    g_autoptr(GPtrArray) values = sqf_derivatives_at(sqf_solution_poly(solution, SQF_F), number);
    sqf_json_begin(json, "multiplicity", "{");
    sqf_json_formula(json, "of", sqf_typeset_value(number, &style));
    sqf_json_number(json, "k", values->len - 1);
    sqf_json_end(json, "}");
}

void sqf_json_error(SqfJson *json, const GError *error)
{
    sqf_json_begin(json, "error", "{");
    sqf_json_string(json, "code", sqf_input_error_code(error));
    end_fault(json, error);
}
