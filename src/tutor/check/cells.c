#include "tutor/check/cells.h"

#include "core/algebra/division.h"
#include "core/algebra/hand-euclid.h"
#include "core/algebra/tower/functions.h"
#include "tutor/check/course.h"
#include "tutor/check/feedback.h"
#include "tutor/check/follow.h"
#include "tutor/check/scales.h"

#include <glib/gi18n-lib.h>

/* An answer in a cell, beside one course of the algorithm. */
typedef struct {
    SqfAttempt *attempt;
    SqfQuestion question;
    const SqfPoly *given;
    const SqfSolution *known;
    const SqfCourse *before;
    const SqfCourse *after; /* with the cells to its left */
} Cell;

typedef enum {
    FIT_NONE,
    FIT_UNTOLD, /* it may be a multiple, or a slip */
    FIT_SURE,
} Fit;

static const SqfPoly *cell_of(const SqfRow *row, SqfColumn column)
{
    const SqfPoly *const cells[] = {[SQF_COLUMN_QUOTIENT] = row->q,
                                    [SQF_COLUMN_REMAINDER] = row->r,
                                    [SQF_COLUMN_U] = row->u,
                                    [SQF_COLUMN_V] = row->v};
    return cells[column];
}

static const SqfPoly *expected(const Cell *self)
{
    return cell_of(&self->after->newer, self->question.column);
}

/* In the likeliest course of `student`, or with none in the textbook's. NULL if that has ended
 * earlier or has a slip. */
static SqfPoly *find_cell(SqfAttempt *attempt, const SqfAttempt *student, SqfQuestion question)
{
    const SqfSolution *truth = sqf_attempt_solve(
        attempt, sqf_quantity_info(question.quantity)->inputs, attempt->keeps_unit);
    g_autoptr(GPtrArray) courses =
        truth != NULL ? sqf_courses_after(student, truth, question.quantity, question.index) : NULL;
    const SqfCourse *course = courses != NULL && courses->len > 0 ? courses->pdata[0] : NULL;
    return course != NULL && course->source == NULL
               ? sqf_poly_ref(cell_of(&course->newer, question.column))
               : NULL;
}

static SqfPoly *plain_cell(SqfAttempt *attempt, SqfQuestion question)
{
    return find_cell(attempt, NULL, question);
}

static bool table_is_right_so_far(const SqfAttempt *attempt, SqfQuantity table)
{
    for (guint i = 0; i < attempt->marks->len; i++) {
        const SqfMark *mark = attempt->marks->pdata[i];
        if (mark->question.quantity == table && mark->verdict != SQF_VERDICT_CORRECT)
            return false;
    }
    return true;
}

SqfPoly *sqf_true_cell(SqfAttempt *attempt, SqfQuestion question)
{
    SqfPoly *own = table_is_right_so_far(attempt, question.quantity)
                       ? find_cell(attempt, attempt, question)
                       : NULL;
    return own != NULL ? own : plain_cell(attempt, question);
}

/* What another cell of the row was multiplied by, if it is given and is a multiple. */
static SqfValue *scale_in(const Cell *self, SqfColumn column)
{
    g_autoptr(SqfPoly) given = sqf_attempt_peek(
        self->attempt, sqf_question_cell(self->question.quantity, self->question.index, column));
    return given != NULL && !sqf_poly_is_zero(given)
               ? sqf_poly_ratio(given, cell_of(&self->after->newer, column))
               : NULL;
}

static Fit fit_quotient(const Cell *self, const SqfValue *scale)
{
    g_autoptr(GPtrArray) scales = sqf_course_quotient_scales(self->before);
    sqf_scales_add(scales, scale_in(self, SQF_COLUMN_REMAINDER));
    return sqf_values_contain(scales, scale) ? FIT_SURE : FIT_NONE;
}

