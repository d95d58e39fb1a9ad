#include "app/check/progress-line.h"

#include "app/widgets/appearance.h"

#include <glib/gi18n-lib.h>

struct _SqfProgressLine {
    GtkBox parent_instance;
    GtkLabel *level, *count;
    GtkBox *badges;
};

G_DEFINE_FINAL_TYPE(SqfProgressLine, sqf_progress_line, GTK_TYPE_BOX)

static const struct {
    const char *style_class;
    const char *text;
} standings[SQF_N_STANDINGS] = {
    [SQF_STANDING_UNTOUCHED] = {"untouched", N_("Step #1 is not begun")},
    [SQF_STANDING_BEGUN] = {"begun", N_("Step #1 is begun")},
    [SQF_STANDING_SLIPPED] = {"slipped", N_("Step #1 has a slip")},
    [SQF_STANDING_DONE] = {"done", N_("Step #1 is done")},
};

static void show_standing(GtkWidget *badge, SqfStanding standing)
{
    for (SqfStanding other = 0; other < SQF_N_STANDINGS; other++)
        sqf_widget_set_css_class(badge, standings[other].style_class, other == standing);
    g_autoptr(GString) text = g_string_new(_(standings[standing].text));
    g_string_replace(text, "#1", gtk_label_get_text(GTK_LABEL(badge)), 1);
    gtk_widget_set_tooltip_text(badge, text->str);
    sqf_widget_set_accessible_label(badge, text->str);
}

void sqf_progress_line_show(SqfProgressLine *self, guint level, const SqfProgress *progress)
{
    gtk_widget_set_visible(GTK_WIDGET(self), level > 0);
    if (level == 0)
        return;
    g_autofree char *level_text = g_strdup_printf(_("Level %u"), level);
    g_autofree char *count =
        g_strdup_printf(_("%u of %u steps"), progress->n_done, progress->n_steps);
    gtk_label_set_text(self->level, level_text);
    gtk_label_set_text(self->count, count);

    GtkWidget *badge = gtk_widget_get_first_child(GTK_WIDGET(self->badges));
    for (guint i = 0; i < progress->n_steps; i++, badge = gtk_widget_get_next_sibling(badge)) {
        if (badge == NULL)
            gtk_box_append(self->badges, badge = sqf_number_badge_new(i + 1));
        show_standing(badge, progress->steps[i]);
    }
}

static void sqf_progress_line_class_init(SqfProgressLineClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_css_name(widget_class, "progressline");
    gtk_widget_class_set_template_from_resource(widget_class,
                                                SQF_RESOURCE("check/progress-line.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfProgressLine, level);
    gtk_widget_class_bind_template_child(widget_class, SqfProgressLine, count);
    gtk_widget_class_bind_template_child(widget_class, SqfProgressLine, badges);
}

static void sqf_progress_line_init(SqfProgressLine *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
