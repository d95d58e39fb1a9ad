#include "tutor/check/feedback.h"

#include "core/algebra/division.h"

#include <glib/gi18n-lib.h>

SqfFormula *sqf_list_symbols(SqfQuantitySet quantities)
{
    SqfFormula *list = sqf_formula_row();
    for (SqfQuantity quantity = 0; quantity < SQF_N_QUANTITIES; quantity++) {
        if (!(quantities & SQF_SET(quantity)))
            continue;
        if (list->n_children > 0)
            sqf_formula_append(list, sqf_formula_operator(SQF_OP_COMMA));
        sqf_formula_append(list, sqf_typeset_symbol(quantity));
    }
    return list;
}

SqfFormula *sqf_explain_following(SqfFormula *sources)
{
    return sqf_prose(_("This step is done right, but it starts from your #1."), sources);
}

SqfFormula *sqf_explain_coefficient(guint power, const SqfStyle *style)
{
    if (power == 0)
        return sqf_prose(_("Only the constant term is wrong."));
    return sqf_prose(_("Only the coefficient of #1 is wrong."),
                     sqf_formula_power(sqf_formula_symbol(style->variable), power));
}

static SqfFormula *explain_entry(const SqfSlip *slip, guint entry, const SqfStyle *style)
{
    if (slip->given->kind == SQF_KIND_POLY)
        return sqf_explain_coefficient(entry, style);
    const guint order = sqf_matrix_n_columns(slip->given->matrix);
    return sqf_prose(_("Only the entry in row #1, column #2 is wrong."),
                     sqf_formula_count(entry / order + 1), sqf_formula_count(entry % order + 1));
}

static SqfFormula *explain_sign(SqfQuantity quantity, const SqfStyle *style)
{
    if (quantity == SQF_C)
        return sqf_prose(_("Check the signs: the last column holds the negated coefficients of "
                           "$f_0$, and the ones below the diagonal are positive."));
    if (quantity == SQF_CHARPOLY)
        return sqf_prose(_("The sign is wrong. Here the characteristic polynomial is "
                           "$\\det(#1 I - M_f(\\C))$, which is monic."),
                         sqf_formula_symbol(style->variable));
    return sqf_prose(_("This is the negative of the answer. Look for a lost minus sign."));
}

static SqfFormula *explain_scale(const SqfSlip *slip)
{
    const SqfQuantity quantity = slip->question.quantity;
    if (quantity == SQF_G || quantity == SQF_H)
        return sqf_prose(_("This is a constant multiple of the answer. Did you divide by the last "
                           "remainder, so that $f_0' g + f_0 h$ is exactly $1$?"));
    if (quantity == SQF_GCD || quantity == SQF_F0 || quantity >= SQF_CHARPOLY)
        return sqf_prose(_("This is a constant multiple of the answer, which is monic. Divide by "
                           "the leading coefficient."));
    if (quantity <= SQF_P && !sqf_value_is_one(sqf_poly_leading(sqf_solution_input(slip->known))))
        return sqf_prose(_("This is a constant multiple of the answer. Did you begin by making $f$ "
                           "monic?"));
    return sqf_prose(_("This is a constant multiple of the answer. A common factor or a "
                       "denominator must be kept."));
}

static bool divides(const SqfPoly *divisor, const SqfPoly *dividend)
{
    if (sqf_poly_is_zero(divisor))
        return false;
    g_autoptr(SqfPoly) remainder = sqf_poly_remainder(dividend, divisor);
    return sqf_poly_is_zero(remainder);
}

/* The answer should be the gcd of the quantity `first` and of what the consumed `second` names. */
static SqfFormula *explain_gcd(const SqfSlip *slip, SqfQuantity first, SqfFormula *second)
{
    const SqfPoly *given = slip->given->poly;
    const char *sentence = _("It should be $\\gcd(#1, #2)$, but it does not divide #2.");
    if (!divides(given, sqf_solution_poly(slip->known, first)))
        sentence = _("It should be $\\gcd(#1, #2)$, but it does not divide #1.");
    else if (divides(given, slip->expected->poly))
        sentence = _("It divides both #1 and #2, but it is not their greatest common divisor.");
    return sqf_prose(sentence, sqf_typeset_symbol(first), second);
}

