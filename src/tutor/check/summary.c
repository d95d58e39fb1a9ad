#include "tutor/check/review.h"

#include <glib/gi18n-lib.h>

static bool is_amiss(SqfVerdict verdict)
{
    return verdict == SQF_VERDICT_WRONG || verdict == SQF_VERDICT_FOLLOWS ||
           verdict == SQF_VERDICT_UNREADABLE;
}

/* Returns whether any answer or line is amiss. */
static bool count_marks(SqfReview *self)
{
    SqfCounts *counts = &self->counts;
    bool amiss = false;
    for (guint i = 0; i < self->marks->len; i++) {
        const SqfMark *mark = self->marks->pdata[i];
        counts->revealed += mark->revealed != NULL;
        counts->helped += mark->help == SQF_HELP_WORKING;
        counts->verdicts[mark->verdict] +=
            mark->line == NULL && (mark->verdict != SQF_VERDICT_CORRECT || mark->revealed == NULL);
        amiss |= is_amiss(mark->verdict);
    }
    for (guint i = 0; i < self->lines->len; i++) {
        const SqfLineMark *line = self->lines->pdata[i];
        counts->verdicts[line->verdict] += line->verdict != SQF_VERDICT_CORRECT || line->earns;
        amiss |= is_amiss(line->verdict);
    }
    return amiss;
}

bool sqf_review_has_factors(const SqfReview *self)
{
    guint64 total_degree = 0;
    for (guint i = 0; i < self->marks->len; i++) {
        const SqfMark *mark = self->marks->pdata[i];
        if (mark->verdict != SQF_VERDICT_CORRECT)
            continue;
        if (sqf_question_is_product(mark->question))
            return true;
        if (mark->question.quantity == SQF_FACTORS)
            total_degree += (guint64) mark->question.index * sqf_poly_degree(mark->given.poly);
    }
    return total_degree > 0 && total_degree == sqf_poly_degree(self->solution->input);
}

/* Whether no P_k is amiss, and none was revealed, by itself or in a product. */
static bool are_factors_own(const SqfReview *self)
{
    for (guint i = 0; i < self->marks->len; i++) {
        const SqfMark *mark = self->marks->pdata[i];
        const bool is_product = sqf_question_is_product(mark->question);
        if ((is_product || mark->question.quantity == SQF_FACTORS) &&
            (mark->revealed != NULL || (!is_product && is_amiss(mark->verdict))))
            return false;
    }
    return true;
}

static const SqfLineMark *find_first_line(const GPtrArray *lines, SqfVerdict verdict)
{
    for (guint i = 0; i < lines->len; i++)
        if (((const SqfLineMark *) lines->pdata[i])->verdict == verdict)
            return lines->pdata[i];
    return NULL;
}

static const SqfMark *find_first(const GPtrArray *marks, SqfVerdict verdict)
{
    for (guint i = 0; i < marks->len; i++)
        if (((const SqfMark *) marks->pdata[i])->verdict == verdict)
            return marks->pdata[i];
    return NULL;
}

static SqfFormula *point_to_slip(SqfQuestion question, const SqfSolution *problem)
{
    if (sqf_question_is_factorization(question))
        return sqf_prose(_("The first slip is in the factorization."));
    if (question.quantity == SQF_IRREDUCIBLE)
        return sqf_prose(_("The first slip is in the irreducible factors."));
    if (question.quantity == SQF_CASES)
        return sqf_prose(_("The first slip is in the special values."));
    if (question.quantity == SQF_PARTIAL_FRACTIONS)
        return sqf_prose(_("The first slip is in the partial fractions."));
    if (question.quantity == SQF_INTEGRAL)
        return sqf_prose(_("The first slip is in the integral."));
    if (sqf_question_is_cell(question))
        return sqf_prose(_("The first slip is in division #1 of Euclid’s algorithm for #2."),
                         sqf_formula_count(question.index), sqf_typeset_symbol(question.quantity));
    return sqf_prose(_("The first slip is in #1, in step #2."), sqf_question_symbol(question),
                     sqf_formula_count(sqf_question_step(question, problem)));
}

