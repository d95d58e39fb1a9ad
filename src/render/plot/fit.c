#include "render/plot/fit.h"

#include "render/plot/frame.h"

#define N_SAMPLES 128
#define N_ARCH_SAMPLES 8
#define MAX_MF_HEIGHT 1000

/* Within this part of the view from each root, the graph rises by this part of its height. Tall
 * arches are cut off to make it so. */
#define NEAR_A_ROOT (1.0 / 6)
#define LEAST_RISE (1.0 / 12)
/* An arch narrower than this part of the view cannot be seen, however tall. */
#define NARROWEST_ARCH (1.0 / 100)

typedef struct {
    double low, high;
} Range;

#define EMPTY_RANGE ((Range){HUGE_VAL, -HUGE_VAL})

static void include(Range *self, double value)
{
    *self = (Range){fmin(self->low, value), fmax(self->high, value)};
}

static double length(Range self)
{
    return self.high - self.low;
}

static double middle(Range self)
{
    return (self.low + self.high) / 2;
}

/* The middle of one of `count` equal parts. */
static double sample(Range self, guint index, guint count)
{
    return self.low + length(self) * (index + 0.5) / count;
}

double sqf_viewport_least_width(SqfViewport viewport)
{
    return fmax(1e-12 * hypot(viewport.x, viewport.y), 1e-280);
}

static double log_height(const SqfPicture *picture, double x)
{
    return sqf_wide_log2(sqf_curve_at(picture->curve, x, 0)) * log10(2);
}

static double log_peak(const SqfPicture *picture, Range over)
{
    double peak = -HUGE_VAL;
    for (guint i = 0; i < N_ARCH_SAMPLES; i++)
        peak = fmax(peak, log_height(picture, sample(over, i, N_ARCH_SAMPLES)));
    return peak;
}

static int compare_doubles(const void *a, const void *b)
{
    return (*(const double *) a > *(const double *) b) -
           (*(const double *) a < *(const double *) b);
}

/* The height that `rank` of the samples stay below. */
static double log_height_at_rank(const SqfPicture *picture, Range over, guint rank)
{
    double heights[N_SAMPLES];
    for (guint i = 0; i < N_SAMPLES; i++)
        heights[i] = log_height(picture, sample(over, i, N_SAMPLES));
    qsort(heights, N_SAMPLES, sizeof(double), compare_doubles);
    return heights[rank];
}

/* How far the graph rises over `arch` soon after it leaves the roots at its ends. */
static double log_rise(const SqfPicture *picture, Range arch, Range view)
{
    const double reach = fmin(length(arch), length(view) * NEAR_A_ROOT);
    const Range start = {arch.low, arch.low + reach};
    const Range end = {arch.high - reach, arch.high};
    return fmin(arch.low > view.low ? log_peak(picture, start) : HUGE_VAL,
                arch.high < view.high ? log_peak(picture, end) : HUGE_VAL);
}

/* The logarithm of a height at which the graph of f can be seen to leave the axis on both sides
 * of each root, and which holds its arches from one root to the next if it can. */
static double log_telling_height(const SqfPicture *picture, Range view)
{
    const double narrowest = length(view) * fmin(NARROWEST_ARCH, 0.5 / (picture->spots->len + 1));
    double lowest = HUGE_VAL;
    double tallest = -HUGE_VAL;
    Range arch = {view.low, view.low};
    for (guint i = 0; i <= picture->spots->len && arch.high < view.high; i++) {
        const double end = i < picture->spots->len ? sqf_picture_spot(picture, i)->x : view.high;
        arch = (Range){arch.high, CLAMP(end, view.low, view.high)};
        const bool is_whole = arch.low > view.low && arch.high < view.high;
        if (length(arch) < (is_whole ? narrowest : length(view) * NEAR_A_ROOT))
            continue;
        lowest = fmin(lowest, log_rise(picture, arch, view));
        tallest = is_whole ? fmax(tallest, log_peak(picture, arch)) : tallest;
    }
    const double wanted =
        isfinite(tallest) ? tallest : log_height_at_rank(picture, view, N_SAMPLES * 3 / 4);
    return fmin(wanted, lowest - log10(LEAST_RISE));
}

/* Enough to see the graph climb along each pole, or else all of it. */
static double log_height_with_poles(const SqfPicture *picture, Range view)
{
    return picture->spots->len > 0 ? log_height_at_rank(picture, view, N_SAMPLES * 2 / 3) + log10(3)
                                   : log_height_at_rank(picture, view, N_SAMPLES - 1);
}

/* `shown`, stretched to what the graph reaches within `bounds`. */
static Range include_graph(Range shown, const SqfPicture *picture, Range view, long exponent,
                           Range bounds)
{
    for (guint i = 0; i < N_SAMPLES; i++) {
        const double y = sqf_curve_height(picture->curve, sample(view, i, N_SAMPLES), exponent);
        include(&shown, CLAMP(y, bounds.low, bounds.high));
    }
    return shown;
}

static Range range_of_graph(const SqfPicture *picture, Range view, long *exponent)
{
    const double height =
        (picture->has_poles ? log_height_with_poles : log_telling_height)(picture, view);
    /* Everyday heights are shown as they are. */
    *exponent = isfinite(height) && (height < -1 || height > 2.5) ? lround(floor(height)) : 0;
    const double bound = isfinite(height) ? 1.15 * pow(10, height - (double) *exponent) : 1;
    const Range axis = {-bound / 8, bound / 8};
    return include_graph(axis, picture, view, *exponent, (Range){-bound, bound});
}

