/* The text in a file, whichever program saved it. */
#pragma once

#include <gio/gio.h>

/* UTF-8 without a byte-order mark, from UTF-8, UTF-16, UTF-32 or Windows-1252. Fails with
 * G_IO_ERROR_INVALID_DATA if the bytes are not plain text. */
char *sqf_decode_text(GBytes *bytes, GError **error);
