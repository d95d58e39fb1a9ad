/* Independent pieces of work, shared among the processor's cores. */
#pragma once

#include <glib.h>

/* Does the pieces from `start` up to `end`. It may poll the caller's guard, but not halt it. */
typedef void (*SqfPieces)(guint start, guint end, gpointer data);

/* Returns once all `count` pieces are done. `cost` is that of one, roughly, in products of two
 * limbs: little work stays on the calling thread. */
void sqf_share_work(guint count, double cost, SqfPieces pieces, gpointer data);
