/* Right answers in every spelling, and slips of each kind put into random exercises. */
#include "marking.h"
#include "tutor/exercises/exercises.h"

#define N_EXERCISES 25

typedef struct {
    char *text;
    SqfReading *reading;
    SqfSolution *truth;
} Problem;

static Problem pose(const char *text)
{
    Problem problem = {g_strdup(text), sqf_read(text, NULL, NULL), NULL};
    g_assert_nonnull(problem.reading);
    problem.truth = sqf_solve(problem.reading->poly, SQF_METHOD_QUANTITIES, NULL, NULL);
    g_assert_nonnull(problem.truth);
    return problem;
}

static void clear_problem(Problem *problem)
{
    sqf_solution_unref(problem->truth);
    sqf_reading_unref(problem->reading);
    g_free(problem->text);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Problem, clear_problem)

static void for_each_exercise(void (*test)(const Problem *problem))
{
    for (guint level = 1; level <= SQF_N_LEVELS; level++) {
        g_autoptr(GPtrArray) exercises =
            sqf_exercises(&(SqfExerciseOrder){level, 6, N_EXERCISES, .small = false}, NULL, NULL);
        for (guint i = 0; i < exercises->len; i++) {
            g_autofree char *text = sqf_exercise_text(exercises->pdata[i]);
            g_auto(Problem) problem = pose(text);
            test(&problem);
        }
    }
}

static void for_each_field(void (*test)(const Problem *problem))
{
    g_autoptr(GPtrArray) cases = test_load_cases("fields.jsonl");
    for (guint i = 0; i < cases->len; i++) {
        if (!json_object_has_member(cases->pdata[i], "factors"))
            continue;
        g_auto(Problem) problem = pose(json_object_get_string_member(cases->pdata[i], "typed"));
        test(&problem);
    }
}

static void write_answer(SqfWorksheet *worksheet, const Problem *problem, SqfQuestion question,
                         const SqfDatum *value, char *(*spell)(const SqfFormula *formula))
{
    const SqfStyle style = sqf_style_whole(problem->reading->variable);
    g_autoptr(SqfFormula) formula = sqf_typeset_datum(value, &style);
    g_autofree char *text = spell(formula);
    sqf_answer_set_text(sqf_worksheet_edit(worksheet, question), text);
}

static char *spell_by_hand(const SqfFormula *formula)
{
    g_autofree char *plain = sqf_formula_to_plain(formula);
    GString *text = g_string_new(plain);
    g_string_replace(text, "*x", "x", 0);
    g_string_replace(text, "-", "−", 0);
    g_string_replace(text, "^2", "²", 0);
    g_string_replace(text, " ", "", 0);
    g_string_replace(text, ",", ", ", 0);
    return g_string_free(text, FALSE);
}

static void check_spellings(const Problem *problem)
{
    char *(*const spellings[])(const SqfFormula *) = {sqf_formula_to_plain, sqf_formula_to_latex,
                                                      spell_by_hand};
    for (gsize s = 0; s < G_N_ELEMENTS(spellings); s++) {
        g_autoptr(SqfWorksheet) sheet = sqf_worksheet_new(problem->text);
        SQF_FOR_EACH (q, test_asked_quantities())
            write_answer(sheet, problem, sqf_question(q, 0), sqf_solution_get(problem->truth, q),
                         spellings[s]);
        const SqfComponents *factors = sqf_solution_components(problem->truth, SQF_FACTORS);
        for (guint i = 0; i < factors->count; i++) {
            const SqfComponent *factor = &factors->at[i];
            g_auto(SqfDatum) value = sqf_datum_poly(sqf_poly_ref(factor->poly));
            write_answer(sheet, problem, sqf_question(SQF_FACTORS, factor->multiplicity), &value,
                         spellings[s]);
        }

        g_autoptr(SqfReview) review = sqf_review_new(problem->reading, NULL, sheet, NULL, NULL);
        for (guint i = 0; i < review->marks->len; i++)
            if (((const SqfMark *) review->marks->pdata[i])->verdict != SQF_VERDICT_CORRECT)
                g_error("%s: %s", problem->text, ((SqfAnswer *) sheet->answers->pdata[i])->text);
        g_assert_true(review->finished);
    }
}

