#include "app/widgets/appearance.h"

void sqf_widget_set_css_class(GtkWidget *widget, const char *css_class, bool set)
{
    if (set)
        gtk_widget_add_css_class(widget, css_class);
    else
        gtk_widget_remove_css_class(widget, css_class);
}

void sqf_widget_set_accessible_label(GtkWidget *widget, const char *label)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                   -1);
}

void sqf_widget_set_accessible_description(GtkWidget *widget, const char *description)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   description, -1);
}

void sqf_editable_load(GtkEditable *editable, const char *text)
{
    gtk_editable_set_enable_undo(editable, FALSE);
    gtk_editable_set_text(editable, text);
    gtk_editable_set_enable_undo(editable, TRUE);
}

GtkWidget *sqf_number_badge_new(guint count)
{
    g_autofree char *number = g_strdup_printf("%u", count);
    return g_object_new(GTK_TYPE_LABEL, "label", number, "valign", GTK_ALIGN_CENTER, "css-classes",
                        (const char *[]){"step-badge", NULL}, NULL);
}
