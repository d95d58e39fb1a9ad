/* The working for one value, which it has written off the main thread. It is hidden without. */
#pragma once

#include "app/model/open-worksheet.h"

#include <adwaita.h>

#define SQF_TYPE_WORKING_HELP (sqf_working_help_get_type())
G_DECLARE_FINAL_TYPE(SqfWorkingHelp, sqf_working_help, SQF, WORKING_HELP, AdwBin)

/* For the f that `sheet` has read; with NULL, none. `question` is the same in every call. */
void sqf_working_help_show(SqfWorkingHelp *self, const SqfOpenWorksheet *sheet,
                           SqfQuestion question);
