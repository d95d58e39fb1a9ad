/* A dialog that lists the work in the state folder, to go back to it or delete it, under the advice
 * that it gives. */
#pragma once

#include "app/model/workbook.h"

#include <adwaita.h>

#define SQF_TYPE_EARLIER_WORK (sqf_earlier_work_get_type())
G_DECLARE_FINAL_TYPE(SqfEarlierWork, sqf_earlier_work, SQF, EARLIER_WORK, AdwWindow)

void sqf_earlier_work_present(GtkWindow *parent, SqfWorkbook *workbook);
