/* Why g and h exist, and are unique. */
#include "core/algebra/division.h"
#include "tutor/proofs/proofs.h"

static void show_identity(const SqfWriter *writer)
{
    const SqfPoly *f0 = sqf_writer_poly(writer, SQF_F0);
    g_autoptr(SqfPoly) product =
        sqf_poly_multiply(sqf_writer_poly(writer, SQF_DF0), sqf_writer_poly(writer, SQF_G));
    g_autoptr(SqfPoly) quotient = NULL;
    g_autoptr(SqfPoly) remainder = NULL;
    sqf_poly_divide(product, f0, &quotient, &remainder);

    sqf_writer_add(writer, NULL,
                   sqf_prose(_("Here $s = #1$. Dividing $f_0' g$ by $f_0$ leaves $1$, and the "
                               "quotient is $-h$:"),
                             sqf_formula_count(writer->s)));
    sqf_writer_add_quantity(writer, NULL, SQF_G);
    SqfLine *line = sqf_writer_add(
        writer, NULL,
        sqf_math("f_0' g = #1 \\cdot #2 + #3", sqf_formula_as_factor(sqf_writer_show(writer, f0)),
                 sqf_formula_as_factor(sqf_writer_show(writer, quotient)),
                 sqf_writer_show(writer, remainder)));
    sqf_line_divides(line, product, f0);
}

static void show_reciprocals(const SqfWriter *writer)
{
    g_autoptr(SqfExactRoots) roots = sqf_exact_roots_new(writer->solution, SQF_MAX_PROVED_LINES);
    if (roots->count == 0)
        return;
    sqf_writer_argue(writer, _("Here, in each row, the last two values multiply to $1$:"));
    sqf_writer_add_values_at_roots(writer, roots, SQF_SET(SQF_DF0) | SQF_SET(SQF_G));
}

void sqf_prove_bezout(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("$g$ and $h$ exist"));
    sqf_writer_argue(
        writer,
        _("Each of the $s$ roots of $f_0$ occurs once in it, so by step 1 none is a root of "
          "$f_0'$. The two thus have no common factor, and Euclid’s algorithm on them reaches a "
          "constant other than $0$. Every row of it has the form $f_0' u + f_0 v$: the first two "
          "do, and each later one is made from the two before it. Dividing the row of that "
          "constant by the constant gives $f_0' u + f_0 v = 1$."));
    sqf_writer_argue(writer, _("Now divide $u$ by $f_0$, as $u = q f_0 + g$ with $\\deg g < s$, "
                               "and put $h = v + q f_0'$. Then"));
    sqf_writer_display(writer, "f_0' g + f_0 h = 1");
    const bool has_values = sqf_writer_can_show(writer, SQF_SET(SQF_G));
    if (has_values)
        show_identity(writer);

    sqf_writer_add_heading(writer, _("They are unique"));
    sqf_writer_argue(
        writer,
        _("At a root $α$ of $f_0$ the identity says that $f_0'(α) g(α) = 1$, which fixes the value "
          "of $g$ there. So the difference of two choices of $g$ has $s$ roots, and a degree below "
          "$s$. Only $0$ is like that, so the two are equal. Then $h = (1 - f_0' g) / f_0$ is "
          "fixed too."));
    if (has_values)
        show_reciprocals(writer);
}