/* One slip in f0, and everything that is computed from f0 done faultlessly from there. */
static void check_one_slip_one_mark(const Problem *problem)
{
    g_autoptr(SqfPoly) slip = sqf_poly_from_int(sqf_solution_field(problem->truth), 1009);
    const SqfDatum f0 =
        sqf_datum_poly(sqf_poly_add(sqf_solution_poly(problem->truth, SQF_F0), slip));
    g_autoptr(SqfSolution) start = sqf_solution_new(problem->truth->input);
    g_autoptr(SqfSolution) slipped = sqf_solution_with(start, SQF_F0, f0);
    g_autoptr(SqfSolution) own = sqf_solution_extend(slipped, SQF_METHOD_QUANTITIES, NULL, NULL);
    g_assert_nonnull(own);

    for (guint stride = 1; stride <= 3; stride++) {
        g_autoptr(SqfWorksheet) sheet = sqf_worksheet_new(problem->text);
        guint count = 0;
        SQF_FOR_EACH (q, test_asked_quantities() & ~SQF_SET(SQF_DF) & ~SQF_SET(SQF_GCD))
            if (count++ % stride == 0)
                write_answer(sheet, problem, sqf_question(q, 0), sqf_solution_get(own, q),
                             sqf_formula_to_plain);
        g_autoptr(SqfReview) review = sqf_review_new(problem->reading, NULL, sheet, NULL, NULL);
        g_assert_true(review->first_slip == review->marks->pdata[0]);
        for (guint i = 1; i < review->marks->len; i++) {
            const SqfMark *mark = review->marks->pdata[i];
            const bool same = sqf_datum_equal(
                &mark->given, sqf_solution_get(problem->truth, mark->question.quantity));
            g_assert_cmpstr(test_outcome(mark), ==, same ? "correct" : "follows");
        }
    }
}

static guint n_recognized[SQF_N_DIAGNOSES];
static guint n_injected[SQF_N_DIAGNOSES];

/* By chance a slip may change nothing, or fit an earlier diagnosis too; it never gets a later one.
 */
static void expect_text(const Problem *problem, SqfQuestion question, const char *text,
                        SqfDiagnosis diagnosis)
{
    g_autoptr(SqfWorksheet) sheet = sqf_worksheet_new(problem->text);
    sqf_answer_set_text(sqf_worksheet_edit(sheet, question), text);
    g_autoptr(SqfReview) review = sqf_review_new(problem->reading, NULL, sheet, NULL, NULL);
    const SqfMark *mark = review->marks->pdata[0];
    if (mark->verdict == SQF_VERDICT_CORRECT)
        return;
    if (mark->verdict != SQF_VERDICT_WRONG || mark->diagnosis > diagnosis)
        g_error("%s: %s is %s", problem->text, text, test_outcome(mark));
    n_injected[diagnosis]++;
    n_recognized[diagnosis] += mark->diagnosis == diagnosis;
}

static void expect(const Problem *problem, SqfQuestion question, SqfDatum value,
                   SqfDiagnosis diagnosis)
{
    g_autofree char *text = test_plain_datum(&value);
    sqf_datum_clear(&value);
    expect_text(problem, question, text, diagnosis);
}

static SqfPoly *reverse(const SqfPoly *poly)
{
    GPtrArray *coefficients = sqf_value_array_new();
    for (guint i = sqf_poly_length(poly); i-- > 0;)
        g_ptr_array_add(coefficients, sqf_value_ref(sqf_poly_coefficient(poly, i)));
    return sqf_poly_new(sqf_poly_field(poly), coefficients);
}

static char *round_off(const SqfPoly *poly)
{
    GString *text = g_string_new("0");
    mpq_t rational;
    mpq_init(rational);
    for (guint i = 0; i < sqf_poly_length(poly); i++) {
        g_assert_true(sqf_value_to_rational(sqf_poly_coefficient(poly, i), rational));
        g_string_append_printf(text, " %+.5f x^%u", mpq_get_d(rational), i);
    }
    mpq_clear(rational);
    return g_string_free(text, FALSE);
}

