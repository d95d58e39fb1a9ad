/* The step that integrates B/f0 by its residues, and differentiates the whole integral back. */
#include "core/algebra/charpoly.h"
#include "core/algebra/factoring/factoring.h"
#include "core/method/classical.h"
#include "tutor/proofs/proofs.h"
#include "tutor/results/fractions.h"
#include "tutor/results/integral.h"
#include "tutor/results/log-terms.h"
#include "tutor/steps/steps.h"
#include "tutor/working/euclid-table.h"
#include "tutor/working/length.h"

#define MAX_GROUPS 8
#define MAX_DERIVATIVES 12

static const SqfIntegral *get_integral(const SqfWriter *writer)
{
    return sqf_solution_get(writer->solution, SQF_INTEGRAL)->integral;
}

static bool has_logarithms(const SqfWriter *writer)
{
    return !sqf_poly_is_zero(sqf_writer_poly(writer, SQF_RESIDUES));
}

static SqfLine *add_residues(const SqfWriter *writer, const SqfLine *source)
{
    const SqfPoly *residues = sqf_writer_poly(writer, SQF_RESIDUES);
    return sqf_writer_add(writer, source,
                          sqf_math("L = B g \\bmod f_0 = #1", sqf_writer_show(writer, residues)));
}

static void add_logarithms(const SqfWriter *writer)
{
    SqfFormula *left = sqf_typeset_integral_of(sqf_math("\\frac{B}{f_0}"), writer->style);
    SqfFormula *right = sqf_typeset_logarithms(get_integral(writer)->logarithms, writer->style);
    sqf_writer_add(writer, NULL, sqf_math("#1 = #2", left, right));
}

static const SqfLine *write_residue_polynomial(const SqfWriter *writer)
{
    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("What is left is $B/f_0$, whose poles are simple. Each root $α$ of $f_0$ adds "
                    "$c \\ln(#1 - α)$ to the integral, where $c = B(α)/f_0'(α)$ is the residue "
                    "there. As for $M_f$, multiplying by $g$ does that division at all the roots "
                    "at once. So the residues are the values of one polynomial $L$."),
                  sqf_formula_symbol(writer->style->variable)));
    const SqfLine *source = sqf_writer_add_quantity(writer, NULL, SQF_REMAINING);
    if (!sqf_solution_has(writer->solution, SQF_SET(SQF_G)))
        return add_residues(writer, source);

    sqf_writer_add_quantity(writer, NULL, SQF_G);
    g_autoptr(SqfPoly) product =
        sqf_poly_multiply(sqf_writer_poly(writer, SQF_REMAINING), sqf_writer_poly(writer, SQF_G));
    if (sqf_poly_degree(product) < writer->s)
        return add_residues(writer, source);
    source = sqf_writer_add(writer, source, sqf_math("B g = #1", sqf_writer_show(writer, product)));
    return sqf_line_divides(add_residues(writer, source), product, sqf_writer_poly(writer, SQF_F0));
}

static SqfMatrix *residue_matrix(const SqfWriter *writer)
{
    return sqf_matrix_at_companion(sqf_writer_poly(writer, SQF_RESIDUES),
                                   sqf_writer_poly(writer, SQF_F0));
}

static SqfLine *add_matrix(const SqfWriter *writer, const SqfLine *source, const SqfMatrix *matrix)
{
    SqfFormula *entries = sqf_typeset_matrix(matrix, writer->style);
    const bool abridged = sqf_formula_contains(entries, SQF_FORMULA_ABRIDGED);
    SqfLine *line = sqf_writer_add(writer, source, sqf_math("L(\\C) = #1", entries));
    line->matrix = abridged ? sqf_matrix_ref(matrix) : NULL;
    return line;
}

/* The exponents count poles, and are no multiplicities of f, so they get no colour. */
static SqfFormula *typeset_factored(const SqfPoly *monic, const SqfStyle *style)
{
    g_autoptr(SqfComponents) squarefree = sqf_yun(monic, NULL);
    g_autoptr(SqfComponents) factors = sqf_components_split(squarefree);
    for (guint i = 0; i < factors->count; i++)
        factors->at[i].multiplicity = 0;
    return sqf_typeset_product(NULL, factors, style);
}

