/* Remark 2.3: why the characteristic polynomial of M_f(C) counts the roots of each multiplicity. */
#include "tutor/proofs/proofs.h"

/* V times the columns of `matrix`, or with none V itself: the values of each column at the roots.
 */
static SqfFormula *show_at_roots(const SqfWriter *writer, const SqfExactRoots *roots,
                                 const SqfMatrix *matrix)
{
    SqfFormula *table = sqf_formula_table(writer->s);
    for (guint i = 0; i < writer->s; i++) {
        for (guint j = 0; j < writer->s; j++) {
            g_autoptr(SqfPoly) column = matrix != NULL ? sqf_matrix_column(matrix, j) : NULL;
            g_autoptr(SqfValue) entry = column != NULL ? sqf_exact_roots_evaluate(roots, column, i)
                                                       : sqf_value_power(roots->at[i].value, j);
            sqf_formula_append(table, sqf_writer_show_value(writer, entry));
        }
    }
    return sqf_formula_fence(SQF_FENCE_ROUND, table);
}

/* `poly` of D, or with none D itself. */
static SqfFormula *show_diagonal(const SqfWriter *writer, const SqfExactRoots *roots,
                                 const SqfPoly *poly)
{
    SqfFormula *table = sqf_formula_table(writer->s);
    for (guint i = 0; i < writer->s; i++) {
        g_autoptr(SqfValue) entry = poly != NULL ? sqf_exact_roots_evaluate(roots, poly, i)
                                                 : sqf_value_ref(roots->at[i].value);
        for (guint j = 0; j < writer->s; j++)
            sqf_formula_append(table, i != j
                                          ? sqf_formula_count(0)
                                          : sqf_formula_tag(roots->at[i].multiplicity,
                                                            sqf_writer_show_value(writer, entry)));
    }
    return sqf_formula_fence(SQF_FENCE_ROUND, table);
}

static void show_similarity(const SqfWriter *writer, const SqfExactRoots *roots)
{
    sqf_writer_argue(writer, _("Here each row of $V \\C$ is that row of $V$ times its root:"));
    sqf_writer_add(writer, NULL, sqf_math("V = #1", show_at_roots(writer, roots, NULL)));
    sqf_writer_add(writer, NULL, sqf_math("D = #1", show_diagonal(writer, roots, NULL)));
    sqf_writer_add(
        writer, NULL,
        sqf_math("V \\C = #1 = D V",
                 show_at_roots(writer, roots, sqf_solution_matrix(writer->solution, SQF_C))));
}

static void prove_similarity(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("The roots make $\\C$ diagonal"));
    sqf_writer_argue(
        writer,
        _("Let $V$ have one row for each of the $s$ distinct roots $α$, with its powers from $1$ "
          "to $α^{s - 1}$. Then $V [R]$ lists the values of $R$ at the roots. Of the polynomials "
          "of degree below $s$ only $0$ has $s$ roots, so $V$ is invertible."));
    sqf_writer_argue(
        writer,
        _("By step 3, $\\C$ multiplies $R$ by $#1$ modulo $f_0$, and that multiplies its value at "
          "$α$ by $α$. So $V \\C = D V$, where $D$ is diagonal, with the roots in the same "
          "order:"));
    sqf_writer_display(writer, "V \\C V^{-1} = D");
}

static void prove_eigenvalues(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("The eigenvalues are the multiplicities"));
    sqf_writer_argue(writer, _("The same $V$ serves for every power of $\\C$, and so for every "
                               "polynomial in it:"));
    sqf_writer_display(writer, "V M_f(\\C) V^{-1} = M_f(D)");
    sqf_writer_argue(
        writer,
        _("The right side is diagonal, and its entries $M_f(α)$ are the multiplicities. Similar "
          "matrices have the same characteristic polynomial, so $\\Char$ has a factor $#1 - k$ for "
          "each root of multiplicity $k$. There are $\\deg P_k$ of those. This is Remark 2.3 of "
          "Guersenzvaig and Szechtman."));
}

void sqf_prove_forecast(const SqfWriter *writer)
{
    prove_similarity(writer);
    const bool has_values = sqf_writer_can_show(
        writer, SQF_SET(SQF_C) | SQF_SET(SQF_MF) | SQF_SET(SQF_CHARPOLY) | SQF_SET(SQF_DEGREES));
    g_autoptr(SqfExactRoots) roots = has_values && writer->s <= SQF_MAX_PROVED_LINES
                                         ? sqf_exact_roots_new(writer->solution, writer->s)
                                         : NULL;
    const bool has_v = roots != NULL && roots->all_exact;
    if (has_v)
        show_similarity(writer, roots);
    else if (has_values)
        sqf_section_add_note(
            writer->section,
            sqf_prose(_("$V$ is written out only where there are at most #1 "
                        "distinct roots, all in a form that the program can compute with."),
                      sqf_formula_count(SQF_MAX_PROVED_LINES)));

    prove_eigenvalues(writer);
    if (!has_values)
        return;
    sqf_writer_argue(writer, _("Here:"));
    if (has_v)
        sqf_writer_add(
            writer, NULL,
            sqf_math("M_f(D) = #1", show_diagonal(writer, roots, sqf_writer_poly(writer, SQF_MF))));
    const SqfComponents *forecast = sqf_solution_components(writer->solution, SQF_DEGREES);
    sqf_writer_add_two_forms(writer, sqf_math("\\Char"),
                             sqf_writer_show(writer, sqf_writer_poly(writer, SQF_CHARPOLY)),
                             sqf_typeset_product(NULL, forecast, writer->style));
    sqf_writer_add(writer, NULL, sqf_summary_degrees(forecast));
}
