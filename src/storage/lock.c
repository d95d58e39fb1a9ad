#include "storage/lock.h"

#include <stdbool.h>

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>

struct SqfLock {
    int descriptor;
};

SqfLock *sqf_lock_take(const char *path)
{
    const int descriptor = g_open(path, O_RDONLY | O_CLOEXEC, 0);
    if (descriptor < 0)
        return NULL;
    g_autoptr(SqfLock) self = g_memdup2(&(SqfLock){descriptor}, sizeof *self);
    const bool taken = flock(descriptor, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
    return taken ? g_steal_pointer(&self) : NULL;
}

void sqf_lock_release(SqfLock *self)
{
    g_close(self->descriptor, NULL);
    g_free(self);
}
