#include "tutor/check/course.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/guard.h"
#include "tutor/check/feedback.h"
#include "tutor/check/scales.h"

/* One slip has far fewer accounts than this. */
#define MAX_COURSES 48
/* Divisions that are done on paper and not typed. Looking further could take long. */
#define MAX_SKIPPED_ROWS 4

static SqfRow copy_row(const SqfRow *row)
{
    return (SqfRow){row->q != NULL ? sqf_poly_ref(row->q) : NULL, sqf_poly_ref(row->r),
                    sqf_poly_ref(row->u), sqf_poly_ref(row->v), sqf_value_ref(row->scale)};
}

static void clear_row(SqfRow *row)
{
    g_clear_pointer(&row->q, sqf_poly_unref);
    sqf_poly_unref(row->r);
    sqf_poly_unref(row->u);
    sqf_poly_unref(row->v);
    sqf_value_unref(row->scale);
}

static void free_course(gpointer data)
{
    SqfCourse *course = data;
    clear_row(&course->older);
    clear_row(&course->newer);
    g_clear_pointer(&course->source, sqf_formula_unref);
    g_free(course);
}

static GPtrArray *start(const SqfSolution *known, SqfQuantity table)
{
    const SqfField *field = sqf_solution_field(known);
    const SqfQuantityGuide *guide = sqf_quantity_guide(table);
    SqfCourse *course = g_new0(SqfCourse, 1);
    /* Where u and v are not wanted they stay zero, which costs nothing. */
    const bool one = guide->euclid.extended;
    course->older = (SqfRow){NULL, sqf_poly_ref(sqf_solution_poly(known, guide->euclid.dividend)),
                             sqf_poly_from_int(field, 0), sqf_poly_from_int(field, one),
                             sqf_value_from_int(field, 1)};
    course->newer = (SqfRow){NULL, sqf_poly_ref(sqf_solution_poly(known, guide->euclid.divisor)),
                             sqf_poly_from_int(field, one), sqf_poly_from_int(field, 0),
                             sqf_value_from_int(field, 1)};
    GPtrArray *courses = g_ptr_array_new_with_free_func(free_course);
    g_ptr_array_add(courses, course);
    return courses;
}

GPtrArray *sqf_row_scales(const SqfRow *self)
{
    GPtrArray *scales = sqf_poly_tidy_scales(self->r);
    sqf_scales_add(scales, sqf_value_invert(self->scale));
    return scales;
}

GPtrArray *sqf_course_quotient_scales(const SqfCourse *self)
{
    g_autoptr(GPtrArray) above = sqf_row_scales(&self->older);
    g_autoptr(GPtrArray) below = sqf_row_scales(&self->newer);
    GPtrArray *scales = sqf_value_array_new();
    for (guint i = 0; i < above->len; i++)
        for (guint j = 0; j < below->len; j++)
            sqf_scales_add(scales, sqf_value_divide(above->pdata[i], below->pdata[j]));
    return scales;
}

/* a - q b */
static SqfPoly *take_away(const SqfPoly *a, const SqfPoly *q, const SqfPoly *b)
{
    g_autoptr(SqfPoly) product = sqf_poly_multiply(q, b);
    return sqf_poly_subtract(a, product);
}

static SqfPoly *divided(const SqfPoly *poly, const SqfValue *divisor)
{
    g_autoptr(SqfValue) inverse = sqf_value_invert(divisor);
    return sqf_poly_scale(poly, inverse);
}

/* The multiple of `other` that has the same coefficient as `poly` at the top of `other`. */
static SqfPoly *part_along(const SqfPoly *poly, const SqfPoly *other)
{
    g_autoptr(SqfValue) ratio = sqf_value_divide(sqf_poly_coefficient(poly, sqf_poly_degree(other)),
                                                 sqf_poly_leading(other));
    return sqf_poly_monomial(ratio, 0);
}

