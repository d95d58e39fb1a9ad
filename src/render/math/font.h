/* The mathematics font: Latin Modern Math, else another OpenType math font, else any serif.
 * Lengths are in ems, and any thread may ask. */
#pragma once

#include "core/shared.h"

#include <cairo.h>

typedef struct {
    guint index; /* 0 if the font has no such glyph */
    double advance;
    double ascent;  /* of its ink, above the baseline */
    double descent; /* below it */
    double italic_correction;
} SqfGlyph;

/* Fails if there is no font at all. Nothing else in render/ may then be used. */
bool sqf_font_check(GError **error);

cairo_font_face_t *sqf_font_face(void);

/* If `small`, the sturdier form that the font has for scripts. */
SqfGlyph sqf_font_glyph(gunichar character, bool small);

/* A piece of a delimiter, whose baseline is `rise` above that of the whole. */
typedef struct {
    SqfGlyph glyph;
    double rise;
} SqfPiece;

/* A delimiter at least `height` tall, if the font can make one, as an array of SqfPiece from the
 * bottom up. */
GArray *sqf_font_delimiter(gunichar character, double height);
