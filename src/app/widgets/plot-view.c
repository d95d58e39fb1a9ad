#include "app/widgets/plot-view.h"

#include "app/widgets/appearance.h"
#include "app/widgets/drawing.h"

#include <math.h>

#define KEY_PAN_PIXELS 40
#define WHEEL_ZOOM 1.5 /* for each notch */
#define PIXELS_PER_NOTCH 30

struct _SqfPlotView {
    GtkWidget parent_instance;
    GtkWidget *image;
    GtkWidget *buttons;
    SqfPicture *picture;
    SqfPlotStyle style;
    SqfPlotEmphasis emphasis; /* it owns the trail */
    SqfTheme theme;
    SqfViewport viewport;
    double pointer_x, pointer_y;
    double dragged_x, dragged_y; /* so far in this drag */
    double pinched;              /* so far in this pinch */
};

G_DEFINE_FINAL_TYPE(SqfPlotView, sqf_plot_view, GTK_TYPE_WIDGET)

SqfPlot sqf_plot_view_get_plot(SqfPlotView *self)
{
    self->theme = sqf_widget_theme(self->image);
    return (SqfPlot){
        .picture = self->picture,
        .theme = &self->theme,
        .width = gtk_widget_get_width(self->image),
        .height = gtk_widget_get_height(self->image),
        .style = self->style,
        .legend_inset = gtk_widget_get_width(self->buttons),
        .viewport = self->viewport,
        .emphasis = self->emphasis,
    };
}

static bool is_interactive(const SqfPlotView *self)
{
    return self->picture != NULL && self->style != SQF_PLOT_COMPACT;
}

static void on_moved(SqfPlotView *self)
{
    g_signal_emit_by_name(self, "moved");
}

void sqf_plot_view_set_viewport(SqfPlotView *self, SqfViewport viewport)
{
    self->viewport = viewport;
    gtk_widget_queue_draw(self->image);
    on_moved(self);
}

static void pan(SqfPlotView *self, double dx, double dy)
{
    const SqfPlot plot = sqf_plot_view_get_plot(self);
    if (is_interactive(self))
        sqf_plot_view_set_viewport(self, sqf_plot_pan(&plot, dx, dy));
}

static void zoom_at(SqfPlotView *self, double factor, double x, double y)
{
    const SqfPlot plot = sqf_plot_view_get_plot(self);
    if (is_interactive(self))
        sqf_plot_view_set_viewport(self, sqf_plot_zoom_at(&plot, factor, x, y));
}

static void draw(GtkDrawingArea *image, cairo_t *cr, int width, int height, gpointer data)
{
    SqfPlotView *self = data;
    const SqfPlot plot = sqf_plot_view_get_plot(self);
    if (self->picture != NULL)
        sqf_plot_draw(&plot, cr);
    if (gtk_widget_has_visible_focus(self->image)) {
        cairo_rectangle(cr, 1, 1, width - 2, height - 2);
        sqf_set_colour(cr,
                       sqf_colour_faded(self->theme.accent, self->theme.high_contrast ? 1 : 0.6));
        cairo_set_line_width(cr, 2);
        cairo_stroke(cr);
    }
}

static void activate_pan(GtkWidget *widget, const char *name, GVariant *direction)
{
    int right = 0;
    int down = 0;
    g_variant_get(direction, "(ii)", &right, &down);
    pan(SQF_PLOT_VIEW(widget), -right * KEY_PAN_PIXELS, -down * KEY_PAN_PIXELS);
}

static void activate_zoom(GtkWidget *widget, const char *name, GVariant *factor)
{
    SqfPlotView *self = SQF_PLOT_VIEW(widget);
    const SqfPlot plot = sqf_plot_view_get_plot(self);
    if (is_interactive(self))
        sqf_plot_view_set_viewport(self, sqf_plot_zoom(&plot, g_variant_get_double(factor)));
}

static void activate_reset(GtkWidget *widget, const char *name, GVariant *parameter)
{
    SqfPlotView *self = SQF_PLOT_VIEW(widget);
    const SqfPlot plot = sqf_plot_view_get_plot(self);
    if (self->picture != NULL)
        sqf_plot_view_set_viewport(self, sqf_plot_home(&plot));
}

static void on_drag_begin(SqfPlotView *self)
{
    self->dragged_x = self->dragged_y = 0;
}

