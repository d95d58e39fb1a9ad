#include "notation/formula/write.h"

/* Most pieces of a long sum are one character, which GLib appends without a call. */
static void write_text(GString *out, const char *text)
{
    if (text[0] != '\0' && text[1] == '\0')
        g_string_append_c(out, text[0]);
    else
        g_string_append(out, text);
}

static void write_bracketed(GString *out, const SqfFormula *formula, bool bracketed)
{
    if (bracketed)
        g_string_append_c(out, '(');
    sqf_plain_append(out, formula);
    if (bracketed)
        g_string_append_c(out, ')');
}

static bool has_operator(const SqfFormula *formula)
{
    for (guint i = 0; formula->kind == SQF_FORMULA_ROW && i < formula->n_children; i++)
        if (sqf_formula_content(formula->children[i])->kind == SQF_FORMULA_OPERATOR ||
            has_operator(sqf_formula_content(formula->children[i])))
            return true;
    return false;
}

static void write_fraction(GString *out, const SqfFormula *numerator, const SqfFormula *denominator)
{
    const SqfFormulaKind below = sqf_formula_content(denominator)->kind;
    write_bracketed(out, numerator, sqf_formula_is_sum(numerator));
    g_string_append_c(out, '/');
    write_bracketed(out, denominator,
                    below == SQF_FORMULA_FRACTION ||
                        has_operator(sqf_formula_content(denominator)));
}

static void write_script(GString *out, const SqfFormula *script)
{
    const SqfFormula *subscript = script->children[1];
    const SqfFormula *superscript = script->children[2];
    sqf_plain_append(out, script->children[0]);
    if (subscript != NULL) {
        /* f0, Mf and P1 are names. */
        const bool simple = sqf_formula_is_atom(subscript);
        g_string_append(out, simple ? "" : "_");
        write_bracketed(out, subscript, !simple);
    }
    if (sqf_formula_is_operator(superscript, SQF_OP_PRIME)) {
        sqf_plain_append(out, superscript);
    } else if (superscript != NULL) {
        g_string_append_c(out, '^');
        write_bracketed(out, superscript, !sqf_formula_is_atom(superscript));
    }
}

static void write_table(GString *out, const SqfFormula *table)
{
    g_string_append(out, "[[");
    for (guint i = 0; i < table->n_children; i++) {
        if (i > 0)
            g_string_append(out, i % table->n_columns == 0 ? "], [" : ", ");
        sqf_plain_append(out, table->children[i]);
    }
    g_string_append(out, "]]");
}

static void write_fence(GString *out, const SqfFormula *fence)
{
    const SqfFormula *body = fence->children[0];
    if (fence->fence == SQF_FENCE_SQUARE) {
        g_string_append_c(out, '[');
        sqf_plain_append(out, body);
        g_string_append_c(out, ']');
    } else if (fence->fence == SQF_FENCE_BARS) {
        /* The bars of ln|x| are its brackets too. */
        const bool is_argument = out->len > 0 && g_ascii_isalpha(out->str[out->len - 1]);
        g_string_append(out, is_argument ? "(" : "");
        g_string_append(out, body->kind == SQF_FORMULA_TABLE ? "det" : "abs");
        write_bracketed(out, body, true);
        g_string_append(out, is_argument ? ")" : "");
    } else {
        write_bracketed(out, body, body->kind != SQF_FORMULA_TABLE);
    }
}

static void write_symbol(GString *out, const char *letter)
{
    if (letter[0] != '\0' && letter[1] == '\0')
        g_string_append_c(out, letter[0]);
    else if (g_str_equal(letter, "π"))
        g_string_append(out, "pi");
    else if (sqf_letter_under_tilde(letter) != 0)
        g_string_append_c(g_string_append_unichar(out, sqf_letter_under_tilde(letter)), '~');
    else if (sqf_blackboard_letter(letter) != NULL)
        g_string_append(out, sqf_blackboard_letter(letter));
    else
        g_string_append(out, letter);
}

void sqf_plain_append(GString *out, const SqfFormula *formula)
{
    switch (formula->kind) {
    case SQF_FORMULA_ROW:
        sqf_formula_write_row(out, formula, sqf_plain_append);
        break;
    case SQF_FORMULA_SYMBOL:
        write_symbol(out, formula->text);
        break;
    case SQF_FORMULA_NUMBER:
    case SQF_FORMULA_WORD:
    case SQF_FORMULA_ALIAS:
    case SQF_FORMULA_TEXT:
        write_text(out, formula->text);
        break;
    case SQF_FORMULA_OPERATOR:
        write_text(out, sqf_operator_info(formula->op)->plain);
        break;
    case SQF_FORMULA_FRACTION:
        write_fraction(out, formula->children[0], formula->children[1]);
        break;
    case SQF_FORMULA_SCRIPT:
        write_script(out, formula);
        break;
    case SQF_FORMULA_RADICAL:
        g_string_append(out, "sqrt");
        write_bracketed(out, formula->children[0], true);
        break;
    case SQF_FORMULA_FENCE:
        write_fence(out, formula);
        break;
    case SQF_FORMULA_TABLE:
        write_table(out, formula);
        break;
    case SQF_FORMULA_TAG:
    case SQF_FORMULA_MARK:
    case SQF_FORMULA_ABRIDGED:
    case SQF_FORMULA_PARAGRAPH:
        for (guint i = 0; i < formula->n_children; i++)
            sqf_plain_append(out, formula->children[i]);
        break;
    }
}

char *sqf_formula_to_plain(const SqfFormula *self)
{
    GString *out = g_string_new(NULL);
    sqf_plain_append(out, self);
    return g_string_free(out, FALSE);
}
