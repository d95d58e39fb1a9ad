/* The renderer, which is a module. */
#pragma once

#include <glib.h>

/* Loads it, and calls sqf_document_to_pdf(). */
GBytes *sqf_cli_render_pdf(const GPtrArray *document, GError **error);
