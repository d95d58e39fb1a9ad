/* From the pointer, the keys and the tools to edits of the roots. */
#include "app/explore/plane-private.h"

/* Below the distance at which the plot itself would begin to pan. */
#define LEAST_DRAG 2
/* A real root keeps to the axis until the pointer is so many ems from it. */
#define AXIS_PULL 1.6
/* How far from other roots a new one is put, in steps of the grid. */
#define ROOM 4

void sqf_plane_let_go(SqfPlane *self)
{
    g_clear_pointer(&self->base, sqf_scene_unref);
    self->is_pressed = self->is_dragging = false;
}

/* Of the selected root, where it stands. */
static SqfEdit begin_edit(SqfPlane *self, SqfEditKind kind)
{
    const SqfPlot plot = sqf_plane_get_plot(self);
    const SqfRoot *root = self->selected;
    return (SqfEdit){kind, (guint) (root - self->scene->arrangement->roots->at),
                     .x = sqf_root_x(root), .y = sqf_root_y(root), .snap = sqf_plot_snap(&plot)};
}

static void take_hold(SqfPlane *self, GdkModifierType modifiers)
{
    self->edit = begin_edit(self, modifiers & GDK_SHIFT_MASK ? SQF_EDIT_PULL : SQF_EDIT_MOVE);
    sqf_replace(&self->base, sqf_scene_ref(self->scene), sqf_scene_unref);
}

static void put_down(SqfPlane *self)
{
    if (self->base == NULL)
        return;
    sqf_plane_let_go(self);
    sqf_exploration_commit(self->exploration);
    sqf_plane_update_marks(self);
}

static void reveal(SqfPlane *self, double x, double y)
{
    const SqfPlot plot = sqf_plane_get_plot(self);
    sqf_plot_view_set_viewport(self->plot, sqf_plot_reveal(&plot, x, y));
}

static void apply(SqfPlane *self, const SqfEdit *edit)
{
    sqf_plane_let_go(self);
    reveal(self, edit->x, edit->y);
    sqf_exploration_edit(self->exploration, self->scene, edit);
    sqf_exploration_commit(self->exploration);
}

static void on_drag_begin(SqfPlane *self, double x, double y)
{
    const SqfPlot plot = sqf_plane_get_plot(self);
    const SqfRoot *root = plot.picture != NULL ? sqf_plot_root_at(&plot, x, y) : NULL;
    put_down(self);
    if (root == NULL)
        return;
    const SqfFrame frame = sqf_frame_of(&plot);
    self->start = sqf_frame_project(&frame, sqf_root_x(root), sqf_root_y(root));
    self->is_pressed = sqf_plane_is_editable(self);
    sqf_plane_select(self, root);
}

static void on_drag_update(SqfPlane *self, double dx, double dy, GtkGesture *drag)
{
    if (!self->is_pressed || (!self->is_dragging && hypot(dx, dy) < LEAST_DRAG))
        return;
    if (!self->is_dragging) {
        gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_CLAIMED);
        sqf_plot_view_forget_press(self->plot);
        take_hold(self, gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(drag)));
        self->is_dragging = true;
        sqf_plane_select(self, self->selected);
    }
    const SqfPlot plot = sqf_plane_get_plot(self);
    if (plot.picture == NULL)
        return;
    const SqfFrame frame = sqf_frame_of(&plot);
    const SqfPoint at = {CLAMP(self->start.x + dx, frame.em, plot.width - frame.em),
                         CLAMP(self->start.y + dy, frame.em, plot.height - frame.em)};
    const SqfPoint z = sqf_frame_unproject(&frame, at);
    const SqfArrangement *arrangement = self->base->arrangement;
    const bool slides = arrangement->is_real && arrangement->roots->at[self->edit.root].is_real &&
                        fabs(dy) < AXIS_PULL * frame.em;
    self->edit.x = z.x;
    self->edit.y = slides ? 0 : z.y;
    self->edit.snap = sqf_plot_snap(&plot);
    sqf_exploration_edit(self->exploration, self->base, &self->edit);
}

/* A click beside the roots selects none. */
static void on_drag_end(SqfPlane *self, double dx, double dy, GtkGestureDrag *drag)
{
    const SqfPlot plot = sqf_plane_get_plot(self);
    double x = 0;
    double y = 0;
    gtk_gesture_drag_get_start_point(drag, &x, &y);
    if (!self->is_pressed && hypot(dx, dy) < LEAST_DRAG && plot.picture != NULL &&
        sqf_plot_root_at(&plot, x, y) == NULL)
        sqf_plane_select(self, NULL);
    self->is_pressed = false;
    put_down(self);
}

static void abandon(SqfPlane *self)
{
    if (!self->is_dragging)
        return;
    sqf_plane_let_go(self);
    sqf_exploration_revert(self->exploration);
    sqf_plane_update_marks(self);
}

/* The root stays held from one key to the next, so that it can pass through others. */
static void nudge(SqfPlane *self, int right, int up, GdkModifierType modifiers)
{
    if (self->base == NULL || (modifiers & GDK_SHIFT_MASK && self->edit.kind != SQF_EDIT_PULL))
        take_hold(self, modifiers);
    const SqfPlot plot = sqf_plane_get_plot(self);
    self->edit.snap = sqf_plot_snap(&plot);
    self->edit.x += right * sqf_snap_step(self->edit.snap);
    self->edit.y += up * sqf_snap_step(self->edit.snap);
    reveal(self, self->edit.x, self->edit.y);
    sqf_exploration_edit(self->exploration, self->base, &self->edit);
}

