/* A document, an array of SqfSection, laid out on pages. Lengths are in points. */
#pragma once

#include "tutor/document/section.h"

#include <cairo.h>

typedef struct SqfPages SqfPages;

/* For paper of this size, margins included. Pages end between lines, and what cannot be broken to
 * fit is drawn smaller. It computes the pictures, so it runs under the caller's guard. */
SqfPages *sqf_pages_new(const GPtrArray *document, double width, double height);
void sqf_pages_free(SqfPages *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfPages, sqf_pages_free)

guint sqf_pages_count(const SqfPages *self);
/* Pages count from 0. */
void sqf_pages_draw(const SqfPages *self, cairo_t *cr, guint page);
