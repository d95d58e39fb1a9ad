#include "render/math/strip.h"

#include "render/math/font.h"

#include <math.h>
#include <pango/pangocairo.h>

void sqf_strip_clear(SqfStrip *self)
{
    for (guint i = 0; i < self->items->len; i++) {
        const SqfItem *item = &g_array_index(self->items, SqfItem, i);
        if (item->kind == SQF_ITEM_TEXT)
            g_object_unref(item->text);
    }
    g_array_unref(self->items);
    g_array_unref(self->breaks);
}

static bool on_paper(cairo_t *cr)
{
    const cairo_surface_type_t type = cairo_surface_get_type(cairo_get_target(cr));
    return type == CAIRO_SURFACE_TYPE_PDF || type == CAIRO_SURFACE_TYPE_PS;
}

static void draw_glyph(const SqfItem *item, cairo_t *cr, double x, double y)
{
    char text[6];
    const int length = g_unichar_to_utf8(item->character, text);
    cairo_matrix_t scale;
    cairo_matrix_init_scale(&scale, item->size, item->size * item->stretch);
    cairo_set_font_face(cr, sqf_font_face());
    cairo_set_font_matrix(cr, &scale);
    cairo_show_text_glyphs(cr, text, length, &(cairo_glyph_t){item->glyph, x, y}, 1,
                           &(cairo_text_cluster_t){length, 1}, 1, 0);
}

/* On screen a rule fills whole pixels, or it would be a grey smear. */
static void draw_rule(cairo_t *cr, double x, double y, double width, double thickness)
{
    if (on_paper(cr))
        cairo_rectangle(cr, x, y, width, thickness);
    else
        cairo_rectangle(cr, round(x), round(y), round(width), fmax(round(thickness), 1));
    cairo_fill(cr);
}

static void draw_radical(const SqfItem *item, cairo_t *cr, double x, double y)
{
    const double em = item->size;
    const double thin = 0.045 * em;
    const double top = on_paper(cr) ? y - item->ascent : round(y - item->ascent);
    const double bottom = y + item->descent;
    const double hook = bottom - fmin(0.5 * em, 0.5 * (bottom - top));
    const double bar = x + SQF_RADICAL_WIDTH * em;

    cairo_move_to(cr, x + 0.05 * em, hook + 0.07 * em);
    cairo_line_to(cr, x + 0.19 * em, hook - 0.04 * em);
    cairo_line_to(cr, x + 0.37 * em, bottom - 0.15 * em);
    cairo_line_to(cr, bar - thin, top);
    cairo_line_to(cr, bar + 0.02 * em, top);
    cairo_line_to(cr, x + 0.36 * em, bottom);
    cairo_line_to(cr, x + 0.33 * em, bottom);
    cairo_line_to(cr, x + 0.13 * em, hook + 0.06 * em);
    cairo_line_to(cr, x + 0.07 * em, hook + 0.1 * em);
    cairo_fill(cr);
    draw_rule(cr, bar - thin / 2, top, x + item->width - bar, thin);
}

void sqf_item_draw(const SqfItem *item, cairo_t *cr, double x, double y)
{
    switch (item->kind) {
    case SQF_ITEM_GLYPH:
        draw_glyph(item, cr, x, y);
        break;
    case SQF_ITEM_TEXT:
        cairo_move_to(cr, x, y);
        pango_cairo_show_layout_line(cr, pango_layout_get_line_readonly(item->text, 0));
        cairo_new_path(cr);
        break;
    case SQF_ITEM_RULE:
        draw_rule(cr, x, y - item->ascent, item->width, item->ascent + item->descent);
        break;
    case SQF_ITEM_RADICAL:
        draw_radical(item, cr, x, y);
        break;
    case SQF_ITEM_MARK:
        break;
    }
}
