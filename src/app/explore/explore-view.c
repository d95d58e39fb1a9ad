#include "app/explore/explore-view.h"

#include "app/explore/letter-list.h"
#include "app/explore/picture-saver.h"
#include "app/explore/plane.h"
#include "app/widgets/appearance.h"
#include "app/widgets/formula-view.h"
#include "app/widgets/plot-view.h"
#include "app/widgets/side-scroll.h"
#include "app/widgets/steady-bin.h"
#include "app/widgets/wrap-box.h"
#include "tutor/explore/examples.h"
#include "tutor/explore/remarks.h"

#define PLANE_EMS 30
#define SIDE_EMS 21
#define FIRST_GRAPH SQF_PICTURE_GRAPH

struct _SqfExploreView {
    SqfProblemView parent_instance;
    SqfExploration *exploration;
    guint serial; /* of the exploration, when the view was last laid out afresh */
    SqfFormulaView *values[SQF_N_SCENE_VALUES];
    /* For each kind of picture but the plane: */
    SqfPlotView *graphs[SQF_N_PICTURES];
    GtkLabel *reasons[SQF_N_PICTURES];
    SqfPictureSaver saver;

    /* From the template. */
    SqfFormulaView *advice;
    GtkWidget *advice_bar;
    SqfLetterList *letters;
    SqfPlane *plane;
    GtkBox *side, *value_list;
    SqfSteadyBin *value_card;
};

G_DEFINE_FINAL_TYPE(SqfExploreView, sqf_explore_view, SQF_TYPE_PROBLEM_VIEW)

static void follow_plane(SqfExploreView *self)
{
    const SqfPlot plane = sqf_plane_get_plot(self->plane);
    const SqfRoot *root =
        plane.emphasis.pointed != NULL ? plane.emphasis.pointed : plane.emphasis.selected;
    const guint lit = plane.emphasis.multiplicity > 0 || root == NULL ? plane.emphasis.multiplicity
                                                                      : root->multiplicity;
    for (guint i = 0; i < SQF_N_SCENE_VALUES; i++)
        sqf_formula_view_light(self->values[i], lit);
    for (SqfPictureKind kind = FIRST_GRAPH; kind < SQF_N_PICTURES; kind++) {
        const SqfPlot graph = sqf_plot_view_get_plot(self->graphs[kind]);
        if (graph.picture == NULL || plane.picture == NULL)
            continue;
        sqf_plot_view_set_emphasis(self->graphs[kind], plane.emphasis);
        sqf_plot_view_set_viewport(self->graphs[kind], sqf_plot_follow(&graph, &plane));
    }
}

static void show_graph(SqfExploreView *self, const SqfScene *scene, SqfPictureKind kind)
{
    const SqfPicture *picture = scene != NULL ? scene->pictures[kind] : NULL;
    const bool is_said =
        scene == NULL ||
        (kind > FIRST_GRAPH && g_strcmp0(scene->reasons[kind], scene->reasons[FIRST_GRAPH]) == 0);
    const char *reason = is_said ? NULL : scene->reasons[kind];
    sqf_plot_view_replace_picture(self->graphs[kind], picture);
    gtk_widget_set_visible(GTK_WIDGET(self->graphs[kind]), picture != NULL);
    gtk_label_set_text(self->reasons[kind], reason != NULL ? reason : "");
    gtk_widget_set_visible(GTK_WIDGET(self->reasons[kind]), picture == NULL);
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->graphs[kind])),
                           picture != NULL || reason != NULL);
}

static void start_afresh(SqfExploreView *self, const SqfExplorationState *state)
{
    g_autoptr(SqfFormula) advice = sqf_example_advice(state->overview->reading->text);
    self->serial = state->serial;
    sqf_formula_view_set_formula(self->advice, advice);
    gtk_widget_set_visible(self->advice_bar, advice != NULL);
    sqf_steady_bin_relax(self->value_card);
}

static bool has_picture(const SqfScene *scene)
{
    return scene != NULL && scene->caption != NULL;
}

