/* Why Hermite's reduction can be done, and why it finds all of the rational part. */
#include "core/method/fractions/rules.h"
#include "tutor/proofs/proofs.h"
#include "tutor/results/fractions.h"

/* (N / V^j)' = (N' V - j N V') / V^(j+1) */
static void append_derivative(const SqfWriter *writer, SqfFormula *sum,
                              const SqfSimpleFraction *term)
{
    const SqfComponent *v = &term->denominator;
    g_autoptr(SqfValue) j = sqf_value_from_int(sqf_poly_field(v->poly), (long) v->exponent);
    g_autoptr(SqfPoly) dn = sqf_poly_derivative(term->numerator);
    g_autoptr(SqfPoly) dv = sqf_poly_derivative(v->poly);
    g_autoptr(SqfPoly) multiple = sqf_poly_scale(term->numerator, j);
    g_autoptr(SqfPoly) first = sqf_poly_multiply(dn, v->poly);
    g_autoptr(SqfPoly) second = sqf_poly_multiply(multiple, dv);
    g_autoptr(SqfPoly) numerator = sqf_poly_subtract(first, second);
    g_autoptr(SqfComponents) denominator = sqf_components_new();
    sqf_components_append_power(denominator, v, v->exponent + 1);
    sqf_sum_append_fraction(sum, numerator, denominator, writer->style);
}

static void show_derivative(const SqfWriter *writer)
{
    const SqfFractionSum *terms = sqf_solution_get(writer->solution, SQF_RATIONAL_PART)->fractions;
    if (terms->count == 0 || terms->count > SQF_MAX_PROVED_LINES)
        return;
    const SqfComponents *factors = sqf_solution_components(writer->solution, SQF_FACTORS);
    g_autoptr(SqfComponents) f0 = sqf_components_new();
    for (guint i = 0; i < factors->count; i++)
        sqf_components_append_power(f0, &factors->at[i], 1);
    SqfFormula *sum = sqf_formula_row();
    for (guint i = 0; i < terms->count; i++)
        append_derivative(writer, sum, &terms->at[i]);
    sqf_sum_append_fraction(sum, sqf_writer_poly(writer, SQF_REMAINING), f0, writer->style);

    g_autoptr(SqfPoly) r = sqf_proper_numerator(writer->solution);
    sqf_writer_argue(writer, _("Here, differentiating $H$ term by term leads back to $R/f$:"));
    sqf_writer_add_two_forms(writer, sqf_math("H' + \\frac{B}{f_0}"), sum,
                             sqf_typeset_fraction(r, factors, writer->style));
}

void sqf_prove_hermite(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("Each round can be done"));
    sqf_writer_argue(
        writer,
        _("$V = P_k$ has no repeated root, so by step 1 it shares no factor with $V'$. Nor does it "
          "share one with $U$, which is made of the other components. So Euclid’s algorithm on $U "
          "V'$ and $V$ ends in a constant, and gives $W$ with $U V' W \\bmod V = 1$. For $S = N W "
          "\\bmod V$, then, $N - S U V'$ is a multiple $T V$ of $V$. This is all that is asked of "
          "$V$: it need not be irreducible."));

    sqf_writer_add_heading(writer, _("Each round lowers a power"));
    sqf_writer_argue(writer, _("Differentiate the first term on the right, and use $N = S U V' + T "
                               "V$, to see that"));
    sqf_writer_display(writer, "\\frac{N}{U V^j} = (-\\frac{S}{(j - 1) V^{j - 1}})' + "
                               "\\frac{(j - 1) T + U S'}{(j - 1) U V^{j - 1}}");
    sqf_writer_argue(
        writer,
        _("The last fraction is proper, as the other two are. The rounds go on until $j = 1$, "
          "where "
          "they would divide by $0$, just as the power rule fails for $1/#1$. Each $P_k$ then "
          "occurs once, and the denominator is $f_0$."));
    show_derivative(writer);

    sqf_writer_add_heading(writer, _("No rational part is missed"));
    sqf_writer_argue(
        writer,
        _("If a fraction has a pole of order $m$, its derivative has one of order $m + 1$ there. "
          "So "
          "a derivative never has a simple pole, while $B/f_0$ has no other kind. Unless $B = 0$, "
          "then, the integral of $B/f_0$ is not a rational function."));
    sqf_writer_argue(
        writer,
        _("For the same reason $H$ and $B$ are unique. If two proper fractions served as $H$, the "
          "derivative of their difference would be a fraction over $f_0$. That difference would "
          "have no pole, and a proper fraction with no pole is $0$."));
}
