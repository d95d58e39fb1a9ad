#include "render/page/grid.h"

#include <math.h>

typedef struct {
    double minimum, natural;
    double x, width;
} Column;

typedef struct {
    const SqfLine *line;
    double top, baseline;
} Row;

struct SqfGrid {
    SqfSection *section;
    GPtrArray *layouts; /* row by row */
    Column *columns;
    Row *rows; /* with one more, for the bottom */
    guint n_rows, n_columns;
    bool scheme;
    double margin_x, margin_y; /* on each side of a cell */
};

static SqfLayout *layout_at(const SqfGrid *self, guint row, guint column)
{
    return self->layouts->pdata[row * self->n_columns + column];
}

SqfGrid *sqf_grid_new(const SqfSection *section, guint first, const SqfTheme *theme)
{
    SqfGrid *self = g_new0(SqfGrid, 1);
    self->section = sqf_section_ref(section);
    self->layouts = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_layout_free);
    self->n_rows = sqf_section_block_end(section, first) - first;
    self->n_columns = sqf_section_line(section, first)->cells->len;
    self->columns = g_new0(Column, self->n_columns);
    self->rows = g_new0(Row, self->n_rows + 1);
    self->scheme = sqf_section_line(section, first)->kind == SQF_LINE_SCHEME;
    self->margin_x = round(theme->math_size * (self->scheme ? 0.11 : 0.55));
    self->margin_y = round(theme->math_size * (self->scheme ? 0.15 : 0.33));

    for (guint i = 0; i < self->n_rows; i++) {
        self->rows[i].line = sqf_section_line(section, first + i);
        for (guint j = 0; j < self->n_columns; j++) {
            SqfLayout *layout = sqf_layout_new(self->rows[i].line->cells->pdata[j], theme);
            Column *column = &self->columns[j];
            column->natural = fmax(column->natural, ceil(sqf_layout_natural_width(layout)));
            column->minimum = self->scheme
                                  ? column->natural
                                  : fmax(column->minimum, ceil(sqf_layout_minimum_width(layout)));
            g_ptr_array_add(self->layouts, layout);
        }
    }
    sqf_grid_fit(self, sqf_grid_natural_width(self));
    return self;
}

void sqf_grid_free(SqfGrid *self)
{
    g_free(self->rows);
    g_free(self->columns);
    g_ptr_array_unref(self->layouts);
    sqf_section_unref(self->section);
    g_free(self);
}

guint sqf_grid_n_rows(const SqfGrid *self)
{
    return self->n_rows;
}

static double capped(const Column *column, double cap)
{
    return fmax(column->minimum, fmin(column->natural, cap));
}

/* The width of the whole if no column that can be broken is wider than `cap`. */
static double width_under_cap(const SqfGrid *self, double cap)
{
    double width = 0;
    for (guint j = 0; j < self->n_columns; j++)
        width += capped(&self->columns[j], cap) + 2 * self->margin_x;
    return width;
}

double sqf_grid_minimum_width(const SqfGrid *self)
{
    return width_under_cap(self, 0);
}

double sqf_grid_natural_width(const SqfGrid *self)
{
    return width_under_cap(self, HUGE_VAL);
}

/* Narrow columns stay unbroken, and the wide ones share what is left. */
static void place_columns(SqfGrid *self, double width)
{
    guint cap = 0;
    for (guint step = 1U << 16; step > 0; step /= 2)
        if (width_under_cap(self, cap + step) <= width)
            cap += step;

    const double spare = (width - width_under_cap(self, cap)) / self->n_columns;
    const double extra = self->scheme ? 0 : floor(fmin(fmax(spare, 0), 8 * self->margin_x));
    double x = 0;
    for (guint j = 0; j < self->n_columns; j++) {
        self->columns[j].x = x + self->margin_x;
        self->columns[j].width = capped(&self->columns[j], cap);
        x += self->columns[j].width + 2 * self->margin_x + extra;
    }
}

void sqf_grid_fit(SqfGrid *self, double width)
{
    place_columns(self, width);
    for (guint i = 0; i < self->n_rows; i++) {
        double above = 0;
        double below = 0;
        for (guint j = 0; j < self->n_columns; j++) {
            SqfLayout *layout = layout_at(self, i, j);
            sqf_layout_break(layout, self->columns[j].width);
            above = fmax(above, sqf_layout_baseline(layout));
            below = fmax(below, sqf_layout_height(layout) - sqf_layout_baseline(layout));
        }
        self->rows[i].baseline = self->rows[i].top + self->margin_y + above;
        self->rows[i + 1].top = self->rows[i].baseline + below + self->margin_y;
    }
}

double sqf_grid_row_top(const SqfGrid *self, guint row)
{
    return self->rows[row].top;
}

double sqf_grid_row_baseline(const SqfGrid *self, guint row)
{
    return self->rows[row].baseline;
}

cairo_rectangle_t sqf_grid_cell(const SqfGrid *self, guint row, guint column)
{
    const SqfLayout *layout = layout_at(self, row, column);
    const double slack = self->scheme ? self->columns[column].width - sqf_layout_width(layout) : 0;
    return (cairo_rectangle_t){self->columns[column].x + slack,
                               self->rows[row].baseline - sqf_layout_baseline(layout),
                               self->columns[column].width - slack, sqf_layout_height(layout)};
}

void sqf_grid_draw_rule(const SqfGrid *self, cairo_t *cr, const SqfTheme *theme, guint row,
                        double width)
{
    const SqfLine *line = self->rows[row].line;
    const double thickness = theme->paper ? 0.4 : 1;
    double left = 0;
    if (self->scheme) {
        if (line->rule_to == 0)
            return;
        const Column *last = &self->columns[line->rule_to - 1];
        left = self->columns[line->rule_from].x;
        width = last->x + last->width - left;
    }
    sqf_set_colour(cr, self->scheme ? theme->foreground
                       : row == 0   ? sqf_colour_faded(theme->dim, 0.7)
                                    : theme->rule);
    cairo_rectangle(cr, left, self->rows[row + 1].top - thickness, width, thickness);
    cairo_fill(cr);
}

void sqf_grid_draw_cells(const SqfGrid *self, cairo_t *cr, const SqfTheme *theme, guint row)
{
    for (guint j = 0; j < self->n_columns; j++) {
        const cairo_rectangle_t cell = sqf_grid_cell(self, row, j);
        sqf_layout_draw(layout_at(self, row, j), cr, theme, cell.x, cell.y);
    }
}
