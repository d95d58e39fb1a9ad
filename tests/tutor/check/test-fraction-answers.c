/* A student's partial fractions and integrals. */
#include "marking.h"
#include "notation/formula/write.h"

typedef struct {
    const char *fraction, *answer;
    const char *outcome; /* as test_outcome() has it; "remark" if it is correct, with a message */
} Judged;

static void assert_judged(const char *key, const Judged *samples, gsize count)
{
    for (gsize i = 0; i < count; i++) {
        g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_new(samples[i].fraction);
        test_answer(worksheet, key, samples[i].answer);
        g_autoptr(SqfReview) review = test_review(worksheet);
        const SqfMark *mark = sqf_marks_find(review->marks, test_question(key));
        const bool remarks = mark->verdict == SQF_VERDICT_CORRECT && mark->message != NULL;
        if (!g_str_equal(remarks ? "remark" : test_outcome(mark), samples[i].outcome)) {
            g_autofree char *message =
                mark->message != NULL ? sqf_formula_to_plain(mark->message) : g_strdup("");
            g_test_message("%s is %s: %s", samples[i].answer, test_outcome(mark), message);
            g_test_fail();
        }
    }
}

static void test_partial_fractions(void)
{
    static const Judged samples[] = {
        {"1/(x^2-1)", "1/(2(x-1)) - 1/(2x+2)", "correct"},
        {"1/(x^2-1)", "1/2(1/(x-1) - 1/(x+1))", "correct"},
        {"1/(x^2-1)", "A/f = \\frac{1}{x^2-1} = \\frac{1/2}{x-1} + \\frac{-0.5}{x+1}", "correct"},
        {"1/(x^2-1)", "1/(x^2-1)", "reducible"},
        {"1/(x^2-1)", "1/(x-1) - 1/(x+1)", "scaled"},
        {"1/(x^2-1)", "(1/(x+1) - 1/(x-1))/2", "sign"},
        {"1/(x^2-1)", "1/(x-1) + 1/(x+1)", "other"},
        {"1/(x^2-1)", "1/2(x-1) - 1/2(x+1)", "unreadable"},
        {"1/(x^2-1)", "ln(x)", "unreadable"},
        {"1/(x^2-1)", "1/(x-x)", "unreadable"},
        {"1/(x^2-1)", "B/(x-1) + C/(x+1)", "other"},
        {"x/(x-1)^2", "(x-1)^-1 + 1/(x^2-2x+1)", "correct"},
        {"x/(x-1)^2", "x/(x-1)^2", "form"},
        {"x^2/(x-1)", "x + 1 + 1/(x-1)", "correct"},
        {"x^2/(x-1)", "x + x/(x-1)", "form"},
        {"x^2/(x-1)", "1/(x-1)", "incomplete"},
        {"(x+1)/(x^2+1)", "x/(x^2+1) + 1/(x^2+1)", "correct"},
        {"2x/(x^2-2)", "2x/(x^2-2)", "correct"},
        {"2x/(x^2-2)", "1/(x-√2) + 1/(x+√2)", "correct"},
        {"2i/(x^2+1)", "2i/(x^2+1)", "reducible"},
        {"1/(t(t+a))", "1/(a*t) - 1/(a(t+a))", "correct"},
        {"∫ x dx", "x", "correct"},
        {"x^2-1", "1/x", "unchecked"},
    };
    assert_judged("partial_fractions", samples, G_N_ELEMENTS(samples));
}

