#include "render/plot/axes.h"

#include "document/decimal.h"

static double step_length(SqfTickStep step)
{
    return step.digit * pow(10, (double) step.exponent);
}

static SqfTickStep next_step(SqfTickStep step)
{
    return step.digit == 5 ? (SqfTickStep){1, step.exponent + 1}
                           : (SqfTickStep){step.digit == 1 ? 2 : 5, step.exponent};
}

static SqfTickStep step_of_at_least(double length)
{
    SqfTickStep step = {1, lround(floor(log10(length)))};
    while (step_length(step) < length)
        step = next_step(step);
    return step;
}

static SqfTicks ticks_between(SqfTickStep step, double low, double high)
{
    return (SqfTicks){step, llround(ceil(low / step_length(step))),
                      llround(floor(high / step_length(step)))};
}

SqfPoint sqf_tick_position(const SqfFrame *frame, SqfTicks ticks, gint64 index)
{
    const double value = (double) index * step_length(ticks.step);
    return sqf_frame_project(frame, value, value);
}

SqfLayout *sqf_tick_typeset(const SqfFrame *frame, SqfTicks ticks, gint64 index, bool imaginary)
{
    g_autoptr(SqfFormula) formula =
        sqf_typeset_decimal(index * ticks.step.digit, ticks.step.exponent, imaginary);
    return sqf_layout_new(formula, &frame->theme);
}

static double widest_label(const SqfFrame *frame, SqfTicks ticks)
{
    const gint64 telling[] = {ticks.first, ticks.first + 1, ticks.last - 1, ticks.last};
    double widest = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(telling); i++) {
        g_autoptr(SqfLayout) layout = sqf_tick_typeset(frame, ticks, telling[i], false);
        widest = fmax(widest, sqf_layout_width(layout));
    }
    return widest;
}

SqfAxes sqf_axes_of(const SqfFrame *frame)
{
    const cairo_rectangle_t *area = &frame->area;
    const SqfPoint low = sqf_frame_unproject(frame, (SqfPoint){area->x, area->y + area->height});
    const SqfPoint high = sqf_frame_unproject(frame, (SqfPoint){area->x + area->width, area->y});

    const double spacing = frame->plot->style == SQF_PLOT_STAGE ? 4.6 : 3.2;
    SqfTicks across =
        ticks_between(step_of_at_least(spacing * frame->em / frame->scale.x), low.x, high.x);
    while (across.first < across.last && step_length(across.step) * frame->scale.x <
                                             widest_label(frame, across) + 1.5 * frame->em)
        across = ticks_between(next_step(across.step), low.x, high.x);

    const SqfPictureKind kind = frame->plot->picture->kind;
    const double least = 2.4 * frame->em / frame->scale.y;
    SqfTickStep step = step_of_at_least(kind == SQF_PICTURE_LEVELS ? fmax(least * 0.7, 1) : least);
    /* The plane has a square grid, unless that would leave its imaginary axis bare. */
    if (kind == SQF_PICTURE_PLANE && step_length(across.step) < (high.y - low.y) / 2.5)
        step = across.step;
    return (SqfAxes){across, ticks_between(step, low.y, high.y)};
}

static void draw_lines(SqfAxes self, const SqfFrame *frame, cairo_t *cr, SqfColour colour)
{
    for (gint64 i = self.across.first; i <= self.across.last; i++)
        sqf_frame_add_vertical(frame, cr, sqf_tick_position(frame, self.across, i).x);
    for (gint64 i = self.up.first; i <= self.up.last; i++)
        sqf_frame_add_horizontal(frame, cr, sqf_tick_position(frame, self.up, i).y);
    sqf_frame_stroke(frame, cr, colour);
}

/* The grid again in a band along each axis, which makes both the axis and its ticks. */
static void draw_axes(SqfAxes self, const SqfFrame *frame, cairo_t *cr)
{
    const SqfPoint origin = sqf_frame_project(frame, 0, 0);
    const double reach = round(frame->em / 4);
    cairo_save(cr);
    cairo_rectangle(cr, 0, floor(origin.y) - reach, frame->plot->width, 2 * reach + 1);
    cairo_rectangle(cr, floor(origin.x) - reach, 0, 2 * reach + 1, frame->plot->height);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_WINDING);
    cairo_clip(cr);
    draw_lines(self, frame, cr, sqf_colour_faded(frame->theme.dim, 0.7));
    cairo_restore(cr);
}

static void draw_levels(const SqfFrame *frame, cairo_t *cr)
{
    const GArray *levels = frame->plot->picture->multiplicities;
    const double dash = round(frame->em / 3);
    cairo_save(cr);
    cairo_set_dash(cr, &dash, 1, 0);
    for (guint i = 0; i < levels->len; i++) {
        const guint k = g_array_index(levels, guint, i);
        const SqfColour colour = sqf_theme_multiplicity(&frame->theme, k);
        sqf_frame_add_horizontal(frame, cr, sqf_frame_project(frame, 0, k).y);
        sqf_frame_stroke(frame, cr, sqf_colour_faded(colour, levels->len > 10 ? 0.25 : 0.7));
    }
    cairo_restore(cr);
}

void sqf_axes_draw(SqfAxes self, const SqfFrame *frame, cairo_t *cr)
{
    if (frame->plot->style != SQF_PLOT_COMPACT)
        draw_lines(self, frame, cr, sqf_colour_faded(frame->theme.rule, 0.55));
    draw_axes(self, frame, cr);
    if (frame->plot->picture->kind == SQF_PICTURE_LEVELS)
        draw_levels(frame, cr);
}