static void update(SqfExploreView *self)
{
    const SqfExplorationState *state = sqf_exploration_state(self->exploration);
    const SqfScene *scene = state->scene;
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || state->overview == NULL || state->stale)
        return;
    if (state->serial != self->serial)
        start_afresh(self, state);
    for (guint i = 0; i < SQF_N_SCENE_VALUES; i++)
        sqf_formula_view_show(self->values[i], scene != NULL ? scene->values[i] : NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->value_card), scene != NULL && scene->values[0] != NULL);
    for (SqfPictureKind kind = FIRST_GRAPH; kind < SQF_N_PICTURES; kind++)
        show_graph(self, scene, kind);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "explore.save", has_picture(scene));
    sqf_plane_show_scene(self->plane);
    follow_plane(self);
}

static void refresh(SqfProblemView *view, const SqfOverview *overview)
{
    SqfExploreView *self = SQF_EXPLORE_VIEW(view);
    sqf_exploration_look(self->exploration, overview, true);
    update(self);
}

/* Another view may have looked at this very problem, and not closely. */
static void on_map(SqfExploreView *self)
{
    const SqfOverview *overview = sqf_problem_view_get_overview(SQF_PROBLEM_VIEW(self));
    if (overview != NULL)
        refresh(SQF_PROBLEM_VIEW(self), overview);
}

static void on_graph_motion(SqfExploreView *self, double x, double y, GtkEventController *motion)
{
    const SqfPlot plot =
        sqf_plot_view_get_plot(SQF_PLOT_VIEW(gtk_event_controller_get_widget(motion)));
    sqf_plane_mark(self->plane, plot.picture != NULL ? sqf_plot_root_at(&plot, x, y) : NULL, 0);
}

static void on_value_motion(SqfExploreView *self, double x, double y, GtkEventController *motion)
{
    SqfFormulaView *value = SQF_FORMULA_VIEW(gtk_event_controller_get_widget(motion));
    sqf_plane_mark(self->plane, NULL, sqf_formula_view_multiplicity_at(value, x, y));
}

static void on_leave(SqfExploreView *self)
{
    sqf_plane_mark(self->plane, NULL, 0);
}

