/* Theorem 2.1, and Lagrange's formula. */
#include "core/algebra/division.h"
#include "tutor/proofs/proofs.h"

static void append_fraction(const SqfWriter *writer, SqfFormula *sum, guint k, const SqfPoly *poly)
{
    g_autoptr(SqfValue) multiplicity = sqf_value_from_int(sqf_poly_field(poly), (long) k);
    g_autoptr(SqfPoly) derivative = sqf_poly_derivative(poly);
    g_autoptr(SqfPoly) numerator = sqf_poly_scale(derivative, multiplicity);
    sqf_sum_append(sum, false,
                   sqf_formula_tag(k, sqf_formula_fraction(sqf_writer_show(writer, numerator),
                                                           sqf_writer_show(writer, poly))));
}

static void show_fractions(const SqfWriter *writer, const SqfExactRoots *roots)
{
    const SqfComponents *components = sqf_solution_components(writer->solution, SQF_FACTORS);
    SqfFormula *sum = sqf_formula_row();
    if (roots->count == writer->s) {
        sqf_writer_argue(writer, _("Here:"));
        for (guint i = 0; i < roots->count; i++) {
            g_autoptr(SqfPoly) linear = sqf_poly_from_root(roots->at[i].value);
            append_fraction(writer, sum, roots->at[i].multiplicity, linear);
        }
    } else {
        sqf_writer_argue(writer, _("Here, with the terms for each multiplicity added together:"));
        for (guint i = 0; i < MIN(components->count, SQF_MAX_PROVED_LINES); i++)
            append_fraction(writer, sum, components->at[i].multiplicity, components->at[i].poly);
        if (components->count > SQF_MAX_PROVED_LINES)
            sqf_sum_append(sum, false, sqf_math("\\cdots"));
    }
    sqf_writer_add_two_forms(
        writer, sqf_math("\\frac{P}{f_0}"),
        sqf_formula_fraction(sqf_writer_show(writer, sqf_writer_poly(writer, SQF_P)),
                             sqf_writer_show(writer, sqf_writer_poly(writer, SQF_F0))),
        sum);
}

static void prove_fractions(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("The derivative shows the multiplicities"));
    sqf_writer_argue(
        writer,
        _("Write $m(α)$ for the multiplicity of a root $α$, so that $\\f$ is the product of the "
          "$(#1 - α)^{m(α)}$. Differentiate by the product rule, and divide by $\\f$. Cancelling "
          "$\\gcd(\\f, \\f')$ turns that fraction into $P / f_0$. Each sum below has one "
          "term for each distinct root."));
    sqf_writer_display(writer, "\\frac{\\f'}{\\f} = \\frac{P}{f_0} = \\sum \\frac{m(α)}{#1 - α}");
}

static void prove_theorem(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("The theorem"));
    sqf_writer_argue(
        writer,
        _("Multiply the formula for $P / f_0$ by $f_0$. Also differentiate $f_0$, which is the "
          "product of the $#1 - α$:"));
    sqf_writer_display(writer, "P = \\sum m(α) \\frac{f_0}{#1 - α}");
    sqf_writer_display(writer, "f_0' = \\sum \\frac{f_0}{#1 - α}");
    sqf_writer_argue(writer, _("Each $f_0 / (#1 - α)$ is a polynomial, and is $0$ at every root "
                               "but $α$. So at a root only its own term is left in each sum, and"));
    sqf_writer_display(writer, "P(α) = m(α) f_0'(α)");
    sqf_writer_argue(
        writer,
        _("By step 2, $g(α)$ is the reciprocal of $f_0'(α)$, so $P(α) g(α) = m(α)$. The remainder "
          "of $P g$ modulo $f_0$ has the same values at the $s$ distinct roots, and a degree below "
          "$s$. Only one polynomial is like that, since the difference of two would have too many "
          "roots. So that remainder is $M_f$, and step 3 gives its column. This is Theorem 2.1 of "
          "Guersenzvaig and Szechtman:"));
    sqf_writer_display(writer, "[M_f] = [P g \\bmod f_0] = P(\\C) [g]");
}

