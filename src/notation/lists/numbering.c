/* The labels that LaTeX would print for the items of its lists. */
#include "notation/lists/list-private.h"
#include "notation/read/regex.h"

#include <string.h>

/* LaTeX allows no more. */
#define MAX_DEPTH 6
#define MAX_COMMAND_BYTES 120

typedef struct {
    char style; /* '1', 'a', 'A' or 'i', or 0 for bullets */
    guint count;
    char *label; /* of the current item, or NULL */
} Level;

struct SqfNumbering {
    Level levels[MAX_DEPTH + 1]; /* the first is for items outside any list that we know */
    guint depth;
};

SqfNumbering *sqf_numbering_new(void)
{
    return g_new0(SqfNumbering, 1);
}

void sqf_numbering_free(SqfNumbering *self)
{
    for (guint i = 0; i <= MAX_DEPTH; i++)
        g_free(self->levels[i].label);
    g_free(self);
}

/* From an option such as [a)] or [label=(\roman*)], or else by the lists around it. */
static char choose_style(const SqfNumbering *self, const char *list, const char *option)
{
    static const char *const names[] = {"\\arabic", "\\alph", "\\Alph", "\\roman"};
    static const char styles[] = "1aAi";
    if (g_str_equal(list, "itemize") || g_str_equal(list, "description"))
        return 0;
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
        if (strstr(option, names[i]) != NULL ||
            (strlen(option) <= 3 && strchr(option, styles[i]) != NULL))
            return styles[i];

    guint n_numbered = 0;
    for (guint i = 1; i <= self->depth; i++)
        n_numbered += self->levels[i].style != 0;
    return "1aiA"[MIN(g_str_equal(list, "tasks") ? 1 : n_numbered, 3)];
}

static char *spell_count(const Level *level)
{
    static const char *const units[] = {"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"};
    if (level->style == 0)
        return NULL;
    if (level->style == '1' || level->count > 26)
        return g_strdup_printf("%u.", level->count);
    if (level->style == 'i')
        return g_strdup_printf("(%.*s%s)", (int) level->count / 10, "xx", units[level->count % 10]);
    return g_strdup_printf("(%c)", level->style + (int) level->count - 1);
}

static void begin_item(Level *level, const char *option)
{
    static SqfRegex markup = {.source = "\\\\ [a-zA-Z]+ | [{}$]"};
    level->count += *option == '\0';
    char *label = *option == '\0'
                      ? spell_count(level)
                      : g_regex_replace_literal(sqf_regex(&markup), option, -1, 0, "", 0, NULL);
    if (label != NULL && *g_strstrip(label) == '\0')
        g_clear_pointer(&label, g_free);
    sqf_replace(&level->label, label, g_free);
}

static char *fetch(const GMatchInfo *match, const char *name)
{
    char *text = g_match_info_fetch_named(match, name);
    return text != NULL ? text : g_strdup("");
}

bool sqf_numbering_follow(SqfNumbering *self, const char *at)
{
    static SqfRegex command = {
        .source = "^ \\\\ (?: (?: begin | end ) \\{ (?<list> enumerate | itemize | description | "
                  "questions"
                  "                                    | parts | subparts | tasks ) \\*? \\}"
                  "         | (?: item | question | part | subpart | task ) (?! [a-zA-Z{] ) )"
                  "  (?: \\h* \\[ (?<option> [^][]* ) \\] )?"};
    g_autofree char *bytes = g_strndup(at, MAX_COMMAND_BYTES);
    g_autofree char *start = g_utf8_make_valid(bytes, -1);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(sqf_regex(&command), start, 0, &match))
        return false;

    g_autofree char *list = fetch(match, "list");
    g_autofree char *option = fetch(match, "option");
    if (*list == '\0') {
        /* The option of an exam's question is its marks. */
        begin_item(&self->levels[self->depth], g_str_has_prefix(at, "\\item") ? option : "");
    } else if (g_str_has_prefix(at, "\\end")) {
        g_clear_pointer(&self->levels[self->depth].label, g_free);
        self->depth -= self->depth > 0;
    } else if (self->depth < MAX_DEPTH) {
        const Level level = {.style = choose_style(self, list, option)};
        self->levels[++self->depth] = level;
    }
    return true;
}

char *sqf_numbering_label(const SqfNumbering *self)
{
    GString *label = g_string_new(NULL);
    for (guint i = 0; i <= self->depth; i++)
        if (self->levels[i].label != NULL)
            g_string_append_printf(label, label->len > 0 ? " %s" : "%s", self->levels[i].label);
    return g_string_free(label, label->len == 0);
}
