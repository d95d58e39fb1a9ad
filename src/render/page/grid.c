#include "render/page/grid.h"

#include "document/extent.h"

#include <math.h>

typedef struct {
    double x, width;
} Column;

typedef struct {
    const SqfLine *line;
    double top, baseline; /* of its first line */
} Row;

struct SqfGrid {
    SqfSection *section;
    GPtrArray *layouts; /* row by row */
    double *baselines;  /* of the cells, likewise */
    GPtrArray *labels;  /* a layout for each column, or NULL if the table cannot be stacked */
    SqfWidths *extents; /* of the columns */
    Column *columns;
    Row *rows; /* with one more, for the bottom */
    guint n_rows, n_columns;
    bool scheme, stacked;
    double em;
    double margin_x, margin_y; /* on each side of a cell */
};

static SqfLayout *layout_at(const SqfGrid *self, guint row, guint column)
{
    return self->layouts->pdata[row * self->n_columns + column];
}

/* A heading that is a formula, or the letter that it ends in, as "Quotient q" does. Or NULL. */
static const SqfFormula *label_of(const SqfFormula *heading)
{
    if (heading->kind != SQF_FORMULA_PARAGRAPH)
        return heading;
    if (heading->n_children == 0)
        return NULL;
    const SqfFormula *last = sqf_formula_content(heading->children[heading->n_children - 1]);
    return last->kind == SQF_FORMULA_SYMBOL ? last : NULL;
}

static GPtrArray *make_labels(const SqfLine *header, const SqfTheme *theme)
{
    g_autoptr(GPtrArray) labels = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_layout_free);
    for (guint j = 0; j < header->cells->len; j++) {
        const SqfFormula *label = label_of(header->cells->pdata[j]);
        if (label == NULL)
            return NULL;
        g_ptr_array_add(labels, sqf_layout_new(label, theme));
    }
    return g_steal_pointer(&labels);
}

SqfGrid *sqf_grid_new(const SqfSection *section, guint first, const SqfTheme *theme)
{
    SqfGrid *self = g_new0(SqfGrid, 1);
    self->section = sqf_section_ref(section);
    self->layouts = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_layout_free);
    self->n_rows = sqf_section_block_end(section, first) - first;
    self->n_columns = sqf_section_line(section, first)->cells->len;
    self->columns = g_new0(Column, self->n_columns);
    self->extents = g_new0(SqfWidths, self->n_columns);
    self->baselines = g_new0(double, (gsize) self->n_rows * self->n_columns);
    self->em = theme->math_size;
    self->rows = g_new0(Row, self->n_rows + 1);
    self->scheme = sqf_section_line(section, first)->kind == SQF_LINE_SCHEME;
    self->margin_x = round(theme->math_size * (self->scheme ? 0.11 : 0.55));
    self->margin_y = round(theme->math_size * (self->scheme ? 0.15 : 0.33));

    for (guint i = 0; i < self->n_rows; i++) {
        self->rows[i].line = sqf_section_line(section, first + i);
        for (guint j = 0; j < self->n_columns; j++) {
            SqfLayout *layout = sqf_layout_new(self->rows[i].line->cells->pdata[j], theme);
            SqfWidths *column = &self->extents[j];
            column->natural = fmax(column->natural, ceil(sqf_layout_natural_width(layout)));
            column->minimum = self->scheme
                                  ? column->natural
                                  : fmax(column->minimum, ceil(sqf_layout_minimum_width(layout)));
            g_ptr_array_add(self->layouts, layout);
        }
    }
    if (!self->scheme && !theme->paper)
        self->labels = make_labels(self->rows[0].line, theme);
    sqf_grid_fit(self, sqf_grid_natural_width(self));
    return self;
}

void sqf_grid_free(SqfGrid *self)
{
    g_free(self->rows);
    g_free(self->columns);
    g_free(self->extents);
    g_free(self->baselines);
    g_clear_pointer(&self->labels, g_ptr_array_unref);
    g_ptr_array_unref(self->layouts);
    sqf_section_unref(self->section);
    g_free(self);
}

