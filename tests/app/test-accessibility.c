/* The real program, in a process of its own, as a screen reader meets it. */
#include "app/xdotool.h"
#include "core/shared.h"

#include <atspi/atspi.h>
#include <gio/gio.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(AtspiAccessible, g_object_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AtspiStateSet, g_object_unref)

/* What one walk over the tree found. */
typedef struct {
    GHashTable *names; /* of each control, by its description, or by its name if it has none */
    GString *unnamed;  /* a line for each control that has no name */
} Survey;

static void clear_survey(Survey *self)
{
    g_hash_table_unref(self->names);
    g_string_free(self->unnamed, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Survey, clear_survey)

static bool needs_name(AtspiAccessible *node, AtspiRole role)
{
    static const AtspiRole roles[] = {
        ATSPI_ROLE_PUSH_BUTTON,  ATSPI_ROLE_TOGGLE_BUTTON, ATSPI_ROLE_CHECK_BOX,
        ATSPI_ROLE_RADIO_BUTTON, ATSPI_ROLE_SPIN_BUTTON,   ATSPI_ROLE_COMBO_BOX,
        ATSPI_ROLE_TEXT,         ATSPI_ROLE_ENTRY,         ATSPI_ROLE_PAGE_TAB,
        ATSPI_ROLE_LIST_ITEM,    ATSPI_ROLE_MENU_ITEM,     ATSPI_ROLE_PROGRESS_BAR,
        ATSPI_ROLE_MATH,
    };
    for (gsize i = 0; i < G_N_ELEMENTS(roles); i++)
        if (role == roles[i])
            return true;
    if (role != ATSPI_ROLE_IMAGE)
        return false;
    g_autoptr(AtspiStateSet) states = atspi_accessible_get_state_set(node);
    return atspi_state_set_contains(states, ATSPI_STATE_FOCUSABLE);
}

static void visit(Survey *self, AtspiAccessible *node, const char *above)
{
    const AtspiRole role = atspi_accessible_get_role(node, NULL);
    g_autofree char *name = atspi_accessible_get_name(node, NULL);
    if (name == NULL)
        return;

    g_autofree char *path = g_strdup_printf("%s/%s", above, name);
    g_autofree char *description =
        role == ATSPI_ROLE_MATH ? atspi_accessible_get_description(node, NULL) : NULL;
    g_hash_table_insert(self->names, g_strdup(description != NULL ? description : name),
                        g_strdup(name));
    /* GTK falls back on a widget's type for its name. */
    if (needs_name(node, role) && g_regex_match_simple("^(|(Gtk|Adw|Sqf)\\w+)$", name, 0, 0))
        g_string_append_printf(self->unnamed, "%s\n", path);

    for (int i = 0, count = atspi_accessible_get_child_count(node, NULL); i < count; i++) {
        g_autoptr(AtspiAccessible) child = atspi_accessible_get_child_at_index(node, i, NULL);
        if (child != NULL)
            visit(self, child, path);
    }
}

static gboolean begins_with(gpointer key, gpointer value, gpointer start)
{
    return g_str_has_prefix(key, start);
}

static bool walk_finds(Survey *self, const char *landmark)
{
    g_autoptr(AtspiAccessible) desktop = atspi_get_desktop(0);
    g_hash_table_remove_all(self->names);
    g_string_truncate(self->unnamed, 0);
    atspi_accessible_clear_cache(desktop);
    visit(self, desktop, "");
    return g_hash_table_find(self->names, begins_with, sqf_unconst(landmark)) != NULL;
}

/* Walks the tree until something in it begins with `landmark`. */
static Survey survey_with(const char *landmark)
{
    Survey self = {g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
                   g_string_new(NULL)};
    g_test_message("Looking for “%s”", landmark);
    wait_until(walk_finds(&self, landmark));
    return self;
}

static void assert_all_named(const char *landmark)
{
    g_auto(Survey) survey = survey_with(landmark);
    g_assert_cmpstr(survey.unnamed->str, ==, "");
}

static void focus_window(const char *title)
{
    test_xdotool("search", "--sync", "--onlyvisible", "--name", title, "windowfocus", "--sync");
}

static void test_overview(void)
{
    g_auto(Survey) survey = survey_with("P2 = X - 1");
    g_assert_cmpstr(survey.unnamed->str, ==, "");
    g_assert_cmpstr(g_hash_table_lookup(survey.names, "f0 = X^3 + X^2 + X - 3"), ==,
                    "f sub 0 equals X cubed plus X squared plus X minus 3");
    g_assert_true(g_hash_table_contains(survey.names, "C = [[0, 0, 3], [1, 0, -1], [0, 1, -1]]"));
}

static void test_steps(void)
{
    static const char *const endings[] = {"r2 = 0",   "r2 = 162",      "The eigenvalues of this",
                                          "Row 3: ",  "Every root of", "Every Pk",
                                          "The roots"};
    test_xdotool("key", "alt+2");
    assert_all_named("The graph of the multiplicity");
    test_xdotool("key", "Right");
    for (gsize i = 0; i < G_N_ELEMENTS(endings); i++) {
        test_xdotool("key", "End");
        assert_all_named(endings[i]);
        test_xdotool("key", "Right");
    }
}

static void test_explore(void)
{
    test_xdotool("key", "alt+5");
    assert_all_named("The graph of f");
    test_xdotool("key", "space", "3");
    assert_all_named("charpoly = (X - 1)^2*(X - 3)");
    test_xdotool("key", "ctrl+l", "ctrl+a");
    test_xdotool("type", "x^n - a where n = 2");
    assert_all_named("a equals 0");
    test_xdotool("key", "ctrl+a");
    test_xdotool("type", "X^4 - 4X + 3");
}

static void test_check(void)
{
    test_xdotool("key", "alt+3");
    assert_all_named("Check");
}

static void test_compare(void)
{
    test_xdotool("key", "alt+4");
    assert_all_named("All find the same");
}

static void check_dialog(const char *key, const char *title, const char *landmark)
{
    test_xdotool("key", key);
    assert_all_named(landmark);
    focus_window(title);
    test_xdotool("key", "Escape");

    focus_window("^Squarefree$");
}

static void test_dialogs(void)
{
    check_dialog("F1", "^Help$", "A short tour");
    check_dialog("ctrl+e", "^Export$", "Whole lesson");
}

int main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;
    g_test_init(&argc, &argv, NULL);
    g_setenv("G_DEBUG", "fatal-warnings", TRUE);
    g_autoptr(GSubprocess) program =
        g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_SILENCE, &error, g_getenv("SQUAREFREE"), NULL);
    g_assert_no_error(error);
    focus_window("^Squarefree$");
    /* The client library warns of widgets that go while it asks about them, which is no fault. */
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL);
    g_assert_cmpint(atspi_init(), ==, 0);

    g_test_add_func("/accessibility/overview", test_overview);
    g_test_add_func("/accessibility/steps", test_steps);
    g_test_add_func("/accessibility/explore", test_explore);
    g_test_add_func("/accessibility/check", test_check);
    g_test_add_func("/accessibility/compare", test_compare);
    g_test_add_func("/accessibility/dialogs", test_dialogs);
    const int status = g_test_run();

    test_xdotool("key", "ctrl+q");
    wait_until(g_subprocess_get_identifier(program) == NULL);
    g_assert_true(g_subprocess_get_successful(program));
    return status;
}
