/* A picture at a size, in a theme, seen through a viewport: for the screen and for paper alike.
 *
 *     const SqfPlot plot = {picture, &theme, 480, 300, .viewport = sqf_picture_home(picture)};
 *     sqf_plot_draw(&plot, cr);
 *
 * Positions are in Cairo's user units, from the top left corner of the plot. */
#pragma once

#include "document/picture.h"
#include "render/math/theme.h"

/* The part of a picture that is in view, whatever the size that it is drawn at. */
typedef struct {
    double x, y; /* of the centre */
    double width, height;
    long exponent; /* y and height are in units of 10^exponent, since a graph may be very tall */
} SqfViewport;

typedef struct {
    const SqfPicture *picture;
    const SqfTheme *theme;
    double width, height;
    bool compact;        /* with no legend and no grid */
    double legend_inset; /* room to leave free to the right of the legend */
    SqfViewport viewport;
} SqfPlot;

/* The viewport that shows every root. */
SqfViewport sqf_picture_home(const SqfPicture *picture);

/* Paints no background. */
void sqf_plot_draw(const SqfPlot *self, cairo_t *cr);

/* Each of these gives the viewport that results. */
SqfViewport sqf_plot_pan(const SqfPlot *self, double dx, double dy);
/* About (x, y), or about a root that is near it. A factor above 1 zooms in. A graph zooms along
 * its horizontal axis, and takes the vertical range that suits what is then in view. */
SqfViewport sqf_plot_zoom_at(const SqfPlot *self, double factor, double x, double y);
/* About the visible root that is nearest the centre, so that there is still something to see. */
SqfViewport sqf_plot_zoom(const SqfPlot *self, double factor);
/* Close enough to the root at (x, y), if there is one, to set it apart from its neighbours. */
SqfViewport sqf_plot_close_in(const SqfPlot *self, double x, double y);

/* Translated plain text on the roots at (x, y), a line for each, or NULL if there is none. */
char *sqf_plot_describe_at(const SqfPlot *self, double x, double y);
