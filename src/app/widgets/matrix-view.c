#include "app/widgets/matrix-view.h"

#include "app/widgets/appearance.h"
#include "app/widgets/drawing.h"
#include "app/widgets/matrix-cells.h"
#include "notation/formula/write.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* The columns go ACROSS, and the rows DOWN. */
typedef struct {
    GtkAdjustment *adjustment;
    guint count;
    guint selected;
    double cell;   /* grows to fit the largest entry seen */
    double margin; /* for the numbers of the other axis */
} Axis;

struct _SqfMatrixView {
    SqfMathWidget parent_instance;
    SqfMatrixCells *cells;
    Axis axes[2];
};

G_DEFINE_FINAL_TYPE_WITH_CODE(SqfMatrixView, sqf_matrix_view, SQF_TYPE_MATH_WIDGET,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, NULL))

#define ACROSS GTK_ORIENTATION_HORIZONTAL
#define DOWN GTK_ORIENTATION_VERTICAL

enum {
    PROP_HADJUSTMENT = 1,
    PROP_VADJUSTMENT,
    PROP_HSCROLL_POLICY,
    PROP_VSCROLL_POLICY
};

static double position_of(const Axis *axis, guint index)
{
    return axis->margin + index * axis->cell - round(gtk_adjustment_get_value(axis->adjustment));
}

static guint index_at(const Axis *axis, double position)
{
    return (guint) CLAMP((position - position_of(axis, 0)) / axis->cell, 0, axis->count - 1);
}

static SqfMatrixRange visible_range(SqfMatrixView *self)
{
    const guint row = index_at(&self->axes[DOWN], self->axes[DOWN].margin);
    const guint column = index_at(&self->axes[ACROSS], self->axes[ACROSS].margin);
    return (SqfMatrixRange){
        row, column, index_at(&self->axes[DOWN], gtk_widget_get_height(GTK_WIDGET(self))) - row + 1,
        index_at(&self->axes[ACROSS], gtk_widget_get_width(GTK_WIDGET(self))) - column + 1};
}

static const SqfFormula *get_formula(SqfMathWidget *widget)
{
    const SqfMatrixView *self = SQF_MATRIX_VIEW(widget);
    return sqf_matrix_cells_formula(self->cells, self->axes[DOWN].selected,
                                    self->axes[ACROSS].selected);
}

static void announce_selection(SqfMatrixView *self)
{
    const SqfFormula *formula = get_formula(SQF_MATH_WIDGET(self));
    g_autofree char *spoken = formula != NULL ? sqf_formula_to_speech(formula) : g_strdup("");
    g_autofree char *label =
        g_strdup_printf(_("Row %u, column %u: %s"), self->axes[DOWN].selected + 1,
                        self->axes[ACROSS].selected + 1, spoken);
    sqf_widget_set_accessible_label(GTK_WIDGET(self), label);
}

static void on_arrival(gpointer self)
{
    announce_selection(self);
    gtk_widget_queue_allocate(self);
    gtk_widget_queue_draw(self);
}

static void configure(Axis *axis, double cell, int size)
{
    const double value =
        axis->cell > 0 ? gtk_adjustment_get_value(axis->adjustment) / axis->cell : 0;
    axis->cell = fmax(axis->cell, ceil(cell));
    gtk_adjustment_configure(axis->adjustment, value * axis->cell, 0,
                             fmax(axis->margin + axis->count * axis->cell, size), axis->cell,
                             0.8 * size, size);
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    SqfMatrixView *self = SQF_MATRIX_VIEW(widget);
    const SqfTheme theme = sqf_widget_theme(widget);
    const double em = theme.math_size;
    self->axes[ACROSS].margin = 2.6 * em;
    self->axes[DOWN].margin = 1.7 * em;
    configure(&self->axes[ACROSS], 3 * em, width);
    configure(&self->axes[DOWN], 2 * em, height);

    const SqfMatrixRange range = visible_range(self);
    double widest = 0;
    double tallest = 0;
    for (guint n = 0; n < range.n_rows * range.n_columns; n++) {
        const SqfLayout *layout = sqf_matrix_cells_layout(self->cells, range.row + n % range.n_rows,
                                                          range.column + n / range.n_rows, &theme);
        widest = fmax(widest, layout != NULL ? sqf_layout_width(layout) : 0);
        tallest = fmax(tallest, layout != NULL ? sqf_layout_height(layout) : 0);
    }
    configure(&self->axes[ACROSS], widest + 1.2 * em, width);
    configure(&self->axes[DOWN], tallest + 0.6 * em, height);

    const SqfMatrixRange fitted = visible_range(self);
    sqf_matrix_cells_want(self->cells, &fitted);
}

