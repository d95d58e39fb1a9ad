/* Shows where an entry of a matrix product comes from. The layout is that of a formula marked as
 * document/product-marks.h describes; any other has no rows. */
#pragma once

#include "render/math/layout.h"

guint sqf_product_n_rows(const SqfLayout *layout);

/* The row of the matrix or of the result at a point, or -1. */
int sqf_product_row_at(const SqfLayout *layout, double x, double y);

/* Draws behind that row, the vector, and the entry that they give. */
void sqf_product_highlight(const SqfLayout *layout, cairo_t *cr, const SqfTheme *theme, guint row);

/* Behind the part that has SQF_FAULT_MARK, if there is one. */
void sqf_fault_highlight(const SqfLayout *layout, cairo_t *cr, const SqfTheme *theme);

/* The multiplicity whose colour a formula has at a point, or 0; and a highlight behind all that has
 * that colour. */
guint sqf_multiplicity_at(const SqfLayout *layout, double x, double y);
void sqf_multiplicity_highlight(const SqfLayout *layout, cairo_t *cr, const SqfTheme *theme,
                                guint multiplicity);
