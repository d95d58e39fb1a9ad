#include "tutor/check/shapes.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/guard.h"
#include "tutor/check/course.h"
#include "tutor/check/feedback.h"
#include "tutor/check/follow.h"
#include "tutor/check/judge.h"
#include "tutor/check/scales.h"

#include <glib/gi18n-lib.h>

/* Terms of a sum, or factors of a product. Nobody writes a division with more. */
#define MAX_PARTS 16

/* Either factor of a product could be the divisor. These say how likely one is. */
#define MERIT_OF_ANY 1
#define MERIT_OF_NAME 2
#define MERIT_OF_ROW 3
#define MERIT_OF_GCD 4

typedef struct {
    SqfAttempt *attempt;
    const SqfFormula *line;
    bool slipped; /* the chain is false */
    /* The likeliest reading of it as a division so far. */
    SqfDivision division;
    const SqfExpression *divisor;
    guint merit;
    SqfQuestion row;   /* its index is 0 if it is in neither table */
    SqfDivision rival; /* as likely, or empty */
} Search;

static void clear_search(Search *self)
{
    sqf_division_clear(&self->division);
    sqf_division_clear(&self->rival);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Search, clear_search)

/* With the sign that it has as a term. NULL unless it is a polynomial. */
static SqfPoly *value_of(SqfAttempt *attempt, const SqfExpression *part)
{
    g_autoptr(SqfFormula) source = NULL;
    g_autoptr(SqfAmount) value =
        sqf_evaluate_in_sense(attempt, part, SQF_SENSE_PLAIN, &source, NULL);
    const SqfPoly *poly = value != NULL ? sqf_amount_poly(value) : NULL;
    if (poly == NULL)
        return NULL;
    return part->negated ? sqf_poly_negate(poly) : sqf_poly_ref(poly);
}

/* The terms of a sum or the factors of a product, where anything else is its own only one. */
static const SqfExpression *part_of(const SqfExpression *whole, SqfExpressionKind kind, guint index)
{
    if (whole->kind != kind)
        return index == 0 ? whole : NULL;
    return whole->children->len <= MAX_PARTS ? sqf_expression_child(whole, index) : NULL;
}

static void claim(const Search *self, const SqfPoly *right, const SqfPoly *written)
{
    g_autoptr(SqfAmount) from = sqf_amount_new(sqf_poly_ref(right));
    g_autoptr(SqfAmount) to = sqf_amount_new(sqf_poly_ref(written));
    sqf_attempt_claim(self->attempt, from, to, self->line);
}

/* What its quotient really leaves. */
static SqfPoly *rest_of(const SqfDivision *division)
{
    if (division->quotient == NULL)
        return sqf_poly_remainder(division->dividend, division->divisor);
    g_autoptr(SqfPoly) product = sqf_poly_multiply(division->quotient, division->divisor);
    return sqf_poly_subtract(division->dividend, product);
}

static bool is_false(const SqfDivision *division)
{
    g_autoptr(SqfPoly) rest = rest_of(division);
    return !sqf_poly_equal(rest, division->remainder);
}

/* Whether it is the division that gives f0 or P. */
static bool is_by_gcd(SqfAttempt *attempt, const SqfDivision *division)
{
    g_autoptr(SqfFormula) source = NULL;
    g_autoptr(SqfSolution) known = sqf_own_inputs(attempt, SQF_P, &source);
    return known != NULL &&
           sqf_polys_are_proportional(division->divisor, sqf_solution_poly(known, SQF_GCD)) &&
           (sqf_polys_are_proportional(division->dividend, known->input) ||
            sqf_polys_are_proportional(division->dividend, sqf_solution_poly(known, SQF_DF)));
}

/* Its quotient, its remainder, and the gcd that Euclid's algorithm will now end in. */
static void claim_results(const Search *self, const SqfDivision *division)
{
    g_autoptr(SqfPoly) quotient = NULL;
    g_autoptr(SqfPoly) remainder = NULL;
    sqf_poly_divide(division->dividend, division->divisor, &quotient, &remainder);
    g_autoptr(SqfPoly) gcd = sqf_poly_gcd(division->divisor, remainder);
    g_autoptr(SqfPoly) own_gcd = sqf_poly_gcd(division->divisor, division->remainder);
    /* Dividing f or f' by the gcd is no part of the search for it. */
    if (self->merit != MERIT_OF_GCD)
        claim(self, gcd, own_gcd);
    g_autoptr(SqfPoly) rest = rest_of(division);
    claim(self, remainder, division->remainder);
    if (!sqf_poly_equal(rest, remainder))
        claim(self, rest, division->remainder);
    if (division->quotient != NULL)
        claim(self, quotient, division->quotient);
}

