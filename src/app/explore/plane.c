#include "app/explore/plane-private.h"
#include "app/widgets/appearance.h"
#include "app/widgets/side-scroll.h"
#include "app/widgets/wrap-box.h"
#include "tutor/explore/remarks.h"

G_DEFINE_FINAL_TYPE(SqfPlane, sqf_plane, GTK_TYPE_BOX)

static const SqfRoots *roots_of(const SqfPlane *self)
{
    return self->scene != NULL ? sqf_scene_roots(self->scene) : NULL;
}

bool sqf_plane_is_editable(const SqfPlane *self)
{
    return self->scene != NULL && sqf_scene_is_editable(self->scene);
}

SqfPlot sqf_plane_get_plot(SqfPlane *self)
{
    return sqf_plot_view_get_plot(self->plot);
}

/* The one that the remarks are about. */
static const SqfRoot *subject_of(const SqfPlane *self)
{
    return self->pointed != NULL ? self->pointed : self->selected;
}

static SqfFormula *read_out(SqfPlane *self)
{
    if (self->has_pointer && self->pointed == NULL && !self->is_dragging) {
        const SqfPlot plot = sqf_plane_get_plot(self);
        const SqfFrame frame = sqf_frame_of(&plot);
        const SqfPoint z = sqf_frame_unproject(&frame, self->pointer);
        return sqf_remark_at_point(self->scene, z.x, z.y, sqf_plot_snap(&plot));
    }
    return subject_of(self) != NULL ? sqf_remark_at_root(self->scene, subject_of(self)) : NULL;
}

static void update_readout(SqfPlane *self)
{
    g_autoptr(SqfFormula) readout =
        roots_of(self) != NULL && self->scene->is_whole ? read_out(self) : NULL;
    sqf_formula_view_show(self->readout, readout);
}

static void update_tools(SqfPlane *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const bool editable = sqf_plane_is_editable(self);
    const SqfRoot *root = editable ? self->selected : NULL;
    gtk_widget_action_set_enabled(widget, "plane.work-case", roots_of(self) != NULL);
    gtk_widget_action_set_enabled(widget, "plane.add", editable);
    gtk_widget_action_set_enabled(widget, "plane.pull", root != NULL && root->multiplicity > 1);
    gtk_widget_action_set_enabled(widget, "plane.remove",
                                  root != NULL && self->scene->arrangement->factors->count > 1);
    gtk_widget_set_sensitive(gtk_widget_get_parent(GTK_WIDGET(self->multiplicity)), root != NULL);
    self->updating = true;
    gtk_spin_button_set_value(self->multiplicity, root != NULL ? root->multiplicity : 1);
    self->updating = false;
}

void sqf_plane_update_marks(SqfPlane *self)
{
    const SqfRoot *subject = subject_of(self);
    const bool is_tied = subject != NULL && sqf_plane_is_editable(self) &&
                         sqf_arrangement_is_tied(self->scene->arrangement, subject);
    SqfPlotEmphasis emphasis = sqf_plane_get_plot(self).emphasis;
    emphasis.selected = self->selected;
    emphasis.is_held = self->base != NULL;
    emphasis.pointed = self->pointed;
    emphasis.tied = is_tied ? subject : NULL;
    emphasis.multiplicity = self->lit;
    sqf_plot_view_set_emphasis(self->plot, emphasis);

    g_autoptr(SqfFormula) hint =
        roots_of(self) != NULL ? sqf_remark_on_root(self->scene, subject) : NULL;
    sqf_formula_view_show(self->hint, hint);
    const bool can_grab = self->pointed != NULL && self->has_pointer && sqf_plane_is_editable(self);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self->plot), self->is_dragging ? "grabbing"
                                                            : can_grab        ? "grab"
                                                                              : NULL);
    update_readout(self);
    g_signal_emit_by_name(self, "marked");
}

/* A screen reader says the description of what has the focus whenever it changes. */
static void announce(SqfPlane *self)
{
    if (roots_of(self) == NULL)
        return;
    g_autofree char *words = sqf_remark_aloud(self->scene, self->selected);
    sqf_widget_set_accessible_description(sqf_plot_view_get_image(self->plot), words);
    sqf_widget_set_accessible_description(GTK_WIDGET(self->multiplicity), words);
}

