/* Telling a rounded decimal from a wrong one, in exact arithmetic. */
#pragma once

#include "core/algebra/value.h"

/* Whether `given` is `exact` rounded or cut off, at its own last decimal place or at `places` if
 * that is further. A square root may have been rounded too. */
bool sqf_is_rounding_of(const SqfValue *given, const SqfValue *exact, guint places);
