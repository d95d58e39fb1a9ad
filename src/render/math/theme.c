#include "render/math/theme.h"

#include <math.h>

/* Latin Modern is small on its body beside an interface font. */
#define SCREEN_MATH_SCALE 1.22

static SqfColour from_hex(guint32 rgb)
{
    return (SqfColour){(rgb >> 16) / 255.0, ((rgb >> 8) & 0xff) / 255.0, (rgb & 0xff) / 255.0, 1};
}

SqfTheme sqf_theme_screen(const char *text_family, double text_size, bool dark, bool high_contrast)
{
    const SqfColour ink = from_hex(dark ? 0xffffff : high_contrast ? 0x000000 : 0x1d1d20);
    return (SqfTheme){
        .text_family = text_family,
        .text_size = text_size,
        /* An even size makes digits a whole number of pixels wide. */
        .math_size = 2 * round(text_size * SCREEN_MATH_SCALE / 2),
        .dark = dark,
        .high_contrast = high_contrast,
        .foreground = ink,
        .dim = sqf_colour_faded(ink, high_contrast ? 0.9 : 0.68),
        .rule = sqf_colour_faded(ink, high_contrast ? 0.5 : 0.14),
        .accent = from_hex(dark ? 0x78aeed : 0x1c71d8),
        .background = from_hex(dark ? 0x363636 : 0xffffff),
    };
}

SqfTheme sqf_theme_paper(void)
{
    SqfTheme theme = sqf_theme_screen("Latin Modern Roman, serif", 10.5, false, false);
    theme.paper = true;
    theme.math_size = theme.text_size;
    theme.foreground = from_hex(0x000000);
    theme.rule = sqf_colour_faded(theme.foreground, 0.3);
    return theme;
}

SqfTheme sqf_theme_scaled(const SqfTheme *self, double factor)
{
    SqfTheme scaled = *self;
    scaled.text_size *= factor;
    scaled.math_size *= factor;
    return scaled;
}

bool sqf_theme_same_metrics(const SqfTheme *a, const SqfTheme *b)
{
    return a->text_family == b->text_family && a->text_size == b->text_size && a->bold == b->bold;
}

SqfColour sqf_theme_multiplicity(const SqfTheme *self, guint multiplicity)
{
    /* Blue, orange, green, purple, red, teal, brown: each at least 4.5:1 on its background. */
    static const guint32 light[] = {0x1a5fb4, 0xb54000, 0x1b7a4a, 0x813d9c,
                                    0xc01c58, 0x0b7285, 0x7d5a00};
    static const guint32 dark[] = {0x8cbcf5, 0xffad66, 0x78e0a0, 0xe0a3f0,
                                   0xff94b4, 0x66d9e8, 0xf0d264};
    const guint index = (multiplicity - 1) % G_N_ELEMENTS(light);
    SqfColour colour = from_hex(self->dark ? dark[index] : light[index]);
    if (self->high_contrast && !self->dark)
        colour = (SqfColour){0.75 * colour.red, 0.75 * colour.green, 0.75 * colour.blue, 1};
    return colour;
}

SqfColour sqf_colour_faded(SqfColour colour, double opacity)
{
    colour.alpha *= opacity;
    return colour;
}

void sqf_set_colour(cairo_t *cr, SqfColour colour)
{
    cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, colour.alpha);
}
