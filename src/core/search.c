#include "core/search.h"

static void clear_search(SqfSearch *self)
{
    g_object_unref(self->stopper);
}

SQF_DEFINE_SHARED(SqfSearch, sqf_search, clear_search)

SqfSearch *sqf_search_new(void)
{
    SqfSearch *self = g_atomic_rc_box_new(SqfSearch);
    *self = (SqfSearch){-1, g_cancellable_new()};
    return self;
}

double sqf_search_progress(const SqfSearch *self)
{
    return g_atomic_int_get(&self->permille) / 1000.0;
}

void sqf_search_stop(const SqfSearch *self)
{
    g_cancellable_cancel(self->stopper);
}
