/* Two children, one above the other. The first is a GtkScrolledWindow, which gets the height that
 * its wrapped contents need, up to half of the whole. So large text never makes the window grow. */
#pragma once

#include "app/widgets/container.h"

#define SQF_TYPE_HEAD_SPLIT (sqf_head_split_get_type())
G_DECLARE_FINAL_TYPE(SqfHeadSplit, sqf_head_split, SQF, HEAD_SPLIT, SqfContainer)
