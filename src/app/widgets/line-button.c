#include "app/widgets/line-button.h"

#include "app/widgets/brief-button.h"

#include <glib/gi18n-lib.h>

G_DEFINE_INTERFACE(SqfLineOpener, sqf_line_opener, GTK_TYPE_WIDGET)

static void sqf_line_opener_default_init(SqfLineOpenerInterface *interface)
{
}

static void on_clicked(GtkWidget *button, const SqfLine *line)
{
    SqfLineOpener *opener = SQF_LINE_OPENER(gtk_widget_get_ancestor(button, SQF_TYPE_LINE_OPENER));
    SQF_LINE_OPENER_GET_IFACE(opener)->open(opener, line);
}

static char *make_label(const SqfLine *line)
{
    if (line->clause != NULL)
        return g_strdup(_("Work This Case"));
    if (line->matrix != NULL)
        return g_strdup_printf(_("Open the %u × %u Matrix"), sqf_matrix_n_rows(line->matrix),
                               sqf_matrix_n_columns(line->matrix));
    return g_strdup(
        g_dngettext(GETTEXT_PACKAGE, "Show Division", "Show Divisions", line->divisions->len / 2));
}

bool sqf_line_has_button(const SqfLine *line)
{
    return line->matrix != NULL || line->divisions->len > 0 || line->clause != NULL;
}

GtkWidget *sqf_line_button_new(const SqfLine *line)
{
    if (!sqf_line_has_button(line))
        return NULL;
    g_autofree char *label = make_label(line);
    GtkWidget *button = gtk_button_new_with_label(label);
    gtk_widget_add_css_class(button, "flat");
    gtk_widget_add_css_class(button, "line-button");
    if (line->matrix == NULL)
        sqf_button_make_brief(button,
                              line->clause != NULL ? "go-next-symbolic" : "edit-find-symbolic");
    if (line->clause != NULL)
        gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                       line->clause, -1);
    g_signal_connect(button, "clicked", G_CALLBACK(on_clicked), sqf_unconst(line));
    return button;
}