static void write_eigenvalues(const SqfWriter *writer, const SqfLine *source)
{
    sqf_writer_add_heading(writer, _("The residues are eigenvalues"));
    if (writer->s > SQF_MAX_WORKED_ORDER ||
        sqf_has_long_coefficient(sqf_writer_poly(writer, SQF_RESIDUES))) {
        sqf_writer_add(writer, NULL,
                       sqf_prose(_("They are those of $L(\\C)$. Its characteristic polynomial is "
                                   "too long to work out here.")));
        return;
    }
    sqf_writer_add(writer, NULL,
                   sqf_prose(_("The matrix $L(\\C)$ has the columns $[L]$, $\\C [L]$, and so on. "
                               "Each residue is an eigenvalue of it, as often as there are poles "
                               "with that residue.")));
    g_autoptr(SqfMatrix) matrix = residue_matrix(writer);
    g_autoptr(SqfPoly) charpoly = sqf_matrix_charpoly(matrix);
    const SqfStyle in_c = sqf_style_in_letter(writer->style, "c");
    const SqfLine *line = add_matrix(writer, source, matrix);
    sqf_line_from(sqf_writer_add_two_forms(writer, sqf_math("\\det(c I - L(\\C))"),
                                           sqf_typeset_poly(charpoly, &in_c),
                                           typeset_factored(charpoly, &in_c)),
                  line);
}

/* For a residue that lies in the field. */
static const SqfLine *write_table(const SqfWriter *writer, const SqfValue *residue)
{
    const SqfLogarithms *logarithms = get_integral(writer)->logarithms;
    g_autoptr(SqfPoly) constant = sqf_poly_monomial(residue, 0);
    g_autoptr(SqfPoly) difference = sqf_poly_subtract(logarithms->residue, constant);
    if (sqf_poly_is_zero(difference))
        return sqf_writer_add(
            writer, NULL,
            sqf_prose(_("Here $L$ is constant, so every pole has this residue, and the gcd is "
                        "$f_0$ itself. No root is needed.")));
    g_auto(SqfEuclidEnd) end = sqf_writer_add_euclid(writer, sqf_math("f_0"), logarithms->f0,
                                                     sqf_math("L - c"), difference, false);
    return end.line;
}

/* With f0 if no other poles can share the group's residues, and otherwise with its own. */
static SqfFormula *show_gcd(const SqfWriter *writer, const SqfPoleGroup *group, bool complete)
{
    return sqf_math("\\gcd(L - c, #1)",
                    complete ? sqf_math("f_0") : sqf_writer_show(writer, group->poles));
}

static const SqfLine *write_pair(const SqfWriter *writer, const SqfPoleGroup *group,
                                 const SqfResidueClass *pair, bool complete)
{
    const SqfStyle *style = writer->style;
    /* Translators: all three are equations. */
    const char *sentence = _("#1, with #2 and #3");
    SqfFormula *u = sqf_math("u = #1", sqf_typeset_group_value(group, pair->value, style));
    SqfFormula *v = sqf_math("v = #1", sqf_typeset_group_value(group, pair->value_im, style));
    const SqfLine *source =
        sqf_writer_add(writer, NULL, sqf_prose(sentence, sqf_math("c = u + i v"), u, v));
    return sqf_writer_add(
        writer, source,
        sqf_prose(sentence, sqf_math("#1 = U + i V", show_gcd(writer, group, complete)),
                  sqf_math("U = #1", sqf_typeset_group_poly(group, pair->poles, style)),
                  sqf_math("V = #1", sqf_typeset_group_poly(group, pair->poles_im, style))));
}

static const SqfLine *write_single(const SqfWriter *writer, const SqfPoleGroup *group,
                                   const SqfResidueClass *class, bool complete)
{
    const SqfStyle *style = writer->style;
    const SqfLine *source =
        complete && sqf_poly_degree(group->equation) == 1
            ? write_table(writer, class->value)
            : sqf_writer_add(
                  writer, NULL,
                  sqf_math("c = #1", sqf_typeset_group_value(group, class->value, style)));
    return sqf_writer_add(writer, source,
                          sqf_math("#1 = #2", show_gcd(writer, group, complete),
                                   sqf_typeset_group_poly(group, class->poles, style)));
}

