/* A sheet of exercises, with its answers on separate pages. */
#pragma once

#include "tutor/document/section.h"

/* An array of SqfSection, for the arguments of sqf_exercises(), and failing as that does. */
GPtrArray *sqf_exercise_sheet(guint level, guint64 seed, guint count, GCancellable *cancellable,
                              GError **error);
