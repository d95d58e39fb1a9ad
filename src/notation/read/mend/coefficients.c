#include "notation/read/mend/proposals.h"
#include "notation/read/regex.h"

#include <string.h>

static void append_term(GString *sum, const char *entry, guint power)
{
    const bool negative = g_str_has_prefix(entry, "-") || g_str_has_prefix(entry, "−");
    const char *size = entry + strcspn(entry, "0123456789.");
    if (size[strspn(size, "0.")] == '\0')
        return;
    if (sum->len > 0)
        g_string_append(sum, negative ? " - " : " + ");
    else if (negative)
        g_string_append_c(sum, '-');
    if (power == 0 || !g_str_equal(size, "1"))
        g_string_append(sum, size);
    if (power > 0)
        g_string_append_c(sum, 'x');
    if (power > 1)
        g_string_append_printf(sum, "^%u", power);
}

char *sqf_propose_from_coefficients(const char *text)
{
    static SqfRegex number = {
        .source = "^ [-−+]? (?: [0-9]* \\.? [0-9]+ | [0-9]+ \\. ) (?: / [0-9]+ )? $"};
    /* Those who write these start with the constant. */
    static SqfRegex rising = {.source = "\\{ | Polynomial | rev"};
    /* The module in front of numpy.roots([1, -6, 9]). */
    static SqfRegex module = {.source = "^ \\s* [a-z]++ \\. [a-z][a-z0-9]++ (?= \\( )"};

    g_autofree char *bare = g_regex_replace_literal(sqf_regex(&module), text, -1, 0, "", 0, NULL);
    guint n_columns = 0;
    g_auto(GStrv) entries = bare != NULL ? sqf_split_matrix(bare, &n_columns, NULL) : NULL;
    const guint count = entries != NULL ? g_strv_length(entries) : 0;
    const bool bracketed = strpbrk(text, "[(") != NULL;
    if (count < (bracketed ? 2 : 3) || (n_columns != count && !(bracketed && n_columns == 1)) ||
        sqf_regex_matches(&rising, text))
        return NULL;

    g_autoptr(GString) sum = g_string_new(NULL);
    for (guint i = 0; i < count; i++) {
        /* In 1,000,000 the commas mark thousands. */
        if (!sqf_regex_matches(&number, entries[i]) || g_str_has_prefix(entries[i], "00"))
            return NULL;
        append_term(sum, entries[i], count - 1 - i);
    }
    return g_string_free(g_steal_pointer(&sum), FALSE);
}
