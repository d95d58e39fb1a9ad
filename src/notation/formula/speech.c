#include "core/algebra/letter.h"
#include "notation/formula/write.h"

#include <glib/gi18n-lib.h>

static void speak(GString *out, const SqfFormula *formula);

static void say(GString *out, const char *words)
{
    if (out->len > 0 && out->str[out->len - 1] != ' ')
        g_string_append_c(out, ' ');
    g_string_append(out, words);
}

/* A listener needs to hear where a compound part ends. */
static void speak_part(GString *out, const SqfFormula *part, const char *end)
{
    speak(out, part);
    if (!sqf_formula_is_atom(part))
        say(out, end);
}

static void speak_symbol(GString *out, const char *letter)
{
    if (sqf_letter_under_tilde(letter) == 0) {
        say(out, sqf_blackboard_letter(letter) != NULL ? sqf_blackboard_letter(letter) : letter);
        return;
    }
    say(out, sqf_letter_name(sqf_letter_under_tilde(letter)).text);
    /* Translators: spoken after a letter that has this accent. */
    say(out, _("tilde"));
}

static void speak_row(GString *out, const SqfFormula *row)
{
    for (guint i = 0; i < row->n_children; i++) {
        /* Nobody says the "times" in 4X. */
        const bool silent = sqf_formula_is_operator(row->children[i], SQF_OP_TIMES) && i > 0 &&
                            row->children[i - 1]->kind == SQF_FORMULA_NUMBER;
        if (!silent)
            speak(out, row->children[i]);
    }
}

static void speak_fraction(GString *out, const SqfFormula *numerator, const SqfFormula *denominator)
{
    const bool simple = sqf_formula_is_atom(numerator) && sqf_formula_is_atom(denominator);
    if (!simple)
        say(out, _("the fraction"));
    speak(out, numerator);
    say(out, _("over"));
    speak(out, denominator);
    if (!simple)
        say(out, _("end of fraction"));
}

static bool is_number(const SqfFormula *formula, const char *digits)
{
    return formula->kind == SQF_FORMULA_NUMBER && g_str_equal(formula->text, digits);
}

static void speak_superscript(GString *out, const SqfFormula *superscript)
{
    if (sqf_formula_is_operator(superscript, SQF_OP_PRIME)) {
        speak(out, superscript);
    } else if (is_number(superscript, "2")) {
        say(out, _("squared"));
    } else if (is_number(superscript, "3")) {
        say(out, _("cubed"));
    } else {
        say(out, _("to the power"));
        speak_part(out, superscript, _("end of power"));
    }
}

static void speak_script(GString *out, const SqfFormula *script)
{
    speak(out, script->children[0]);
    if (script->children[1] != NULL) {
        /* Translators: spoken before a subscript, as in "f sub 0". */
        say(out, _("sub"));
        speak(out, script->children[1]);
        if (sqf_formula_is_sum(script->children[1]))
            say(out, _("end of subscript"));
    }
    if (script->children[2] != NULL)
        speak_superscript(out, script->children[2]);
}

static void speak_table(GString *out, const SqfFormula *table)
{
    g_autofree char *size = g_strdup_printf(_("the %u by %u matrix"),
                                            table->n_children / table->n_columns, table->n_columns);
    say(out, size);
    for (guint i = 0; i < table->n_children; i++) {
        g_string_append_c(out, i % table->n_columns == 0 ? ';' : ',');
        if (i % table->n_columns == 0) {
            g_autofree char *row = g_strdup_printf(_("row %u:"), i / table->n_columns + 1);
            say(out, row);
        }
        speak(out, table->children[i]);
    }
    g_string_append_c(out, ';');
    say(out, _("end of matrix"));
}

static void speak_fence(GString *out, const SqfFormula *fence)
{
    const bool matrix = fence->children[0]->kind == SQF_FORMULA_TABLE;
    if (fence->fence == SQF_FENCE_BARS)
        say(out, matrix ? _("the determinant of") : _("the absolute value of"));
    if (!matrix)
        say(out, _("open bracket"));
    speak(out, fence->children[0]);
    if (!matrix)
        say(out, _("close bracket"));
}

static void speak(GString *out, const SqfFormula *formula)
{
    switch (formula->kind) {
    case SQF_FORMULA_ROW:
        speak_row(out, formula);
        break;
    case SQF_FORMULA_SYMBOL:
        speak_symbol(out, formula->text);
        break;
    case SQF_FORMULA_NUMBER:
    case SQF_FORMULA_WORD:
        say(out, formula->text);
        break;
    case SQF_FORMULA_TEXT:
        g_string_append(out, formula->text);
        break;
    case SQF_FORMULA_OPERATOR:
        say(out, _(sqf_operator_info(formula->op)->spoken));
        break;
    case SQF_FORMULA_FRACTION:
        speak_fraction(out, formula->children[0], formula->children[1]);
        break;
    case SQF_FORMULA_SCRIPT:
        speak_script(out, formula);
        break;
    case SQF_FORMULA_RADICAL:
        say(out, _("the square root of"));
        speak_part(out, formula->children[0], _("end of root"));
        break;
    case SQF_FORMULA_FENCE:
        speak_fence(out, formula);
        break;
    case SQF_FORMULA_TABLE:
        speak_table(out, formula);
        break;
    case SQF_FORMULA_TAG:
    case SQF_FORMULA_MARK:
    case SQF_FORMULA_ALIAS:
    case SQF_FORMULA_ABRIDGED:
    case SQF_FORMULA_PARAGRAPH:
        for (guint i = 0; i < formula->n_children; i++)
            speak(out, formula->children[i]);
        break;
    }
}

char *sqf_formula_to_speech(const SqfFormula *self)
{
    GString *out = g_string_new(NULL);
    speak(out, self);
    return g_string_free(out, FALSE);
}
