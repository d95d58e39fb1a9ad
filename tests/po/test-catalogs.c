#include "po/faults.h"
#include "po/po.h"

static const char sample_source[] = "_(\"Divide #1 by $f_0$.\");\n"
                                    "_(\"Line %u\");\n"
                                    "g_dngettext(domain, \"#1 term\", \"#1 terms\", n);\n";

static const char sample_catalog[] = "msgid \"\"\n"
                                     "msgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n"
                                     "\"Plural-Forms: nplurals=2; plural=(n != 1);\\n\"\n"
                                     "\n"
                                     "msgid \"Divide #1 by $f_0$.\"\n"
                                     "msgstr \"Entre $f_0$, divida #1.\"\n"
                                     "\n"
                                     "#, c-format\n"
                                     "msgid \"Line %u\"\n"
                                     "msgstr \"Fila %u\"\n"
                                     "\n"
                                     "msgid \"#1 term\"\n"
                                     "msgid_plural \"#1 terms\"\n"
                                     "msgstr[0] \"#1 sumando\"\n"
                                     "msgstr[1] \"#1 sumandos\"\n";

/* Edits that spoil the sample catalog, each with the fault that it makes. */
static const struct {
    const char *before;
    const char *after;
    const char *fault;
} damages[] = {
    {"Fila %u", "", "Untranslated"},
    {"Line %u", "Row %u", "Untranslated"},
    {"Line %u", "Row %u", "Obsolete"},
    {"c-format", "fuzzy, c-format", "Fuzzy"},
    {"Fila %u", "Fila %s", "Refused by msgfmt"},
    {"divida #1", "divida #2", "Changed markup"},
    {"divida #1", "divida #1$", "Changed markup"},
    {"Entre $f_0$", "Entre $f$", "Changed markup"},
    {"#1 sumandos", "sumandos", "Changed markup"},
};

static void test_complete(void)
{
    g_autofree char *root = g_test_build_filename(G_TEST_DIST, "..", NULL);
    g_autofree char *template = test_extract_messages(root);
    g_auto(GStrv) listed = test_po_list("POTFILES");
    g_autofree char *unlisted = test_unlisted_files(template, (const char *const *) listed);
    if (*unlisted != '\0')
        g_error("Add to po/POTFILES:\n%s", unlisted);

    g_auto(GStrv) languages = test_po_list("LINGUAS");
    for (char **language = languages; *language != NULL; language++) {
        g_autofree char *catalog = g_strdup_printf("%s/po/%s.po", root, *language);
        g_autofree char *faults = test_catalog_faults(catalog, template);
        if (*faults != '\0')
            g_error("Mend po/%s.po, as docs/translating.md says.\n%s", *language, faults);
    }
}

/* The template of a project whose sources, src/a.c and src/b.c, have the same messages. */
static char *sample_template(void)
{
    g_autofree char *folder = test_scratch_path("src");
    g_assert_no_errno(g_mkdir_with_parents(folder, 0700));
    for (const char *name = "ab"; *name != '\0'; name++) {
        g_autofree char *source = g_strdup_printf("%s/%c.c", folder, *name);
        g_assert_true(g_file_set_contents(source, sample_source, -1, NULL));
    }
    g_autofree char *root = g_path_get_dirname(folder);
    return test_extract_messages(root);
}

static void test_unlisted_file_is_found(void)
{
    g_autofree char *template = sample_template();
    g_autofree char *without_a = test_unlisted_files(template, (const char *[]){"src/b.c", NULL});
    g_autofree char *without_b = test_unlisted_files(template, (const char *[]){"src/a.c", NULL});
    g_assert_cmpstr(without_a, ==, "src/a.c\n");
    g_assert_cmpstr(without_b, ==, "src/b.c\n");
}

static char *faults_of(const char *text, const char *template)
{
    g_autofree char *catalog = test_scratch_path("sample.po");
    g_assert_true(g_file_set_contents(catalog, text, -1, NULL));
    return test_catalog_faults(catalog, template);
}

static void test_damage_is_found(void)
{
    g_autofree char *template = sample_template();
    g_autofree char *none = faults_of(sample_catalog, template);
    g_assert_cmpstr(none, ==, "");

    for (gsize i = 0; i < G_N_ELEMENTS(damages); i++) {
        g_autoptr(GString) text = g_string_new(sample_catalog);
        g_assert_cmpuint(g_string_replace(text, damages[i].before, damages[i].after, 0), ==, 1);
        g_autofree char *faults = faults_of(text->str, template);
        assert_contains(faults, damages[i].fault);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/catalogs/complete", test_complete);
    g_test_add_func("/catalogs/unlisted-file-is-found", test_unlisted_file_is_found);
    g_test_add_func("/catalogs/damage-is-found", test_damage_is_found);
    return g_test_run();
}