SqfPoly *sqf_course_explain(const SqfCourse *self, const SqfPoly *remainder, guint power,
                            SqfValue **scale)
{
    const SqfPoly *divisor = self->newer.r;
    g_autoptr(SqfValue) one = sqf_value_from_int(sqf_poly_field(divisor), 1);
    g_autoptr(SqfPoly) term = sqf_poly_monomial(one, power);
    g_autoptr(SqfPoly) effect = sqf_poly_remainder(term, divisor);
    g_autoptr(SqfPoly) right = sqf_poly_remainder(self->older.r, divisor);
    if (sqf_poly_is_zero(effect))
        return NULL;

    /* What the mistake cannot have touched tells the scale. */
    g_autoptr(SqfPoly) in_given = part_along(remainder, effect);
    g_autoptr(SqfPoly) in_right = part_along(right, effect);
    g_autoptr(SqfPoly) given_rest = take_away(remainder, in_given, effect);
    g_autoptr(SqfPoly) right_rest = take_away(right, in_right, effect);
    if ((*scale = sqf_poly_ratio(given_rest, right_rest)) == NULL)
        return NULL;
    g_autoptr(SqfPoly) unscaled = divided(in_given, *scale);
    g_autoptr(SqfPoly) error = sqf_poly_subtract(in_right, unscaled);
    g_autoptr(SqfPoly) dividend = take_away(self->older.r, error, term);
    SqfPoly *quotient;
    sqf_poly_divide(dividend, divisor, &quotient, NULL);
    return quotient;
}

/* One division of one course, with the student's marks for its row. */
typedef struct {
    const SqfAttempt *attempt;
    const SqfCourse *from;
    const SqfMark *q, *r, *u, *v;
    SqfFormula *source;
    GPtrArray *courses; /* that it leads to */
} Turn;

static bool is_wrong(const SqfMark *mark)
{
    return mark != NULL && mark->verdict == SQF_VERDICT_WRONG;
}

static void blame(Turn *self, SqfFormula *source)
{
    sqf_replace(&self->source, source, sqf_formula_unref);
}

static void scale_row(SqfRow *row, const SqfValue *scale)
{
    sqf_poly_replace(&row->u, sqf_poly_scale(row->u, scale));
    sqf_poly_replace(&row->v, sqf_poly_scale(row->v, scale));
    sqf_value_replace(&row->scale, sqf_value_multiply(row->scale, scale));
}

/* Where the remainder is blank, a cofactor shows how its row was scaled. */
static void take_cofactor(const Turn *self, SqfRow *row, const SqfMark *mark, SqfPoly **cofactor)
{
    g_autoptr(SqfValue) ratio = self->r == NULL && mark != NULL && !is_wrong(mark)
                                    ? sqf_poly_ratio(mark->given.poly, *cofactor)
                                    : NULL;
    if (ratio != NULL) {
        scale_row(row, ratio);
        sqf_poly_replace(&row->r, sqf_poly_scale(row->r, ratio));
    } else if (mark != NULL) {
        sqf_poly_replace(cofactor, sqf_poly_ref(mark->given.poly));
    }
}

/* `scale` is NULL for 1. */
static void add_course(const Turn *self, const SqfPoly *q, const SqfPoly *r, const SqfValue *scale)
{
    if (self->courses->len >= MAX_COURSES)
        return;
    const SqfCourse *from = self->from;
    SqfCourse *course = g_new(SqfCourse, 1);
    *course = (SqfCourse){
        copy_row(&from->newer),
        {sqf_poly_ref(q), sqf_poly_ref(r), take_away(from->older.u, q, from->newer.u),
         take_away(from->older.v, q, from->newer.v), sqf_value_from_int(sqf_poly_field(q), 1)},
        self->source != NULL ? sqf_formula_ref(self->source) : NULL};
    if (scale != NULL)
        scale_row(&course->newer, scale);
    take_cofactor(self, &course->newer, self->u, &course->newer.u);
    take_cofactor(self, &course->newer, self->v, &course->newer.v);
    g_ptr_array_add(self->courses, course);
}

static void account_for_wrong_remainder(const Turn *self, const SqfPoly *q)
{
    const SqfPoly *given = self->r->given.poly;
    const guint reach =
        sqf_poly_degree(self->q != NULL ? self->from->newer.r : self->from->older.r);
    g_autoptr(GPtrArray) scales = sqf_row_scales(&self->from->older);
    for (guint i = 0; i < scales->len; i++)
        add_course(self, q, given, scales->pdata[i]);
    for (guint power = 0; power < MIN(reach, MAX_COURSES) && !sqf_halted(); power++) {
        g_autoptr(SqfValue) scale = NULL;
        g_autoptr(SqfPoly) quotient = sqf_course_explain(self->from, given, power, &scale);
        if (quotient != NULL)
            add_course(self, quotient, given, scale);
    }
}

/* Goes on from a quotient, and what it leaves. */
static void take_remainder(const Turn *self, const SqfPoly *q, const SqfPoly *rest)
{
    if (self->r == NULL) {
        add_course(self, q, rest, NULL);
    } else if (is_wrong(self->r)) {
        account_for_wrong_remainder(self, q);
    } else {
        g_autoptr(SqfValue) scale = sqf_poly_ratio(self->r->given.poly, rest);
        add_course(self, q, self->r->given.poly, scale);
    }
}

