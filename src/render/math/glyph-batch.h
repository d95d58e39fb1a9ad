/* Draws the items of a display list. Glyphs are collected: Cairo is slow one at a time. */
#pragma once

#include "render/math/display-list.h"

typedef struct SqfGlyphBatch SqfGlyphBatch;

/* It saves the state of `cr`. */
SqfGlyphBatch *sqf_glyph_batch_begin(cairo_t *cr, const SqfTheme *theme);
/* Draws what is still collected, and restores the state. */
void sqf_glyph_batch_end(SqfGlyphBatch *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfGlyphBatch, sqf_glyph_batch_end)

void sqf_glyph_batch_draw(SqfGlyphBatch *self, const SqfItem *item, double x, double y);
