#include "tutor/results/quantities.h"

#include <glib/gi18n-lib.h>

#include "tutor/results/cases.h"
#include "tutor/results/fractions.h"
#include "tutor/results/integral.h"

#define POWER_RULE "(a #1^n)' = n a #1^{n - 1}"
#define UNSCALED_COFACTOR                                                                          \
    N_("This is a constant multiple of the answer. Did you divide by the last remainder, so that " \
       "$f_0' g + f_0 h$ is exactly $1$?")

/* Each comes after those that it is computed from. */
static const SqfQuantityGuide table[] = {
    {SQF_UNIT, .symbol = "\\unit"},
    {SQF_F, .symbol = "\\f"},
    {SQF_DF, "\\f'", .spellings = " f' ",
     /* Translators: in these hints #1 is the variable, and #2 is the number k of a factor. */
     .hint =
         N_("Make $f$ monic, then differentiate term by term: $a #1^n$ becomes $n a #1^{n - 1}$."),
     .test = {SQF_TEST_IDENTITY, .text = POWER_RULE}},
    {SQF_GCD, "\\gcd(\\f, \\f')", .spellings = " gcd(f,f') gcd(f',f) (f,f') (f',f) f∧f' f'∧f ",
     .hint =
         N_("Divide $\\f$ by $\\f'$, then each divisor by its remainder, until the remainder is "
            "$0$. You may clear the fractions of a remainder, or take out its common factor, "
            "before you go on. Make the last divisor monic."),
     .test = {SQF_TEST_GCD, "\\f'", SQF_F}, .euclid = {true, .extended = false, SQF_F, SQF_DF}},
    {SQF_F0, "f_0", .in_answer_key = true,
     .hint =
         N_("Divide $\\f$ by $\\gcd(\\f, \\f')$. If there is a remainder, look at the gcd again."),
     .test = {SQF_TEST_QUOTIENT, "f_0 \\cdot \\gcd(\\f, \\f') = \\f", SQF_F}},
    {SQF_DF0, "f_0'", .spellings = " f0' ",
     .hint = N_("Differentiate $f_0$ term by term. The result need not be monic."),
     .test = {SQF_TEST_IDENTITY, .text = POWER_RULE}},
    {SQF_P, "P", .in_answer_key = true,
     .hint =
         N_("Divide $\\f'$ by $\\gcd(\\f, \\f')$. Nothing remains, and the leading coefficient is "
            "the degree of $f$."),
     .test = {SQF_TEST_QUOTIENT, "P \\cdot \\gcd(\\f, \\f') = \\f'", SQF_DF}},
    {SQF_G, "g", .in_answer_key = true,
     .hint = N_("Run Euclid’s algorithm on $f_0$ and $f_0'$, and write each remainder as $f_0' u + "
                "f_0 v$. To clear fractions, scale $u$ and $v$ with the remainder. At the constant "
                "remainder, divide $u$ by that constant."),
     .test = {SQF_TEST_IDENTITY, .text = "f_0' g \\bmod f_0 = 1"},
     .on_wrong_scale = UNSCALED_COFACTOR, .euclid = {true, .extended = true, SQF_F0, SQF_DF0}},
    {SQF_H, "h", .in_answer_key = true,
     .hint = N_("Once you have $g$, divide $1 - f_0' g$ by $f_0$. Nothing remains."),
     .test = {SQF_TEST_IDENTITY, .text = "f_0' g + f_0 h = 1"},
     .on_wrong_scale = UNSCALED_COFACTOR},
    {SQF_C, "\\C", .in_answer_key = true,
     .hint = N_("There are as many rows as the degree of $f_0$. Put ones just below the diagonal. "
                "Down the last column put the coefficients of $f_0$, negated and constant first, "
                "without the leading $1$."),
     .test = {SQF_TEST_LAYOUT,
              .text = N_(
                  "This is not the companion matrix of $f_0$, which has ones below the diagonal, "
                  "the negated coefficients down the last column, and zeros elsewhere.")},
     .on_wrong_sign = N_("Check the signs: the last column holds the negated coefficients of "
                         "$f_0$, and the ones below the diagonal are positive.")},
    {SQF_PC, "P(\\C)", .in_answer_key = true, .spellings = " P(C) ",
     .hint = N_("The first column is $[P]$, the coefficients of $P$ with the constant first. Each "
                "further column is $\\C$ times the one before it."),
     .test = {SQF_TEST_COLUMNS, .operand = SQF_P}},
    {SQF_MF, "M_f", .in_answer_key = true, .spellings = " M ",
     .hint = N_("Multiply $P(\\C)$ by the column $[g]$ to get the coefficients of $M_f$, constant "
                "first. Or take the remainder of $P g$ divided by $f_0$."),
     .test = {SQF_TEST_IDENTITY, .text = "M_f f_0' \\bmod f_0 = P"}},
    {SQF_MC, "M_f(\\C)", .in_answer_key = true, .spellings = " Mf(C) M(C) ",
     .hint = N_("The first column is $[M_f]$, and each further column is $\\C$ times the one "
                "before it. As a check, the trace is the degree of $f$."),
     .test = {SQF_TEST_COLUMNS, .operand = SQF_MF}},
    {SQF_CHARPOLY, "\\Char", .in_answer_key = true,
     .spellings = " Char CharMf(C) Char(Mf(C)) CharMC det(xI-Mf(C)) |xI-Mf(C)| det(xI-MC) ",
     .hint = N_("Expand $\\det(#1 I - M_f(\\C))$. Its roots are the multiplicities, so they are "
                "all positive integers."),
     .test = {SQF_TEST_IDENTITY, .text = "\\Char = \\det(#1 I - M_f(\\C))"},
     .on_wrong_sign = N_("The sign is wrong. Here the characteristic polynomial is $\\det(#1 I - "
                         "M_f(\\C))$, which is monic.")},
    {SQF_DEGREES, "\\deg P_k", .by_k = {"deg", "\\deg P_#1"},
     .hint = N_("Factor $\\Char$. The degree of $P_#2$ is the exponent of $#1 - #2$ there, and $0$ "
                "if that is not a factor."),
     .test = {SQF_TEST_LAYOUT, .text = N_("This is not the exponent of $#1 - #2$ in $\\Char$.")}},
    {SQF_FACTORS, "P_k", .by_k = {"P", "P_#1"},
     .hint = N_("Find the monic $\\gcd(M_f - #2, f_0)$. It is $1$ if no root has multiplicity #2."),
     .test = {SQF_TEST_GCD, "M_f - #2", SQF_F0}},
    {SQF_IRREDUCIBLE, "f",
     .hint = N_("Split each $P_k$ as far as it goes in the field of the coefficients: try its "
                "rational roots, and the discriminant of a quadratic. Each factor keeps the "
                "exponent $k$, and the leading coefficient of $f$ stays in front.")},
    {SQF_ROOTS, .symbol = "f"},
    {SQF_CASES, "\\cases",
     .hint = N_("See where the leading coefficient vanishes, and where the last remainder of "
                "Euclid’s algorithm on $f_0$ and $f_0'$ does. Try by itself each value at which "
                "you would have divided by $0$. List the values or their equations with commas "
                "between, or write “none”.")},
    {SQF_NUMERATOR, .symbol = "A"},
    {SQF_POLYNOMIAL_PART, .symbol = "Q"},
    {SQF_PARTIAL_FRACTIONS, "\\frac{R}{f}",
     .hint =
         N_("Divide first, and keep the quotient as a term. Then write one fraction for each power "
            "of each irreducible factor of $f$, with an unknown numerator of lower degree than "
            "the factor. Cover up, or compare coefficients.")},
    {SQF_RATIONAL_PART, "H",
     .hint =
         N_("Lower the power of each repeated $P_k$ by one at a time: a Bézout identity, then an "
            "integration by parts. Add up the fractions that this leaves outside the integral.")},
    {SQF_REMAINING, "B",
     .hint =
         N_("Subtract $H'$ from the proper part of the fraction, and write the rest over $f_0$.")},
    {SQF_RESIDUES, .symbol = "L"},
    {SQF_INTEGRAL, "\\int \\frac{A}{f}",
     .hint =
         N_("Integrate term by term, any polynomial part by the power rule. A simple linear factor "
            "gives a logarithm, "
            "and a higher power of it a fraction. Over a quadratic, split off a multiple of its "
            "derivative, and complete the square in the rest.")},
    {SQF_ROOT_SUMS, .symbol = "\\sum"},
};

