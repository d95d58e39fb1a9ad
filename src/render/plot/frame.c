#include "render/plot/frame.h"

/* Well within the 24 bits of Cairo's coordinates. */
#define FAR_AWAY 1e5

SqfFrame sqf_frame_of(const SqfPlot *plot)
{
    SqfFrame self = {.plot = plot};
    const bool compact = plot->style == SQF_PLOT_COMPACT;
    const bool is_graph = plot->picture->curve != NULL;
    self.theme = sqf_theme_scaled(plot->theme, compact && !is_graph ? 0.74 : 0.82);
    self.em = self.theme.text_size;
    const double top = plot->style == SQF_PLOT_FULL ? round(2.8 * self.em)
                       : is_graph                   ? round(1.9 * self.em)
                                                    : 0;
    const double left = is_graph ? round(3.6 * self.em) : 0;
    const double bottom = is_graph ? round(1.7 * self.em) : 0;
    self.area = (cairo_rectangle_t){left, top, fmax(plot->width - left, 1),
                                    fmax(plot->height - top - bottom, 1)};
    self.centre = (SqfPoint){left + self.area.width / 2, top + self.area.height / 2};

    /* The viewport sits inside a margin, which leaves room for the marks on its edge. */
    const double margin = (compact || is_graph ? 1.2 : 2.2) * self.em;
    self.scale.x = fmax(self.area.width - 3 * margin, self.area.width / 2) / plot->viewport.width;
    self.scale.y =
        fmax(self.area.height - 2 * margin, self.area.height / 2) / plot->viewport.height;
    if (!is_graph)
        self.scale.x = self.scale.y = fmin(self.scale.x, self.scale.y);
    return self;
}

SqfPoint sqf_frame_project(const SqfFrame *self, double x, double y)
{
    const double right = (x - self->plot->viewport.x) * self->scale.x;
    const double up = (y - self->plot->viewport.y) * self->scale.y;
    return (SqfPoint){self->centre.x + CLAMP(right, -FAR_AWAY, FAR_AWAY),
                      self->centre.y - CLAMP(up, -FAR_AWAY, FAR_AWAY)};
}

SqfPoint sqf_frame_unproject(const SqfFrame *self, SqfPoint point)
{
    return (SqfPoint){self->plot->viewport.x + (point.x - self->centre.x) / self->scale.x,
                      self->plot->viewport.y - (point.y - self->centre.y) / self->scale.y};
}

SqfPoint sqf_frame_project_spot(const SqfFrame *self, const SqfSpot *spot)
{
    return sqf_frame_project(self, spot->x, spot->y);
}

bool sqf_frame_shows(const SqfFrame *self, SqfPoint point)
{
    return fabs(point.x - self->centre.x) <= self->area.width / 2 &&
           fabs(point.y - self->centre.y) <= self->area.height / 2;
}

static double sharpen(const SqfFrame *self, double position)
{
    return self->theme.paper ? position : floor(position) + 0.5;
}

void sqf_frame_add_horizontal(const SqfFrame *self, cairo_t *cr, double y)
{
    cairo_move_to(cr, self->area.x, sharpen(self, y));
    cairo_rel_line_to(cr, self->area.width, 0);
}

void sqf_frame_add_vertical(const SqfFrame *self, cairo_t *cr, double x)
{
    cairo_move_to(cr, sharpen(self, x), self->area.y);
    cairo_rel_line_to(cr, 0, self->area.height);
}

void sqf_frame_stroke(const SqfFrame *self, cairo_t *cr, SqfColour colour)
{
    sqf_set_colour(cr, colour);
    cairo_set_line_width(cr, self->theme.paper ? 0.5 : 1);
    cairo_stroke(cr);
}

cairo_rectangle_t sqf_box_around(SqfPoint centre, double width, double height)
{
    return (cairo_rectangle_t){centre.x - width / 2, centre.y - height / 2, width, height};
}

static bool overlap(const cairo_rectangle_t *a, const cairo_rectangle_t *b)
{
    return a->x < b->x + b->width && b->x < a->x + a->width && a->y < b->y + b->height &&
           b->y < a->y + a->height;
}

bool sqf_box_fits(cairo_rectangle_t box, cairo_rectangle_t bounds, const GArray *taken)
{
    for (guint i = 0; i < taken->len; i++)
        if (overlap(&box, &g_array_index(taken, cairo_rectangle_t, i)))
            return false;
    return box.x >= bounds.x && box.x + box.width <= bounds.x + bounds.width && box.y >= bounds.y &&
           box.y + box.height <= bounds.y + bounds.height;
}