/* Whether the student's g is not the right one, and is what a slip in this remainder leads to. */
static bool is_betrayed_by_g(const Cell *self)
{
    SqfAttempt *attempt = self->attempt;
    g_autoptr(SqfPoly) given =
        self->question.quantity == SQF_G ? sqf_attempt_peek(attempt, sqf_question(SQF_G, 0)) : NULL;
    g_autoptr(SqfPoly) right = given != NULL ? sqf_course_finish(self->after, SQF_G) : NULL;
    if (right == NULL || sqf_poly_equal(given, right))
        return false;

    g_autoptr(SqfMark) slip = sqf_mark_new(self->question);
    slip->verdict = SQF_VERDICT_WRONG;
    slip->given = sqf_datum_poly(sqf_poly_ref(self->given));
    g_ptr_array_add(attempt->marks, slip);
    g_autoptr(GPtrArray) courses = sqf_courses_astray(attempt, self->known, SQF_G);
    g_ptr_array_remove(attempt->marks, slip);
    for (guint i = 0; i < courses->len; i++) {
        g_autoptr(SqfPoly) g = sqf_course_finish(courses->pdata[i], SQF_G);
        if (g != NULL && sqf_poly_equal(g, given))
            return true;
    }
    return false;
}

/* As a^2 - 4 has those of 3a^2/4 - 3, and 4p^3 + 27q^2 those of p + 27q^2/(4p^2). */
static bool keeps_letters(const SqfPoly *term, const SqfValue *scale)
{
    g_autoptr(SqfValue) denominator = sqf_poly_denominator(term);
    g_autoptr(SqfValue) rest = sqf_value_divide(scale, denominator);
    return sqf_value_has_free_parameter(sqf_poly_leading(term)) &&
           (sqf_value_is_rational(scale) || sqf_value_is_rational(rest));
}

/* Any slip in a single term is a multiple of it, so that needs more to bear it out. */
static Fit fit_remainder(const Cell *self, const SqfValue *scale)
{
    if (!sqf_poly_is_term(self->given) || sqf_value_is_one(scale))
        return FIT_SURE;
    g_autoptr(GPtrArray) scales = sqf_row_scales(&self->before->older);
    g_autoptr(SqfValue) used = scale_in(self, SQF_COLUMN_U);
    if (used != NULL && sqf_value_equal(used, scale))
        return FIT_SURE;
    if (sqf_values_contain(scales, used) || is_betrayed_by_g(self))
        return FIT_NONE;

    g_autoptr(SqfValue) in_quotient = scale_in(self, SQF_COLUMN_QUOTIENT);
    g_autoptr(GPtrArray) tidy = sqf_poly_tidy_scales(expected(self));
    const bool borne_out = keeps_letters(expected(self), scale) ||
                           sqf_values_contain(scales, scale) || sqf_values_contain(tidy, scale) ||
                           (in_quotient != NULL && sqf_value_equal(in_quotient, scale));
    return borne_out ? FIT_SURE : FIT_UNTOLD;
}

static bool is_given(const Cell *self, SqfColumn column)
{
    return sqf_marks_find(self->attempt->marks, sqf_question_cell(self->question.quantity,
                                                                  self->question.index, column)) !=
           NULL;
}

/* The first of r, u and v that is given sets the scale of the others. */
static Fit fit_cofactor(const Cell *self, const SqfValue *scale)
{
    g_autoptr(GPtrArray) scales = sqf_poly_tidy_scales(self->after->newer.r);
    const bool free = !is_given(self, SQF_COLUMN_REMAINDER) && !is_given(self, SQF_COLUMN_U);
    return sqf_value_is_one(scale) || (free && sqf_values_contain(scales, scale)) ? FIT_SURE
                                                                                  : FIT_NONE;
}

static Fit fit(const Cell *self)
{
    g_autoptr(SqfValue) scale = sqf_poly_ratio(self->given, expected(self));
    if (scale == NULL)
        return FIT_NONE;
    if (self->question.column == SQF_COLUMN_QUOTIENT)
        return fit_quotient(self, scale);
    return self->question.column == SQF_COLUMN_REMAINDER ? fit_remainder(self, scale)
                                                         : fit_cofactor(self, scale);
}

