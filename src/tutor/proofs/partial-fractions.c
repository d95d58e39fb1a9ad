/* Why a fraction has partial fractions, and in just one way. */
#include "tutor/proofs/proofs.h"
#include "tutor/results/fractions.h"

static void add_row(const SqfWriter *writer, SqfFormula *term, const SqfPoly *product,
                    SqfPoly **sum)
{
    sqf_section_add_cells(writer->section, SQF_LINE_ROW, term, sqf_writer_show(writer, product));
    sqf_poly_replace(sum, sqf_poly_add(*sum, product));
}

static void show_sum(const SqfWriter *writer)
{
    const SqfFractionSum *terms =
        sqf_solution_get(writer->solution, SQF_PARTIAL_FRACTIONS)->fractions;
    if (terms->count > SQF_MAX_PROVED_LINES)
        return;
    const SqfPoly *f = sqf_writer_poly(writer, SQF_F);
    const SqfPoly *quotient = sqf_writer_poly(writer, SQF_POLYNOMIAL_PART);
    sqf_writer_argue(writer, _("Here, over the common denominator $f$, the terms add up to the "
                               "fraction again:"));
    sqf_section_add_cells(writer->section, SQF_LINE_HEADER, sqf_prose(_("Term")),
                          sqf_prose(_("Times $f$")));
    g_autoptr(SqfPoly) sum = sqf_poly_from_int(sqf_poly_field(f), 0);
    g_autoptr(SqfPoly) product = sqf_poly_multiply(quotient, f);
    if (!sqf_poly_is_zero(quotient))
        add_row(writer, sqf_writer_show(writer, quotient), product, &sum);
    for (guint i = 0; i < terms->count; i++) {
        const SqfSimpleFraction *term = &terms->at[i];
        g_autoptr(SqfFractionSum) alone = sqf_fraction_sum_new();
        sqf_fraction_sum_add(alone, term->numerator, &term->denominator,
                             term->denominator.exponent);
        sqf_poly_replace(&product, sqf_fraction_sum_times(alone, f));
        add_row(writer, sqf_typeset_fraction_sum(alone, writer->style), product, &sum);
    }
    sqf_writer_add(writer, NULL,
                   sqf_prose(_("The last column adds up to #1."),
                             sqf_math("A = #1", sqf_writer_show(writer, sum))));
}

void sqf_prove_partial_fractions(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("One term at a time"));
    sqf_writer_argue(
        writer,
        _("Let $V$ be an irreducible factor of $f$, and write $f = U V^k$, where $V$ does not "
          "divide $U$. The two are coprime, so Bézout’s identity gives a $W$ with $U W \\bmod V = "
          "1$. Put $S = R W \\bmod V$. Then $V$ divides $R - S U$, say $R - S U = T V$, and so"));
    sqf_writer_display(writer, "\\frac{R}{U V^k} = \\frac{S}{V^k} + \\frac{T}{U V^{k - 1}}");
    sqf_writer_argue(
        writer,
        _("The first term is a partial fraction, since $S$ has a lower degree than $V$. The second "
          "is proper again, and its denominator has one factor fewer. Go on with it in the same "
          "way. When no factor is left, what remains is a proper fraction over $1$, which is "
          "$0$."));
    show_sum(writer);

    sqf_writer_add_heading(writer, _("There is only one answer"));
    sqf_writer_argue(
        writer,
        _("Take any sum of partial fractions that equals $R/f$, with $S$ over $V^k$, and multiply "
          "it by $f$. Every other term becomes a multiple of $V$, so $V$ divides $R - S U$. That "
          "forces $S = R W \\bmod V$. Take this term away, and the next is forced in the same "
          "way. So the equations for the coefficients have exactly one solution, however one "
          "chooses to solve them."));

    sqf_writer_add_heading(writer, _("Why covering up works"));
    sqf_writer_argue(
        writer,
        _("If $V = #1 - α$, then $S$ is a constant, and $V$ divides $R - S U$ just when $R(α) = S "
          "U(α)$. So $S = R(α)/U(α)$, the value at $α$ of the fraction with $V^k$ covered up. The "
          "fraction itself has no value at $α$. But what we put $α$ into is an identity between "
          "polynomials, and that holds everywhere."));
}
