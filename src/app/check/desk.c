#include "app/check/desk.h"

#include "app/check/examiner.h"
#include "tutor/check/worksheet-file.h"

#include <glib/gi18n-lib.h>

struct _SqfDesk {
    GObject parent_instance;
    SqfProblem *problem;
    SqfWorksheet *worksheet;
    SqfSlot *slot; /* NULL while there is nothing to keep */
    GFile *file;
    SqfWorksheet *previous;
    GFile *previous_file;
    SqfWorksheet *exercise; /* the last one left untouched, in case f was changed by mistake */
    SqfExaminer examiner;
    bool peeking;
};

G_DEFINE_FINAL_TYPE(SqfDesk, sqf_desk, G_TYPE_OBJECT)

enum {
    REPLACED,
    OPENED,
    REVIEWED,
    SET_ASIDE,
    FAILED,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

static void on_review(gpointer self)
{
    g_signal_emit(self, signals[REVIEWED], 0);
}

void sqf_desk_judge(SqfDesk *self)
{
    sqf_examiner_submit(&self->examiner, self->worksheet);
}

/* The cover stays until the views have moved on from the exercise that it hides. */
static void update_cover(SqfDesk *self)
{
    const bool covered = self->worksheet->covered && !self->peeking;
    if (covered || self->examiner.reading != NULL)
        sqf_problem_set_covered(self->problem, covered);
}

static void take_reading(SqfDesk *self)
{
    const SqfOverview *overview = sqf_problem_get_overview(self->problem);
    if (overview == NULL ||
        !g_str_equal(sqf_reading_text(overview->reading), self->worksheet->polynomial) ||
        !sqf_examiner_learn(&self->examiner, overview))
        return;
    update_cover(self);
    sqf_desk_judge(self);
}

static void on_store_failed(const GError *error, gpointer data)
{
    g_signal_emit(data, signals[FAILED], 0, _("Your Work Is Not Being Kept"), error->message);
}

void sqf_desk_keep(SqfDesk *self)
{
    if (!sqf_worksheet_has_work(self->worksheet) && self->worksheet->level == 0) {
        g_clear_pointer(&self->slot, sqf_slot_delete);
        return;
    }
    if (self->slot == NULL)
        self->slot = sqf_slot_new(self->worksheet->polynomial);
    sqf_slot_store(self->slot, self->worksheet, on_store_failed, self);
}

bool sqf_desk_is_kept(SqfDesk *self)
{
    return self->slot == NULL || sqf_slot_flush(self->slot);
}

/* Sets the present work aside, and consumes `worksheet` and `slot`, which may be NULL. */
static void switch_to(SqfDesk *self, SqfWorksheet *worksheet, SqfSlot *slot, GFile *file)
{
    const bool had_work = sqf_worksheet_has_work(self->worksheet);
    g_autoptr(SqfWorksheet) old = g_steal_pointer(&self->worksheet);
    g_autoptr(GFile) new_file = file != NULL ? g_object_ref(file) : NULL;
    if (self->slot != NULL)
        (had_work ? sqf_slot_set_aside : sqf_slot_delete)(self->slot);
    if (had_work) {
        sqf_replace(&self->previous, g_steal_pointer(&old), sqf_worksheet_free);
        g_set_object(&self->previous_file, self->file);
    } else if (old->level > 0) {
        sqf_replace(&self->exercise, g_steal_pointer(&old), sqf_worksheet_free);
    }
    self->worksheet = worksheet;
    self->slot = slot;
    g_set_object(&self->file, new_file);
    self->peeking = false;

    sqf_examiner_clear(&self->examiner);
    update_cover(self);
    sqf_problem_set_text(self->problem, worksheet->polynomial);
    take_reading(self);
    sqf_desk_keep(self);
    g_signal_emit(self, signals[REPLACED], 0);
    if (had_work)
        g_signal_emit(self, signals[SET_ASIDE], 0);
}

/* Opening a file again and again must not fill the shelf with copies of it. */
static SqfSlot *take_equal(const SqfWorksheet *worksheet)
{
    g_autoptr(GPtrArray) shelf = sqf_shelf_list(worksheet->polynomial);
    SqfSlot *slot = NULL;
    for (guint i = 0; slot == NULL && i < shelf->len; i++) {
        const SqfShelved *shelved = shelf->pdata[i];
        if (shelved->worksheet != NULL && sqf_worksheet_equal(shelved->worksheet, worksheet))
            slot = sqf_slot_take(shelved->name);
    }
    return slot;
}

void sqf_desk_open(SqfDesk *self, SqfWorksheet *worksheet, GFile *file)
{
    if (sqf_worksheet_equal(worksheet, self->worksheet)) {
        sqf_worksheet_free(worksheet);
        g_set_object(&self->file, file);
    } else {
        switch_to(self, worksheet, take_equal(worksheet), file);
    }
    g_signal_emit(self, signals[OPENED], 0);
}

void sqf_desk_open_shelved(SqfDesk *self, const SqfShelved *shelved)
{
    sqf_desk_open(self, sqf_worksheet_copy(shelved->worksheet), NULL);
}

bool sqf_desk_resume(SqfDesk *self)
{
    g_autoptr(GPtrArray) shelf = sqf_shelf_list(NULL);
    const SqfShelved *latest = NULL;
    for (guint i = 0; latest == NULL && i < shelf->len; i++)
        if (!((const SqfShelved *) shelf->pdata[i])->set_aside)
            latest = shelf->pdata[i];
    if (latest == NULL)
        return false;
    if (latest->worksheet != NULL) {
        sqf_desk_open_shelved(self, latest);
        return true;
    }
    SqfSlot *slot = sqf_slot_take(latest->name);
    g_clear_pointer(&slot, sqf_slot_set_aside);
    g_signal_emit(self, signals[FAILED], 0, _("Could Not Bring Back Your Work"),
                  latest->error->message);
    return false;
}

/* The student's latest work on `text`, or else a blank worksheet. */
static void turn_to(SqfDesk *self, const char *text)
{
    g_autoptr(GPtrArray) shelf = sqf_shelf_list(text);
    const SqfShelved *latest = shelf->len > 0 ? shelf->pdata[0] : NULL;
    SqfSlot *slot =
        latest != NULL && latest->worksheet != NULL ? sqf_slot_take(latest->name) : NULL;
    SqfWorksheet *worksheet;
    if (slot != NULL)
        worksheet = sqf_worksheet_copy(latest->worksheet);
    else if (self->exercise != NULL && sqf_is_same_text(text, self->exercise->polynomial))
        worksheet = g_steal_pointer(&self->exercise);
    else
        worksheet = sqf_worksheet_new(NULL);
    sqf_replace(&worksheet->polynomial, g_strdup(text), g_free);

    const bool returning = slot != NULL && self->previous != NULL &&
                           sqf_is_same_text(text, self->previous->polynomial);
    g_autoptr(GFile) file = returning ? g_steal_pointer(&self->previous_file) : NULL;
    if (returning)
        g_clear_pointer(&self->previous, sqf_worksheet_free);
    switch_to(self, worksheet, slot, file);
}

void sqf_desk_recall(SqfDesk *self)
{
    if (self->slot == NULL)
        turn_to(self, sqf_problem_get_text(self->problem));
}

static void on_text_changed(SqfDesk *self)
{
    const char *text = sqf_problem_get_text(self->problem);
    if (g_str_equal(text, self->worksheet->polynomial))
        return;
    if (self->slot == NULL || !sqf_is_same_text(text, self->worksheet->polynomial)) {
        turn_to(self, text);
        return;
    }
    sqf_replace(&self->worksheet->polynomial, g_strdup(text), g_free);
    sqf_examiner_clear(&self->examiner);
    on_review(self);
    sqf_desk_keep(self);
}

void sqf_desk_go_back(SqfDesk *self)
{
    g_autoptr(GFile) file = g_steal_pointer(&self->previous_file);
    if (self->previous != NULL)
        sqf_desk_open(self, g_steal_pointer(&self->previous), file);
}

void sqf_desk_reuse_previous(SqfDesk *self)
{
    if (self->previous != NULL)
        sqf_worksheet_fill_from(self->worksheet, self->previous);
    sqf_desk_forget_previous(self);
    sqf_desk_keep(self);
    sqf_desk_judge(self);
}

void sqf_desk_forget_previous(SqfDesk *self)
{
    g_clear_pointer(&self->previous, sqf_worksheet_free);
    g_clear_object(&self->previous_file);
    g_signal_emit(self, signals[REPLACED], 0);
}

bool sqf_desk_save(SqfDesk *self, GFile *file, GError **error)
{
    if (!sqf_worksheet_save(self->worksheet, file, error))
        return false;
    g_set_object(&self->file, file);
    return true;
}

void sqf_desk_uncover(SqfDesk *self)
{
    self->worksheet->covered = false;
    sqf_problem_set_covered(self->problem, false);
    sqf_desk_keep(self);
}

void sqf_desk_set_peeking(SqfDesk *self, bool peeking)
{
    self->peeking = peeking;
    update_cover(self);
}

SqfAnswer *sqf_desk_edit(SqfDesk *self, SqfQuestion question)
{
    return sqf_worksheet_edit(self->worksheet, question);
}

SqfProblem *sqf_desk_get_problem(SqfDesk *self)
{
    return self->problem;
}

const SqfWorksheet *sqf_desk_get_worksheet(SqfDesk *self)
{
    return self->worksheet;
}

const SqfWorksheet *sqf_desk_get_previous(SqfDesk *self)
{
    return self->previous;
}

const SqfReview *sqf_desk_get_review(SqfDesk *self)
{
    return self->examiner.review;
}

GFile *sqf_desk_get_file(SqfDesk *self)
{
    return self->file;
}

static void finalize(GObject *object)
{
    SqfDesk *self = SQF_DESK(object);
    sqf_examiner_clear(&self->examiner);
    g_clear_pointer(&self->slot, sqf_slot_close);
    g_clear_pointer(&self->previous, sqf_worksheet_free);
    g_clear_pointer(&self->exercise, sqf_worksheet_free);
    g_clear_object(&self->previous_file);
    g_clear_object(&self->file);
    sqf_worksheet_free(self->worksheet);
    g_object_unref(self->problem);
    G_OBJECT_CLASS(sqf_desk_parent_class)->finalize(object);
}

static void sqf_desk_class_init(SqfDeskClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    const char *const names[] = {"replaced", "opened", "reviewed", "set-aside", "failed"};
    for (guint i = 0; i < N_SIGNALS; i++)
        signals[i] = g_signal_new(names[i], SQF_TYPE_DESK, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, i == FAILED ? 2 : 0, G_TYPE_STRING, G_TYPE_STRING);
}

static void sqf_desk_init(SqfDesk *self)
{
    self->examiner = (SqfExaminer){.on_review = on_review, .owner = self};
}

SqfDesk *sqf_desk_new(SqfProblem *problem)
{
    SqfDesk *self = g_object_new(SQF_TYPE_DESK, NULL);
    self->problem = g_object_ref(problem);
    self->worksheet = sqf_worksheet_new(sqf_problem_get_text(problem));
    g_signal_connect_object(problem, "notify::text", G_CALLBACK(on_text_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(problem, "updated", G_CALLBACK(take_reading), self, G_CONNECT_SWAPPED);
    return self;
}
