/* What the rows of the Check view have in common. */
#pragma once

#include "app/widgets/formula-view.h"
#include "tutor/check/mark.h"

/* Enter stops at a button with this style class, as it does at a field. */
#define SQF_FORM_STOP "stop"

/* Hides the view's parent if there is no formula. Tab does not stop at it: the field says it too.
 */
void sqf_form_show_formula(SqfFormulaView *view, const SqfFormula *formula);
/* `badge` holds an image and a label, and `row` gets the verdict as its style class. */
void sqf_form_show_verdict(GtkWidget *row, GtkWidget *badge, SqfVerdict verdict);

/* What a screen reader says of a field: its verdict and message, to which more may be added. */
GString *sqf_form_speech_new(SqfVerdict verdict, const SqfFormula *message);
void sqf_form_say(GString *speech, const SqfFormula *formula);
void sqf_form_describe(GtkWidget *field, SqfVerdict verdict, const GString *speech);

/* Calls `changed` as it is edited, and `hand_in` on Enter and when it is left, with `row`. Enter
 * then goes on to the next field. */
void sqf_form_watch(GtkWidget *field, GCallback changed, GCallback hand_in, gpointer row);

/* So that scrolling past it changes nothing. */
void sqf_form_ignore_wheel(GtkSpinButton *button);