/* By hand, the terms that ought to cancel are struck out, whether they do or not. */
static void take_wrong_quotient(const Turn *self, const SqfPoly *q)
{
    const SqfPoly *divisor = self->from->newer.r;
    g_autoptr(SqfPoly) rest = take_away(self->from->older.r, q, divisor);
    g_autoptr(SqfPoly) top = sqf_poly_monomial(sqf_poly_leading(divisor), sqf_poly_degree(divisor));
    g_autoptr(SqfPoly) low = sqf_poly_remainder(rest, top);
    take_remainder(self, q, low);
    if (self->q != NULL && !sqf_poly_equal(low, rest))
        take_remainder(self, q, rest);
}

/* Whether the division is the course's next, with its dividend and divisor multiplied by these. */
static bool is_next(const SqfCourse *course, const SqfDivision *division, SqfValue **above,
                    SqfValue **below)
{
    *above = sqf_poly_ratio(division->dividend, course->older.r);
    *below = sqf_poly_ratio(division->divisor, course->newer.r);
    return *above != NULL && *below != NULL;
}

static bool take_false_division(Turn *self, const SqfPoly *right_quotient)
{
    const GArray *divisions = self->attempt->divisions;
    for (guint i = divisions->len; i-- > 0;) {
        const SqfDivision *division = &g_array_index(divisions, SqfDivision, i);
        g_autoptr(SqfValue) above = NULL;
        g_autoptr(SqfValue) below = NULL;
        if (!is_next(self->from, division, &above, &below))
            continue;
        g_autoptr(SqfValue) ratio = sqf_value_divide(below, above);
        g_autoptr(SqfPoly) q = division->quotient != NULL
                                   ? sqf_poly_scale(division->quotient, ratio)
                                   : sqf_poly_ref(right_quotient);
        g_autoptr(SqfPoly) rest = divided(division->remainder, above);
        blame(self, sqf_formula_ref(division->source));
        take_remainder(self, q, rest);
        return true;
    }
    return false;
}

/* A line may have gone wrong in writing the remainder out, or in scaling it. */
static bool take_false_remainder(Turn *self, const SqfPoly *q, const SqfPoly *rest)
{
    g_autoptr(SqfAmount) right = sqf_amount_new(sqf_poly_ref(rest));
    g_autoptr(SqfFormula) source = NULL;
    g_autoptr(SqfAmount) carried = sqf_attempt_carry(self->attempt, right, &source);
    const SqfPoly *written = sqf_amount_poly(carried);
    if (source == NULL || written == NULL || sqf_poly_degree(rest) == 0 ||
        sqf_poly_degree(written) > sqf_poly_degree(rest))
        return false;
    blame(self, g_steal_pointer(&source));
    take_remainder(self, q, written);
    return true;
}

static void take_turn(Turn *self)
{
    g_autoptr(SqfPoly) q = NULL;
    g_autoptr(SqfPoly) rest = NULL;
    sqf_poly_divide(self->from->older.r, self->from->newer.r, &q, &rest);
    const SqfMark *const marks[] = {self->q, self->r, self->u, self->v};
    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++)
        if (is_wrong(marks[i]))
            blame(self, sqf_source_of(sqf_question_symbol(marks[i]->question)));

    if (is_wrong(self->q)) {
        g_autoptr(GPtrArray) scales = sqf_course_quotient_scales(self->from);
        for (guint i = 0; i < scales->len; i++) {
            g_autoptr(SqfPoly) given = divided(self->q->given.poly, scales->pdata[i]);
            take_wrong_quotient(self, given);
            take_remainder(self, given, rest);
        }
    } else if (self->attempt == NULL ||
               !(take_false_division(self, q) || take_false_remainder(self, q, rest))) {
        take_remainder(self, q, rest);
    }
}

static const SqfMark *find_cell(const SqfAttempt *attempt, SqfQuantity table, guint row,
                                SqfColumn column)
{
    return attempt != NULL ? sqf_marks_find(attempt->marks, sqf_question_cell(table, row, column))
                           : NULL;
}

