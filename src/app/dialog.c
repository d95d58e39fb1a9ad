#include "app/dialog.h"

#include <glib/gi18n-lib.h>

GtkWindow *sqf_show_dialog(GtkWidget *widget, const char *title, GtkWidget *content, int width,
                           int height)
{
    GtkWindow *parent = GTK_WINDOW(gtk_widget_get_root(widget));
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    gtk_box_append(box, adw_header_bar_new());
    gtk_box_append(box, g_object_new(ADW_TYPE_BIN, "child", content, "vexpand", TRUE, "css-classes",
                                     (const char *[]){"zoomed", "view", NULL}, NULL));

    GtkWindow *dialog = g_object_new(
        ADW_TYPE_WINDOW, "title", title, "transient-for", parent, "destroy-with-parent", TRUE,
        "default-width", MIN(width, gtk_widget_get_width(GTK_WIDGET(parent))), "default-height",
        MIN(height, gtk_widget_get_height(GTK_WIDGET(parent))), "content",
        g_object_new(ADW_TYPE_TOAST_OVERLAY, "child", box, NULL), NULL);

    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string("Escape|<Control>w"),
                         gtk_named_action_new("window.close")));
    gtk_widget_add_controller(GTK_WIDGET(dialog), keys);
    gtk_window_present(dialog);
    return dialog;
}

void sqf_show_failure(GtkWidget *widget, const char *heading, const char *message)
{
    GtkWidget *dialog =
        adw_message_dialog_new(GTK_WINDOW(gtk_widget_get_root(widget)), heading, message);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    gtk_window_present(GTK_WINDOW(dialog));
}
