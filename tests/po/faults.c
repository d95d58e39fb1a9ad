#include "po/faults.h"

#include "po/po.h"

static void add_sources(GStrvBuilder *sources, const char *root, const char *folder)
{
    g_autofree char *path = g_build_filename(root, folder, NULL);
    g_autoptr(GDir) entries = g_dir_open(path, 0, NULL);
    if (entries == NULL)
        return;
    for (const char *name; (name = g_dir_read_name(entries)) != NULL;) {
        g_autofree char *entry = g_build_filename(folder, name, NULL);
        if (g_regex_match_simple("\\.(c|h|ui|desktop\\.in|xml\\.in)$", name, 0, 0))
            g_strv_builder_add(sources, entry);
        else
            add_sources(sources, root, entry);
    }
}

char *test_extract_messages(const char *root)
{
    char *template = test_scratch_path("messages.pot");
    g_auto(GStrv) options = g_strsplit(g_getenv("XGETTEXT_ARGUMENTS"), " ", -1);
    g_autoptr(GStrvBuilder) command = g_strv_builder_new();
    g_strv_builder_add_many(command, "xgettext", "--directory", root, "--output", template, NULL);
    g_strv_builder_addv(command, (const char **) options);
    add_sources(command, root, "data");
    add_sources(command, root, "src");
    add_sources(command, root, "ui");

    g_auto(GStrv) argv = g_strv_builder_end(command);
    g_free(test_output_of(test_run_with(NULL, (const char *const *) argv)));
    return template;
}

/* What the first group of `pattern` captures in each match, sorted and without repeats. */
static GStrv captures(const char *pattern, const char *text)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    GList *found = NULL;
    for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL))
        found = g_list_prepend(found, g_match_info_fetch(match, 1));
    found = g_list_sort(found, (GCompareFunc) strcmp);

    g_autoptr(GStrvBuilder) set = g_strv_builder_new();
    for (const GList *item = found; item != NULL; item = item->next)
        if (item->prev == NULL || !g_str_equal(item->data, item->prev->data))
            g_strv_builder_add(set, item->data);
    g_list_free_full(found, g_free);
    return g_strv_builder_end(set);
}

char *test_unlisted_files(const char *template, const char *const *listed)
{
    g_autofree char *text = test_output_of(test_run("msgcat", template));
    g_auto(GStrv) files = captures("(?:^#:|\\G(?!\\A)) (\\S+)", text);
    GString *unlisted = g_string_new(NULL);
    for (char **file = files; *file != NULL; file++)
        if (!g_strv_contains(listed, *file))
            g_string_append_printf(unlisted, "%s\n", *file);
    return g_string_free(unlisted, FALSE);
}

/* Placeholders, formulas, and any dollar sign that lacks its partner. */
static GStrv markup_of(const char *message)
{
    return captures("(#[1-9]|\\$[^$]*\\$|\\$)", message);
}

/* Every form of an entry, plurals included, must have the markup of its msgid. */
static gboolean keeps_markup(const char *entry)
{
    g_auto(GStrv) original = captures("^msgid \"(.+)\"$", entry);
    if (original[0] == NULL)
        return TRUE;
    g_auto(GStrv) expected = markup_of(original[0]);
    g_auto(GStrv) forms = captures("^msgstr\\S* \"(.+)\"$", entry);
    for (char **form = forms; *form != NULL; form++) {
        g_auto(GStrv) markup = markup_of(*form);
        if (!g_strv_equal((const char *const *) markup, (const char *const *) expected))
            return FALSE;
    }
    return TRUE;
}

static void add_changed_markup(GString *faults, const char *catalog)
{
    g_autofree char *wrapped = test_output_of(test_run("msgcat", catalog));
    g_autoptr(GString) text = g_string_new(wrapped);
    g_string_replace(text, "\"\n\"", "", 0);
    g_auto(GStrv) entries = g_strsplit(text->str, "\n\n", -1);
    for (char **entry = entries; *entry != NULL; entry++)
        if (!keeps_markup(*entry))
            g_string_append_printf(faults, "Changed markup:\n%s\n", *entry);
}

/* `selection` is an option of msgattrib, which prints nothing if it selects nothing. */
static void add_selected(GString *faults, const char *merged, const char *selection,
                         const char *title)
{
    g_autofree char *entries = test_output_of(test_run_with(
        merged, (const char *[]){"msgattrib", selection, "--no-location", "-", NULL}));
    if (*entries != '\0')
        g_string_append_printf(faults, "%s:\n%s\n", title, entries);
}

char *test_catalog_faults(const char *catalog, const char *template)
{
    GString *faults = g_string_new(NULL);
    g_autofree char *merged = test_output_of(
        test_run("msgmerge", "--quiet", "--no-fuzzy-matching", "--output=-", catalog, template));
    add_selected(faults, merged, "--untranslated", "Untranslated");
    add_selected(faults, merged, "--only-fuzzy", "Fuzzy");
    add_selected(faults, merged, "--only-obsolete", "Obsolete");
    add_changed_markup(faults, catalog);

    g_auto(TestRun) check = test_run("msgfmt", "--check", "--output=/dev/null", catalog);
    if (check.status != 0)
        g_string_append_printf(faults, "Refused by msgfmt:\n%s\n", check.err);
    return g_string_free(faults, FALSE);
}
