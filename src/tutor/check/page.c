#include "tutor/check/page.h"

#include "notation/working/chains.h"
#include "tutor/check/chain.h"
#include "tutor/results/summary.h"

#include <glib/gi18n-lib.h>

/* The last step that the expression names a value of, or 0. */
static guint last_step_in(const SqfExpression *expression, const SqfReading *problem)
{
    SqfQuestion question;
    guint step = 0;
    if (!expression->is_problems && sqf_name_of_question(expression, problem, &question))
        return sqf_question_step(question, NULL);
    for (guint i = 0; expression->has_names && i < expression->children->len; i++) {
        const guint its = last_step_in(sqf_expression_child(expression, i), problem);
        step = MAX(step, its);
    }
    return step;
}

/* The letters by which a fraction's own steps are known. */
static guint step_of_fraction(const GPtrArray *members, const SqfReading *problem)
{
    g_autoptr(SqfSolution) unsolved = sqf_solution_of(problem);
    if (sqf_find_unknown(members, "HL") != NULL)
        return sqf_question_step(sqf_question(SQF_RATIONAL_PART, 0), unsolved);
    return sqf_find_unknown(members, "ABNc") != NULL
               ? sqf_question_step(sqf_question(SQF_PARTIAL_FRACTIONS, 0), unsolved)
               : 0;
}

static guint step_of(const SqfChain *chain, const SqfReading *problem, guint step)
{
    g_autoptr(GPtrArray) members = sqf_expression_array_new();
    sqf_parse_members(members, chain->members, problem, NULL);
    const guint own =
        problem != NULL && problem->numerator != NULL ? step_of_fraction(members, problem) : 0;
    step = MAX(step, own);
    for (guint i = 0; i < members->len; i++) {
        const guint its = last_step_in(members->pdata[i], problem);
        step = MAX(step, its);
    }
    return step;
}

guint sqf_worksheet_add_page(SqfWorksheet *self, const SqfReading *problem, const char *page,
                             guint step, guint place, bool numbered, GError **error)
{
    SQF_USE_LETTERS(sqf_letters_for(problem));
    const SqfVocabulary vocabulary = sqf_method_vocabulary(problem);
    g_autoptr(GPtrArray) chains = sqf_chains_find(page, &vocabulary, error);
    guint reached = step;
    for (guint i = 0; chains != NULL && i < chains->len; i++) {
        const SqfChain *chain = chains->pdata[i];
        g_autofree char *text = sqf_chain_text(chain);
        reached = chain->continues ? reached : step_of(chain, problem, reached);
        sqf_worksheet_insert_line(self, reached, reached == step ? place + i : G_MAXUINT, text)
            ->origin = numbered ? chain->line : 0;
    }
    return chains != NULL ? chains->len : 0;
}

/* Each is under the step of a quantity, with a few words before it or none. */
static const struct {
    SqfQuantity under;
    const char *words;
    const char *chain;
} example[] = {
    /* Translators: this and the next few stand before a line of working. They must hold no = sign.
     */
    {SQF_DF, N_("Differentiate:"), "f' = 4X^3 - 4 = 4(X^3 - 1)"},
    {SQF_GCD, N_("Euclid:"), "f = (X/4) f' + (-3X + 3)"},
    {SQF_GCD, NULL, "X^3 - 1 = (X^2 + X + 1)(X - 1)"},
    {SQF_GCD, N_("Nothing remains:"), "gcd(f, f') = X - 1"},
    {SQF_F0, NULL, "f0 = f/(X - 1) = X^3 + X^2 + X - 3"},
    {SQF_P, NULL, "P = f'/(X - 1) = 4X^2 + 4X + 4"},
    {SQF_DF0, NULL, "f0' = 3X^2 + 2X + 1"},
    {SQF_G, N_("Euclid:"), "r1 = f0 - (X/3 + 1/9) f0' = 4/9X - 28/9"},
    {SQF_G, NULL, "f0' = (27/4X + 207/4) r1 + 162"},
    {SQF_G, N_("Backwards:"), "162 = (9/4X^2 + 18X + 27/4) f0' - (27/4X + 207/4) f0"},
    {SQF_G, NULL, "g = (X^2 + 8X + 3)/72"},
    {SQF_H, NULL, "h = -(3X + 23)/72"},
    {SQF_C, NULL, "C = [0 0 3; 1 0 -1; 0 1 -1]"},
    {SQF_PC, N_("Column by column:"), "C[P] = C [4; 4; 4] = [12; 0; 0]"},
    {SQF_PC, NULL, "C^2[P] = C [12; 0; 0] = [0; 12; 0]"},
    {SQF_PC, NULL, "P(C) = [4 12 0; 4 0 12; 4 0 0]"},
    {SQF_MF, NULL, "[Mf] = P(C)[g] = [3/2; 1/3; 1/6]"},
    {SQF_MF, N_("A quick test:"), "Mf(1) = 1/6 + 1/3 + 3/2 = 2"},
    {SQF_MC, NULL, "Mf(C) = [3/2 1/2 1/2; 1/3 4/3 1/3; 1/6 1/6 7/6]"},
    {SQF_CHARPOLY, NULL, "det(XI - Mf(C)) = X^3 - 4X^2 + 5X - 2"},
    {SQF_CHARPOLY, NULL, "= (X - 1)^2 (X - 2)"},
    {SQF_DEGREES, N_("The exponents:"), "deg P1 = 2, deg P2 = 1"},
    {SQF_FACTORS, NULL, "P1 = gcd(Mf - 1, f0) = X^2 + 2X + 3"},
    {SQF_FACTORS, NULL, "P2 = gcd(Mf - 2, f0) = X - 1"},
    {SQF_FACTORS, NULL, "f = P1 P2^2 = (X^2 + 2X + 3)(X - 1)^2"},
};

SqfWorksheet *sqf_worked_example(void)
{
    /* In this spelling it is another text, and so keeps apart from the student's own work. */
    SqfWorksheet *self = sqf_worksheet_new("X⁴ − 4X + 3");
    g_autoptr(SqfFormula) gcd = sqf_formula_function("gcd");
    for (gsize i = 0; i < G_N_ELEMENTS(example); i++) {
        g_autoptr(GString) text = g_string_new(example[i].chain);
        g_string_replace(text, "gcd", gcd->text, 0);
        if (example[i].words != NULL)
            g_string_prepend(g_string_prepend_c(text, ' '), _(example[i].words));
        sqf_worksheet_insert_line(self, sqf_question_step(sqf_question(example[i].under, 0), NULL),
                                  G_MAXUINT, text->str);
    }
    return self;
}