static void watch_pointer(SqfExploreView *self, gpointer widget, GCallback on_motion)
{
    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_object(motion, "motion", on_motion, self, G_CONNECT_SWAPPED);
    g_signal_connect_object(motion, "leave", G_CALLBACK(on_leave), self, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(widget, motion);
}

static void save_action(GtkWidget *widget, const char *action, GVariant *format)
{
    SqfExploreView *self = SQF_EXPLORE_VIEW(widget);
    SqfPlot plots[SQF_N_PICTURES] = {sqf_plane_get_plot(self->plane)};
    guint count = 1;
    for (SqfPictureKind kind = FIRST_GRAPH; kind < SQF_N_PICTURES; kind++) {
        plots[count] = sqf_plot_view_get_plot(self->graphs[kind]);
        count += plots[count].picture != NULL;
    }
    const SqfScene *scene = sqf_exploration_state(self->exploration)->scene;
    if (!has_picture(scene))
        return;
    g_autoptr(SqfFormula) caption = sqf_remark_for_image(scene);
    sqf_picture_saver_ask(&self->saver, widget, plots, count, caption,
                          g_str_equal(g_variant_get_string(format, NULL), "png") ? SQF_IMAGE_PNG
                                                                                 : SQF_IMAGE_SVG);
}

void sqf_explore_view_set_exploration(SqfExploreView *self, SqfExploration *exploration)
{
    self->exploration = g_object_ref(exploration);
    sqf_plane_set_exploration(self->plane, exploration);
    sqf_letter_list_set_exploration(self->letters, exploration);
    g_signal_connect_object(exploration, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(exploration, "adjusted", G_CALLBACK(sqf_plane_show_trail), self->plane,
                            G_CONNECT_SWAPPED);
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(SQF_EXPLORE_VIEW(widget)->plane));
}

/* By default Tab would enter through grab_focus(), past the sliders. */
static gboolean focus(GtkWidget *widget, GtkDirectionType direction)
{
    return gtk_widget_child_focus(adw_bin_get_child(ADW_BIN(widget)), direction);
}

static void dispose(GObject *object)
{
    SqfExploreView *self = SQF_EXPLORE_VIEW(object);
    sqf_picture_saver_clear(&self->saver);
    g_clear_object(&self->exploration);
    G_OBJECT_CLASS(sqf_explore_view_parent_class)->dispose(object);
}

static void sqf_explore_view_class_init(SqfExploreViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->grab_focus = grab_focus;
    widget_class->focus = focus;
    SQF_PROBLEM_VIEW_CLASS(class)->refresh = refresh;

    g_type_ensure(SQF_TYPE_FORMULA_VIEW);
    g_type_ensure(SQF_TYPE_LETTER_LIST);
    g_type_ensure(SQF_TYPE_PLANE);
    g_type_ensure(SQF_TYPE_SIDE_SCROLL);
    g_type_ensure(SQF_TYPE_STEADY_BIN);
    g_type_ensure(SQF_TYPE_WRAP_BOX);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                SQF_RESOURCE("explore/explore-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfExploreView, advice);
    gtk_widget_class_bind_template_child(widget_class, SqfExploreView, advice_bar);
    gtk_widget_class_bind_template_child(widget_class, SqfExploreView, letters);
    gtk_widget_class_bind_template_child(widget_class, SqfExploreView, plane);
    gtk_widget_class_bind_template_child(widget_class, SqfExploreView, side);
    gtk_widget_class_bind_template_child(widget_class, SqfExploreView, value_list);
    gtk_widget_class_bind_template_child(widget_class, SqfExploreView, value_card);
    gtk_widget_class_bind_template_callback(widget_class, follow_plane);

    gtk_widget_class_install_action(widget_class, "explore.save", "s", save_action);
}

static void add_graph(SqfExploreView *self, SqfPictureKind kind)
{
    GtkBox *card = g_object_new(GTK_TYPE_BOX, "vexpand", TRUE, "css-classes",
                                (const char *[]){"card", "graph", NULL}, NULL);
    self->graphs[kind] = g_object_new(SQF_TYPE_PLOT_VIEW, "visible", FALSE, "hexpand", TRUE, NULL);
    self->reasons[kind] =
        g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "hexpand", TRUE, "justify", GTK_JUSTIFY_CENTER,
                     "css-classes", (const char *[]){"note", NULL}, NULL);
    sqf_plot_view_set_style(self->graphs[kind], SQF_PLOT_COMPACT);
    watch_pointer(self, self->graphs[kind], G_CALLBACK(on_graph_motion));
    gtk_box_append(card, GTK_WIDGET(self->graphs[kind]));
    gtk_box_append(card, GTK_WIDGET(self->reasons[kind]));
    gtk_box_append(self->side, GTK_WIDGET(card));
}

static void sqf_explore_view_init(SqfExploreView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    sqf_wrap_box_set_basis(GTK_WIDGET(self->plane), PLANE_EMS);
    sqf_wrap_box_set_basis(GTK_WIDGET(self->side), SIDE_EMS);
    for (guint i = 0; i < SQF_N_SCENE_VALUES; i++) {
        self->values[i] = g_object_new(SQF_TYPE_FORMULA_VIEW, "visible", FALSE, NULL);
        watch_pointer(self, self->values[i], G_CALLBACK(on_value_motion));
        gtk_box_append(self->value_list, sqf_side_scroll_new(GTK_WIDGET(self->values[i])));
    }
    for (SqfPictureKind kind = FIRST_GRAPH; kind < SQF_N_PICTURES; kind++)
        add_graph(self, kind);
    g_signal_connect_after(self, "map", G_CALLBACK(on_map), NULL);
}
