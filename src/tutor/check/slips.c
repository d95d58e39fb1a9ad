#include "tutor/check/slips.h"

#include "tutor/steps/steps.h"

#include <glib/gi18n-lib.h>

#define STEP_KEY "step"

static const char *const kinds[SQF_N_DIAGNOSES] = {
    /* Translators: this and the next few are kinds of slip. They follow a colon. */
    [SQF_DIAGNOSIS_SHAPE] = N_("a matrix of the wrong size"),
    [SQF_DIAGNOSIS_SWAPPED] = N_("one value taken for another"),
    [SQF_DIAGNOSIS_SIGN] = N_("a wrong sign"),
    [SQF_DIAGNOSIS_SCALED] = N_("a constant factor too many or too few"),
    [SQF_DIAGNOSIS_POWER] = N_("a factor given with its exponent"),
    [SQF_DIAGNOSIS_TRANSPOSED] = N_("rows taken for columns"),
    [SQF_DIAGNOSIS_REVERSED] = N_("coefficients in the opposite order"),
    [SQF_DIAGNOSIS_UNREDUCED] = N_("a remainder that was not taken"),
    [SQF_DIAGNOSIS_ROUNDED] = N_("rounded decimals"),
    [SQF_DIAGNOSIS_FORM] = N_("a root in more than one factor"),
    [SQF_DIAGNOSIS_REDUCIBLE] = N_("a factor that splits further"),
    [SQF_DIAGNOSIS_INCOMPLETE] = N_("a special value left out"),
    [SQF_DIAGNOSIS_OTHER] = N_("a slip in the calculation"),
};

char *sqf_first_slip_key(const SqfReview *review)
{
    const SqfLineMark *line = review->first_slip_line;
    if (line != NULL)
        return line->key != NULL ? g_strdup(line->key) : g_strdup_printf(STEP_KEY "%u", line->step);
    return review->first_slip != NULL ? sqf_question_key(review->first_slip->question) : NULL;
}

char *sqf_first_slip(const SqfReview *review)
{
    g_autofree char *key = sqf_first_slip_key(review);
    if (key == NULL)
        return NULL;
    const SqfDiagnosis diagnosis = review->first_slip != NULL ? review->first_slip->diagnosis
                                                              : review->first_slip_line->diagnosis;
    return g_strconcat(
        key, " ", sqf_diagnosis_code(kinds[diagnosis] != NULL ? diagnosis : SQF_DIAGNOSIS_OTHER),
        NULL);
}

bool sqf_worksheet_note_slip(SqfWorksheet *worksheet, const SqfReview *review)
{
    g_autofree char *slip = sqf_first_slip(review);
    return slip != NULL && sqf_worksheet_add_slips(worksheet, slip);
}

static bool read_place(const char *key, SqfSlipGroup *slip)
{
    const SqfSteps steps = sqf_steps_all();
    SqfQuestion question;
    guint64 step = 0;
    slip->quantity = SQF_N_QUANTITIES;
    if (sqf_question_from_key(key, &question)) {
        slip->quantity = question.quantity;
        step = sqf_steps_find(&steps, question.quantity);
    } else if (g_str_has_prefix(key, STEP_KEY)) {
        g_ascii_string_to_unsigned(key + strlen(STEP_KEY), 10, 1, steps.count, &step, NULL);
    }
    slip->step = (guint) step;
    return step > 0;
}

static bool read_slip(const char *text, SqfSlipGroup *slip)
{
    g_auto(GStrv) words = g_strsplit(text, " ", 2);
    *slip = (SqfSlipGroup){.diagnosis = SQF_DIAGNOSIS_OTHER, .count = 1};
    if (g_strv_length(words) < 2)
        return false;
    for (SqfDiagnosis diagnosis = 0; diagnosis < SQF_N_DIAGNOSES; diagnosis++)
        if (kinds[diagnosis] != NULL && g_str_equal(words[1], sqf_diagnosis_code(diagnosis)))
            slip->diagnosis = diagnosis;
    return read_place(words[0], slip);
}

static void count_slip(GArray *groups, const SqfSlipGroup *slip, bool anywhere)
{
    for (guint i = 0; i < groups->len; i++) {
        SqfSlipGroup *group = &g_array_index(groups, SqfSlipGroup, i);
        if (group->diagnosis == slip->diagnosis &&
            ((anywhere && slip->diagnosis != SQF_DIAGNOSIS_OTHER) ||
             (group->step == slip->step && group->quantity == slip->quantity))) {
            group->count++;
            return;
        }
    }
    g_array_append_vals(groups, slip, 1);
}

static int compare_counts(gconstpointer a, gconstpointer b)
{
    return (int) ((const SqfSlipGroup *) b)->count - (int) ((const SqfSlipGroup *) a)->count;
}

GArray *sqf_slips_rank(const char *slips, bool anywhere)
{
    GArray *groups = g_array_new(FALSE, FALSE, sizeof(SqfSlipGroup));
    g_auto(GStrv) lines = g_strsplit(slips, "\n", -1);
    for (char **line = lines; *line != NULL; line++) {
        SqfSlipGroup slip;
        if (read_slip(*line, &slip))
            count_slip(groups, &slip, anywhere);
    }
    g_array_sort(groups, compare_counts);
    return groups;
}

SqfFormula *sqf_slip_place(const SqfSlipGroup *self)
{
    if (self->quantity == SQF_N_QUANTITIES)
        return sqf_prose(_("the working of step #1"), sqf_formula_count(self->step));
    /* A step that only some problems have has no one number. */
    const SqfSteps steps = sqf_steps_all();
    if (steps.at[self->step - 1]->applies != NULL)
        return sqf_plain_prose(sqf_steps_title(&steps, self->step));
    return sqf_prose(_("#1 (step #2)"), sqf_typeset_symbol(self->quantity),
                     sqf_formula_count(self->step));
}

const char *sqf_slip_kind(const SqfSlipGroup *self)
{
    return _(kinds[self->diagnosis]);
}
