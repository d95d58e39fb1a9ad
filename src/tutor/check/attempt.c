#include "tutor/check/attempt.h"

#include "core/guard.h"
#include "tutor/check/scales.h"
#include "tutor/results/summary.h"

/* Of the claims and of the false divisions. Each is tried on every later value, so only the latest
 * are kept. */
#define MAX_KEPT 16

void sqf_division_clear(SqfDivision *self)
{
    g_clear_pointer(&self->dividend, sqf_poly_unref);
    g_clear_pointer(&self->divisor, sqf_poly_unref);
    g_clear_pointer(&self->quotient, sqf_poly_unref);
    g_clear_pointer(&self->remainder, sqf_poly_unref);
    g_clear_pointer(&self->source, sqf_formula_unref);
}

static void clear_claim(gpointer data)
{
    SqfClaim *claim = data;
    sqf_amount_unref(claim->right);
    sqf_amount_unref(claim->written);
    sqf_formula_unref(claim->source);
}

SqfAttempt sqf_attempt_begin(const SqfReading *problem, const SqfSolution *solution,
                             const SqfWorksheet *worksheet)
{
    g_autoptr(SqfSolution) empty = sqf_solution_of(problem);
    const SqfAttempt self = {
        .problem = problem,
        .worksheet = worksheet,
        .style = sqf_style_for(problem),
        .truth = sqf_solution_ref(solution != NULL ? solution : empty),
        .as_given = sqf_solution_with(empty, SQF_F, sqf_datum_poly(sqf_poly_ref(problem->poly))),
        .marks = g_ptr_array_new(),
        .filled = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_mark_free),
        .claims = g_array_new(FALSE, FALSE, sizeof(SqfClaim)),
        .divisions = g_array_new(FALSE, FALSE, sizeof(SqfDivision)),
    };
    g_array_set_clear_func(self.claims, clear_claim);
    g_array_set_clear_func(self.divisions, (GDestroyNotify) sqf_division_clear);
    return self;
}

void sqf_attempt_clear(SqfAttempt *self)
{
    g_clear_error(&self->error);
    sqf_solution_unref(self->truth);
    sqf_solution_unref(self->as_given);
    g_ptr_array_unref(self->marks);
    g_ptr_array_unref(self->filled);
    g_array_unref(self->claims);
    g_array_unref(self->divisions);
    g_clear_pointer(&self->names, g_hash_table_unref);
}

bool sqf_attempt_has_unit(const SqfAttempt *self)
{
    return !sqf_value_is_one(sqf_poly_leading(self->problem->poly));
}

const SqfSolution *sqf_attempt_solve(SqfAttempt *self, SqfQuantitySet wanted, bool as_given)
{
    SqfSolution **solution = as_given ? &self->as_given : &self->truth;
    if (self->error != NULL || sqf_halted())
        return NULL;
    if (sqf_solution_has(*solution, wanted))
        return *solution;
    SqfSolution *extended = sqf_solution_extend(*solution, wanted, NULL, &self->error);
    if (extended != NULL)
        sqf_replace(solution, extended, sqf_solution_unref);
    return extended;
}

SqfDatum sqf_attempt_true_value(SqfAttempt *self, SqfQuestion question, bool as_given)
{
    const SqfField *field = sqf_poly_field(self->problem->poly);
    if (sqf_question_is_product(question))
        return sqf_datum_poly(sqf_poly_ref(self->problem->poly));
    /* The P_k tell their degrees even where the forecast is left out. */
    const bool by_k = sqf_quantity_is_asked_by_k(question.quantity);
    const SqfQuantity quantity = by_k ? SQF_FACTORS : question.quantity;
    const SqfSolution *truth = sqf_attempt_solve(self, SQF_SET(quantity), as_given && !by_k);
    if (truth == NULL || !sqf_solution_has(truth, SQF_SET(quantity)))
        return (SqfDatum){0};
    if (!by_k)
        return sqf_datum_copy(sqf_solution_get(truth, quantity));

    const SqfComponent *component =
        sqf_components_find(sqf_solution_components(truth, SQF_FACTORS), question.index);
    if (question.quantity == SQF_DEGREES)
        return sqf_datum_poly(
            sqf_poly_from_int(field, (long) (component != NULL ? component->degree : 0)));
    return sqf_datum_poly(component != NULL ? sqf_poly_ref(component->poly)
                                            : sqf_poly_from_int(field, 1));
}

