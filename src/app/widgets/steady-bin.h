/* Keeps the greatest height that its child has needed at the present width, so that what changes
 * under a moving hand does not shake everything around it. */
#pragma once

#include "app/widgets/container.h"

#define SQF_TYPE_STEADY_BIN (sqf_steady_bin_get_type())
G_DECLARE_FINAL_TYPE(SqfSteadyBin, sqf_steady_bin, SQF, STEADY_BIN, SqfContainer)

/* Lets it shrink again. */
void sqf_steady_bin_relax(SqfSteadyBin *self);