guint sqf_grid_n_rows(const SqfGrid *self)
{
    return self->n_rows;
}

static double margins(const SqfGrid *self)
{
    return 2 * self->margin_x * self->n_columns;
}

/* Where the cells of a stacked table begin. */
static double stack_indent(const SqfGrid *self)
{
    double widest = 0;
    for (guint j = 0; j < self->n_columns; j++)
        widest = fmax(widest, ceil(sqf_layout_natural_width(self->labels->pdata[j])));
    return widest + 2.5 * self->margin_x;
}

double sqf_grid_minimum_width(const SqfGrid *self)
{
    const double across = sqf_columns_width(self->extents, self->n_columns, 0) + margins(self);
    double widest = 0;
    for (guint j = 0; j < self->n_columns; j++)
        widest = fmax(widest, self->extents[j].minimum);
    return self->labels != NULL ? fmin(across, stack_indent(self) + widest) : across;
}

double sqf_grid_natural_width(const SqfGrid *self)
{
    return sqf_columns_width(self->extents, self->n_columns, HUGE_VAL) + margins(self);
}

static void place_columns(SqfGrid *self, double width)
{
    const double room = width - margins(self);
    const double cap = floor(sqf_columns_cap(self->extents, self->n_columns, room));
    const double spare =
        (room - sqf_columns_width(self->extents, self->n_columns, cap)) / self->n_columns;
    const double extra = self->scheme ? 0 : floor(fmin(fmax(spare, 0), 8 * self->margin_x));
    double x = 0;
    for (guint j = 0; j < self->n_columns; j++) {
        self->columns[j] =
            (Column){x + self->margin_x, sqf_extent_under_cap(self->extents[j], cap)};
        x += self->columns[j].width + 2 * self->margin_x + extra;
    }
}

static void align_row(SqfGrid *self, guint i)
{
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
    for (guint j = 0; j < self->n_columns; j++)
        self->baselines[i * self->n_columns + j] = self->rows[i].baseline;
}

static bool is_blank(const SqfGrid *self, guint row, guint column)
{
    return sqf_layout_natural_width(layout_at(self, row, column)) == 0;
}

static void stack_row(SqfGrid *self, guint i)
{
    const double start = self->rows[i].top + self->margin_y;
    double y = start;
    for (guint j = 0; j < self->n_columns; j++) {
        SqfLayout *layout = layout_at(self, i, j);
        sqf_layout_break(layout, self->columns[j].width);
        self->baselines[i * self->n_columns + j] = y + sqf_layout_baseline(layout);
        if (y == start)
            self->rows[i].baseline = y + sqf_layout_baseline(layout);
        y += is_blank(self, i, j) ? 0 : sqf_layout_height(layout);
    }
    self->rows[i + 1].top = i > 0 ? y + self->margin_y : 0;
}

void sqf_grid_fit(SqfGrid *self, double width)
{
    self->stacked =
        self->labels != NULL &&
        sqf_columns_are_cramped(self->extents, self->n_columns, width - margins(self), self->em);
    if (!self->stacked)
        place_columns(self, width);
    for (guint j = 0; self->stacked && j < self->n_columns; j++)
        self->columns[j] = (Column){stack_indent(self), floor(width - stack_indent(self))};
    for (guint i = 0; i < self->n_rows; i++)
        (self->stacked ? stack_row : align_row)(self, i);
}

bool sqf_grid_is_stacked(const SqfGrid *self)
{
    return self->stacked;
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
                               self->baselines[row * self->n_columns + column] -
                                   sqf_layout_baseline(layout),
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

void sqf_grid_draw_labels(const SqfGrid *self, cairo_t *cr, const SqfTheme *theme, guint row)
{
    SqfTheme dim = *theme;
    dim.foreground = theme->dim;
    for (guint j = 0; j < self->n_columns; j++) {
        const SqfLayout *label = self->labels->pdata[j];
        if (!is_blank(self, row, j))
            sqf_layout_draw(label, cr, &dim, self->margin_x,
                            self->baselines[row * self->n_columns + j] -
                                sqf_layout_baseline(label));
    }
}
