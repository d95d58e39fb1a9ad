/* Draws the items of a strip. Cairo is slow for one glyph at a time, so the pen saves them up. */
#pragma once

#include "render/math/strip.h"

typedef struct SqfPen SqfPen;

/* It saves the state of `cr`. */
SqfPen *sqf_pen_take(cairo_t *cr, const SqfTheme *theme);
/* Draws what is saved up, and restores the state. */
void sqf_pen_put_down(SqfPen *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfPen, sqf_pen_put_down)

void sqf_pen_draw(SqfPen *self, const SqfItem *item, double x, double y);
