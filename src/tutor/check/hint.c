#include "tutor/check/hint.h"

#include <glib/gi18n-lib.h>

/* Translators: in these hints #1 is the variable, and #2 is the number k of a factor. */
static const char *const hints[SQF_N_QUANTITIES] = {
    [SQF_DF] = N_("Make $f$ monic, then differentiate term by term: $a #1^n$ becomes "
                  "$n a #1^{n - 1}$."),
    [SQF_GCD] = N_("Divide $f$ by $f'$, then each divisor by its remainder, until the remainder is "
                   "$0$. Make the last divisor monic."),
    [SQF_F0] = N_("Divide $f$ by $\\gcd(f, f')$. If there is a remainder, look at the gcd again."),
    [SQF_DF0] = N_("Differentiate $f_0$ term by term. The result need not be monic."),
    [SQF_P] = N_("Divide $f'$ by $\\gcd(f, f')$. Nothing remains, and the leading coefficient is "
                 "the degree of $f$."),
    [SQF_G] = N_("Run Euclid’s algorithm on $f_0$ and $f_0'$, and write each remainder as "
                 "$f_0' u + f_0 v$. At the constant remainder, divide $u$ by that constant."),
    [SQF_H] = N_("Once you have $g$, divide $1 - f_0' g$ by $f_0$. Nothing remains."),
    [SQF_C] = N_("There are as many rows as the degree of $f_0$. Put ones just below the diagonal. "
                 "Down the last column put the coefficients of $f_0$, negated and constant first, "
                 "without the leading $1$."),
    [SQF_PC] = N_("The first column is $[P]$, the coefficients of $P$ with the constant first. "
                  "Each further column is $\\C$ times the one before it."),
    [SQF_MF] =
        N_("Multiply $P(\\C)$ by the column $[g]$ to get the coefficients of $M_f$, constant "
           "first. Or take the remainder of $P g$ divided by $f_0$."),
    [SQF_MC] = N_("The first column is $[M_f]$, and each further column is $\\C$ times the one "
                  "before it. As a check, the trace is the degree of $f$."),
    [SQF_CHARPOLY] =
        N_("Expand $\\det(#1 I - M_f(\\C))$. Its roots are the multiplicities, so they "
           "are all positive integers."),
    [SQF_FACTORS] = N_("Find the monic $\\gcd(M_f - #2, f_0)$. It is $1$ if no root has "
                       "multiplicity #2."),
};

SqfFormula *sqf_hint(SqfQuestion question, const char *variable)
{
    if (!sqf_question_is_remainder(question))
        return sqf_prose(_(hints[question.quantity]), sqf_formula_symbol(variable),
                         sqf_formula_count(question.index));

    /* The sequence runs from the polynomial and its derivative on to r_1, r_2, ... */
    const bool of_f = question.quantity == SQF_GCD;
    const SqfQuestion start[] = {{of_f ? SQF_F : SQF_F0, 0}, {of_f ? SQF_DF : SQF_DF0, 0}};
    SqfFormula *operands[2];
    for (guint i = 0; i < 2; i++) {
        const guint place = question.index - 1 + i;
        operands[i] = sqf_question_symbol(place < 2 ? start[place]
                                                    : (SqfQuestion){question.quantity, place - 1});
    }
    return sqf_prose(_("Divide #1 by #2, until what is left has a lower degree than #2."),
                     operands[0], operands[1]);
}