/* A press that stays where it is remains a click. */
static void on_drag_update(SqfPlotView *self, double x, double y, GtkGesture *drag)
{
    const bool has_begun = self->dragged_x != 0 || self->dragged_y != 0;
    if (!has_begun && hypot(x, y) < 3)
        return;
    gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_CLAIMED);
    gtk_widget_set_cursor_from_name(self->image, "grabbing");
    pan(self, x - self->dragged_x, y - self->dragged_y);
    self->dragged_x = x;
    self->dragged_y = y;
}

static void on_drag_end(SqfPlotView *self)
{
    gtk_widget_set_cursor(self->image, NULL);
}

static void on_pinch_begin(SqfPlotView *self, GdkEventSequence *sequence, GtkGesture *pinch)
{
    self->pinched = 1;
    gtk_gesture_set_state(pinch, GTK_EVENT_SEQUENCE_CLAIMED);
}

static void on_pinch(SqfPlotView *self, double scale, GtkGesture *pinch)
{
    double x = 0;
    double y = 0;
    if (scale > 0 && gtk_gesture_get_bounding_box_center(pinch, &x, &y)) {
        zoom_at(self, scale / self->pinched, x, y);
        self->pinched = scale;
    }
}

static void on_press(SqfPlotView *self, int n_presses, double x, double y)
{
    const SqfPlot plot = sqf_plot_view_get_plot(self);
    gtk_widget_grab_focus(self->image);
    if (n_presses == 2 && is_interactive(self))
        sqf_plot_view_set_viewport(self, sqf_plot_close_in(&plot, x, y));
}

static void on_motion(SqfPlotView *self, double x, double y)
{
    self->pointer_x = x;
    self->pointer_y = y;
}

/* Without Ctrl it is the page that scrolls. */
static gboolean on_scroll(SqfPlotView *self, double dx, double dy, GtkEventController *scroll)
{
    if (!(gtk_event_controller_get_current_event_state(scroll) & GDK_CONTROL_MASK))
        return GDK_EVENT_PROPAGATE;
    const GdkScrollUnit unit =
        gtk_event_controller_scroll_get_unit(GTK_EVENT_CONTROLLER_SCROLL(scroll));
    const double notches = unit == GDK_SCROLL_UNIT_WHEEL ? dy : dy / PIXELS_PER_NOTCH;
    zoom_at(self, pow(WHEEL_ZOOM, -notches), self->pointer_x, self->pointer_y);
    return GDK_EVENT_STOP;
}

static gboolean on_query_tooltip(SqfPlotView *self, int x, int y, gboolean by_keyboard,
                                 GtkTooltip *tooltip)
{
    const SqfPlot plot = sqf_plot_view_get_plot(self);
    g_autofree char *text = self->picture != NULL ? sqf_plot_describe_at(&plot, x, y) : NULL;
    gtk_tooltip_set_text(tooltip, text);
    return text != NULL;
}

/* In ems, so that the picture grows with its labels. */
static void request_size(SqfPlotView *self)
{
    const double em = sqf_widget_theme(GTK_WIDGET(self)).text_size;
    const bool is_compact = self->style == SQF_PLOT_COMPACT;
    const bool is_graph = self->picture != NULL && self->picture->curve != NULL;
    const double height = !is_compact ? 18 : is_graph ? 7 : 9;
    gtk_widget_set_size_request(self->image, (int) lround(10 * em), (int) lround(height * em));
}

static void css_changed(GtkWidget *widget, GtkCssStyleChange *change)
{
    GTK_WIDGET_CLASS(sqf_plot_view_parent_class)->css_changed(widget, change);
    request_size(SQF_PLOT_VIEW(widget));
}

/* `trail` may be NULL. */
static void keep_trail(SqfPlotView *self, const GArray *trail)
{
    GArray *old = sqf_unconst(self->emphasis.trail);
    self->emphasis.trail = trail != NULL ? g_array_ref(sqf_unconst(trail)) : NULL;
    g_clear_pointer(&old, g_array_unref);
}

static void dispose(GObject *object)
{
    SqfPlotView *self = SQF_PLOT_VIEW(object);
    gtk_widget_dispose_template(GTK_WIDGET(self), SQF_TYPE_PLOT_VIEW);
    g_clear_pointer(&self->picture, sqf_picture_unref);
    keep_trail(self, NULL);
    G_OBJECT_CLASS(sqf_plot_view_parent_class)->dispose(object);
}

