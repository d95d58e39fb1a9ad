#include "app/model/open-worksheet.h"

#include "app/model/job.h"
#include "tutor/check/scales.h"
#include "tutor/check/slips.h"
#include "tutor/exercises/exercises.h"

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

typedef struct {
    SqfPoly *f;
    guint level;
} Exercise;

static void clear_exercise(gpointer data)
{
    sqf_poly_unref(((Exercise *) data)->f);
}

/* The place in `hidden` of the f that was read, up to a constant and its letter; or its length. */
static guint find_hidden(const SqfOpenWorksheet *self)
{
    const SqfPoly *f = self->reading->poly;
    guint place = 0;
    for (; place < self->hidden->len; place++) {
        const SqfPoly *other = g_array_index(self->hidden, Exercise, place).f;
        if (sqf_poly_field(other) == sqf_poly_field(f) &&
            sqf_poly_degree(other) == sqf_poly_degree(f) && sqf_polys_are_proportional(other, f))
            break;
    }
    return place;
}

static void lift_cover(SqfOpenWorksheet *self)
{
    if (self->reading != NULL && find_hidden(self) < self->hidden->len)
        g_array_remove_index(self->hidden, find_hidden(self));
    sqf_workbook_current(self->workbook)->covered = false;
    sqf_problem_set_covered(self->problem, false);
    sqf_workbook_keep(self->workbook);
}

static void learn_from_review(SqfOpenWorksheet *self)
{
    SqfWorksheet *worksheet = sqf_workbook_current(self->workbook);
    sqf_replace(&self->solution, sqf_solution_ref(self->review->solution), sqf_solution_unref);
    if (sqf_worksheet_note_slip(worksheet, self->review))
        sqf_workbook_keep(self->workbook);
    if (self->review->finished && worksheet->covered)
        lift_cover(self);
}

/* An error is about f itself, and the window already shows it. */
static void on_reviewed(gpointer owner, gconstpointer result, const GError *error)
{
    SqfOpenWorksheet *self = owner;
    sqf_replace(&self->review, result != NULL ? sqf_review_ref(result) : NULL, sqf_review_unref);
    if (result != NULL)
        learn_from_review(self);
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
    const bool covered = sqf_workbook_current(self->workbook)->covered;
    if (covered || self->reading != NULL)
        sqf_problem_set_covered(self->problem, covered);
}

static bool is_untouched(SqfOpenWorksheet *self)
{
    const SqfWorksheet *worksheet = sqf_workbook_current(self->workbook);
    return worksheet->level == 0 && !worksheet->covered &&
           sqf_workbook_get_file(self->workbook) == NULL && !sqf_worksheet_has_work(worksheet);
}

/* An exercise that is typed in another way is an exercise still. If it is the very same polynomial,
 * its own worksheet comes back. */
static void recognize_exercise(SqfOpenWorksheet *self)
{
    if (is_untouched(self) && sqf_could_be_exercise(self->reading)) {
        sqf_replace(&self->exercise, sqf_exercise_text(self->reading->poly), g_free);
        sqf_workbook_recall_covered(self->workbook, self->exercise);
    }
    SqfWorksheet *worksheet = sqf_workbook_current(self->workbook);
    const guint place = find_hidden(self);
    if (place == self->hidden->len && worksheet->covered) {
        const Exercise exercise = {sqf_poly_ref(self->reading->poly), worksheet->level};
        g_array_append_val(self->hidden, exercise);
    } else if (place < self->hidden->len && is_untouched(self)) {
        worksheet->level = g_array_index(self->hidden, Exercise, place).level;
        worksheet->covered = true;
        sqf_workbook_keep(self->workbook);
    }
}

/* The open worksheet's f, in the spelling that the problem is to have. */
static const char *spell_f(SqfOpenWorksheet *self)
{
    const char *own = sqf_workbook_current(self->workbook)->polynomial;
    return self->exercise != NULL && sqf_is_same_text(own, self->exercise)
               ? sqf_problem_state(self->problem)->text
               : own;
}