void sqf_plane_select(SqfPlane *self, const SqfRoot *root)
{
    self->selected = root;
    self->pointed = NULL;
    self->has_pointer = false;
    update_tools(self);
    sqf_plane_update_marks(self);
    announce(self);
}

void sqf_plane_mark(SqfPlane *self, const SqfRoot *root, guint multiplicity)
{
    if (root == self->pointed && multiplicity == self->lit)
        return;
    self->pointed = root;
    self->lit = multiplicity;
    sqf_plane_update_marks(self);
}

static void on_motion(SqfPlane *self, double x, double y)
{
    /* GTK repeats the last motion whenever the layout changes. */
    if (self->heeds_keys && x == self->pointer.x && y == self->pointer.y)
        return;
    const SqfPlot plot = sqf_plane_get_plot(self);
    self->heeds_keys = false;
    self->has_pointer = true;
    self->pointer = (SqfPoint){x, y};
    if (plot.picture == NULL || self->is_dragging)
        return;
    const SqfRoot *root = sqf_plot_root_at(&plot, x, y);
    if (root == self->pointed)
        update_readout(self);
    sqf_plane_mark(self, root, 0);
}

static void on_leave(SqfPlane *self)
{
    self->has_pointer = false;
    self->pointed = NULL;
    sqf_plane_update_marks(self);
}

/* In the next scene: the root that an edit has left, or else the one where the selected one was. */
static const SqfRoot *follow_selection(const SqfPlane *self, const SqfExplorationState *state)
{
    const SqfRoots *roots = state->scene != NULL ? sqf_scene_roots(state->scene) : NULL;
    const SqfEdit *edit = state->edit;
    if (roots == NULL || state->serial != self->serial)
        return NULL;
    if (edit != NULL)
        return edit->kind == SQF_EDIT_MULTIPLY && edit->multiplicity == 0
                   ? NULL
                   : sqf_roots_nearest(roots, edit->x, edit->y);
    const SqfRoot *old = self->selected;
    return old != NULL ? sqf_roots_nearest(roots, sqf_root_x(old), sqf_root_y(old)) : NULL;
}

/* The plane holds still under an edit or a slider. After an edit, which the next problem may well
 * undo, it does for as long as it suits. */
static void frame_picture(SqfPlane *self, bool is_edited, bool has_sliders)
{
    const SqfPlot plot = sqf_plane_get_plot(self);
    const bool suits = sqf_plot_suits_roots(&plot);
    if (!is_edited && (self->is_unframed || (!has_sliders && !suits)))
        sqf_plot_view_set_viewport(self->plot, sqf_plot_home(&plot));
    self->is_edited = is_edited || (self->is_edited && suits && !self->is_unframed);
    self->is_unframed = self->is_unframed && !self->scene->is_whole;
}

static void show_picture(SqfPlane *self, const SqfExplorationState *state, bool is_new)
{
    const SqfPicture *picture =
        self->scene != NULL ? self->scene->pictures[SQF_PICTURE_PLANE] : NULL;
    const bool has_sliders = self->scene != NULL && self->scene->assumptions != NULL;
    if (is_new) {
        self->awaits_trail = true;
        self->is_unframed |=
            !self->is_edited || has_sliders || picture == NULL || !self->scene->is_whole;
    }
    sqf_plot_view_replace_picture(self->plot, picture);
    if (picture != NULL)
        frame_picture(self, state->edit != NULL, has_sliders);

    g_autoptr(SqfFormula) notice = picture == NULL ? sqf_remark_on_scene(self->scene) : NULL;
    sqf_formula_view_show(self->notice, notice);
    sqf_formula_view_show(self->caption, picture != NULL ? self->scene->caption : NULL);
    gtk_widget_set_visible(self->tools, !has_sliders);
    gtk_widget_set_visible(self->work_case, has_sliders);
}

void sqf_plane_show_scene(SqfPlane *self)
{
    const SqfExplorationState *state = sqf_exploration_state(self->exploration);
    const SqfRoot *selected = follow_selection(self, state);
    const bool is_new = state->serial != self->serial;
    if (state->edit == NULL)
        sqf_plane_let_go(self);
    if (state->scene == self->scene && selected == self->selected && !is_new)
        return;

    if (is_new)
        sqf_steady_bin_relax(self->remarks);
    self->serial = state->serial;
    self->selected = self->pointed = NULL;
    sqf_replace(&self->scene, state->scene != NULL ? sqf_scene_ref(state->scene) : NULL,
                sqf_scene_unref);
    show_picture(self, state, is_new);
    sqf_plane_select(self, selected);
    sqf_plane_show_trail(self);
}