static SqfQuestion find_row(SqfAttempt *attempt, SqfDivision *division)
{
    SQF_FOR_EACH (table, SQF_ALL_QUANTITIES) {
        if (!sqf_quantity_guide(table)->euclid.checked)
            continue;
        g_autoptr(SqfFormula) source = NULL;
        g_autoptr(SqfSolution) known = sqf_own_inputs(attempt, table, &source);
        const guint row =
            known != NULL ? sqf_course_find_row(attempt, known, table, division, &source) : 0;
        if (row > 0) {
            division->source = g_steal_pointer(&source);
            return sqf_question_cell(table, row, SQF_COLUMN_REMAINDER);
        }
    }
    return sqf_question(SQF_GCD, 0);
}

static guint merit_of(const Search *self, const SqfDivision *division, const SqfExpression *divisor,
                      SqfQuestion row)
{
    if (row.index > 0)
        return MERIT_OF_ROW;
    if (sqf_poly_degree(division->dividend) <= sqf_poly_degree(division->divisor))
        return 0;
    if (is_by_gcd(self->attempt, division))
        return MERIT_OF_GCD;
    if (sqf_poly_length(division->remainder) >= sqf_poly_length(division->divisor))
        return 0;
    return divisor->kind == SQF_EXPRESSION_LETTER ? MERIT_OF_NAME : MERIT_OF_ANY;
}

/* Consumes the division. Among equals the last is taken, since q d is the usual order. */
static void consider(Search *self, SqfDivision division, const SqfExpression *divisor)
{
    /* P = f'/gcd is not called a row, though the last row may well be the same division. */
    const SqfQuestion row =
        divisor->divides ? sqf_question(SQF_GCD, 0) : find_row(self->attempt, &division);
    const guint merit = merit_of(self, &division, divisor, row);
    if (merit == 0 || merit < self->merit) {
        sqf_division_clear(&division);
        return;
    }
    sqf_division_clear(&self->rival);
    if (merit == self->merit)
        self->rival = self->division;
    else
        sqf_division_clear(&self->division);
    self->division = division;
    self->divisor = divisor;
    self->merit = merit;
    self->row = row;
}

/* `term` is in a sum with the value `sum`, which is said to equal `other`. That is D = q d + r if
 * the other has the higher degree, and r = D - q d if not. */
static void consider_product(Search *self, const SqfExpression *term, const SqfPoly *sum,
                             const SqfPoly *other)
{
    g_autoptr(SqfPoly) product =
        term->kind == SQF_EXPRESSION_PRODUCT ? value_of(self->attempt, term) : NULL;
    if (product == NULL)
        return;
    g_autoptr(SqfPoly) rest = sqf_poly_subtract(sum, product);
    const bool subtracted = sqf_poly_length(rest) > sqf_poly_length(other);
    const SqfPoly *dividend = subtracted ? rest : other;
    if (sqf_poly_degree(product) < sqf_poly_degree(dividend))
        return;
    if (subtracted)
        sqf_poly_replace(&product, sqf_poly_negate(product));

    const SqfExpression *factor;
    for (guint i = 0; (factor = part_of(term, SQF_EXPRESSION_PRODUCT, i)) != NULL; i++) {
        const bool named = factor->kind == SQF_EXPRESSION_LETTER && factor->has_names;
        g_autoptr(SqfPoly) divisor =
            (named || factor->kind == SQF_EXPRESSION_GROUP) && !factor->divides
                ? value_of(self->attempt, factor)
                : NULL;
        if (divisor == NULL || sqf_poly_degree(divisor) == 0)
            continue;
        SqfDivision division = {sqf_poly_ref(dividend), sqf_poly_ref(divisor),
                                .remainder = sqf_poly_ref(subtracted ? other : rest)};
        sqf_poly_divide(product, divisor, &division.quotient, NULL);
        consider(self, division, factor);
    }
}

static bool is_quotient(const SqfExpression *member)
{
    return member->kind == SQF_EXPRESSION_PRODUCT && member->children->len == 2 &&
           sqf_expression_child(member, 1)->divides;
}

