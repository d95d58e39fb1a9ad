/* Rows that the student adds, so that the form does not tell how many there are: the P_k, or the
 * remainders on the way to a quantity. */
#pragma once

#include "app/model/open-worksheet.h"

#include <gtk/gtk.h>

#define SQF_TYPE_ANSWER_LIST (sqf_answer_list_get_type())
G_DECLARE_FINAL_TYPE(SqfAnswerList, sqf_answer_list, SQF, ANSWER_LIST, GtkBox)

/* `quantity` is SQF_FACTORS, or one that has remainders. */
GtkWidget *sqf_answer_list_new(SqfOpenWorksheet *worksheet, SqfQuantity quantity,
                               GtkSizeGroup *symbols);
