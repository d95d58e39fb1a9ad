#include "app/widgets/formula-view.h"

#include "app/widgets/container.h"
#include "app/widgets/drawing.h"
#include "notation/formula/write.h"
#include "render/math/layout.h"
#include "render/page/product.h"

#include <math.h>

/* On a wide screen, longer lines of prose are hard to follow. */
#define READABLE_LINE_EMS 58

struct _SqfFormulaView {
    SqfMathWidget parent_instance;
    SqfFormula *formula;
    SqfLayout *layout; /* made on demand, under `theme` */
    SqfTheme theme;
    guint n_product_rows; /* if the formula is a matrix product */
    int product_row;      /* the row that is pointed at, or -1 */
    guint lit;            /* a multiplicity, or 0 */
};

G_DEFINE_FINAL_TYPE(SqfFormulaView, sqf_formula_view, SQF_TYPE_MATH_WIDGET)

static double longest_line(SqfFormulaView *self)
{
    const bool prose = gtk_widget_has_css_class(GTK_WIDGET(self), "prose");
    return prose ? ceil(READABLE_LINE_EMS * self->theme.text_size) : HUGE_VAL;
}

static SqfLayout *layout_for_width(SqfFormulaView *self, int width)
{
    const SqfTheme theme = sqf_widget_theme(GTK_WIDGET(self));
    if (self->layout == NULL || !sqf_theme_same_metrics(&theme, &self->theme)) {
        sqf_replace(&self->layout, sqf_layout_new(self->formula, &theme), sqf_layout_free);
        self->n_product_rows = sqf_product_n_rows(self->layout);
    }
    self->theme = theme;
    sqf_layout_break(self->layout, fmin(width < 0 ? HUGE_VAL : width, longest_line(self)));
    return self->layout;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    SqfFormulaView *self = SQF_FORMULA_VIEW(widget);
    if (self->formula == NULL)
        return;

    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        const SqfLayout *layout = layout_for_width(self, -1);
        *minimum = (int) ceil(sqf_layout_minimum_width(layout));
        *natural =
            (int) ceil(fmax(fmin(sqf_layout_natural_width(layout), longest_line(self)), *minimum));
    } else {
        const SqfLayout *layout = layout_for_width(self, for_size);
        *minimum = *natural = (int) ceil(sqf_layout_height(layout));
        *minimum_baseline = *natural_baseline = (int) sqf_layout_baseline(layout);
    }
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    SqfFormulaView *self = SQF_FORMULA_VIEW(widget);
    if (self->formula == NULL)
        return;

    const SqfLayout *layout = layout_for_width(self, gtk_widget_get_width(widget));
    const int baseline = gtk_widget_get_allocated_baseline(widget);
    cairo_t *cr = sqf_widget_begin_drawing(widget, snapshot);
    if (self->product_row >= 0)
        sqf_product_highlight(layout, cr, &self->theme, (guint) self->product_row);
    if (self->lit > 0)
        sqf_multiplicity_highlight(layout, cr, &self->theme, self->lit);
    sqf_fault_highlight(layout, cr, &self->theme);
    sqf_layout_draw(layout, cr, &self->theme, 0,
                    baseline >= 0 ? baseline - sqf_layout_baseline(layout) : 0);
    cairo_destroy(cr);
}

static void point_at_row(SqfFormulaView *self, int row)
{
    if (row != self->product_row)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->product_row = row;
}

static void on_motion(SqfFormulaView *self, double x, double y)
{
    if (self->formula != NULL && self->n_product_rows > 0)
        point_at_row(
            self, sqf_product_row_at(layout_for_width(self, gtk_widget_get_width(GTK_WIDGET(self))),
                                     x, y));
}

static void state_flags_changed(GtkWidget *widget, GtkStateFlags before)
{
    SqfFormulaView *self = SQF_FORMULA_VIEW(widget);
    const GtkStateFlags now = gtk_widget_get_state_flags(widget);
    if (now & ~before & GTK_STATE_FLAG_FOCUSED && self->n_product_rows > 0)
        point_at_row(self, MAX(self->product_row, 0));
    else if (!(now & (GTK_STATE_FLAG_FOCUSED | GTK_STATE_FLAG_PRELIGHT)))
        point_at_row(self, -1);
    GTK_WIDGET_CLASS(sqf_formula_view_parent_class)->state_flags_changed(widget, before);
}

/* Up and Down go through a product's rows, and then on to the next widget. */
static gboolean move_product_row(GtkWidget *widget, GVariant *distance, gpointer data)
{
    SqfFormulaView *self = SQF_FORMULA_VIEW(widget);
    const int row = self->product_row + g_variant_get_int32(distance);
    if (row < 0 || row >= (int) self->n_product_rows)
        return FALSE;
    point_at_row(self, row);
    return TRUE;
}

static void dispose(GObject *object)
{
    SqfFormulaView *self = SQF_FORMULA_VIEW(object);
    g_clear_pointer(&self->layout, sqf_layout_free);
    g_clear_pointer(&self->formula, sqf_formula_unref);
    G_OBJECT_CLASS(sqf_formula_view_parent_class)->dispose(object);
}

static void sqf_formula_view_class_init(SqfFormulaViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->get_request_mode = sqf_widget_wraps;
    widget_class->measure = measure;
    widget_class->snapshot = snapshot;
    widget_class->state_flags_changed = state_flags_changed;

    gtk_widget_class_set_css_name(widget_class, "formula");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_MATH);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Up, 0, move_product_row, "i", -1);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Down, 0, move_product_row, "i", 1);
    SQF_MATH_WIDGET_CLASS(class)->get_formula = sqf_formula_view_get_formula;
}

static void sqf_formula_view_init(SqfFormulaView *self)
{
    self->product_row = -1;

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
}

GtkWidget *sqf_formula_view_new(const SqfFormula *formula)
{
    SqfFormulaView *self = g_object_new(SQF_TYPE_FORMULA_VIEW, NULL);
    sqf_formula_view_set_formula(self, formula);
    return GTK_WIDGET(self);
}

void sqf_formula_view_set_formula(SqfFormulaView *self, const SqfFormula *formula)
{
    if (formula == self->formula)
        return;
    sqf_replace(&self->formula, formula != NULL ? sqf_formula_ref(formula) : NULL,
                sqf_formula_unref);
    g_clear_pointer(&self->layout, sqf_layout_free);
    self->product_row = -1;

    g_autofree char *spoken = formula != NULL ? sqf_formula_to_speech(formula) : g_strdup("");
    g_autofree char *plain = formula != NULL ? sqf_formula_to_plain(formula) : g_strdup("");
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, spoken,
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, plain, -1);
    gtk_widget_set_focusable(GTK_WIDGET(self), formula != NULL);
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

void sqf_formula_view_show(SqfFormulaView *self, const SqfFormula *formula)
{
    sqf_formula_view_set_formula(self, formula);
    gtk_widget_set_visible(GTK_WIDGET(self), formula != NULL);
}

const SqfFormula *sqf_formula_view_get_formula(SqfMathWidget *self)
{
    return SQF_FORMULA_VIEW(self)->formula;
}

guint sqf_formula_view_multiplicity_at(SqfFormulaView *self, double x, double y)
{
    const int width = gtk_widget_get_width(GTK_WIDGET(self));
    return self->formula != NULL ? sqf_multiplicity_at(layout_for_width(self, width), x, y) : 0;
}

void sqf_formula_view_light(SqfFormulaView *self, guint multiplicity)
{
    if (multiplicity != self->lit)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->lit = multiplicity;
}
