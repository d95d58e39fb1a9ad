/* A stepper for each letter that stands for a whole number, and a slider for each parameter. It is
 * hidden while there are none. */
#pragma once

#include "app/model/exploration.h"

#include <gtk/gtk.h>

#define SQF_TYPE_LETTER_LIST (sqf_letter_list_get_type())
G_DECLARE_FINAL_TYPE(SqfLetterList, sqf_letter_list, SQF, LETTER_LIST, GtkBox)

void sqf_letter_list_set_exploration(SqfLetterList *self, SqfExploration *exploration);
