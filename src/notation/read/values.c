#include "notation/read/values.h"

#include "core/algebra/tower/subfield.h"
#include "notation/read/regex.h"

#include <string.h>

static void clear_listed_value(gpointer data)
{
    SqfListedValue *self = data;
    g_free(self->left);
    g_free(self->right);
}

static void add_equation(GArray *list, const char *item)
{
    static SqfRegex equals = {.source = "!?=|≈|≠|\\\\(?:approx|neq?)"};
    g_auto(GStrv) sides = g_regex_split_full(sqf_regex(&equals), item, -1, 0, 0, 2, NULL);
    const bool is_bare = sides[1] == NULL;
    const SqfListedValue value = {is_bare ? NULL : g_strdup(g_strstrip(sides[0])),
                                  g_strdup(g_strstrip(sides[!is_bare]))};
    g_array_append_val(list, value);
}

/* The first sign is taken both ways, and any other goes with it, as it does on paper. */
static void add_item(GArray *list, const char *item)
{
    static SqfRegex both_signs = {.source = "±|\\+/?-|\\\\pm(?![a-z])"};
    if (!sqf_regex_matches(&both_signs, item)) {
        add_equation(list, item);
        return;
    }
    for (guint i = 0; i < 2; i++) {
        g_autofree char *one = g_regex_replace_literal(sqf_regex(&both_signs), item, -1, 0,
                                                       i == 0 ? "-" : "+", 0, NULL);
        add_equation(list, one);
    }
}

/* The Spanish "o" and "y" are words only where they are not the problem's letters. */
static gboolean replace_word(const GMatchInfo *match, GString *out, gpointer data)
{
    const SqfReading *problem = data;
    g_autofree char *word = g_match_info_fetch(match, 0);
    guint index;
    const bool is_letter = word[1] == '\0' && sqf_field_find_letter(sqf_poly_field(problem->poly),
                                                                    (SqfLetter) word[0], &index);
    g_string_append(out, is_letter ? word : ",");
    return FALSE;
}

/* With commas for "or", and without the dressing of a set. */
static char *undress(const SqfReading *problem, const char *text)
{
    static SqfRegex set = {
        .source = "(?s)^[\\s$]*(?:\\S+\\s*(?:=|∈|\\\\?in)\\s*)?\\\\?\\{(.*?)\\\\?\\}[\\s$.]*$"};
    static SqfRegex words = {.source = "(?<=\\s)(?:or|and|ou|et|o|y)(?=\\s)|[;∨\\n]"};
    static SqfRegex nothing = {
        .source = "(?i)^\\s*(?:none|ningun[oa]|aucune?|∅|\\\\emptyset|\\\\varnothing)[\\s.]*$"};
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *inside = g_regex_replace(sqf_regex(&set), valid, -1, 0, "\\1", 0, NULL);
    if (inside == NULL || sqf_regex_matches(&nothing, inside))
        return g_strdup(inside == NULL ? valid : "");
    return g_regex_replace_eval(sqf_regex(&words), inside, -1, 0, 0, replace_word,
                                sqf_unconst(problem), NULL);
}

GArray *sqf_split_values(const SqfReading *problem, const char *text)
{
    GArray *list = g_array_new(FALSE, FALSE, sizeof(SqfListedValue));
    g_array_set_clear_func(list, clear_listed_value);
    g_autofree char *bare = undress(problem, text);
    g_auto(GStrv) items = g_strsplit(bare, ",", -1);
    for (char **item = items; *item != NULL; item++)
        if (*g_strstrip(*item) != '\0')
            add_item(list, *item);
    return list;
}
