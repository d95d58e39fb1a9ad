#include "notation/formula/markup.h"

#include <string.h>

/* Translations pass through here, so faulty markup gives an odd formula and never a crash. */
typedef struct {
    SqfNameFunc names;
    const char *at;
    SqfFormula *const *arguments;
    guint n_arguments;
} Scanner;

static SqfFormula *scan_row(Scanner *scanner, char closer);
static SqfFormula *scan_atom(Scanner *scanner);

static bool accept(Scanner *scanner, char c)
{
    if (*scanner->at != c || c == '\0')
        return false;
    scanner->at++;
    return true;
}

static char *take(Scanner *scanner, gsize length)
{
    scanner->at += length;
    return g_strndup(scanner->at - length, length);
}

static bool at_end_of_math(const Scanner *scanner)
{
    return *scanner->at == '\0' || *scanner->at == '$';
}

static bool at_argument(const Scanner *scanner)
{
    return scanner->at[0] == '#' && scanner->at[1] > '0' &&
           scanner->at[1] <= '0' + (int) scanner->n_arguments;
}

static SqfFormula *scan_argument(Scanner *scanner)
{
    scanner->at += 2;
    return sqf_formula_ref(scanner->arguments[scanner->at[-1] - '1']);
}

static SqfFormula *look_up(const Scanner *scanner, const char *name)
{
    for (SqfOperator op = 0; op < SQF_N_OPERATORS; op++)
        if (g_str_equal(name, sqf_operator_info(op)->latex))
            return sqf_formula_operator(op);
    return scanner->names != NULL ? scanner->names(name) : NULL;
}

static SqfFormula *scan_command(Scanner *scanner)
{
    gsize length = 1;
    while (g_ascii_isalpha(scanner->at[length]))
        length++;
    g_autofree char *name = take(scanner, length);
    if (g_str_equal(name, "\\frac")) {
        SqfFormula *numerator = scan_atom(scanner);
        return sqf_formula_fraction(numerator, scan_atom(scanner));
    }
    SqfFormula *known = look_up(scanner, name);
    return known != NULL ? known : sqf_formula_function(name + 1);
}

static SqfFormula *scan_atom(Scanner *scanner)
{
    if (at_end_of_math(scanner))
        return sqf_formula_row();
    if (at_argument(scanner))
        return scan_argument(scanner);
    if (*scanner->at == '\\')
        return scan_command(scanner);
    if (accept(scanner, '{'))
        return scan_row(scanner, '}');
    if (accept(scanner, '('))
        return sqf_formula_fence(SQF_FENCE_ROUND, scan_row(scanner, ')'));
    if (accept(scanner, '['))
        return sqf_formula_fence(SQF_FENCE_SQUARE, scan_row(scanner, ']'));

    if (g_ascii_isdigit(*scanner->at)) {
        g_autofree char *digits = take(scanner, strspn(scanner->at, "0123456789"));
        return sqf_formula_number(digits);
    }
    g_autofree char *character = take(scanner, (gsize) g_utf8_skip[(guchar) *scanner->at]);
    SqfFormula *known = look_up(scanner, character);
    return known != NULL ? known : sqf_formula_symbol(character);
}

static SqfFormula *scan_scripted(Scanner *scanner)
{
    SqfFormula *base = scan_atom(scanner);
    SqfFormula *subscript = accept(scanner, '_') ? scan_atom(scanner) : NULL;
    SqfFormula *superscript = NULL;
    if (accept(scanner, '\''))
        superscript = sqf_formula_operator(SQF_OP_PRIME);
    else if (accept(scanner, '^'))
        superscript = scan_atom(scanner);
    return subscript || superscript ? sqf_formula_script(base, subscript, superscript) : base;
}

static bool is_operand(const SqfFormula *formula)
{
    const SqfFormula *base = formula->kind == SQF_FORMULA_SCRIPT ? formula->children[0] : formula;
    return base->kind != SQF_FORMULA_OPERATOR;
}

static SqfFormula *scan_row(Scanner *scanner, char closer)
{
    SqfFormula *row = sqf_formula_row();
    bool after_operand = false;
    bool after_name = false;
    bool after_word = false;
    while (!accept(scanner, closer) && !at_end_of_math(scanner)) {
        if (accept(scanner, ' ')) {
            after_name = false;
            continue;
        }
        const char first = *scanner->at;
        SqfFormula *item = scan_scripted(scanner);
        const bool applied = first == '(' ? after_name : after_word;
        if (after_operand && is_operand(item) && !applied)
            sqf_formula_append(row, sqf_formula_operator(SQF_OP_TIMES));
        else if (after_word && is_operand(item) && first != '(')
            sqf_formula_append(row, sqf_formula_text(" "));

        after_operand = is_operand(item);
        after_name = g_ascii_isalpha(first) || first == '\\';
        after_word = item->kind == SQF_FORMULA_WORD;
        sqf_formula_append(row, item);
    }
    return row;
}

static SqfFormula *scan_paragraph(Scanner *scanner)
{
    SqfFormula *paragraph = sqf_formula_paragraph();
    while (*scanner->at != '\0') {
        if (at_argument(scanner)) {
            sqf_formula_append(paragraph, scan_argument(scanner));
        } else if (accept(scanner, '$')) {
            sqf_formula_append(paragraph, scan_row(scanner, '$'));
        } else {
            g_autofree char *text = take(scanner, 1 + strcspn(scanner->at + 1, "#$"));
            sqf_formula_append(paragraph, sqf_formula_text(text));
        }
    }
    return paragraph;
}

static SqfFormula *finish(const Scanner *scanner, SqfFormula *result)
{
    for (guint i = 0; i < scanner->n_arguments; i++)
        sqf_formula_unref(scanner->arguments[i]);
    return result;
}

SqfFormula *sqf_markup_math_with(SqfNameFunc names, const char *markup,
                                 SqfFormula *const *arguments, guint n_arguments)
{
    Scanner scanner = {names, markup, arguments, n_arguments};
    return finish(&scanner, scan_row(&scanner, '\0'));
}

SqfFormula *sqf_markup_prose_with(SqfNameFunc names, const char *markup,
                                  SqfFormula *const *arguments, guint n_arguments)
{
    Scanner scanner = {names, markup, arguments, n_arguments};
    return finish(&scanner, scan_paragraph(&scanner));
}
