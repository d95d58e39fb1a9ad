#include "render/math/glyph-batch.h"

#include "render/math/font.h"

#include <math.h>
#include <pango/pangocairo.h>

#define MAX_RUNS 4
#define MAX_GLYPHS 128

/* Glyphs of one size and colour, with their text. */
typedef struct {
    const SqfItem *style;
    int n_glyphs;
    int n_bytes;
    cairo_glyph_t glyphs[MAX_GLYPHS];
    cairo_text_cluster_t clusters[MAX_GLYPHS];
    char text[MAX_GLYPHS * 4];
} Run;

struct SqfGlyphBatch {
    cairo_t *cr;
    const SqfTheme *theme;
    guint n_runs;
    Run runs[MAX_RUNS];
};

static void set_colour(const SqfGlyphBatch *self, const SqfItem *item)
{
    sqf_set_colour(self->cr, item->multiplicity == 0
                                 ? self->theme->foreground
                                 : sqf_theme_multiplicity(self->theme, item->multiplicity));
}

static void draw_runs(SqfGlyphBatch *self)
{
    for (const Run *run = self->runs; run < self->runs + self->n_runs; run++) {
        cairo_matrix_t scale;
        cairo_matrix_init_scale(&scale, run->style->size, run->style->size * run->style->stretch);
        set_colour(self, run->style);
        cairo_set_font_face(self->cr, sqf_font_face());
        cairo_set_font_matrix(self->cr, &scale);
        cairo_show_text_glyphs(self->cr, run->text, run->n_bytes, run->glyphs, run->n_glyphs,
                               run->clusters, run->n_glyphs, 0);
    }
    self->n_runs = 0;
}

/* On paper there is only one run, since text is selected in the order in which it was drawn. */
static Run *run_for(SqfGlyphBatch *self, const SqfItem *item)
{
    for (Run *run = self->runs; run < self->runs + self->n_runs; run++)
        if (run->n_glyphs < MAX_GLYPHS && run->style->size == item->size &&
            run->style->stretch == item->stretch && run->style->multiplicity == item->multiplicity)
            return run;

    if (self->n_runs == MAX_RUNS || self->theme->paper)
        draw_runs(self);
    Run *run = &self->runs[self->n_runs++];
    run->style = item;
    run->n_glyphs = run->n_bytes = 0;
    return run;
}

static void add_glyph(SqfGlyphBatch *self, const SqfItem *item, double x, double y)
{
    Run *run = run_for(self, item);
    const int length = g_unichar_to_utf8(item->character, run->text + run->n_bytes);
    run->n_bytes += length;
    run->glyphs[run->n_glyphs] = (cairo_glyph_t){item->glyph, x, y};
    run->clusters[run->n_glyphs++] = (cairo_text_cluster_t){length, 1};
}

static void draw_text(SqfGlyphBatch *self, const SqfItem *item, double x, double y)
{
    if (self->theme->paper)
        draw_runs(self);
    set_colour(self, item);
    cairo_move_to(self->cr, x, y);
    pango_cairo_show_layout_line(self->cr, pango_layout_get_line_readonly(item->text, 0));
    cairo_new_path(self->cr);
}

/* On screen a rule fills whole pixels, or it would be a grey smear. */
static void draw_rule(const SqfGlyphBatch *self, double x, double y, double width, double thickness)
{
    cairo_t *cr = self->cr;
    if (self->theme->paper)
        cairo_rectangle(cr, x, y, width, thickness);
    else
        cairo_rectangle(cr, round(x), round(y), round(width), fmax(round(thickness), 1));
    cairo_fill(cr);
}

static void draw_radical(const SqfGlyphBatch *self, const SqfItem *item, double x, double y)
{
    cairo_t *cr = self->cr;
    const double em = item->size;
    const double thin = 0.045 * em;
    const double top = self->theme->paper ? y - item->ascent : round(y - item->ascent);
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
    draw_rule(self, bar - thin / 2, top, x + item->width - bar, thin);
}

void sqf_glyph_batch_draw(SqfGlyphBatch *self, const SqfItem *item, double x, double y)
{
    switch (item->kind) {
    case SQF_ITEM_GLYPH:
        add_glyph(self, item, x, y);
        break;
    case SQF_ITEM_TEXT:
        draw_text(self, item, x, y);
        break;
    case SQF_ITEM_RULE:
        set_colour(self, item);
        draw_rule(self, x, y - item->ascent, item->width, item->ascent + item->descent);
        break;
    case SQF_ITEM_RADICAL:
        set_colour(self, item);
        draw_radical(self, item, x, y);
        break;
    case SQF_ITEM_MARK:
        break;
    }
}

SqfGlyphBatch *sqf_glyph_batch_begin(cairo_t *cr, const SqfTheme *theme)
{
    SqfGlyphBatch *self = g_new(SqfGlyphBatch, 1);
    self->cr = cr;
    self->theme = theme;
    self->n_runs = 0;

    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_SLIGHT);
    cairo_save(cr);
    cairo_new_path(cr);
    cairo_set_font_options(cr, options);
    cairo_font_options_destroy(options);
    return self;
}

void sqf_glyph_batch_end(SqfGlyphBatch *self)
{
    draw_runs(self);
    cairo_restore(self->cr);
    g_free(self);
}
