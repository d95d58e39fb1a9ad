#include "app/check/examiner.h"

#include "app/job.h"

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

static gpointer run(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const Submission *submission = input;
    return sqf_review_new(submission->reading, submission->solution, submission->worksheet,
                          cancellable, error);
}

/* An error is about f itself, and the window already shows it. */
static void finish(gpointer owner, gconstpointer result, const GError *error)
{
    SqfExaminer *self = owner;
    sqf_replace(&self->review, result != NULL ? sqf_review_ref(result) : NULL, sqf_review_unref);
    if (result != NULL)
        sqf_replace(&self->solution, sqf_solution_ref(self->review->solution), sqf_solution_unref);
    self->on_review(self->owner);
}

void sqf_examiner_submit(SqfExaminer *self, const SqfWorksheet *worksheet)
{
    static const SqfJob job = {run, finish, free_submission, (GDestroyNotify) sqf_review_unref};
    if (self->reading == NULL)
        return;
    const Submission submission = {sqf_reading_ref(self->reading), sqf_solution_ref(self->solution),
                                   sqf_worksheet_copy(worksheet)};
    sqf_job_start(&self->job, self, &job, g_memdup2(&submission, sizeof submission));
}

/* Each reading makes its own field, even of the same text, so a solution never outlives its own. */
bool sqf_examiner_learn(SqfExaminer *self, const SqfOverview *overview)
{
    const bool is_new = overview->reading != self->reading;
    if (is_new) {
        sqf_job_cancel(&self->job);
        sqf_replace(&self->reading, sqf_reading_ref(overview->reading), sqf_reading_unref);
    }
    if (is_new || overview->result != NULL)
        sqf_replace(&self->solution, sqf_solution_ref(overview->solution), sqf_solution_unref);
    return is_new;
}

void sqf_examiner_clear(SqfExaminer *self)
{
    sqf_job_cancel(&self->job);
    g_clear_pointer(&self->reading, sqf_reading_unref);
    g_clear_pointer(&self->solution, sqf_solution_unref);
    g_clear_pointer(&self->review, sqf_review_unref);
}
