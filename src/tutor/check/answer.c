#include "tutor/check/answer.h"

#include "notation/working/chains.h"
#include "tutor/check/cases.h"
#include "tutor/check/chain.h"
#include "tutor/check/factorization.h"
#include "tutor/check/feedback.h"
#include "tutor/check/fractions.h"
#include "tutor/check/judge.h"
#include "tutor/check/unfinished.h"

#include <glib/gi18n-lib.h>

/* Step 4 ends in the column [M_f], so a polynomial may be given by its coordinates. */
static bool read_column(SqfMark *mark, const char *text, const SqfReading *problem)
{
    g_autoptr(SqfMatrix) matrix = sqf_read_matrix(problem, text, NULL, NULL);
    if (matrix == NULL || sqf_matrix_n_columns(matrix) != 1 || sqf_matrix_n_rows(matrix) == 1)
        return false;
    mark->given = sqf_datum_poly(sqf_matrix_column(matrix, 0));
    return true;
}

static void read_text(SqfMark *mark, const char *text, const SqfReading *problem)
{
    g_autoptr(GError) error = NULL;
    const SqfDatum value = sqf_question_is_matrix(mark->question)
                               ? sqf_datum_matrix(sqf_read_matrix(problem, text, NULL, &error))
                               : sqf_datum_poly(sqf_read_answer(problem, text, NULL, &error));
    if (error == NULL)
        mark->given = value;
    else if (sqf_question_is_matrix(mark->question) || !read_column(mark, text, problem))
        mark->message = sqf_explain_error(error);
}

/* Returns the entry, or else NULL and a paragraph in `reason`. */
static SqfValue *read_cell(const char *text, const SqfReading *problem, SqfFormula **reason)
{
    if (sqf_text_is_blank(text)) {
        *reason = sqf_prose(_("Fill in every entry, zeros too."));
        return NULL;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfPoly) poly = sqf_read_answer(problem, text, NULL, &error);
    if (poly != NULL && sqf_poly_degree(poly) == 0)
        return sqf_value_ref(sqf_poly_coefficient(poly, 0));
    *reason = poly == NULL ? sqf_explain_error(error)
                           : sqf_prose(_("An entry is a constant, with no #1 in it."),
                                       sqf_formula_symbol(problem->variable));
    return NULL;
}

static void read_cells(SqfMark *mark, const SqfAnswer *answer, const SqfReading *problem)
{
    const guint width = answer->n_columns;
    g_autoptr(GPtrArray) entries = sqf_value_array_new();
    for (guint i = 0; answer->cells[i] != NULL; i++) {
        SqfFormula *reason = NULL;
        SqfValue *entry = read_cell(answer->cells[i], problem, &reason);
        if (entry != NULL) {
            g_ptr_array_add(entries, entry);
            continue;
        }
        g_array_append_val(mark->wrong_cells, i);
        if (mark->message == NULL)
            /* Translators: #3 is a sentence that says what is wrong with the entry. */
            mark->message = sqf_prose(_("Row #1, column #2: #3"), sqf_formula_count(i / width + 1),
                                      sqf_formula_count(i % width + 1), reason);
        else
            sqf_formula_unref(reason);
    }
    if (mark->message == NULL)
        mark->given =
            sqf_datum_matrix(sqf_matrix_from_entries(entries->len / width, width, entries));
}

static void judge_value(SqfAttempt *attempt, SqfMark *mark, const SqfAnswer *answer)
{
    g_autofree char *text =
        answer->cells != NULL ? g_strjoinv("; ", answer->cells) : g_strdup(answer->text);
    if (mark->given.kind != SQF_KIND_NONE)
        sqf_judge(attempt, mark, sqf_decimal_places(text));
    else
        mark->verdict = SQF_VERDICT_UNREADABLE;
}

/* Any name in front, which the reader takes off too. */
static bool is_label(const SqfExpression *member, const SqfReading *problem)
{
    SqfQuestion named;
    return sqf_name_of_question(member, problem, &named) || sqf_own_name(member, problem) != NULL;
}

/* An array of SqfExpression, without a label. It is empty if there is no chain or member to read.
 */
static GPtrArray *parse_answer(const SqfAttempt *attempt, const char *text, GError **error)
{
    const SqfVocabulary vocabulary = sqf_method_vocabulary(attempt->problem);
    g_autoptr(GPtrArray) chains = sqf_chains_find(text, &vocabulary, NULL);
    g_autoptr(GPtrArray) whole = g_ptr_array_new();
    g_ptr_array_add(whole, sqf_unconst(text));
    const SqfChain *chain = chains != NULL && chains->len == 1 ? chains->pdata[0] : NULL;

    GPtrArray *members = sqf_expression_array_new();
    if (!sqf_parse_members(members, chain != NULL ? chain->members : whole, attempt->problem,
                           error))
        g_ptr_array_set_size(members, 0);
    if (members->len > 1 && is_label(members->pdata[0], attempt->problem))
        g_ptr_array_remove_index(members, 0);
    return members;
}

/* The reader takes x = 1 for x - 1. Sides of one degree were meant to be equal. */
static bool is_an_equation(const SqfChainFinding *finding)
{
    const GPtrArray *values = finding->values;
    const SqfPoly *left = values->len == 2 ? sqf_amount_poly(values->pdata[0]) : NULL;
    const SqfPoly *right = values->len == 2 ? sqf_amount_poly(values->pdata[1]) : NULL;
    return left != NULL && right != NULL && sqf_poly_length(left) != sqf_poly_length(right);
}

/* `finding` is of a chain that has a false sign between its members. */
static void mark_false_sign(SqfMark *mark, const SqfChainFinding *finding)
{
    sqf_mark_wrong(mark,
                   mark->diagnosis != SQF_DIAGNOSIS_NONE ? mark->diagnosis : SQF_DIAGNOSIS_OTHER,
                   sqf_join_sentences(sqf_prose(_("One of these equals signs is false.")),
                                      sqf_formula_ref(finding->message)));
}

