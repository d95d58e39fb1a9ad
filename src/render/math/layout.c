#include "render/math/layout.h"

#include "render/math/glyph-batch.h"

#include <math.h>

/* The part of the list from `start` to `end`. */
typedef struct {
    double start, end;
    double indent;
    double ascent, descent;
    double baseline;
} Line;

struct SqfLayout {
    SqfDisplayList list;
    GArray *lines; /* of Line */
    double em;
    double indent; /* of a formula's later lines */
    double broken_at;
};

static Line *line_at(const SqfLayout *self, guint index)
{
    return &g_array_index(self->lines, Line, index);
}

static Line *line_of(const SqfLayout *self, const SqfItem *item)
{
    guint low = 0;
    guint high = self->lines->len - 1;
    while (low < high) {
        const guint middle = (low + high + 1) / 2;
        if (line_at(self, middle)->start <= item->x + item->width / 2)
            low = middle;
        else
            high = middle - 1;
    }
    return line_at(self, low);
}

SqfLayout *sqf_layout_new(const SqfFormula *formula, const SqfTheme *theme)
{
    SqfLayout *self = g_new0(SqfLayout, 1);
    self->list = sqf_display_list_compose(formula, theme);
    self->lines = g_array_new(FALSE, FALSE, sizeof(Line));
    self->em = theme->math_size;
    if (formula->kind != SQF_FORMULA_PARAGRAPH)
        sqf_layout_hang(self);
    sqf_layout_break(self, HUGE_VAL);
    return self;
}

void sqf_layout_hang(SqfLayout *self)
{
    self->indent = 1.3 * self->em;
}

void sqf_layout_free(SqfLayout *self)
{
    sqf_display_list_clear(&self->list);
    g_array_unref(self->lines);
    g_free(self);
}

double sqf_layout_natural_width(const SqfLayout *self)
{
    return self->list.width;
}

double sqf_layout_minimum_width(const SqfLayout *self)
{
    double widest = 0;
    double start = 0;
    for (guint i = 0; i < self->list.breaks->len; i++) {
        const SqfBreak *opportunity = &g_array_index(self->list.breaks, SqfBreak, i);
        widest = fmax(widest, opportunity->end - start);
        start = opportunity->resume - self->indent;
    }
    return fmin(fmax(widest, self->list.width - start), self->list.width);
}

/* The last break that fits, unless a better one leaves the line reasonably full. */
static guint choose_break(const GArray *breaks, guint first, double start, double room)
{
    guint chosen = first;
    for (guint i = first + 1; i < breaks->len; i++) {
        const SqfBreak *best = &g_array_index(breaks, SqfBreak, chosen);
        const SqfBreak *candidate = &g_array_index(breaks, SqfBreak, i);
        if (candidate->end - start > room)
            break;
        if (candidate->penalty <= best->penalty || best->end - start < 0.45 * room)
            chosen = i;
    }
    return chosen;
}

static void cut_lines(SqfLayout *self, double width)
{
    const GArray *breaks = self->list.breaks;
    Line line = {.ascent = 0.8 * self->em, .descent = 0.3 * self->em};
    g_array_set_size(self->lines, 0);
    for (guint next = 0; next < breaks->len; next++) {
        if (self->list.width - line.start <= width - line.indent)
            break;
        next = choose_break(breaks, next, line.start, width - line.indent);
        line.end = g_array_index(breaks, SqfBreak, next).end;
        g_array_append_val(self->lines, line);
        line.start = g_array_index(breaks, SqfBreak, next).resume;
        line.indent = self->indent;
    }
    line.end = self->list.width;
    g_array_append_val(self->lines, line);
}

static void stack_lines(SqfLayout *self)
{
    const double padding = 0.1 * self->em;
    for (guint i = 0; i < self->list.items->len; i++) {
        const SqfItem *item = &g_array_index(self->list.items, SqfItem, i);
        Line *line = line_of(self, item);
        line->ascent = fmax(line->ascent, item->ascent - item->y);
        line->descent = fmax(line->descent, item->descent + item->y);
    }

    double y = 0;
    for (guint i = 0; i < self->lines->len; i++) {
        Line *line = line_at(self, i);
        line->ascent = round(line->ascent + padding);
        line->descent = round(line->descent + padding);
        line->baseline = y + line->ascent;
        y = line->baseline + line->descent;
    }
}

