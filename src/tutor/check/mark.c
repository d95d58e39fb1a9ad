#include "tutor/check/mark.h"

#include <glib/gi18n-lib.h>

static const struct {
    const char *code;
    const char *label;
} verdicts[SQF_N_VERDICTS] = {
    [SQF_VERDICT_BLANK] = {"blank", N_("Not answered")},
    [SQF_VERDICT_CORRECT] = {"correct", N_("Correct")},
    /* Translators: the answer follows from an earlier one that was wrong. */
    [SQF_VERDICT_FOLLOWS] = {"follows", N_("Follows")},
    [SQF_VERDICT_WRONG] = {"wrong", N_("Wrong")},
    [SQF_VERDICT_UNREADABLE] = {"unreadable", N_("Unreadable")},
    [SQF_VERDICT_UNCHECKED] = {"unchecked", N_("Not checked")},
};

static const char *const diagnoses[SQF_N_DIAGNOSES] = {
    [SQF_DIAGNOSIS_SHAPE] = "shape",       [SQF_DIAGNOSIS_SWAPPED] = "swapped",
    [SQF_DIAGNOSIS_SIGN] = "sign",         [SQF_DIAGNOSIS_SCALED] = "scaled",
    [SQF_DIAGNOSIS_POWER] = "power",       [SQF_DIAGNOSIS_TRANSPOSED] = "transposed",
    [SQF_DIAGNOSIS_REVERSED] = "reversed", [SQF_DIAGNOSIS_UNREDUCED] = "unreduced",
    [SQF_DIAGNOSIS_ROUNDED] = "rounded",   [SQF_DIAGNOSIS_ONE_ENTRY] = "one-entry",
    [SQF_DIAGNOSIS_OTHER] = "other",
};

const char *sqf_verdict_code(SqfVerdict verdict)
{
    return verdicts[verdict].code;
}

const char *sqf_diagnosis_code(SqfDiagnosis diagnosis)
{
    return diagnoses[diagnosis];
}

const char *sqf_verdict_label(SqfVerdict verdict)
{
    return _(verdicts[verdict].label);
}

SqfMark *sqf_mark_new(SqfQuestion question)
{
    SqfMark *self = g_new0(SqfMark, 1);
    self->question = question;
    self->wrong_cells = g_array_new(FALSE, FALSE, sizeof(guint));
    return self;
}

void sqf_mark_free(SqfMark *self)
{
    sqf_datum_clear(&self->given);
    g_clear_pointer(&self->echo, sqf_formula_unref);
    g_clear_pointer(&self->message, sqf_formula_unref);
    g_clear_pointer(&self->revealed, sqf_formula_unref);
    g_array_unref(self->wrong_cells);
    g_free(self);
}

const SqfMark *sqf_marks_find(const GPtrArray *marks, SqfQuestion question)
{
    for (guint i = 0; i < marks->len; i++) {
        const SqfMark *mark = marks->pdata[i];
        if (sqf_question_compare(mark->question, question) == 0)
            return mark;
    }
    return NULL;
}
