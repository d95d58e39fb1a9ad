/* Writing the workbook's worksheets, to the state folder and to files. */
#include "app/model/workbook-private.h"

#include <glib/gi18n-lib.h>

/* A work as it was when a task was asked for, and how the task went. */
typedef struct {
    SqfWorkbook *workbook;
    SqfWork *work;
    guint version;
    SqfWorksheet *worksheet;
    SqfWorksheetFile *file;
    bool is_open;
    GError *error;
} Snapshot;

static Snapshot *take_snapshot(SqfWorkbook *self, SqfWork *work, bool is_open)
{
    Snapshot *snapshot = g_new(Snapshot, 1);
    *snapshot = (Snapshot){self,
                           sqf_work_ref(work),
                           work->version,
                           sqf_worksheet_copy(work->worksheet),
                           work->file != NULL ? sqf_worksheet_file_ref(work->file) : NULL,
                           is_open,
                           NULL};
    return snapshot;
}

static void free_snapshot(gpointer data)
{
    Snapshot *snapshot = data;
    sqf_work_unref(snapshot->work);
    sqf_worksheet_free(snapshot->worksheet);
    g_clear_pointer(&snapshot->file, sqf_worksheet_file_unref);
    g_clear_error(&snapshot->error);
    g_free(snapshot);
}

static void store(gpointer data)
{
    Snapshot *snapshot = data;
    const SqfWorksheet *worksheet = snapshot->worksheet;
    if (sqf_worksheet_has_work(worksheet) || (snapshot->is_open && worksheet->level > 0))
        sqf_autosave_store(snapshot->work->autosave, worksheet, snapshot->is_open,
                           &snapshot->error);
    else
        sqf_autosave_discard(snapshot->work->autosave);
}

/* A failing disk is told of once. When it works again, what it missed is made up for. */
static void note_state_of_disk(SqfWorkbook *self, const GError *error)
{
    if (self->failing == (error != NULL))
        return;
    self->failing = error != NULL;
    if (error != NULL)
        g_signal_emit_by_name(self, "failed", _("Your Work Is Not Being Kept"), error->message);
    for (guint i = 0; error == NULL && i < self->set_aside->len; i++)
        if (!sqf_work_is_stored(self->set_aside->pdata[i]))
            sqf_workbook_store(self, self->set_aside->pdata[i], false);
}

static void on_stored(gpointer data)
{
    const Snapshot *snapshot = data;
    SqfWorkbook *self = snapshot->workbook;
    if (snapshot->error == NULL)
        snapshot->work->stored_version = snapshot->version;
    if (!sqf_worksheet_has_work(snapshot->worksheet))
        return;
    if (!snapshot->is_open && snapshot->work == self->previous &&
        snapshot->version == snapshot->work->version)
        g_signal_emit_by_name(self, "set-aside", (gboolean) (snapshot->error == NULL));
    note_state_of_disk(self, snapshot->error);
}

void sqf_workbook_store(SqfWorkbook *self, SqfWork *work, bool is_open)
{
    static const SqfTask task = {store, on_stored, free_snapshot};
    sqf_queue_push(self->queue, &task, work, take_snapshot(self, work, is_open));
}

static void store_text(gpointer data)
{
    const Snapshot *snapshot = data;
    const char *text = snapshot->worksheet->polynomial;
    sqf_replace(&snapshot->workbook->mark, sqf_solving_mark_new(text), sqf_solving_mark_free);
    sqf_last_input_store(text);
}

void sqf_workbook_store_text(SqfWorkbook *self)
{
    static const SqfTask task = {store_text, NULL, free_snapshot};
    sqf_queue_push(self->queue, &task, self, take_snapshot(self, self->open, true));
}

static void drop_mark(gpointer data)
{
    g_clear_pointer(&((const Snapshot *) data)->workbook->mark, sqf_solving_mark_free);
}

void sqf_workbook_clear_suspicion(SqfWorkbook *self)
{
    static const SqfTask task = {drop_mark, NULL, free_snapshot};
    /* Marking it anew is what clears away the mark that the crash left. */
    if (self->suspect != NULL)
        sqf_workbook_store_text(self);
    g_clear_pointer(&self->suspect, g_free);
    sqf_queue_push(self->queue, &task, self, take_snapshot(self, self->open, true));
}

static void save(gpointer data)
{
    Snapshot *snapshot = data;
    sqf_worksheet_file_save(snapshot->file, snapshot->worksheet, &snapshot->error);
}

static void on_saved(gpointer data)
{
    const Snapshot *snapshot = data;
    SqfWorkbook *self = snapshot->workbook;
    if (snapshot->error == NULL)
        sqf_replace(&snapshot->work->file, sqf_worksheet_file_ref(snapshot->file),
                    sqf_worksheet_file_unref);
    g_signal_emit_by_name(self, "saved", snapshot->file->location, snapshot->error);
}

static const SqfTask saving = {save, on_saved, free_snapshot};

void sqf_workbook_save(SqfWorkbook *self)
{
    g_return_if_fail(self->open->file != NULL);
    sqf_queue_push(self->queue, &saving, NULL, take_snapshot(self, self->open, true));
}

void sqf_workbook_save_as(SqfWorkbook *self, GFile *location)
{
    Snapshot *snapshot = take_snapshot(self, self->open, true);
    sqf_replace(&snapshot->file, sqf_worksheet_file_new(location), sqf_worksheet_file_unref);
    sqf_queue_push(self->queue, &saving, NULL, snapshot);
}

/* Afterwards only those that are neither autosaved nor in their file have an error. */
static void store_all(gpointer data)
{
    const GPtrArray *snapshots = data;
    for (guint i = 0; i < snapshots->len; i++) {
        Snapshot *snapshot = snapshots->pdata[i];
        store(snapshot);
        if (snapshot->error != NULL &&
            (!sqf_worksheet_has_work(snapshot->worksheet) ||
             (snapshot->file != NULL &&
              sqf_worksheet_is_at(snapshot->worksheet, snapshot->file->location))))
            g_clear_error(&snapshot->error);
    }
}

static void on_all_stored(gpointer data)
{
    const GPtrArray *snapshots = data;
    const Snapshot *open = snapshots->pdata[0];
    SqfWorkbook *self = open->workbook;
    const SqfWorksheet *unkept = NULL;
    bool outdated = open->work != self->open;
    for (guint i = snapshots->len; i-- > 0;) {
        const Snapshot *snapshot = snapshots->pdata[i];
        outdated = outdated || snapshot->version != snapshot->work->version ||
                   snapshot->file != snapshot->work->file;
        unkept = snapshot->error != NULL ? snapshot->worksheet : unkept;
    }
    if (outdated)
        sqf_workbook_settle(self);
    else
        g_signal_emit_by_name(self, "settled", unkept);
}

void sqf_workbook_settle(SqfWorkbook *self)
{
    static const SqfTask task = {store_all, on_all_stored, (GDestroyNotify) g_ptr_array_unref};
    GPtrArray *snapshots = g_ptr_array_new_with_free_func(free_snapshot);
    g_ptr_array_add(snapshots, take_snapshot(self, self->open, true));
    for (guint i = self->set_aside->len; i-- > 0;)
        if (!sqf_work_is_stored(self->set_aside->pdata[i]))
            g_ptr_array_add(snapshots, take_snapshot(self, self->set_aside->pdata[i], false));
    sqf_queue_push(self->queue, &task, self, snapshots);
}
