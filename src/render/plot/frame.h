/* Where things fall on the page, and the room that labels have taken there. */
#pragma once

#include "render/plot/plot.h"

typedef struct {
    double x, y;
} SqfPoint;

typedef struct {
    const SqfPlot *plot;
    SqfTheme theme;         /* at the size of labels */
    double em;              /* of that theme's text */
    cairo_rectangle_t area; /* below the legend; a graph has its numbers outside it */
    SqfPoint centre;        /* of the area */
    SqfPoint scale;         /* page units to one unit of the picture */
} SqfFrame;

SqfFrame sqf_frame_of(const SqfPlot *plot);

/* From the picture to the page, held to a range that Cairo can take, and back. */
SqfPoint sqf_frame_project(const SqfFrame *self, double x, double y);
SqfPoint sqf_frame_unproject(const SqfFrame *self, SqfPoint point);
SqfPoint sqf_frame_project_spot(const SqfFrame *self, const SqfSpot *spot);
bool sqf_frame_shows(const SqfFrame *self, SqfPoint point);

/* Adds to the path a line right across the area, on whole pixels where there are any. */
void sqf_frame_add_horizontal(const SqfFrame *self, cairo_t *cr, double y);
void sqf_frame_add_vertical(const SqfFrame *self, cairo_t *cr, double x);
/* Strokes the path with a hairline. */
void sqf_frame_stroke(const SqfFrame *self, cairo_t *cr, SqfColour colour);

cairo_rectangle_t sqf_box_around(SqfPoint centre, double width, double height);

/* Whether `box` lies within `bounds` and clear of `taken`, a GArray of cairo_rectangle_t. */
bool sqf_box_fits(cairo_rectangle_t box, cairo_rectangle_t bounds, const GArray *taken);
