#include "render/plot/image.h"

#include <cairo-svg.h>
#include <gio/gio.h>

#include "render/math/layout.h"

#define MARGIN 12
#define PNG_SCALE 2

static cairo_status_t append(void *bytes, const unsigned char *data, unsigned length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static void draw_plots(const SqfPlot *plots, guint count, const SqfTheme *theme, cairo_t *cr)
{
    cairo_translate(cr, MARGIN, MARGIN);
    for (guint i = 0; i < count; i++) {
        SqfPlot plot = plots[i];
        plot.theme = theme;
        plot.height = i == 0 ? plot.height : floor(plots->height / (count - 1));
        sqf_plot_draw(&plot, cr);
        cairo_translate(cr, i == 0 ? plot.width + MARGIN : 0, i == 0 ? 0 : plot.height);
    }
}

GBytes *sqf_plots_to_image(const SqfPlot *plots, guint count, const SqfFormula *caption,
                           SqfImageFormat format, GError **error)
{
    const SqfTheme theme =
        sqf_theme_screen(plots->theme->text_family, plots->theme->text_size, false, false);
    const double width = plots->width + 2 * MARGIN + (count > 1 ? plots[1].width + MARGIN : 0);
    g_autoptr(SqfLayout) words = sqf_layout_new(caption, &theme);
    sqf_layout_break(words, width - 2 * MARGIN);
    const double height = plots->height + ceil(sqf_layout_height(words)) + 3 * MARGIN;
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_surface_t *surface =
        format == SQF_IMAGE_SVG
            ? cairo_svg_surface_create_for_stream(append, bytes, width, height)
            : cairo_image_surface_create(CAIRO_FORMAT_RGB24, PNG_SCALE * (int) width,
                                         PNG_SCALE * (int) height);
    if (format == SQF_IMAGE_PNG)
        cairo_surface_set_device_scale(surface, PNG_SCALE, PNG_SCALE);
    cairo_t *cr = cairo_create(surface);
    sqf_set_colour(cr, theme.background);
    cairo_paint(cr);
    sqf_layout_draw(words, cr, &theme, MARGIN, plots->height + 2 * MARGIN);
    draw_plots(plots, count, &theme, cr);
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    if (format == SQF_IMAGE_PNG && status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_write_to_png_stream(surface, append, bytes);
    cairo_surface_destroy(surface);

    if (status != CAIRO_STATUS_SUCCESS) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_FAILED, cairo_status_to_string(status));
        return NULL;
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}