static void advance(GPtrArray **courses, const SqfAttempt *attempt, SqfQuantity table, guint row)
{
    Turn turn = {attempt,
                 .q = find_cell(attempt, table, row, SQF_COLUMN_QUOTIENT),
                 .r = find_cell(attempt, table, row, SQF_COLUMN_REMAINDER),
                 .u = find_cell(attempt, table, row, SQF_COLUMN_U),
                 .v = find_cell(attempt, table, row, SQF_COLUMN_V),
                 .courses = g_ptr_array_new_with_free_func(free_course)};
    for (guint i = 0; i < (*courses)->len && !sqf_halted(); i++) {
        turn.from = (*courses)->pdata[i];
        blame(&turn, turn.from->source != NULL ? sqf_formula_ref(turn.from->source) : NULL);
        if (!sqf_poly_is_zero(turn.from->newer.r))
            take_turn(&turn);
    }
    blame(&turn, NULL);
    sqf_replace(courses, turn.courses, g_ptr_array_unref);
}

GPtrArray *sqf_courses_after(const SqfAttempt *attempt, const SqfSolution *known, SqfQuantity table,
                             guint n_rows)
{
    GPtrArray *courses = start(known, table);
    for (guint row = 1; row <= n_rows && courses->len > 0; row++)
        advance(&courses, attempt, table, row);
    return courses;
}

SqfPoly *sqf_course_finish(const SqfCourse *self, SqfQuantity result)
{
    if (result == SQF_GCD)
        return sqf_poly_gcd(self->older.r, self->newer.r);
    const SqfPoly *older = result == SQF_G ? self->older.u : self->older.v;
    const SqfPoly *newer = result == SQF_G ? self->newer.u : self->newer.v;
    if (sqf_poly_length(self->newer.r) == 1)
        return divided(newer, sqf_poly_leading(self->newer.r));
    if (sqf_poly_is_zero(self->newer.r))
        return sqf_poly_length(self->older.r) == 1 ? divided(older, sqf_poly_leading(self->older.r))
                                                   : NULL;

    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfPoly) a = NULL;
    g_autoptr(SqfPoly) b = NULL;
    sqf_poly_bezout(self->older.r, self->newer.r, &a, &b);
    g_autoptr(SqfPoly) first = sqf_poly_multiply(a, older);
    g_autoptr(SqfPoly) second = sqf_poly_multiply(b, newer);
    return sqf_guard_check(guard, NULL) ? sqf_poly_add(first, second) : NULL;
}

/* The last row that is given, or that one of the lines could be. */
static guint count_written_rows(const SqfAttempt *attempt, SqfQuantity table, bool with_lines)
{
    guint count = 0;
    for (guint i = 0; i < attempt->marks->len; i++) {
        const SqfMark *mark = attempt->marks->pdata[i];
        if (mark->question.quantity == table)
            count = MAX(count, mark->question.index);
    }
    return with_lines ? MAX(count, MIN(attempt->n_chains + MAX_SKIPPED_ROWS, SQF_MAX_AMOUNT_ORDER))
                      : count;
}

GPtrArray *sqf_courses_astray(const SqfAttempt *attempt, const SqfSolution *known,
                              SqfQuantity table)
{
    GPtrArray *ended = g_ptr_array_new_with_free_func(free_course);
    g_autoptr(GPtrArray) courses = start(known, table);
    const guint n_rows =
        count_written_rows(attempt, table, attempt->claims->len + attempt->divisions->len > 0);
    for (guint row = 1; courses->len > 0; row++) {
        for (guint i = 0; i < courses->len;) {
            const SqfCourse *course = courses->pdata[i];
            if (row <= n_rows && sqf_poly_degree(course->newer.r) > 0)
                i++;
            else if (course->source != NULL)
                g_ptr_array_add(ended, g_ptr_array_steal_index(courses, i));
            else
                g_ptr_array_remove_index(courses, i);
        }
        advance(&courses, attempt, table, row);
    }
    return ended;
}

guint sqf_course_find_row(const SqfAttempt *attempt, const SqfSolution *known, SqfQuantity table,
                          const SqfDivision *division, SqfFormula **source)
{
    g_autoptr(GPtrArray) courses = start(known, table);
    for (guint row = 1; courses->len > 0 && row <= count_written_rows(attempt, table, true);
         row++) {
        const SqfCourse *course = courses->pdata[0];
        g_autoptr(SqfValue) above = NULL;
        g_autoptr(SqfValue) below = NULL;
        if (is_next(course, division, &above, &below)) {
            if (course->source != NULL)
                sqf_replace(source, sqf_formula_ref(course->source), sqf_formula_unref);
            return row;
        }
        if (sqf_poly_degree(course->newer.r) < sqf_poly_degree(division->dividend))
            break;
        advance(&courses, attempt, table, row);
    }
    return 0;
}
