#include "marking.h"

SqfQuestion test_question(const char *key)
{
    SqfQuestion question;
    g_assert_true(sqf_question_from_key(key, &question));
    return question;
}

void test_answer(SqfWorksheet *worksheet, const char *key, const char *text)
{
    sqf_answer_set_text(sqf_worksheet_edit(worksheet, test_question(key)), text);
}

SqfReview *test_review(const SqfWorksheet *worksheet)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfReading) problem =
        sqf_read_as(SQF_READ_EITHER, worksheet->polynomial, NULL, &error);
    g_assert_no_error(error);
    SqfReview *review = sqf_review_new(problem, NULL, worksheet, NULL, &error);
    g_assert_no_error(error);
    return review;
}

SqfWorksheet *test_worksheet(const char *f, const char *answers)
{
    SqfWorksheet *worksheet = sqf_worksheet_new(f);
    g_auto(GStrv) pairs = g_strsplit(answers, " | ", -1);
    for (char **pair = pairs; *pair != NULL; pair++) {
        g_auto(GStrv) sides = g_strsplit(*pair, " = ", 2);
        test_answer(worksheet, sides[0], sides[1]);
    }
    return worksheet;
}

const char *test_outcome(const SqfMark *mark)
{
    g_assert_cmpint(mark->verdict == SQF_VERDICT_WRONG, ==, mark->diagnosis != SQF_DIAGNOSIS_NONE);
    return mark->verdict == SQF_VERDICT_WRONG ? sqf_diagnosis_code(mark->diagnosis)
                                              : sqf_verdict_code(mark->verdict);
}