static void sqf_plot_view_class_init(SqfPlotViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->css_changed = css_changed;
    g_signal_new("moved", SQF_TYPE_PLOT_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);

    gtk_widget_class_set_css_name(widget_class, "plot");
    gtk_widget_class_set_layout_manager_type(widget_class, GTK_TYPE_BIN_LAYOUT);
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    gtk_widget_class_install_action(widget_class, "plot.pan", "(ii)", activate_pan);
    gtk_widget_class_install_action(widget_class, "plot.zoom", "d", activate_zoom);
    gtk_widget_class_install_action(widget_class, "plot.reset", NULL, activate_reset);

    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("widgets/plot-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfPlotView, image);
    gtk_widget_class_bind_template_child(widget_class, SqfPlotView, buttons);
    gtk_widget_class_bind_template_callback(widget_class, gtk_widget_queue_draw);
    gtk_widget_class_bind_template_callback(widget_class, on_drag_begin);
    gtk_widget_class_bind_template_callback(widget_class, on_drag_update);
    gtk_widget_class_bind_template_callback(widget_class, on_drag_end);
    gtk_widget_class_bind_template_callback(widget_class, on_pinch_begin);
    gtk_widget_class_bind_template_callback(widget_class, on_pinch);
    gtk_widget_class_bind_template_callback(widget_class, on_press);
    gtk_widget_class_bind_template_callback(widget_class, on_motion);
    gtk_widget_class_bind_template_callback(widget_class, on_scroll);
    gtk_widget_class_bind_template_callback(widget_class, on_query_tooltip);
    gtk_widget_class_bind_template_callback(widget_class, on_moved);
}

static void sqf_plot_view_init(SqfPlotView *self)
{
    self->viewport = (SqfViewport){.width = 1, .height = 1};
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->image), draw, self, NULL);
}

void sqf_plot_view_replace_picture(SqfPlotView *self, const SqfPicture *picture)
{
    if (picture == self->picture)
        return;
    sqf_replace(&self->picture, picture != NULL ? sqf_picture_ref(picture) : NULL,
                sqf_picture_unref);
    self->emphasis = (SqfPlotEmphasis){.trail = self->emphasis.trail, .now = self->emphasis.now};
    gtk_widget_queue_draw(self->image);
    if (picture == NULL)
        return;
    request_size(self);
    sqf_widget_set_accessible_label(self->image, picture->title);
    /* On a stage, whoever moves the roots says what has changed. */
    if (self->style != SQF_PLOT_STAGE)
        sqf_widget_set_accessible_description(self->image, picture->description);
}

void sqf_plot_view_set_picture(SqfPlotView *self, const SqfPicture *picture)
{
    sqf_plot_view_replace_picture(self, picture);
    activate_reset(GTK_WIDGET(self), NULL, NULL);
}

void sqf_plot_view_set_emphasis(SqfPlotView *self, SqfPlotEmphasis emphasis)
{
    keep_trail(self, emphasis.trail);
    self->emphasis = emphasis;
    gtk_widget_queue_draw(self->image);
}

void sqf_plot_view_forget_press(SqfPlotView *self)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(self->image);
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GtkEventController) controller = g_list_model_get_item(controllers, i);
        if (gtk_event_controller_get_propagation_phase(controller) == GTK_PHASE_BUBBLE)
            gtk_event_controller_reset(controller);
    }
}

GtkWidget *sqf_plot_view_get_image(SqfPlotView *self)
{
    return self->image;
}

/* A compact picture leaves every event to the panel around it. */
void sqf_plot_view_set_style(SqfPlotView *self, SqfPlotStyle style)
{
    const bool compact = style == SQF_PLOT_COMPACT;
    self->style = style;
    gtk_widget_set_has_tooltip(self->image, style != SQF_PLOT_STAGE);
    gtk_widget_set_visible(self->buttons, !compact);
    gtk_widget_set_focusable(self->image, !compact);
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(self->image);
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GtkEventController) controller = g_list_model_get_item(controllers, i);
        gtk_event_controller_set_propagation_phase(controller,
                                                   compact ? GTK_PHASE_NONE : GTK_PHASE_BUBBLE);
    }
    request_size(self);
}
