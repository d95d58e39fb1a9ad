/* Where results go. An old file stays until the new one is whole. Text is in the locale's
 * encoding, and the other formats are the same everywhere. */
#pragma once

#include "cli/options.h"

typedef struct SqfOutput SqfOutput;

/* `path` is borrowed. NULL and "-" are standard output. */
SqfOutput *sqf_output_new(const char *path, SqfFormat format);
void sqf_output_free(SqfOutput *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfOutput, sqf_output_free)

void sqf_output_write(SqfOutput *self, const char *text);

/* An array of SqfSection. Text is written at once; LaTeX and PDF are gathered into one document. */
void sqf_output_add_document(SqfOutput *self, const GPtrArray *document);

/* A result broke off half way, so what was written is not to replace a file. */
void sqf_output_abandon(SqfOutput *self);

/* Reports the first write that failed. */
bool sqf_output_finish(SqfOutput *self, GError **error);

/* A line on standard error. */
void sqf_cli_print_error(const char *format, ...) G_GNUC_PRINTF(1, 2);
