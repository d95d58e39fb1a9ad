/* Watching a search for factors from the terminal. Once it has run for a second, its progress shows
 * there, and Ctrl+C stops just the search. */
#pragma once

#include "core/guard.h"

typedef struct SqfWatch SqfWatch;

/* It watches until it is freed, which must be before the guard is left. */
SqfWatch *sqf_watch_new(SqfGuard *guard);
void sqf_watch_free(SqfWatch *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfWatch, sqf_watch_free)
