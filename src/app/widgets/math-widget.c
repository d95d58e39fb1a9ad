#include "app/widgets/math-widget.h"

#include "app/model/job.h"
#include "app/widgets/toast-area.h"
#include "notation/formula/write.h"

#include <glib/gi18n-lib.h>

typedef struct {
    GtkWidget *menu; /* made on first use */
    GCancellable *job;
} SqfMathWidgetPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(SqfMathWidget, sqf_math_widget, GTK_TYPE_WIDGET)

static SqfMathWidgetPrivate *private_of(gpointer widget)
{
    return sqf_math_widget_get_instance_private(widget);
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

static void on_written(gpointer widget, gconstpointer text, const GError *error)
{
    if (text != NULL)
        gdk_clipboard_set_text(gtk_widget_get_clipboard(widget), text);
    sqf_widget_toast(widget, error != NULL ? error->message : _("Copied"));
}

static void copy(GtkWidget *widget, const char *action, GVariant *parameter)
{
    static const SqfJob as_text = {write_text, on_written, (GDestroyNotify) sqf_formula_unref,
                                   g_free};
    static const SqfJob as_latex = {write_latex, on_written, (GDestroyNotify) sqf_formula_unref,
                                    g_free};
    const SqfFormula *formula =
        SQF_MATH_WIDGET_GET_CLASS(widget)->get_formula(SQF_MATH_WIDGET(widget));
    if (formula != NULL)
        sqf_job_start(&private_of(widget)->job, widget,
                      g_str_has_suffix(action, "latex") ? &as_latex : &as_text,
                      sqf_formula_ref(formula));
}

static void show_menu_at(GtkWidget *widget, const GdkRectangle *place)
{
    SqfMathWidgetPrivate *self = private_of(widget);
    if (self->menu == NULL) {
        g_autoptr(GMenu) model = g_menu_new();
        g_menu_append(model, _("_Copy as Text"), "formula.copy-text");
        g_menu_append(model, _("Copy as _LaTeX"), "formula.copy-latex");
        self->menu = gtk_popover_menu_new_from_model(G_MENU_MODEL(model));
        gtk_popover_set_has_arrow(GTK_POPOVER(self->menu), FALSE);
        gtk_widget_set_halign(self->menu, GTK_ALIGN_START);
        gtk_widget_set_parent(self->menu, widget);
    }
    gtk_popover_set_pointing_to(GTK_POPOVER(self->menu), place);
    gtk_popover_popup(GTK_POPOVER(self->menu));
}

static void show_menu(GtkWidget *widget, const char *action, GVariant *parameter)
{
    show_menu_at(widget, NULL);
}

static void on_long_press(GtkGesture *gesture, double x, double y, GtkWidget *widget)
{
    gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
    show_menu_at(widget, &(GdkRectangle){(int) x, (int) y, 1, 1});
}

static void on_press(GtkGesture *gesture, int n_presses, double x, double y, GtkWidget *widget)
{
    gtk_widget_grab_focus(widget);
    if (gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(gesture)) == GDK_BUTTON_SECONDARY)
        on_long_press(gesture, x, y, widget);
}

static void dispose(GObject *object)
{
    sqf_job_cancel(&private_of(object)->job);
    g_clear_pointer(&private_of(object)->menu, gtk_widget_unparent);
    G_OBJECT_CLASS(sqf_math_widget_parent_class)->dispose(object);
}

static void sqf_math_widget_class_init(SqfMathWidgetClass *math_class)
{
    GtkWidgetClass *class = GTK_WIDGET_CLASS(math_class);
    G_OBJECT_CLASS(class)->dispose = dispose;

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

static void sqf_math_widget_init(SqfMathWidget *self)
{
    GtkWidget *widget = GTK_WIDGET(self);

    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), 0);
    g_signal_connect(click, "pressed", G_CALLBACK(on_press), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));

    GtkGesture *long_press = gtk_gesture_long_press_new();
    g_signal_connect(long_press, "pressed", G_CALLBACK(on_long_press), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(long_press));
}
