#include "notation/language.h"

#include "notation/formula/write.h"

#include <glib/gi18n-lib.h>
#include <locale.h>

void sqf_language_init(void)
{
    const char *folder = g_getenv("SQUAREFREE_LOCALEDIR");
    setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, folder != NULL ? folder : LOCALEDIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}

void sqf_language_use_english(void)
{
    setlocale(LC_MESSAGES, "C");
}

char *sqf_text_from_argument(const char *argument)
{
    char *converted = g_utf8_validate(argument, -1, NULL)
                          ? NULL
                          : g_locale_to_utf8(argument, -1, NULL, NULL, NULL);
    return converted != NULL ? converted : g_strdup(argument);
}

static bool locale_takes_utf8(void)
{
    const char *charset;
    return g_get_charset(&charset) || g_str_equal(charset, "ANSI_X3.4-1968") ||
           g_str_has_suffix(charset, "ASCII");
}

/* A Greek letter goes by its name, which reads back. */
static char *stand_in_for(const char *character)
{
    static const char *const signs[][2] = {{"“”„«»", "\""}, {"‘’′", "'"},  {"−–—", "-"},
                                           {"…⋯⋮⋱", "..."}, {"√", "sqrt"}, {"ℚ", "Q"}};
    for (gsize i = 0; i < G_N_ELEMENTS(signs); i++)
        if (strstr(signs[i][0], character) != NULL)
            return g_strdup(signs[i][1]);
    const gunichar c = g_utf8_get_char(character);
    if (g_unichar_isspace(c))
        return g_strdup(" ");
    return sqf_greek_name(c) != NULL ? g_strdup(sqf_greek_name(c))
                                     : g_str_to_ascii(character, NULL);
}

char *sqf_text_to_locale(const char *text)
{
    if (locale_takes_utf8() || g_str_is_ascii(text))
        return NULL;
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *out = g_string_new(NULL);
    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at)) {
        if ((guchar) *at < 0x80) {
            g_string_append_c(out, *at);
            continue;
        }
        g_autofree char *character = g_utf8_substring(at, 0, 1);
        g_autofree char *converted = g_locale_from_utf8(character, -1, NULL, NULL, NULL);
        if (converted == NULL)
            converted = stand_in_for(character);
        g_string_append(out, converted);
    }
    return g_string_free(out, FALSE);
}
