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
SqfWorksheet *sqf_worksheet_load(GFile *location, GCancellable *cancellable, GError **error);
/* Replaces whatever is there, as storage/replace.h does. */
bool sqf_worksheet_save(const SqfWorksheet *self, GFile *location, GError **error);
bool sqf_worksheet_is_at(const SqfWorksheet *self, GFile *location);

/* A file that is worked on. One thread at a time may load or save it. */
typedef struct {
    GFile *location;
    GBytes *contents; /* as last loaded or saved, or NULL */
} SqfWorksheetFile;

SQF_DECLARE_SHARED(SqfWorksheetFile, sqf_worksheet_file)

SqfWorksheetFile *sqf_worksheet_file_new(GFile *location);
SqfWorksheet *sqf_worksheet_file_load(SqfWorksheetFile *self, GCancellable *cancellable,
                                      GError **error);
/* Fails with G_IO_ERROR_WRONG_ETAG if it no longer has those contents. */
bool sqf_worksheet_file_save(SqfWorksheetFile *self, const SqfWorksheet *worksheet, GError **error);
