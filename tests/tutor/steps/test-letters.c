/* One letter, one meaning, whichever letters the problem has. */
#include "../check/marking.h"
#include "core/algebra/letter.h"
#include "document/write.h"
#include "tutor/check/feedback.h"
#include "tutor/check/page.h"
#include "tutor/steps/report.h"
#include "tutor/working/compare.h"

#define ALPHABET "abcdfghjkmnpqrstuvwABCDEFGHKMPQRSVWαβμξ"
/* No sentence has this letter, so it is never replaced. */
#define NEUTRAL "ω"

static void add_hints(GPtrArray *document, const SqfReading *reading)
{
    SQF_USE_LETTERS(sqf_letters_for(reading));
    SqfSection *section = sqf_section_new(0, NULL);
    SQF_FOR_EACH (quantity, SQF_ALL_QUANTITIES)
        if (sqf_quantity_guide(quantity)->hint != NULL)
            sqf_section_add(section, sqf_hint(sqf_question(quantity, 1), reading->variable));
    sqf_section_add(section, sqf_hint(test_question("g.u2"), reading->variable));
    g_ptr_array_add(document, section);
}

/* All that is said of a problem. */
static GPtrArray *write_all(const char *input)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfReading) reading = sqf_read(input, NULL, &error);
    g_assert_no_error(error);
    g_autoptr(SqfSolution) solution = sqf_solve(reading->poly, SQF_ALL_QUANTITIES, NULL, NULL);
    g_autoptr(SqfValue) one = sqf_value_from_int(sqf_solution_field(solution), 1);
    const SqfStyle style = sqf_style_for(reading);
    GPtrArray *document = sqf_report(reading, solution,
                                     &(SqfReportPlan){.working = true, .why = true, .number = one});
    g_ptr_array_extend_and_steal(document, sqf_report(reading, solution, &(SqfReportPlan){0}));
    g_ptr_array_extend_and_steal(document, sqf_lesson_compare(solution, &style));
    add_hints(document, reading);
    return document;
}

static void collect(const SqfFormula *formula, GArray *letters)
{
    if (formula->kind == SQF_FORMULA_SYMBOL)
        g_array_append_vals(letters, &(gunichar){g_utf8_get_char(formula->text)}, 1);
    for (guint i = 0; i < formula->n_children; i++)
        if (formula->children[i] != NULL)
            collect(formula->children[i], letters);
}

/* The letters in the order of reading, but for those of the note on replaced names. */
static GArray *list_letters(const char *pattern, const char *letter)
{
    g_autoptr(GString) input = g_string_new(pattern);
    g_string_replace(input, "?", letter, 0);
    g_test_message("%s", input->str);
    g_autoptr(GPtrArray) document = write_all(input->str);
    GArray *letters = g_array_new(FALSE, FALSE, sizeof(gunichar));
    for (guint i = 0; i < document->len; i++) {
        const SqfSection *section = document->pdata[i];
        for (guint j = 0; j < section->lines->len; j++) {
            const GPtrArray *cells = sqf_section_line(section, j)->cells;
            g_autofree char *text = sqf_formula_to_plain(cells->pdata[0]);
            for (guint k = 0; k < cells->len && strstr(text, "your letters") == NULL; k++)
                collect(cells->pdata[k], letters);
        }
    }
    return letters;
}

/* Two places have the same letter just if they do with a letter that clashes with nothing. */
static void test_meanings_stay_apart(gconstpointer pattern)
{
    g_autoptr(GArray) neutral = list_letters(pattern, NEUTRAL);
    g_assert_cmpuint(neutral->len, >, 300);
    for (const char *at = ALPHABET; *at != '\0'; at = g_utf8_next_char(at)) {
        g_autoptr(GArray) letters =
            list_letters(pattern, sqf_letter_name(g_utf8_get_char(at)).text);
        g_autoptr(GHashTable) written = g_hash_table_new(g_int_hash, g_int_equal);
        g_autoptr(GHashTable) meant = g_hash_table_new(g_int_hash, g_int_equal);
        g_assert_cmpuint(letters->len, ==, neutral->len);
        for (guint i = 0; i < letters->len; i++) {
            gunichar *meaning = &g_array_index(neutral, gunichar, i);
            gunichar *letter = &g_array_index(letters, gunichar, i);
            const gunichar *earlier_letter = g_hash_table_lookup(written, meaning);
            const gunichar *earlier_meaning = g_hash_table_lookup(meant, letter);
            g_assert_true(earlier_letter == NULL || *earlier_letter == *letter);
            g_assert_true(earlier_meaning == NULL || *earlier_meaning == *meaning);
            g_hash_table_insert(written, meaning, letter);
            g_hash_table_insert(meant, letter, meaning);
        }
    }
}

