/* Rewriting what is too wide for a page, so that it need not be set small. */
#pragma once

#include "document/section.h"

/* A long division may be set this much smaller, which is the size of a footnote. */
#define SQF_SMALLEST_SCALE 0.85

/* The same document, an array of SqfSection, for lines that are `width` ems long:
 * - in a wide fraction, radical or matrix, the long parts are named, and are listed under it;
 * - a wide table is stacked: each cell is a line, after its column's heading;
 * - a wide long division loses its divisor, and if need be its alignment.
 * A displayed line may then be a paragraph, and has a rule under it if its `rule_to` is not 0. */
GPtrArray *sqf_document_fit(const GPtrArray *document, double width);

/* The width that the scheme at line `first` has at full size, and what a page has for it. */
double sqf_scheme_width(const SqfSection *section, guint first);
double sqf_display_room(double width);
