/* The text in a file, whichever program saved it. */
#pragma once

#include <gio/gio.h>

typedef enum {
    SQF_TEXT_OURS,    /* written in Unicode, so anything else is damage and is not guessed at */
    SQF_TEXT_FOREIGN, /* may be Windows-1252, or no text at all */
} SqfTextOrigin;

/* UTF-8 without a byte-order mark, from UTF-8, UTF-16 or UTF-32. NULL if the bytes are not text. */
char *sqf_decode_text(GBytes *bytes, SqfTextOrigin origin);

/* Its name without the folder, in UTF-8, for a message. */
char *sqf_file_display_name(GFile *file);

/* To be quoted on one line: with spaces for control characters, and cut to a number of characters
 * with an ellipsis if it is longer. */
char *sqf_text_shorten(const char *text, glong limit);
