/* The field for f, and under it how f was read, what is wrong with it, or how the work is going. */
#pragma once

#include "app/problem.h"

#include <gtk/gtk.h>

#define SQF_TYPE_INPUT_BAR (sqf_input_bar_get_type())
G_DECLARE_FINAL_TYPE(SqfInputBar, sqf_input_bar, SQF, INPUT_BAR, GtkBox)

void sqf_input_bar_set_problem(SqfInputBar *self, SqfProblem *problem);

/* As an edit, which can be undone. */
void sqf_input_bar_set_text(SqfInputBar *self, const char *text);

/* Offers the polynomials of a file to pick from. */
void sqf_input_bar_open_list(SqfInputBar *self, GFile *file);
