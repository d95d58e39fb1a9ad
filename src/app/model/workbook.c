#include "app/model/workbook.h"

#include "storage/queue.h"
#include "tutor/worksheet/autosave.h"
#include "tutor/worksheet/file.h"

#include <glib/gi18n-lib.h>

/* Reference-counted, since tasks outlive it. Only they touch its `autosave`. */
typedef struct {
    SqfWorksheet *worksheet;
    SqfAutosave *autosave;
    GFile *file;
    bool failing; /* the last store did */
} Work;

struct _SqfWorkbook {
    GObject parent_instance;
    SqfQueue *queue;
    Work *open;
    GPtrArray *set_aside; /* of Work, the latest last */
    Work *previous;       /* one of those, or NULL */
};

G_DEFINE_FINAL_TYPE(SqfWorkbook, sqf_workbook, G_TYPE_OBJECT)

static Work *work_new(const SqfWorksheet *worksheet, GFile *file)
{
    Work *self = g_rc_box_new0(Work);
    self->worksheet = sqf_worksheet_copy(worksheet);
    self->autosave = sqf_autosave_new(worksheet);
    g_set_object(&self->file, file);
    return self;
}

static void work_clear(gpointer data)
{
    Work *self = data;
    sqf_worksheet_free(self->worksheet);
    sqf_autosave_free(self->autosave);
    g_clear_object(&self->file);
}

static void work_unref(gpointer self)
{
    g_rc_box_release_full(self, work_clear);
}

/* Every task has the open work, and a copy of its worksheet as it was then. */
typedef struct {
    SqfWorkbook *workbook;
    Work *work;
    SqfWorksheet *worksheet;
    bool is_open;
    GFile *file;
    SqfWorksheet *found;
    GError *error;
    void (*settled)(gpointer data, bool kept);
    gpointer data;
} Request;

static void free_request(gpointer data)
{
    Request *request = data;
    work_unref(request->work);
    sqf_worksheet_free(request->worksheet);
    g_clear_object(&request->file);
    g_clear_pointer(&request->found, sqf_worksheet_free);
    g_clear_error(&request->error);
    g_free(request);
}

static void push(SqfWorkbook *self, const SqfTask *task, gconstpointer subject, Request request)
{
    request.workbook = self;
    request.work = g_rc_box_acquire(self->open);
    request.worksheet = sqf_worksheet_copy(self->open->worksheet);
    sqf_queue_push(self->queue, task, subject, g_memdup2(&request, sizeof request));
}

static void store(gpointer data)
{
    Request *request = data;
    const SqfWorksheet *worksheet = request->worksheet;
    if (sqf_worksheet_has_work(worksheet) || (request->is_open && worksheet->level > 0))
        sqf_autosave_store(request->work->autosave, worksheet, request->is_open, &request->error);
    else
        sqf_autosave_discard(request->work->autosave);
}

static void on_stored(gpointer data)
{
    const Request *request = data;
    if (request->error != NULL && !request->work->failing)
        g_signal_emit_by_name(request->workbook, "failed", _("Your Work Is Not Being Kept"),
                              request->error->message);
    request->work->failing = request->error != NULL;
}

static const SqfTask storing = {store, on_stored, free_request};

void sqf_workbook_keep(SqfWorkbook *self)
{
    push(self, &storing, self->open, (Request){.is_open = true});
}

static void remember_text(SqfWorkbook *self)
{
    static const SqfTask task = {(GDestroyNotify) sqf_last_input_store, NULL, g_free};
    sqf_queue_push(self->queue, &task, self, g_strdup(self->open->worksheet->polynomial));
}

/* An untouched exercise counts, in case f was changed by mistake. */
static bool is_worth_returning_to(const Work *work)
{
    return sqf_worksheet_has_work(work->worksheet) || work->worksheet->level > 0;
}

