/* The marks on the roots. In the plane a root with room about it is a solid numbered badge. Any
 * other is a dot, with an outlined badge beside it. */
#pragma once

#include "render/plot/frame.h"

/* Of more dots than this with one multiplicity, one is numbered and the rest match its colour. */
#define SQF_MAX_NUMBERED_ALIKE 8

typedef struct {
    guint multiplicity;
    SqfPoint at;
    bool is_dot;
    bool has_badge;
    SqfPoint badge;
} SqfMarker;

/* A GArray of SqfMarker for the visible roots. Their boxes are added to `taken`, a GArray of
 * cairo_rectangle_t. Dots have no badges yet. */
GArray *sqf_markers_new(const SqfFrame *frame, GArray *taken);

/* Gives the dots their badges, clear of `taken` and if possible of `line`, a GArray of SqfPoint. */
void sqf_markers_add_badges(GArray *marks, const SqfFrame *frame, GArray *taken,
                            const GArray *line);

void sqf_markers_draw(const GArray *marks, const SqfFrame *frame, cairo_t *cr);
