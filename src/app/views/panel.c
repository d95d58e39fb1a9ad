#include "app/views/panel.h"

#include "app/widgets/appearance.h"
#include "app/widgets/drawing.h"
#include "app/widgets/section-view.h"

#include <glib/gi18n-lib.h>

#define NARROWEST_EMS 19

struct _SqfPanel {
    GtkBox parent_instance;
    SqfSectionView *content;
    GtkWidget *opener, *note;
    GtkLabel *number, *title;
};

G_DEFINE_FINAL_TYPE(SqfPanel, sqf_panel, GTK_TYPE_BOX)

GtkWidget *sqf_panel_new(guint step, const char *title)
{
    SqfPanel *self = g_object_new(SQF_TYPE_PANEL, NULL);
    g_autofree char *number = g_strdup_printf("%u", step);
    g_autofree char *label = g_strdup_printf(_("Step %u: %s"), step, title);
    gtk_label_set_text(self->number, number);
    gtk_label_set_text(self->title, title);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(self->opener), "u", step);
    gtk_widget_set_visible(self->opener, step > 0);
    sqf_widget_set_accessible_label(self->opener, label);
    sqf_widget_set_accessible_label(GTK_WIDGET(self), title);
    return GTK_WIDGET(self);
}

void sqf_panel_hide_number(SqfPanel *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self->number), FALSE);
}

void sqf_panel_set_section(SqfPanel *self, const SqfSection *section)
{
    sqf_section_view_set_section(self->content, section);
    gtk_widget_set_visible(self->note, section == NULL || section->lines->len == 0);
    gtk_label_set_label(GTK_LABEL(self->note),
                        section == NULL ? _("Not yet computed") : _("Left out, for its size"));
}

int sqf_panel_comfortable_width(SqfPanel *self)
{
    const int margins = 36;
    const int narrowest = (int) (NARROWEST_EMS * sqf_widget_theme(GTK_WIDGET(self)).text_size);
    const int needed = sqf_section_view_comfortable_width(self->content);
    return MAX(needed, narrowest) + margins;
}

static void sqf_panel_class_init(SqfPanelClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(SQF_TYPE_SECTION_VIEW);
    gtk_widget_class_set_css_name(widget_class, "panel");
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("views/panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfPanel, content);
    gtk_widget_class_bind_template_child(widget_class, SqfPanel, opener);
    gtk_widget_class_bind_template_child(widget_class, SqfPanel, note);
    gtk_widget_class_bind_template_child(widget_class, SqfPanel, number);
    gtk_widget_class_bind_template_child(widget_class, SqfPanel, title);
}

static void sqf_panel_init(SqfPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
