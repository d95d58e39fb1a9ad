/* Reading a problem as it stands, for the reader's own files. */
#pragma once

#include "notation/read/read.h"
#include "notation/read/scan/tokens.h"

typedef enum {
    SQF_EFFORT_FULL,
    SQF_EFFORT_TRIAL, /* a large polynomial is only estimated, and `poly` is then NULL */
} SqfEffort;

/* As sqf_read_as(), but under the caller's guard, with no warning, and a suggestion mends only the
 * first fault. */
SqfReading *sqf_read_literally(SqfReadMode mode, const char *text, SqfEffort effort,
                               GError **error);

/* The tokens that it reads, of a checked text. */
SqfTokens *sqf_tokenize_problem(const char *text);
