/* Spellings that mean one thing to other programs, and another or nothing to us. */
#include "core/algebra/tower/subfield.h"
#include "notation/read/mend/proposals.h"
#include "notation/read/parse/statement.h"
#include "notation/read/problem.h"
#include "notation/read/regex.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    SqfRegex pattern;
    const char *replacement;
    const char *letters; /* one of which must be gone afterwards, or it is really in use; or NULL */
    /* For a spelling that can be read: the message, and without `letters`, what gives it away. */
    const char *warning;
    const char *trace;
} Habit;

static const char not_a_power[] = N_("“%s” was read with a letter in it, not as a power of ten.");
static const char not_imaginary[] =
    N_("“%s” was read with a letter in it, not as an imaginary number.");
static const char not_a_name[] =
    N_("“%s” was read as part of an equation, not as the polynomial’s name.");

/* Those with a warning come first. */
static Habit habits[] = {
    /* 1.000 E-3, 4j and 4im */
    {.pattern.source = "(?<= [\\d.] ) \\h+ E ( [-+]? \\d+ )",
     .replacement = "e\\1",
     .letters = "E",
     .warning = not_a_power},
    {.pattern.source = "( \\. \\d*+ ) \\h+ e ( [-+] \\d+ )",
     .replacement = "\\1e\\2",
     .letters = "e",
     .warning = not_a_power},
    {.pattern.source = "( \\d \\.? ) [jJ] (?! [a-wyzA-WYZ_] )",
     .replacement = "\\1i",
     .letters = "jJ",
     .warning = not_imaginary},
    {.pattern.source = "(?<! [A-Za-z] ) im (?! [A-Za-z] )",
     .replacement = "i",
     .letters = "m",
     .warning = not_imaginary},
    /* Nobody writes 2e+1 for 20. */
    {.pattern.source = "(?<! [\\d.,] ) ( [2-9] | [1-9] \\d++ ) e"
                       "( \\+ \\d | -1 (?! \\h* [\\w(*] ) ) (?! \\d )",
     .replacement = "\\1*e\\2",
     .warning = N_("“%s” was read as a number times a power of ten, not with the letter e."),
     .trace = "e"},
    {.pattern.source = "(?<= [\\w)}] ) \\h+ xx \\h+ (?= [\\w(] ) | (?<= [\\d)] ) xx (?= [\\d(] )",
     .replacement = " * ",
     .warning = N_("“%s” was read as x times x, not as a sign for a product."),
     .trace = "xx"},
    {.pattern.source = "(?<! \\h ) \\h*+ \\+ \\h* [Oo] (?: \\( [^()]* \\) | \\[ \\w \\] \\^ \\d+ )",
     .replacement = "",
     .letters = "Oo",
     .warning = N_("“%s” was read as one more term, not as the remainder of a series.")},
    /* A name behind, and one after a bullet. */
    {.pattern.source = "(?<! \\h ) \\h*+ = \\h* [yYfP] (?: \\( \\w \\) )?"
                       "(?= \\h*+ (?: [\\n.,;$`'\"] | \\\\[])] | \\\\end | where | $ ) )",
     .replacement = "",
     .letters = "yYfP",
     .warning = not_a_name},
    {.pattern.source = "^ \\h*+ [-–] \\h+ ( [fgpPQ] (?: \\( \\w \\) )? \\h* = )",
     .replacement = "\\1",
     .letters = "fgpPQ",
     .warning = not_a_name},

    /* A product's sign without its backslash, and the x of 3 x 10^8. */
    {.pattern.source = "(?<= [\\w)}] ) \\h*+ (?<! [a-zA-Z] ) (?: cdot | times ) \\h* (?= [\\w(] )"
                       "| (?<= \\d ) \\h*+ x \\h* (?= 10 \\^ )",
     .replacement = " * "},
    /* The point of (x - 1).(x + 2) and a.x^2. */
    {.pattern.source =
         "(?<= [a-zA-Z)}] ) (?: \\. | \\h \\. \\h ) (?= [(\\d] | [a-zA-Z] (?! [a-zA-Z]{2} ) )",
     .replacement = "*"},
    /* HTML and Markdown. */
    {.pattern.source = "<sup> ( \\d+ | [a-z] ) </sup> (?! \\d )", .replacement = "^\\1"},
    {.pattern.source = "<sup> ( [^<]+ ) </sup>", .replacement = "^(\\1)"},
    {.pattern.source = "<sub> ( \\d+ ) </sub>", .replacement = "_\\1"},
    {.pattern.source = "</? (?: [bip] | em | strong | span | var | code | li | div | td | br ) \\b"
                       "[^<>]* > | &nbsp; | [<[] /? math [>\\]]",
     .replacement = ""},
    {.pattern.source = "&minus; | &ndash; | &\\#8722;", .replacement = "-"},
    {.pattern.source = "(?<! [a-zA-Z)] ) \\* ( [a-zA-Z] ) \\* (?! [\\d\\pL(*] )",
     .replacement = "\\1"},
    {.pattern.source = "(?<! [\\w)*] ) ( \\*{1,3} | _{1,2} ) (?= [^\\s*_] ) ( .{1,400}? )"
                       "(?<! [\\s*] ) \\1 (?! [a-zA-Z0-9(*] )",
     .replacement = "\\2"},
    /* A heading, whose number is no coefficient. */
    {.pattern.source = "(?i) ^ \\s*+ (?: exerci[sc]e | ejercicio | e[xj][ae]mpl[eo] | question"
                       "| probl[eè]m[ae]? | ex\\.? ) \\h* \\d+ (?: \\.\\d+ )* [.:)]? \\s+"
                       "(?: [-–—] \\h+ )?",
     .replacement = ""},
};

