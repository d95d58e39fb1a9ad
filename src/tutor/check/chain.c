#include "tutor/check/chain.h"

#include "core/guard.h"
#include "notation/read/error-private.h"
#include "notation/read/limits.h"
#include "tutor/check/feedback.h"
#include "tutor/check/judge.h"
#include "tutor/check/scales.h"
#include "tutor/check/shapes.h"

#include <glib/gi18n-lib.h>

/* For the values of a chain, together with those that earlier ones have left. */
#define MAX_BYTES (SQF_MEGABYTE * SQF_MAX_VALUE_MEGABYTES * 2)

/* A member in one sense. */
typedef struct {
    bool tried;
    SqfAmount *value; /* NULL if it has none */
    SqfFormula *source;
} Worth;

typedef struct {
    SqfAttempt *attempt;
    SqfMembers members;
    const SqfQuestion *question;
    Worth (*worths)[SQF_N_SENSES];
    gsize bytes;
    SqfSense sense; /* in which the last sign held */
    SqfChainFinding *finding;
} Checker;

bool sqf_parse_members(GPtrArray *members, const GPtrArray *texts, const SqfReading *problem,
                       GError **error)
{
    const SqfVocabulary vocabulary = sqf_method_vocabulary(problem);
    for (guint i = 0; i < texts->len; i++) {
        SqfExpression *member = sqf_expression_parse(texts->pdata[i], &vocabulary, error);
        if (member == NULL)
            return false;
        g_ptr_array_add(members, member);
    }
    return true;
}

/* NULL if it has no value in that sense. */
static const Worth *worth_of(Checker *self, guint index, SqfSense sense, GError **error)
{
    const SqfExpression *member = self->members.at[index];
    if (sense == SQF_SENSE_OTHER_UNIT && !sqf_attempt_has_unit(self->attempt) &&
        self->attempt->problem->numerator == NULL)
        return NULL;
    Worth *worth = &self->worths[index][member->has_names ? sense : SQF_SENSE_PLAIN];
    if (!worth->tried && self->bytes <= MAX_BYTES) {
        worth->value = sqf_evaluate_in_sense(self->attempt, member, sense, &worth->source, error);
        self->bytes += worth->value != NULL ? sqf_amount_footprint(worth->value) : 0;
    } else if (!worth->tried) {
        sqf_input_fail_on_size(error);
    }
    worth->tried = true;
    return worth->value != NULL ? worth : NULL;
}

/* In the first sense in which it has one. A failure is that of the plain sense. */
static const Worth *first_worth(Checker *self, guint index, GError **error)
{
    const Worth *worth = worth_of(self, index, SQF_SENSE_PLAIN, error);
    if (error != NULL && g_error_matches(*error, SQF_INPUT_ERROR, SQF_INPUT_ERROR_TOO_LARGE))
        return NULL;
    for (SqfSense sense = 0; worth == NULL && sense < SQF_N_SENSES; sense++)
        if ((worth = worth_of(self, index, sense, NULL)) != NULL)
            g_clear_error(error);
    return worth;
}

static const Worth *current_worth(Checker *self, guint index)
{
    const Worth *worth = worth_of(self, index, self->sense, NULL);
    return worth != NULL ? worth : first_worth(self, index, NULL);
}

static void blame(const Checker *self, const SqfFormula *source)
{
    if (source != NULL)
        sqf_replace(&self->finding->source, sqf_formula_ref(source), sqf_formula_unref);
}

/* NULL if the value is not of the question's kind. */
static SqfMark *judge_value(Checker *self, guint index, const SqfAmount *value, SqfSense sense)
{
    SqfAttempt *attempt = self->attempt;
    const SqfDatum given = sqf_question_is_matrix(*self->question)
                               ? sqf_datum_matrix(sqf_amount_to_matrix(value))
                               : sqf_datum_poly(sqf_amount_to_poly(value));
    if (given.object == NULL)
        return NULL;
    SqfMark *mark = sqf_mark_new(*self->question);
    mark->given = given;
    g_autofree char *text = sqf_expression_text(self->members.at[index]);
    const bool unit_seen = attempt->unit_seen;
    attempt->unit_seen |= sense == SQF_SENSE_OTHER_UNIT && self->members.at[index]->has_names;
    sqf_judge(attempt, mark, sqf_decimal_places(text));
    attempt->unit_seen = unit_seen;

    /* A remainder may be dropped only where an earlier slip has left one. */
    if (value->below != NULL && mark->verdict != SQF_VERDICT_FOLLOWS)
        sqf_mark_wrong(
            mark, SQF_DIAGNOSIS_OTHER,
            sqf_prose(_("This division leaves a remainder, so the result is not a polynomial.")));
    return mark;
}

