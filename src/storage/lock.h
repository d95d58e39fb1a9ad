/* A lock on a file or a folder, which the system drops when its process dies. Where the file system
 * has no locks, nobody counts as holding one. */
#pragma once

#include <glib.h>

typedef struct SqfLock SqfLock;

/* NULL if another holds it, or if there is nothing at `path`. It never waits. */
SqfLock *sqf_lock_take(const char *path);
void sqf_lock_release(SqfLock *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfLock, sqf_lock_release)
