#include "notation/read/scan/label.h"

#include "notation/read/regex.h"
#include "notation/read/scan/characters.h"

#include <string.h>

#define MAX_LABEL 12

static gunichar plain_at(const char *text)
{
    return sqf_plain_character(g_utf8_get_char(text));
}

const char *sqf_skip_blanks(const char *text)
{
    while (sqf_is_among(plain_at(text), " \t\n\u200b"))
        text = g_utf8_next_char(text);
    return text;
}

static bool has_letter(const char *text, gunichar letter)
{
    for (const char *p = text; *p != '\0'; p = g_utf8_next_char(p))
        if (g_unichar_tolower(plain_at(p)) == letter)
            return true;
    return false;
}

static bool is_label(const char *word)
{
    static SqfRegex forms = {
        .source = "(?i) (?(DEFINE) (?<count> \\d+ [a-h]? | [a-wyz] | [iv]{2,4} | ix ))"
                  "^(?: [(\\[] (?&count) [)\\]] \\.?"           /* (a) */
                  "   | \\d+ \\.? \\( (?&count) \\)"            /* 3(b) */
                  "   | (?:\\d+\\.)* (?&count) (?:\\.|\\.?\\))" /* 2.1. and b) */
                  "   | \\d+ : | [*•◦▪‣] )$"};
    return sqf_regex_matches(&forms, word);
}

gsize sqf_bullet_length(const char *text)
{
    if (!sqf_is_among(plain_at(text), "-+*◦▪‣"))
        return 0;
    const char *end = g_utf8_next_char(text);
    const char *rest = sqf_skip_blanks(end);
    const bool opens_formula = *rest == '$' || *rest == '`' || g_str_has_prefix(rest, "\\(") ||
                               g_str_has_prefix(rest, "\\[");
    return rest > end && opens_formula ? (gsize) (end - text) : 0;
}

/* Whether the first term is a bare power, and a later one has a higher exponent. */
static bool has_rising_powers(const char *text)
{
    if (!g_ascii_isalpha(text[0]))
        return false;
    char *end = sqf_unconst(text + 1);
    const guint64 first = *end == '^' ? g_ascii_strtoull(end + 1, &end, 10) : 1;
    const char *caret = strchr(end, '^');
    return (g_str_has_prefix(end, " + ") || g_str_has_prefix(end, " - ")) && caret != NULL &&
           caret[-1] == text[0] && g_ascii_strtoull(caret + 1, NULL, 10) > first;
}

SqfLabelPoint sqf_label_point(const char *text)
{
    const char *point = text + strspn(text, "0123456789");
    if (point == text || !g_str_has_prefix(point, ". "))
        return SQF_POINT_NUMBERS;
    for (const char *p = point + 1; (p = strstr(p, ". ")) != NULL; p++)
        if (g_ascii_isdigit(p[-1]) && (p[2] == '-' || p[2] == '+' || g_ascii_isalpha(p[2])) &&
            !g_ascii_isalpha(p[3]))
            return SQF_POINT_IS_DECIMAL;
    const bool is_unclear = g_str_has_prefix(point, ". - ") ||
                            (!g_str_has_prefix(text, "1.") && has_rising_powers(point + 2));
    return is_unclear ? SQF_POINT_UNCLEAR : SQF_POINT_NUMBERS;
}

gsize sqf_label_length(const char *text)
{
    if (sqf_bullet_length(text) > 0)
        return sqf_bullet_length(text);

    g_autoptr(GString) word = g_string_new(NULL);
    const char *end = text;
    for (; *end != '\0' && sqf_skip_blanks(end) == end; end = g_utf8_next_char(end)) {
        if (word->len >= MAX_LABEL)
            return 0;
        g_string_append_unichar(word, plain_at(end));
    }

    const char *rest = sqf_skip_blanks(end);
    if (word->len == 0 || *rest == '\0' || sqf_is_among(plain_at(rest), "*×/^=+"))
        return 0;
    /* The first column of a spreadsheet. */
    if (*end == '\t' && strspn(word->str, "0123456789") == word->len)
        return (gsize) (end - text);
    /* This spares nearly every polynomial the pattern. */
    if (g_ascii_isalnum(word->str[word->len - 1]))
        return 0;

    /* In (t) (t+1) the letter is the variable. */
    const bool is_factor = word->len == 3 && sqf_is_among((guchar) word->str[0], "([") &&
                           g_ascii_isalpha(word->str[1]) && !has_letter(rest, 'x') &&
                           has_letter(rest, (guchar) g_ascii_tolower(word->str[1]));
    return !is_factor && is_label(word->str) ? (gsize) (end - text) : 0;
}
