#include "render/math/font.h"
#include "render/page/pages.h"

#include <cairo-pdf.h>
#include <gio/gio.h>

#define A4_WIDTH 595.276
#define A4_HEIGHT 841.89

static cairo_status_t append(void *bytes, const unsigned char *data, unsigned length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

GBytes *sqf_document_to_pdf(const GPtrArray *document, GError **error)
{
    if (!sqf_font_check(error))
        return NULL;
    g_autoptr(SqfPages) pages = sqf_pages_new(document, A4_WIDTH, A4_HEIGHT);
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(append, bytes, A4_WIDTH, A4_HEIGHT);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Squarefree " SQF_VERSION);
    cairo_t *cr = cairo_create(surface);
    for (guint page = 0; page < sqf_pages_count(pages); page++) {
        sqf_pages_draw(pages, cr, page);
        cairo_show_page(cr);
    }
    cairo_surface_finish(surface);
    const cairo_status_t status =
        cairo_status(cr) != CAIRO_STATUS_SUCCESS ? cairo_status(cr) : cairo_surface_status(surface);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);

    if (status != CAIRO_STATUS_SUCCESS) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_FAILED, cairo_status_to_string(status));
        return NULL;
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}
