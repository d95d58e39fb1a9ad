/* The patches of the plane where a picture's shading is near each multiplicity. */
#pragma once

#include "render/plot/frame.h"

/* The outermost patch is where it is nearer than this, so that no two colours overlap. */
#define SQF_SHADING_REACH 0.45

/* As nested outlines, which stay sharp at any scale. Only a stage has them. */
void sqf_shading_draw(const SqfFrame *frame, cairo_t *cr);