static SqfFormula *write_summary(const SqfReview *self)
{
    const SqfMark *unreadable = find_first(self->marks, SQF_VERDICT_UNREADABLE);
    const SqfMark *unfinished = find_first(self->marks, SQF_VERDICT_UNFINISHED);
    const SqfLineMark *unreadable_line = find_first_line(self->lines, SQF_VERDICT_UNREADABLE);
    if (self->first_slip_line != NULL)
        /* Translators: in this and the next, #1 is such as "line 2 of step 1". */
        return sqf_prose(_("The first slip is in #1."), sqf_line_mark_name(self->first_slip_line));
    if (self->first_slip != NULL)
        return point_to_slip(self->first_slip->question, self->solution);
    if (unreadable_line != NULL)
        return sqf_prose(_("Something in #1 cannot be read."), sqf_line_mark_name(unreadable_line));
    if (unreadable != NULL)
        return sqf_prose(_("Your answer for #1 cannot be read."),
                         sqf_question_symbol(unreadable->question));
    if (self->finished && !self->solved)
        return sqf_prose(self->solution->numerator != NULL
                             ? _("The integral is right, but it was revealed.")
                             : _("The factorization is complete, but not all of it is your own: "
                                 "factors were revealed."));
    if (self->finished)
        return sqf_prose(self->solution->numerator != NULL
                             ? _("You have found the integral.")
                             : _("You have found the whole factorization."));
    if (unfinished != NULL)
        return sqf_prose(_("Your answer for #1 is still to be worked out."),
                         sqf_question_symbol(unfinished->question));
    if (self->counts.verdicts[SQF_VERDICT_CORRECT] + self->counts.verdicts[SQF_VERDICT_UNFINISHED] >
        0)
        return sqf_prose(_("No slips so far."));
    return sqf_prose(_("Nothing has been checked yet."));
}

static void add_to_tally(GString *tally, guint count, const char *format)
{
    g_autofree char *number = g_strdup_printf("%u", count);
    if (count > 0)
        g_string_append_printf(tally, "%s%s", tally->len > 0 ? " · " : "", format);
    g_string_replace(tally, "#1", number, 0);
}

static char *write_tally(const SqfCounts *counts)
{
    GString *tally = g_string_new(NULL);
    guint n = counts->verdicts[SQF_VERDICT_CORRECT];
    /* Translators: this and the next four are numbers of answers. */
    add_to_tally(tally, n, g_dngettext(GETTEXT_PACKAGE, "#1 correct", "#1 correct", n));
    n = counts->verdicts[SQF_VERDICT_FOLLOWS];
    add_to_tally(tally, n, g_dngettext(GETTEXT_PACKAGE, "#1 follows", "#1 follow", n));
    n = counts->verdicts[SQF_VERDICT_WRONG];
    add_to_tally(tally, n, g_dngettext(GETTEXT_PACKAGE, "#1 wrong", "#1 wrong", n));
    n = counts->helped;
    add_to_tally(tally, n, g_dngettext(GETTEXT_PACKAGE, "#1 with help", "#1 with help", n));
    n = counts->revealed;
    add_to_tally(tally, n, g_dngettext(GETTEXT_PACKAGE, "#1 revealed", "#1 revealed", n));
    return g_string_free(tally, FALSE);
}

void sqf_review_summarize(SqfReview *self)
{
    const bool amiss = count_marks(self);
    const bool is_fraction = self->solution->numerator != NULL;
    const SqfMark *integral = sqf_marks_find(self->marks, sqf_question(SQF_INTEGRAL, 0));
    const bool has_result = is_fraction
                                ? integral != NULL && integral->verdict == SQF_VERDICT_CORRECT
                                : sqf_review_has_factors(self);
    self->first_slip = find_first(self->marks, SQF_VERDICT_WRONG);
    const SqfLineMark *line = find_first_line(self->lines, SQF_VERDICT_WRONG);
    if (line != NULL &&
        (self->first_slip == NULL ||
         line->step <= sqf_question_step(self->first_slip->question, self->solution))) {
        self->first_slip_line = line;
        self->first_slip = NULL;
    }
    self->finished = has_result && !amiss;
    self->factored = sqf_review_has_factors(self) && are_factors_own(self);
    self->solved = is_fraction ? has_result && integral->revealed == NULL : self->factored;
    self->summary = write_summary(self);
    self->tally = write_tally(&self->counts);
}
