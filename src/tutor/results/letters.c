#include "tutor/results/letters.h"

#include "notation/read/regex.h"
#include "notation/read/scan/characters.h"
#include "notation/read/scan/tokens.h"

#include <glib/gi18n-lib.h>

/* These mean the same to everyone. */
#define NEVER_REPLACED "xXiπ"
/* No markup has these. */
#define SPARE "ξζηωψτνκθδΦΨΩΘΛΞΓ"

/* A letter, and what may stand for it. After these come its other case, and the spare ones. */
static const char *const preferences[] = {"kjl", "mμ",  "nNd", "rρ",  "sσ",  "αβγ", "βγ",
                                          "CKL", "MWN", "PQS", "IJE", "AUT", "BVT", "DYZ",
                                          "EZY", "FKL", "RST", "VWU", "abw", "cbw"};

static _Thread_local SqfLetters in_use;

static gunichar translate(const gunichar *from, const gunichar *to, gunichar letter)
{
    for (guint i = 0; i < SQF_MAX_REPLACED_LETTERS; i++)
        if (from[i] == letter)
            return to[i];
    return letter;
}

static char *list_taken(const SqfReading *problem)
{
    GString *taken = g_string_new(NULL);
    g_string_append_unichar(taken, g_utf8_get_char(problem->variable));
    const SqfField *field = sqf_poly_field(problem->poly);
    for (guint i = 0; i < sqf_field_n_generators(field); i++)
        if (sqf_field_generator(field, i)->name != NULL)
            g_string_append_unichar(taken, g_utf8_get_char(sqf_field_generator(field, i)->name));

    g_autoptr(SqfTokens) clause =
        problem->clause != NULL ? sqf_tokenize_all(problem->clause, (SqfDialect){0}) : NULL;
    for (guint i = 0; clause != NULL && i < clause->array->len; i++)
        if (sqf_token(clause, i)->kind == SQF_TOKEN_LETTER)
            g_string_append_unichar(taken, sqf_token(clause, i)->value);
    return g_string_free(taken, FALSE);
}

static char *list_candidates(gunichar letter)
{
    GString *candidates = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(preferences); i++)
        if (g_utf8_get_char(preferences[i]) == letter)
            g_string_append(candidates, preferences[i]);
    /* The other capitals are the paper's names. */
    if (sqf_is_among(letter, "fghjlqtuvw"))
        g_string_append_unichar(candidates, g_unichar_toupper(letter));
    return g_string_free(g_string_append(candidates, SPARE), FALSE);
}

/* Gives `letter` the first of the candidates that is not taken, which it takes and returns. */
static gunichar replace(SqfLetters *self, gunichar letter, const char *candidates, GString *taken)
{
    while (sqf_is_among(g_utf8_get_char(candidates), taken->str))
        candidates = g_utf8_next_char(candidates);
    const gunichar chosen = g_utf8_get_char(candidates);
    guint place = 0;
    while (place < SQF_MAX_REPLACED_LETTERS && self->usual[place] != 0)
        place++;
    if (chosen != 0 && place < SQF_MAX_REPLACED_LETTERS) {
        self->usual[place] = letter;
        self->chosen[place] = chosen;
        g_string_append_unichar(taken, chosen);
    }
    return chosen;
}

SqfLetters sqf_letters_for(const SqfReading *problem)
{
    if (problem == NULL)
        return (SqfLetters){0};
    SqfLetters self = {.has_unit = !sqf_value_is_one(sqf_poly_leading(problem->poly))};
    g_autofree char *own = list_taken(problem);
    g_autoptr(GString) taken = g_string_new(own);
    for (const char *at = own; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar letter = g_utf8_get_char(at);
        if (sqf_is_among(letter, NEVER_REPLACED SPARE) || g_utf8_strchr(own, -1, letter) != at)
            continue;
        g_autofree char *candidates = list_candidates(letter);
        const gunichar chosen = replace(&self, letter, candidates, taken);
        /* Some sentence may have that letter too, for something else. */
        if (chosen != 0 && !sqf_is_among(chosen, SPARE))
            replace(&self, chosen, SPARE, taken);
    }
    return self;
}

