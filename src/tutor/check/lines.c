#include "tutor/check/lines.h"

#include "core/algebra/tower/functions.h"
#include "core/guard.h"
#include "document/product-marks.h"
#include "notation/working/chains.h"
#include "tutor/check/factorization.h"
#include "tutor/check/feedback.h"
#include "tutor/check/shapes.h"
#include "tutor/check/unfinished.h"

#include <glib/gi18n-lib.h>

/* A chain, which may run over several lines. */
typedef struct {
    SqfAttempt *attempt;
    GPtrArray *members; /* of SqfExpression */
    GPtrArray *lines;   /* borrowed: the SqfLineMark that each member stands on */
    SqfLineMark *last_line;
    GError *error; /* a member cannot be read */
    bool is_general;
    bool has_calculus;
} Chain;

static const SqfExpression *member_at(const Chain *self, guint index)
{
    return self->members->pdata[index];
}

/* Of the chains on one line, the first that is most in need of attention speaks for it. Consumes
 * the message. */
static void give_verdict(SqfLineMark *line, SqfVerdict verdict, guint sign, SqfFormula *message)
{
    static const guint urgency[SQF_N_VERDICTS] = {
        [SQF_VERDICT_CORRECT] = 1,   [SQF_VERDICT_FOLLOWS] = 2,    [SQF_VERDICT_UNFINISHED] = 3,
        [SQF_VERDICT_UNCHECKED] = 4, [SQF_VERDICT_UNREADABLE] = 5, [SQF_VERDICT_WRONG] = 6,
    };
    g_autoptr(SqfFormula) unused = message;
    if (urgency[verdict] <= urgency[line->verdict])
        return;
    line->verdict = verdict;
    line->sign = sign;
    sqf_replace(&line->message, g_steal_pointer(&unused), sqf_formula_unref);
}

/* `false_sign` is 0 if there is none. */
static void write_echo(const Chain *self, guint false_sign)
{
    for (guint i = 0; i < self->members->len; i++) {
        SqfLineMark *line = self->lines->pdata[i];
        SqfFormula *equals =
            sqf_formula_operator(i == false_sign ? SQF_OP_NOT_EQUALS : SQF_OP_EQUALS);
        if (line->echo == NULL)
            line->echo = sqf_formula_row();
        else if (i == 0)
            sqf_formula_append(line->echo, sqf_formula_row(sqf_formula_operator(SQF_OP_COMMA),
                                                           sqf_formula_text(" ")));
        if (i == 0)
            sqf_formula_unref(equals);
        else
            sqf_formula_append(line->echo,
                               i == false_sign ? sqf_formula_mark(SQF_FAULT_MARK, equals) : equals);
        sqf_formula_append(line->echo,
                           sqf_typeset_member(member_at(self, i), self->attempt->problem));
    }
}

static void refuse(const Chain *self, const GError *error)
{
    if (self->is_general)
        give_verdict(self->last_line, SQF_VERDICT_UNCHECKED, 0,
                     sqf_prose(_("A formula with dots or an index is not checked.")));
    else if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED) ||
             (self->attempt->problem->numerator != NULL &&
              g_error_matches(error, SQF_INPUT_ERROR, SQF_INPUT_ERROR_FOREIGN)))
        give_verdict(self->last_line, SQF_VERDICT_UNCHECKED, 0, sqf_explain_error(error));
    else
        give_verdict(self->last_line, SQF_VERDICT_UNREADABLE, 0, sqf_explain_error(error));
}

/* Consumes the mark, which the line has given its value. */
static void fill_in(const Chain *self, SqfMark *mark, SqfMembers members, SqfLineMark *line)
{
    const bool leaves_work = sqf_leaves_work(self->attempt, mark->question, members);
    if (leaves_work && sqf_mark_unfinished(mark)) {
        give_verdict(line, mark->verdict, 0, sqf_formula_ref(mark->message));
        sqf_mark_free(mark);
        return;
    }
    if (line->verdict == SQF_VERDICT_WRONG && line->key == NULL) {
        line->key = sqf_question_key(mark->question);
        line->diagnosis = mark->diagnosis;
    }
    mark->line = sqf_line_mark_name(line);
    if (leaves_work)
        sqf_replace(&mark->echo,
                    sqf_typeset_member(members.at[members.count - 1], self->attempt->problem),
                    sqf_formula_unref);
    if (mark->echo == NULL)
        mark->echo = sqf_typeset_datum(&mark->given, &self->attempt->style);
    g_ptr_array_add(self->attempt->filled, mark);
    sqf_attempt_record(self->attempt, mark);
}