/* Whether the member is a value that the question may have. */
static bool answers(Checker *self, guint index, SqfSense sense)
{
    const Worth *worth = worth_of(self, index, sense, NULL);
    g_autoptr(SqfMark) mark = worth != NULL ? judge_value(self, index, worth->value, sense) : NULL;
    if (mark == NULL || mark->verdict == SQF_VERDICT_WRONG)
        return false;
    blame(self, mark->source);
    self->sense = sense;
    return true;
}

/* "a = b mod m" may be said of a and b both. */
static bool are_congruent(Checker *self, const SqfAmount *a, const SqfAmount *b, SqfSense sense)
{
    const SqfExpression *last = self->members.at[self->members.count - 1];
    if (last->kind != SQF_EXPRESSION_MODULO)
        return false;
    g_autoptr(SqfFormula) source = NULL;
    g_autoptr(SqfAmount) modulus =
        sqf_evaluate_in_sense(self->attempt, sqf_expression_child(last, 1), sense, &source, NULL);
    if (modulus == NULL)
        return false;
    g_autoptr(SqfAmount) left = sqf_amount_reduce(a, modulus);
    g_autoptr(SqfAmount) right = sqf_amount_reduce(b, modulus);
    return sqf_amount_equal(left, right);
}

/* The source of a false line that said the same, but for a factor on both sides; or NULL. */
static const SqfFormula *find_claim(const SqfAttempt *attempt, const SqfAmount *a,
                                    const SqfAmount *b)
{
    for (guint i = 0; i < attempt->claims->len; i++) {
        const SqfClaim *claim = &g_array_index(attempt->claims, SqfClaim, i);
        const SqfPoly *right = sqf_amount_poly(claim->right);
        const bool scalar = right != NULL && sqf_amount_poly(a) != NULL;
        g_autoptr(SqfValue) ratio = scalar ? sqf_poly_ratio(sqf_amount_poly(a), right) : NULL;
        g_autoptr(SqfAmount) factor =
            ratio != NULL ? sqf_amount_new(sqf_poly_monomial(ratio, 0)) : NULL;
        g_autoptr(SqfAmount) written = factor != NULL ? sqf_amount_multiply(factor, claim->written)
                                                      : sqf_claim_apply(claim, a);
        if (written != NULL && sqf_amount_equal(written, b))
            return claim->source;
    }
    return NULL;
}

static bool holds_in(Checker *self, guint index, SqfSense sense)
{
    const Worth *left = worth_of(self, index - 1, sense, NULL);
    const Worth *right = worth_of(self, index, sense, NULL);
    if (left == NULL || right == NULL)
        return false;
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    const bool equal = sqf_amount_equal(left->value, right->value) ||
                       are_congruent(self, left->value, right->value, sense);
    const SqfFormula *claim = NULL;
    if (!equal && sense == SQF_SENSE_CARRIED &&
        (claim = find_claim(self->attempt, left->value, right->value)) == NULL)
        claim = find_claim(self->attempt, right->value, left->value);
    if (!(equal || claim != NULL) || !sqf_guard_check(guard, NULL))
        return false;
    blame(self, left->source);
    blame(self, right->source);
    blame(self, claim);
    self->sense = sense;
    return true;
}

/* The student's own values make it false, and the right ones true. */
static void note_truth(Checker *self, guint index)
{
    self->finding->only_true = true;
    blame(self, first_worth(self, index - 1, NULL)->source);
    blame(self, first_worth(self, index, NULL)->source);
    if (self->finding->source != NULL && self->finding->message == NULL)
        self->finding->message =
            sqf_prose(_("This holds for the right values, but not for those from #1."),
                      sqf_formula_ref(self->finding->source));
}

static bool is_excused(Checker *self, guint sum, guint other)
{
    g_autoptr(SqfFormula) source = sqf_excuse_identity(self->attempt, self->members.at[sum],
                                                       first_worth(self, other, NULL)->value);
    blame(self, source);
    return source != NULL;
}