static void explain_pairs(const SqfWriter *writer, const SqfPoleGroup *group)
{
    bool has_pair = false;
    bool has_fraction = false;
    for (guint i = 0; i < group->classes->len; i++) {
        const SqfPoly *v = g_array_index(group->classes, SqfResidueClass, i).poles_im;
        has_pair = has_pair || v != NULL;
        has_fraction = has_fraction || (v != NULL && sqf_poly_degree(v) > 0);
    }
    if (has_pair)
        sqf_writer_add(writer, NULL,
                       sqf_prose(_("The conjugate residue has the conjugate gcd. Together their "
                                   "logarithms make $u \\ln(U^2 + V^2) + 2 v \\arctan(U/V)$.")));
    if (has_fraction)
        sqf_writer_add(
            writer, NULL,
            sqf_prose(_("That arctangent would jump at any real root of $V$. So solve $V D - U E = "
                        "1$, and put $\\arctan(U D + V E) + \\arctan(D/E)$ for it, which has the "
                        "same derivative. Repeat until every argument is a polynomial.")));
}

/* The fraction that a group or a root sum accounts for. It consumes the numerator. */
static SqfFormula *show_share(const SqfWriter *writer, SqfPoly *numerator, const SqfPoly *poles)
{
    g_autoptr(SqfPoly) above = numerator;
    g_autoptr(SqfComponents) below = sqf_components_new();
    sqf_components_take(
        below, (SqfComponent){0, sqf_poly_degree(poles), sqf_poly_ref(poles), .exponent = 1});
    return sqf_typeset_fraction(above, below, writer->style);
}

static void write_classes(const SqfWriter *writer, const SqfPoleGroup *group, bool complete)
{
    g_autoptr(GPtrArray) gcds = g_ptr_array_new();
    for (guint i = 0; i < group->classes->len; i++) {
        const SqfResidueClass *class = &g_array_index(group->classes, SqfResidueClass, i);
        const SqfLine *line =
            (class->value_im != NULL ? write_pair : write_single)(writer, group, class, complete);
        g_ptr_array_add(gcds, sqf_unconst(line));
    }
    explain_pairs(writer, group);
    SqfLine *line = sqf_writer_add(
        writer, NULL,
        group->terms->len > 0
            ? sqf_prose(_("These poles give #1."), sqf_typeset_group(group, writer->style))
            : sqf_prose(_("A residue of $0$ gives no logarithm.")));
    for (guint i = 0; i < gcds->len; i++)
        sqf_line_from(line, gcds->pdata[i]);
}

/* Whether it is known to have all the poles with its residues. */
static bool is_complete(const SqfWriter *writer, const SqfPoleGroup *group)
{
    const SqfComponents *factors = sqf_solution_components(writer->solution, SQF_IRREDUCIBLE);
    const GPtrArray *groups = get_integral(writer)->logarithms->groups;
    for (guint i = 0; i < factors->count; i++)
        if (factors->at[i].unproved)
            return false;
    for (guint i = 0; i < groups->len; i++) {
        const SqfPoleGroup *other = groups->pdata[i];
        if (other != group && sqf_poly_equal(other->equation, group->equation))
            return false;
    }
    return true;
}

static void write_group(const SqfWriter *writer, const SqfPoleGroup *group)
{
    const SqfStyle in_c = sqf_style_in_letter(writer->style, "c");
    const SqfValue *first = g_array_index(group->classes, SqfResidueClass, 0).value;
    sqf_section_add_heading(
        writer->section,
        sqf_poly_degree(group->equation) == 1
            ? sqf_prose(_("Poles with the residue $c = #1$"), sqf_writer_show_value(writer, first))
            : sqf_prose(_("Poles whose residues solve $#1 = 0$"),
                        sqf_typeset_poly(group->equation, &in_c)));
    write_classes(writer, group, is_complete(writer, group));
}

