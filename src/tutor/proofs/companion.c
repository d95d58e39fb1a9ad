/* Why the companion matrix multiplies modulo f0, and what follows from that. */
#include "core/algebra/division.h"
#include "tutor/proofs/proofs.h"
#include "tutor/working/columns.h"

/* "name mod f0 = ...", which opens into its division. It consumes the name. */
static void show_remainder(const SqfWriter *writer, SqfFormula *name, const SqfPoly *poly)
{
    const SqfPoly *f0 = sqf_writer_poly(writer, SQF_F0);
    g_autoptr(SqfPoly) remainder = sqf_poly_remainder(poly, f0);
    SqfLine *line = sqf_writer_add(
        writer, NULL, sqf_math("#1 \\bmod f_0 = #2", name, sqf_writer_show(writer, remainder)));
    if (sqf_poly_degree(poly) >= writer->s)
        sqf_line_divides(line, poly, f0);
}

static void show_last_column(const SqfWriter *writer)
{
    g_autoptr(SqfPoly) top = sqf_poly_power_of_x(sqf_solution_field(writer->solution), writer->s);
    sqf_writer_argue(writer, _("Here the last column holds the coefficients of this remainder:"));
    show_remainder(writer, sqf_writer_show(writer, top), top);
    sqf_writer_add_quantity(writer, NULL, SQF_C);
}

/* It consumes the matrix's formula. */
static void append_multiple(const SqfWriter *writer, SqfFormula *sum, const SqfValue *coefficient,
                            SqfFormula *matrix)
{
    bool negative;
    SqfFormula *size = sqf_typeset_term(coefficient, 0, true, writer->style, &negative);
    g_autoptr(SqfValue) negated = sqf_value_negate(coefficient);
    const bool is_one = sqf_value_is_one(negative ? negated : coefficient);
    sqf_sum_append(sum, negative, sqf_math(is_one ? "#2" : "#1 #2", size, matrix));
}

static void show_f0_at_c(const SqfWriter *writer)
{
    const SqfPoly *f0 = sqf_writer_poly(writer, SQF_F0);
    SqfFormula *names = sqf_formula_row();
    SqfFormula *matrices = sqf_formula_row();
    for (guint power = writer->s + 1; power-- > 0;) {
        if (!sqf_poly_has_term(f0, power))
            continue;
        g_autoptr(SqfPoly) monomial =
            sqf_poly_power_of_x(sqf_solution_field(writer->solution), power);
        g_autoptr(SqfMatrix) matrix = sqf_matrix_at_companion(monomial, f0);
        append_multiple(writer, names, sqf_poly_coefficient(f0, power),
                        power == 0   ? sqf_math("I")
                        : power == 1 ? sqf_math("\\C")
                                     : sqf_typeset_power_of_c(sqf_formula_count(power)));
        append_multiple(writer, matrices, sqf_poly_coefficient(f0, power),
                        sqf_typeset_matrix(matrix, writer->style));
    }
    sqf_writer_add(writer, NULL,
                   sqf_prose(_("Here $f_0(\\C) = #1$, and the entries cancel:"), names));
    g_autoptr(SqfMatrix) total = sqf_matrix_at_companion(f0, f0);
    sqf_writer_add(writer, NULL,
                   sqf_math("#1 = #2", matrices, sqf_typeset_matrix(total, writer->style)));
}

static void show_columns(const SqfWriter *writer)
{
    sqf_writer_argue(writer, _("Here, for $R = P$, each column holds the coefficients of a "
                               "remainder, beginning with $P$ itself:"));
    sqf_writer_add_quantity(writer, NULL, SQF_P);
    for (guint power = 1; power < MIN(writer->s, SQF_MAX_PROVED_ORDER); power++) {
        g_autoptr(SqfPoly) shifted = sqf_poly_shift(sqf_writer_poly(writer, SQF_P), power);
        SqfFormula *x = sqf_formula_power(sqf_formula_symbol(writer->style->variable), power);
        show_remainder(writer, sqf_math("#1 P", x), shifted);
    }
    if (writer->s > SQF_MAX_PROVED_ORDER)
        sqf_section_add_note(
            writer->section,
            sqf_prose(_("The columns from #1 to #2 are found in the same way, and are left out."),
                      sqf_formula_count(SQF_MAX_PROVED_ORDER + 1), sqf_formula_count(writer->s)));
    sqf_writer_add_quantity(writer, NULL, SQF_PC);
}

static void prove_columns(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("The columns of $R(\\C)$"));
    sqf_writer_argue(writer, _("For $d$ from $0$ to $s - 1$, the column $[#1^d]$ has a single $1$, "
                               "so multiplying a matrix by it picks out column $d + 1$. Apply the "
                               "rule twice, with the two factors changing places:"));
    sqf_writer_add(writer, NULL,
                   sqf_math("R(\\C) [#1^d] = [#1^d R \\bmod f_0] = #2 [R]",
                            sqf_formula_symbol(writer->style->variable),
                            sqf_typeset_power_of_c(sqf_math("d"))));
    sqf_writer_argue(writer, _("So the first column of $R(\\C)$ is $[R]$, and each further one is "
                               "$\\C$ times the one before it."));
}

void sqf_prove_companion(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("The matrix multiplies, modulo $f_0$"));
    sqf_writer_argue(
        writer,
        _("Let $s$ be the degree of $f_0$. For a polynomial $R$ of lower degree, write $[R]$ for "
          "the column of its $s$ coefficients, constant first. The columns of $\\C$ are those of "
          "the powers from $#1$ to $#1^s$, taken modulo $f_0$. So $\\C [R] = [#1 R \\bmod f_0]$ "
          "when $R$ is a power of $#1$, and then for every $R$, as both sides are linear. "
          "Repeating "
          "this, and adding multiples of the results, gives a rule for every polynomial $S$:"));
    sqf_writer_display(writer, "S(\\C) [R] = [S R \\bmod f_0]");
    const bool has_values = sqf_writer_can_show(writer, SQF_SET(SQF_C) | SQF_SET(SQF_PC));
    if (has_values)
        show_last_column(writer);

    sqf_writer_add_heading(writer, _("The matrix is a root of $f_0$"));
    sqf_writer_argue(writer, _("Take $S = f_0$. As $f_0 R$ leaves no remainder, $f_0(\\C)$ sends "
                               "every column to $0$. So $f_0(\\C) = 0$."));
    if (has_values && writer->s <= SQF_MAX_PROVED_ORDER)
        show_f0_at_c(writer);
    else if (has_values)
        sqf_section_add_note(
            writer->section,
            sqf_prose(
                _("That sum of matrices is written out only where they have at most #1 rows."),
                sqf_formula_count(SQF_MAX_PROVED_ORDER)));

    prove_columns(writer);
    if (has_values)
        show_columns(writer);
}