/* Each reading makes its own field, even of the same text, so a solution never outlives its own. */
static void take_reading(SqfOpenWorksheet *self)
{
    const SqfOverview *overview = sqf_problem_state(self->problem)->overview;
    if (overview == NULL || !g_str_equal(overview->reading->text, spell_f(self)))
        return;
    const bool is_new = overview->reading != self->reading;
    if (is_new || overview->solved)
        sqf_replace(&self->solution, sqf_solution_ref(overview->solution), sqf_solution_unref);
    if (!is_new)
        return;
    sqf_replace(&self->reading, sqf_reading_ref(overview->reading), sqf_reading_unref);
    recognize_exercise(self);
    update_cover(self);
    sqf_open_worksheet_judge(self);
}

static void on_replaced(SqfOpenWorksheet *self)
{
    forget_reading(self);
    update_cover(self);
    const char *text = spell_f(self);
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
    g_clear_pointer(&self->exercise, g_free);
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

const SqfWorksheet *sqf_open_worksheet_get_offer(SqfOpenWorksheet *self)
{
    const SqfWorksheet *open = sqf_workbook_current(self->workbook);
    const SqfWorksheet *previous = sqf_workbook_get_previous(self->workbook);
    return previous != NULL &&
                   (open->level == 0 || sqf_is_same_text(open->polynomial, previous->polynomial))
               ? previous
               : NULL;
}

void sqf_open_worksheet_set_name(SqfOpenWorksheet *self, const char *name)
{
    SqfWorksheet *worksheet = sqf_workbook_current(self->workbook);
    if (g_str_equal(worksheet->name, name))
        return;
    sqf_replace(&worksheet->name, g_strdup(name), g_free);
    sqf_workbook_keep(self->workbook);
    g_signal_emit_by_name(self, "renamed");
}

/* Whoever sees the factors of an exercise before finding them has had them revealed. */
static void note_factors_seen(SqfOpenWorksheet *self)
{
    SqfWorksheet *worksheet = sqf_workbook_current(self->workbook);
    if (worksheet->covered && (self->review == NULL || !sqf_review_has_factors(self->review)))
        sqf_worksheet_edit(worksheet, sqf_question(SQF_FACTORS, 0))->help = SQF_HELP_VALUE;
}

void sqf_open_worksheet_help(SqfOpenWorksheet *self, SqfQuestion question)
{
    SqfAnswer *answer = sqf_worksheet_edit(sqf_workbook_current(self->workbook), question);
    answer->help = MIN(answer->help + 1, SQF_HELP_VALUE);
    if (question.quantity == SQF_IRREDUCIBLE && answer->help >= SQF_HELP_WORKING)
        note_factors_seen(self);
    sqf_workbook_keep(self->workbook);
    sqf_open_worksheet_judge(self);
}

void sqf_open_worksheet_uncover(SqfOpenWorksheet *self)
{
    note_factors_seen(self);
    lift_cover(self);
    sqf_open_worksheet_judge(self);
}

static void finalize(GObject *object)
{
    SqfOpenWorksheet *self = SQF_OPEN_WORKSHEET(object);
    forget_reading(self);
    g_array_unref(self->hidden);
    g_free(self->exercise);
    g_object_unref(self->workbook);
    g_object_unref(self->problem);
    G_OBJECT_CLASS(sqf_open_worksheet_parent_class)->finalize(object);
}

static void sqf_open_worksheet_class_init(SqfOpenWorksheetClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    const char *const signals[] = {"replaced", "rearranged", "reviewed", "renamed"};
    for (gsize i = 0; i < G_N_ELEMENTS(signals); i++)
        g_signal_new(signals[i], SQF_TYPE_OPEN_WORKSHEET, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                     G_TYPE_NONE, 0);
}

static void sqf_open_worksheet_init(SqfOpenWorksheet *self)
{
    self->hidden = g_array_new(FALSE, FALSE, sizeof(Exercise));
    g_array_set_clear_func(self->hidden, clear_exercise);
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