SqfStyle sqf_style_for(const SqfReading *problem)
{
    SqfStyle style = sqf_style_abridged(problem->variable);
    style.letters = sqf_letters_for(problem);
    return style;
}

SqfOuterLetters sqf_letters_enter(SqfLetters letters)
{
    const SqfOuterLetters outer = in_use;
    in_use = letters;
    return outer;
}

void sqf_letters_leave(const SqfOuterLetters *outer)
{
    in_use = *outer;
}

SqfLetters sqf_letters_unmarked(void)
{
    SqfLetters letters = in_use;
    letters.has_unit = false;
    return letters;
}

static SqfLetterName letter_for(gunichar usual)
{
    return sqf_letter_name(translate(in_use.usual, in_use.chosen, usual));
}

SqfFormula *sqf_method_name(const char *name)
{
    if (name[0] != '\\')
        return sqf_formula_symbol(letter_for(g_utf8_get_char(name)).text);
    if (g_str_equal(name, "\\C"))
        return sqf_formula_alias(letter_for('C').text, sqf_math("C_{f_0}"));
    if (g_str_equal(name, "\\Char"))
        return sqf_formula_alias("charpoly", sqf_formula_word("Char"));
    if (g_str_equal(name, "\\cases"))
        /* Translators: the name of the field in which the special values are listed. Keep it short.
         */
        return sqf_formula_alias("cases", sqf_formula_text(_("Values")));
    if (!g_str_equal(name, "\\f"))
        return NULL;
    const SqfLetterName f = letter_for('f');
    g_autofree char *monic = g_strconcat(f.text, in_use.has_unit ? SQF_TILDE : "", NULL);
    return sqf_formula_symbol(monic);
}

SqfFormula *sqf_join_sentences(SqfFormula *first, SqfFormula *second)
{
    if (first == NULL || second == NULL)
        return first != NULL ? first : second;
    return sqf_prose("#1 #2", first, second);
}

static char *translate_names(const gunichar *from, const gunichar *to, const char *text)
{
    GString *out = g_string_new(NULL);
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar letter = g_utf8_get_char(at);
        const gunichar other = translate(from, to, letter);
        const bool is_name = sqf_is_among(from == in_use.usual ? letter : other, SQF_PAPER_NAMES);
        g_string_append_unichar(out, is_name ? other : letter);
    }
    return g_string_free(out, FALSE);
}

char *sqf_letters_replace_names(const char *text)
{
    return translate_names(in_use.usual, in_use.chosen, text);
}

char *sqf_letters_replace_f(const char *sentence)
{
    static SqfRegex word = {.source = "\\bf\\b"};
    return g_regex_replace_literal(sqf_regex(&word), sentence, -1, 0, letter_for('f').text, 0,
                                   NULL);
}

char *sqf_letters_restore_names(const char *text)
{
    return translate_names(in_use.chosen, in_use.usual, text);
}

SqfFormula *sqf_explain_names(void)
{
    g_autoptr(SqfFormula) list = sqf_formula_paragraph();
    for (const char *name = SQF_PAPER_NAMES; *name != '\0'; name++) {
        const SqfLetterName usual = sqf_letter_name((gunichar) *name);
        if (g_str_equal(usual.text, letter_for((gunichar) *name).text))
            continue;
        if (list->n_children > 0)
            sqf_formula_append(list, sqf_formula_text(", "));
        /* Translators: two letters, as in "we write G for the method's g". */
        sqf_formula_append(list, sqf_prose(_("#1 for the method’s #2"), sqf_math(usual.text),
                                           sqf_formula_symbol(usual.text)));
    }
    return list->n_children == 0
               ? NULL
               : sqf_prose(_("Since your letters keep their meaning, we write #1."),
                           g_steal_pointer(&list));
}

SqfFormula *sqf_explain_monic(void)
{
    return in_use.has_unit ? sqf_prose(_("Here $\\f$ is $f$ made monic.")) : NULL;
}
