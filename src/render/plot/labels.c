#include "render/plot/labels.h"

#include "document/decimal.h"
#include "notation/formula/markup.h"

typedef struct {
    SqfLayout *layout;
    cairo_rectangle_t box;
} Label;

typedef struct {
    const SqfFrame *frame;
    bool is_graph;
    SqfPoint origin;
    GArray *labels;
    GArray *taken;
} Placer;

static double box_width(const SqfFrame *frame, const SqfLayout *layout)
{
    return sqf_layout_width(layout) + frame->em / 3;
}

/* Consumes `layout`. */
static void place(const Placer *self, SqfLayout *layout, double x, double y)
{
    const SqfFrame *frame = self->frame;
    const cairo_rectangle_t whole = {0, 0, frame->plot->width, frame->plot->height};
    const Label label = {
        layout, sqf_box_around((SqfPoint){x, y}, box_width(frame, layout), frame->theme.math_size)};
    if (!sqf_box_fits(label.box, self->is_graph ? whole : frame->area, self->taken)) {
        sqf_layout_free(layout);
        return;
    }
    g_array_append_vals(self->labels, &label, 1);
    g_array_append_vals(self->taken, &label.box, 1);
}

/* `side` is -1 for the left. A label stays at the edge of the area when its axis is beyond it. */
static double beside_vertical_axis(const Placer *self, const SqfLayout *layout, double side)
{
    const SqfFrame *frame = self->frame;
    const double half = box_width(frame, layout) / 2 + 1;
    if (self->is_graph)
        return frame->area.x - half;
    const double x = self->origin.x + side * (half + 0.65 * frame->em);
    if (x < half && side < 0)
        return beside_vertical_axis(self, layout, 1);
    return fmax(half, fmin(x, frame->area.width - half));
}

/* `offset` is in ems, downwards. */
static double beside_horizontal_axis(const Placer *self, double offset)
{
    const SqfFrame *frame = self->frame;
    if (self->is_graph)
        return (frame->area.y + frame->area.height + frame->plot->height) / 2;
    const double reach = frame->area.height / 2 - 0.7 * frame->em;
    const double y = self->origin.y + offset * frame->em;
    return CLAMP(y, frame->centre.y - reach, frame->centre.y + reach);
}

static SqfFormula *name_vertical_axis(const SqfPlot *plot)
{
    const SqfPicture *picture = plot->picture;
    if (picture->kind == SQF_PICTURE_PLANE)
        return sqf_formula_word("Im");
    SqfFormula *name = sqf_formula_ref(picture->function);
    if (plot->viewport.exponent == 0)
        return name;
    return sqf_formula_row(name, sqf_formula_operator(SQF_OP_SLASH),
                           sqf_typeset_decimal(1, plot->viewport.exponent, false));
}

static void place_names(const Placer *self)
{
    const SqfFrame *frame = self->frame;
    g_autoptr(SqfFormula) horizontal = self->is_graph
                                           ? sqf_formula_symbol(frame->plot->picture->variable)
                                           : sqf_formula_word("Re");
    g_autoptr(SqfFormula) vertical = name_vertical_axis(frame->plot);
    SqfLayout *across = sqf_layout_new(horizontal, &frame->theme);
    SqfLayout *up = sqf_layout_new(vertical, &frame->theme);
    place(self, across, frame->plot->width - box_width(frame, across) / 2 - 1,
          beside_horizontal_axis(self, -1.1));
    if (self->is_graph)
        place(self, up, box_width(frame, up) / 2 + 1, round(frame->area.y / 2));
    else
        place(self, up, beside_vertical_axis(self, up, 1), frame->area.y + 0.7 * frame->em);
}

/* Where the axes are seen to cross, 0 goes without saying. */
static void place_numbers(const Placer *self, SqfAxes grid)
{
    const SqfFrame *frame = self->frame;
    const bool needs_zero = self->is_graph || !sqf_frame_shows(frame, self->origin);
    for (gint64 i = grid.across.first; i <= grid.across.last; i++)
        if (i != 0 || needs_zero)
            place(self, sqf_tick_typeset(frame, grid.across, i, false),
                  sqf_tick_position(frame, grid.across, i).x, beside_horizontal_axis(self, 1.4));
    for (gint64 i = grid.up.first; i <= grid.up.last; i++) {
        if (i == 0 && !self->is_graph)
            continue;
        SqfLayout *layout = sqf_tick_typeset(frame, grid.up, i, !self->is_graph);
        place(self, layout, beside_vertical_axis(self, layout, -1),
              sqf_tick_position(frame, grid.up, i).y);
    }
}

static void clear_label(gpointer label)
{
    sqf_layout_free(((Label *) label)->layout);
}

GArray *sqf_labels_new(const SqfFrame *frame, SqfAxes grid, GArray *taken)
{
    const Placer placer = {
        .frame = frame,
        .is_graph = frame->plot->picture->curve != NULL,
        .origin = sqf_frame_project(frame, 0, 0),
        .labels = g_array_new(FALSE, FALSE, sizeof(Label)),
        .taken = taken,
    };
    g_array_set_clear_func(placer.labels, clear_label);
    place_names(&placer);
    place_numbers(&placer, grid);
    return placer.labels;
}

void sqf_labels_draw(const GArray *labels, const SqfFrame *frame, cairo_t *cr)
{
    SqfTheme dimmed = frame->theme;
    dimmed.foreground = dimmed.dim;
    for (guint i = 0; i < labels->len; i++) {
        const Label *label = &g_array_index(labels, Label, i);
        const double baseline = label->box.y + 0.83 * label->box.height;
        sqf_layout_draw(label->layout, cr, &dimmed, round(label->box.x + frame->em / 6),
                        round(baseline) - sqf_layout_baseline(label->layout));
    }
}

void sqf_labels_clip_out(const GArray *labels, const SqfFrame *frame, cairo_t *cr)
{
    cairo_rectangle(cr, 0, 0, frame->plot->width, frame->plot->height);
    for (guint i = 0; i < labels->len; i++) {
        const cairo_rectangle_t *box = &g_array_index(labels, Label, i).box;
        cairo_rectangle(cr, round(box->x), round(box->y), round(box->width), round(box->height));
    }
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_clip(cr);
}

double sqf_labels_legend_start(const GArray *labels, const SqfFrame *frame)
{
    double start = 0;
    for (guint i = 0; i < labels->len; i++) {
        const cairo_rectangle_t *box = &g_array_index(labels, Label, i).box;
        if (box->y + box->height < frame->area.y)
            start = fmax(start, box->x + box->width + 1.5 * frame->em);
    }
    return start;
}
