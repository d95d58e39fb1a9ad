#include "render/math/box.h"

#include "render/math/font.h"
#include "render/math/text.h"

#include <math.h>

SqfBox sqf_box_empty(const SqfSetting *setting)
{
    const guint n_items = setting->list->items->len;
    const guint n_breaks = setting->list->breaks->len;
    return (SqfBox){
        .first_item = n_items, .end_item = n_items, .first_break = n_breaks, .end_break = n_breaks};
}

SqfBox sqf_box_item(const SqfSetting *setting, SqfItem item)
{
    SqfBox box = sqf_box_empty(setting);
    item.size = setting->size;
    item.multiplicity = setting->multiplicity;
    g_array_append_val(setting->list->items, item);
    box.end_item++;
    box.width = item.width;
    box.ascent = item.ascent;
    box.descent = item.descent;
    return box;
}

static SqfBox set_with_pango(const SqfSetting *setting, const char *text, gsize length,
                             const SqfTextStyle *style)
{
    PangoLayout *layout = sqf_text_shape(text, length, style);
    PangoRectangle logical;
    pango_layout_get_extents(layout, NULL, &logical);
    return sqf_box_item(setting, (SqfItem){.kind = SQF_ITEM_TEXT,
                                           .width = pango_units_to_double(logical.width),
                                           .ascent = 0.76 * style->size,
                                           .descent = 0.22 * style->size,
                                           .text = layout});
}

SqfBox sqf_box_text(const SqfSetting *setting, const char *text, gsize length)
{
    const SqfTheme *theme = setting->theme;
    const SqfTextStyle style = {theme->text_family,
                                theme->text_size * setting->size / theme->math_size,
                                .bold = theme->bold, .paper = theme->paper};
    return set_with_pango(setting, text, length, &style);
}

static SqfBox set_glyph(const SqfSetting *setting, SqfGlyph glyph, gunichar character,
                        double stretch)
{
    return sqf_box_item(setting, (SqfItem){.kind = SQF_ITEM_GLYPH,
                                           .width = glyph.advance * setting->size,
                                           .ascent = glyph.ascent * setting->size * stretch,
                                           .descent = glyph.descent * setting->size * stretch,
                                           .glyph = glyph.index,
                                           .character = character,
                                           .stretch = stretch});
}

/* Unicode's mathematical italics. Capital Greek stays upright, as in TeX. */
static gunichar italic_form(gunichar letter)
{
    if (letter == 'h')
        return U'ℎ';
    if (letter >= 'a' && letter <= 'z')
        return U'𝑎' + (letter - 'a');
    if (letter >= 'A' && letter <= 'Z')
        return U'𝐴' + (letter - 'A');
    return letter >= U'α' && letter <= U'ω' ? U'𝛼' + (letter - U'α') : letter;
}

SqfBox sqf_box_character(const SqfSetting *setting, gunichar character, bool italic)
{
    const gunichar form = italic ? italic_form(character) : character;
    const SqfGlyph glyph = sqf_font_glyph(form, setting->small);
    if (glyph.index == 0) {
        char text[6];
        const SqfTextStyle style = {"serif", setting->size, .italic = form != character,
                                    .paper = setting->theme->paper};
        return set_with_pango(setting, text, (gsize) g_unichar_to_utf8(character, text), &style);
    }

    SqfBox box = set_glyph(setting, glyph, character, 1);
    box.italic_correction = italic ? glyph.italic_correction * setting->size : 0;
    box.width += box.italic_correction;
    return box;
}

SqfBox sqf_box_delimiter(const SqfSetting *setting, gunichar character, double extent)
{
    const double em = setting->size;
    g_autoptr(GArray) pieces = sqf_font_delimiter(character, 2 * extent / em);
    const SqfPiece *lowest = &g_array_index(pieces, SqfPiece, 0);
    const SqfPiece *highest = &g_array_index(pieces, SqfPiece, pieces->len - 1);
    const double bottom = lowest->rise - lowest->glyph.descent;
    const double top = highest->rise + highest->glyph.ascent;
    const double stretch = pieces->len == 1 ? fmax(2 * extent / em / (top - bottom), 1) : 1;

    SqfBox box = sqf_box_empty(setting);
    for (const SqfPiece *piece = lowest; piece <= highest; piece++) {
        const double rise = (piece->rise - (top + bottom) / 2) * stretch + SQF_AXIS;
        const SqfBox part =
            set_glyph(setting, piece->glyph, piece == highest ? character : ' ', stretch);
        sqf_box_place(setting, &box, part, 0, -rise * em);
    }
    return box;
}

void sqf_box_place(const SqfSetting *setting, SqfBox *box, SqfBox part, double x, double y)
{
    for (guint i = part.first_item; i < part.end_item; i++) {
        g_array_index(setting->list->items, SqfItem, i).x += x;
        g_array_index(setting->list->items, SqfItem, i).y += y;
    }
    for (guint i = part.first_break; i < part.end_break; i++) {
        g_array_index(setting->list->breaks, SqfBreak, i).end += x;
        g_array_index(setting->list->breaks, SqfBreak, i).resume += x;
    }
    box->end_item = MAX(box->end_item, part.end_item);
    box->end_break = MAX(box->end_break, part.end_break);
    box->width = fmax(box->width, x + part.width);
    box->ascent = fmax(box->ascent, part.ascent - y);
    box->descent = fmax(box->descent, part.descent + y);
    box->italic_correction = part.italic_correction;
}

void sqf_box_append(const SqfSetting *setting, SqfBox *box, SqfBox part)
{
    sqf_box_place(setting, box, part, box->width, 0);
}

void sqf_box_add_break(const SqfSetting *setting, SqfBox *box, double space, guint penalty)
{
    const SqfBreak opportunity = {box->width, box->width + space, penalty};
    g_array_append_vals(setting->list->breaks, &opportunity, 1);
    box->end_break = setting->list->breaks->len;
    box->width += space;
}

SqfBox sqf_box_unbreakable(const SqfSetting *setting, SqfBox box)
{
    g_array_set_size(setting->list->breaks, box.first_break);
    box.end_break = box.first_break;
    return box;
}
