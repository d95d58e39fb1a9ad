/* The text of f in the user's state folder: the last one, for the next start, and any that the
 * program was working on when it died. These functions wait for the disk, and report no failure,
 * since no answers are at stake. */
#pragma once

#include "core/shared.h"

/* The same for texts that differ only in spaces. What is kept about a text has a name that begins
 * with its digest, so that it is found without opening anything. */
char *sqf_text_digest(const char *text);
char *sqf_text_unique_name(const char *text);

void sqf_last_input_store(const char *text);
/* These two are NULL if there is none. */
char *sqf_last_input_load(void);
GDateTime *sqf_last_input_time(void);

/* A mark that a text is being solved, which stays behind only if the process dies. Making one
 * clears away those that were left behind. */
typedef struct SqfSolvingMark SqfSolvingMark;

SqfSolvingMark *sqf_solving_mark_new(const char *text);
void sqf_solving_mark_free(SqfSolvingMark *self);
bool sqf_solving_mark_was_left(const char *text);