static void write_root_sum(const SqfWriter *writer, const SqfLogarithms *logarithms, guint index)
{
    const SqfRootSum *root_sum = logarithms->root_sums->pdata[index];
    sqf_section_add_heading(writer->section,
                            sqf_prose(_("Poles that are roots of #1"),
                                      sqf_typeset_summed_factor(logarithms, index, writer->style)));
    sqf_writer_add(
        writer, NULL,
        sqf_prose(root_sum->by_sign[0] != NULL
                      ? _("Whether their residues are real depends on a sign. A sum over the roots "
                          "holds either way, with $L$ reduced modulo this factor:")
                      : _("No way was found to write their residues with square roots that are "
                          "not nested. So the answer is a sum over the roots, with $L$ reduced "
                          "modulo this factor:")));
    sqf_writer_add(writer, NULL, sqf_typeset_root_sum(logarithms, index, writer->style));
    for (guint i = 2; root_sum->by_sign[0] != NULL && i-- > 0;) {
        sqf_section_add_heading(
            writer->section,
            sqf_prose(_("If #1"), sqf_typeset_sign_condition(root_sum->by_sign[i], writer->style)));
        write_classes(writer, root_sum->by_sign[i], false);
    }
}

static void write_logarithms(const SqfWriter *writer)
{
    const SqfLogarithms *logarithms = get_integral(writer)->logarithms;
    const guint n_groups = logarithms->groups->len;
    const guint count = n_groups + logarithms->root_sums->len;
    write_eigenvalues(writer, write_residue_polynomial(writer));
    sqf_writer_add(writer, NULL,
                   sqf_prose(_("The poles with the residue $c$ are the roots of $\\gcd(L - c, "
                               "f_0)$, so they share one logarithm: $c$ times that of the gcd.")));
    for (guint i = 0; i < MIN(count, MAX_GROUPS) && !sqf_halted(); i++) {
        if (i < n_groups)
            write_group(writer, logarithms->groups->pdata[i]);
        else
            write_root_sum(writer, logarithms, i - n_groups);
    }
    if (count > MAX_GROUPS)
        sqf_writer_add(writer, NULL, sqf_prose(_("The working for the other poles is left out.")));
}

static void write_parts(const SqfWriter *writer)
{
    const SqfIntegral *integral = get_integral(writer);
    const char *power_rule = _("A polynomial is integrated term by term, by the power rule:");
    if (writer->n == 0) {
        sqf_writer_add(writer, NULL, sqf_prose(power_rule));
        return;
    }
    if (has_logarithms(writer)) {
        write_logarithms(writer);
        sqf_writer_add_heading(writer, _("Put together"));
        add_logarithms(writer);
    } else {
        sqf_writer_add(writer, NULL,
                       sqf_prose(_("Here $B = 0$, so the integral has no logarithm.")));
    }
    if (integral->rational->count > 0)
        sqf_writer_add_quantity(writer, NULL, SQF_RATIONAL_PART);
    if (sqf_poly_is_zero(integral->polynomial))
        return;
    sqf_writer_add(writer, NULL, sqf_prose(power_rule));
    SqfFormula *quotient = sqf_writer_show(writer, sqf_writer_poly(writer, SQF_POLYNOMIAL_PART));
    sqf_writer_add(writer, NULL,
                   sqf_math("#1 = #2", sqf_typeset_integral_of(quotient, writer->style),
                            sqf_writer_show(writer, integral->polynomial)));
}

/* Consumes both. */
static void add_derivative(const SqfWriter *writer, SqfFormula *function, SqfFormula *derivative)
{
    sqf_writer_add(writer, NULL, sqf_math("(#1)' = #2", function, derivative));
}

static void write_term_derivative(const SqfWriter *writer, const SqfPoleGroup *group,
                                  const SqfLogTerm *term)
{
    g_autoptr(SqfPoly) below = NULL;
    g_autoptr(SqfPoly) above = sqf_log_term_derivative(term, &below);
    SqfFormula *function = sqf_formula_row();
    sqf_sum_append_log_term(function, group, term, writer->style);
    add_derivative(writer, function,
                   group->radicand == NULL
                       ? show_share(writer, g_steal_pointer(&above), below)
                       : sqf_formula_fraction(sqf_typeset_group_poly(group, above, writer->style),
                                              sqf_typeset_group_poly(group, below, writer->style)));
}