/* D/d = q, or D mod d = r. */
static void consider_operands(Search *self, const SqfExpression *member, const SqfPoly *other)
{
    g_autoptr(SqfPoly) dividend = value_of(self->attempt, sqf_expression_child(member, 0));
    g_autoptr(SqfPoly) divisor = value_of(self->attempt, sqf_expression_child(member, 1));
    if (dividend == NULL || divisor == NULL || sqf_poly_degree(divisor) == 0)
        return;
    const bool exact = is_quotient(member);
    consider(self,
             (SqfDivision){sqf_poly_ref(dividend), sqf_poly_ref(divisor),
                           .quotient = exact ? sqf_poly_ref(other) : NULL,
                           .remainder = exact ? sqf_poly_from_int(sqf_poly_field(other), 0)
                                              : sqf_poly_ref(other)},
             sqf_expression_child(member, 1));
}

static void consider_member(Search *self, const SqfExpression *member, const SqfAmount *value,
                            const SqfAmount *other)
{
    const SqfExpression *term;
    member = sqf_expression_content(member);
    if (sqf_amount_poly(value) == NULL || sqf_amount_poly(other) == NULL)
        return;
    for (guint i = 0; (term = part_of(member, SQF_EXPRESSION_SUM, i)) != NULL; i++)
        consider_product(self, term, sqf_amount_poly(value), sqf_amount_poly(other));
    if (member->kind == SQF_EXPRESSION_MODULO || is_quotient(member))
        consider_operands(self, member, sqf_amount_poly(other));
}

/* What `poly` is multiplied by in the terms of `sum` that have it as a factor. */
static SqfPoly *cofactor_of(SqfAttempt *attempt, const SqfExpression *sum, const SqfPoly *poly)
{
    SqfPoly *cofactor = sqf_poly_from_int(sqf_poly_field(poly), 0);
    const SqfExpression *term;
    const SqfExpression *factor;
    for (guint i = 0; (term = part_of(sum, SQF_EXPRESSION_SUM, i)) != NULL; i++) {
        for (guint j = 0; (factor = part_of(term, SQF_EXPRESSION_PRODUCT, j)) != NULL; j++) {
            g_autoptr(SqfPoly) value = value_of(attempt, factor);
            g_autoptr(SqfPoly) whole = value != NULL && sqf_polys_are_proportional(value, poly)
                                           ? value_of(attempt, term)
                                           : NULL;
            if (whole == NULL)
                continue;
            g_autoptr(SqfPoly) quotient = NULL;
            sqf_poly_divide(whole, poly, &quotient, NULL);
            sqf_poly_replace(&cofactor, sqf_poly_add(cofactor, quotient));
            break;
        }
    }
    return cofactor;
}

static const SqfQuantity cofactors[] = {SQF_G, SQF_H};

/* Whoever has written c = f0' u + f0 v takes u/c for g, and v/c for h. NULL for any other shape. */
static SqfPoly *written_cofactor(SqfAttempt *attempt, SqfQuantity which, const SqfExpression *sum,
                                 const SqfAmount *other)
{
    const SqfPoly *constant = sqf_amount_poly(other);
    if (constant == NULL || sqf_poly_length(constant) != 1 || sum->kind != SQF_EXPRESSION_SUM)
        return NULL;
    g_autoptr(SqfFormula) source = NULL;
    g_autoptr(SqfSolution) known = sqf_own_inputs(attempt, SQF_G, &source);
    if (known == NULL || sqf_poly_degree(sqf_solution_poly(known, SQF_DF0)) == 0 ||
        sqf_poly_degree(sqf_solution_poly(known, SQF_F0)) == 0)
        return NULL;
    g_autoptr(SqfPoly) cofactor =
        cofactor_of(attempt, sum, sqf_solution_poly(known, which == SQF_G ? SQF_DF0 : SQF_F0));
    g_autoptr(SqfValue) scale = sqf_value_invert(sqf_poly_leading(constant));
    return sqf_poly_is_zero(cofactor) ? NULL : sqf_poly_scale(cofactor, scale);
}

static void claim_cofactors(const Search *self, const SqfExpression *sum, const SqfAmount *other)
{
    for (gsize i = 0; i < G_N_ELEMENTS(cofactors); i++) {
        g_autoptr(SqfPoly) written = written_cofactor(self->attempt, cofactors[i], sum, other);
        g_autoptr(SqfFormula) source = NULL;
        g_autoptr(SqfSolution) known =
            written != NULL ? sqf_own_inputs(self->attempt, SQF_G, &source) : NULL;
        if (known == NULL)
            continue;
        const SqfPoly *f0 = sqf_solution_poly(known, SQF_F0);
        const SqfPoly *df0 = sqf_solution_poly(known, SQF_DF0);
        g_autoptr(SqfPoly) g = NULL;
        g_autoptr(SqfPoly) h = NULL;
        sqf_poly_bezout(df0, f0, &g, &h);
        if (!sqf_halted())
            claim(self, cofactors[i] == SQF_G ? g : h, written);
    }
}

