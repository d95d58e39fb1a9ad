#include "tutor/check/mark.h"

#include "tutor/check/feedback.h"
#include "tutor/check/scales.h"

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
    [SQF_VERDICT_UNFINISHED] = {"unfinished", N_("Unfinished")},
};

static const char *const diagnoses[SQF_N_DIAGNOSES] = {
    [SQF_DIAGNOSIS_SHAPE] = "shape",
    [SQF_DIAGNOSIS_SWAPPED] = "swapped",
    [SQF_DIAGNOSIS_SIGN] = "sign",
    [SQF_DIAGNOSIS_SCALED] = "scaled",
    [SQF_DIAGNOSIS_POWER] = "power",
    [SQF_DIAGNOSIS_TRANSPOSED] = "transposed",
    [SQF_DIAGNOSIS_REVERSED] = "reversed",
    [SQF_DIAGNOSIS_UNREDUCED] = "unreduced",
    [SQF_DIAGNOSIS_ROUNDED] = "rounded",
    [SQF_DIAGNOSIS_ONE_ENTRY] = "one-entry",
    [SQF_DIAGNOSIS_FORM] = "form",
    [SQF_DIAGNOSIS_REDUCIBLE] = "reducible",
    [SQF_DIAGNOSIS_INCOMPLETE] = "incomplete",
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
    g_clear_pointer(&self->source, sqf_formula_unref);
    g_clear_pointer(&self->line, sqf_formula_unref);
    g_array_unref(self->wrong_cells);
    g_free(self);
}

void sqf_mark_wrong(SqfMark *self, SqfDiagnosis diagnosis, SqfFormula *message)
{
    self->verdict = SQF_VERDICT_WRONG;
    self->diagnosis = diagnosis;
    sqf_replace(&self->message, message, sqf_formula_unref);
}

void sqf_mark_following(SqfMark *self, const SqfFormula *source)
{
    self->verdict = SQF_VERDICT_FOLLOWS;
    self->source = sqf_formula_ref(source);
    self->message = sqf_explain_following(source);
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

SqfLineMark *sqf_line_mark_new(guint step, guint place, guint origin)
{
    SqfLineMark *self = g_new(SqfLineMark, 1);
    *self = (SqfLineMark){step, place, .origin = origin};
    return self;
}

void sqf_line_mark_free(SqfLineMark *self)
{
    g_free(self->key);
    g_clear_pointer(&self->echo, sqf_formula_unref);
    g_clear_pointer(&self->message, sqf_formula_unref);
    g_free(self);
}

SqfFormula *sqf_line_mark_name(const SqfLineMark *self)
{
    if (self->origin > 0)
        /* Translators: this and the next are put into sentences, after "from" or "in". */
        return sqf_prose(_("line #1"), sqf_formula_count(self->origin));
    return sqf_prose(_("line #1 of step #2"), sqf_formula_count(self->place + 1),
                     sqf_formula_count(self->step));
}

void sqf_mark_unequal_product(SqfMark *self, const SqfPoly *f)
{
    if (sqf_polys_are_proportional(self->given.poly, f))
        sqf_mark_wrong(self, SQF_DIAGNOSIS_SCALED,
                       sqf_prose(_("This is a constant multiple of $f$ as it was given. Look at "
                                   "the leading coefficient.")));
    else
        sqf_mark_wrong(self, SQF_DIAGNOSIS_OTHER,
                       sqf_prose(_("Multiplied out, it does not give $f$ back.")));
}