/* The answer should be R(C), whose columns are built one from another. */
static SqfFormula *explain_columns(const SqfSlip *slip, const GArray *differences, SqfQuantity r)
{
    const guint order = sqf_matrix_n_columns(slip->given->matrix);
    guint first = order;
    for (guint i = 0; i < differences->len; i++)
        first = MIN(first, g_array_index(differences, guint, i) % order);
    if (first == 0)
        return sqf_prose(
            _("The first column is not $[#1]$: the coefficients of #1, constant first."),
            sqf_typeset_symbol(r));
    return sqf_prose(_("Column #1 is not $\\C$ times column #2, as it should be."),
                     sqf_formula_count(first + 1), sqf_formula_count(first));
}

/* #1 is the variable. */
#define POWER_RULE "(a #1^n)' = n a #1^{n - 1}"
static const char *const identities[SQF_N_QUANTITIES] = {
    [SQF_DF] = POWER_RULE,
    [SQF_F0] = "f_0 \\cdot \\gcd(f, f') = f",
    [SQF_DF0] = POWER_RULE,
    [SQF_P] = "P \\cdot \\gcd(f, f') = f'",
    [SQF_G] = "f_0' g \\bmod f_0 = 1",
    [SQF_H] = "f_0' g + f_0 h = 1",
    [SQF_MF] = "M_f f_0' \\bmod f_0 = P",
    [SQF_CHARPOLY] = "\\Char = \\det(#1 I - M_f(\\C))",
};

static SqfFormula *explain_identity(const SqfSlip *slip, const SqfFinding *finding,
                                    const SqfStyle *style)
{
    switch (slip->question.quantity) {
    case SQF_GCD:
        return explain_gcd(slip, SQF_F, sqf_typeset_symbol(SQF_DF));
    case SQF_FACTORS:
        return explain_gcd(slip, SQF_F0,
                           sqf_math("M_f - #1", sqf_formula_count(slip->question.index)));
    case SQF_C:
        return sqf_prose(_("This is not the companion matrix of $f_0$, which has ones below the "
                           "diagonal, the negated coefficients down the last column, and zeros "
                           "elsewhere."));
    case SQF_PC:
        return explain_columns(slip, finding->differences, SQF_P);
    case SQF_MC:
        return explain_columns(slip, finding->differences, SQF_MF);
    default:
        break;
    }
    const guint degree = sqf_poly_degree(slip->given->poly);
    return sqf_prose(
        degree == sqf_poly_degree(slip->expected->poly)
            ? _("The degree is right, but the identity #1 fails.")
            : _("The degree is wrong, and the identity #1 fails."),
        sqf_math(identities[slip->question.quantity], sqf_formula_symbol(style->variable)));
}

SqfFormula *sqf_explain_slip(const SqfSlip *slip, const SqfFinding *finding, const SqfStyle *style)
{
    const SqfQuantity quantity = slip->question.quantity;
    switch (finding->diagnosis) {
    case SQF_DIAGNOSIS_SHAPE:
        return sqf_prose(_("The size is wrong. The matrix is square, with as many rows as the "
                           "degree of $f_0$."));
    case SQF_DIAGNOSIS_SWAPPED:
        return sqf_prose(_("This is #1, not #2."), sqf_question_symbol(finding->mistaken_for),
                         sqf_question_symbol(slip->question));
    case SQF_DIAGNOSIS_SIGN:
        return explain_sign(quantity, style);
    case SQF_DIAGNOSIS_SCALED:
        return explain_scale(slip);
    case SQF_DIAGNOSIS_POWER:
        return sqf_prose(_("This is $P_#1^#1$. In $P_#1$ itself each root comes only once."),
                         sqf_formula_count(slip->question.index));
    case SQF_DIAGNOSIS_TRANSPOSED:
        return sqf_prose(_("This is the transpose. Here coefficients go down the columns, not "
                           "along the rows."));
    case SQF_DIAGNOSIS_REVERSED:
        return sqf_prose(_("The coefficients are in the opposite order. In a column, the constant "
                           "term is at the top."));
    case SQF_DIAGNOSIS_UNREDUCED:
        return sqf_prose(_("This is right modulo $f_0$, but its degree is too high. Divide it by "
                           "$f_0$ and keep the remainder."));
    case SQF_DIAGNOSIS_ROUNDED:
        return sqf_prose(_("This is close, but the decimals are rounded. Give the exact values."));
    case SQF_DIAGNOSIS_ONE_ENTRY:
        return explain_entry(slip, g_array_index(finding->differences, guint, 0), style);
    default:
        return explain_identity(slip, finding, style);
    }
}
