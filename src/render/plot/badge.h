/* A multiplicity's number on a disc of its colour, and the legend that explains such badges. */
#pragma once

#include "render/plot/frame.h"

cairo_rectangle_t sqf_badge_box(const SqfFrame *frame, guint multiplicity, SqfPoint centre);
void sqf_badge_draw(const SqfFrame *frame, cairo_t *cr, guint multiplicity, SqfPoint centre,
                    bool solid);

/* Above the area, from `start` to the right. */
void sqf_legend_draw(const SqfFrame *frame, cairo_t *cr, double start);
