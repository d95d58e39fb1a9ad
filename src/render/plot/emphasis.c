#include "render/plot/emphasis.h"

#include "render/plot/badge.h"

/* Of the grid that a held root snaps to, the points within so many steps of it are shown. */
#define SNAP_REACH 4
#define DOT_SPACING 0.5 /* in ems */

static void add_disc(cairo_t *cr, SqfPoint centre, double radius)
{
    cairo_new_sub_path(cr);
    cairo_arc(cr, centre.x, centre.y, radius, 0, 2 * G_PI);
}

static void draw_snap_points(const SqfFrame *frame, cairo_t *cr, const SqfSpot *spot)
{
    const double step = sqf_snap_step(sqf_plot_snap(frame->plot));
    for (int i = -SNAP_REACH; i <= SNAP_REACH; i++) {
        for (int j = -SNAP_REACH; j <= SNAP_REACH; j++) {
            const double x = (round(spot->x / step) + i) * step;
            const double y = (round(spot->y / step) + j) * step;
            const double strength = fmax(1 - hypot(i, j) / SNAP_REACH, 0);
            add_disc(cr, sqf_frame_project(frame, x, y), 0.09 * frame->em);
            sqf_set_colour(cr, sqf_colour_faded(frame->theme.dim, strength));
            cairo_fill(cr);
        }
    }
}

/* Takes the square of the page that a dot is in, so that dots never run together into a line. */
static bool claim_square(GHashTable *taken, const SqfFrame *frame, SqfPoint at)
{
    const double side = DOT_SPACING * frame->em;
    const guint square = (guint) (at.x / side) << 16 | (guint) (at.y / side);
    return g_hash_table_add(taken, GUINT_TO_POINTER(square));
}

/* It is strongest where the roots have just been, or are about to be. */
static void draw_trail(const SqfFrame *frame, cairo_t *cr, const SqfPlotEmphasis *emphasis)
{
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    for (guint i = emphasis->trail->len; i-- > 0;) {
        const SqfTrailPoint *point = &g_array_index(emphasis->trail, SqfTrailPoint, i);
        const SqfPoint at = sqf_frame_project(frame, point->x, point->y);
        if (!sqf_frame_shows(frame, at) || !claim_square(taken, frame, at))
            continue;
        const double freshness = fmax(1 - 4 * fabs(point->when - emphasis->now), 0);
        const SqfColour colour = sqf_theme_multiplicity(&frame->theme, point->multiplicity);
        add_disc(cr, at, (0.12 + 0.05 * freshness) * frame->em);
        sqf_set_colour(cr, sqf_colour_faded(colour, 0.45 + 0.4 * freshness));
        cairo_fill(cr);
    }
}

static void draw_stray(const SqfFrame *frame, cairo_t *cr, const SqfSpot *stray)
{
    add_disc(cr, sqf_frame_project_spot(frame, stray), 0.3 * frame->em);
    sqf_set_colour(cr, sqf_theme_multiplicity(&frame->theme, stray->multiplicity));
    cairo_set_line_width(cr, 0.13 * frame->em);
    cairo_stroke(cr);
}

/* At the edge, towards a root that is out of view. */
static void draw_arrow(const SqfFrame *frame, cairo_t *cr, const SqfSpot *spot)
{
    const SqfPoint at = sqf_frame_project_spot(frame, spot);
    if (sqf_frame_shows(frame, at))
        return;
    const SqfPoint way = {at.x - frame->centre.x, at.y - frame->centre.y};
    const double part = fmin(frame->area.width / fabs(way.x), frame->area.height / fabs(way.y)) / 2;
    cairo_save(cr);
    cairo_translate(cr, frame->centre.x + part * way.x, frame->centre.y + part * way.y);
    cairo_rotate(cr, atan2(way.y, way.x));
    cairo_move_to(cr, -0.2 * frame->em, 0);
    cairo_line_to(cr, -1.1 * frame->em, 0.45 * frame->em);
    cairo_line_to(cr, -1.1 * frame->em, -0.45 * frame->em);
    sqf_set_colour(cr, sqf_theme_multiplicity(&frame->theme, spot->multiplicity));
    cairo_fill(cr);
    cairo_restore(cr);
}

static void draw_halo(const SqfFrame *frame, cairo_t *cr, const SqfSpot *spot)
{
    const SqfPlotEmphasis *emphasis = &frame->plot->emphasis;
    const SqfPoint at = sqf_frame_project_spot(frame, spot);
    const SqfColour colour = sqf_theme_multiplicity(&frame->theme, spot->multiplicity);
    const double radius =
        frame->plot->picture->curve != NULL
            ? 0.7 * frame->em
            : sqf_badge_box(frame, spot->multiplicity, at).width / 2 + frame->em / 3;
    if (spot->root == emphasis->pointed || spot->multiplicity == emphasis->multiplicity) {
        add_disc(cr, at, radius + frame->em / 5);
        sqf_set_colour(cr, sqf_colour_faded(colour, 0.3));
        cairo_fill(cr);
    }
    const bool is_selected = spot->root == emphasis->selected;
    if (is_selected ||
        (emphasis->tied != NULL && spot->root->component == emphasis->tied->component)) {
        const double dash = frame->em / 4;
        add_disc(cr, at, radius);
        cairo_set_dash(cr, &dash, is_selected ? 0 : 1, 0);
        sqf_set_colour(cr, is_selected ? frame->theme.foreground : colour);
        cairo_set_line_width(cr, 0.13 * frame->em);
        cairo_stroke(cr);
    }
}

void sqf_emphasis_draw(const SqfFrame *frame, cairo_t *cr)
{
    const SqfPicture *picture = frame->plot->picture;
    const SqfPlotEmphasis *emphasis = &frame->plot->emphasis;
    cairo_save(cr);
    if (emphasis->trail != NULL && picture->curve == NULL)
        draw_trail(frame, cr, emphasis);
    if (picture->stray.multiplicity > 0 && frame->plot->style == SQF_PLOT_STAGE)
        draw_stray(frame, cr, &picture->stray);
    for (guint i = 0; i < picture->spots->len; i++) {
        const SqfSpot *spot = sqf_picture_spot(picture, i);
        if (emphasis->is_held && spot->root == emphasis->selected && picture->curve == NULL)
            draw_snap_points(frame, cr, spot);
        if (frame->plot->style == SQF_PLOT_STAGE)
            draw_arrow(frame, cr, spot);
        draw_halo(frame, cr, spot);
    }
    cairo_restore(cr);
}
