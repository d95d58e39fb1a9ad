#include "tutor/marking/checked-work.h"

#include "storage/text.h"
#include "tutor/check/feedback.h"
#include "tutor/check/progress.h"
#include "tutor/results/summary.h"

#include <glib/gi18n-lib.h>

#define MAX_NAME_CHARACTERS 80
#define MAX_QUOTED_CHARACTERS 300

typedef struct {
    SqfSection *section;
    const SqfWorksheet *worksheet;
    const SqfReview *review;
    SqfSteps steps;
    guint step; /* of the last row, or 0 */
} Page;

/* As it was typed, for what cannot be typeset. */
static SqfFormula *quote(const char *text)
{
    g_autofree char *line = sqf_text_shorten(text, MAX_QUOTED_CHARACTERS);
    return sqf_plain_prose(line);
}

static SqfFormula *write_verdict(SqfVerdict verdict, const SqfFormula *message)
{
    SqfFormula *label = sqf_prose("#1.", sqf_formula_text(sqf_verdict_label(verdict)));
    return message != NULL ? sqf_join_sentences(label, sqf_formula_ref(message)) : label;
}

/* Consumes the formulas. A step is named in its first row. */
static void add_row(Page *self, guint step, SqfFormula *name, SqfFormula *written,
                    SqfFormula *verdict)
{
    if (self->step == 0)
        sqf_section_add_cells(self->section, SQF_LINE_HEADER, sqf_prose(_("Step")),
                              sqf_formula_row(), sqf_prose(_("Written")), sqf_prose(_("Verdict")));
    sqf_section_add_cells(self->section, SQF_LINE_ROW,
                          step != self->step ? sqf_formula_count(step) : sqf_formula_row(), name,
                          written, verdict);
    self->step = step;
}

static void add_line(Page *self, const SqfLineMark *line)
{
    const char *text = sqf_worksheet_get_line(self->worksheet, line->step, line->place);
    if (sqf_text_is_blank(text))
        return;
    add_row(self, line->step, sqf_prose(_("Line #1"), sqf_formula_count(line->place + 1)),
            line->echo != NULL ? sqf_formula_ref(line->echo) : quote(text),
            line->verdict != SQF_VERDICT_BLANK ? write_verdict(line->verdict, line->message)
                                               : sqf_formula_row());
}

static SqfFormula *name_answer(SqfQuestion question)
{
    if (!sqf_question_is_cell(question))
        return sqf_question_symbol(question);
    /* Translators: #1 is a cell in the table of Euclid's algorithm that leads to #2. */
    return sqf_prose(_("#1 for #2"), sqf_question_symbol(question),
                     sqf_typeset_symbol(question.quantity));
}

static SqfFormula *write_answer(const SqfAnswer *answer, const SqfMark *mark)
{
    if (mark->echo != NULL)
        return sqf_formula_ref(mark->echo);
    if (sqf_answer_is_blank(answer))
        return sqf_formula_row();
    if (answer->cells == NULL)
        return quote(answer->text);
    g_autoptr(GString) rows = g_string_new(NULL);
    for (guint i = 0; answer->cells[i] != NULL; i++)
        g_string_append_printf(rows, "%s%s",
                               i == 0                       ? ""
                               : i % answer->n_columns == 0 ? "; "
                                                            : ", ",
                               sqf_text_is_blank(answer->cells[i]) ? "?" : answer->cells[i]);
    return quote(rows->str);
}

static void add_answer(Page *self, const SqfAnswer *answer, guint step)
{
    static const char *const help_notes[SQF_N_HELP_STAGES] = {
        [SQF_HELP_HINT] = N_("A hint was shown."),
        [SQF_HELP_WORKING] = N_("The working was shown."),
        [SQF_HELP_VALUE] = N_("The value was revealed."),
    };
    const SqfMark *mark = sqf_marks_find(self->review->marks, answer->question);
    if (mark == NULL || (sqf_answer_is_blank(answer) && answer->help == SQF_HELP_NONE))
        return;
    SqfFormula *verdict = write_verdict(mark->verdict, mark->message);
    if (answer->help != SQF_HELP_NONE)
        verdict = sqf_join_sentences(verdict, sqf_prose(_(help_notes[answer->help])));
    add_row(self, step, name_answer(answer->question), write_answer(answer, mark), verdict);
}

static void add_step(Page *self, guint step)
{
    for (guint i = 0; i < self->review->lines->len; i++)
        if (((const SqfLineMark *) self->review->lines->pdata[i])->step == step)
            add_line(self, self->review->lines->pdata[i]);
    for (guint i = 0; i < self->worksheet->answers->len; i++) {
        const SqfAnswer *answer = self->worksheet->answers->pdata[i];
        if (sqf_steps_find(&self->steps, answer->question.quantity) == step)
            add_answer(self, answer, step);
    }
}

static void add_outcome(SqfSection *section, const SqfReading *problem, const SqfReview *review)
{
    const SqfProgress progress = sqf_progress_of(review);
    SqfFormula *skipped = review->finished ? sqf_progress_skipped(&progress) : NULL;
    SqfFormula *summary = sqf_formula_ref(review->summary);
    sqf_section_add(section, skipped != NULL ? sqf_join_sentences(summary, skipped) : summary);
    if (review->finished && problem->numerator == NULL)
        sqf_section_add(section, sqf_review_product(review, problem));
    if (*review->tally != '\0')
        sqf_section_add(section, sqf_plain_prose(review->tally))->minor = true;
}

SqfSection *sqf_checked_work(const SqfReading *problem, const SqfWorksheet *worksheet,
                             const SqfReview *review)
{
    g_autofree char *name = sqf_text_shorten(worksheet->name, MAX_NAME_CHARACTERS);
    g_autofree char *title = sqf_text_is_blank(name) ? g_strdup(_("Checked work"))
                                                     /* Translators: %s is a student's name. */
                                                     : g_strdup_printf(_("Checked work: %s"), name);
    const SqfStyle style = sqf_style_for(problem);
    SQF_USE_LETTERS(style.letters);
    Page page = {sqf_section_new(0, title), worksheet, review,
                 .steps = sqf_steps_for(review->solution)};
    if (worksheet->level > 0)
        sqf_section_add(page.section, sqf_prose(_("An exercise of level #1"),
                                                sqf_formula_count(worksheet->level)))
            ->minor = true;
    if (problem->numerator != NULL)
        sqf_section_add(page.section, sqf_summary_reading(problem, &style));
    sqf_section_add(page.section, sqf_math("f = #1", sqf_typeset_poly(problem->poly, &style)));
    add_outcome(page.section, problem, review);
    for (guint step = 1; step <= page.steps.count; step++)
        add_step(&page, step);
    return page.section;
}
