#include "app/model/open-worksheet.h"

#include "app/model/job.h"

G_DEFINE_FINAL_TYPE(SqfOpenWorksheet, sqf_open_worksheet, G_TYPE_OBJECT)

typedef struct {
    SqfReading *reading;
    SqfSolution *solution;
    SqfWorksheet *worksheet;
} Submission;

static void free_submission(gpointer data)
{
    Submission *submission = data;
    sqf_reading_unref(submission->reading);
    sqf_solution_unref(submission->solution);
    sqf_worksheet_free(submission->worksheet);
    g_free(submission);
}

static gpointer review(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const Submission *submission = input;
    return sqf_review_new(submission->reading, submission->solution, submission->worksheet,
                          cancellable, error);
}

/* An error is about f itself, and the window already shows it. */
static void on_reviewed(gpointer owner, gconstpointer result, const GError *error)
{
    SqfOpenWorksheet *self = owner;
    sqf_replace(&self->review, result != NULL ? sqf_review_ref(result) : NULL, sqf_review_unref);
    if (result != NULL)
        sqf_replace(&self->solution, sqf_solution_ref(self->review->solution), sqf_solution_unref);
    g_signal_emit_by_name(self, "reviewed");
}

void sqf_open_worksheet_judge(SqfOpenWorksheet *self)
{
    static const SqfJob job = {review, on_reviewed, free_submission,
                               (GDestroyNotify) sqf_review_unref};
    if (self->reading == NULL)
        return;
    const Submission submission = {sqf_reading_ref(self->reading), sqf_solution_ref(self->solution),
                                   sqf_worksheet_copy(sqf_workbook_current(self->workbook))};
    sqf_job_start(&self->job, self, &job, g_memdup2(&submission, sizeof submission));
}

void sqf_open_worksheet_rearrange(SqfOpenWorksheet *self)
{
    g_clear_pointer(&self->review, sqf_review_unref);
    sqf_workbook_keep(self->workbook);
    sqf_open_worksheet_judge(self);
    g_signal_emit_by_name(self, "rearranged");
}

static void forget_reading(SqfOpenWorksheet *self)
{
    sqf_job_cancel(&self->job);
    g_clear_pointer(&self->reading, sqf_reading_unref);
    g_clear_pointer(&self->solution, sqf_solution_unref);
    g_clear_pointer(&self->review, sqf_review_unref);
}

/* The cover stays until the views have moved on from the exercise that it hides. */
static void update_cover(SqfOpenWorksheet *self)
{
    const bool covered = sqf_workbook_current(self->workbook)->covered && !self->peeking;
    if (covered || self->reading != NULL)
        sqf_problem_set_covered(self->problem, covered);
}

/* Each reading makes its own field, even of the same text, so a solution never outlives its own. */
static void take_reading(SqfOpenWorksheet *self)
{
    const SqfOverview *overview = sqf_problem_state(self->problem)->overview;
    if (overview == NULL ||
        !g_str_equal(overview->reading->text, sqf_workbook_current(self->workbook)->polynomial))
        return;
    const bool is_new = overview->reading != self->reading;
    if (is_new || overview->solved)
        sqf_replace(&self->solution, sqf_solution_ref(overview->solution), sqf_solution_unref);
    if (!is_new)
        return;
    sqf_replace(&self->reading, sqf_reading_ref(overview->reading), sqf_reading_unref);
    update_cover(self);
    sqf_open_worksheet_judge(self);
}

static void on_replaced(SqfOpenWorksheet *self)
{
    self->peeking = false;
    forget_reading(self);
    update_cover(self);
    const char *text = sqf_workbook_current(self->workbook)->polynomial;
    if (sqf_workbook_is_suspect(self->workbook) &&
        !g_str_equal(text, sqf_problem_state(self->problem)->text))
        sqf_problem_hold_text(self->problem, text);
    else
        sqf_problem_set_text(self->problem, text);
    take_reading(self);
    g_signal_emit_by_name(self, "replaced");
}

static void on_text_changed(SqfOpenWorksheet *self)
{
    const char *text = sqf_problem_state(self->problem)->text;
    if (g_str_equal(text, sqf_workbook_current(self->workbook)->polynomial))
        return;
    forget_reading(self);
    sqf_workbook_turn_to(self->workbook, text);
    g_signal_emit_by_name(self, "reviewed");
}

void sqf_open_worksheet_dismiss_previous(SqfOpenWorksheet *self, bool reuse)
{
    const SqfWorksheet *previous = sqf_workbook_get_previous(self->workbook);
    if (reuse && previous != NULL) {
        sqf_worksheet_fill_from(sqf_workbook_current(self->workbook), previous);
        sqf_workbook_keep(self->workbook);
        sqf_open_worksheet_judge(self);
    }
    sqf_workbook_forget_previous(self->workbook);
    g_signal_emit_by_name(self, "replaced");
}

void sqf_open_worksheet_uncover(SqfOpenWorksheet *self)
{
    sqf_workbook_current(self->workbook)->covered = false;
    sqf_problem_set_covered(self->problem, false);
    sqf_workbook_keep(self->workbook);
}

void sqf_open_worksheet_set_peeking(SqfOpenWorksheet *self, bool peeking)
{
    self->peeking = peeking;
    update_cover(self);
}

static void finalize(GObject *object)
{
    SqfOpenWorksheet *self = SQF_OPEN_WORKSHEET(object);
    forget_reading(self);
    g_object_unref(self->workbook);
    g_object_unref(self->problem);
    G_OBJECT_CLASS(sqf_open_worksheet_parent_class)->finalize(object);
}

static void sqf_open_worksheet_class_init(SqfOpenWorksheetClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    const char *const signals[] = {"replaced", "rearranged", "reviewed"};
    for (gsize i = 0; i < G_N_ELEMENTS(signals); i++)
        g_signal_new(signals[i], SQF_TYPE_OPEN_WORKSHEET, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                     G_TYPE_NONE, 0);
}

static void sqf_open_worksheet_init(SqfOpenWorksheet *self)
{
}

SqfOpenWorksheet *sqf_open_worksheet_new(SqfProblem *problem, SqfWorkbook *workbook)
{
    SqfOpenWorksheet *self = g_object_new(SQF_TYPE_OPEN_WORKSHEET, NULL);
    self->problem = g_object_ref(problem);
    self->workbook = g_object_ref(workbook);
    g_signal_connect_object(workbook, "replaced", G_CALLBACK(on_replaced), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(problem, "notify::text", G_CALLBACK(on_text_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(problem, "updated", G_CALLBACK(take_reading), self, G_CONNECT_SWAPPED);
    return self;
}
