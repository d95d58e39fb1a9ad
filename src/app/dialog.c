#include "app/dialog.h"

#include "app/section-view.h"
#include "app/widget.h"

#include <glib/gi18n-lib.h>

#define NARROWEST 420
#define HEADER 48
#define FRAME 16

/* Not yet shown, so that its contents can be measured in their own style. */
static GtkWindow *make_dialog(GtkWidget *widget, const char *title, GtkWidget *content)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    gtk_box_append(box, adw_header_bar_new());
    gtk_box_append(box, g_object_new(ADW_TYPE_BIN, "child", content, "vexpand", TRUE, "css-classes",
                                     (const char *[]){"zoomed", "view", NULL}, NULL));
    GtkWindow *dialog =
        g_object_new(ADW_TYPE_WINDOW, "title", title, "transient-for", gtk_widget_get_root(widget),
                     "destroy-with-parent", TRUE, "content",
                     g_object_new(ADW_TYPE_TOAST_OVERLAY, "child", box, NULL), NULL);

    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string("Escape|<Control>w"),
                         gtk_named_action_new("window.close")));
    gtk_widget_add_controller(GTK_WIDGET(dialog), keys);
    return dialog;
}

static void present(GtkWindow *dialog, int width, int height)
{
    GtkWidget *parent = GTK_WIDGET(gtk_window_get_transient_for(dialog));
    gtk_window_set_default_size(dialog, MIN(width, gtk_widget_get_width(parent)),
                                MIN(height, gtk_widget_get_height(parent)));
    gtk_window_present(dialog);
}

void sqf_show_dialog(GtkWidget *widget, const char *title, GtkWidget *content, int width,
                     int height)
{
    present(make_dialog(widget, title, content), width, height);
}

void sqf_show_section(GtkWidget *widget, const SqfSection *section)
{
    GtkWidget *view = sqf_section_view_new();
    gtk_widget_add_css_class(view, "lesson");
    sqf_section_view_set_section(SQF_SECTION_VIEW(view), section);
    GtkWidget *viewport =
        g_object_new(GTK_TYPE_VIEWPORT, "child", view, "scroll-to-focus", TRUE, NULL);
    GtkWindow *dialog = make_dialog(widget, section->title,
                                    g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", viewport,
                                                 "hscrollbar-policy", GTK_POLICY_NEVER, NULL));

    const int width = sqf_widget_natural_width(view);
    present(dialog, MAX(width + FRAME, NARROWEST),
            sqf_widget_height_for_width(view, width) + HEADER + FRAME);
}

void sqf_show_failure(GtkWidget *widget, const char *heading, const char *message)
{
    GtkWidget *dialog =
        adw_message_dialog_new(GTK_WINDOW(gtk_widget_get_root(widget)), heading, message);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    gtk_window_present(GTK_WINDOW(dialog));
}
