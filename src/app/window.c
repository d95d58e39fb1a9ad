#include "app/dialogs/dialog.h"
#include "app/dialogs/export.h"
#include "app/views/compare-view.h"
#include "app/views/cover.h"
#include "app/views/overview-view.h"
#include "app/widgets/appearance.h"
#include "app/widgets/brief-button.h"
#include "app/widgets/head-split.h"
#include "app/widgets/narrow-bin.h"
#include "app/widgets/toast-area.h"
#include "app/window-private.h"
#include "tutor/explore/examples.h"

#include <glib/gi18n-lib.h>

#define PAPER_EXAMPLE "X^4 - 4X + 3"

G_DEFINE_FINAL_TYPE(SqfWindow, sqf_window, ADW_TYPE_APPLICATION_WINDOW)

void sqf_window_set_polynomial(SqfWindow *self, const char *text)
{
    sqf_workbook_turn_to(self->workbook, text);
    sqf_problem_set_text(self->problem, text);
}

static gboolean on_drop(SqfWindow *self, const GValue *value)
{
    g_autoptr(GPtrArray) files = g_ptr_array_new();
    if (G_VALUE_HOLDS(value, G_TYPE_FILE))
        g_ptr_array_add(files, g_value_get_object(value));
    else
        for (const GSList *file = g_value_get_boxed(value); file != NULL; file = file->next)
            g_ptr_array_add(files, file->data);
    sqf_window_open_files(self, files);
    return TRUE;
}

static void set_polynomial_action(GtkWidget *widget, const char *action, GVariant *text)
{
    sqf_window_set_polynomial(SQF_WINDOW(widget), g_variant_get_string(text, NULL));
}

static void work_case_action(GtkWidget *widget, const char *action, GVariant *clause)
{
    sqf_input_bar_work_case(SQF_WINDOW(widget)->input, g_variant_get_string(clause, NULL));
}

static void explore_action(GtkWidget *widget, const char *action, GVariant *text)
{
    set_polynomial_action(widget, action, text);
    gtk_widget_activate_action(widget, "win.show-view", "s", "explore");
}

/* Among the answers, the keys are not meant for f. */
static void undo_action(GtkWidget *widget, const char *action, GVariant *direction)
{
    SqfWindow *self = SQF_WINDOW(widget);
    if (!gtk_widget_get_mapped(GTK_WIDGET(self->check)))
        sqf_input_bar_undo(self->input, g_variant_get_int32(direction));
}

static void edit_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    gtk_widget_grab_focus(GTK_WIDGET(SQF_WINDOW(widget)->input));
}

static void show_view_action(GtkWidget *widget, const char *action, GVariant *name)
{
    SqfWindow *self = SQF_WINDOW(widget);
    GtkWidget *view =
        adw_view_stack_get_child_by_name(self->views, g_variant_get_string(name, NULL));
    if (view == NULL)
        return;
    adw_view_stack_set_visible_child(self->views, view);
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    if (!gtk_widget_grab_focus(view))
        gtk_widget_child_focus(view, GTK_DIR_TAB_FORWARD);
}

static void show_step_action(GtkWidget *widget, const char *action, GVariant *step)
{
    sqf_steps_view_open(SQF_WINDOW(widget)->steps, g_variant_get_uint32(step));
    gtk_widget_activate_action(widget, "win.show-view", "s", "steps");
}

static void export_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SqfWindow *self = SQF_WINDOW(widget);
    sqf_export_dialog_present(GTK_WINDOW(self), self->worksheet, g_str_equal(action, "win.print"),
                              gtk_widget_get_mapped(GTK_WIDGET(self->check)));
}

static void help_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    (g_str_equal(action, "win.about") ? sqf_dialog_show_about : sqf_dialog_show_help)(widget);
}

static void update_bar(gpointer data)
{
    SqfWindow *self = data;
    self->bar_update = 0;
    gtk_widget_set_visible(self->switcher_bar,
                           adw_view_switcher_title_get_title_visible(self->switcher));
}

/* This comes in the middle of a layout, when it is too late to show or hide anything. The bar's own
 * "reveal" would do, but makes GTK 4.8 warn where animations are off. */
static void on_switcher_moved(SqfWindow *self)
{
    if (self->bar_update == 0)
        self->bar_update = g_idle_add_once(update_bar, self);
}

static void dispose(GObject *object)
{
    SqfWindow *self = SQF_WINDOW(object);
    if (self->problem != NULL)
        sqf_problem_stop(self->problem);
    sqf_window_worksheets_dispose(self);
    sqf_window_saving_dispose(self);
    sqf_window_settings_dispose(self);
    if (self->exploration != NULL)
        sqf_exploration_close(self->exploration);
    g_clear_object(&self->exploration);
    g_clear_object(&self->problem);

    G_OBJECT_CLASS(sqf_window_parent_class)->dispose(object);
    g_clear_handle_id(&self->bar_update, g_source_remove);
}