static void take_finding(SqfMark *mark, SqfChainFinding *finding)
{
    SqfMark *judged =
        finding->mark != NULL ? finding->mark : (finding->mark = sqf_mark_new(mark->question));
    const SqfMark read = *mark;
    *mark = *judged;
    *judged = read;
    mark->revealed = g_steal_pointer(&judged->revealed);
    if (mark->given.kind == SQF_KIND_NONE && finding->false_at == 0) {
        mark->verdict = SQF_VERDICT_UNREADABLE;
        mark->message = sqf_formula_ref(finding->message);
    } else if (!finding->holds && (finding->false_at > 0 || mark->verdict != SQF_VERDICT_WRONG)) {
        mark_false_sign(mark, finding);
    }
}

/* Another letter than the variable is ordinary only in a characteristic polynomial. */
static bool has_stray_letter(const SqfExpression *expression, const SqfAttempt *attempt)
{
    if (expression->kind == SQF_EXPRESSION_POWER && sqf_expression_is_transpose(expression))
        return has_stray_letter(sqf_expression_child(expression, 0), attempt);
    if (expression->kind == SQF_EXPRESSION_LETTER && !expression->is_problems &&
        sqf_own_name(expression, attempt->problem) != NULL)
        return attempt->names == NULL ||
               !g_hash_table_contains(attempt->names, expression->spelling);
    for (guint i = 0; i < expression->children->len; i++)
        if (has_stray_letter(sqf_expression_child(expression, i), attempt))
            return true;
    return false;
}

/* Returns false to leave it to what the reader has made of it. */
static bool judge_as_chain(SqfAttempt *attempt, SqfMark *mark, const char *text)
{
    const bool read = mark->given.kind != SQF_KIND_NONE;
    if (read && strchr(text, '=') == NULL)
        return false;
    g_autoptr(GPtrArray) members = parse_answer(attempt, text, NULL);
    const SqfExpression *last = members->len > 0 ? members->pdata[members->len - 1] : NULL;
    if (last == NULL ||
        (members->len == 1 && (read || !(last->has_names || strchr(text, '=') != NULL))) ||
        (mark->question.quantity != SQF_CHARPOLY && has_stray_letter(last, attempt)))
        return false;

    g_auto(SqfChainFinding) finding =
        sqf_chain_check(attempt, sqf_members_from(members, 0), &mark->question);
    if (finding.error != NULL && !read && last->has_names)
        sqf_replace(&mark->message, sqf_explain_error(finding.error), sqf_formula_unref);
    if (finding.error != NULL || (read && !finding.holds && is_an_equation(&finding)))
        return false;
    take_finding(mark, &finding);
    return true;
}

static void judge_factorization(SqfAttempt *attempt, SqfMark *mark, const char *text)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) members = parse_answer(attempt, text, &error);
    g_auto(SqfChainFinding) finding = {.holds = true};
    if (members->len > 1)
        finding = sqf_chain_check(attempt, sqf_members_from(members, 0), NULL);
    if (error != NULL || finding.error != NULL) {
        mark->verdict = SQF_VERDICT_UNREADABLE;
        mark->message = sqf_explain_error(error != NULL ? error : finding.error);
        return;
    }
    /* Of equal members, the first that has the right form will do. */
    guint chosen = 0;
    for (; finding.holds && chosen + 1 < members->len; chosen++) {
        g_autoptr(SqfMark) trial = sqf_mark_new(mark->question);
        sqf_judge_factorization(attempt, trial, members->pdata[chosen]);
        if (trial->verdict == SQF_VERDICT_CORRECT)
            break;
    }
    sqf_judge_factorization(attempt, mark, members->pdata[chosen]);
    if (!finding.holds)
        mark_false_sign(mark, &finding);
}

/* The echo is then as it was typed, or it would do the work that was left. */
static void ask_to_finish(const SqfAttempt *attempt, SqfMark *mark, const char *text)
{
    g_autoptr(GPtrArray) members = parse_answer(attempt, text, NULL);
    if (mark->given.kind == SQF_KIND_NONE ||
        !sqf_leaves_work(attempt, mark->question, sqf_members_from(members, 0)))
        return;
    sqf_replace(&mark->echo, sqf_typeset_member(members->pdata[members->len - 1], attempt->problem),
                sqf_formula_unref);
    sqf_mark_unfinished(mark);
}

void sqf_judge_answer(SqfAttempt *attempt, SqfMark *mark, const SqfAnswer *answer)
{
    if (mark->question.quantity == SQF_CASES) {
        sqf_judge_cases(attempt, mark, answer->text);
        return;
    }
    if (SQF_SET(mark->question.quantity) & SQF_FRACTION_QUANTITIES) {
        sqf_judge_fraction_answer(attempt, mark, answer->text);
        return;
    }
    if (sqf_poly_degree(attempt->problem->poly) == 0) {
        mark->verdict = SQF_VERDICT_UNCHECKED;
        mark->message = sqf_plain_prose(sqf_why_left_out(attempt->problem));
        return;
    }
    if (answer->cells != NULL) {
        read_cells(mark, answer, attempt->problem);
        judge_value(attempt, mark, answer);
        return;
    }
    if (sqf_question_is_product(mark->question)) {
        judge_factorization(attempt, mark, answer->text);
    } else {
        read_text(mark, answer->text, attempt->problem);
        if (!judge_as_chain(attempt, mark, answer->text))
            judge_value(attempt, mark, answer);
    }
    if (attempt->worksheet->level > 0)
        ask_to_finish(attempt, mark, answer->text);
}
