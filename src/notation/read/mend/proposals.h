/* Each mends one thing in a text that was refused, and is NULL if it sees nothing to mend. What it
 * proposes need not read. */
#pragma once

#include "notation/read/read.h"

/* The polynomial of a list such as [1 -6 9], highest power first. */
char *sqf_propose_from_coefficients(const char *text);
/* Markup, and the habits of other programs, in our notation. */
char *sqf_propose_respelling(const char *text);
/* A letter and its equation in place of a cube or higher root. */
char *sqf_propose_named_root(const char *text);
/* The one polynomial among words, prompts and wrappers. */
char *sqf_propose_inside(const char *text);

/* A warning whose suggestion is such a proposal, for a text that was read; or NULL. */
GError *sqf_suspect(const SqfReading *reading);
