#include "app/model/workbook-private.h"

G_DEFINE_FINAL_TYPE(SqfWorkbook, sqf_workbook, G_TYPE_OBJECT)

static void clear_work(SqfWork *self)
{
    sqf_worksheet_free(self->worksheet);
    sqf_autosave_free(self->autosave);
    g_clear_pointer(&self->file, sqf_worksheet_file_unref);
}

SQF_DEFINE_SHARED(SqfWork, sqf_work, clear_work)

SqfWork *sqf_work_new(const SqfWorksheet *worksheet)
{
    SqfWork *self = g_atomic_rc_box_new0(SqfWork);
    self->worksheet = sqf_worksheet_copy(worksheet);
    self->autosave = sqf_autosave_new(worksheet);
    return self;
}

static SqfWork *blank_work(const char *polynomial)
{
    g_autoptr(SqfWorksheet) blank = sqf_worksheet_new(polynomial);
    return sqf_work_new(blank);
}

bool sqf_work_is_worth_returning_to(const SqfWork *self)
{
    return sqf_worksheet_has_work(self->worksheet) || self->worksheet->level > 0 ||
           self->file != NULL;
}

void sqf_workbook_keep(SqfWorkbook *self)
{
    self->open->version++;
    self->open->changed_at = g_get_real_time();
    sqf_workbook_store(self, self->open, true);
}

/* The text goes first, so that it is marked before any work on it can be found. */
static void take_up(SqfWorkbook *self, const char *text)
{
    sqf_replace(&self->open->worksheet->polynomial, g_strdup(text), g_free);
    if (!sqf_workbook_is_suspect(self)) {
        g_clear_pointer(&self->suspect, g_free);
        sqf_workbook_store_text(self);
    }
    sqf_workbook_keep(self);
}

void sqf_workbook_switch_to(SqfWorkbook *self, SqfWork *work, const char *text)
{
    const bool had_work = sqf_worksheet_has_work(self->open->worksheet);
    sqf_workbook_store(self, self->open, false);
    if (sqf_work_is_worth_returning_to(self->open))
        g_ptr_array_add(self->set_aside, sqf_work_ref(self->open));
    if (had_work || self->previous == work)
        self->previous = had_work ? self->open : NULL;
    g_ptr_array_remove(self->set_aside, work);

    G_GNUC_UNUSED g_autoptr(SqfWork) old = g_steal_pointer(&self->open);
    self->open = work;
    take_up(self, text);
    g_signal_emit_by_name(self, "replaced");
}

static bool is_on_same_text(const SqfWorksheet *a, const SqfWorksheet *b)
{
    return sqf_is_same_text(a->polynomial, b->polynomial);
}

/* A new reference to the latest that matches, or NULL. */
static SqfWork *find_set_aside(const SqfWorkbook *self, const SqfWorksheet *wanted,
                               bool (*match)(const SqfWorksheet *a, const SqfWorksheet *b))
{
    for (guint i = self->set_aside->len; i-- > 0;)
        if (match(((const SqfWork *) self->set_aside->pdata[i])->worksheet, wanted))
            return sqf_work_ref(self->set_aside->pdata[i]);
    return NULL;
}

void sqf_workbook_turn_to(SqfWorkbook *self, const char *text)
{
    g_autoptr(SqfWork) blank = blank_work(text);
    if (sqf_work_is_worth_returning_to(self->open) &&
        is_on_same_text(self->open->worksheet, blank->worksheet)) {
        take_up(self, text);
        return;
    }
    SqfWork *work = find_set_aside(self, blank->worksheet, is_on_same_text);
    sqf_workbook_switch_to(self, work != NULL ? work : sqf_work_ref(blank), text);
    if (work == NULL)
        sqf_workbook_recall(self);
}

void sqf_workbook_recall_covered(SqfWorkbook *self, const char *text)
{
    g_autoptr(SqfWorksheet) wanted = sqf_worksheet_new(text);
    if (is_on_same_text(self->open->worksheet, wanted))
        return;
    g_autoptr(SqfWork) latest = find_set_aside(self, wanted, is_on_same_text);
    if (latest == NULL)
        sqf_workbook_seek_covered(self, text);
    else if (latest->worksheet->covered)
        sqf_workbook_switch_to(self, sqf_work_ref(latest), latest->worksheet->polynomial);
}

void sqf_workbook_open(SqfWorkbook *self, const SqfWorksheet *worksheet,
                       const SqfWorksheetFile *file)
{
    if (!sqf_worksheet_equal(worksheet, self->open->worksheet)) {
        SqfWork *work = find_set_aside(self, worksheet, sqf_worksheet_equal);
        sqf_workbook_switch_to(self, work != NULL ? work : sqf_work_new(worksheet),
                               worksheet->polynomial);
    }
    if (file != NULL) {
        sqf_replace(&self->open->file, sqf_worksheet_file_ref(file), sqf_worksheet_file_unref);
        sqf_workbook_seek_unsaved(self);
    }
    g_signal_emit_by_name(self, "opened");
}

void sqf_workbook_go_back(SqfWorkbook *self)
{
    if (self->previous == NULL)
        return;
    sqf_workbook_switch_to(self, sqf_work_ref(self->previous),
                           self->previous->worksheet->polynomial);
    g_signal_emit_by_name(self, "opened");
}

void sqf_workbook_forget_previous(SqfWorkbook *self)
{
    self->previous = NULL;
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
    return self->open->file != NULL ? self->open->file->location : NULL;
}

bool sqf_workbook_is_suspect(SqfWorkbook *self)
{
    return g_strcmp0(self->suspect, self->open->worksheet->polynomial) == 0;
}

static void finalize(GObject *object)
{
    SqfWorkbook *self = SQF_WORKBOOK(object);
    sqf_queue_free(self->queue);
    g_clear_pointer(&self->mark, sqf_solving_mark_free);
    sqf_work_unref(self->open);
    g_ptr_array_unref(self->set_aside);
    g_free(self->suspect);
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
    add_signal("set-aside", 1, G_TYPE_BOOLEAN, 0);
    add_signal("saved", 2, G_TYPE_FILE, G_TYPE_ERROR);
    add_signal("listed", 1, G_TYPE_POINTER, 0);
    add_signal("settled", 1, G_TYPE_POINTER, 0);
    add_signal("failed", 2, G_TYPE_STRING, G_TYPE_STRING);
}

static void sqf_workbook_init(SqfWorkbook *self)
{
    self->queue = sqf_queue_new();
    self->set_aside = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_work_unref);
}

SqfWorkbook *sqf_workbook_new(const char *polynomial)
{
    SqfWorkbook *self = g_object_new(SQF_TYPE_WORKBOOK, NULL);
    self->open = blank_work(polynomial);
    return self;
}
