/* Finds an entry that is incomplete, in either table of quantities or among the steps. */
#include "document/write.h"
#include "support/support.h"
#include "tutor/check/feedback.h"
#include "tutor/check/review.h"
#include "tutor/steps/steps.h"

/* Each step applies to one of these at least. */
static const char *const problems[] = {"2x^4 - 8x + 6", "(x - a)^2 (x - 1)",
                                       "(x^5 + 1)/(2x^4 - 8x + 6)"};

static void test_core_entries(void)
{
    for (SqfQuantity quantity = 0; quantity < SQF_N_QUANTITIES; quantity++) {
        const SqfQuantityInfo *info = sqf_quantity_info(quantity);
        g_test_message("quantity %u", quantity);
        g_assert_nonnull(info->key);
        g_assert_nonnull(info->rule);
        g_assert_cmpint(info->kind, !=, SQF_KIND_NONE);
        g_assert_false(sqf_quantities_with_inputs(info->inputs) & SQF_SET(quantity));
        g_assert_true(!(info->properties & SQF_COSTLY) ||
                      sqf_quantities_with_inputs(info->inputs) & SQF_SET(SQF_F0));

        SqfQuantity named;
        g_assert_true(sqf_quantity_from_key(info->key, &named));
        g_assert_cmpint(named, ==, quantity);
    }
}

static void test_guide_entries(void)
{
    SqfQuantitySet earlier = 0;
    SQF_FOR_EACH (quantity, SQF_ALL_QUANTITIES) {
        const SqfQuantityInfo *info = sqf_quantity_info(quantity);
        const SqfQuantityGuide *guide = sqf_quantity_guide(quantity);
        g_test_message("%s", info->key);
        g_assert_cmphex(info->inputs & ~earlier, ==, 0);
        g_assert_nonnull(guide->symbol);
        const bool has_own_judge =
            quantity == SQF_IRREDUCIBLE || quantity == SQF_CASES ||
            (guide->hint != NULL && SQF_SET(quantity) & SQF_FRACTION_QUANTITIES);
        g_assert_cmpint(guide->hint != NULL, ==,
                        has_own_judge || guide->test.kind != SQF_TEST_NONE);
        g_assert_cmpint(guide->test.text != NULL, ==,
                        guide->test.kind != SQF_TEST_NONE && guide->test.kind != SQF_TEST_COLUMNS);
        if (guide->test.kind == SQF_TEST_GCD || guide->test.kind == SQF_TEST_COLUMNS)
            g_assert_true(info->inputs & SQF_SET(guide->test.operand));
        if (guide->euclid.checked)
            g_assert_cmphex(info->inputs, ==,
                            SQF_SET(guide->euclid.dividend) | SQF_SET(guide->euclid.divisor));
        if (sqf_quantity_is_asked(quantity) && !has_own_judge)
            g_assert_cmpint(info->kind, ==,
                            guide->test.kind == SQF_TEST_COLUMNS ||
                                    guide->test.kind == SQF_TEST_LAYOUT
                                ? SQF_KIND_MATRIX
                                : SQF_KIND_POLY);
        earlier |= SQF_SET(quantity);
    }
    g_assert_cmphex(earlier, ==, SQF_ALL_QUANTITIES);
}

static void test_step_entries(void)
{
    const SqfSteps steps = sqf_steps_all();
    SqfQuantitySet found = SQF_INPUT_QUANTITIES;
    for (guint i = 0; i < steps.count; i++) {
        const SqfStep *step = steps.at[i];
        g_assert_nonnull(step->title);
        g_assert_nonnull(step->panel);
        g_assert_nonnull(step->lesson);
        g_assert_cmphex(step->quantities, !=, 0);
        g_assert_cmphex(step->quantities & found, ==, 0);
        found |= step->quantities;
        g_assert_cmphex(sqf_quantities_with_inputs(step->quantities) & ~found, ==, 0);
    }
    g_assert_cmphex(found, ==, SQF_ALL_QUANTITIES);
}

/* The value, or a part of it that every way of writing it has. */
static char *print_sample(const SqfDatum *datum)
{
    if (datum->kind == SQF_KIND_COMPONENTS)
        return test_plain_poly(datum->components->at[0].poly);
    if (datum->kind == SQF_KIND_FRACTIONS)
        return test_plain_poly(datum->fractions->at[0].denominator.poly);
    if (datum->kind != SQF_KIND_INTEGRAL)
        return test_plain_datum(datum);
    const SqfPoleGroup *group = datum->integral->logarithms->groups->pdata[0];
    return test_plain_poly(group->poles);
}

/* Consumes the section. */
static void assert_shows_values(SqfSection *section, const SqfSolution *solution,
                                SqfQuantitySet set)
{
    g_autoptr(GPtrArray) document = sqf_document_new();
    g_ptr_array_add(document, section);
    g_autofree char *text = test_document_text(document);
    SQF_FOR_EACH (quantity, set) {
        const SqfDatum *datum = sqf_solution_get(solution, quantity);
        g_autofree char *value = print_sample(datum);
        if (strstr(text, value) == NULL)
            g_error("%s = %s is not in:\n%s", sqf_quantity_info(quantity)->key, value, text);
    }
}

static void assert_wrong_answer_is_explained(const SqfReading *reading, const SqfSolution *solution,
                                             SqfQuestion question)
{
    g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_new(reading->text);
    sqf_answer_set_text(sqf_worksheet_edit(worksheet, question),
                        question.quantity == SQF_CASES     ? "7"
                        : sqf_question_is_matrix(question) ? "7 8 9; 9 7 8; 8 9 7"
                                                           : "7x^2 + 8x + 9");
    g_autoptr(SqfReview) review = sqf_review_new(reading, solution, worksheet, NULL, NULL);
    g_autoptr(SqfFormula) hint = sqf_hint(question, "x");
    g_assert_nonnull(review->first_slip);
    g_assert_cmpuint(review->first_slip->message->n_children, >, 0);
    g_assert_cmpuint(hint->n_children, >, 0);
}

static void test_every_step_works(void)
{
    const SqfStyle style = sqf_style_whole("x");
    SqfQuantitySet tried = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(problems); i++) {
        g_autoptr(SqfReading) reading = sqf_read_as(SQF_READ_EITHER, problems[i], NULL, NULL);
        g_autoptr(SqfSolution) problem = sqf_solution_of(reading);
        g_autoptr(SqfSolution) solution =
            sqf_solution_extend(problem, SQF_ALL_QUANTITIES, NULL, NULL);
        const SqfSteps steps = sqf_steps_for(solution);
        for (guint number = 1; number <= steps.count; number++) {
            const SqfQuantitySet set = steps.at[number - 1]->quantities;
            assert_shows_values(sqf_step_panel(solution, number, &style), solution, set);
            assert_shows_values(sqf_step_lesson(solution, number, &style), solution, set);
            SQF_FOR_EACH (quantity, set)
                if (sqf_quantity_guide(quantity)->hint != NULL)
                    assert_wrong_answer_is_explained(
                        reading, solution,
                        sqf_question(quantity, sqf_quantity_is_asked_by_k(quantity)));
        }
        tried |= sqf_steps_quantities(&steps);
    }
    g_assert_cmphex(tried, ==, SQF_ALL_QUANTITIES);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/tables/core-entries", test_core_entries);
    g_test_add_func("/tables/guide-entries", test_guide_entries);
    g_test_add_func("/tables/step-entries", test_step_entries);
    g_test_add_func("/tables/every-step-works", test_every_step_works);
    return g_test_run();
}
