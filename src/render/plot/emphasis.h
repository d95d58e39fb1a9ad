/* What is drawn under the marks of a plot that is being explored. */
#pragma once

#include "render/plot/frame.h"

void sqf_emphasis_draw(const SqfFrame *frame, cairo_t *cr);