/* The levels matter most, but a graph that stays away from them must still come into view. */
static Range range_of_levels(const SqfPicture *picture, Range view)
{
    const GArray *levels = picture->multiplicities;
    const double top = g_array_index(levels, guint, levels->len - 1);
    Range bounds = {-top / 4, 1.25 * top + 1};
    if (picture->spots->len == 0) {
        double nearest = MAX_MF_HEIGHT;
        for (guint i = 0; i < N_SAMPLES; i++) {
            const double y = sqf_curve_height(picture->curve, sample(view, i, N_SAMPLES), 0);
            nearest = fabs(y) < fabs(nearest) ? y : nearest;
        }
        include(&bounds, 2 * nearest);
    }
    return include_graph((Range){0, top + 0.5}, picture, view, 0, bounds);
}

SqfViewport sqf_viewport_fit_graph(SqfViewport viewport, const SqfPicture *picture)
{
    const Range view = {viewport.x - viewport.width / 2, viewport.x + viewport.width / 2};
    const Range shown = picture->kind == SQF_PICTURE_GRAPH
                            ? range_of_graph(picture, view, &viewport.exponent)
                            : range_of_levels(picture, view);
    viewport.y = middle(shown);
    viewport.height = length(shown);
    return viewport;
}

/* The origin gives the eye its bearings, unless it would squeeze the roots together. */
static void include_origin(Range *across, Range *up)
{
    const double extent = fmax(length(*across), length(*up));
    const SqfViewport about = {.x = middle(*across), .y = middle(*up)};
    if (extent < sqf_viewport_least_width(about) || hypot(about.x, about.y) < 3 * extent) {
        include(across, 0);
        include(up, 0);
    }
    if (length(*across) == 0 && length(*up) == 0)
        *across = (Range){-1, 1};
}

static SqfViewport home_of_plane(const SqfPicture *picture)
{
    Range across = EMPTY_RANGE;
    Range up = EMPTY_RANGE;
    for (guint i = 0; i < picture->spots->len; i++) {
        include(&across, sqf_picture_spot(picture, i)->x);
        include(&up, sqf_picture_spot(picture, i)->y);
    }
    include_origin(&across, &up);
    const double extent = fmax(length(across), length(up));
    return (SqfViewport){middle(across), middle(up), 1.1 * fmax(length(across), extent / 2),
                         1.1 * fmax(length(up), extent / 2.5), 0};
}

/* Without two real roots to span, the others tell where the graph bends. */
static SqfViewport home_of_graph(const SqfPicture *picture)
{
    Range across = EMPTY_RANGE;
    Range up = {0, 0};
    const guint count = picture->spots->len >= 2 ? picture->spots->len : picture->roots->count;
    for (guint i = 0; i < count; i++) {
        const SqfRoot *root = &picture->roots->at[i];
        include(&across, sqf_root_x(root) + sqf_root_y(root));
    }
    include_origin(&across, &up);
    /* A lone root goes in the middle, to show the graph on both its sides. */
    if (count == 1)
        include(&across, 2 * sqf_picture_spot(picture, 0)->x);
    const double room = picture->spots->len < 8 ? 1.5 : 1.1;
    return sqf_viewport_fit_graph(
        (SqfViewport){.x = middle(across), .width = room * length(across)}, picture);
}

SqfViewport sqf_picture_home(const SqfPicture *picture)
{
    return picture->kind == SQF_PICTURE_PLANE ? home_of_plane(picture) : home_of_graph(picture);
}

/* Stretches the ranges to a point and the room about it, unless that would dwarf `home`. */
static void include_if_near(Range *across, Range *up, SqfViewport home, double x, double y)
{
    const double extent = fmax(home.width, home.height);
    for (int side = -1; side <= 1 && hypot(x - home.x, y - home.y) < 1.4 * extent; side += 2) {
        include(across, x + side * 0.2 * extent);
        include(up, y + side * 0.05 * extent);
    }
}

SqfViewport sqf_plot_home(const SqfPlot *self)
{
    const SqfViewport home = sqf_picture_home(self->picture);
    if (self->style != SQF_PLOT_STAGE)
        return home;
    Range across = {home.x - 0.8 * home.width, home.x + 0.8 * home.width};
    Range up = {home.y - 0.62 * home.height, home.y + 0.62 * home.height};
    const SqfSpot *stray = &self->picture->stray;
    if (stray->multiplicity > 0)
        include_if_near(&across, &up, home, stray->x, stray->y);
    const GArray *trail = self->emphasis.trail;
    for (guint i = 0; trail != NULL && i < trail->len; i++)
        include_if_near(&across, &up, home, g_array_index(trail, SqfTrailPoint, i).x,
                        g_array_index(trail, SqfTrailPoint, i).y);
    return (SqfViewport){middle(across), middle(up), length(across), length(up), 0};
}

bool sqf_plot_suits_roots(const SqfPlot *self)
{
    const SqfFrame frame = sqf_frame_of(self);
    for (guint i = 0; i < self->picture->spots->len; i++)
        if (!sqf_frame_shows(&frame,
                             sqf_frame_project_spot(&frame, sqf_picture_spot(self->picture, i))))
            return false;
    return self->viewport.width < 2 * sqf_plot_home(self).width;
}

SqfViewport sqf_plot_follow(const SqfPlot *graph, const SqfPlot *plane)
{
    const SqfFrame leader = sqf_frame_of(plane);
    const SqfViewport across = {.x = plane->viewport.x,
                                .width = 0.9 * leader.area.width / leader.scale.x};
    const SqfViewport *old = &graph->viewport;
    return plane->emphasis.is_held && old->x == across.x && old->width == across.width
               ? *old
               : sqf_viewport_fit_graph(across, graph->picture);
}