/* After the last root comes none, which gives the arrows back to the plot. */
static void select_next(SqfPlane *self, const SqfRoots *roots, bool backwards)
{
    put_down(self);
    self->heeds_keys = true;
    const guint present =
        self->selected != NULL ? (guint) (self->selected - roots->at) : roots->count;
    const guint next = (present + (backwards ? roots->count : 1)) % (roots->count + 1);
    sqf_plane_select(self, next < roots->count ? &roots->at[next] : NULL);
    if (self->selected != NULL)
        reveal(self, sqf_root_x(self->selected), sqf_root_y(self->selected));
}

static void set_multiplicity(SqfPlane *self, guint multiplicity)
{
    SqfEdit edit = begin_edit(self, SQF_EDIT_MULTIPLY);
    edit.multiplicity = multiplicity;
    apply(self, &edit);
}

static bool edit_by_key(SqfPlane *self, guint key, GdkModifierType modifiers)
{
    const int right = (key == GDK_KEY_Right || key == GDK_KEY_KP_Right) -
                      (key == GDK_KEY_Left || key == GDK_KEY_KP_Left);
    const int up = (key == GDK_KEY_Up || key == GDK_KEY_KP_Up) -
                   (key == GDK_KEY_Down || key == GDK_KEY_KP_Down);
    const int digit = g_unichar_digit_value(gdk_keyval_to_unicode(key));
    if (right != 0 || up != 0)
        nudge(self, right, up, modifiers);
    else if (digit > 0)
        set_multiplicity(self, (guint) digit);
    else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
        put_down(self);
    else if (key == GDK_KEY_Delete || key == GDK_KEY_BackSpace)
        gtk_widget_activate_action(GTK_WIDGET(self), "plane.remove", NULL);
    else
        return false;
    return true;
}

static gboolean on_key(SqfPlane *self, guint key, guint code, GdkModifierType modifiers)
{
    const SqfPicture *picture = sqf_plane_get_plot(self).picture;
    if (picture == NULL || modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return GDK_EVENT_PROPAGATE;
    if (self->is_pressed) {
        if (key == GDK_KEY_Escape)
            abandon(self);
    } else if (key == GDK_KEY_space) {
        select_next(self, picture->roots, modifiers & GDK_SHIFT_MASK);
    } else if (key == GDK_KEY_Insert) {
        gtk_widget_activate_action(GTK_WIDGET(self), "plane.add", NULL);
    } else if (key == GDK_KEY_Escape && self->selected != NULL) {
        put_down(self);
        sqf_plane_select(self, NULL);
    } else {
        return self->selected != NULL && sqf_plane_is_editable(self) &&
               edit_by_key(self, key, modifiers);
    }
    return GDK_EVENT_STOP;
}

static void on_key_released(SqfPlane *self)
{
    if (self->base != NULL && !self->is_dragging)
        sqf_exploration_commit(self->exploration);
}

static void on_multiplicity(SqfPlane *self)
{
    if (!self->updating && self->selected != NULL && sqf_plane_is_editable(self))
        set_multiplicity(self, (guint) gtk_spin_button_get_value_as_int(self->multiplicity));
}

/* These three go back to the plane, where the result is announced and the arrows move it. */
static void add_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SqfPlane *self = SQF_PLANE(widget);
    const SqfPlot plot = sqf_plane_get_plot(self);
    SqfEdit edit = {SQF_EDIT_ADD, .x = plot.viewport.x, .snap = sqf_plot_snap(&plot)};
    sqf_arrangement_find_room(self->scene->arrangement, &edit, ROOM);
    gtk_widget_grab_focus(widget);
    apply(self, &edit);
}

static void pull_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SqfPlane *self = SQF_PLANE(widget);
    SqfEdit edit = begin_edit(self, SQF_EDIT_PULL);
    sqf_arrangement_find_room(self->scene->arrangement, &edit, ROOM);
    gtk_widget_grab_focus(widget);
    apply(self, &edit);
}

static void remove_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    gtk_widget_grab_focus(widget);
    set_multiplicity(SQF_PLANE(widget), 0);
}

void sqf_plane_edits_class_init(GtkWidgetClass *class)
{
    gtk_widget_class_install_action(class, "plane.add", NULL, add_action);
    gtk_widget_class_install_action(class, "plane.pull", NULL, pull_action);
    gtk_widget_class_install_action(class, "plane.remove", NULL, remove_action);
    gtk_widget_class_bind_template_callback(class, on_multiplicity);
}

static void follow(SqfPlane *self, gpointer controller, const char *signal, GCallback handler)
{
    g_signal_connect_object(controller, signal, handler, self, G_CONNECT_SWAPPED);
}

/* They come before the plot's own, which get what these leave. */
void sqf_plane_edits_init(SqfPlane *self)
{
    GtkEventController *drag = GTK_EVENT_CONTROLLER(gtk_gesture_drag_new());
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkEventController *focus = gtk_event_controller_focus_new();
    follow(self, drag, "drag-begin", G_CALLBACK(on_drag_begin));
    follow(self, drag, "drag-update", G_CALLBACK(on_drag_update));
    follow(self, drag, "drag-end", G_CALLBACK(on_drag_end));
    follow(self, drag, "cancel", G_CALLBACK(abandon));
    follow(self, keys, "key-pressed", G_CALLBACK(on_key));
    follow(self, keys, "key-released", G_CALLBACK(on_key_released));
    follow(self, focus, "leave", G_CALLBACK(put_down));
    GtkEventController *const controllers[] = {drag, keys, focus};
    for (gsize i = 0; i < G_N_ELEMENTS(controllers); i++) {
        gtk_event_controller_set_propagation_phase(controllers[i], GTK_PHASE_CAPTURE);
        gtk_widget_add_controller(sqf_plot_view_get_image(self->plot), controllers[i]);
    }
}
