#include "app/views/root-picture.h"

#include "app/widgets/formula-view.h"
#include "app/widgets/plot-view.h"
#include "app/widgets/side-scroll.h"
#include "tutor/explore/remarks.h"

struct _SqfRootPicture {
    GtkBox parent_instance;
    SqfExploration *exploration;
    SqfPlotView *plot;
    SqfFormulaView *note;
    bool is_wanted;
};

G_DEFINE_FINAL_TYPE(SqfRootPicture, sqf_root_picture, GTK_TYPE_BOX)

static void update(SqfRootPicture *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const SqfScene *scene = sqf_exploration_state(self->exploration)->scene;
    const SqfPicture *picture =
        self->is_wanted && scene != NULL ? scene->pictures[SQF_PICTURE_PLANE] : NULL;
    g_autoptr(SqfFormula) note = self->is_wanted ? sqf_remark_on_scene(scene) : NULL;
    sqf_plot_view_set_picture(self->plot, picture);
    gtk_widget_set_visible(GTK_WIDGET(self->plot), picture != NULL);
    sqf_formula_view_show(self->note, note);
}

void sqf_root_picture_show(SqfRootPicture *self, const SqfOverview *overview)
{
    const bool had_picture = self->is_wanted;
    self->is_wanted = overview != NULL;
    if (overview != NULL)
        sqf_exploration_look(self->exploration, overview, false);
    if (overview == NULL || had_picture || !sqf_exploration_state(self->exploration)->stale)
        update(self);
}

SqfRootPicture *sqf_root_picture_new(SqfExploration *exploration)
{
    SqfRootPicture *self =
        g_object_new(SQF_TYPE_ROOT_PICTURE, "orientation", GTK_ORIENTATION_VERTICAL, "vexpand",
                     TRUE, "margin-top", 6, NULL);
    self->exploration = g_object_ref(exploration);
    g_signal_connect_object(exploration, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    return self;
}

static void finalize(GObject *object)
{
    g_object_unref(SQF_ROOT_PICTURE(object)->exploration);
    G_OBJECT_CLASS(sqf_root_picture_parent_class)->finalize(object);
}

static void sqf_root_picture_class_init(SqfRootPictureClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
}

static void sqf_root_picture_init(SqfRootPicture *self)
{
    self->plot = g_object_new(SQF_TYPE_PLOT_VIEW, "visible", FALSE, "vexpand", TRUE, NULL);
    self->note = g_object_new(SQF_TYPE_FORMULA_VIEW, "visible", FALSE, NULL);
    sqf_plot_view_set_style(self->plot, SQF_PLOT_COMPACT);
    gtk_widget_add_css_class(GTK_WIDGET(self->note), "note");
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->plot));
    gtk_box_append(GTK_BOX(self), sqf_side_scroll_new(GTK_WIDGET(self->note)));
    g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
}
