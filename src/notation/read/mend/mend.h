/* What a text was probably meant to be. The texts are checked ones, and all of this runs under the
 * caller's guard. */
#pragma once

#include "notation/read/read.h"

/* Gives the error of `text` a suggestion that reads, or else none. It may reword the error. */
void sqf_mend(SqfReadMode mode, const char *text, GError **error);

/* For the member of SqfReading. */
GError *sqf_find_warning(SqfReadMode mode, const SqfReading *reading);

/* Refuses a formula that a program has printed on several lines, with its exponents above it.
 * `*error` is what reading the text gave, and is then replaced. */
bool sqf_check_layout(const char *text, GError **error);

/* Whether the line that starts here is indented and has only numbers, as those exponents are. */
bool sqf_is_row_of_exponents(const char *line);
