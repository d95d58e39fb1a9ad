#include "app/panel.h"

#include "app/section-view.h"
#include "app/widget.h"

#include <glib/gi18n-lib.h>

#define NARROWEST_EMS 19

struct _SqfPanel {
    GtkBox parent_instance;
    SqfSectionView *content;
    GtkWidget *note;
};

G_DEFINE_FINAL_TYPE(SqfPanel, sqf_panel, GTK_TYPE_BOX)

static GtkWidget *make_title(const char *title)
{
    return g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "hexpand", TRUE, "wrap",
                        TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "css-classes",
                        (const char *[]){"heading", NULL}, NULL);
}

static GtkWidget *make_opener(guint step, const char *title)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 9));
    gtk_box_append(box, sqf_step_badge_new(step));
    gtk_box_append(box, make_title(title));
    gtk_box_append(box, sqf_decorative_icon_new("go-next-symbolic"));

    GtkWidget *button = g_object_new(
        GTK_TYPE_BUTTON, "child", box, "has-frame", FALSE, "tooltip-text", _("Show the Working"),
        "action-name", "win.show-step", "action-target", g_variant_new_uint32(step), NULL);
    g_autofree char *label = g_strdup_printf(_("Step %u: %s"), step, title);
    sqf_widget_set_accessible_label(button, label);
    gtk_widget_add_css_class(button, "opener");
    return button;
}

GtkWidget *sqf_panel_new(guint step, const char *title)
{
    SqfPanel *self = g_object_new(SQF_TYPE_PANEL, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    sqf_widget_set_accessible_label(GTK_WIDGET(self), title);
    gtk_box_prepend(GTK_BOX(self), step > 0 ? make_opener(step, title) : make_title(title));
    return GTK_WIDGET(self);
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
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "panel");
}

static void sqf_panel_init(SqfPanel *self)
{
    self->content = SQF_SECTION_VIEW(sqf_section_view_new());
    self->note = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "css-classes",
                              (const char *[]){"note", NULL}, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self), "card");
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->content));
    gtk_box_append(GTK_BOX(self), self->note);
}
