#include "app/pictures-page.h"

#include "app/formula-view.h"
#include "app/plot-view.h"
#include "app/side-scroll.h"

struct _SqfPicturesPage {
    GtkBox parent_instance;
    SqfPlotView *plots[SQF_N_PICTURES];
};

G_DEFINE_FINAL_TYPE(SqfPicturesPage, sqf_pictures_page, GTK_TYPE_BOX)

void sqf_pictures_page_show(SqfPicturesPage *self, const SqfOverview *overview)
{
    for (SqfPictureKind kind = 0; kind < SQF_N_PICTURES; kind++)
        sqf_plot_view_set_solution(self->plots[kind], overview->solution, overview->style.variable);
}

static void sqf_pictures_page_class_init(SqfPicturesPageClass *class)
{
}

static void sqf_pictures_page_init(SqfPicturesPage *self)
{
    for (SqfPictureKind kind = 0; kind < SQF_N_PICTURES; kind++) {
        g_autoptr(SqfFormula) caption = sqf_picture_caption(kind);
        GtkWidget *plot = sqf_plot_view_new(kind, false);
        gtk_widget_add_css_class(plot, "picture");
        gtk_box_append(GTK_BOX(self), sqf_side_scroll_new(sqf_formula_view_new(caption)));
        gtk_box_append(GTK_BOX(self), plot);
        self->plots[kind] = SQF_PLOT_VIEW(plot);
    }
}