/* `quotient` goes with the answer, or is NULL if that is not known. Consumes `message`. */
static SqfFormula *with_trace(const Cell *self, SqfFormula *message, const SqfPoly *quotient)
{
    if (quotient == NULL)
        return message;
    const SqfQuestion remainder =
        sqf_question_cell(self->question.quantity, self->question.index, SQF_COLUMN_REMAINDER);
    return sqf_join_sentences(message,
                              sqf_explain_division(self->before->older.r, self->before->newer.r,
                                                   sqf_cell_above(remainder, 1), quotient,
                                                   &self->attempt->style));
}

static SqfPoly *find_quotient(const Cell *self)
{
    const SqfPoly *divisor = self->before->newer.r;
    if (is_given(self, SQF_COLUMN_QUOTIENT))
        return sqf_poly_ref(self->after->newer.q);
    /* A constant remainder could have gone wrong anywhere. */
    for (guint power = 0; sqf_poly_degree(divisor) > 1 &&
                          power < MIN(sqf_poly_degree(self->before->older.r), SQF_MAX_AMOUNT_ORDER);
         power++) {
        g_autoptr(SqfValue) scale = NULL;
        g_autoptr(SqfPoly) quotient = sqf_course_explain(self->before, self->given, power, &scale);
        if (quotient != NULL && sqf_value_is_one(scale))
            return g_steal_pointer(&quotient);
    }
    return NULL;
}

static void diagnose_remainder(const Cell *self, SqfMark *mark, const SqfPoly *error)
{
    g_autoptr(SqfPoly) reduced = sqf_poly_remainder(self->given, self->before->newer.r);
    g_autoptr(SqfPoly) quotient = find_quotient(self);
    if (sqf_poly_equal(self->given, self->after->newer.q))
        sqf_mark_wrong(mark, SQF_DIAGNOSIS_SWAPPED,
                       sqf_prose(_("This is the quotient, not the remainder.")));
    else if (!sqf_poly_equal(reduced, self->given) &&
             sqf_polys_are_proportional(reduced, expected(self)))
        sqf_mark_wrong(mark, SQF_DIAGNOSIS_UNREDUCED,
                       sqf_prose(_("This division is not finished. Go on until the degree is lower "
                                   "than the divisor’s.")));
    else if (sqf_poly_is_term(error))
        sqf_mark_wrong(
            mark, SQF_DIAGNOSIS_ONE_ENTRY,
            with_trace(self, sqf_explain_coefficient(sqf_poly_degree(error), &self->attempt->style),
                       quotient));
    else
        sqf_mark_wrong(
            mark, SQF_DIAGNOSIS_OTHER,
            with_trace(
                self,
                sqf_prose(_("This division went wrong: the divisor times the quotient, plus the "
                            "remainder, must give the dividend.")),
                quotient));
}

static void diagnose(const Cell *self, SqfMark *mark)
{
    const SqfColumn column = self->question.column;
    g_autoptr(SqfPoly) error = sqf_poly_subtract(self->given, expected(self));
    g_autoptr(SqfPoly) sum = sqf_poly_add(self->given, expected(self));
    if (column == SQF_COLUMN_REMAINDER) {
        diagnose_remainder(self, mark, error);
        return;
    }
    const SqfPoly *traced = column == SQF_COLUMN_QUOTIENT ? self->given : NULL;
    if (sqf_poly_is_zero(sum))
        sqf_mark_wrong(
            mark, SQF_DIAGNOSIS_SIGN,
            sqf_prose(_("This is the negative of the answer. Look for a lost minus sign.")));
    else if (sqf_poly_is_term(error))
        sqf_mark_wrong(
            mark, SQF_DIAGNOSIS_ONE_ENTRY,
            with_trace(self, sqf_explain_coefficient(sqf_poly_degree(error), &self->attempt->style),
                       traced));
    else if (sqf_polys_are_proportional(self->given, expected(self)))
        sqf_mark_wrong(mark, SQF_DIAGNOSIS_SCALED,
                       sqf_prose(_("This is a constant multiple of the answer. A row is scaled as "
                                   "a whole, or not at all.")));
    else
        sqf_mark_wrong(
            mark, SQF_DIAGNOSIS_OTHER,
            with_trace(self, sqf_hint(self->question, self->attempt->style.variable), traced));
}

