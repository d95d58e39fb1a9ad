/* Reading a whole file, up to a size that no worksheet, list or page comes near. Where a function
 * takes a GFile, NULL is standard input. */
#pragma once

#include <gio/gio.h>

/* The file that an argument names, or NULL for "-". */
GFile *sqf_file_for_argument(const char *argument);

/* The message of the G_IO_ERROR is a translated sentence, which does not name the file. */
GBytes *sqf_load_bytes(GFile *file, GCancellable *cancellable, GError **error);

/* Gives a G_IO_ERROR of GIO's own such a message, if it is one of the usual faults. */
void sqf_file_error_explain(GError **error);
/* Says in front of a message which file it is about. */
void sqf_file_error_name(GError **error, GFile *file);
