/* The window at 360 pixels, in the language that LANGUAGE names. */
#include "app/harness.h"
#include "app/model/job.h"
#include "app/widgets/narrow-bin.h"
#include "app/widgets/section-view.h"
#include "app/widgets/table-view.h"
#include "support/run.h"

#include <glib/gi18n-lib.h>

#define WIDTH 360

static void resize(SqfWindow *window, int width, bool narrow)
{
    gtk_window_set_default_size(GTK_WINDOW(window), width, 640);
    wait_until(sqf_widget_is_narrow(GTK_WIDGET(window->views)) == narrow);
    wait_until(gtk_widget_get_mapped(window->switcher_bar) == narrow);
}

static void assert_fits(SqfWindow *window, const char *what)
{
    test_wait_for_frame(window);
    const int needed = sqf_widget_minimum_width(GTK_WIDGET(window));
    if (needed > WIDTH || gtk_widget_get_width(GTK_WIDGET(window)) > WIDTH)
        g_error("%s needs %d pixels, and has %d", what, needed,
                gtk_widget_get_width(GTK_WIDGET(window)));
}

static void show_view(SqfWindow *window, const char *name)
{
    gtk_widget_activate_action(GTK_WIDGET(window), "win.show-view", "s", name);
    wait_until(test_find(window->views, GTK_TYPE_SPINNER) == NULL);
}

static void assert_views_fit(SqfWindow *window)
{
    g_autoptr(GtkSelectionModel) pages = adw_view_stack_get_pages(window->views);
    for (guint i = 0; i < g_list_model_get_n_items(G_LIST_MODEL(pages)); i++) {
        g_autoptr(AdwViewStackPage) page = g_list_model_get_item(G_LIST_MODEL(pages), i);
        show_view(window, adw_view_stack_page_get_name(page));
        assert_fits(window, adw_view_stack_page_get_name(page));

        GtkWidget *name =
            test_find_label(window->switcher_bar, adw_view_stack_page_get_title(page));
        g_assert_false(pango_layout_is_ellipsized(gtk_label_get_layout(GTK_LABEL(name))));
    }
}

static void test_views(void)
{
    SqfWindow *window = test_window_open();
    resize(window, WIDTH, true);
    assert_views_fit(window);
    test_type_polynomial(window, "(x - a)^2 (x - b)(x - c)");
    assert_views_fit(window);

    test_type_polynomial(window, "X4+1");
    assert_fits(window, "an error");
    g_assert_null(test_find(window->input, GTK_TYPE_SCROLLBAR));

    gtk_widget_activate_action(GTK_WIDGET(window), "win.new-exercise", "u", 3);
    wait_until(sqf_problem_state(window->problem)->covered);
    assert_views_fit(window);
    test_window_close(window);
}

/* The list of steps drops down from a button, and goes back to the side in a wide window. */
static void test_steps(void)
{
    SqfWindow *window = test_window_open();
    show_view(window, "steps");
    GtkWidget *list = test_find(window->steps, GTK_TYPE_LIST_BOX);
    resize(window, WIDTH, true);
    g_assert_false(gtk_widget_get_mapped(list));

    GtkListBoxRow *row;
    for (int i = 0; (row = gtk_list_box_get_row_at_index(GTK_LIST_BOX(list), i)) != NULL; i++) {
        gtk_menu_button_popup(GTK_MENU_BUTTON(gtk_widget_get_ancestor(list, GTK_TYPE_MENU_BUTTON)));
        wait_until(gtk_widget_get_mapped(list));
        gtk_widget_activate(GTK_WIDGET(row));
        wait_until(!gtk_widget_get_mapped(list));
        g_assert_true(gtk_list_box_row_is_selected(row));
        wait_until(test_find(window->steps, GTK_TYPE_SPINNER) == NULL);
        gtk_widget_activate_action(GTK_WIDGET(window->steps), "steps.whole", NULL);
        assert_fits(window, "a step");
        GtkWidget *why = test_find(window->steps, GTK_TYPE_TOGGLE_BUTTON);
        if (gtk_widget_get_ancestor(why, GTK_TYPE_MENU_BUTTON) != NULL)
            continue;
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(why), TRUE);
        wait_until(test_find(window->steps, GTK_TYPE_SPINNER) == NULL);
        assert_fits(window, "a proof");
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(why), FALSE);
    }

    resize(window, 1280, false);
    g_assert_true(gtk_widget_get_mapped(list));
    g_assert_null(gtk_widget_get_ancestor(list, GTK_TYPE_POPOVER));
    test_window_close(window);
}

