/* Two children, a field and what is said of it: in equal halves, or one above the other where a
 * half would be too narrow to write a line in. */
#pragma once

#include "app/widgets/container.h"

#define SQF_TYPE_FIELD_SPLIT (sqf_field_split_get_type())
G_DECLARE_FINAL_TYPE(SqfFieldSplit, sqf_field_split, SQF, FIELD_SPLIT, SqfContainer)
