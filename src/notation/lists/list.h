/* A file of polynomials, one a line, in whichever encoding and line ending it was saved. */
#pragma once

#include "core/shared.h"

#include <gio/gio.h>

typedef struct {
    guint number; /* in the file, from 1 */
    char *label;  /* its numbering, such as "1." or "(a)", or NULL */
    char *text;   /* UTF-8, without the label, for sqf_read() */
    guint offset; /* how many characters of the line come before `text` */
} SqfListLine;

/* An array of SqfListLine, without blank lines and comments. Fails with a G_IO_ERROR whose
 * translated message says why the bytes are not text. */
GPtrArray *sqf_list_decode(GBytes *bytes, GError **error);

/* Reads, then decodes. Here the message of an error names the file. */
GPtrArray *sqf_list_load(GFile *file, GCancellable *cancellable, GError **error);
/* The same for an open stream that messages call `name`, such as standard input. */
GPtrArray *sqf_list_load_stream(GInputStream *stream, const char *name, GCancellable *cancellable,
                                GError **error);