void sqf_layout_break(SqfLayout *self, double width)
{
    width = fmin(width, self->list.width);
    if (self->lines->len > 0 && width == self->broken_at)
        return;
    self->broken_at = width;
    cut_lines(self, width);
    stack_lines(self);
}

double sqf_layout_width(const SqfLayout *self)
{
    double width = 0;
    for (guint i = 0; i < self->lines->len; i++) {
        const Line *line = line_at(self, i);
        width = fmax(width, line->indent + line->end - line->start);
    }
    return width;
}

double sqf_layout_height(const SqfLayout *self)
{
    return sqf_layout_last_cut(self, HUGE_VAL);
}

double sqf_layout_baseline(const SqfLayout *self)
{
    return line_at(self, 0)->baseline;
}

double sqf_layout_last_cut(const SqfLayout *self, double y)
{
    for (guint i = self->lines->len; i-- > 0;) {
        const double bottom = line_at(self, i)->baseline + line_at(self, i)->descent;
        if (bottom <= y)
            return bottom;
    }
    return 0;
}

void sqf_layout_draw(const SqfLayout *self, cairo_t *cr, const SqfTheme *theme, double x, double y)
{
    double left, top, right, bottom;
    cairo_clip_extents(cr, &left, &top, &right, &bottom);
    /* A page is cut between lines, and Cairo rounds its clip outwards to whole points. */
    const double slack = theme->paper ? 2 : 0.5;
    g_autoptr(SqfGlyphBatch) batch = sqf_glyph_batch_begin(cr, theme);

    for (guint i = 0; i < self->list.items->len; i++) {
        const SqfItem *item = &g_array_index(self->list.items, SqfItem, i);
        const Line *line = line_of(self, item);
        const double baseline = y + line->baseline;
        if (baseline + line->descent <= top + slack || baseline - line->ascent >= bottom - slack)
            continue;
        sqf_glyph_batch_draw(batch, item, x + line->indent + item->x - line->start,
                             baseline + item->y);
    }
}

GArray *sqf_layout_marks(const SqfLayout *self)
{
    GArray *areas = g_array_new(FALSE, FALSE, sizeof(SqfMarkedArea));
    for (guint i = 0; i < self->list.items->len; i++) {
        const SqfItem *item = &g_array_index(self->list.items, SqfItem, i);
        if (item->kind != SQF_ITEM_MARK)
            continue;
        const Line *line = line_of(self, item);
        const SqfMarkedArea area = {item->mark,
                                    {line->indent + item->x - line->start,
                                     line->baseline + item->y - item->ascent, item->width,
                                     item->ascent + item->descent}};
        g_array_append_vals(areas, &area, 1);
    }
    return areas;
}

GArray *sqf_layout_tags(const SqfLayout *self)
{
    GArray *areas = g_array_new(FALSE, FALSE, sizeof(SqfMarkedArea));
    SqfMarkedArea *open = NULL;
    for (guint i = 0; i < self->list.items->len; i++) {
        const SqfItem *item = &g_array_index(self->list.items, SqfItem, i);
        if (item->multiplicity == 0)
            continue;
        const Line *line = line_of(self, item);
        const SqfMarkedArea area = {item->multiplicity,
                                    {line->indent + item->x - line->start,
                                     line->baseline - line->ascent, item->width,
                                     line->ascent + line->descent}};
        if (open == NULL || open->mark != area.mark || open->bounds.y != area.bounds.y) {
            g_array_append_vals(areas, &area, 1);
            open = &g_array_index(areas, SqfMarkedArea, areas->len - 1);
        }
        const double right = fmax(open->bounds.x + open->bounds.width, area.bounds.x + item->width);
        open->bounds.x = fmin(open->bounds.x, area.bounds.x);
        open->bounds.width = right - open->bounds.x;
    }
    return areas;
}
