/* What the workbook's files share: workbook.c goes from one worksheet to another, workbook-store.c
 * writes them, and workbook-recall.c finds them again. */
#pragma once

#include "app/model/workbook.h"
#include "storage/queue.h"

/* Reference-counted, since tasks outlive it. Only they use `autosave`, and load or save `file`. */
typedef struct {
    SqfWorksheet *worksheet;
    SqfAutosave *autosave;
    SqfWorksheetFile *file; /* or NULL */
    guint version;          /* counts its changes */
    guint stored_version;   /* the last that reached the state folder */
    gint64 changed_at;      /* in real time */
} SqfWork;

SqfWork *sqf_work_new(const SqfWorksheet *worksheet);
SQF_DECLARE_SHARED(SqfWork, sqf_work)

static inline bool sqf_work_is_stored(const SqfWork *self)
{
    return self->stored_version == self->version;
}

/* An untouched exercise or file counts, in case f was changed by mistake. */
bool sqf_work_is_worth_returning_to(const SqfWork *self);

struct _SqfWorkbook {
    GObject parent_instance;
    SqfQueue *queue;
    SqfWork *open;
    GPtrArray *set_aside; /* of SqfWork, the latest last */
    SqfWork *previous;    /* one of those, or NULL */
    char *suspect;        /* an f that the program died on, until another is taken up */
    bool failing;         /* the last store did, and the student has been told */
    SqfSolvingMark *mark; /* only tasks use it */
};

/* workbook.c: sets the open work aside, and consumes `work`, whose f is then spelled as `text`. */
void sqf_workbook_switch_to(SqfWorkbook *self, SqfWork *work, const char *text);

/* workbook-store.c */
void sqf_workbook_store(SqfWorkbook *self, SqfWork *work, bool is_open);
void sqf_workbook_store_text(SqfWorkbook *self);

/* workbook-recall.c: looks in the state folder for work on the f of the blank open worksheet. */
void sqf_workbook_recall(SqfWorkbook *self);

/* And for the searches that sqf_workbook_recall_covered() and sqf_workbook_open() describe. */
void sqf_workbook_seek_covered(SqfWorkbook *self, const char *text);
void sqf_workbook_seek_unsaved(SqfWorkbook *self);