/* What stands at an end of the chain to take its value. */
typedef struct {
    bool has_question;
    SqfQuestion question;
    const SqfExpression *own_name;
    guint n_before;     /* 1 if that is at the left end */
    SqfMembers members; /* without it */
} Head;

static const SqfExpression *free_name(const Chain *self, guint index)
{
    const SqfExpression *name = sqf_own_name(member_at(self, index), self->attempt->problem);
    return name != NULL && sqf_own_name_is_free(self->attempt, name->spelling) ? name : NULL;
}

/* In f0 = q f0' + r the name is used, and is not being given a value. */
static Head find_head(const Chain *self)
{
    Head head = {.own_name = free_name(self, 0)};
    head.has_question =
        sqf_name_of_question(member_at(self, 0), self->attempt->problem, &head.question) &&
        head.question.quantity != SQF_F &&
        sqf_marks_find(self->attempt->marks, head.question) == NULL &&
        !sqf_is_row_of_euclid(self->attempt, member_at(self, 0), member_at(self, 1));
    head.n_before = head.has_question || head.own_name != NULL;
    head.members = sqf_members_from(self->members, head.n_before);
    if (head.n_before > 0)
        return head;

    /* At the right end, only a name that could mean nothing else. */
    const SqfExpression *name = free_name(self, self->members->len - 1);
    g_autoptr(SqfFormula) source = NULL;
    g_autoptr(SqfAmount) value =
        name != NULL ? sqf_evaluate_in_sense(self->attempt, name, SQF_SENSE_PLAIN, &source, NULL)
                     : NULL;
    if (name != NULL && value == NULL) {
        head.own_name = name;
        head.members.count--;
    }
    return head;
}

static bool is_among_roots(const Chain *self)
{
    return self->last_line->step ==
           sqf_question_step(sqf_question(SQF_IRREDUCIBLE, 0), self->attempt->truth);
}

/* In a step that ends in one, f = ... may be its factorization. That of the student's own P_k
 * follows, though it is not f. */
static void take_factorization(const Chain *self, SqfChainFinding *finding)
{
    SqfAttempt *attempt = self->attempt;
    const SqfQuestion factorization =
        sqf_question(is_among_roots(self) ? SQF_IRREDUCIBLE : SQF_FACTORS, 0);
    const guint last = self->members->len - 1;
    SqfQuestion left;
    if (!sqf_name_of_question(member_at(self, 0), attempt->problem, &left) ||
        left.quantity != SQF_F ||
        self->last_line->step != sqf_question_step(factorization, attempt->truth) ||
        sqf_marks_find(attempt->marks, factorization) != NULL)
        return;
    g_autoptr(SqfMark) mark = sqf_mark_new(factorization);
    sqf_judge_factorization(attempt, mark, member_at(self, last));
    if (mark->verdict == SQF_VERDICT_FOLLOWS && (finding->holds || last == 1)) {
        finding->holds = true;
        sqf_replace(&finding->source, sqf_formula_ref(mark->source), sqf_formula_unref);
        sqf_replace(&finding->message, sqf_formula_ref(mark->message), sqf_formula_unref);
    }
    if (finding->holds &&
        (mark->verdict == SQF_VERDICT_CORRECT || mark->verdict == SQF_VERDICT_FOLLOWS))
        fill_in(self, g_steal_pointer(&mark), sqf_members_from(self->members, last),
                self->last_line);
}

/* The right value, written out for a name that had a wrong one. */
static bool mends_a_value(const Chain *self)
{
    SqfQuestion question;
    return sqf_name_of_question(member_at(self, 0), self->attempt->problem, &question) &&
           question.quantity != SQF_F && sqf_marks_find(self->attempt->marks, question) != NULL &&
           sqf_marks_find(self->attempt->marks, question)->verdict != SQF_VERDICT_CORRECT;
}

