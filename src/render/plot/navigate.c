/* Moving about a plot, and pointing at its roots. */
#include "render/plot/fit.h"
#include "render/plot/frame.h"

#include <glib/gi18n-lib.h>

#define REACH 1.3       /* of the pointer, in ems */
#define LEAST_SNAP 1.0  /* between points of the grid, in ems */
#define MAX_WIDTH 1e280 /* of a viewport */
#define MAX_DESCRIBED 6 /* roots under the pointer */

static double distance_to(const SqfFrame *frame, const SqfSpot *spot, SqfPoint point)
{
    const SqfPoint at = sqf_frame_project_spot(frame, spot);
    return sqf_frame_shows(frame, at) ? hypot(at.x - point.x, at.y - point.y) : HUGE_VAL;
}

/* NULL if no visible root is within `reach`. */
static const SqfSpot *nearest_spot(const SqfFrame *frame, SqfPoint point, double reach)
{
    const SqfPicture *picture = frame->plot->picture;
    const SqfSpot *nearest = NULL;
    for (guint i = 0; i < picture->spots->len; i++) {
        const double distance = distance_to(frame, sqf_picture_spot(picture, i), point);
        if (distance < reach) {
            nearest = sqf_picture_spot(picture, i);
            reach = distance;
        }
    }
    return nearest;
}

SqfViewport sqf_plot_pan(const SqfPlot *self, double dx, double dy)
{
    const SqfFrame frame = sqf_frame_of(self);
    SqfViewport viewport = self->viewport;
    viewport.x -= dx / frame.scale.x;
    viewport.y += dy / frame.scale.y;
    return viewport;
}

static SqfViewport zoom_about(const SqfPlot *self, double factor, SqfPoint anchor)
{
    const bool is_plane = self->picture->kind == SQF_PICTURE_PLANE;
    SqfViewport viewport = self->viewport;
    const SqfViewport about = {.x = fmax(fabs(anchor.x), fabs(viewport.x)),
                               .y = is_plane ? fmax(fabs(anchor.y), fabs(viewport.y)) : 0};
    const double least = fmin(sqf_viewport_least_width(about), viewport.width);
    const double shrink = CLAMP(viewport.width / factor, least, MAX_WIDTH) / viewport.width;
    viewport.x = anchor.x + (viewport.x - anchor.x) * shrink;
    viewport.width *= shrink;
    if (!is_plane)
        return sqf_viewport_fit_graph(viewport, self->picture);
    viewport.y = anchor.y + (viewport.y - anchor.y) * shrink;
    viewport.height *= shrink;
    return viewport;
}

static SqfViewport zoom_near(const SqfFrame *frame, double factor, SqfPoint point, double reach)
{
    const SqfSpot *spot = nearest_spot(frame, point, reach);
    return zoom_about(frame->plot, factor,
                      spot != NULL ? (SqfPoint){spot->x, spot->y}
                                   : sqf_frame_unproject(frame, point));
}

SqfViewport sqf_plot_zoom_at(const SqfPlot *self, double factor, double x, double y)
{
    const SqfFrame frame = sqf_frame_of(self);
    return zoom_near(&frame, factor, (SqfPoint){x, y}, REACH * frame.em);
}

SqfViewport sqf_plot_zoom(const SqfPlot *self, double factor)
{
    const SqfFrame frame = sqf_frame_of(self);
    return zoom_near(&frame, factor, frame.centre, HUGE_VAL);
}

SqfViewport sqf_plot_close_in(const SqfPlot *self, double x, double y)
{
    const SqfFrame frame = sqf_frame_of(self);
    const SqfSpot *spot = nearest_spot(&frame, (SqfPoint){x, y}, REACH * frame.em);
    if (spot == NULL)
        return sqf_plot_zoom_at(self, 2, x, y);

    double gap = HUGE_VAL;
    for (guint i = 0; i < self->picture->spots->len; i++) {
        const SqfSpot *other = sqf_picture_spot(self->picture, i);
        const double rise = self->picture->curve == NULL ? other->y - spot->y : 0;
        gap = other == spot ? gap : fmin(gap, hypot(other->x - spot->x, rise));
    }
    SqfPlot centred = *self;
    centred.viewport.x = spot->x;
    centred.viewport.y = spot->y;
    const double wanted = fmin(frame.area.width, frame.area.height) / 3;
    return zoom_about(&centred, fmax(wanted / (gap * frame.scale.x), 2),
                      (SqfPoint){spot->x, spot->y});
}

SqfViewport sqf_plot_reveal(const SqfPlot *self, double x, double y)
{
    const SqfFrame frame = sqf_frame_of(self);
    const double across = fmax(frame.area.width / 2 - REACH * frame.em, 0) / frame.scale.x;
    const double up = fmax(frame.area.height / 2 - REACH * frame.em, 0) / frame.scale.y;
    SqfViewport viewport = self->viewport;
    viewport.x = CLAMP(viewport.x, x - across, x + across);
    viewport.y = CLAMP(viewport.y, y - up, y + up);
    return viewport;
}

SqfSnap sqf_plot_snap(const SqfPlot *self)
{
    const SqfFrame frame = sqf_frame_of(self);
    return sqf_snap_at_least(LEAST_SNAP * frame.em / frame.scale.x);
}

const SqfRoot *sqf_plot_root_at(const SqfPlot *self, double x, double y)
{
    const SqfFrame frame = sqf_frame_of(self);
    const SqfSpot *spot = nearest_spot(&frame, (SqfPoint){x, y}, REACH * frame.em);
    return spot != NULL ? spot->root : NULL;
}

static char *describe(const SqfPicture *picture, const SqfRoot *root)
{
    g_autofree char *value = sqf_root_to_text(root);
    /* Translators: as in "x ≈ 1.41421, multiplicity 2". */
    return g_strdup_printf(_("%s ≈ %s, multiplicity %u"), picture->variable, value,
                           root->multiplicity);
}

char *sqf_plot_describe_at(const SqfPlot *self, double x, double y)
{
    const SqfFrame frame = sqf_frame_of(self);
    const SqfSpot *nearest = nearest_spot(&frame, (SqfPoint){x, y}, REACH * frame.em);
    if (nearest == NULL)
        return NULL;

    const SqfPoint at = sqf_frame_project_spot(&frame, nearest);
    g_autoptr(GPtrArray) lines = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    for (guint i = 0; i < self->picture->spots->len && lines->len <= MAX_DESCRIBED; i++) {
        const SqfSpot *spot = sqf_picture_spot(self->picture, i);
        if (distance_to(&frame, spot, at) < frame.em / 4)
            g_ptr_array_add(lines, lines->len < MAX_DESCRIBED ? describe(self->picture, spot->root)
                                                              : g_strdup("…"));
    }
    return g_strjoinv("\n", (GStrv) lines->pdata);
}
