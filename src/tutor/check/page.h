/* Whole pages of working, put into a worksheet. */
#pragma once

#include "notation/read/read.h"
#include "tutor/worksheet/worksheet.h"

/* Inserts each chain of `page` as a line, from `place` in `step` on, and passes over its prose. A
 * chain that speaks of a later step goes to the end of that one, and so do those after it. Each
 * line has its origin in the page if `numbered`. `problem` may be NULL.
 *
 * Returns how many it found. It fails as the reader does, and then returns 0. */
guint sqf_worksheet_add_page(SqfWorksheet *self, const SqfReading *problem, const char *page,
                             guint step, guint place, bool numbered, GError **error);

/* The paper's example, worked line by line. */
SqfWorksheet *sqf_worked_example(void);