/* Consumes the remark, which may be NULL. */
static void pass(const Chain *self, const Head *head, SqfChainFinding *finding, SqfFormula *remark)
{
    const SqfMark *mark = finding->mark;
    const SqfVerdict of_value = mark != NULL ? mark->verdict : SQF_VERDICT_BLANK;
    if (finding->only_true &&
        (mark != NULL ? of_value == SQF_VERDICT_CORRECT : mends_a_value(self)))
        g_clear_pointer(&finding->source, sqf_formula_unref);

    const SqfAnswer *answer =
        mark != NULL ? sqf_worksheet_find(self->attempt->worksheet, mark->question) : NULL;
    const bool only_names = remark == NULL && head->own_name != NULL && head->members.count == 1;
    self->last_line->earns |= !only_names && (answer == NULL || answer->help != SQF_HELP_VALUE);
    if (of_value == SQF_VERDICT_FOLLOWS || of_value == SQF_VERDICT_UNCHECKED)
        give_verdict(self->last_line, of_value, 0,
                     sqf_join_sentences(remark, sqf_formula_ref(mark->message)));
    else if (finding->source != NULL)
        give_verdict(self->last_line, SQF_VERDICT_FOLLOWS, 0,
                     sqf_join_sentences(remark, finding->message != NULL
                                                    ? sqf_formula_ref(finding->message)
                                                    : sqf_explain_following(finding->source)));
    else if (only_names)
        give_verdict(
            self->last_line, SQF_VERDICT_CORRECT, 0,
            sqf_prose(_("This only gives #1 its value, which is checked where you use it."),
                      sqf_typeset_member(head->own_name, self->attempt->problem)));
    else
        give_verdict(self->last_line, SQF_VERDICT_CORRECT, 0, remark);
}

/* As in "at x = 1". */
static bool sets_a_letter(const Chain *self)
{
    return member_at(self, 0)->kind == SQF_EXPRESSION_LETTER && !member_at(self, 0)->has_names;
}

static bool is_constant(const SqfAmount *amount, bool has_parameter)
{
    const SqfPoly *poly = sqf_amount_poly(amount);
    return poly != NULL && sqf_poly_length(poly) <= 1 &&
           has_parameter ==
               (!sqf_poly_is_zero(poly) && sqf_value_has_free_parameter(sqf_poly_leading(poly)));
}

/* Where roots are sought, "... = 0" claims no identity; nor does a^2 = 4 with a parameter a. */
static bool is_to_be_solved(const Chain *self, const Head *head, const SqfChainFinding *finding)
{
    const guint last = self->members->len - 1;
    if (is_among_roots(self) && last == 1 && g_str_equal(member_at(self, 1)->spelling, "0"))
        return true;
    const guint at = finding->false_at;
    return at > 0 && at + head->n_before == last && !member_at(self, last - 1)->has_names &&
           is_constant(finding->values->pdata[at - 1], true) &&
           is_constant(finding->values->pdata[at], false);
}

static void judge(const Chain *self)
{
    SqfAttempt *attempt = self->attempt;
    const Head head = find_head(self);
    g_auto(SqfChainFinding) finding =
        sqf_chain_check(attempt, head.members, head.has_question ? &head.question : NULL);
    if (finding.error != NULL ||
        (!finding.holds && (sets_a_letter(self) || is_to_be_solved(self, &head, &finding)))) {
        write_echo(self, 0);
        if (finding.error != NULL)
            refuse(self, finding.error);
        else
            give_verdict(
                self->last_line, SQF_VERDICT_UNCHECKED, 0,
                sqf_prose(
                    sets_a_letter(self)
                        ? _("This gives a letter of the problem a value, so it is not checked.")
                        : _("This is an equation to be solved, so it is not checked.")));
        return;
    }
    take_factorization(self, &finding);

    const guint sign = finding.holds ? 0 : finding.false_at + head.n_before;
    SqfLineMark *line = finding.holds ? self->last_line : self->lines->pdata[sign];
    g_autoptr(SqfFormula) name = sqf_line_mark_name(line);
    SqfFormula *remark = NULL;
    sqf_recognize_shape(attempt, head.members, &finding, name, &remark);
    write_echo(self, sign);
    if (finding.holds)
        pass(self, &head, &finding, remark);
    else
        give_verdict(line, SQF_VERDICT_WRONG, sign,
                     sqf_join_sentences(remark, sqf_formula_ref(finding.message)));

    if (head.own_name != NULL)
        sqf_own_name_give(attempt, head.own_name->spelling,
                          finding.values->pdata[finding.values->len - 1],
                          finding.holds ? finding.source : name);
    if (finding.mark != NULL)
        fill_in(self, g_steal_pointer(&finding.mark), head.members, line);
}

