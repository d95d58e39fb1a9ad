#include "render/plot/markers.h"

#include "render/plot/badge.h"

#define N_DIRECTIONS 12
#define N_DISTANCES 3

static SqfMarker *mark_at(const GArray *marks, guint index)
{
    return &g_array_index(marks, SqfMarker, index);
}

static double dot_radius(const GArray *marks, const SqfFrame *frame)
{
    const double room = sqrt(frame->area.width * frame->area.height) / marks->len;
    return CLAMP(0.9 * room, 0.17 * frame->em, 0.32 * frame->em);
}

static bool stands_alone(const GArray *marks, const SqfFrame *frame, const SqfMarker *mark)
{
    const double own = sqf_badge_box(frame, mark->multiplicity, mark->at).width;
    for (guint i = 0; i < marks->len; i++) {
        const SqfMarker *other = mark_at(marks, i);
        const cairo_rectangle_t box = sqf_badge_box(frame, other->multiplicity, other->at);
        if (other != mark && fabs(other->at.y - mark->at.y) < box.height &&
            fabs(other->at.x - mark->at.x) < (own + box.width) / 2)
            return false;
    }
    return true;
}

/* Whether there are too many roots to number them one by one. */
static bool is_crowd(const GArray *marks, const SqfFrame *frame)
{
    return marks->len > sqrt(frame->area.width * frame->area.height) / (0.8 * frame->em);
}

GArray *sqf_markers_new(const SqfFrame *frame, GArray *taken)
{
    const SqfPicture *picture = frame->plot->picture;
    GArray *marks = g_array_new(FALSE, FALSE, sizeof(SqfMarker));
    for (guint i = 0; i < picture->spots->len; i++) {
        const SqfSpot *spot = sqf_picture_spot(picture, i);
        const SqfMarker mark = {spot->multiplicity, .at = sqf_frame_project_spot(frame, spot)};
        if (sqf_frame_shows(frame, mark.at))
            g_array_append_vals(marks, &mark, 1);
    }
    for (guint i = 0; i < marks->len; i++) {
        SqfMarker *mark = mark_at(marks, i);
        /* On a graph, a badge would hide how the curve meets the point. */
        mark->is_dot = (picture->curve != NULL && !picture->has_poles) || is_crowd(marks, frame) ||
                       !stands_alone(marks, frame, mark);
        mark->has_badge = !mark->is_dot;
        mark->badge = mark->at;
        const double size = 2 * dot_radius(marks, frame);
        const cairo_rectangle_t box = mark->is_dot
                                          ? sqf_box_around(mark->at, size, size)
                                          : sqf_badge_box(frame, mark->multiplicity, mark->at);
        g_array_append_vals(taken, &box, 1);
    }
    return marks;
}

/* The line runs from left to right, in steps so short that each fills its bounding box. */
static bool crosses(const GArray *line, cairo_rectangle_t box)
{
    for (guint i = 1; i < line->len; i++) {
        const SqfPoint from = g_array_index(line, SqfPoint, i - 1);
        const SqfPoint to = g_array_index(line, SqfPoint, i);
        if (from.x > box.x + box.width)
            break;
        if (to.x >= box.x && MAX(from.y, to.y) >= box.y && MIN(from.y, to.y) <= box.y + box.height)
            return true;
    }
    return false;
}

/* Above first, then further round on either side, then further out. In the plane the start is on
 * the slant, since straight above a real root is where one looks for another root. */
static SqfPoint candidate(const SqfFrame *frame, const SqfMarker *mark, guint index)
{
    const guint turn = (index % N_DIRECTIONS + 1) / 2;
    const guint ring = index / N_DIRECTIONS;
    const double start = frame->plot->picture->curve == NULL ? G_PI_4 : 0;
    const double angle = start + (index % 2 == 1 ? -2 : 2) * G_PI * turn / N_DIRECTIONS;
    const double distance = (1.6 + 1.1 * ring) * frame->em;
    return (SqfPoint){mark->at.x + distance * sin(angle), mark->at.y - distance * cos(angle)};
}

static void place_badge(SqfMarker *mark, const SqfFrame *frame, GArray *taken, const GArray *line)
{
    for (guint i = 0; i < N_DIRECTIONS * N_DISTANCES && !mark->has_badge; i++) {
        mark->badge = candidate(frame, mark, i);
        const cairo_rectangle_t box = sqf_badge_box(frame, mark->multiplicity, mark->badge);
        mark->has_badge =
            sqf_box_fits(box, frame->area, taken) && (line == NULL || !crosses(line, box));
        if (mark->has_badge)
            g_array_append_vals(taken, &box, 1);
    }
}

/* Of the marks with the multiplicity of `mark`: how many are dots, and whether any has a badge. */
static guint count_dots_alike(const GArray *marks, const SqfMarker *mark, bool *any_numbered)
{
    guint count = 0;
    *any_numbered = false;
    for (guint i = 0; i < marks->len; i++) {
        const SqfMarker *other = mark_at(marks, i);
        if (other->multiplicity == mark->multiplicity) {
            count += other->is_dot ? 1 : 0;
            *any_numbered |= other->has_badge;
        }
    }
    return count;
}

void sqf_markers_add_badges(GArray *marks, const SqfFrame *frame, GArray *taken, const GArray *line)
{
    /* Every multiplicity has its turn before any has a second. */
    for (guint round = 0; round < 2; round++) {
        for (guint i = marks->len; i-- > 0;) {
            SqfMarker *mark = mark_at(marks, i);
            bool any_numbered = false;
            const guint n_alike = count_dots_alike(marks, mark, &any_numbered);
            if (round == 0 ? !any_numbered : n_alike <= SQF_MAX_NUMBERED_ALIKE) {
                place_badge(mark, frame, taken, line);
                place_badge(mark, frame, taken, NULL);
            }
        }
    }
}

static void draw_dot(const SqfMarker *mark, const SqfFrame *frame, cairo_t *cr, double radius)
{
    const SqfColour colour = sqf_theme_multiplicity(&frame->theme, mark->multiplicity);
    if (mark->has_badge) {
        cairo_move_to(cr, mark->at.x, mark->at.y);
        cairo_line_to(cr, mark->badge.x, mark->badge.y);
        sqf_frame_stroke(frame, cr, colour);
    }
    cairo_arc(cr, mark->at.x, mark->at.y, radius, 0, 2 * G_PI);
    sqf_set_colour(cr, colour);
    cairo_fill(cr);
}

void sqf_markers_draw(const GArray *marks, const SqfFrame *frame, cairo_t *cr)
{
    for (guint i = 0; i < marks->len; i++)
        if (mark_at(marks, i)->is_dot)
            draw_dot(mark_at(marks, i), frame, cr, dot_radius(marks, frame));
    for (guint i = 0; i < marks->len; i++) {
        const SqfMarker *mark = mark_at(marks, i);
        if (mark->has_badge)
            sqf_badge_draw(frame, cr, mark->multiplicity, mark->badge, !mark->is_dot);
    }
}
