#include "render/plot/badge.h"

#include "render/math/text.h"

#include <glib/gi18n-lib.h>
#include <pango/pangocairo.h>

static PangoLayout *lay_out(const SqfFrame *frame, const char *text, bool bold)
{
    const SqfTextStyle style = {frame->theme.text_family, frame->em, bold,
                                .paper = frame->theme.paper};
    return sqf_text_shape(text, strlen(text), &style);
}

static double width_of(PangoLayout *layout)
{
    int width = 0;
    pango_layout_get_size(layout, &width, NULL);
    return pango_units_to_double(width);
}

/* With its digits and capitals centred on `y`. */
static void show(const SqfFrame *frame, cairo_t *cr, PangoLayout *layout, double x, double y)
{
    cairo_move_to(cr, x, y + 0.35 * frame->em);
    pango_cairo_show_layout_line(cr, pango_layout_get_line_readonly(layout, 0));
    cairo_new_path(cr);
}

cairo_rectangle_t sqf_badge_box(const SqfFrame *frame, guint multiplicity, SqfPoint centre)
{
    const double more_digits = floor(log10(multiplicity));
    const double size = frame->plot->style == SQF_PLOT_STAGE ? 1.75 : 1.4;
    return sqf_box_around(centre, (size + 0.5 * more_digits) * frame->em, size * frame->em);
}

void sqf_badge_draw(const SqfFrame *frame, cairo_t *cr, guint multiplicity, SqfPoint centre,
                    bool solid)
{
    const cairo_rectangle_t box = sqf_badge_box(frame, multiplicity, centre);
    const SqfColour colour = sqf_theme_multiplicity(&frame->theme, multiplicity);
    const double radius = box.height / 2;
    cairo_arc(cr, box.x + radius, centre.y, radius, G_PI_2, 3 * G_PI_2);
    cairo_arc(cr, box.x + box.width - radius, centre.y, radius, -G_PI_2, G_PI_2);
    cairo_close_path(cr);
    sqf_set_colour(cr, solid ? colour : frame->theme.background);
    cairo_fill_preserve(cr);
    sqf_frame_stroke(frame, cr, colour);

    g_autofree char *digits = g_strdup_printf("%u", multiplicity);
    g_autoptr(PangoLayout) number = lay_out(frame, digits, true);
    sqf_set_colour(cr, solid ? frame->theme.background : colour);
    show(frame, cr, number, centre.x - width_of(number) / 2, centre.y);
}

/* Returns where the next thing may start. */
static double draw_words(const SqfFrame *frame, cairo_t *cr, const char *words, SqfPoint start)
{
    g_autoptr(PangoLayout) layout = lay_out(frame, words, false);
    sqf_set_colour(cr, frame->theme.dim);
    show(frame, cr, layout, start.x, start.y);
    return start.x + width_of(layout) + frame->em / 2;
}

static bool is_marked(const SqfPicture *picture, guint multiplicity)
{
    for (guint i = 0; i < picture->spots->len; i++)
        if (sqf_picture_spot(picture, i)->multiplicity == multiplicity)
            return true;
    return false;
}

void sqf_legend_draw(const SqfFrame *frame, cairo_t *cr, double start)
{
    const SqfPicture *picture = frame->plot->picture;
    SqfPoint cursor = {start, round(frame->area.y / 2)};
    if (picture->choice != NULL)
        cursor.x = draw_words(frame, cr, picture->choice, cursor) + frame->em;
    if (picture->spots->len == 0) {
        draw_words(frame, cr, _("No real roots"), cursor);
        return;
    }

    cursor.x = draw_words(frame, cr, _("Multiplicity"), cursor);
    const double end = frame->plot->width - frame->plot->legend_inset - 1.5 * frame->em;
    for (guint i = 0; i < picture->multiplicities->len; i++) {
        const guint k = g_array_index(picture->multiplicities, guint, i);
        if (!is_marked(picture, k))
            continue;
        const double width = sqf_badge_box(frame, k, cursor).width;
        if (cursor.x + width > end) {
            draw_words(frame, cr, "…", cursor);
            break;
        }
        sqf_badge_draw(frame, cr, k, (SqfPoint){cursor.x + width / 2, cursor.y}, true);
        cursor.x += width + frame->em / 3;
    }
}
