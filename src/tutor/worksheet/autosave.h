/* Work kept in the user's state folder, so that neither a crash nor a new f loses any of it. These
 * functions wait for the disk.
 *
 * Each worksheet has a folder, which is locked while it is open, so that windows and processes
 * never write over each other. */
#pragma once

#include "tutor/worksheet/last-input.h"
#include "tutor/worksheet/worksheet.h"

/* A worksheet that nobody has open. */
typedef struct {
    char *name; /* of its folder */
    GDateTime *modified;
    SqfWorksheet *worksheet; /* NULL until it is loaded, and if it cannot be */
    GError *error;           /* which says why */
} SqfAutosaved;

void sqf_autosaved_free(SqfAutosaved *self);
/* Does nothing the second time. Returns the worksheet, borrowed. */
const SqfWorksheet *sqf_autosaved_load(SqfAutosaved *self);
/* Otherwise it was open when its window went away. */
bool sqf_autosaved_is_set_aside(const SqfAutosaved *self);

/* An array of SqfAutosaved, newest first: all, or those on `polynomial` if it is not NULL. */
GPtrArray *sqf_autosave_list(const char *polynomial);

/* These two act on a listed folder, unless somebody has opened it since. */
void sqf_autosave_set_aside(const char *name);
bool sqf_autosave_delete(const char *name, GError **error);

/* The place of one worksheet in the state folder. */
typedef struct SqfAutosave SqfAutosave;

/* The first store goes on in a folder that holds just `origin`, if there is one that is free, so
 * that opening the same work again and again leaves no copies of it. */
SqfAutosave *sqf_autosave_new(const SqfWorksheet *origin);
void sqf_autosave_free(SqfAutosave *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfAutosave, sqf_autosave_free)

/* Succeeds if the folder holds the worksheet afterwards. Unless that `is_open`, the folder is then
 * marked as set aside and is unlocked. */
bool sqf_autosave_store(SqfAutosave *self, const SqfWorksheet *worksheet, bool is_open,
                        GError **error);
/* Deletes the folder that it holds, if any. */
void sqf_autosave_discard(SqfAutosave *self);
