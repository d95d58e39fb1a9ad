/* A picture at a size, in a theme, seen through a viewport: for the screen and for paper alike.
 *
 *     const SqfPlot plot = {picture, &theme, 480, 300, .viewport = sqf_picture_home(picture)};
 *     sqf_plot_draw(&plot, cr);
 *
 * Positions are in Cairo's user units, from the top left corner of the plot. */
#pragma once

#include "core/numeric/snap.h"
#include "document/picture.h"
#include "render/math/theme.h"

/* The part of a picture that is in view, whatever the size that it is drawn at. */
typedef struct {
    double x, y; /* of the centre */
    double width, height;
    long exponent; /* y and height are in units of 10^exponent, since a graph may be very tall */
} SqfViewport;

typedef enum {
    SQF_PLOT_FULL,
    SQF_PLOT_COMPACT, /* with no legend and no grid */
    SQF_PLOT_STAGE,   /* with no legend, and with badges large enough to take hold of */
} SqfPlotStyle;

/* What stands out. All of it is borrowed, and may be zero. */
typedef struct {
    const SqfRoot *selected;
    bool is_held; /* whether that root is being moved */
    const SqfRoot *pointed;
    const SqfRoot *tied; /* the other roots of its component are ringed */
    guint multiplicity;  /* all its roots are lit */
    const GArray *trail; /* of SqfTrailPoint */
    double now;          /* the present moment of that trail */
} SqfPlotEmphasis;

typedef struct {
    const SqfPicture *picture;
    const SqfTheme *theme;
    double width, height;
    SqfPlotStyle style;
    double legend_inset; /* room to leave free to the right of the legend */
    SqfViewport viewport;
    SqfPlotEmphasis emphasis;
} SqfPlot;

/* The viewport that shows every root. */
SqfViewport sqf_picture_home(const SqfPicture *picture);
/* The same for the plot's own picture. A stage leaves room to move the roots, and takes in their
 * trail and the stray place as far as those are near. */
SqfViewport sqf_plot_home(const SqfPlot *self);
/* Whether every root is in view, and they are not much smaller in it than they could be. */
bool sqf_plot_suits_roots(const SqfPlot *self);
/* The viewport in which a graph spans the same real numbers as the plot of a plane. While a root
 * is held it keeps its scale, or a graph that flattens would seem to steepen. */
SqfViewport sqf_plot_follow(const SqfPlot *graph, const SqfPlot *plane);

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

/* Just far enough to bring a point of the picture into view. */
SqfViewport sqf_plot_reveal(const SqfPlot *self, double x, double y);

/* The grid that suits the zoom: its points are a comfortable distance apart. */
SqfSnap sqf_plot_snap(const SqfPlot *self);
/* The root at (x, y), or NULL. */
const SqfRoot *sqf_plot_root_at(const SqfPlot *self, double x, double y);

/* Translated plain text on the roots at (x, y), a line for each, or NULL if there is none. */
char *sqf_plot_describe_at(const SqfPlot *self, double x, double y);
