/* The field for f, and under it how f was read, what is wrong with it, or how the work is going. */
#pragma once

#include "app/model/problem.h"

#include <gtk/gtk.h>

#define SQF_TYPE_INPUT_BAR (sqf_input_bar_get_type())
G_DECLARE_FINAL_TYPE(SqfInputBar, sqf_input_bar, SQF, INPUT_BAR, GtkBox)

/* The field edits the problem's text, and shows any other change to it as an edit that can be
 * undone. */
void sqf_input_bar_set_problem(SqfInputBar *self, SqfProblem *problem);

/* Goes one step back (-1) or forward (1) through the texts that the field has had. */
void sqf_input_bar_undo(SqfInputBar *self, int direction);

/* Offers the polynomials of a file to pick from. */
void sqf_input_bar_open_list(SqfInputBar *self, GFile *file);

/* Adds the items of `clause` to the `where` clause of the f that is shown, and offers a way back.
 */
void sqf_input_bar_work_case(SqfInputBar *self, const char *clause);