static void test_sentences(void)
{
    static const struct {
        const char *input;
        const char *words;
        bool present;
    } cases[] = {
        {"(k - 1)^2 (k + 2)", "exponent of k - j is the degree of Pj", true},
        {"(k - 1)^2 (k + 2)", "your letters", false},
        {"(x - n)^2 (x + 1)", "N = 3", true},
        {"(x - 1)^n (x + 1) where n = 2", "degree N = 3", true},
        {"(x - g)^2 (x + h)", "we write G for the method’s g, H for the method’s h.", true},
        {"(x - g)^2 (x + G)", "we write ζ for the method’s g.", true},
        {"(C - 1)^2 (C + 1)(C + 2)", "K^2*[P]", true},
        {"(f - 1)^3", "F'' = 6*f - 6", true},
        {"2x^3 - 6x + 4", "f = 2*(x + 2)*(x - 1)^2", true},
        {"2x^3 - 6x + 4", "f~ = x^3 - 3*x + 2 ", true},
        {"2x^3 - 6x + 4", "gcd(f~, f~') = x - 1", true},
        {"2x^3 - 6x + 4", "f' = 6*x^2 - 6", true},
        {"2x^3 - 6x + 4", "f = x^3", false},
        {"2x^3 - 6x + 4", "f' = 3*x^2", false},
        {"x^3 - 3x + 2", "~", false},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GPtrArray) document = write_all(cases[i].input);
        test_assert_says(document, cases[i].words, cases[i].present);
    }
}

static void test_tilde_is_written(void)
{
    SQF_USE_LETTERS((SqfLetters){.has_unit = true});
    g_autoptr(SqfFormula) derivative = sqf_typeset_symbol(SQF_DF);
    g_autofree char *latex = sqf_formula_to_latex(derivative);
    g_autofree char *speech = sqf_formula_to_speech(derivative);
    g_assert_cmpstr(latex, ==, "\\tilde{f}'");
    g_assert_cmpstr(speech, ==, "f tilde prime");
}

/* What the lessons write, a student may write. Each line gives the value of its key. */
static void test_lines_in_those_letters(void)
{
    static const char *const cases[][3] = {
        {"(x - g)^2 (x + 1)", "G = (2x + 1 - g)/(g + 1)^2", "g"},
        {"(x - g)^2 (x + 1)", "Mf = P G mod f0 = (x + g + 2)/(g + 1)", "Mf"},
        {"(f - 1)^2 (f + 1)", "F0 = F/gcd(F, F') = f^2 - 1", "f0"},
        {"(f - 1)^2 (f + 1)", "MF = f/2 + 3/2", "Mf"},
        {"(C - 1)^2 (C + 1)", "P(K) = [1 3; 3 1]", "PC"},
        {"(C - 1)^2 (C + 1)", "P(C) = 3C + 1", "P"},
        {"(P - 1)^2 (P + 1)", "Q2 = gcd(Mf - 2, f0) = P - 1", "P2"},
        {"(M - 1)^2 (M + 1)", "det(MI - Wf(C)) = M^2 - 3M + 2", "charpoly"},
        {"2x^3 - 6x + 4", "f~' = 3x^2 - 3", "df"},
        {"2x^3 - 6x + 4", "f\u0303' = 3x^2 - 3", "df"},
        {"2x^3 - 6x + 4", "\\gcd(\\tilde{f}, \\tilde f') = x - 1", "gcd"},
        {"2x^3 - 6x + 4", "f0 = f~/gcd(f~, f~') = x^2 + x - 2", "f0"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s: %s", cases[i][0], cases[i][1]);
        g_autoptr(SqfReading) problem = sqf_read(cases[i][0], NULL, NULL);
        g_autoptr(SqfWorksheet) sheet = sqf_worksheet_new(cases[i][0]);
        sqf_worksheet_add_page(sheet, problem, cases[i][1], 1, 0, true, NULL);
        g_autoptr(SqfReview) review = test_review(sheet);
        const SqfMark *mark = sqf_marks_find(review->marks, test_question(cases[i][2]));
        g_assert_null(review->first_slip_line);
        g_assert_nonnull(mark);
        g_assert_cmpstr(test_outcome(mark), ==, "correct");
    }
}

static void test_feedback(void)
{
    static const char *const cases[][3] = {
        {"(g - 1)^2 (g + 1)", "g = 7g + 8", "f0'*G mod f0 = 1"},
        {"2x^3 - 6x + 4", "f0 = 7x^2 + 8x + 9", "f0 * gcd(f~, f~') = f~ "},
        {"2x^3 - 6x + 4", "df = 6x^2 - 6 | f0 = 7x^2 + 8x + 9", "f0 * gcd(f, f') = f "},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SqfWorksheet) sheet = test_worksheet(cases[i][0], cases[i][1]);
        g_autoptr(SqfReview) review = test_review(sheet);
        g_autofree char *message = sqf_formula_to_plain(review->first_slip->message);
        if (strstr(message, cases[i][2]) == NULL)
            g_assert_cmpstr(message, ==, cases[i][2]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/letters/variable", "2(? - 1)^2 (? + 2)(?^3 - 2)",
                         test_meanings_stay_apart);
    g_test_add_data_func("/letters/parameter", "(x - ?)^2 (x + 1)", test_meanings_stay_apart);
    g_test_add_func("/letters/sentences", test_sentences);
    g_test_add_func("/letters/tilde-is-written", test_tilde_is_written);
    g_test_add_func("/letters/lines", test_lines_in_those_letters);
    g_test_add_func("/letters/feedback", test_feedback);
    return g_test_run();
}
