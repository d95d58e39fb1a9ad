#include "marking.h"
#include "tutor/check/feedback.h"

#define PAPER "x^4 - 4x + 3"
#define SCALED_G "g = 9/4x^2 + 18x + 27/4"
#define TRANSPOSED_C "C = 0 1 0; 0 0 1; 3 -1 -1"

typedef struct {
    const char *f;
    const char *answers;
    const char *outcomes; /* in the order of the method */
    const char *message;  /* a part of the last answer's, or NULL */
} Case;

static void check_cases(const Case *cases, gsize count)
{
    for (const Case *c = cases; c < cases + count; c++) {
        g_test_message("%s: %s", c->f, c->answers);
        g_autoptr(SqfWorksheet) worksheet = test_worksheet(c->f, c->answers);
        g_autoptr(SqfReview) review = test_review(worksheet);
        g_autoptr(GString) outcomes = g_string_new(NULL);
        for (guint i = 0; i < review->marks->len; i++)
            g_string_append_printf(outcomes, i ? " %s" : "%s",
                                   test_outcome(review->marks->pdata[i]));
        g_assert_cmpstr(outcomes->str, ==, c->outcomes);

        if (c->message == NULL)
            continue;
        const SqfMark *last = review->marks->pdata[review->marks->len - 1];
        g_autofree char *message = sqf_formula_to_plain(last->message);
        if (strstr(message, c->message) == NULL)
            g_assert_cmpstr(message, ==, c->message);
    }
}

static SqfReview *review_case(JsonObject *c)
{
    g_autoptr(SqfWorksheet) sheet = sqf_worksheet_new(json_object_get_string_member(c, "f"));
    JsonObject *answers = json_object_get_object_member(c, "answers");
    g_autoptr(GList) keys = json_object_get_members(answers);
    for (const GList *key = keys; key != NULL; key = key->next)
        test_answer(sheet, key->data, json_object_get_string_member(answers, key->data));
    return test_review(sheet);
}

static void test_shared_cases(void)
{
    g_autoptr(GPtrArray) cases = test_load_cases("checks.jsonl");
    for (guint i = 0; i < cases->len; i++) {
        JsonObject *c = cases->pdata[i];
        g_test_message("line %u", i + 1);
        g_autoptr(SqfReview) review = review_case(c);
        const SqfMark *mark = sqf_marks_find(
            review->marks, test_question(json_object_get_string_member(c, "judged")));
        g_assert_cmpstr(sqf_verdict_code(mark->verdict), ==,
                        json_object_get_string_member(c, "verdict"));
        g_assert_cmpstr(sqf_diagnosis_code(mark->diagnosis), ==,
                        json_object_get_string_member_with_default(c, "diagnosis", NULL));
        g_assert_cmpint(mark->message == NULL, ==, mark->verdict == SQF_VERDICT_CORRECT);
        g_assert_cmpint(mark->echo == NULL, ==, mark->verdict == SQF_VERDICT_UNREADABLE);
    }
}

static void test_fairness(void)
{
    g_autoptr(GPtrArray) cases = test_load_cases("fairness.jsonl");
    for (guint i = 0; i < cases->len; i++) {
        g_test_message("line %u", i + 1);
        g_autoptr(SqfReview) review = review_case(cases->pdata[i]);
        JsonObject *verdicts = json_object_get_object_member(cases->pdata[i], "verdicts");
        g_assert_cmpuint(review->marks->len, ==, json_object_get_size(verdicts));
        for (guint j = 0; j < review->marks->len; j++) {
            const SqfMark *mark = review->marks->pdata[j];
            g_autofree char *key = sqf_question_key(mark->question);
            g_assert_cmpstr(sqf_verdict_code(mark->verdict), ==,
                            json_object_get_string_member(verdicts, key));
        }
    }
}

