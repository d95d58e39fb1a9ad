#include "tutor/marking/history.h"

#include "storage/text.h"
#include "tutor/check/slips.h"
#include "tutor/exercises/exercises.h"
#include "tutor/marking/submission.h"
#include "tutor/steps/steps.h"

#include <glib/gi18n-lib.h>

/* A list waits no longer than this for one of its rows. */
#define JUDGING_MS 1000
#define MAX_QUOTED_CHARACTERS 120
/* The sentence on the next level says this number. */
#define RUN_TO_MOVE_UP 3

static SqfFormula *show_f(const SqfSubmission *marked)
{
    if (marked->reading != NULL && marked->reading->numerator == NULL) {
        const SqfStyle style = sqf_style_for(marked->reading);
        return sqf_typeset_poly(marked->reading->poly, &style);
    }
    g_autofree char *text = sqf_text_shorten(marked->worksheet->polynomial, MAX_QUOTED_CHARACTERS);
    return sqf_plain_prose(text);
}

SqfPastWork *sqf_past_work_new(const SqfWorksheet *worksheet)
{
    g_autoptr(SqfSubmission) marked = sqf_submission_new(worksheet);
    sqf_submission_mark(marked, JUDGING_MS);
    const SqfReview *review = marked->review;
    if (review != NULL)
        sqf_worksheet_note_slip(marked->worksheet, review);

    SqfPastWork *self = g_new(SqfPastWork, 1);
    *self = (SqfPastWork){
        .f = show_f(marked),
        .level = worksheet->level,
        .judged = review != NULL,
        .solved = review != NULL && review->solved,
        .unaided = review != NULL && review->counts.helped + review->counts.revealed == 0,
        .slips = g_strdup(marked->worksheet->slips->str),
    };
    return self;
}

void sqf_past_work_free(SqfPastWork *self)
{
    sqf_formula_unref(self->f);
    g_free(self->slips);
    g_free(self);
}

char *sqf_past_work_describe(const SqfPastWork *self)
{
    GString *text = g_string_new(NULL);
    if (self->level > 0)
        g_string_printf(text, _("Level %u"), self->level);
    const char *solved = self->unaided ? _("Solved") : _("Solved with help");
    if (self->judged)
        g_string_append_printf(text, "%s%s", text->len > 0 ? " · " : "",
                               self->solved ? solved : _("Not solved"));
    return g_string_free(text, FALSE);
}

static const SqfPastWork *work_at(const GPtrArray *history, guint index)
{
    return history->pdata[index];
}

/* That of the latest exercise. */
static guint present_level(const GPtrArray *history)
{
    for (guint i = 0; i < history->len; i++)
        if (work_at(history, i)->level > 0)
            return work_at(history, i)->level;
    return 1;
}

/* The newest first. */
static char *gather_slips(const GPtrArray *history)
{
    GString *all = g_string_new(NULL);
    for (guint i = 0; i < history->len; i++) {
        g_auto(GStrv) slips = g_strsplit(work_at(history, i)->slips, "\n", -1);
        for (guint j = g_strv_length(slips); j-- > 0;)
            g_string_append_printf(all, "%s\n", slips[j]);
    }
    return g_string_free(all, FALSE);
}

SqfAdvice sqf_advise_on_slips(const GPtrArray *history)
{
    g_autofree char *slips = gather_slips(history);
    g_autoptr(GArray) groups = sqf_slips_rank(slips, true);
    if (groups->len == 0)
        return (SqfAdvice){0};
    const SqfSlipGroup *slip = &g_array_index(groups, SqfSlipGroup, 0);
    const SqfSteps steps = sqf_steps_all();
    /* Translators: #1 is a kind of slip, #2 is such as "g (step 2)", and #3 is at least 2. */
    const char *repeated =
        _("What you get wrong most: #1. It came up #3 times, most recently in #2.");
    return (SqfAdvice){
        sqf_prose(slip->count > 1 ? repeated : _("Your latest slip was in #2: #1."),
                  sqf_formula_text(sqf_slip_kind(slip)), sqf_slip_place(slip),
                  sqf_formula_count(slip->count)),
        present_level(history),
        slip->quantity != SQF_N_QUANTITIES ? SQF_SET(slip->quantity)
                                           : steps.at[slip->step - 1]->quantities,
    };
}

SqfAdvice sqf_advise_on_level(const GPtrArray *history)
{
    const guint level = present_level(history);
    guint run = 0;
    for (guint i = 0; i < history->len && run < RUN_TO_MOVE_UP; i++) {
        const SqfPastWork *work = work_at(history, i);
        if (work->level == level && !(work->solved && work->unaided))
            break;
        run += work->level == level;
    }
    if (run < RUN_TO_MOVE_UP || level == SQF_N_LEVELS)
        return (SqfAdvice){0};
    return (SqfAdvice){sqf_prose(_("You solved your last three exercises of level #1 by yourself, "
                                   "and are ready for level #2."),
                                 sqf_formula_count(level), sqf_formula_count(level + 1)),
                       .level = level + 1};
}

void sqf_advice_clear(SqfAdvice *self)
{
    g_clear_pointer(&self->text, sqf_formula_unref);
}