static void draw_centred(cairo_t *cr, const SqfLayout *layout, const SqfTheme *theme,
                         cairo_rectangle_t cell)
{
    sqf_layout_draw(layout, cr, theme, round(cell.x + (cell.width - sqf_layout_width(layout)) / 2),
                    round(cell.y + (cell.height - sqf_layout_height(layout)) / 2));
}

static void draw_entry(SqfMatrixView *self, cairo_t *cr, const SqfTheme *theme, guint row,
                       guint column)
{
    const Axis *axes = self->axes;
    const cairo_rectangle_t cell = {position_of(&axes[ACROSS], column),
                                    position_of(&axes[DOWN], row), axes[ACROSS].cell,
                                    axes[DOWN].cell};
    const bool selected = row == axes[DOWN].selected && column == axes[ACROSS].selected;
    if (selected || row % 2 == 1) {
        sqf_set_colour(cr, selected ? sqf_colour_faded(theme->accent, 0.25)
                                    : sqf_colour_faded(theme->rule, 0.25));
        cairo_rectangle(cr, cell.x, cell.y, cell.width, cell.height);
        cairo_fill(cr);
    }
    const SqfLayout *layout = sqf_matrix_cells_layout(self->cells, row, column, theme);
    if (layout != NULL)
        draw_centred(cr, layout, theme, cell);
}

static void draw_number(cairo_t *cr, const SqfTheme *theme, guint index, cairo_rectangle_t cell)
{
    SqfTheme small = sqf_theme_scaled(theme, 0.8);
    small.foreground = theme->accent;
    g_autoptr(SqfFormula) number = sqf_formula_count(index + 1);
    g_autoptr(SqfLayout) layout = sqf_layout_new(number, &small);
    draw_centred(cr, layout, &small, cell);
}

static void clip_from(cairo_t *cr, GtkWidget *widget, double x, double y)
{
    cairo_reset_clip(cr);
    cairo_rectangle(cr, x, y, gtk_widget_get_width(widget) - x, gtk_widget_get_height(widget) - y);
    cairo_clip(cr);
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    SqfMatrixView *self = SQF_MATRIX_VIEW(widget);
    const Axis *across = &self->axes[ACROSS];
    const Axis *down = &self->axes[DOWN];
    const SqfTheme theme = sqf_widget_theme(widget);
    const SqfMatrixRange range = visible_range(self);
    cairo_t *cr = sqf_widget_begin_drawing(widget, snapshot);

    clip_from(cr, widget, across->margin, 0);
    for (guint j = range.column; j < range.column + range.n_columns; j++)
        draw_number(cr, &theme, j,
                    (cairo_rectangle_t){position_of(across, j), 0, across->cell, down->margin});
    clip_from(cr, widget, 0, down->margin);
    for (guint i = range.row; i < range.row + range.n_rows; i++)
        draw_number(cr, &theme, i,
                    (cairo_rectangle_t){0, position_of(down, i), across->margin, down->cell});
    clip_from(cr, widget, across->margin, down->margin);
    for (guint n = 0; n < range.n_rows * range.n_columns; n++)
        draw_entry(self, cr, &theme, range.row + n % range.n_rows, range.column + n / range.n_rows);
    cairo_destroy(cr);
}