static void test_integrals(void)
{
    static const Judged samples[] = {
        {"1/(x^2-1)", "ln(abs(x - 1))/2 - ln(abs(x + 1))/2", "correct"},
        {"1/(x^2-1)", "1/2ln|x-1| - 1/2 Log|2x+2| + ln 3 + C", "correct"},
        {"1/(x^2-1)", "\\frac12\\ln\\left|\\frac{x-1}{x+1}\\right| + c_1", "correct"},
        {"1/(x^2-1)", "∫ dx/(x^2-1) = ln(sqrt(|x-1|/|x+1|)) + constant", "correct"},
        {"1/(x^2-1)", "ln(|x-1|^(1/2) |x+1|^(-1/2))", "correct"},
        {"1/(x^2-1)", "ln((x-1)^2/(x+1)^2)/4", "correct"},
        {"1/(x^2-1)", "ln((x-1)/(x+1))/2 + K", "remark"},
        {"1/(x^2-1)", "-artanh x", "remark"},
        {"1/(x^2-1)", "-arcoth(x)", "remark"},
        {"1/(x^2-1)", "atanh(x)", "sign"},
        {"1/(x^2-1)", "ln|x-1| - ln|x+1|", "scaled"},
        {"1/(x^2-1)", "ln|x^2-1|", "other"},
        {"1/(x^2+1)", "arctg x", "correct"},
        {"1/(x^2+1)", "\\tan^{-1}x", "correct"},
        {"1/(x^2+1)", "\\operatorname{atan}(x) + pi/4", "correct"},
        {"1/(x^2+1)", "-arccot(x)", "correct"},
        {"1/(x^2+1)", "atan((x+1)/(1-x))", "remark"},
        {"1/(x^2+1)", "i/2 ln(x+i) - i/2 ln(x-i)", "correct"},
        {"1/(x^2+1)", "i/2 ln|x+i| - i/2 ln|x-i|", "unchecked"},
        {"1/(x^2+1)", "tan(x)", "unreadable"},
        {"1/(x^2+1)", "atan(x)^2", "unreadable"},
        {"1/(x^2+1)", "x atan(x)", "unreadable"},
        {"1/(x^2+1)", "1/atan(x)", "unreadable"},
        {"1/(x^2+1)", "atan(ln x)", "unreadable"},
        {"1/(x^2+1)", "sqrt(x)", "unreadable"},
        {"1/(x^2+1)", "|x|", "unreadable"},
        {"1/(x^2+1)", "ln|x", "unreadable"},
        {"1/(x^2+1)", "ln(0)", "unreadable"},
        {"1/(x^2+1)", "ln", "unreadable"},
        {"1/(x^2+1)^2", "(x + (x^2+1)atan(x))/(2(x^2+1))", "correct"},
        {"2x/(x^2+1)", "ln(x^2+1)", "correct"},
        {"2x/(x^2-2)", "ln(x^2-2)", "remark"},
        {"1/(x^2+x+1)", "2/√3 arctan((2x+1)/√3)", "correct"},
        {"1/(x^2+x+1)", "2/√3 arctan(2x+1)", "other"},
        {"1/(x^2-2)", "sqrt(2)/4*ln|(x - sqrt(2))/(x + sqrt(2))| + C", "correct"},
        {"1/(x^2+a^2)", "1/a atan(x/a) + C", "correct"},
        {"1/(4x^2+1)", "\\frac{1}{2}\\arctan 2x + C", "correct"},
        {"1/(x^2+1)", "arc tg x", "correct"},
        {"(x^2+1)/(x^4+1)", "1/sqrt(2) arctan((x^2-1)/(sqrt(2) x))", "remark"},
        {"1/(x^2+sqrt(2))", "1/a arctan(x/a) where a^4 = 2", "unchecked"},
        {"1/(x^3+x+1)", "0.417 ln|x + 0.682|", "unchecked"},
        {"1/(x^3+x+1)", "ln|x|", "other"},
        {"1/(x^2+a)", "atan(x/sqrt(a))/sqrt(a)", "unchecked"},
        {"1/(x-a) where a^3 = 2", "ln|x-a|", "correct"},
        {"1/(x^n) where n = 3", "x^(1-n)/(1-n)", "correct"},
        {"1/(x+n) where n = 3", "ln|x+n|", "correct"},
        {"1/(x+i)", "ln(x+i)", "correct"},
        {"∫ (u + 1/u) du", "u^2/2 + ln|u|", "correct"},
        {"∫ (u + 1/u) du", "ln|u|", "incomplete"},
        {"∫ 0 dx", "C", "correct"},
    };
    assert_judged("integral", samples, G_N_ELEMENTS(samples));
}

static void test_reduction(void)
{
    static const Judged parts[] = {
        {"1/(x^2+1)^2", "x/(2x^2+2)", "correct"},
        {"1/(x^2+1)^2", "x/(x^2+1)", "other"},
        {"1/(x^2+1)", "0", "correct"},
        {"∫ x dx", "0", "correct"},
    };
    static const Judged rests[] = {{"1/(x^2+1)^2", "B = 0.5", "correct"},
                                   {"1/(x^2+1)^2", "1", "other"},
                                   {"∫ x dx", "0", "correct"}};
    assert_judged("rational_part", parts, G_N_ELEMENTS(parts));
    assert_judged("remaining", rests, G_N_ELEMENTS(rests));
}

static void test_no_denominator(void)
{
    assert_judged("f0", &(Judged){"∫ x dx", "1", "unchecked"}, 1);
}

static void test_finished(void)
{
    static const struct {
        const char *fraction, *answers;
        bool finished;
    } samples[] = {
        {"∫ x dx", "integral = x", false},
        {"∫ x dx", "integral = x^2/2", true},
        {"1/x^2", "P2 = x", false},
        {"1/x^2", "integral = -1/x", true},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autoptr(SqfWorksheet) worksheet = test_worksheet(samples[i].fraction, samples[i].answers);
        g_autoptr(SqfReview) review = test_review(worksheet);
        g_assert_cmpint(review->finished, ==, samples[i].finished);
        g_assert_cmpint(review->solved, ==, samples[i].finished);
    }
}

static void test_one_slip(void)
{
    g_autoptr(SqfWorksheet) worksheet = test_worksheet(
        "1/(x^2-1)", "partial_fractions = 1/(x-1) + 2/(x+1) | integral = ln|x-1| + 2ln|x+1|");
    g_autoptr(SqfReview) review = test_review(worksheet);
    g_assert_cmpstr(test_outcome(review->marks->pdata[0]), ==, "other");
    g_assert_cmpstr(test_outcome(review->marks->pdata[1]), ==, "follows");
}

/* What "Show the Value" reveals is a right answer. */
static void test_revealed(void)
{
    static const char *const fractions[] = {"x^4/(x-1)^3", "1/(x^4+1)", "(x^3+1)/(x^2(x^2+3))"};
    static const char *const keys[] = {"partial_fractions", "integral"};
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(fractions); i++) {
        g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_new(fractions[i / 2]);
        sqf_worksheet_edit(worksheet, test_question(keys[i % 2]))->help = SQF_HELP_VALUE;
        g_autoptr(SqfReview) review = test_review(worksheet);
        g_autofree char *shown =
            sqf_formula_to_plain(((const SqfMark *) review->marks->pdata[0])->revealed);
        assert_judged(keys[i % 2], &(Judged){fractions[i / 2], shown, "correct"}, 1);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/fraction-answers/partial-fractions", test_partial_fractions);
    g_test_add_func("/fraction-answers/integrals", test_integrals);
    g_test_add_func("/fraction-answers/one-slip", test_one_slip);
    g_test_add_func("/fraction-answers/revealed", test_revealed);
    g_test_add_func("/fraction-answers/no-denominator", test_no_denominator);
    g_test_add_func("/fraction-answers/reduction", test_reduction);
    g_test_add_func("/fraction-answers/finished", test_finished);
    return g_test_run();
}
