/* A document, an array of SqfSection, laid out on pages. Lengths are in points. */
#pragma once

#include "document/section.h"

#include <cairo.h>

typedef struct SqfPages SqfPages;

/* For paper of this size, margins included. What is too wide is rewritten as fit.h says. Pages end
 * between lines, never after a heading, and a table's header is repeated. */
SqfPages *sqf_pages_new(const GPtrArray *document, double width, double height);
void sqf_pages_free(SqfPages *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfPages, sqf_pages_free)

guint sqf_pages_count(const SqfPages *self);
/* Pages count from 0. */
void sqf_pages_draw(const SqfPages *self, cairo_t *cr, guint page);

/* The whole as a vector PDF on A4. Fails with a G_IO_ERROR if Cairo does, or there is no font. */
GBytes *sqf_document_to_pdf(const GPtrArray *document, GError **error);
