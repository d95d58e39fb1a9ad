/* From what was typed to a value. */
#pragma once

#include "notation/read/read.h"
#include "tutor/check/mark.h"

/* Sets `mark->given`, or else marks the answer as unreadable and says why. */
void sqf_mark_read(SqfMark *mark, const SqfAnswer *answer, const SqfReading *problem,
                   GCancellable *cancellable);

/* The fewest decimal places of any decimal in the answer, or 0 if it has none. */
guint sqf_answer_places(const SqfAnswer *answer);
