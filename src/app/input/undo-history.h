/* Undo for a line of text, by whole copies. GtkText's own history, as of GTK 4.8, misses the edits
 * that a program makes, and then undoes the wrong characters. */
#pragma once

#include "core/shared.h"

typedef struct SqfUndoHistory SqfUndoHistory;

SqfUndoHistory *sqf_undo_history_new(void);
void sqf_undo_history_free(SqfUndoHistory *self);

/* Records a new text. Characters that were `typed` in a row make one step, up to a space. */
void sqf_undo_history_record(SqfUndoHistory *self, const char *text, bool typed);

/* Goes back (-1) or forward (1), and lends out the text there. NULL at either end. */
const char *sqf_undo_history_move(SqfUndoHistory *self, int direction);