/* Sets the open work aside, and consumes `work`. */
static void switch_to(SqfWorkbook *self, Work *work)
{
    const bool had_work = sqf_worksheet_has_work(self->open->worksheet);
    push(self, &storing, self->open, (Request){.is_open = false});
    if (is_worth_returning_to(self->open))
        g_ptr_array_add(self->set_aside, g_rc_box_acquire(self->open));
    if (had_work || self->previous == work)
        self->previous = had_work ? self->open : NULL;
    g_ptr_array_remove(self->set_aside, work);
    sqf_replace(&self->open, work, work_unref);

    sqf_workbook_keep(self);
    remember_text(self);
    g_signal_emit_by_name(self, "replaced");
    if (had_work)
        g_signal_emit_by_name(self, "set-aside");
}

void sqf_workbook_open(SqfWorkbook *self, const SqfWorksheet *worksheet, GFile *file)
{
    if (sqf_worksheet_equal(worksheet, self->open->worksheet))
        g_set_object(&self->open->file, file);
    else
        switch_to(self, work_new(worksheet, file));
    g_signal_emit_by_name(self, "opened");
}

static void switch_and_respell(SqfWorkbook *self, Work *work, const char *text)
{
    sqf_replace(&work->worksheet->polynomial, g_strdup(text), g_free);
    switch_to(self, work);
}

static void recall(gpointer data)
{
    Request *request = data;
    g_autoptr(GPtrArray) list = sqf_autosave_list(request->worksheet->polynomial);
    if (list->len > 0)
        request->found = g_steal_pointer(&((SqfAutosaved *) list->pdata[0])->worksheet);
}

static bool is_still_blank(const Request *request)
{
    return request->work == request->workbook->open && !is_worth_returning_to(request->work);
}

static void on_recalled(gpointer data)
{
    const Request *request = data;
    if (request->found != NULL && is_still_blank(request))
        switch_and_respell(request->workbook, work_new(request->found, NULL),
                           request->work->worksheet->polynomial);
}

static Work *find_set_aside(SqfWorkbook *self, const char *text)
{
    for (guint i = self->set_aside->len; i-- > 0;)
        if (sqf_is_same_text(text, ((Work *) self->set_aside->pdata[i])->worksheet->polynomial))
            return self->set_aside->pdata[i];
    return NULL;
}

void sqf_workbook_turn_to(SqfWorkbook *self, const char *text)
{
    static const SqfTask task = {recall, on_recalled, free_request};
    SqfWorksheet *worksheet = self->open->worksheet;
    if (is_worth_returning_to(self->open) && sqf_is_same_text(text, worksheet->polynomial)) {
        sqf_replace(&worksheet->polynomial, g_strdup(text), g_free);
        sqf_workbook_keep(self);
        remember_text(self);
        return;
    }
    Work *work = find_set_aside(self, text);
    g_autoptr(SqfWorksheet) blank = sqf_worksheet_new(text);
    switch_and_respell(self, work != NULL ? g_rc_box_acquire(work) : work_new(blank, NULL), text);
    if (work == NULL)
        push(self, &task, self, (Request){0});
}

/* Finds the work that was left open, or else a blank worksheet on the last f. */
static void find_last(gpointer data)
{
    Request *request = data;
    g_autoptr(GPtrArray) list = sqf_autosave_list(NULL);
    SqfAutosaved *latest = NULL;
    for (guint i = list->len; i-- > 0;)
        if (!((SqfAutosaved *) list->pdata[i])->set_aside)
            latest = list->pdata[i];
    if (latest != NULL && (request->found = g_steal_pointer(&latest->worksheet)) != NULL) {
        request->is_open = true;
        return;
    }
    if (latest != NULL) {
        sqf_autosave_set_aside(latest->name);
        request->error = g_steal_pointer(&latest->error);
    }
    g_autofree char *text = sqf_last_input_load();
    request->found = text != NULL ? sqf_worksheet_new(text) : NULL;
}

