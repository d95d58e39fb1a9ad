/* An entry that takes text of any length. GtkEntry silently cuts its text at 64 KB, and is slow
 * well before that, so longer text is held aside and described by the placeholder.
 *
 * Its signal "edited" says that the whole text has changed. */
#pragma once

#include "core/shared.h"

#include <gtk/gtk.h>

#define SQF_TYPE_POLYNOMIAL_ENTRY (sqf_polynomial_entry_get_type())
G_DECLARE_FINAL_TYPE(SqfPolynomialEntry, sqf_polynomial_entry, SQF, POLYNOMIAL_ENTRY, GtkEntry)

const char *sqf_polynomial_entry_get_whole_text(SqfPolynomialEntry *self);

/* As an edit, which can be undone. */
void sqf_polynomial_entry_replace_text(SqfPolynomialEntry *self, const char *text);
/* Back (-1) or forward (1). */
void sqf_polynomial_entry_undo(SqfPolynomialEntry *self, int direction);

/* Underlines the place of an SQF_INPUT_ERROR, in yellow if it only warns. NULL clears it. */
void sqf_polynomial_entry_mark_error(SqfPolynomialEntry *self, const GError *error,
                                     bool is_warning);
