#include "app/dialogs/dialog.h"

#include "app/widgets/appearance.h"
#include "app/widgets/container.h"
#include "app/widgets/matrix-view.h"
#include "app/widgets/section-view.h"

#include <glib/gi18n-lib.h>

#define NARROWEST 420
#define HEADER 48
#define FRAME 16

/* Not yet shown, so that its contents can be measured in their own style. */
static GtkWindow *make_dialog(GtkWidget *widget, const char *title, GtkWidget *content, bool wraps)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(SQF_RESOURCE("dialogs/dialog.ui"));
    g_object_set(gtk_builder_get_object(builder, "scroller"), "child", content, "overlay-scrolling",
                 wraps, "hscrollbar-policy", wraps ? GTK_POLICY_NEVER : GTK_POLICY_AUTOMATIC, NULL);
    GtkWindow *dialog = GTK_WINDOW(gtk_builder_get_object(builder, "dialog"));
    g_object_set(dialog, "title", title, "transient-for", gtk_widget_get_root(widget), NULL);
    return dialog;
}

static void present(GtkWindow *dialog, int width, int height)
{
    GtkWidget *parent = GTK_WIDGET(gtk_window_get_transient_for(dialog));
    /* One that is only now opening has no size yet. */
    if (gtk_widget_get_width(parent) > 0)
        gtk_window_set_default_size(dialog, MIN(width, gtk_widget_get_width(parent)),
                                    MIN(height, gtk_widget_get_height(parent)));
    else
        gtk_window_set_default_size(dialog, width, height);
    gtk_window_present(dialog);
}

void sqf_dialog_present(GtkWindow *dialog)
{
    int width, height;
    gtk_window_get_default_size(dialog, &width, &height);
    present(dialog, width, height);
}

void sqf_dialog_show_matrix(GtkWidget *widget, const SqfMatrix *matrix, const char *variable)
{
    GtkWidget *view = sqf_matrix_view_new(matrix, variable);
    present(make_dialog(widget, _("Matrix"), view, false), 1000, 640);
    gtk_widget_grab_focus(view);
}

void sqf_dialog_show_section(GtkWidget *widget, const SqfSection *section)
{
    GtkWidget *view = g_object_new(SQF_TYPE_SECTION_VIEW, NULL);
    gtk_widget_add_css_class(view, "lesson");
    sqf_section_view_set_section(SQF_SECTION_VIEW(view), section);
    GtkWidget *viewport =
        g_object_new(GTK_TYPE_VIEWPORT, "child", view, "scroll-to-focus", TRUE, NULL);
    GtkWindow *dialog = make_dialog(widget, section->title, viewport, true);

    const int width = sqf_widget_natural_width(view);
    present(dialog, MAX(width + FRAME, NARROWEST),
            sqf_widget_height_for_width(view, width) + HEADER + FRAME);
}

static AdwMessageDialog *make_message(GtkWindow *parent, const char *heading, const char *message,
                                      const char *close_label)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(SQF_RESOURCE("dialogs/message.ui"));
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(gtk_builder_get_object(builder, "dialog"));
    g_object_set(dialog, "title", heading, "transient-for", parent, NULL);
    gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(builder, "message")), message);
    adw_message_dialog_add_response(dialog, "close", close_label);
    return dialog;
}

void sqf_dialog_show_failure(GtkWidget *widget, const char *heading, const char *message)
{
    GtkWindow *parent = GTK_WINDOW(gtk_widget_get_root(widget));
    gtk_window_present(GTK_WINDOW(make_message(parent, heading, message, _("_Close"))));
}

static void add_choice(AdwMessageDialog *dialog, const char *id, SqfChoice choice,
                       AdwResponseAppearance appearance)
{
    g_autofree char *signal = g_strconcat("response::", id, NULL);
    adw_message_dialog_add_response(dialog, id, choice.label);
    adw_message_dialog_set_response_appearance(dialog, id, appearance);
    g_signal_connect_object(dialog, signal, choice.chosen,
                            gtk_window_get_transient_for(GTK_WINDOW(dialog)), G_CONNECT_SWAPPED);
}

void sqf_dialog_confirm(GtkWindow *parent, const char *heading, const char *message,
                        SqfChoice destructive, SqfChoice safe)
{
    AdwMessageDialog *dialog = make_message(parent, heading, message, _("_Cancel"));
    add_choice(dialog, "destructive", destructive, ADW_RESPONSE_DESTRUCTIVE);
    if (safe.label != NULL)
        add_choice(dialog, "safe", safe, ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, safe.label != NULL ? "safe" : "close");
    gtk_window_present(GTK_WINDOW(dialog));
}