static void sqf_window_class_init(SqfWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;

    g_type_ensure(SQF_TYPE_CHECK_VIEW);
    g_type_ensure(SQF_TYPE_COMPARE_VIEW);
    g_type_ensure(SQF_TYPE_COVER);
    g_type_ensure(SQF_TYPE_EXPLORE_VIEW);
    g_type_ensure(SQF_TYPE_HEAD_SPLIT);
    g_type_ensure(SQF_TYPE_INPUT_BAR);
    g_type_ensure(SQF_TYPE_NARROW_BIN);
    g_type_ensure(SQF_TYPE_OVERVIEW_VIEW);
    g_type_ensure(SQF_TYPE_STEPS_VIEW);
    g_type_ensure(SQF_TYPE_TOAST_AREA);
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("window.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfWindow, examples);
    gtk_widget_class_bind_template_child(widget_class, SqfWindow, new_exercise);
    gtk_widget_class_bind_template_child(widget_class, SqfWindow, input);
    gtk_widget_class_bind_template_child(widget_class, SqfWindow, switcher);
    gtk_widget_class_bind_template_child(widget_class, SqfWindow, switcher_bar);
    gtk_widget_class_bind_template_child(widget_class, SqfWindow, views);
    gtk_widget_class_bind_template_child(widget_class, SqfWindow, overview);
    gtk_widget_class_bind_template_child(widget_class, SqfWindow, steps);
    gtk_widget_class_bind_template_child(widget_class, SqfWindow, explore);
    gtk_widget_class_bind_template_child(widget_class, SqfWindow, explore_menu);
    gtk_widget_class_bind_template_child(widget_class, SqfWindow, check);
    gtk_widget_class_bind_template_child(widget_class, SqfWindow, compare);

    sqf_window_worksheets_class_init(widget_class);
    sqf_window_saving_class_init(widget_class);
    sqf_window_settings_class_init(widget_class);
    gtk_widget_class_install_action(widget_class, "win.export", NULL, export_action);
    gtk_widget_class_install_action(widget_class, "win.print", NULL, export_action);
    gtk_widget_class_install_action(widget_class, "win.help", NULL, help_action);
    gtk_widget_class_install_action(widget_class, "win.about", NULL, help_action);
    gtk_widget_class_install_action(widget_class, "win.set-polynomial", "s", set_polynomial_action);
    gtk_widget_class_install_action(widget_class, "win.work-case", "s", work_case_action);
    gtk_widget_class_install_action(widget_class, "win.explore", "s", explore_action);
    gtk_widget_class_install_action(widget_class, "win.undo", "i", undo_action);
    gtk_widget_class_install_action(widget_class, "win.edit", NULL, edit_action);
    gtk_widget_class_install_action(widget_class, "win.show-view", "s", show_view_action);
    gtk_widget_class_install_action(widget_class, "win.show-step", "u", show_step_action);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_z, GDK_CONTROL_MASK, "win.undo", "i",
                                        -1);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_z, GDK_CONTROL_MASK | GDK_SHIFT_MASK,
                                        "win.undo", "i", 1);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_y, GDK_CONTROL_MASK, "win.undo", "i",
                                        1);
}

/* A field would take the file's name for text. Nor is it enough to take the drop first: the field
 * then never hears that the drag has left, and keeps a cursor that may lie beyond its next text. */
static void shield_fields(SqfWindow *self, GParamSpec *property, GtkDropTarget *target)
{
    gtk_widget_set_can_target(adw_application_window_get_content(ADW_APPLICATION_WINDOW(self)),
                              gtk_drop_target_get_current_drop(target) == NULL);
}

static void accept_dropped_files(SqfWindow *self)
{
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_INVALID, GDK_ACTION_COPY);
    gtk_drop_target_set_gtypes(target, (GType[]){GDK_TYPE_FILE_LIST, G_TYPE_FILE}, 2);
    g_signal_connect_swapped(target, "notify::current-drop", G_CALLBACK(shield_fields), self);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}

static void attach_view(SqfWindow *self, SqfProblemView *view)
{
    sqf_problem_view_set_problem(view, self->problem);
    sqf_cover_set_problem(SQF_COVER(gtk_widget_get_parent(GTK_WIDGET(view))), self->problem);
}

static void start_exploring(SqfWindow *self)
{
    self->exploration = sqf_exploration_new(self->problem);
    sqf_overview_view_set_exploration(SQF_OVERVIEW_VIEW(self->overview), self->exploration);
    sqf_explore_view_set_exploration(self->explore, self->exploration);
    for (const SqfExample *example = sqf_explore_examples; example->text != NULL; example++) {
        g_autofree char *action = g_strconcat("win.explore::", example->text, NULL);
        g_menu_append(self->explore_menu, _(example->title), action);
    }
}

static void sqf_window_init(SqfWindow *self)
{
    self->problem = sqf_problem_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    sqf_button_make_brief(self->examples, "accessories-dictionary-symbolic");
    sqf_button_make_brief(self->new_exercise, "document-new-symbolic");
    sqf_input_bar_set_problem(self->input, self->problem);
    start_exploring(self);
    attach_view(self, self->overview);
    attach_view(self, SQF_PROBLEM_VIEW(self->steps));
    attach_view(self, SQF_PROBLEM_VIEW(self->explore));
    attach_view(self, self->compare);
    sqf_problem_set_text(self->problem, PAPER_EXAMPLE);
    sqf_window_worksheets_init(self);
    sqf_window_saving_init(self);
    sqf_window_settings_init(self);
    accept_dropped_files(self);
    g_signal_connect_object(self->switcher, "notify::title-visible", G_CALLBACK(on_switcher_moved),
                            self, G_CONNECT_SWAPPED);
}

SqfWindow *sqf_window_new(GtkApplication *application)
{
    SqfWindow *self = g_object_new(SQF_TYPE_WINDOW, "application", application, NULL);
    on_switcher_moved(self);
    gtk_widget_grab_focus(GTK_WIDGET(self->input));
    return self;
}
