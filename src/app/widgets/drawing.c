#include "app/widgets/drawing.h"

#include <adwaita.h>
#include <math.h>

#define DRAWING_MARGIN 4

static SqfColour widget_colour(GtkWidget *widget)
{
    GdkRGBA colour;
    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &colour);
    /* Adwaita's text is not fully opaque, and hairlines need a little more ink. */
    return (SqfColour){(double) colour.red, (double) colour.green, (double) colour.blue,
                       fmin((double) colour.alpha * 1.12, 1)};
}

SqfTheme sqf_widget_theme(GtkWidget *widget)
{
    PangoContext *context = gtk_widget_get_pango_context(widget);
    const PangoFontDescription *font = pango_context_get_font_description(context);
    double size = pango_units_to_double(pango_font_description_get_size(font));
    if (!pango_font_description_get_size_is_absolute(font))
        size *= pango_cairo_context_get_resolution(context) / 72;

    AdwStyleManager *style = adw_style_manager_get_default();
    SqfTheme theme = sqf_theme_screen(g_intern_string(pango_font_description_get_family(font)),
                                      size, adw_style_manager_get_dark(style),
                                      adw_style_manager_get_high_contrast(style));
    theme.bold = pango_font_description_get_weight(font) >= PANGO_WEIGHT_SEMIBOLD;
    theme.foreground = widget_colour(widget);
    return theme;
}

cairo_t *sqf_widget_begin_drawing(GtkWidget *widget, GtkSnapshot *snapshot)
{
    graphene_rect_t bounds = GRAPHENE_RECT_INIT(0, 0, (float) gtk_widget_get_width(widget),
                                                (float) gtk_widget_get_height(widget));
    return gtk_snapshot_append_cairo(
        snapshot, graphene_rect_inset(&bounds, -DRAWING_MARGIN, -DRAWING_MARGIN));
}