static bool holds(Checker *self, guint index)
{
    for (SqfSense sense = 0; sense < SQF_N_SENSES; sense++) {
        const bool tells_more = sense == SQF_SENSE_PLAIN || self->members.at[0]->has_names;
        if (index == 0 ? tells_more && answers(self, 0, sense) : holds_in(self, index, sense)) {
            self->finding->carried |= sense == SQF_SENSE_CARRIED;
            if (sense == SQF_SENSE_TRUE && index > 0)
                note_truth(self, index);
            return true;
        }
    }
    if (index > 0 && (is_excused(self, index, index - 1) || is_excused(self, index - 1, index)))
        return true;
    /* A rule in names is met by any value that follows by it, in whichever way it was worked. */
    const bool after_rule = index > 0 && self->question != NULL &&
                            (self->members.at[index - 1]->has_names ||
                             first_worth(self, index - 1, NULL)->value->below != NULL);
    g_autoptr(SqfMark) mark =
        after_rule
            ? judge_value(self, index, first_worth(self, index, NULL)->value, SQF_SENSE_PLAIN)
            : NULL;
    return mark != NULL && mark->verdict == SQF_VERDICT_FOLLOWS &&
           answers(self, index, SQF_SENSE_PLAIN);
}

static SqfFormula *explain_false_sign(Checker *self, guint index)
{
    const SqfAmount *value = current_worth(self, index)->value;
    if (index > 0)
        return sqf_explain_difference(current_worth(self, index - 1)->value, value,
                                      &self->attempt->style);
    g_autoptr(SqfMark) mark = judge_value(self, 0, value, self->sense);
    if (mark != NULL && mark->message != NULL)
        return sqf_formula_ref(mark->message);
    return sqf_prose(sqf_question_is_matrix(*self->question)
                         ? _("#1 is a matrix of constants, and this is not.")
                         : _("#1 is a polynomial, and this is not."),
                     sqf_question_symbol(*self->question));
}

static void keep_unit(const Checker *self)
{
    self->attempt->keeps_unit = !self->attempt->keeps_unit;
    self->attempt->unit_seen = true;
}

static void check(Checker *self)
{
    SqfChainFinding *finding = self->finding;
    const guint count = self->members.count;
    guint index = self->question == NULL;
    bool turns_unit = false;
    for (; index < count && holds(self, index); index++)
        turns_unit |= self->sense == SQF_SENSE_OTHER_UNIT;
    finding->holds = index == count;
    finding->false_at = index;
    if (!finding->holds) {
        self->sense = turns_unit ? SQF_SENSE_OTHER_UNIT : SQF_SENSE_PLAIN;
        sqf_replace(&finding->message, explain_false_sign(self, index), sqf_formula_unref);
    }

    finding->values = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_amount_unref);
    for (guint i = 0; i < count; i++)
        g_ptr_array_add(finding->values, sqf_amount_ref(current_worth(self, i)->value));
    if (count == 1 && self->question == NULL)
        blame(self, current_worth(self, 0)->source);
    if (turns_unit)
        keep_unit(self);
    if (self->question != NULL)
        finding->mark =
            judge_value(self, count - 1, finding->values->pdata[count - 1], SQF_SENSE_PLAIN);
}

SqfChainFinding sqf_chain_check(SqfAttempt *attempt, SqfMembers members,
                                const SqfQuestion *question)
{
    SqfChainFinding finding = {0};
    Checker checker = {attempt,        members,
                       question,       g_malloc0_n(members.count, sizeof *checker.worths),
                       attempt->bytes, SQF_SENSE_PLAIN,
                       &finding};
    guint n_read = 0;
    while (n_read < members.count && first_worth(&checker, n_read, &finding.error) != NULL)
        n_read++;
    if (n_read == members.count)
        check(&checker);

    for (guint i = 0; i < members.count; i++) {
        for (SqfSense sense = 0; sense < SQF_N_SENSES; sense++) {
            g_clear_pointer(&checker.worths[i][sense].value, sqf_amount_unref);
            g_clear_pointer(&checker.worths[i][sense].source, sqf_formula_unref);
        }
    }
    g_free(checker.worths);
    return finding;
}

void sqf_chain_finding_clear(SqfChainFinding *self)
{
    g_clear_error(&self->error);
    g_clear_pointer(&self->message, sqf_formula_unref);
    g_clear_pointer(&self->source, sqf_formula_unref);
    g_clear_pointer(&self->values, g_ptr_array_unref);
    g_clear_pointer(&self->mark, sqf_mark_free);
}
