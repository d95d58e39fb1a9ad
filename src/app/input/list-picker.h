/* The polynomials of a file, in a menu. Picking one activates "win.set-polynomial". */
#pragma once

#include <adwaita.h>

#define SQF_TYPE_LIST_PICKER (sqf_list_picker_get_type())
G_DECLARE_FINAL_TYPE(SqfListPicker, sqf_list_picker, SQF, LIST_PICKER, AdwBin)

/* Shows itself once the file is read, or says why it cannot be. */
void sqf_list_picker_open(SqfListPicker *self, GFile *file);
