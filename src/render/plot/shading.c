/* Marching squares, on the distance from each multiplicity. */
#include "render/plot/shading.h"

#define N_CELLS 14000
#define FAR 1e6 /* larger values are cut down to about this */
#define OPACITY 0.085

typedef struct {
    double re, im;
} Sample;

/* Samples at the corners of square cells. Those on its border count as outside every patch, and
 * lie beyond the area. */
typedef struct {
    int n_columns, n_rows;
    SqfPoint origin;
    double cell;
    Sample *samples;
} Mesh;

typedef struct {
    const Mesh *mesh;
    double level, radius;
    /* For each sample: */
    bool *inside;
    bool *traced; /* whether an outline has passed on its left */
} Patch;

static Sample sample_at(const SqfFrame *frame, SqfPoint point)
{
    const SqfPoint z = sqf_frame_unproject(frame, point);
    const SqfWide value = sqf_curve_at(frame->plot->picture->shading, z.x, z.y);
    const double size = fabs(value.re) + fabs(value.im);
    const double scale = fmin(sqf_scale_double(1, value.exponent), size > 0 ? FAR / size : 1);
    return (Sample){value.re * scale, value.im * scale};
}

static Mesh mesh_of(const SqfFrame *frame)
{
    const cairo_rectangle_t *area = &frame->area;
    const double cell = fmax(sqrt(area->width * area->height / N_CELLS), 2);
    Mesh self = {(int) (area->width / cell) + 4,
                 (int) (area->height / cell) + 4,
                 {area->x - cell, area->y - cell},
                 cell,
                 NULL};
    self.samples = g_new0(Sample, (gsize) self.n_columns * (gsize) self.n_rows);
    for (int row = 0; row < self.n_rows; row++)
        for (int column = 0; column < self.n_columns; column++)
            self.samples[row * self.n_columns + column] = sample_at(
                frame, (SqfPoint){self.origin.x + column * cell, self.origin.y + row * cell});
    return self;
}

/* How far from the sample `in` towards `out` the patch ends, if the value runs straight. */
static double find_edge(const Patch *self, int in, int out)
{
    const Sample *samples = self->mesh->samples;
    const Sample start = {samples[in].re - self->level, samples[in].im};
    const Sample way = {samples[out].re - samples[in].re, samples[out].im - samples[in].im};
    const double a = way.re * way.re + way.im * way.im;
    const double b = start.re * way.re + start.im * way.im;
    const double c = start.re * start.re + start.im * start.im - self->radius * self->radius;
    return a > 0 ? fmin((sqrt(b * b - a * c) - b) / a, 1) : 1;
}

static void add_edge_point(const Patch *self, cairo_t *cr, int in, int out)
{
    const Mesh *mesh = self->mesh;
    const div_t from = div(in, mesh->n_columns);
    const div_t to = div(out, mesh->n_columns);
    const double part = find_edge(self, in, out);
    cairo_line_to(cr, mesh->origin.x + mesh->cell * (from.rem + part * (to.rem - from.rem)),
                  mesh->origin.y + mesh->cell * (from.quot + part * (to.quot - from.quot)));
}

/* Walks round from the left of `start`, with a sample inside on one hand and one outside on the
 * other. So a hole is wound the other way. */
static void trace(const Patch *self, cairo_t *cr, int start)
{
    const int steps[] = {-1, -self->mesh->n_columns, 1, self->mesh->n_columns};
    int in = start;
    guint side = 0;
    cairo_new_sub_path(cr);
    do {
        self->traced[in] |= side == 0;
        add_edge_point(self, cr, in, in + steps[side]);
        const int ahead = in + steps[(side + 1) % 4];
        if (!self->inside[ahead]) {
            side = (side + 1) % 4;
        } else if (self->inside[ahead + steps[side]]) {
            in = ahead + steps[side];
            side = (side + 3) % 4;
        } else {
            in = ahead;
        }
    } while (in != start || side != 0);
    cairo_close_path(cr);
}

/* Returns whether there is any of it. */
static bool fill_patch(const Mesh *mesh, cairo_t *cr, guint level, double radius)
{
    const int count = mesh->n_columns * mesh->n_rows;
    g_autofree bool *flags = g_new0(bool, 2 * (gsize) count);
    const Patch patch = {mesh, level, radius, flags, flags + count};
    for (int row = 1; row < mesh->n_rows - 1; row++) {
        for (int i = row * mesh->n_columns + 1; i < (row + 1) * mesh->n_columns - 1; i++) {
            const Sample off = {mesh->samples[i].re - level, mesh->samples[i].im};
            patch.inside[i] = off.re * off.re + off.im * off.im < radius * radius;
        }
    }
    for (int i = 1; i < count; i++)
        if (patch.inside[i] && !patch.inside[i - 1] && !patch.traced[i])
            trace(&patch, cr, i);
    const bool any = cairo_has_current_point(cr);
    cairo_fill(cr);
    return any;
}

void sqf_shading_draw(const SqfFrame *frame, cairo_t *cr)
{
    static const double radii[] = {SQF_SHADING_REACH, 0.3, 0.18, 0.08};
    const SqfPicture *picture = frame->plot->picture;
    if (picture->shading == NULL || frame->plot->style != SQF_PLOT_STAGE)
        return;

    const Mesh mesh = mesh_of(frame);
    /* With one multiplicity all the plane is at it, and one coat of colour says so. */
    const gsize n_coats = picture->multiplicities->len > 1 ? G_N_ELEMENTS(radii) : 1;
    const double opacity = frame->theme.high_contrast && n_coats > 1 ? 1.5 * OPACITY : OPACITY;
    for (guint i = 0; i < picture->multiplicities->len; i++) {
        const guint k = g_array_index(picture->multiplicities, guint, i);
        sqf_set_colour(cr, sqf_colour_faded(sqf_theme_multiplicity(&frame->theme, k), opacity));
        for (gsize coat = 0; coat < n_coats && fill_patch(&mesh, cr, k, radii[coat]);)
            coat++;
    }
    g_free(mesh.samples);
}
