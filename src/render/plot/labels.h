/* The names of the axes and the numbers at their ticks. In the plane they follow the axes. A graph
 * has them in its margins, where the curve cannot run through them. */
#pragma once

#include "render/plot/axes.h"

/* A GArray of labels, which keep clear of `taken`, a GArray of cairo_rectangle_t, and are added
 * to it. One that has no room is left out. */
GArray *sqf_labels_new(const SqfFrame *frame, SqfAxes grid, GArray *taken);

void sqf_labels_draw(const GArray *labels, const SqfFrame *frame, cairo_t *cr);

/* Leaves gaps for them in what is drawn next, so that they are legible on any background. */
void sqf_labels_clip_out(const GArray *labels, const SqfFrame *frame, cairo_t *cr);

/* Where the row above the area is free of them. */
double sqf_labels_legend_start(const GArray *labels, const SqfFrame *frame);
