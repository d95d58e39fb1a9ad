#include "app/copying.h"

#include "app/job.h"
#include "app/widget.h"
#include "notation/formula/write.h"

#include <glib/gi18n-lib.h>

typedef struct {
    GtkWidget *widget; /* borrowed: it owns this */
    SqfCopySource source;
    GtkWidget *menu; /* made on first use */
    GCancellable *job;
} Copying;

static const char key[] = "sqf-copying";

static Copying *copying_of(GtkWidget *widget)
{
    return g_object_get_data(G_OBJECT(widget), key);
}

static gpointer write_text(gconstpointer formula, GCancellable *cancellable, GError **error)
{
    g_autoptr(SqfFormula) whole = sqf_formula_unabridged(formula);
    return sqf_formula_to_plain(whole);
}

static gpointer write_latex(gconstpointer formula, GCancellable *cancellable, GError **error)
{
    g_autoptr(SqfFormula) whole = sqf_formula_unabridged(formula);
    return sqf_formula_to_latex(whole);
}

static void on_written(gpointer owner, gconstpointer text, const GError *error)
{
    const Copying *self = owner;
    if (text != NULL)
        gdk_clipboard_set_text(gtk_widget_get_clipboard(self->widget), text);
    sqf_widget_toast(self->widget, error != NULL ? error->message : _("Copied"));
}

static void copy(GtkWidget *widget, const char *action, GVariant *parameter)
{
    static const SqfJob as_text = {write_text, on_written, (GDestroyNotify) sqf_formula_unref,
                                   g_free};
    static const SqfJob as_latex = {write_latex, on_written, (GDestroyNotify) sqf_formula_unref,
                                    g_free};
    Copying *self = copying_of(widget);
    SqfFormula *formula = self->source(widget);
    if (formula != NULL)
        sqf_job_start(&self->job, self, g_str_has_suffix(action, "latex") ? &as_latex : &as_text,
                      formula);
}

static void show_menu_at(Copying *self, const GdkRectangle *place)
{
    if (self->menu == NULL) {
        g_autoptr(GMenu) model = g_menu_new();
        g_menu_append(model, _("_Copy as Text"), "formula.copy-text");
        g_menu_append(model, _("Copy as _LaTeX"), "formula.copy-latex");
        self->menu = gtk_popover_menu_new_from_model(G_MENU_MODEL(model));
        gtk_popover_set_has_arrow(GTK_POPOVER(self->menu), FALSE);
        gtk_widget_set_halign(self->menu, GTK_ALIGN_START);
        gtk_widget_set_parent(self->menu, self->widget);
    }
    gtk_popover_set_pointing_to(GTK_POPOVER(self->menu), place);
    gtk_popover_popup(GTK_POPOVER(self->menu));
}

static void show_menu(GtkWidget *widget, const char *action, GVariant *parameter)
{
    show_menu_at(copying_of(widget), NULL);
}

static void on_long_press(GtkGesture *gesture, double x, double y, Copying *self)
{
    gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
    show_menu_at(self, &(GdkRectangle){(int) x, (int) y, 1, 1});
}

static void on_press(GtkGesture *gesture, int n_presses, double x, double y, Copying *self)
{
    gtk_widget_grab_focus(self->widget);
    if (gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(gesture)) == GDK_BUTTON_SECONDARY)
        on_long_press(gesture, x, y, self);
}

void sqf_copying_install(GtkWidgetClass *class)
{
    gtk_widget_class_install_action(class, "formula.copy-text", NULL, copy);
    gtk_widget_class_install_action(class, "formula.copy-latex", NULL, copy);
    gtk_widget_class_install_action(class, "formula.menu", NULL, show_menu);
    gtk_widget_class_add_binding_action(class, GDK_KEY_c, GDK_CONTROL_MASK, "formula.copy-text",
                                        NULL);
    gtk_widget_class_add_binding_action(class, GDK_KEY_c, GDK_CONTROL_MASK | GDK_SHIFT_MASK,
                                        "formula.copy-latex", NULL);
    gtk_widget_class_add_binding_action(class, GDK_KEY_F10, GDK_SHIFT_MASK, "formula.menu", NULL);
    gtk_widget_class_add_binding_action(class, GDK_KEY_Menu, 0, "formula.menu", NULL);
}

static void free_copying(gpointer data)
{
    Copying *self = data;
    sqf_job_cancel(&self->job);
    g_clear_pointer(&self->menu, gtk_widget_unparent);
    g_free(self);
}

void sqf_copying_attach(GtkWidget *widget, SqfCopySource source)
{
    Copying *self = g_new(Copying, 1);
    *self = (Copying){.widget = widget, .source = source};
    g_object_set_data_full(G_OBJECT(widget), key, self, free_copying);

    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), 0);
    g_signal_connect(click, "pressed", G_CALLBACK(on_press), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));

    GtkGesture *long_press = gtk_gesture_long_press_new();
    g_signal_connect(long_press, "pressed", G_CALLBACK(on_long_press), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(long_press));
}

void sqf_copying_detach(GtkWidget *widget)
{
    g_object_set_data(G_OBJECT(widget), key, NULL);
}
