/* One question: its field or grid, the verdict on it, and the stages of help. */
#pragma once

#include "app/model/open-worksheet.h"

#include <gtk/gtk.h>

#define SQF_TYPE_ANSWER_ROW (sqf_answer_row_get_type())
G_DECLARE_FINAL_TYPE(SqfAnswerRow, sqf_answer_row, SQF, ANSWER_ROW, GtkWidget)

/* It follows the worksheet by itself. Its widget name is the question's key, and giving it the
 * focus goes to its field. `symbols` lines its symbol up with the others. */
GtkWidget *sqf_answer_row_new(SqfOpenWorksheet *worksheet, SqfQuestion question,
                              GtkSizeGroup *symbols);

SqfQuestion sqf_answer_row_get_question(SqfAnswerRow *self);
