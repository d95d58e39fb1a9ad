/* Two children side by side. The first has its natural width where there is room, and else its
 * minimum. It may be taken away, which leaves all the room to the second. */
#pragma once

#include "app/widgets/container.h"

#define SQF_TYPE_SIDEBAR_SPLIT (sqf_sidebar_split_get_type())
G_DECLARE_FINAL_TYPE(SqfSidebarSplit, sqf_sidebar_split, SQF, SIDEBAR_SPLIT, SqfContainer)
