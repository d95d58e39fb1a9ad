#include "app/harness.h"

#include "app/application.h"
#include "app/widgets/formula-view.h"
#include "notation/formula/write.h"
#include "notation/language.h"
#include "support/run.h"

#include <gdk/x11/gdkx.h>

static SqfApplication *application;

/* GTK's file chooser warns of its own path bar if it is painted before its folder has been read. */
static bool is_about_path_bar(const char *message)
{
    static const char start[] = "Trying to snapshot GtkButton 0x";
    if (!g_str_has_prefix(message, start))
        return false;
    const guint64 address = g_ascii_strtoull(message + strlen(start), NULL, 16);
    GtkWidget *parent = gtk_widget_get_parent(GSIZE_TO_POINTER(address));
    return g_str_equal(G_OBJECT_TYPE_NAME(parent), "GtkPathBar");
}

static GLogWriterOutput write_log(GLogLevelFlags level, const GLogField *fields, gsize count,
                                  gpointer data)
{
    for (gsize i = 0; i < count; i++)
        if (g_str_equal(fields[i].key, "MESSAGE") && is_about_path_bar(fields[i].value))
            return G_LOG_WRITER_HANDLED;
    return g_log_writer_default(level, fields, count, data);
}

void test_app_init(int *argc, char ***argv)
{
    g_setenv("GTK_A11Y", "test", TRUE);
    g_test_init(argc, argv, NULL);
    g_log_set_writer_func(write_log, NULL, NULL);
    sqf_language_init();

    g_autoptr(GError) error = NULL;
    application = sqf_application_new();
    g_application_register(G_APPLICATION(application), NULL, &error);
    g_assert_no_error(error);
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
}

static char *x_window_of(gpointer widget)
{
    return g_strdup_printf(
        "%lu", gdk_x11_surface_get_xid(gtk_native_get_surface(gtk_widget_get_native(widget))));
}

void test_focus(GtkWindow *window)
{
    test_wait_for_frame(window);
    g_autofree char *id = x_window_of(window);
    test_xdotool("windowfocus", id);
    wait_until(gtk_window_is_active(window));
}

/* Only ever in the temporary home that with-display makes. */
static void forget_saved_work(void)
{
    const char *home = g_getenv("SQUAREFREE_TEST_HOME");
    g_assert_nonnull(home);
    g_autofree char *state = g_build_filename(home, "state", NULL);
    test_remove_tree(state);
}

SqfWindow *test_window_reopen(void)
{
    SqfWindow *window = sqf_window_new(GTK_APPLICATION(application));
    sqf_window_resume(window);
    gtk_window_present(GTK_WINDOW(window));
    test_focus(GTK_WINDOW(window));
    return window;
}

SqfWindow *test_window_open(void)
{
    forget_saved_work();
    SqfWindow *window = sqf_window_new(GTK_APPLICATION(application));
    gtk_window_set_default_size(GTK_WINDOW(window), 1280, 720);
    gtk_window_present(GTK_WINDOW(window));
    test_focus(GTK_WINDOW(window));
    test_wait_for_problem(window);
    return window;
}

void test_window_close(SqfWindow *window)
{
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *) &window);
    gtk_window_destroy(GTK_WINDOW(window));
    wait_until(window == NULL);
}

GtkWindow *test_dialog_of(gpointer parent)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (const GList *window = windows; window != NULL; window = window->next)
        if (gtk_window_get_transient_for(window->data) == parent &&
            gtk_widget_get_mapped(window->data))
            return window->data;
    return NULL;
}

static void count_frame(guint *count)
{
    (*count)++;
}

void test_wait_for_frame(gpointer widget)
{
    wait_until(gtk_widget_get_mapped(widget));
    GdkFrameClock *clock = gtk_widget_get_frame_clock(widget);
    guint count = 0;
    const gulong handler =
        g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(count_frame), &count);
    gdk_frame_clock_begin_updating(clock);
    wait_until(count >= 2);
    gdk_frame_clock_end_updating(clock);
    g_signal_handler_disconnect(clock, handler);
}

void test_wait_for_problem(SqfWindow *window)
{
    wait_until(sqf_problem_state(window->problem)->status != SQF_STATUS_WORKING);
    test_wait_for_frame(window);
}

void test_type_polynomial(SqfWindow *window, const char *text)
{
    test_xdotool("key", "ctrl+l", "ctrl+a");
    test_xdotool("type", "--delay", "4", "--", text);
    wait_until(g_str_equal(sqf_problem_state(window->problem)->text, text));
    test_wait_for_problem(window);
}

void test_point_at(gpointer widget, double x, double y)
{
    GtkNative *native = gtk_widget_get_native(widget);
    double left, top;
    gtk_native_get_surface_transform(native, &left, &top);
    g_assert_true(gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), x, y, &x, &y));

    g_autofree char *id = x_window_of(widget);
    g_autofree char *across = g_strdup_printf("%d", (int) (left + x));
    g_autofree char *down = g_strdup_printf("%d", (int) (top + y));
    test_xdotool("mousemove", "--window", id, across, down);
}

void test_click(gpointer widget, const char *button)
{
    test_wait_for_frame(widget);
    test_point_at(widget, gtk_widget_get_width(widget) / 2.0, gtk_widget_get_height(widget) / 2.0);
    test_xdotool("click", button);
}

static void collect(GtkWidget *widget, GType type, GPtrArray *found)
{
    if (!gtk_widget_get_mapped(widget))
        return;
    if (G_TYPE_CHECK_INSTANCE_TYPE(widget, type))
        g_ptr_array_add(found, widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        collect(child, type, found);
}

GPtrArray *test_find_all(gpointer root, GType type)
{
    GPtrArray *found = g_ptr_array_new();
    collect(root, type, found);
    return found;
}

gpointer test_find(gpointer root, GType type)
{
    g_autoptr(GPtrArray) found = test_find_all(root, type);
    return found->len > 0 ? found->pdata[0] : NULL;
}

GtkWidget *test_find_formula(gpointer root, const char *start)
{
    g_autoptr(GPtrArray) views = test_find_all(root, SQF_TYPE_FORMULA_VIEW);
    for (guint i = 0; i < views->len; i++) {
        const SqfFormula *formula = sqf_formula_view_get_formula(views->pdata[i]);
        g_autofree char *plain = formula != NULL ? sqf_formula_to_plain(formula) : NULL;
        if (plain != NULL && g_str_has_prefix(plain, start))
            return views->pdata[i];
    }
    return NULL;
}

GtkWidget *test_find_label(gpointer root, const char *start)
{
    g_autoptr(GPtrArray) labels = test_find_all(root, GTK_TYPE_LABEL);
    for (guint i = 0; i < labels->len; i++)
        if (g_str_has_prefix(gtk_label_get_text(labels->pdata[i]), start))
            return labels->pdata[i];
    return NULL;
}

static void on_clipboard_read(GObject *clipboard, GAsyncResult *result, gpointer text)
{
    char *read = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    *(char **) text = read != NULL ? read : g_strdup("");
}

char *test_read_clipboard(void)
{
    char *text = NULL;
    gdk_clipboard_read_text_async(gdk_display_get_clipboard(gdk_display_get_default()), NULL,
                                  on_clipboard_read, &text);
    wait_until(text != NULL);
    return text;
}