static void inject_into_poly(const Problem *problem, SqfQuantity quantity)
{
    const SqfQuestion q = sqf_question(quantity, 0);
    const SqfPoly *right = sqf_solution_poly(problem->truth, quantity);
    const SqfPoly *f0 = sqf_solution_poly(problem->truth, SQF_F0);
    g_autoptr(SqfPoly) seven = TEST_POLY(7);
    g_autoptr(SqfPoly) noise = TEST_POLY(1009, 1013);
    g_autofree char *rounded = round_off(right);
    expect(problem, q, sqf_datum_copy(sqf_solution_get(problem->truth, SQF_H)),
           SQF_DIAGNOSIS_SWAPPED);
    expect(problem, q, sqf_datum_poly(sqf_poly_negate(right)), SQF_DIAGNOSIS_SIGN);
    expect(problem, q, sqf_datum_poly(sqf_poly_multiply(right, seven)), SQF_DIAGNOSIS_SCALED);
    expect(problem, q, sqf_datum_poly(reverse(right)), SQF_DIAGNOSIS_REVERSED);
    expect(problem, q, sqf_datum_poly(sqf_poly_add(right, f0)), SQF_DIAGNOSIS_UNREDUCED);
    expect_text(problem, q, rounded, SQF_DIAGNOSIS_ROUNDED);
    expect(problem, q, sqf_datum_poly(sqf_poly_add(right, seven)), SQF_DIAGNOSIS_ONE_ENTRY);
    expect(problem, q, sqf_datum_poly(sqf_poly_add(right, noise)), SQF_DIAGNOSIS_OTHER);
}

static void inject_into_matrix(const Problem *problem, SqfQuantity quantity)
{
    const SqfQuestion q = sqf_question(quantity, 0);
    const SqfMatrix *right = sqf_solution_matrix(problem->truth, quantity);
    const guint s = sqf_matrix_n_rows(right);
    g_autoptr(GPtrArray) entries = sqf_value_array_new();
    for (guint i = 0; i < s * s; i++)
        g_ptr_array_add(entries, sqf_matrix_entry(right, i % s, i / s));
    expect(problem, q, sqf_datum_matrix(sqf_matrix_from_entries(s, s, entries)),
           SQF_DIAGNOSIS_TRANSPOSED);
    expect(problem, q, sqf_datum_matrix(sqf_matrix_from_entries(s - 1, s, entries)),
           SQF_DIAGNOSIS_SHAPE);
}

static void inject_slips(const Problem *problem)
{
    inject_into_poly(problem, SQF_G);
    inject_into_poly(problem, SQF_MF);
    inject_into_matrix(problem, SQF_C);
    inject_into_matrix(problem, SQF_MC);
    const SqfComponent *factor = &sqf_solution_components(problem->truth, SQF_FACTORS)->at[1];
    expect(problem, sqf_question(SQF_FACTORS, factor->multiplicity),
           sqf_datum_poly(sqf_poly_power(factor->poly, factor->multiplicity)), SQF_DIAGNOSIS_POWER);
}

static void test_slips(void)
{
    for_each_exercise(inject_slips);
    for (SqfDiagnosis diagnosis = SQF_DIAGNOSIS_SHAPE; diagnosis < SQF_N_DIAGNOSES; diagnosis++) {
        /* Those of the factorizations and the special values are tested with them. */
        if (diagnosis == SQF_DIAGNOSIS_FORM || diagnosis == SQF_DIAGNOSIS_REDUCIBLE ||
            diagnosis == SQF_DIAGNOSIS_INCOMPLETE)
            continue;
        g_test_message("%s: %u of %u", sqf_diagnosis_code(diagnosis), n_recognized[diagnosis],
                       n_injected[diagnosis]);
        g_assert_cmpuint(n_injected[diagnosis], >=, N_EXERCISES);
        g_assert_cmpuint(n_recognized[diagnosis], >=, n_injected[diagnosis] * 4 / 5);
    }
}

static void test_spellings(void)
{
    for_each_exercise(check_spellings);
    for_each_field(check_spellings);
}

static void test_one_slip_one_mark(void)
{
    for_each_exercise(check_one_slip_one_mark);
    for_each_field(check_one_slip_one_mark);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/slips/each-kind", test_slips);
    g_test_add_func("/slips/none-in-any-spelling", test_spellings);
    g_test_add_func("/slips/one-slip-one-mark", test_one_slip_one_mark);
    return g_test_run();
}