/* Which f a value comes from shows only where the two differ. */
static void note_unit(SqfAttempt *self, const SqfMark *mark)
{
    const bool is_derivative = mark->question.quantity == SQF_DF;
    if (!sqf_attempt_has_unit(self) || mark->question.index > 0 ||
        !(is_derivative || self->unit_seen))
        return;
    g_auto(SqfDatum) monic = sqf_attempt_true_value(self, mark->question, false);
    g_auto(SqfDatum) as_given = sqf_attempt_true_value(self, mark->question, true);
    if (monic.kind == SQF_KIND_NONE || sqf_datum_equal(&monic, &as_given))
        return;
    if (is_derivative)
        self->keeps_unit = sqf_poly_is_nearer(mark->given.poly, as_given.poly, monic.poly);
    else if (mark->verdict == SQF_VERDICT_CORRECT)
        self->keeps_unit = !sqf_datum_equal(&mark->given, &monic);
    self->unit_seen |= self->keeps_unit || mark->verdict != SQF_VERDICT_CORRECT;
}

void sqf_attempt_record(SqfAttempt *self, const SqfMark *mark)
{
    const SqfQuestion question = mark->question;
    if (mark->given.kind == SQF_KIND_NONE)
        return;
    g_ptr_array_remove(self->marks, sqf_unconst(sqf_marks_find(self->marks, question)));
    g_ptr_array_add(self->marks, sqf_unconst(mark));
    note_unit(self, mark);
    self->stretch += question.quantity == SQF_FACTORS ||
                     (question.index == 0 && sqf_quantity_guide(question.quantity)->euclid.checked);
}

SqfPoly *sqf_attempt_peek(const SqfAttempt *self, SqfQuestion question)
{
    const SqfAnswer *answer = sqf_worksheet_find(self->worksheet, question);
    if (answer != NULL && answer->text != NULL && !sqf_answer_is_blank(answer))
        return sqf_read_answer(self->problem, answer->text, NULL, NULL);
    const SqfMark *mark = sqf_marks_find(self->marks, question);
    return mark != NULL ? sqf_poly_ref(mark->given.poly) : NULL;
}

static bool is_number(const SqfAmount *value)
{
    return sqf_amount_poly(value) != NULL && !value->coordinates &&
           sqf_poly_degree(sqf_amount_poly(value)) == 0;
}

static void keep(GArray *array, gconstpointer item)
{
    if (array->len == MAX_KEPT)
        g_array_remove_index(array, 0);
    g_array_append_vals(array, item, 1);
}

void sqf_attempt_take_division(SqfAttempt *self, SqfDivision *division)
{
    keep(self->divisions, division);
    *division = (SqfDivision){0};
}

void sqf_attempt_claim(SqfAttempt *self, const SqfAmount *right, const SqfAmount *written,
                       const SqfFormula *source)
{
    if ((is_number(right) && is_number(written)) || sqf_amount_equal(right, written))
        return;
    const SqfClaim claim = {sqf_amount_ref(right), sqf_amount_ref(written),
                            sqf_formula_ref(source)};
    keep(self->claims, &claim);
    self->bytes += sqf_amount_footprint(right) + sqf_amount_footprint(written);
}

SqfAmount *sqf_claim_apply(const SqfClaim *self, const SqfAmount *value)
{
    const SqfPoly *poly = sqf_amount_poly(value);
    const SqfPoly *right = sqf_amount_poly(self->right);
    if (sqf_amount_is_column(value) != sqf_amount_is_column(self->right) ||
        (value->n_columns > 1) != (self->right->n_columns > 1))
        return NULL;
    if (sqf_amount_equal(value, self->right))
        return sqf_amount_ref(self->written);

    /* A multiple of it carries the slip too, unless any term would be one. */
    g_autoptr(SqfValue) ratio = poly != NULL && right != NULL && !sqf_poly_is_term(right)
                                    ? sqf_poly_ratio(poly, right)
                                    : NULL;
    g_autoptr(SqfAmount) factor =
        ratio != NULL ? sqf_amount_new(sqf_poly_monomial(ratio, 0)) : NULL;
    return factor != NULL ? sqf_amount_multiply(factor, self->written) : NULL;
}

SqfAmount *sqf_attempt_carry(const SqfAttempt *self, const SqfAmount *value, SqfFormula **source)
{
    for (guint i = self->claims->len; i-- > 0 && !sqf_halted();) {
        const SqfClaim *claim = &g_array_index(self->claims, SqfClaim, i);
        SqfAmount *carried = sqf_claim_apply(claim, value);
        if (carried != NULL) {
            sqf_replace(source, sqf_formula_ref(claim->source), sqf_formula_unref);
            return carried;
        }
    }
    return sqf_amount_ref(value);
}