static void select_index(SqfMatrixView *self, Axis *axis, gint64 index)
{
    axis->selected = (guint) CLAMP(index, 0, (gint64) axis->count - 1);
    gtk_adjustment_clamp_page(axis->adjustment, axis->selected * axis->cell,
                              axis->margin + (axis->selected + 1) * axis->cell);
    announce_selection(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static gboolean on_key(GtkWidget *widget, GVariant *movement, gpointer data)
{
    SqfMatrixView *self = SQF_MATRIX_VIEW(widget);
    int axis, distance;
    g_variant_get(movement, "(ii)", &axis, &distance);
    select_index(self, &self->axes[axis], (gint64) self->axes[axis].selected + distance);
    return TRUE;
}

static void on_press(SqfMatrixView *self, int n_presses, double x, double y)
{
    select_index(self, &self->axes[ACROSS], index_at(&self->axes[ACROSS], x));
    select_index(self, &self->axes[DOWN], index_at(&self->axes[DOWN], y));
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    if (id > PROP_VADJUSTMENT)
        return;
    Axis *axis = &SQF_MATRIX_VIEW(object)->axes[id - PROP_HADJUSTMENT];
    GtkAdjustment *adjustment = g_value_get_object(value);
    sqf_replace(
        &axis->adjustment,
        g_object_ref_sink(adjustment != NULL ? adjustment : gtk_adjustment_new(0, 0, 0, 0, 0, 0)),
        g_object_unref);
    g_signal_connect_object(axis->adjustment, "value-changed", G_CALLBACK(on_arrival), object,
                            G_CONNECT_SWAPPED);
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    if (id > PROP_VADJUSTMENT)
        g_value_set_enum(value, GTK_SCROLL_MINIMUM);
    else
        g_value_set_object(value, SQF_MATRIX_VIEW(object)->axes[id - PROP_HADJUSTMENT].adjustment);
}

static void dispose(GObject *object)
{
    SqfMatrixView *self = SQF_MATRIX_VIEW(object);
    g_clear_pointer(&self->cells, sqf_matrix_cells_free);
    g_clear_object(&self->axes[ACROSS].adjustment);
    g_clear_object(&self->axes[DOWN].adjustment);
    G_OBJECT_CLASS(sqf_matrix_view_parent_class)->dispose(object);
}

static void sqf_matrix_view_class_init(SqfMatrixViewClass *class)
{
    static const struct {
        guint key;
        int axis, distance;
    } keys[] = {
        {GDK_KEY_Left, ACROSS, -1},       {GDK_KEY_Right, ACROSS, 1},
        {GDK_KEY_Home, ACROSS, G_MININT}, {GDK_KEY_End, ACROSS, G_MAXINT},
        {GDK_KEY_Up, DOWN, -1},           {GDK_KEY_Down, DOWN, 1},
        {GDK_KEY_Page_Up, DOWN, -10},     {GDK_KEY_Page_Down, DOWN, 10},
    };
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    object_class->set_property = set_property;
    object_class->get_property = get_property;
    object_class->dispose = dispose;
    widget_class->size_allocate = size_allocate;
    widget_class->snapshot = snapshot;

    g_object_class_override_property(object_class, PROP_HADJUSTMENT, "hadjustment");
    g_object_class_override_property(object_class, PROP_VADJUSTMENT, "vadjustment");
    g_object_class_override_property(object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
    g_object_class_override_property(object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_MATH);
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
        gtk_widget_class_add_binding(widget_class, keys[i].key, 0, on_key, "(ii)", keys[i].axis,
                                     keys[i].distance);
    SQF_MATH_WIDGET_CLASS(class)->get_formula = get_formula;
}

static void sqf_matrix_view_init(SqfMatrixView *self)
{
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);

    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), 0);
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(click), GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_press), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
}

GtkWidget *sqf_matrix_view_new(const SqfMatrix *matrix, const char *variable)
{
    SqfMatrixView *self = g_object_new(SQF_TYPE_MATRIX_VIEW, NULL);
    self->cells = sqf_matrix_cells_new(matrix, variable, on_arrival, self);
    self->axes[ACROSS].count = sqf_matrix_n_columns(matrix);
    self->axes[DOWN].count = sqf_matrix_n_rows(matrix);
    announce_selection(self);
    return GTK_WIDGET(self);
}