static void write_log_derivatives(const SqfWriter *writer, const SqfLogarithms *logarithms)
{
    guint count = 0;
    for (guint i = 0; i < logarithms->groups->len; i++) {
        const SqfPoleGroup *group = logarithms->groups->pdata[i];
        for (guint j = 0; j < group->terms->len; j++)
            if (count++ < MAX_DERIVATIVES)
                write_term_derivative(writer, group, &g_array_index(group->terms, SqfLogTerm, j));
    }
    for (guint i = 0; i < logarithms->root_sums->len; i++) {
        const SqfRootSum *root_sum = logarithms->root_sums->pdata[i];
        if (count++ < MAX_DERIVATIVES)
            add_derivative(writer, sqf_typeset_root_sum(logarithms, i, writer->style),
                           show_share(writer, sqf_root_sum_derivative(root_sum), root_sum->factor));
    }
    if (count > MAX_DERIVATIVES)
        sqf_writer_add(writer, NULL, sqf_prose(_("The other derivatives are left out.")));
}

static void write_rational_derivative(const SqfWriter *writer, const SqfFractionSum *rational)
{
    const SqfComponents *factors = sqf_solution_components(writer->solution, SQF_FACTORS);
    g_autoptr(SqfComponents) repeated = sqf_components_new();
    for (guint i = 0; i < factors->count; i++)
        if (factors->at[i].multiplicity > 1)
            sqf_components_append(repeated, factors->at[i].multiplicity, factors->at[i].poly);
    g_autoptr(SqfPoly) below =
        sqf_components_expand(repeated, sqf_solution_field(writer->solution));
    g_autoptr(SqfPoly) above = sqf_fraction_sum_derivative(rational, below);
    add_derivative(writer, sqf_typeset_fraction_sum(rational, writer->style),
                   sqf_typeset_fraction(above, repeated, writer->style));
}

static void write_check(const SqfWriter *writer)
{
    const SqfIntegral *integral = get_integral(writer);
    const SqfPoly *f = sqf_writer_poly(writer, SQF_F);
    const SqfComponents *factors = sqf_solution_components(writer->solution, SQF_FACTORS);
    sqf_writer_add_heading(writer, _("Differentiated back"));
    if (!sqf_poly_is_zero(integral->polynomial) || writer->n == 0) {
        g_autoptr(SqfPoly) derivative = sqf_poly_derivative(integral->polynomial);
        add_derivative(writer, sqf_writer_show(writer, integral->polynomial),
                       sqf_writer_show(writer, derivative));
    }
    if (writer->n == 0)
        return;
    if (integral->rational->count > 0)
        write_rational_derivative(writer, integral->rational);
    write_log_derivatives(writer, integral->logarithms);

    g_autoptr(SqfPoly) total = sqf_integral_derivative(integral, f);
    sqf_writer_add(writer, NULL, sqf_prose(_("Over the denominator $f$, the derivative is")));
    sqf_writer_add(writer, NULL,
                   sqf_math(sqf_poly_equal(total, writer->solution->numerator)
                                ? "#1 = \\frac{A}{f}"
                                : "#1 \\neq \\frac{A}{f}",
                            sqf_typeset_fraction(total, factors, writer->style)));
}

static void write_lesson(const SqfWriter *writer)
{
    write_parts(writer);
    sqf_section_add_whole_integral(writer->section, writer->solution, writer->style);
    write_check(writer);
}

static void write_panel(const SqfWriter *writer)
{
    if (writer->n == 0) {
        write_parts(writer);
        sqf_section_add_integral(writer->section, writer->solution, writer->style);
        return;
    }
    if (has_logarithms(writer)) {
        add_residues(writer, NULL);
        g_autoptr(SqfMatrix) matrix = residue_matrix(writer);
        if (writer->solution->fallback == SQF_FALLBACK_NONE)
            add_matrix(writer, NULL, matrix);
    }
    add_logarithms(writer);
}

static void write_working(const SqfWriter *writer, SqfQuantity quantity, guint k)
{
    write_parts(writer);
    sqf_section_add_integral(writer->section, writer->solution, writer->style);
}

const SqfStep sqf_step_logarithms = {N_("Logarithms"),          SQF_INTEGRAL_QUANTITIES,
                                     .panel = write_panel,      .lesson = write_lesson,
                                     .working = write_working,  .why = sqf_prove_logarithms,
                                     .applies = sqf_is_fraction};