/* Euclid's table with u and v is stacked, where its four columns would scroll. */
static void test_table(void)
{
    SqfWindow *window = test_window_open();
    resize(window, WIDTH, true);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.show-step", "u", 2);
    gtk_widget_activate_action(GTK_WIDGET(window->steps), "steps.whole", NULL);
    wait_until(test_find_formula(window, "r2 = 162") != NULL);
    test_wait_for_frame(window);
    GtkWidget *table = test_find(window->steps, SQF_TYPE_TABLE_VIEW);
    g_assert_null(test_find(gtk_widget_get_parent(table), GTK_TYPE_SCROLLBAR));

    graphene_rect_t u;
    GtkWidget *r = test_find_formula(table, "r2 = 162");
    g_assert_true(gtk_widget_compute_bounds(test_find_formula(table, "9/4*X^2"), r, &u));
    g_assert_cmpfloat(u.origin.x, ==, 0);
    g_assert_cmpfloat(u.origin.y, >=, gtk_widget_get_height(r));
    test_window_close(window);
}

static void assert_dialog_fits(SqfWindow *window, GType awaited)
{
    wait_until(test_dialog_of(window) != NULL &&
               test_find(test_dialog_of(window), awaited) != NULL);
    test_wait_for_frame(test_dialog_of(window));
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(test_dialog_of(window))), <=, WIDTH);
    gtk_window_destroy(test_dialog_of(window));
}

/* With every verdict, every kind of help and each of the bars. */
static void test_practice(void)
{
    static const char *const answers[][2] = {
        {"df", "f'"},      {"gcd.r1", "3x - 4"},        {"f0", ")"},   {"g", "9/4x^2 + 18x + 27/4"},
        {"C", "0 3; 1 1"}, {"Mf", "27x^2 + 54x + 243"}, {"deg1", "2"}, {"P2", "x"},
    };
    SqfWindow *window = test_window_open();
    resize(window, WIDTH, true);
    g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_new("x^4 - 4x + 3");
    worksheet->level = 2;
    for (gsize i = 0; i < G_N_ELEMENTS(answers); i++) {
        SqfQuestion question;
        g_assert_true(sqf_question_from_key(answers[i][0], &question));
        sqf_answer_set_text(sqf_worksheet_edit(worksheet, question), answers[i][1]);
        sqf_worksheet_edit(worksheet, question)->help =
            i % 2 == 0 ? SQF_HELP_VALUE : SQF_HELP_WORKING;
    }
    sqf_workbook_open(window->workbook, worksheet, NULL);
    wait_until(window->worksheet->review != NULL && !sqf_jobs_are_running());
    assert_fits(window, "an exercise");
    gtk_widget_activate_action(GTK_WIDGET(window), "win.export", NULL);
    assert_dialog_fits(window, ADW_TYPE_ENTRY_ROW);

    sqf_window_set_polynomial(window, "x^2");
    test_wait_for_problem(window);
    assert_fits(window, "the offer of earlier answers");
    gtk_widget_activate_action(GTK_WIDGET(window), "win.earlier-work", NULL);
    assert_dialog_fits(window, GTK_TYPE_LIST_VIEW);
    g_autoptr(GFile) folder =
        g_file_new_for_path(g_test_get_filename(G_TEST_DIST, "tutor/worksheet", NULL));
    sqf_window_open_file(window, folder);
    assert_dialog_fits(window, SQF_TYPE_SECTION_VIEW);
    test_window_close(window);
}

int main(int argc, char **argv)
{
    const bool in_english = g_strcmp0(g_getenv("LANGUAGE"), "en") == 0;
    if (!in_english)
        test_enter_locale(g_getenv("SQUAREFREE_TEST_HOME"));
    test_app_init(&argc, &argv);
    g_assert_cmpint(g_str_equal(_("Steps"), "Steps"), ==, in_english);
    g_test_add_func("/narrow/views", test_views);
    g_test_add_func("/narrow/steps", test_steps);
    g_test_add_func("/narrow/table", test_table);
    g_test_add_func("/narrow/practice", test_practice);
    return g_test_run();
}