static void test_following(void)
{
    static const Case cases[] = {
        {PAPER, SCALED_G " | h = -27/4x - 207/4", "scaled follows", "your g."},
        {PAPER, SCALED_G " | " TRANSPOSED_C " | Mf = 27x^2 + 54x + 243",
         "scaled transposed follows", "your g."},
        {PAPER, SCALED_G " | P1 = 1", "scaled follows", "your g."},
        {PAPER, "f0 = x^3 + x^2 + x - 2 | PC = 4 8 0; 4 0 8; 4 0 0", "one-entry follows", "f0"},
        {PAPER, "gcd = 2x - 2 | f0 = (x^3 + x^2 + x - 3)/2 | P = 2x^2 + 2x + 2",
         "scaled follows follows", NULL},
        /* P(C) by the paper's columns, and as a sum of powers. */
        {PAPER, TRANSPOSED_C " | PC = 4 4 4; 4 4 4; 4 4 4", "transposed follows", "your C."},
        {PAPER, TRANSPOSED_C " | PC = 4 4 4; 12 0 0; 0 12 0", "transposed follows", "your C."},
        /* P was left blank, and cannot have come from that gcd. */
        {PAPER, "gcd = x + 5 | " SCALED_G " | Mf = 27x^2 + 54x + 243", "one-entry scaled follows",
         "your g."},
        {"2x^4 - 8x + 6", "df = 8x^3 - 8 | P = 8x^2 + 8x + 8", "correct correct", NULL},
        {"2x^4 - 8x + 6", "df = 8x^3 - 7 | gcd = 1 | f0 = 2x^4 - 8x + 6",
         "one-entry follows follows", NULL},
        {"2x^4 - 8x + 6", "P = 8x^2 + 8x + 8", "scaled", "making f monic"},
        {PAPER, "gcd = 1 | f0 = " PAPER " | P1 = " PAPER, "other follows follows",
         "does not give back a repeated factor"},
        {PAPER, "gcd = x - 2 | f0 = x^3 + 2x^2 + 4x + 4", "one-entry follows", NULL},
        {PAPER, "P1 = x - 1 | P2 = x^2 + 2x + 3", "swapped follows", "same slip"},
        {PAPER, "charpoly = (x - 1)(x - 2)^2 | deg1 = 1 | deg2 = 3", "other follows other", NULL},
        {PAPER, "f0 = x^3 + x^2 + x - 2 | C = 0 0 -2; 1 0 1; 0 1 1", "one-entry sign",
         "what follows from your f0."},
        {PAPER, "f0 = x^2 + 5x - 7 | C = 0 7; 1 -4", "other shape", "row 2, column 2"},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_impossible_inputs(void)
{
    static const Case cases[] = {
        {PAPER, "gcd = 0 | f0 = x + 7 | P = x + 9", "other other other", NULL},
        {PAPER, "f0 = (x - 5)^2 | g = x + 7 | h = x + 9 | Mf = x + 8", "other other other other",
         NULL},
        {PAPER, "f0 = 0 | g = x + 7 | C = 7 | Mf = x + 8 | P1 = x^2 + 9",
         "other other shape other other", NULL},
        {PAPER, "f0 = 3 | C = 7 | PC = 7 | MC = 8", "other shape shape shape", NULL},
        {PAPER, "C = 1 2 3; 4 5 6 | PC = 1; 2 | MC = 1 2 | charpoly = x + 7",
         "shape shape shape other", NULL},
        {PAPER, "f0 = x^9000 + 7x + 1 | g = x + 7", "other other", NULL},
        {PAPER, "g = x^2 + | Mf = x + 7", "unreadable other", NULL},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_messages(void)
{
    static const Case cases[] = {
        {"t^4 - 4t + 3", "P = 4t^2 + 5t + 4", "one-entry", "coefficient of t is"},
        {PAPER, "df = 4x^3 - 3", "one-entry", "constant term"},
        {PAPER, "P1 = x - 1", "swapped", "This is P2, not P1."},
        {PAPER, "f0 = " PAPER, "swapped", "This is f, not f0."},
        {"(x - 1)^2", "P2 = (x - 1)^2", "power", "P2^2"},
        {PAPER, "h = x + 1", "other", "degree is right, but the identity f0'*g + f0*h = 1 fails"},
        {PAPER, "gcd = x^2 + 7", "other", "does not divide f."},
        {PAPER, "gcd = (x - 1)^2", "other", "does not divide f'."},
        {PAPER, "gcd = 1", "other", "not their greatest"},
        {PAPER, "f0 = x^3 + x^2 - x - 5", "other",
         "by gcd(f, f'), the slip first shows in subtraction 2"},
        {PAPER, "f0 = x^2 + 7 | P1 = x^2 + 9x + 7", "other other", "Mend your first slip"},
        {PAPER, "PC = 4 12 1; 4 0 1; 4 0 0", "other", "Column 3 is not C times column 2"},
        {PAPER, "P2000000000 = 1 | P3 = x + 7", "other correct", NULL},
        {PAPER, "g = x2 + 1", "unreadable", "x^2 + 1"},
        {PAPER, "g = 0.0139x^2 + 0.111x + 0.04", "rounded", NULL},
        {PAPER, "Mf = 1/6x^2 + 0.35x + 1.5", "one-entry", NULL},
        {PAPER, "MC = 1.5 0.5 0.5; 0.33 1.33 0.33; 0.17 0.17 1.17", "rounded", NULL},
        {"(x - sqrt(2))^2 (x - 1)", "P2 = x - 1.414", "rounded", NULL},
        {"(x - sqrt(2))^2 (x - 1)", "P2 = x - 1.416", "one-entry", NULL},
        {"(x - i/3)^2 (x - 1)", "P2 = x - 0.33i", "rounded", NULL},
        {"(x - t/3)^2 (x - 1)", "P2 = x - 0.33", "one-entry", NULL},
        {"x^501 - 1", "f0 = x^501 - 1 | df0 = x | g = x/501 | P1 = x^501 + 1",
         "correct other unchecked one-entry", NULL},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_remainders(void)
{
    static const Case cases[] = {
        {PAPER, "gcd.r1 = -3x + 3 | gcd.r2 = 0 | gcd = x - 1", "correct correct correct", NULL},
        {PAPER, "gcd.r1 = x - 1 | gcd.r2 = 0 | gcd.r3 = 0", "correct correct other", "no such"},
        {PAPER, "gcd.r1 = -3x + 6 | gcd.r2 = 28 | gcd = 1", "one-entry follows follows", "r1"},
        {PAPER, "gcd.r1 = 0", "other", NULL},
        {PAPER, "gcd.r1 = x/4", "swapped", "quotient"},
        {PAPER, "df = 4x^3 - 8 | gcd.r1 = 2x - 3", "one-entry follows", "your f'."},
        {PAPER, "g.r1 = x - 7 | g.r2 = 162 | g.r3 = 0", "correct correct correct", NULL},
        {PAPER, "g.r1 = x^2/3 + 2x/3 - 3", "unreduced", NULL},
        {PAPER, "g.r2 = 0", "one-entry", NULL},
        {PAPER, "g.r2 = 160", "unchecked", "cannot be told"},
        {"x^3 - 3x + a", "gcd.r2 = a^2 - 4", "correct", NULL},
        {"x^3 - 3x + a", "gcd.r2 = a^2 - 3", "unchecked", "cannot be told"},
        {"x^3 + px + q", "gcd.r2 = 4p^3 + 27q^2", "correct", NULL},
        {PAPER, "g.r2 = 1 | g = (x^2 + 8x + 3)/72", "correct correct", NULL},
        {PAPER, "g.r2 = 18 | g.u2 = (x^2 + 8x + 3)/4", "correct correct", NULL},
        {PAPER, "g.r2 = 160 | g.u2 = 9/4x^2 + 18x + 27/4", "one-entry correct", NULL},
        {PAPER, "g.q1 = 3x + 1 | g.r1 = 4x - 28 | g.u1 = -3x - 1 | g.v1 = 9",
         "correct correct correct correct", NULL},
        {PAPER, "g.r1 = x - 7 | g.u1 = -x/3 - 1/9", "correct scaled", NULL},
        {PAPER, "g.u1 = x/3 + 1/9", "sign", NULL},
        {PAPER, "g.q1 = x/3 + 2/9", "one-entry", "by f0', the slip first shows in subtraction 1"},
        {PAPER, "gcd.q1 = x/2 | gcd.r1 = -2x + 3", "one-entry follows", "your q1"},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_chains(void)
{
    static const Case cases[] = {
        {PAPER, "df = 4(x^3 + 1) = 4x^3 - 4", "other", "equals signs is false"},
        {PAPER, "gcd = x = 1 | f0 = x^3 + x^2 + x - 3 = 0", "correct correct", NULL},
        {PAPER, "P = f'/gcd(f, f') = 4x^2 + 4x + 4 | Mf = P g mod f0", "correct correct", NULL},
        {PAPER, "P1 = P(x) = x^2 + 2x + 3 | P2 = ans = x - 1", "correct correct", NULL},
        {PAPER, "f0 = f/(x - 2)", "other", "leaves a remainder"},
        {PAPER, "g = λ + 1 | C = f", "unreadable unreadable", "matrix of constants"},
        {"(x - g)^2 (x - P)", "P1 = x - P | P2 = P2 = x - g = (2x - 2g)/2", "correct correct",
         NULL},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_factorization(void)
{
    static const Case cases[] = {
        {PAPER, "factorization = f = (x^2 + 2x + 3)(1 - x)^2 = " PAPER, "correct", NULL},
        {"(x^2 - 1)^2 x", "factorization = x (x - 1)^2 (x + 1)^2", "correct", NULL},
        {"8x^3 - 6x + 2", "factorization = 2(2x - 1)^2 (x + 1)", "correct", NULL},
        {"x^2 + 1", "factorization = x^2 + 1", "correct", NULL},
        {"2x^3 - 6x + 4", "factorization = (x - 1)^2 (x + 2)", "scaled", "leading coefficient"},
        {PAPER, "factorization = (x - 1)(x - 1)(x^2 + 2x + 3)", "form", "same exponent"},
        {"(x - 1)^3", "factorization = (x - 1)(x - 1)^2", "form", "different exponents"},
        {PAPER, "factorization = (x + 1)^2 (x^2 + 2x + 3)", "other", "does not give f back"},
        {PAPER, "P2 = x + 1 | factorization = (x + 1)^2 (x^2 + 2x + 3)", "one-entry follows",
         "does not give f back"},
        {PAPER, "factorization = (x - 1)^2 (", "unreadable", NULL},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void assert_faulty_cells(const char *const *cells, const char *outcome,
                                const guint *expected, gsize size)
{
    g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_new("(x - 1)^2 (x + 2)");
    sqf_answer_set_cells(sqf_worksheet_edit(worksheet, test_question("C")), cells, 2);
    g_autoptr(SqfReview) review = test_review(worksheet);
    const SqfMark *mark = review->marks->pdata[0];
    g_assert_cmpstr(test_outcome(mark), ==, outcome);
    g_assert_cmpmem(mark->wrong_cells->data, mark->wrong_cells->len * sizeof(guint), expected,
                    size);
}

#define CELLS(...) ((const char *const[]){__VA_ARGS__, NULL})

static void test_cells(void)
{
    const guint right_column[] = {1, 3};
    assert_faulty_cells(CELLS("0", "1 + 1", "1,0", "−1"), "correct", NULL, 0);
    assert_faulty_cells(CELLS("", " ", "", ""), "blank", NULL, 0);
    assert_faulty_cells(CELLS("0", "-2", "1", "1"), "sign", right_column, sizeof right_column);
    assert_faulty_cells(CELLS("0", "x", "1", ""), "unreadable", right_column, sizeof right_column);
}

static void assert_summary(const SqfWorksheet *worksheet, const char *summary, const char *tally)
{
    g_autoptr(SqfReview) review = test_review(worksheet);
    g_autofree char *plain = sqf_formula_to_plain(review->summary);
    g_assert_cmpstr(plain, ==, summary);
    g_assert_cmpstr(review->tally, ==, tally);
}

static void test_summary(void)
{
    g_autoptr(SqfWorksheet) sheet = sqf_worksheet_new(PAPER);
    assert_summary(sheet, "Nothing has been checked yet.", "");
    test_answer(sheet, "P2", "x - 1");
    assert_summary(sheet, "No slips so far.", "1 correct");
    test_answer(sheet, "P1", "x^2 + 2x + 3");
    assert_summary(sheet, "You have found the whole factorization.", "2 correct");
    sqf_worksheet_edit(sheet, test_question("P1"))->help = SQF_HELP_VALUE;
    assert_summary(
        sheet,
        "The factorization is complete, but not all of it is your own: factors were revealed.",
        "1 correct · 1 revealed");
    test_answer(sheet, "df0", "x + 7");
    test_answer(sheet, "P", "x + 7");
    assert_summary(sheet, "The first slip is in P, in step 1.", "1 correct · 2 wrong · 1 revealed");
}

static void test_help(void)
{
    g_autoptr(SqfWorksheet) sheet = sqf_worksheet_new(PAPER);
    sqf_worksheet_edit(sheet, test_question("f0"))->help = SQF_HELP_VALUE;
    sqf_worksheet_edit(sheet, test_question("g"))->help = SQF_HELP_WORKING;
    g_autoptr(SqfReview) review = test_review(sheet);
    g_autofree char *revealed =
        sqf_formula_to_plain(((SqfMark *) review->marks->pdata[0])->revealed);
    g_assert_cmpstr(revealed, ==, "f0 = x^3 + x^2 + x - 3");
    g_assert_null(((SqfMark *) review->marks->pdata[1])->revealed);

    g_autoptr(SqfFormula) hint = sqf_hint(test_question("g.r2"), "x");
    g_autofree char *plain = sqf_formula_to_plain(hint);
    g_assert_true(g_str_has_prefix(plain, "Divide f0' by r1,"));
}

static void test_keys(void)
{
    const char *const bad[] = {"",       "f",    "factors", "P0",          "P-1",
                               "P1x",    "h.r1", "g.r0",    "g.",          "gcd.r",
                               "gcd.u1", "deg0", "degrees", "P99999999999"};
    SqfQuestion question;
    for (gsize i = 0; i < G_N_ELEMENTS(bad); i++)
        g_assert_false(sqf_question_from_key(bad[i], &question));
}

static void test_cancellation(void)
{
    g_autoptr(SqfWorksheet) sheet = test_worksheet(PAPER, SCALED_G);
    g_autoptr(SqfReading) problem = sqf_read(PAPER, NULL, NULL);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    g_autoptr(GError) error = NULL;
    g_assert_null(sqf_review_new(problem, NULL, sheet, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/review/shared-cases", test_shared_cases);
    g_test_add_func("/review/fairness", test_fairness);
    g_test_add_func("/review/chains", test_chains);
    g_test_add_func("/review/factorization", test_factorization);
    g_test_add_func("/review/following", test_following);
    g_test_add_func("/review/impossible-inputs", test_impossible_inputs);
    g_test_add_func("/review/messages", test_messages);
    g_test_add_func("/review/remainders", test_remainders);
    g_test_add_func("/review/cells", test_cells);
    g_test_add_func("/review/summary", test_summary);
    g_test_add_func("/review/help", test_help);
    g_test_add_func("/review/keys", test_keys);
    g_test_add_func("/review/cancellation", test_cancellation);
    return g_test_run();
}