static bool loses_a_letter(const char *text, const char *respelled, const char *letters)
{
    g_autoptr(SqfTokens) before = sqf_tokenize_problem(text);
    g_autoptr(SqfTokens) after = sqf_tokenize_problem(respelled);
    SqfStatement statement;
    if (!sqf_statement_find(after, SQF_ROLE_PROBLEM, &statement, NULL))
        return false;
    for (const char *p = letters; *p != '\0'; p++)
        if (sqf_tokens_have_letter(before, sqf_tokens_all(before), (SqfLetter) *p) &&
            !sqf_tokens_have_letter(after, statement.body, (SqfLetter) *p))
            return true;
    return false;
}

/* NULL if the habit does not show in the text. Otherwise `first` is where it first does. */
static char *respell(Habit *habit, const char *text, SqfSpan *first)
{
    const GRegex *regex = sqf_regex(&habit->pattern);
    g_autoptr(GMatchInfo) match = NULL;
    int start;
    int end;
    if (!g_regex_match(regex, text, 0, &match) || !g_match_info_fetch_pos(match, 0, &start, &end))
        return NULL;
    *first = (SqfSpan){(guint32) start + (guint32) strspn(text + start, " "), (guint32) end};
    while (first->end > first->start && text[first->end - 1] == ' ')
        first->end--;

    g_autofree char *respelled = g_regex_replace(regex, text, -1, 0, habit->replacement, 0, NULL);
    const bool holds = respelled != NULL &&
                       (habit->letters == NULL || loses_a_letter(text, respelled, habit->letters));
    return holds ? g_steal_pointer(&respelled) : NULL;
}

char *sqf_propose_respelling(const char *text)
{
    char *respelled = NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(habits) && respelled == NULL; i++)
        respelled = respell(&habits[i], text, &(SqfSpan){0});
    return respelled;
}

/* This spares nearly every polynomial the patterns. */
static bool may_show(const Habit *habit, const SqfReading *reading)
{
    if (habit->letters == NULL)
        return strstr(reading->text, habit->trace) != NULL;
    guint index;
    for (const char *p = habit->letters; *p != '\0'; p++)
        if (reading->variable[0] == *p ||
            sqf_field_find_letter(sqf_poly_field(reading->poly), (SqfLetter) *p, &index))
            return true;
    return false;
}

/* Consumes `suggestion`. The %s of `message` stands for the text at `span`. */
static GError *warn(const char *text, SqfSpan span, const char *message, char *suggestion)
{
    GError *warning = NULL;
    g_autofree char *excerpt = sqf_input_excerpt(text, span);
    g_autoptr(GString) sentence = g_string_new(message);
    g_string_replace(sentence, "%s", excerpt, 1);
    sqf_input_fail_at(&warning, SQF_INPUT_ERROR_AMBIGUOUS, text, span, "%s", sentence->str);
    sqf_input_suggest(&warning, suggestion);
    return warning;
}

static GError *suspect_braces(const char *text)
{
    g_autoptr(SqfTokens) tokens = sqf_tokenize_problem(text);
    const SqfRange all = sqf_tokens_all(tokens);
    g_autoptr(GString) shown = g_string_new(NULL);
    SqfRange first = {0};
    guint32 copied = 0;
    for (guint i = all.first; i < all.end; i++) {
        const SqfToken *token = sqf_token(tokens, i);
        const char *brace = token->value == '{' ? strpbrk(text + token->span.start, "{}") : NULL;
        if (!(token->flags & SQF_TOKEN_DOUBTFUL) || brace == NULL ||
            brace >= text + token->span.end)
            continue;
        if (first.end == 0)
            first = (SqfRange){i, MAX(sqf_tokens_skip_group(tokens, all, i), i + 1)};
        g_string_append_len(shown, text + copied, brace - text - (gssize) copied);
        copied = (guint32) (brace - text) + 1;
    }
    if (first.end == 0)
        return NULL;
    return warn(text, sqf_tokens_span(tokens, first),
                _("The braces of “%s” were read as brackets, but LaTeX would not show them."),
                g_strconcat(shown->str, text + copied, NULL));
}

GError *sqf_suspect(const SqfReading *reading)
{
    for (Habit *habit = habits; habit->warning != NULL; habit++) {
        SqfSpan span;
        char *respelled = may_show(habit, reading) ? respell(habit, reading->text, &span) : NULL;
        if (respelled != NULL)
            return warn(reading->text, span, _(habit->warning), respelled);
    }
    return strchr(reading->text, '{') != NULL ? suspect_braces(reading->text) : NULL;
}