SqfFormula *sqf_excuse_identity(SqfAttempt *attempt, const SqfExpression *sum,
                                const SqfAmount *other)
{
    g_autoptr(SqfFormula) source = NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(cofactors); i++) {
        SqfPoly *written = written_cofactor(attempt, cofactors[i], sum, other);
        if (written == NULL)
            return NULL;
        g_autoptr(SqfMark) mark = sqf_mark_new(sqf_question(cofactors[i], 0));
        mark->given = sqf_datum_poly(written);
        sqf_judge(attempt, mark, 0);
        if (mark->verdict == SQF_VERDICT_WRONG)
            return NULL;
        if (source == NULL)
            source = g_steal_pointer(&mark->source);
    }
    return g_steal_pointer(&source);
}

static void report(Search *self, SqfChainFinding *finding, SqfFormula **remark)
{
    SqfDivision *division = &self->division;
    if (self->row.index > 0)
        /* Translators: #2 is gcd(f, f') or g. */
        *remark =
            sqf_prose(_("This is division #1 of Euclid’s algorithm for #2."),
                      sqf_formula_count(self->row.index), sqf_typeset_symbol(self->row.quantity));
    if (finding->source == NULL)
        finding->source = g_steal_pointer(&division->source);
    if (!self->slipped || !is_false(division))
        return;
    if (self->rival.divisor != NULL)
        claim_results(self, &self->rival);
    claim_results(self, division);
    if (division->quotient != NULL)
        finding->message = sqf_join_sentences(
            finding->message,
            sqf_explain_division(
                division->dividend, division->divisor,
                sqf_typeset_member(sqf_expression_content(self->divisor), self->attempt->problem),
                division->quotient, &self->attempt->style));
    sqf_replace(&division->source, sqf_formula_ref(self->line), sqf_formula_unref);
    sqf_attempt_take_division(self->attempt, division);
}

static bool is_dividend(const Search *self, const SqfAmount *value)
{
    return self->merit > 0 && is_false(&self->division) && sqf_amount_poly(value) != NULL &&
           sqf_poly_equal(sqf_amount_poly(value), self->division.dividend);
}

void sqf_recognize_shape(SqfAttempt *attempt, SqfMembers members, SqfChainFinding *finding,
                         const SqfFormula *line, SqfFormula **remark)
{
    /* The student's values may make any of this impossible. */
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    SqfAmount *const *values = (SqfAmount *const *) finding->values->pdata;
    const guint last = members.count - 1;
    const guint at = finding->holds ? last : finding->false_at;
    g_auto(Search)
        search = {attempt, finding->holds && finding->source != NULL ? finding->source : line,
                  .slipped = !finding->holds};
    /* A product at the left end is being multiplied out. */
    if (members.at[0]->kind != SQF_EXPRESSION_PRODUCT || is_quotient(members.at[0]))
        consider_member(&search, members.at[0], values[0], values[last]);
    if (at > 0 && search.merit == 0)
        consider_member(&search, members.at[at], values[at], values[0]);
    /* A false division does not put another value in the place of its dividend. */
    if (!finding->holds && at > 0 && !is_dividend(&search, values[at - 1]))
        sqf_attempt_claim(attempt, values[at - 1], values[last], line);
    if (!finding->holds || finding->carried) {
        claim_cofactors(&search, members.at[last], values[0]);
        claim_cofactors(&search, members.at[0], values[last]);
    }
    if (search.merit > 0 && !sqf_halted())
        report(&search, finding, remark);
}

bool sqf_is_row_of_euclid(SqfAttempt *attempt, const SqfExpression *left,
                          const SqfExpression *right)
{
    if (right->kind != SQF_EXPRESSION_SUM)
        return false;
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfPoly) dividend = value_of(attempt, left);
    g_autoptr(SqfPoly) sum = dividend != NULL ? value_of(attempt, right) : NULL;
    g_auto(Search) search = {.attempt = attempt};
    for (guint i = 0; sum != NULL && part_of(right, SQF_EXPRESSION_SUM, i) != NULL; i++)
        consider_product(&search, sqf_expression_child(right, i), sum, dividend);
    return search.row.index > 0;
}
