#include "tutor/check/factorization.h"

#include "core/algebra/euclid.h"
#include "core/guard.h"
#include "notation/read/limits.h"
#include "tutor/check/feedback.h"
#include "tutor/check/irreducible.h"
#include "tutor/check/scales.h"

#include <glib/gi18n-lib.h>

/* The factors of a product as it was written. */
typedef struct {
    SqfAttempt *attempt;
    GHashTable *by_exponent; /* the product of the bases that have each, but for constants */
    GPtrArray *bases;        /* each of those by itself */
    SqfFormula *source;
    GError *error;
} Factors;

static SqfPoly *evaluate(Factors *self, const SqfExpression *part)
{
    g_autoptr(SqfAmount) value = self->error != NULL
                                     ? NULL
                                     : sqf_evaluate_in_sense(self->attempt, part, SQF_SENSE_PLAIN,
                                                             &self->source, &self->error);
    return value != NULL && sqf_amount_poly(value) != NULL ? sqf_poly_ref(sqf_amount_poly(value))
                                                           : NULL;
}

/* 0 unless it is a plain number that a multiplicity could be. */
static guint exponent_of(const SqfExpression *power)
{
    guint64 exponent = 0;
    g_ascii_string_to_unsigned(sqf_expression_content(sqf_expression_child(power, 1))->spelling, 10,
                               1, SQF_MAX_DEGREE, &exponent, NULL);
    return (guint) exponent;
}

static bool divides_by_constants_only(Factors *self, const SqfExpression *product)
{
    for (guint i = 0; i < product->children->len; i++) {
        const SqfExpression *factor = sqf_expression_child(product, i);
        g_autoptr(SqfPoly) divisor = factor->divides ? evaluate(self, factor) : NULL;
        if (factor->divides && (divisor == NULL || sqf_poly_degree(divisor) > 0))
            return false;
    }
    return true;
}

static void collect(Factors *self, const SqfExpression *part, guint exponent)
{
    if (part->kind == SQF_EXPRESSION_POWER && exponent_of(part) > 0 && exponent <= SQF_MAX_DEGREE) {
        collect(self, sqf_expression_child(part, 0), exponent * exponent_of(part));
    } else if ((part->kind == SQF_EXPRESSION_PRODUCT && divides_by_constants_only(self, part)) ||
               (part->children->len == 1 &&
                (part->kind == SQF_EXPRESSION_GROUP || part->kind == SQF_EXPRESSION_SUM))) {
        for (guint i = 0; i < part->children->len; i++)
            collect(self, sqf_expression_child(part, i), exponent);
    } else {
        g_autoptr(SqfPoly) base = evaluate(self, part);
        const SqfPoly *others = g_hash_table_lookup(self->by_exponent, GUINT_TO_POINTER(exponent));
        if (base == NULL || sqf_poly_degree(base) == 0)
            return;
        g_ptr_array_add(self->bases, sqf_poly_ref(base));
        g_hash_table_replace(self->by_exponent, GUINT_TO_POINTER(exponent),
                             others != NULL ? sqf_poly_multiply(others, base) : sqf_poly_ref(base));
    }
}

/* The student's P_k, as given or as it follows, or the true one. */
static SqfPoly *component(Factors *self, guint k, SqfSense sense)
{
    const SqfVocabulary vocabulary = sqf_method_vocabulary(NULL);
    g_autofree char *key = sqf_question_key(sqf_question(SQF_FACTORS, k));
    g_autoptr(SqfExpression) name = sqf_expression_parse(key, &vocabulary, NULL);
    g_autoptr(SqfAmount) value =
        name != NULL ? sqf_evaluate_in_sense(self->attempt, name, sense, &self->source, NULL)
                     : NULL;
    return value != NULL ? sqf_amount_to_poly(value) : NULL;
}

static bool has_component(Factors *self, guint k, SqfSense sense)
{
    const SqfPoly *written = g_hash_table_lookup(self->by_exponent, GUINT_TO_POINTER(k));
    g_autoptr(SqfPoly) own = component(self, k, sense);
    return own != NULL &&
           (written != NULL ? sqf_polys_are_proportional(written, own) : sqf_poly_degree(own) == 0);
}