static void on_found_last(gpointer data)
{
    const Request *request = data;
    if (request->error != NULL)
        g_signal_emit_by_name(request->workbook, "failed", _("Could Not Bring Back Your Work"),
                              request->error->message);
    if (request->found == NULL || !is_still_blank(request))
        return;
    if (request->is_open)
        sqf_workbook_open(request->workbook, request->found, NULL);
    else
        sqf_workbook_turn_to(request->workbook, request->found->polynomial);
}

void sqf_workbook_resume(SqfWorkbook *self)
{
    static const SqfTask task = {find_last, on_found_last, free_request};
    push(self, &task, self, (Request){0});
}

void sqf_workbook_go_back(SqfWorkbook *self)
{
    if (self->previous == NULL)
        return;
    switch_to(self, g_rc_box_acquire(self->previous));
    g_signal_emit_by_name(self, "opened");
}

void sqf_workbook_forget_previous(SqfWorkbook *self)
{
    self->previous = NULL;
}

static void save(gpointer data)
{
    Request *request = data;
    sqf_worksheet_save(request->worksheet, request->file, &request->error);
}

static void on_saved(gpointer data)
{
    const Request *request = data;
    if (request->error == NULL)
        g_set_object(&request->work->file, request->file);
    g_signal_emit_by_name(request->workbook, "saved", request->file, request->error);
}

void sqf_workbook_save(SqfWorkbook *self, GFile *file)
{
    static const SqfTask task = {save, on_saved, free_request};
    push(self, &task, NULL, (Request){.file = g_object_ref(file)});
}

void sqf_workbook_delete(SqfWorkbook *self, const char *name)
{
    static const SqfTask task = {(GDestroyNotify) sqf_autosave_delete, NULL, g_free};
    sqf_queue_push(self->queue, &task, NULL, g_strdup(name));
}

static void on_settled(gpointer data)
{
    const Request *request = data;
    request->settled(request->data, request->error == NULL);
}

void sqf_workbook_settle(SqfWorkbook *self, void (*settled)(gpointer data, bool kept),
                         gpointer data)
{
    static const SqfTask task = {store, on_settled, free_request};
    push(self, &task, self, (Request){.is_open = true, .settled = settled, .data = data});
}

SqfWorksheet *sqf_workbook_current(SqfWorkbook *self)
{
    return self->open->worksheet;
}

const SqfWorksheet *sqf_workbook_get_previous(SqfWorkbook *self)
{
    return self->previous != NULL ? self->previous->worksheet : NULL;
}

GFile *sqf_workbook_get_file(SqfWorkbook *self)
{
    return self->open->file;
}

static void finalize(GObject *object)
{
    SqfWorkbook *self = SQF_WORKBOOK(object);
    sqf_queue_free(self->queue);
    work_unref(self->open);
    g_ptr_array_unref(self->set_aside);
    G_OBJECT_CLASS(sqf_workbook_parent_class)->finalize(object);
}

static void add_signal(const char *name, guint n_arguments, GType first, GType second)
{
    g_signal_new(name, SQF_TYPE_WORKBOOK, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 n_arguments, first, second);
}

static void sqf_workbook_class_init(SqfWorkbookClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    add_signal("replaced", 0, 0, 0);
    add_signal("opened", 0, 0, 0);
    add_signal("set-aside", 0, 0, 0);
    add_signal("failed", 2, G_TYPE_STRING, G_TYPE_STRING);
    add_signal("saved", 2, G_TYPE_FILE, G_TYPE_ERROR);
}

static void sqf_workbook_init(SqfWorkbook *self)
{
    self->queue = sqf_queue_new();
    self->set_aside = g_ptr_array_new_with_free_func(work_unref);
}

SqfWorkbook *sqf_workbook_new(const char *polynomial)
{
    SqfWorkbook *self = g_object_new(SQF_TYPE_WORKBOOK, NULL);
    g_autoptr(SqfWorksheet) blank = sqf_worksheet_new(polynomial);
    self->open = work_new(blank, NULL);
    return self;
}