static void show_multiple(const SqfWriter *writer, const SqfComponent *component)
{
    const guint k = component->multiplicity;
    g_autoptr(SqfValue) factor = sqf_value_from_int(sqf_solution_field(writer->solution), (long) k);
    g_autoptr(SqfPoly) scaled = sqf_poly_scale(sqf_writer_poly(writer, SQF_DF0), factor);
    g_autoptr(SqfPoly) difference = sqf_poly_subtract(sqf_writer_poly(writer, SQF_P), scaled);
    sqf_writer_add_multiple(writer,
                            sqf_math(k == 1 ? "P - f_0'" : "P - #1 f_0'", sqf_formula_count(k)),
                            difference, component);
}

static void show_theorem(const SqfWriter *writer, const SqfExactRoots *roots)
{
    if (roots->count > 0) {
        sqf_writer_argue(writer, _("Here, in each row, $P(α)$ is the multiplicity times $f_0'(α)$, "
                                   "and $M_f(α)$ is the multiplicity:"));
        sqf_writer_add_values_at_roots(writer, roots,
                                       SQF_SET(SQF_DF0) | SQF_SET(SQF_P) | SQF_SET(SQF_MF));
    }
    if (roots->all_exact)
        return;
    sqf_writer_argue(writer, _("This can be seen without the roots. $P - k f_0'$ is $0$ at those "
                               "of multiplicity $k$, so it is a multiple of $P_k$:"));
    sqf_writer_for_components(writer, show_multiple);
}

static void prove_lagrange(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("Lagrange’s formula"));
    sqf_writer_argue(
        writer,
        _("Someone who knows the roots can write $M_f$ down at once. The polynomial "
          "$f_0 / (#1 - α)$ is $f_0'(α)$ at $α$, and $0$ at the other roots. So this sum has the "
          "value $m(α)$ at each root $α$, and a degree below $s$:"));
    sqf_writer_display(writer, "M_f = \\sum \\frac{m(α)}{f_0'(α)} \\frac{f_0}{#1 - α}");
}

/* Adds the row of one root to the table, and returns its term. */
static SqfPoly *show_lagrange_term(const SqfWriter *writer, const SqfExactRoots *roots, guint index)
{
    const SqfExactRoot *root = &roots->at[index];
    g_autoptr(SqfPoly) f0 = sqf_exact_roots_embed(roots, sqf_writer_poly(writer, SQF_F0));
    g_autoptr(SqfPoly) linear = sqf_poly_from_root(root->value);
    g_autoptr(SqfPoly) others = sqf_poly_divide_exactly(f0, linear);
    g_autoptr(SqfValue) k = sqf_value_from_int(roots->field, (long) root->multiplicity);
    /* Multiplying by g spares a division, which a reducible relation might not allow. */
    g_autoptr(SqfValue) reciprocal =
        sqf_exact_roots_evaluate(roots, sqf_writer_poly(writer, SQF_G), index);
    g_autoptr(SqfValue) weight = sqf_value_multiply(k, reciprocal);
    SqfPoly *term = sqf_poly_scale(others, weight);

    SqfLine *row = sqf_section_add_cells(
        writer->section, SQF_LINE_ROW, sqf_writer_show_value(writer, root->value),
        sqf_writer_show_value(writer, weight), sqf_writer_show(writer, others),
        sqf_writer_show(writer, term));
    sqf_line_divides(row, f0, linear);
    return term;
}