/* Whether its factors are the P_k in that sense: all that it has, and all that were given. */
static bool is_made_of_components(Factors *self, SqfSense sense)
{
    bool fits = true;
    GHashTableIter iter;
    gpointer k;
    g_hash_table_iter_init(&iter, self->by_exponent);
    while (fits && g_hash_table_iter_next(&iter, &k, NULL))
        fits = has_component(self, GPOINTER_TO_UINT(k), sense);
    for (guint i = 0; fits && i < self->attempt->marks->len; i++) {
        const SqfQuestion question = ((const SqfMark *) self->attempt->marks->pdata[i])->question;
        fits = question.quantity != SQF_FACTORS || question.index == 0 ||
               has_component(self, question.index, sense);
    }
    return fits;
}

static SqfFormula *explain_form(const Factors *self)
{
    GHashTableIter iter;
    gpointer poly;
    g_hash_table_iter_init(&iter, self->by_exponent);
    const bool whole = g_hash_table_size(self->by_exponent) == 1;
    while (g_hash_table_iter_next(&iter, NULL, &poly)) {
        g_autoptr(SqfPoly) derivative = sqf_poly_derivative(poly);
        g_autoptr(SqfPoly) gcd = sqf_poly_gcd(poly, derivative);
        if (whole || sqf_poly_degree(gcd) > 0)
            return sqf_prose(
                _("This equals $f$, but a root is still repeated among factors that have "
                  "the same exponent. Each root belongs in one factor, once."));
    }
    return sqf_prose(
        _("This equals $f$, but factors with different exponents share a root. Each root "
          "belongs in one factor, once."));
}

static void judge_collected(Factors *self, SqfMark *mark)
{
    const SqfPoly *f = self->attempt->problem->poly;
    const bool equal = sqf_poly_equal(mark->given.poly, f);
    const bool proportional = sqf_polys_are_proportional(mark->given.poly, f);
    const bool well_formed = proportional && is_made_of_components(self, SQF_SENSE_TRUE);
    if (equal && well_formed) {
        mark->verdict = SQF_VERDICT_CORRECT;
    } else if ((is_made_of_components(self, SQF_SENSE_PLAIN) ||
                is_made_of_components(self, SQF_SENSE_CARRIED)) &&
               self->source != NULL) {
        sqf_mark_following(mark, self->source);
        mark->message = sqf_join_sentences(
            mark->message, equal ? explain_form(self)
                                 : sqf_prose(_("Multiplied out, it does not give $f$ back.")));
    } else if (equal) {
        sqf_mark_wrong(mark, SQF_DIAGNOSIS_FORM, explain_form(self));
    } else {
        sqf_mark_unequal_product(mark, f);
    }
}

void sqf_judge_factorization(SqfAttempt *attempt, SqfMark *mark, const SqfExpression *product)
{
    g_autoptr(GHashTable) by_exponent =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify) sqf_poly_unref);
    g_autoptr(GPtrArray) bases = sqf_poly_array_new();
    Factors factors = {attempt, by_exponent, .bases = bases};
    SqfPoly *value = evaluate(&factors, product);
    if (value != NULL) {
        mark->given = sqf_datum_poly(value);
        mark->echo = sqf_typeset_member(product, attempt->problem);
    }
    if (value != NULL && !sqf_poly_is_zero(value))
        collect(&factors, product, 1);

    if (value != NULL && factors.error == NULL) {
        if (mark->question.quantity == SQF_IRREDUCIBLE)
            sqf_judge_irreducible(attempt, mark, bases);
        else
            judge_collected(&factors, mark);
    } else {
        mark->verdict = SQF_VERDICT_UNREADABLE;
        mark->message = factors.error != NULL
                            ? sqf_explain_error(factors.error)
                            : sqf_prose(_("#1 is a polynomial, and this is not."), sqf_math("f"));
    }
    g_clear_error(&factors.error);
    g_clear_pointer(&factors.source, sqf_formula_unref);
}
