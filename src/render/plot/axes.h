/* The axes, their ticks, the grid, and the guides at the multiplicities in a picture of levels. */
#pragma once

#include "render/math/layout.h"
#include "render/plot/frame.h"

/* The distance between ticks: 1, 2 or 5 times a power of ten. */
typedef struct {
    int digit;
    long exponent;
} SqfTickStep;

/* The multiples of a step that are in view. */
typedef struct {
    SqfTickStep step;
    gint64 first, last;
} SqfTicks;

typedef struct {
    SqfTicks across, up;
} SqfAxes;

/* As fine as leaves room for a number at each tick. */
SqfAxes sqf_axes_of(const SqfFrame *frame);
void sqf_axes_draw(SqfAxes self, const SqfFrame *frame, cairo_t *cr);

/* Its x is that of the tick on the horizontal axis, and its y that of the one on the vertical. */
SqfPoint sqf_tick_position(const SqfFrame *frame, SqfTicks ticks, gint64 index);
SqfLayout *sqf_tick_typeset(const SqfFrame *frame, SqfTicks ticks, gint64 index, bool imaginary);