/* Whether it is a cofactor, and its remainder is right but scaled. */
static bool is_in_scaled_row(SqfAttempt *attempt, SqfQuestion cell)
{
    cell.column = SQF_COLUMN_REMAINDER;
    const SqfMark *remainder = sqf_marks_find(attempt->marks, cell);
    g_autoptr(SqfPoly) plain = remainder != NULL && remainder->verdict == SQF_VERDICT_CORRECT
                                   ? plain_cell(attempt, cell)
                                   : NULL;
    return plain != NULL && !sqf_poly_equal(plain, remainder->given.poly);
}

static bool is_true(SqfAttempt *attempt, const SqfMark *mark)
{
    g_autoptr(SqfPoly) right = plain_cell(attempt, mark->question);
    const SqfPoly *given = mark->given.poly;
    if (right == NULL || is_in_scaled_row(attempt, mark->question))
        return false;
    return mark->question.column == SQF_COLUMN_REMAINDER && !sqf_poly_is_term(given)
               ? sqf_polys_are_proportional(given, right)
               : sqf_poly_equal(given, right);
}

/* Leaves the course that fits best in `self`. */
static Fit find_best_fit(Cell *self, const GPtrArray *courses)
{
    const SqfCourse *chosen = courses->pdata[0];
    Fit best = FIT_NONE;
    for (guint i = 0; i < courses->len && best != FIT_SURE; i++) {
        self->after = courses->pdata[i];
        const Fit its = fit(self);
        if (its != FIT_NONE && its != best) {
            best = its;
            chosen = self->after;
        }
    }
    self->after = chosen;
    return best;
}

static void judge_in_courses(Cell *self, SqfMark *mark, const GPtrArray *courses,
                             const SqfFormula *inputs)
{
    const Fit best = find_best_fit(self, courses);
    const SqfFormula *source = self->after->source != NULL ? self->after->source : inputs;
    if (best == FIT_NONE) {
        diagnose(self, mark);
        if (source != NULL)
            mark->message = sqf_explain_comparison(source, mark->message);
    } else if (best == FIT_UNTOLD) {
        mark->verdict = SQF_VERDICT_UNCHECKED;
        mark->message =
            sqf_prose(_("A single term is a multiple of the remainder even after a slip, so "
                        "this cannot be told from the rest of your work. Give it unscaled."));
    } else if (source != NULL) {
        sqf_mark_following(mark, source);
    } else {
        mark->verdict = SQF_VERDICT_CORRECT;
    }
}

void sqf_judge_cell(SqfAttempt *attempt, SqfMark *mark)
{
    const SqfQuestion question = mark->question;
    if (is_true(attempt, mark)) {
        mark->verdict = SQF_VERDICT_CORRECT;
        return;
    }
    g_autoptr(SqfFormula) inputs = NULL;
    g_autoptr(SqfSolution) known = sqf_own_inputs(attempt, question.quantity, &inputs);
    if (known == NULL)
        return;
    g_autoptr(GPtrArray) before =
        sqf_courses_after(attempt, known, question.quantity, question.index - 1);
    g_autoptr(GPtrArray) after =
        sqf_courses_after(attempt, known, question.quantity, question.index);
    if (before->len == 0 || after->len == 0) {
        sqf_mark_wrong(mark, SQF_DIAGNOSIS_OTHER,
                       sqf_prose(_("There is no such division: the algorithm stops at the first "
                                   "remainder that is $0$.")));
        return;
    }
    guint going = 0;
    while (going + 1 < before->len &&
           sqf_poly_is_zero(((SqfCourse *) before->pdata[going])->newer.r))
        going++;
    Cell cell = {attempt, question, mark->given.poly, known, before->pdata[going], NULL};
    judge_in_courses(&cell, mark, after, inputs);
}