/* In partial fractions, C and M are coefficients to be found, and not the method's. */
static bool passes_over_unknown(const Chain *self)
{
    const guint step =
        sqf_question_step(sqf_question(SQF_PARTIAL_FRACTIONS, 0), self->attempt->truth);
    const SqfExpression *unknown =
        self->last_line->step == step ? sqf_find_unknown(self->members, "ABCDEFMNabcde") : NULL;
    if (unknown == NULL)
        return false;
    write_echo(self, 0);
    give_verdict(
        self->last_line, SQF_VERDICT_UNCHECKED, 0,
        sqf_prose(_("A line with an unknown such as #1 is not checked, but the result that you "
                    "give for this step is."),
                  sqf_typeset_member(unknown, self->attempt->problem)));
    return true;
}

/* Judges the chain so far, if there is one, and leaves it empty. */
static void end_chain(Chain *self)
{
    if (self->last_line == NULL)
        return;
    if (self->has_calculus)
        give_verdict(
            self->last_line, SQF_VERDICT_UNCHECKED, 0,
            sqf_prose(
                _("A formula with an integral or a function such as ln is "
                  "not checked. Nor is d/dx, except in the variable and before a whole bracket.")));
    else if (self->error != NULL)
        refuse(self, self->error);
    else if (self->members->len == 1)
        give_verdict(self->last_line, SQF_VERDICT_UNREADABLE, 0,
                     sqf_prose(_("There is no line before this one for it to continue.")));
    else if (self->members->len > 1 && !sqf_halted() && self->attempt->error == NULL &&
             !passes_over_unknown(self))
        judge(self);
    self->attempt->n_chains += self->members->len > 1;
    g_ptr_array_set_size(self->members, 0);
    g_ptr_array_set_size(self->lines, 0);
    g_clear_error(&self->error);
    self->is_general = self->has_calculus = false;
}

static void add_part(Chain *self, const SqfChain *part, SqfLineMark *line)
{
    if (!part->continues || self->error != NULL ||
        self->members->len + part->members->len > SQF_MAX_MEMBERS)
        end_chain(self);
    self->last_line = line;
    self->is_general |= part->is_general;
    self->has_calculus |= part->has_calculus;
    sqf_parse_members(self->members, part->members, self->attempt->problem, &self->error);
    while (self->lines->len < self->members->len)
        g_ptr_array_add(self->lines, line);
}

void sqf_judge_lines(SqfAttempt *attempt, guint step, GPtrArray *marks)
{
    const SqfVocabulary vocabulary = sqf_method_vocabulary(attempt->problem);
    g_autoptr(GPtrArray) members = sqf_expression_array_new();
    g_autoptr(GPtrArray) lines = g_ptr_array_new();
    Chain chain = {attempt, members, .lines = lines};
    guint first;
    const guint count = sqf_worksheet_count_lines(attempt->worksheet, step, &first);
    for (guint place = 0; place < count && !sqf_halted(); place++) {
        const SqfWorkingLine *typed = attempt->worksheet->lines->pdata[first + place];
        SqfLineMark *line = sqf_line_mark_new(step, place, typed->origin);
        g_ptr_array_add(marks, line);

        g_autoptr(GError) error = NULL;
        g_autoptr(GPtrArray) parts = sqf_chains_find(typed->text, &vocabulary, &error);
        if (parts == NULL)
            give_verdict(line, SQF_VERDICT_UNREADABLE, 0, sqf_explain_error(error));
        else if (parts->len == 0 && !sqf_text_is_blank(typed->text))
            line->message = sqf_prose(_("There is no equation here to check."));
        for (guint i = 0; parts != NULL && i < parts->len; i++)
            add_part(&chain, parts->pdata[i], line);
    }
    end_chain(&chain);
}
