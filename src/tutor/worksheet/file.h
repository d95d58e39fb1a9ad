/* A worksheet as a .squarefree file, and as its text. docs/checking.md describes the format. */
#pragma once

#include "tutor/worksheet/worksheet.h"

#define SQF_WORKSHEET_ERROR (sqf_worksheet_error_quark())
GQuark sqf_worksheet_error_quark(void);

/* Each message is a whole translated sentence in plain text, which does not name the file. */
typedef enum {
    SQF_WORKSHEET_ERROR_FOREIGN, /* some other kind of file */
    SQF_WORKSHEET_ERROR_DAMAGED,
    SQF_WORKSHEET_ERROR_NEWER,
} SqfWorksheetError;

char *sqf_worksheet_format(const SqfWorksheet *self);
/* Whether they would make the same file. */
bool sqf_worksheet_equal(const SqfWorksheet *a, const SqfWorksheet *b);

/* Also takes what an editor may make of it: a byte-order mark, UTF-16, other line endings. */
SqfWorksheet *sqf_worksheet_parse(GBytes *bytes, GError **error);

#define SQF_WORKSHEET_SUFFIX ".squarefree"

/* Fails with an SQF_WORKSHEET_ERROR or a G_IO_ERROR, and never writes. */
SqfWorksheet *sqf_worksheet_load(GFile *file, GCancellable *cancellable, GError **error);

/* Atomic: after a failure or a crash the file is whole, either as it was or as it should be. */
bool sqf_worksheet_save(const SqfWorksheet *self, GFile *file, GError **error);
