/* The numbering of an exercise. */
#pragma once

#include "core/shared.h"

/* The length in bytes of a label such as "1.", "b)" or "(iv)" that starts UTF-8 text and is
 * followed by a space and something more; or else 0. */
gsize sqf_label_length(const char *text);

/* The text from its first visible character on. */
const char *sqf_skip_blanks(const char *text);

/* The same for a bullet that a formula in $...$ or the like follows, and so is no sign. */
gsize sqf_bullet_length(const char *text);

typedef enum {
    SQF_POINT_NUMBERS,    /* "2. x^2 - 1", and any label of another form */
    SQF_POINT_UNCLEAR,    /* "3. x + x^2": rising powers, as a program prints them */
    SQF_POINT_IS_DECIMAL, /* "9. - 6. x": other numbers end in a point too */
} SqfLabelPoint;

/* What the point probably is in the label that starts `text`. */
SqfLabelPoint sqf_label_point(const char *text);
