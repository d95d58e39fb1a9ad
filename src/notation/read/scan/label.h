/* The numbering of an exercise. */
#pragma once

#include "core/shared.h"

/* The length in bytes of a label such as "1.", "b)" or "(iv)" that starts UTF-8 text and is
 * followed by a space and something more; or else 0. */
gsize sqf_label_length(const char *text);

/* The text from its first visible character on. */
const char *sqf_skip_blanks(const char *text);
