/* The polynomials in a file: a list with one a line, a sheet in LaTeX or Markdown, or a table from
 * a spreadsheet, in whichever encoding and line ending it was saved. */
#pragma once

#include "notation/read/read.h"

typedef struct {
    guint number; /* of the line where it starts, from 1 */
    char *label;  /* its numbering, such as "1." or "(a)", or NULL */
    char *text;   /* UTF-8, without the label, for sqf_read() */
    guint offset; /* how many characters of the line come before `text` */
} SqfListLine;

/* Arrays of SqfListLine, in the order of the file. Prose and comments are in neither. */
typedef struct {
    GPtrArray *lines;       /* to be solved, or to be reported if they cannot be read */
    GPtrArray *passed_over; /* the other formulas of a sheet or a table */
} SqfList;

void sqf_list_free(SqfList *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfList, sqf_list_free)

/* `mode` says whether a sheet's fractions are to be solved too.
 * The ending of `name` helps to tell the kind of file. Fails with a G_IO_ERROR whose translated
 * message says why the bytes are not text. */
SqfList *sqf_list_decode(SqfReadMode mode, GBytes *bytes, const char *name,
                         GCancellable *cancellable, GError **error);

/* Reads a file, or standard input for NULL, then decodes. Here an error names the file. */
SqfList *sqf_list_load(SqfReadMode mode, GFile *file, GCancellable *cancellable, GError **error);

/* The start of its text, on one line and with no control character, after its label. */
char *sqf_list_line_preview(const SqfListLine *line);
/* A sentence that says how many formulas were passed over. */
char *sqf_list_count_passed_over(const SqfList *self);
