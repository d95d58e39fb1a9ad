/* A Formula, typeset and broken into lines. It belongs to the thread that made it.
 * Coordinates start at its top left corner. */
#pragma once

#include "notation/formula/formula.h"
#include "render/math/theme.h"

typedef struct SqfLayout SqfLayout;

/* On one line, in the theme's fonts and sizes. */
SqfLayout *sqf_layout_new(const SqfFormula *formula, const SqfTheme *theme);
void sqf_layout_free(SqfLayout *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfLayout, sqf_layout_free)

/* Indents the later lines of a paragraph, like those of a formula. Before it is broken. */
void sqf_layout_hang(SqfLayout *self);

/* On one line, and with every break taken. */
double sqf_layout_natural_width(const SqfLayout *self);
double sqf_layout_minimum_width(const SqfLayout *self);

/* Breaks it anew, which is cheap. A part that cannot be broken may stick out. */
void sqf_layout_break(SqfLayout *self, double width);

double sqf_layout_width(const SqfLayout *self);
double sqf_layout_height(const SqfLayout *self);
/* Of the first line. */
double sqf_layout_baseline(const SqfLayout *self);

/* The bottom of the last line that ends at or above `y`, or 0: a page may end there. */
double sqf_layout_last_cut(const SqfLayout *self, double y);

/* Only the theme's colours matter here. Lines outside the clip are passed over. */
void sqf_layout_draw(const SqfLayout *self, cairo_t *cr, const SqfTheme *theme, double x, double y);

/* Where a part made with sqf_formula_mark() lies. */
typedef struct {
    guint mark;
    cairo_rectangle_t bounds;
} SqfMarkedArea;

/* An array of SqfMarkedArea, in reading order. */
GArray *sqf_layout_marks(const SqfLayout *self);

/* The same for each line's stretch of a part made with sqf_formula_tag(). Its mark is the
 * multiplicity. */
GArray *sqf_layout_tags(const SqfLayout *self);
