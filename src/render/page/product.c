#include "render/page/product.h"

#include "document/product-marks.h"

#include <math.h>

#define ANY_ROW G_MAXUINT
#define PADDING 3
#define RADIUS 4

typedef struct {
    double left, top, right, bottom;
} Bounds;

static Bounds bounds_of(const GArray *areas, SqfProductRole role, guint row)
{
    Bounds bounds = {HUGE_VAL, HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
    for (guint i = 0; i < areas->len; i++) {
        const SqfMarkedArea *area = &g_array_index(areas, SqfMarkedArea, i);
        if (sqf_product_mark_role(area->mark) != role ||
            (row != ANY_ROW && sqf_product_mark_row(area->mark) != row))
            continue;
        bounds.left = fmin(bounds.left, area->bounds.x - PADDING);
        bounds.top = fmin(bounds.top, area->bounds.y - PADDING);
        bounds.right = fmax(bounds.right, area->bounds.x + area->bounds.width + PADDING);
        bounds.bottom = fmax(bounds.bottom, area->bounds.y + area->bounds.height + PADDING);
    }
    return bounds;
}

/* As wide as its whole matrix. */
static Bounds row_bounds(const GArray *areas, SqfProductRole role, guint row)
{
    const Bounds whole = bounds_of(areas, role, ANY_ROW);
    const Bounds part = bounds_of(areas, role, row);
    return (Bounds){whole.left, part.top, whole.right, part.bottom};
}

static guint count_rows(const GArray *areas)
{
    guint count = 0;
    for (guint i = 0; i < areas->len; i++)
        count += sqf_product_mark_role(g_array_index(areas, SqfMarkedArea, i).mark) ==
                 SQF_PRODUCT_RESULT;
    return count;
}

guint sqf_product_n_rows(const SqfLayout *layout)
{
    g_autoptr(GArray) areas = sqf_layout_marks(layout);
    return count_rows(areas);
}

static bool contains(Bounds bounds, double x, double y)
{
    return x >= bounds.left && x <= bounds.right && y >= bounds.top - PADDING &&
           y <= bounds.bottom + PADDING;
}

int sqf_product_row_at(const SqfLayout *layout, double x, double y)
{
    g_autoptr(GArray) areas = sqf_layout_marks(layout);
    for (guint row = 0; row < count_rows(areas); row++)
        if (contains(row_bounds(areas, SQF_PRODUCT_MATRIX, row), x, y) ||
            contains(row_bounds(areas, SQF_PRODUCT_RESULT, row), x, y))
            return (int) row;
    return -1;
}

static void trace(cairo_t *cr, Bounds bounds)
{
    cairo_new_sub_path(cr);
    cairo_arc(cr, bounds.right - RADIUS, bounds.top + RADIUS, RADIUS, -G_PI_2, 0);
    cairo_arc(cr, bounds.right - RADIUS, bounds.bottom - RADIUS, RADIUS, 0, G_PI_2);
    cairo_arc(cr, bounds.left + RADIUS, bounds.bottom - RADIUS, RADIUS, G_PI_2, G_PI);
    cairo_arc(cr, bounds.left + RADIUS, bounds.top + RADIUS, RADIUS, G_PI, 3 * G_PI_2);
    cairo_close_path(cr);
}

void sqf_product_highlight(const SqfLayout *layout, cairo_t *cr, const SqfTheme *theme, guint row)
{
    g_autoptr(GArray) areas = sqf_layout_marks(layout);
    if (row >= count_rows(areas))
        return;

    trace(cr, row_bounds(areas, SQF_PRODUCT_MATRIX, row));
    trace(cr, bounds_of(areas, SQF_PRODUCT_VECTOR, ANY_ROW));
    sqf_set_colour(cr, sqf_colour_faded(theme->accent, 0.2));
    cairo_fill(cr);

    trace(cr, row_bounds(areas, SQF_PRODUCT_RESULT, row));
    cairo_fill_preserve(cr);
    sqf_set_colour(cr, theme->accent);
    cairo_set_line_width(cr, 1.25);
    cairo_stroke(cr);
}

void sqf_fault_highlight(const SqfLayout *layout, cairo_t *cr, const SqfTheme *theme)
{
    const SqfColour red =
        theme->dark ? (SqfColour){1, 0.48, 0.39, 1} : (SqfColour){0.75, 0.11, 0.16, 1};
    g_autoptr(GArray) areas = sqf_layout_marks(layout);
    const Bounds bounds = bounds_of(areas, sqf_product_mark_role(SQF_FAULT_MARK),
                                    sqf_product_mark_row(SQF_FAULT_MARK));
    if (bounds.left > bounds.right)
        return;
    /* It has only the space around a sign to stand in. */
    trace(cr, (Bounds){bounds.left + PADDING / 2.0, bounds.top, bounds.right - PADDING / 2.0,
                       bounds.bottom});
    sqf_set_colour(cr, sqf_colour_faded(red, 0.2));
    cairo_fill_preserve(cr);
    sqf_set_colour(cr, red);
    cairo_set_line_width(cr, 1.25);
    cairo_stroke(cr);
}

static Bounds tag_bounds(const SqfMarkedArea *area)
{
    const cairo_rectangle_t *box = &area->bounds;
    return (Bounds){box->x - 1, box->y, box->x + box->width + 1, box->y + box->height};
}

guint sqf_multiplicity_at(const SqfLayout *layout, double x, double y)
{
    g_autoptr(GArray) areas = sqf_layout_tags(layout);
    for (guint i = 0; i < areas->len; i++)
        if (contains(tag_bounds(&g_array_index(areas, SqfMarkedArea, i)), x, y))
            return g_array_index(areas, SqfMarkedArea, i).mark;
    return 0;
}

void sqf_multiplicity_highlight(const SqfLayout *layout, cairo_t *cr, const SqfTheme *theme,
                                guint multiplicity)
{
    g_autoptr(GArray) areas = sqf_layout_tags(layout);
    for (guint i = 0; i < areas->len; i++)
        if (g_array_index(areas, SqfMarkedArea, i).mark == multiplicity)
            trace(cr, tag_bounds(&g_array_index(areas, SqfMarkedArea, i)));
    const SqfColour colour = sqf_theme_multiplicity(theme, multiplicity);
    sqf_set_colour(cr, sqf_colour_faded(colour, 0.14));
    cairo_fill_preserve(cr);
    sqf_set_colour(cr, sqf_colour_faded(colour, theme->high_contrast ? 1 : 0));
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
}