/* Returns the terms, one for each of the roots. */
static GPtrArray *show_lagrange(const SqfWriter *writer, const SqfExactRoots *roots)
{
    GPtrArray *terms = sqf_poly_array_new();
    if (!roots->all_exact) {
        sqf_writer_argue(
            writer, _("The sum is not worked out here, as the program does not find every root in "
                      "a form that it can compute with. The method has no need of them."));
        return terms;
    }
    sqf_section_add_cells(
        writer->section, SQF_LINE_HEADER, sqf_prose(_("Root $α$")),
        sqf_math("\\frac{m(α)}{f_0'(α)}"),
        sqf_math("\\frac{f_0}{#1 - α}", sqf_formula_symbol(writer->style->variable)),
        sqf_prose(_("Their product")));
    g_autoptr(SqfPoly) sum = sqf_poly_from_int(roots->field, 0);
    for (guint i = 0; i < roots->count; i++) {
        g_ptr_array_add(terms, show_lagrange_term(writer, roots, i));
        sqf_poly_replace(&sum, sqf_poly_add(sum, terms->pdata[i]));
    }
    sqf_writer_add(
        writer, NULL,
        roots->count == writer->s
            ? sqf_prose(_("The last column adds up to $M_f = #1$."), sqf_writer_show(writer, sum))
            : sqf_prose(_("The rows from #1 to #2 are found in the same way, and are left out."),
                        sqf_formula_count(roots->count + 1), sqf_formula_count(writer->s)));
    return terms;
}

static void prove_rationality(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("$M_f$ stays in the field of $f$"));
    sqf_writer_argue(
        writer,
        _("The roots in that formula may lie outside the field of the coefficients of $f$. But "
          "$f_0$, $P$ and $g$ were found from those coefficients by adding, subtracting, "
          "multiplying and dividing, and so was the remainder of $P g$ modulo $f_0$. The "
          "coefficients of $M_f$ therefore lie in that field, wherever the roots do. In the "
          "formula, the roots of one irreducible factor have the same multiplicity, so they enter "
          "alike, and what lies outside the field cancels among their terms."));
}

/* The terms of the first factor whose roots lie outside the field, added up. */
static void show_cancelling(const SqfWriter *writer, const SqfExactRoots *roots,
                            const GPtrArray *terms)
{
    guint first = 0;
    while (first < terms->len && sqf_poly_degree(roots->at[first].factor) == 1)
        first++;
    if (first == terms->len) {
        sqf_writer_add(writer, NULL,
                       sqf_prose(_("Here the field is #1, and"),
                                 sqf_typeset_field(sqf_solution_field(writer->solution))));
        sqf_writer_add_quantity(writer, NULL, SQF_MF);
        return;
    }
    const SqfPoly *factor = roots->at[first].factor;
    g_autoptr(SqfPoly) sum = sqf_poly_from_int(roots->field, 0);
    for (guint i = first; i < first + sqf_poly_degree(factor); i++)
        sqf_poly_replace(&sum, sqf_poly_add(sum, terms->pdata[i]));
    sqf_writer_add(writer, NULL,
                   sqf_prose(_("Here the terms for the roots of #1 add up to #2, whose "
                               "coefficients lie in #3."),
                             sqf_writer_show(writer, factor), sqf_writer_show(writer, sum),
                             sqf_typeset_field(sqf_solution_field(writer->solution))));
}

void sqf_prove_multiplicity(const SqfWriter *writer)
{
    g_autoptr(SqfExactRoots) roots = sqf_exact_roots_new(writer->solution, SQF_MAX_PROVED_LINES);
    sqf_section_add_note(writer->section, sqf_explain_monic());
    prove_fractions(writer);
    show_fractions(writer, roots);

    prove_theorem(writer);
    const bool has_values = sqf_writer_can_show(writer, SQF_SET(SQF_G) | SQF_SET(SQF_MF));
    if (has_values)
        show_theorem(writer, roots);

    prove_lagrange(writer);
    g_autoptr(GPtrArray) terms = has_values ? show_lagrange(writer, roots) : NULL;

    prove_rationality(writer);
    if (has_values)
        show_cancelling(writer, roots, terms);
}