G_STATIC_ASSERT(G_N_ELEMENTS(table) == SQF_N_QUANTITIES);

guint sqf_quantity_place(SqfQuantity quantity)
{
    for (guint place = 0; place < SQF_N_QUANTITIES; place++)
        if (table[place].quantity == quantity)
            return place;
    g_assert_not_reached();
}

const SqfQuantityGuide *sqf_quantity_guide(SqfQuantity quantity)
{
    return &table[sqf_quantity_place(quantity)];
}

SqfQuantity sqf_quantity_from(SqfQuantitySet set, guint place)
{
    while (place < SQF_N_QUANTITIES && !(set & SQF_SET(table[place].quantity)))
        place++;
    return place < SQF_N_QUANTITIES ? table[place].quantity : SQF_N_QUANTITIES;
}

SqfFormula *sqf_typeset_symbol(SqfQuantity quantity)
{
    return sqf_math(sqf_quantity_guide(quantity)->symbol);
}

SqfFormula *sqf_typeset_datum(const SqfDatum *datum, const SqfStyle *style)
{
    switch (datum->kind) {
    case SQF_KIND_SCALAR:
        return sqf_typeset_value(datum->scalar, style);
    case SQF_KIND_POLY:
        return sqf_typeset_poly(datum->poly, style);
    case SQF_KIND_MATRIX:
        return sqf_typeset_matrix(datum->matrix, style);
    case SQF_KIND_COMPONENTS:
        return sqf_typeset_product(NULL, datum->components, style);
    case SQF_KIND_ROOTS:
        return sqf_typeset_product(NULL, datum->roots->factors, style);
    case SQF_KIND_CASES:
        return sqf_typeset_cases(datum->cases, style);
    case SQF_KIND_FRACTIONS:
        return sqf_typeset_fraction_sum(datum->fractions, style);
    case SQF_KIND_INTEGRAL:
        return sqf_typeset_closed_part(datum->integral, style);
    case SQF_KIND_NONE:
        break;
    }
    g_assert_not_reached();
}

SqfFormula *sqf_typeset_equation(const SqfSolution *solution, SqfQuantity quantity,
                                 const SqfStyle *style)
{
    return sqf_math("#1 = #2", sqf_typeset_symbol(quantity),
                    sqf_typeset_datum(sqf_solution_get(solution, quantity), style));
}
