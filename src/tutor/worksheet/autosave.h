/* Work kept in the user's state folder, so that neither a crash nor a new f loses any of it. These
 * functions wait for the disk.
 *
 * Each worksheet has a folder, which is locked while it is open, so that windows and processes
 * never write over each other. */
#pragma once

#include "tutor/worksheet/worksheet.h"

/* A worksheet that nobody has open. */
typedef struct {
    char *name;              /* of its folder */
    SqfWorksheet *worksheet; /* NULL if it cannot be read */
    GError *error;           /* which says why */
    GDateTime *modified;
    bool set_aside; /* otherwise it was open when its window went away */
} SqfAutosaved;

/* An array of SqfAutosaved, newest first: all, or those on `polynomial` if it is not NULL. */
GPtrArray *sqf_autosave_list(const char *polynomial);

/* These two act on a listed folder, unless somebody has opened it since. */
void sqf_autosave_set_aside(const char *name);
void sqf_autosave_delete(const char *name);

/* The place of one worksheet in the state folder. */
typedef struct SqfAutosave SqfAutosave;

/* The first store goes on in a folder that holds just `origin`, if there is one that is free, so
 * that opening the same work again and again leaves no copies of it. */
SqfAutosave *sqf_autosave_new(const SqfWorksheet *origin);
void sqf_autosave_free(SqfAutosave *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfAutosave, sqf_autosave_free)

/* Unless the worksheet `is_open`, its folder is marked as set aside and is unlocked. */
bool sqf_autosave_store(SqfAutosave *self, const SqfWorksheet *worksheet, bool is_open,
                        GError **error);
/* Deletes the folder that it holds, if any. */
void sqf_autosave_discard(SqfAutosave *self);

/* The text of f is kept too, for the next start. NULL if there is none. */
void sqf_last_input_store(const char *text);
char *sqf_last_input_load(void);
