#include "tutor/results/conditions.h"

#include "core/algebra/factoring/substitute.h"
#include "core/algebra/factoring/zeros.h"
#include "core/guard.h"
#include "core/method/conditions.h"
#include "tutor/results/summary.h"

#include <glib/gi18n-lib.h>

/* In g and what comes from it, a denominator that is made rational has zeros of its own. */
GPtrArray *sqf_conditions_for(const SqfSolution *solution, SqfQuantitySet shown,
                              const SqfStyle *style)
{
    if (!(shown & ~SQF_INPUT_QUANTITIES))
        return sqf_value_array_new();
    const SqfQuantitySet over_discriminant =
        SQF_SET(SQF_G) | SQF_SET(SQF_H) | SQF_SET(SQF_MF) | SQF_SET(SQF_MC) |
        (solution->numerator != NULL ? SQF_FRACTION_QUANTITIES : 0);
    const SqfPoles multiplied_out = shown & over_discriminant ? SQF_POLES_OF_G : SQF_POLES_OF_F;
    return sqf_generic_conditions(solution, style->factored ? SQF_POLES_TRUE : multiplied_out);
}

SqfFormula *sqf_explain_conditions(const SqfSolution *solution, SqfQuantitySet shown,
                                   const SqfStyle *style)
{
    g_autoptr(GPtrArray) conditions =
        sqf_conditions_for(solution, shown & ~SQF_SET(SQF_CASES), style);
    if (conditions->len == 0)
        return NULL;
    /* Translators: #1 is a list of conditions, such as "a ≠ ±2, b ≠ 0". */
    return sqf_prose(_("This holds for #1."),
                     sqf_typeset_conditions(conditions, SQF_OP_NOT_EQUALS, style));
}

SqfFormula *sqf_typeset_parameter(const SqfField *field, guint index)
{
    return sqf_formula_symbol(sqf_field_generator(field, index)->name);
}

/* Whether its roots read better than its polynomial: a ≠ b, but b^2 - 4ac ≠ 0. */
static bool is_solved(const SqfZero *zero)
{
    g_autoptr(SqfPoly) constant = sqf_poly_monomial(zero->polynomial, 0);
    return zero->roots->len > 0 &&
           (zero->n_parameters == 1 || sqf_poly_parameter_degrees(constant).highest == 1);
}

static bool are_opposite(const SqfZero *a, const SqfZero *b)
{
    if (a->roots->len != 1 || b->roots->len != 1 || a->parameter != b->parameter)
        return false;
    g_autoptr(SqfValue) opposite = sqf_value_negate(sqf_poly_coefficient(a->equation, 0));
    return sqf_value_equal(opposite, sqf_poly_coefficient(b->equation, 0));
}

/* Takes out the one that makes a ≠ ±2 with `zero`, if there is one. */
static bool take_opposite(GPtrArray *zeros, const SqfZero *zero)
{
    for (guint i = 0; i < zeros->len; i++) {
        if (are_opposite(zero, zeros->pdata[i])) {
            g_ptr_array_remove_index(zeros, i);
            return true;
        }
    }
    return false;
}

/* Two values, as their mean plus or minus what is left. */
static SqfFormula *typeset_pair(const SqfValue *a, const SqfValue *b, const SqfStyle *style)
{
    g_autoptr(SqfValue) two = sqf_value_from_int(sqf_value_field(a), 2);
    g_autoptr(SqfValue) sum = sqf_value_add(a, b);
    g_autoptr(SqfValue) mean = sqf_value_divide(sum, two);
    g_autoptr(SqfValue) offset = sqf_value_subtract(b, mean);
    bool negative;
    return sqf_math(sqf_value_is_zero(mean) ? "\\pm #2" : "#1 \\pm #2",
                    sqf_typeset_value(mean, style),
                    sqf_typeset_term(offset, 0, true, style, &negative));
}

static SqfFormula *typeset_roots(const SqfZero *zero, GPtrArray *others, const SqfStyle *style)
{
    const SqfValue *root = zero->roots->pdata[0];
    if (zero->roots->len == 2)
        return typeset_pair(root, zero->roots->pdata[1], style);
    g_autoptr(SqfValue) opposite = sqf_value_negate(root);
    return take_opposite(others, zero) ? typeset_pair(root, opposite, style)
                                       : sqf_typeset_value(root, style);
}

SqfFormula *sqf_typeset_conditions(const GPtrArray *conditions, SqfOperator relation,
                                   const SqfStyle *style)
{
    g_autoptr(GPtrArray) pieces = sqf_zeros_split(conditions, SQF_QUICK_SPLIT_DEGREE);
    g_autoptr(GPtrArray) zeros = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_zero_free);
    for (guint i = 0; i < pieces->len && !sqf_halted(); i++)
        g_ptr_array_add(zeros, sqf_zero_new(pieces->pdata[i]));

    SqfFormula *list = sqf_formula_paragraph();
    while (zeros->len > 0 && !sqf_halted()) {
        g_autoptr(SqfZero) zero = g_ptr_array_steal_index(zeros, 0);
        const bool solved = is_solved(zero);
        SqfFormula *left =
            solved ? sqf_typeset_parameter(sqf_value_field(zero->polynomial), zero->parameter)
                   : sqf_typeset_value(zero->polynomial, style);
        SqfFormula *right = solved ? typeset_roots(zero, zeros, style) : sqf_formula_count(0);
        SqfFormula *next = sqf_formula_row(left, sqf_formula_operator(relation), right);
        if (list->n_children > 0 && zeros->len == 0 && relation == SQF_OP_EQUALS)
            /* Translators: between equations, as in "a = 0 or a = 1". */
            return sqf_prose(_("#1 or #2"), list, next);
        sqf_formula_append(list, sqf_prose(list->n_children == 0 ? "#1" : ", #1", next));
    }
    return list;
}

SqfFormula *sqf_typeset_proviso(const GPtrArray *divisors, const SqfStyle *style)
{
    g_autoptr(GPtrArray) conditions = sqf_zeros_of(divisors, !style->factored);
    return conditions->len > 0 ? sqf_typeset_conditions(conditions, SQF_OP_NOT_EQUALS, style)
                               : NULL;
}

SqfFormula *sqf_typeset_proviso_of(const SqfValue *divisor, const SqfStyle *style)
{
    g_autoptr(GPtrArray) divisors = sqf_value_array_new();
    g_ptr_array_add(divisors, sqf_value_ref(divisor));
    return sqf_typeset_proviso(divisors, style);
}

SqfFormula *sqf_with_proviso(SqfFormula *sentence, const SqfValue *divisor, const SqfStyle *style)
{
    SqfFormula *proviso = sqf_typeset_proviso_of(divisor, style);
    return sqf_join_sentences(sentence,
                              proviso != NULL ? sqf_prose(_("This assumes #1."), proviso) : NULL);
}
