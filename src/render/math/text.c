#include "render/math/text.h"

#include <pango/pangocairo.h>

#define MAX_REMEMBERED 2000

/* One for each thread. Shaping is the slow part of a layout, and words recur. */
typedef struct {
    PangoContext *contexts[2]; /* for the screen, and for paper */
    GHashTable *layouts;
} Shaper;

static void free_shaper(gpointer data)
{
    Shaper *self = data;
    g_hash_table_unref(self->layouts);
    g_object_unref(self->contexts[0]);
    g_object_unref(self->contexts[1]);
    g_free(self);
}

static PangoContext *make_context(bool paper)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    /* Cairo puts glyphs on whole pixels anyway; on paper that would spoil the spacing. */
    pango_context_set_round_glyph_positions(context, !paper);
    return context;
}

static const Shaper *shaper(void)
{
    static GPrivate key = G_PRIVATE_INIT(free_shaper);
    if (g_private_get(&key) == NULL) {
        Shaper *self = g_new(Shaper, 1);
        *self = (Shaper){{make_context(false), make_context(true)},
                         g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref)};
        g_private_set(&key, self);
    }
    return g_private_get(&key);
}

static PangoLayout *shape(const char *text, gsize length, const SqfTextStyle *style)
{
    g_autoptr(PangoFontDescription) font = pango_font_description_new();
    pango_font_description_set_family(font, style->family);
    pango_font_description_set_absolute_size(font, style->size * PANGO_SCALE);
    pango_font_description_set_weight(font, style->bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_font_description_set_style(font, style->italic ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);

    PangoLayout *layout = pango_layout_new(shaper()->contexts[style->paper]);
    pango_layout_set_font_description(layout, font);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_text(layout, text, (int) length);
    return layout;
}

PangoLayout *sqf_text_shape(const char *text, gsize length, const SqfTextStyle *style)
{
    GHashTable *layouts = shaper()->layouts;
    g_autofree char *key =
        g_strdup_printf("%s %d %d%d%d %.*s", style->family, pango_units_from_double(style->size),
                        style->bold, style->italic, style->paper, (int) length, text);
    PangoLayout *layout = g_hash_table_lookup(layouts, key);
    if (layout == NULL) {
        if (g_hash_table_size(layouts) == MAX_REMEMBERED)
            g_hash_table_remove_all(layouts);
        layout = shape(text, length, style);
        g_hash_table_insert(layouts, g_steal_pointer(&key), layout);
    }
    return g_object_ref(layout);
}
