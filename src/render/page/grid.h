/* The geometry of a table or a long division, for the screen and for paper alike. */
#pragma once

#include "document/section.h"
#include "render/math/layout.h"

typedef struct SqfGrid SqfGrid;

/* For the block of `section` that begins at line `first`. */
SqfGrid *sqf_grid_new(const SqfSection *section, guint first, const SqfTheme *theme);
void sqf_grid_free(SqfGrid *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfGrid, sqf_grid_free)

guint sqf_grid_n_rows(const SqfGrid *self);
double sqf_grid_minimum_width(const SqfGrid *self);
double sqf_grid_natural_width(const SqfGrid *self);

/* Shares out `width` among the columns, breaking the lines of those that need it. On screen, a
 * table that would be cramped is stacked: the cells of a row stand one above another, each after
 * a label, and the header has no height. */
void sqf_grid_fit(SqfGrid *self, double width);
bool sqf_grid_is_stacked(const SqfGrid *self);

/* Where a row begins. Past the last row, this is the height of the whole. */
double sqf_grid_row_top(const SqfGrid *self, guint row);
double sqf_grid_row_baseline(const SqfGrid *self, guint row);
cairo_rectangle_t sqf_grid_cell(const SqfGrid *self, guint row, guint column);

/* The rule under a row, if it has one, for a grid at the origin that is `width` wide. */
void sqf_grid_draw_rule(const SqfGrid *self, cairo_t *cr, const SqfTheme *theme, guint row,
                        double width);
void sqf_grid_draw_cells(const SqfGrid *self, cairo_t *cr, const SqfTheme *theme, guint row);
/* Only if it is stacked. */
void sqf_grid_draw_labels(const SqfGrid *self, cairo_t *cr, const SqfTheme *theme, guint row);
