/* Step 1: f', gcd(f, f'), f0 and P. */
#include "tutor/lesson/writer.h"

static const SqfLine *write_monic(const SqfWriter *writer)
{
    const SqfValue *unit = sqf_solution_unit(writer->solution);
    const SqfLine *note = NULL;
    if (!sqf_value_is_one(unit))
        note = sqf_write(
            writer, NULL,
            sqf_prose(_("The method is for monic polynomials, and this one begins with #1. Divide "
                        "by that unit now, and keep it for the final product."),
                      sqf_show_value(writer, unit)));
    return sqf_write_quantity(writer, note, SQF_F);
}

static const SqfLine *write_gcd(const SqfWriter *writer)
{
    sqf_write_heading(writer, _("Euclid’s algorithm"));
    sqf_write(writer, NULL,
              sqf_prose(_("Divide $f$ by $f'$, then $f'$ by the remainder, and so on. Any two "
                          "neighbouring rows have the same common factors.")));
    g_auto(SqfEuclidEnd) end = sqf_write_euclid(writer, sqf_math("f"), sqf_known(writer, SQF_F),
                                                sqf_math("f'"), sqf_known(writer, SQF_DF), false);

    const SqfLine *reason = end.line;
    if (end.last != NULL && sqf_poly_degree(end.last) == 0)
        reason = sqf_write(
            writer, reason,
            sqf_prose(_("The last row is the constant #1, so $f$ and $f'$ have no common factor."),
                      sqf_show(writer, end.last)));
    else if (end.last != NULL)
        reason = sqf_write(writer, reason,
                           sqf_prose(_("The last remainder that is not zero is #1. Made monic, it "
                                       "is the greatest common divisor."),
                                     sqf_show(writer, end.last)));
    return sqf_line_from(sqf_write_quantity(writer, reason, SQF_GCD), end.line);
}

static const SqfLine *write_quotient(const SqfWriter *writer, SqfQuantity quotient,
                                     SqfQuantity dividend, const SqfLine *dividend_line,
                                     const SqfLine *gcd_line)
{
    SqfLine *line = sqf_write(writer, gcd_line,
                              sqf_math("#1 = \\frac{#2}{\\gcd(f, f')} = #3",
                                       sqf_typeset_symbol(quotient), sqf_typeset_symbol(dividend),
                                       sqf_show(writer, sqf_known(writer, quotient))));
    if (writer->s < writer->n)
        sqf_line_divides(line, sqf_known(writer, dividend), sqf_known(writer, SQF_GCD));
    return sqf_line_from(line, dividend_line);
}

static SqfFormula *conclusion(const SqfWriter *writer)
{
    if (writer->s == writer->n)
        return sqf_prose(_("Here $f_0 = f$: this polynomial is already square-free, and the "
                           "remaining steps will confirm it."));
    if (writer->s == 1)
        return sqf_prose(_("Here $f_0$ is linear, so $f$ has a single root, repeated #1 times."),
                         sqf_formula_count(writer->n));
    return sqf_prose(_("So $f$, of degree $n = #1$, has only $s = #2$ distinct roots."),
                     sqf_formula_count(writer->n), sqf_formula_count(writer->s));
}

void sqf_write_squarefree_part(const SqfWriter *writer)
{
    sqf_write(
        writer, NULL,
        sqf_prose(_("A root that occurs $k$ times in $f$ occurs $k - 1$ times in $f'$, and so also "
                    "in $\\gcd(f, f')$. Dividing $f$, of degree #1, by that gcd therefore leaves "
                    "each root exactly once. The quotient is the square-free part $f_0$."),
                  sqf_formula_count(writer->n)));
    const SqfLine *f = write_monic(writer);
    const SqfLine *df = sqf_write_quantity(writer, f, SQF_DF);
    const SqfLine *gcd = write_gcd(writer);

    sqf_write_heading(writer, _("Two exact divisions"));
    const SqfLine *f0 = write_quotient(writer, SQF_F0, SQF_F, f, gcd);
    write_quotient(writer, SQF_P, SQF_DF, df, gcd);
    sqf_write(writer, f0, conclusion(writer));
}
