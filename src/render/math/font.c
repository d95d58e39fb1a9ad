#include "render/math/font.h"

#include <gio/gio.h>
#include <glib/gi18n-lib.h>
#include <hb-ot.h>
#include <math.h>
#include <pango/pangocairo.h>

#define FAMILIES                                                                                   \
    "Latin Modern Math, NewComputerModernMath, STIX Two Math, TeX Gyre Pagella Math, "             \
    "DejaVu Math TeX Gyre, serif"
#define UNITS_PER_EM 1000
#define MAX_VARIANTS 16
#define MAX_PARTS 5

typedef struct {
    PangoFontMap *map;
    PangoFont *font;
    hb_font_t *metrics;
    cairo_font_face_t *face;
} MathFont;

static void load(MathFont *self)
{
    self->map = pango_cairo_font_map_new();
    PangoContext *context = pango_font_map_create_context(self->map);
    g_autoptr(PangoFontDescription) description = pango_font_description_new();
    pango_font_description_set_family_static(description, FAMILIES);
    pango_font_description_set_size(description, 12 * PANGO_SCALE);
    self->font = pango_context_load_font(context, description);
    g_object_unref(context);
    if (self->font == NULL)
        return;

    self->face = cairo_scaled_font_get_font_face(
        pango_cairo_font_get_scaled_font(PANGO_CAIRO_FONT(self->font)));
    self->metrics = hb_font_create(hb_font_get_face(pango_font_get_hb_font(self->font)));
    hb_font_set_scale(self->metrics, UNITS_PER_EM, UNITS_PER_EM);
    hb_font_make_immutable(self->metrics);
}

static const MathFont *math_font(void)
{
    static MathFont font;
    static gsize loaded;
    if (g_once_init_enter(&loaded)) {
        load(&font);
        g_once_init_leave(&loaded, 1);
    }
    return &font;
}

bool sqf_font_check(GError **error)
{
    if (math_font()->font == NULL)
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND,
                            _("No font is installed, so nothing can be drawn. Install one, best of "
                              "all Latin Modern Math."));
    return math_font()->font != NULL;
}

cairo_font_face_t *sqf_font_face(void)
{
    return math_font()->face;
}

static double ems(hb_position_t units)
{
    return (double) units / UNITS_PER_EM;
}

static SqfGlyph measure(hb_codepoint_t index)
{
    hb_font_t *font = math_font()->metrics;
    hb_glyph_extents_t ink = {0};
    hb_font_get_glyph_extents(font, index, &ink);
    const hb_position_t advance = hb_font_get_glyph_h_advance(font, index);
    const hb_position_t correction = hb_ot_math_get_glyph_italics_correction(font, index);
    return (SqfGlyph){
        .index = index,
        .advance = ems(advance),
        .ascent = ems(ink.y_bearing),
        .descent = ems(-ink.y_bearing - ink.height),
        /* A font that states none still has ink that overhangs. */
        .italic_correction =
            ems(correction != 0 ? correction : MAX(ink.x_bearing + ink.width - advance, 0)),
    };
}

static hb_codepoint_t shape(gunichar character, bool small)
{
    const hb_feature_t script_style = {HB_TAG('s', 's', 't', 'y'), small, HB_FEATURE_GLOBAL_START,
                                       HB_FEATURE_GLOBAL_END};
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_utf32(buffer, &character, 1, 0, 1);
    hb_buffer_set_direction(buffer, HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer, HB_SCRIPT_MATH);
    hb_shape(math_font()->metrics, buffer, &script_style, 1);
    const hb_codepoint_t index = hb_buffer_get_glyph_infos(buffer, NULL)->codepoint;
    hb_buffer_destroy(buffer);
    return index;
}

SqfGlyph sqf_font_glyph(gunichar character, bool small)
{
    /* Shaping takes microseconds, and a formula is a few characters many times over. */
    static _Thread_local struct {
        gunichar character;
        SqfGlyph glyph;
    } cache[2][251];
    const guint bucket = character % G_N_ELEMENTS(cache[0]);
    if (cache[small][bucket].character != character) {
        cache[small][bucket].character = character;
        cache[small][bucket].glyph = measure(shape(character, small));
    }
    return cache[small][bucket].glyph;
}

static void add_piece(GArray *pieces, hb_codepoint_t index, double rise)
{
    const SqfPiece piece = {measure(index), rise};
    g_array_append_vals(pieces, &piece, 1);
}

/* Stacks the font's parts, repeating its extenders, and overlaps them to the exact height. */
static bool assemble(GArray *pieces, hb_codepoint_t index, double height)
{
    hb_font_t *font = math_font()->metrics;
    hb_ot_math_glyph_part_t parts[MAX_PARTS];
    unsigned n_parts = MAX_PARTS;
    hb_ot_math_get_glyph_assembly(font, index, HB_DIRECTION_BTT, 0, &n_parts, parts, NULL);

    const double least_overlap = ems(hb_ot_math_get_min_connector_overlap(font, HB_DIRECTION_BTT));
    double fixed = least_overlap;
    double extension = 0;
    guint n_extenders = 0;
    for (guint i = 0; i < n_parts; i++) {
        const bool extender = parts[i].flags & HB_OT_MATH_GLYPH_PART_FLAG_EXTENDER;
        *(extender ? &extension : &fixed) += ems(parts[i].full_advance) - least_overlap;
        n_extenders += extender;
    }
    if (extension <= 0 || fixed > 1.2 * height)
        return false;

    const guint repeats = (guint) ceil(fmax(height - fixed, 0) / extension);
    const guint n_joints = MAX(n_parts - n_extenders + repeats * n_extenders, 2) - 1;
    const double excess = fmin(fixed + repeats * extension - height, extension);
    double rise = 0;
    for (guint i = 0; i < n_parts; i++) {
        for (guint n = parts[i].flags & HB_OT_MATH_GLYPH_PART_FLAG_EXTENDER ? repeats : 1; n > 0;
             n--) {
            add_piece(pieces, parts[i].glyph, rise);
            rise += ems(parts[i].full_advance) - least_overlap - excess / n_joints;
        }
    }
    return true;
}

GArray *sqf_font_delimiter(gunichar character, double height)
{
    GArray *pieces = g_array_new(FALSE, FALSE, sizeof(SqfPiece));
    hb_codepoint_t index = sqf_font_glyph(character, false).index;
    hb_ot_math_glyph_variant_t variants[MAX_VARIANTS];
    unsigned n_variants = MAX_VARIANTS;
    hb_ot_math_get_glyph_variants(math_font()->metrics, index, HB_DIRECTION_BTT, 0, &n_variants,
                                  variants);

    guint fitting = 0;
    while (fitting < n_variants && ems(variants[fitting].advance) < height)
        fitting++;
    if (fitting == n_variants && assemble(pieces, index, height))
        return pieces;
    if (n_variants > 0)
        index = variants[MIN(fitting, n_variants - 1)].glyph;
    add_piece(pieces, index, 0);
    return pieces;
}
