/* Worksheets on disk. The message of an error is a translated sentence that gives the cause. */
#pragma once

#include "tutor/check/worksheet-format.h"

#define SQF_WORKSHEET_SUFFIX ".squarefree"

/* Fails with an SQF_WORKSHEET_ERROR or a G_IO_ERROR, and never writes. */
SqfWorksheet *sqf_worksheet_load(GFile *file, GCancellable *cancellable, GError **error);

/* Atomic: after a failure or a crash the file is whole, either as it was or as it should be. */
bool sqf_worksheet_save(const SqfWorksheet *self, GFile *file, GError **error);
