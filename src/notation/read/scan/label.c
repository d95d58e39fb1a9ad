#include "notation/read/scan/label.h"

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
    static const char forms[] = "(?(DEFINE) (?<count> \\d+ [a-h]? | [a-wyz] | [iv]{2,4} | ix ))"
                                "^(?: [(\\[] (?&count) [)\\]] \\.?"           /* (a) */
                                "   | \\d+ \\.? \\( (?&count) \\)"            /* 3(b) */
                                "   | (?:\\d+\\.)* (?&count) (?:\\.|\\.?\\))" /* 2.1. and b) */
                                "   | \\d+ : | [*•◦▪‣] )$";
    static GRegex *pattern;
    if (g_once_init_enter(&pattern))
        g_once_init_leave(&pattern,
                          g_regex_new(forms, G_REGEX_EXTENDED | G_REGEX_CASELESS, 0, NULL));
    return g_regex_match(pattern, word, 0, NULL);
}

gsize sqf_label_length(const char *text)
{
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
