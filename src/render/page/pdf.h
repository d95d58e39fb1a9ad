/* A document, an array of SqfSection, as a vector PDF on A4. */
#pragma once

#include <glib.h>

/* It runs under the caller's guard. Fails with G_IO_ERROR_FAILED if Cairo does. */
GBytes *sqf_document_to_pdf(const GPtrArray *document, GError **error);