void sqf_plane_show_trail(SqfPlane *self)
{
    const SqfExplorationState *state = sqf_exploration_state(self->exploration);
    SqfPlot plot = sqf_plane_get_plot(self);
    if (plot.picture != NULL && state->trail != plot.emphasis.trail && !sqf_plot_suits_roots(&plot))
        self->awaits_trail = true;
    plot.emphasis.trail = state->trail;
    if (state->trail != NULL) {
        const SqfAssignment *assignment = state->assignments->pdata[state->moving];
        plot.emphasis.now = sqf_track_moment(state->tracks[state->moving], assignment->position);
    }
    sqf_plot_view_set_emphasis(self->plot, plot.emphasis);
    if (state->trail != NULL && self->awaits_trail && plot.picture != NULL) {
        self->awaits_trail = false;
        sqf_plot_view_set_viewport(self->plot, sqf_plot_home(&plot));
    }
}

static void on_moved(SqfPlane *self)
{
    g_signal_emit_by_name(self, "marked");
}

static void work_case(GtkWidget *widget, const char *action, GVariant *parameter)
{
    const GPtrArray *assignments =
        sqf_exploration_state(SQF_PLANE(widget)->exploration)->assignments;
    if (assignments == NULL)
        return;
    g_autofree char *clause = sqf_assignments_clause(assignments, NULL);
    gtk_widget_activate_action(widget, "win.work-case", "s", clause);
    gtk_widget_activate_action(widget, "win.show-view", "s", "overview");
}

void sqf_plane_set_exploration(SqfPlane *self, SqfExploration *exploration)
{
    self->exploration = g_object_ref(exploration);
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(sqf_plot_view_get_image(SQF_PLANE(widget)->plot));
}

static void finalize(GObject *object)
{
    SqfPlane *self = SQF_PLANE(object);
    g_clear_pointer(&self->base, sqf_scene_unref);
    g_clear_pointer(&self->scene, sqf_scene_unref);
    g_clear_object(&self->exploration);
    G_OBJECT_CLASS(sqf_plane_parent_class)->finalize(object);
}

static void sqf_plane_class_init(SqfPlaneClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    widget_class->grab_focus = grab_focus;
    g_signal_new("marked", SQF_TYPE_PLANE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

    g_type_ensure(SQF_TYPE_FORMULA_VIEW);
    g_type_ensure(SQF_TYPE_PLOT_VIEW);
    g_type_ensure(SQF_TYPE_SIDE_SCROLL);
    g_type_ensure(SQF_TYPE_STEADY_BIN);
    g_type_ensure(SQF_TYPE_WRAP_BOX);
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("explore/plane.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfPlane, plot);
    gtk_widget_class_bind_template_child(widget_class, SqfPlane, notice);
    gtk_widget_class_bind_template_child(widget_class, SqfPlane, tools);
    gtk_widget_class_bind_template_child(widget_class, SqfPlane, work_case);
    gtk_widget_class_bind_template_child(widget_class, SqfPlane, multiplicity);
    gtk_widget_class_bind_template_child(widget_class, SqfPlane, readout);
    gtk_widget_class_bind_template_child(widget_class, SqfPlane, hint);
    gtk_widget_class_bind_template_child(widget_class, SqfPlane, caption);
    gtk_widget_class_bind_template_child(widget_class, SqfPlane, remarks);
    gtk_widget_class_bind_template_callback(widget_class, on_moved);
    gtk_widget_class_install_action(widget_class, "plane.work-case", NULL, work_case);
    sqf_plane_edits_class_init(widget_class);
}

static void sqf_plane_init(SqfPlane *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    sqf_plot_view_set_style(self->plot, SQF_PLOT_STAGE);
    gtk_spin_button_set_range(self->multiplicity, 1, SQF_MAX_EXPLORED_DEGREE);
    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_object(motion, "motion", G_CALLBACK(on_motion), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(motion, "leave", G_CALLBACK(on_leave), self, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(sqf_plot_view_get_image(self->plot), motion);
    sqf_plane_edits_init(self);
    update_tools(self);
}
