/* Asks for a number, and answers what its multiplicity is. */
#pragma once

#include "tutor/steps/overview.h"

#include <gtk/gtk.h>

#define SQF_TYPE_ROOT_QUESTION (sqf_root_question_get_type())
G_DECLARE_FINAL_TYPE(SqfRootQuestion, sqf_root_question, SQF, ROOT_QUESTION, GtkBox)

/* `overview` has its result, or is NULL. What was typed stays, and is answered anew. */
void sqf_root_question_set_overview(SqfRootQuestion *self, const SqfOverview *overview);
