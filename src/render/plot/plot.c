#include "render/plot/plot.h"

#include "render/plot/badge.h"
#include "render/plot/emphasis.h"
#include "render/plot/fit.h"
#include "render/plot/labels.h"
#include "render/plot/markers.h"
#include "render/plot/shading.h"

/* A point off the area is drawn in to just beyond its edge. */
static void add_point(GArray *line, const SqfFrame *frame, SqfPoint point)
{
    const double reach = frame->area.height / 2 + frame->em;
    point.y = CLAMP(point.y, frame->centre.y - reach, frame->centre.y + reach);
    g_array_append_val(line, point);
}

/* Two points straight above or below the pole: where the graph leaves, and where it comes back. */
static void add_pole(GArray *line, const SqfFrame *frame, const SqfSpot *pole)
{
    const double step = sqf_viewport_least_width((SqfViewport){.x = pole->x});
    for (int side = -1; side <= 1; side += 2) {
        const SqfWide value = sqf_curve_at(frame->plot->picture->curve, pole->x + side * step, 0);
        add_point(line, frame,
                  (SqfPoint){sqf_frame_project_spot(frame, pole).x, copysign(HUGE_VAL, -value.re)});
    }
}

/* A point for each unit across, and the roots among them: however steep the graph, it then passes
 * through its marks. Empty for the plane. */
static GArray *trace_graph(const SqfFrame *frame)
{
    const SqfPicture *picture = frame->plot->picture;
    GArray *line = g_array_new(FALSE, FALSE, sizeof(SqfPoint));
    guint next = 0;
    for (int column = -1; picture->curve != NULL && column <= frame->area.width + 1; column++) {
        const double x = sqf_frame_unproject(frame, (SqfPoint){frame->area.x + column, 0}).x;
        bool is_root = false;
        for (; next < picture->spots->len && sqf_picture_spot(picture, next)->x <= x; next++) {
            const SqfSpot *spot = sqf_picture_spot(picture, next);
            is_root = spot->x == x;
            if (column >= 0 && picture->has_poles)
                add_pole(line, frame, spot);
            else if (column >= 0)
                add_point(line, frame, sqf_frame_project_spot(frame, spot));
        }
        const double y = sqf_curve_height(picture->curve, x, frame->plot->viewport.exponent);
        if (!is_root)
            add_point(line, frame, sqf_frame_project(frame, x, y));
    }
    return line;
}

static void draw_line(const SqfFrame *frame, cairo_t *cr, const GArray *line)
{
    for (guint i = 0; i < line->len; i++) {
        const SqfPoint point = g_array_index(line, SqfPoint, i);
        if (frame->plot->picture->has_poles && i > 0 &&
            point.x == g_array_index(line, SqfPoint, i - 1).x)
            cairo_new_sub_path(cr);
        cairo_line_to(cr, point.x, point.y);
    }
    sqf_set_colour(cr, sqf_colour_faded(frame->theme.foreground, 0.88));
    cairo_set_line_width(cr, 0.135 * frame->em);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_BEVEL);
    cairo_stroke(cr);
}

static void draw_asymptotes(const SqfFrame *frame, cairo_t *cr, const GArray *marks)
{
    const double dash = 0.3 * frame->em;
    cairo_save(cr);
    cairo_set_dash(cr, &dash, 1, 0);
    cairo_set_line_width(cr, 0.1 * frame->em);
    for (guint i = 0; i < marks->len; i++) {
        const SqfMarker *mark = &g_array_index(marks, SqfMarker, i);
        cairo_move_to(cr, mark->at.x, frame->area.y);
        cairo_rel_line_to(cr, 0, frame->area.height);
        sqf_set_colour(cr, sqf_theme_multiplicity(&frame->theme, mark->multiplicity));
        cairo_stroke(cr);
    }
    cairo_restore(cr);
}

void sqf_plot_draw(const SqfPlot *self, cairo_t *cr)
{
    const SqfFrame frame = sqf_frame_of(self);
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(cairo_rectangle_t));
    g_autoptr(GArray) line = trace_graph(&frame);
    g_autoptr(GArray) marks = sqf_markers_new(&frame, taken);
    const SqfAxes grid = sqf_axes_of(&frame);
    g_autoptr(GArray) labels = sqf_labels_new(&frame, grid, taken);
    sqf_markers_add_badges(marks, &frame, taken, line);

    cairo_save(cr);
    cairo_new_path(cr);
    cairo_rectangle(cr, 0, 0, self->width, self->height);
    cairo_clip(cr);
    cairo_save(cr);
    cairo_rectangle(cr, frame.area.x, frame.area.y, frame.area.width, frame.area.height);
    cairo_clip(cr);
    sqf_shading_draw(&frame, cr);
    cairo_restore(cr);
    sqf_labels_draw(labels, &frame, cr);
    if (self->style == SQF_PLOT_FULL)
        sqf_legend_draw(&frame, cr, sqf_labels_legend_start(labels, &frame));
    cairo_rectangle(cr, frame.area.x, frame.area.y, frame.area.width, frame.area.height);
    cairo_clip(cr);
    cairo_save(cr);
    sqf_labels_clip_out(labels, &frame, cr);
    sqf_axes_draw(grid, &frame, cr);
    cairo_restore(cr);
    if (self->picture->has_poles)
        draw_asymptotes(&frame, cr, marks);
    draw_line(&frame, cr, line);
    sqf_emphasis_draw(&frame, cr);
    sqf_markers_draw(marks, &frame, cr);
    cairo_restore(cr);
}
