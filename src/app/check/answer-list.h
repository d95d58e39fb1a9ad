/* Rows that the student adds, so that the form does not tell how many there are: the P_k, their
 * degrees, or the table of Euclid's algorithm on the way to a quantity. */
#pragma once

#include "app/model/open-worksheet.h"

#include <gtk/gtk.h>

#define SQF_TYPE_ANSWER_LIST (sqf_answer_list_get_type())
G_DECLARE_FINAL_TYPE(SqfAnswerList, sqf_answer_list, SQF, ANSWER_LIST, GtkBox)

/* `quantity` is asked for by k, or has a table. */
GtkWidget *sqf_answer_list_new(SqfOpenWorksheet *worksheet, SqfQuantity quantity,
                               GtkSizeGroup *symbols);
