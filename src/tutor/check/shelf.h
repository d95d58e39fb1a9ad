/* Work kept in the user's state folder, so that neither a crash nor a new f loses any of it.
 *
 * Each piece of work has a slot: a folder that its window keeps locked, so that windows and
 * processes never write over each other. The system drops the lock of a process that dies. */
#pragma once

#include "tutor/check/worksheet.h"

/* A slot that nobody holds. */
typedef struct {
    char *name;
    SqfWorksheet *worksheet; /* NULL if it cannot be read */
    GError *error;           /* which says why */
    GDateTime *modified;
    bool set_aside; /* otherwise it was open when its window went away */
} SqfShelved;

/* An array of SqfShelved, newest first: all of them, or those on `polynomial` if it is not NULL. */
GPtrArray *sqf_shelf_list(const char *polynomial);

/* Whether two texts for f are the same but for spaces, and so share their work. */
bool sqf_is_same_text(const char *a, const char *b);

typedef struct SqfSlot SqfSlot;

/* Called in the main context when a store fails, and not again until one has succeeded. */
typedef void (*SqfSlotFailed)(const GError *error, gpointer data);

/* Nothing is on disk until the first store. */
SqfSlot *sqf_slot_new(const char *polynomial);
/* NULL if it has been taken or deleted since it was listed. It is no longer set aside. */
SqfSlot *sqf_slot_take(const char *name);
const char *sqf_slot_name(const SqfSlot *self);

/* Writes a copy in the background, at once. */
void sqf_slot_store(SqfSlot *self, const SqfWorksheet *worksheet, SqfSlotFailed failed,
                    gpointer data);
/* Waits for the writing, and returns whether the last store succeeded. */
bool sqf_slot_flush(SqfSlot *self);

/* Each of these waits for the writing, gives the slot up and frees it. */
void sqf_slot_close(SqfSlot *self);
void sqf_slot_set_aside(SqfSlot *self);
void sqf_slot_delete(SqfSlot *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfSlot, sqf_slot_close)
