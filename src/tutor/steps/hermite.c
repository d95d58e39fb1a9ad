/* The step that finds the rational part of the integral, by Hermite's reduction. */
#include "core/method/fractions/hermite.h"
#include "core/method/fractions/rules.h"
#include "tutor/proofs/proofs.h"
#include "tutor/results/conditions.h"
#include "tutor/results/fractions.h"
#include "tutor/steps/steps.h"
#include "tutor/working/euclid-table.h"
#include "tutor/working/length.h"

#define MAX_ROUNDS 8

typedef struct {
    const SqfWriter *writer;
    guint n_rounds;
    const SqfLine *inverse; /* the line with W */
    const SqfLine *rest;    /* and with what is still to be integrated */
} Rounds;

static SqfFormula *integral_of(const SqfWriter *writer, SqfFormula *integrand)
{
    return sqf_typeset_integral_of(integrand, writer->style);
}

/* Appends the integral of a fraction to `sum` unless it is zero, with its sign in front. */
static SqfFormula *append_integral(const SqfWriter *writer, SqfFormula *sum,
                                   const SqfPoly *numerator, const SqfComponents *denominator)
{
    if (!sqf_poly_is_zero(numerator)) {
        bool negative;
        SqfFormula *integrand =
            sqf_typeset_unsigned_fraction(numerator, denominator, writer->style, &negative);
        sqf_sum_append(sum, negative, integral_of(writer, integrand));
    }
    return sum;
}

/* The P_k up to `current`, once each, then `current` to a power, and then the others in full. */
static SqfComponents *denominator_at(const SqfWriter *writer, const SqfComponent *current,
                                     guint exponent)
{
    const SqfComponents *factors = sqf_solution_components(writer->solution, SQF_FACTORS);
    SqfComponents *denominator = sqf_components_new();
    for (guint i = 0; i < factors->count; i++) {
        const SqfComponent *factor = &factors->at[i];
        sqf_components_append_power(denominator, factor,
                                    factor < current    ? 1
                                    : factor == current ? exponent
                                                        : factor->exponent);
    }
    return denominator;
}

static SqfFormula *name_power(const SqfComponent *component, guint exponent)
{
    const guint k = component->multiplicity;
    return sqf_formula_tag(k, sqf_math(exponent > 1 ? "P_#1^#2" : "P_#1", sqf_formula_count(k),
                                       sqf_formula_count(exponent)));
}

static SqfFormula *show_factor(const SqfWriter *writer, const SqfPoly *poly)
{
    return sqf_formula_as_factor(sqf_writer_show(writer, poly));
}

/* The longer of U V' and V goes first, so that no quotient is 0. */
static const SqfLine *write_table(const SqfWriter *writer, const SqfHermiteRound *round)
{
    const SqfPoly *v = round->component->poly;
    const bool swap = sqf_poly_degree(round->partner) < sqf_poly_degree(v);
    const char *const names[] = {"U V'", "V"};
    const SqfPoly *const polys[] = {round->partner, v};
    sqf_writer_add(writer, NULL,
                   sqf_prose(_("Run Euclid’s algorithm on $U V'$ and $V$. Every row keeps #1."),
                             sqf_math(swap ? "r = U V' u + V v" : "r = V u + U V' v")));
    g_auto(SqfEuclidEnd) end = sqf_writer_add_euclid(writer, sqf_math(names[swap]), polys[swap],
                                                     sqf_math(names[!swap]), polys[!swap], true);
    if (end.last == NULL)
        return end.line;
    /* Translators: #1 is the letter u or v, which names a column, and #2 is a number. */
    SqfFormula *sentence = sqf_prose(
        _("In the last row, divide #1 by the remainder #2. That gives $W$, with $U V' W \\bmod V = "
          "1$."),
        sqf_math(swap ? "u" : "v"), sqf_writer_show(writer, end.last));
    return sqf_writer_add(writer, end.line,
                          sqf_with_proviso(sentence, sqf_poly_leading(end.last), writer->style));
}

static const SqfLine *write_inverse(const SqfWriter *writer, const SqfHermiteRound *round)
{
    const SqfComponent *component = round->component;
    sqf_section_add_heading(writer->section,
                            sqf_prose(_("Bézout’s identity for #1"), name_power(component, 1)));
    sqf_writer_add(writer, NULL,
                   sqf_math("V = #1 = #2", name_power(component, 1),
                            sqf_formula_tag(component->multiplicity,
                                            sqf_writer_show(writer, component->poly))));
    g_autoptr(SqfComponents) others = denominator_at(writer, component, 0);
    sqf_writer_add(writer, NULL,
                   sqf_math("U = #1", sqf_typeset_product(NULL, others, writer->style)));
    sqf_writer_add(writer, NULL, sqf_math("U V' = #1", sqf_writer_show(writer, round->partner)));
    const SqfLine *source =
        sqf_poly_is_one(round->partner)
            ? sqf_writer_add(writer, NULL,
                             sqf_prose(_("That is its own reciprocal, so no table is needed.")))
            : write_table(writer, round);
    return sqf_writer_add(writer, source,
                          sqf_math("W = #1", sqf_writer_show(writer, round->inverse)));
}

static const SqfLine *write_identity(const Rounds *self, const SqfHermiteRound *round)
{
    const SqfWriter *writer = self->writer;
    const SqfPoly *v = round->component->poly;
    const SqfLine *n = sqf_writer_add(writer, self->rest,
                                      sqf_math("N = #1", sqf_writer_show(writer, round->before)));
    SqfLine *s = sqf_writer_add(
        writer, n, sqf_math("S = N W \\bmod V = #1", sqf_writer_show(writer, round->s)));
    sqf_line_from(s, self->inverse);
    g_autoptr(SqfPoly) product = sqf_poly_multiply(round->before, round->inverse);
    if (sqf_poly_length(product) >= sqf_poly_length(v))
        sqf_line_divides(s, product, v);

    SqfLine *t = sqf_writer_add(
        writer, s, sqf_math("T = \\frac{N - S U V'}{V} = #1", sqf_writer_show(writer, round->t)));
    g_autoptr(SqfPoly) multiple = sqf_poly_multiply(round->t, v);
    if (!sqf_poly_is_zero(multiple))
        sqf_line_divides(t, multiple, v);
    return sqf_writer_add(
        writer, t,
        sqf_math("#1 = #2 \\cdot #3 + #4 \\cdot #5", sqf_writer_show(writer, round->before),
                 show_factor(writer, round->s), show_factor(writer, round->partner),
                 show_factor(writer, round->t), show_factor(writer, v)));
}

static SqfComponents *power_of_v(const SqfHermiteRound *round, guint exponent)
{
    SqfComponents *power = sqf_components_new();
    sqf_components_append_power(power, round->component, exponent);
    return power;
}

/* The integral of S V' / V^j, with S and V' kept apart. */
static SqfFormula *show_first_integral(const SqfWriter *writer, const SqfHermiteRound *round)
{
    g_autoptr(SqfPoly) derivative = sqf_poly_derivative(round->component->poly);
    g_autoptr(SqfComponents) power = power_of_v(round, round->j);
    if (sqf_poly_is_one(derivative) || sqf_poly_is_one(round->s))
        return append_integral(writer, sqf_formula_row(),
                               sqf_poly_is_one(derivative) ? round->s : derivative, power);
    SqfFormula *numerator =
        sqf_math("#1 \\cdot #2", show_factor(writer, round->s), show_factor(writer, derivative));
    return integral_of(
        writer, sqf_formula_fraction(numerator, sqf_typeset_product(NULL, power, writer->style)));
}

/* The term that the round finds, plus the integral of `numerator` over `denominator`. */
static SqfFormula *show_found_plus(const SqfWriter *writer, const SqfHermiteRound *round,
                                   const SqfPoly *numerator, const SqfComponents *denominator)
{
    g_autoptr(SqfComponents) power = power_of_v(round, round->j - 1);
    SqfFormula *sum = sqf_formula_row();
    sqf_sum_append_fraction(sum, round->found, power, writer->style);
    return append_integral(writer, sum, numerator, denominator);
}

static const SqfLine *write_by_parts(const SqfWriter *writer, const SqfHermiteRound *round,
                                     const SqfLine *source)
{
    g_autoptr(SqfComponents) power = power_of_v(round, round->j - 1);
    g_autoptr(SqfPoly) derivative = sqf_poly_derivative(round->found);
    g_autoptr(SqfPoly) left = sqf_poly_negate(derivative);
    sqf_writer_add(writer, NULL,
                   sqf_prose(sqf_poly_is_zero(left)
                                 ? _("Integrate $S V'/V^#1$. As $S$ is constant, the power rule "
                                     "does it:")
                                 : _("Integrate $S V'/V^#1$ by parts:"),
                             sqf_formula_count(round->j)));
    return sqf_writer_add(writer, source,
                          sqf_math("#1 = #2", show_first_integral(writer, round),
                                   show_found_plus(writer, round, left, power)));
}

static const SqfLine *write_integrals(const SqfWriter *writer, const SqfHermiteRound *round,
                                      const SqfLine *source)
{
    g_autoptr(SqfComponents) before = denominator_at(writer, round->component, round->j);
    g_autoptr(SqfComponents) after = denominator_at(writer, round->component, round->j - 1);
    g_autoptr(SqfFormula) given = append_integral(writer, sqf_formula_row(), round->before, before);
    if (sqf_poly_is_zero(round->s)) {
        sqf_writer_add(writer, NULL, sqf_prose(_("Here $S = 0$, so one $V$ simply cancels:")));
    } else if (sqf_poly_is_zero(round->t) && sqf_poly_is_one(round->others)) {
        return write_by_parts(writer, round, source);
    } else {
        sqf_writer_add(writer, NULL,
                       sqf_prose(_("Divide this identity by the denominator, and integrate:")));
        SqfFormula *pieces =
            append_integral(writer, show_first_integral(writer, round), round->t, after);
        source =
            sqf_writer_add(writer, source, sqf_math("#1 = #2", sqf_formula_ref(given), pieces));
        source = write_by_parts(writer, round, source);
        sqf_writer_add(writer, NULL,
                       sqf_prose(_("Put that in, and write what is left as one integral:")));
    }
    return sqf_writer_add(writer, source,
                          sqf_math("#1 = #2", sqf_formula_ref(given),
                                   show_found_plus(writer, round, round->after, after)));
}

static bool write_round(const SqfHermiteRound *round, gpointer data)
{
    Rounds *self = data;
    const SqfWriter *writer = self->writer;
    if (self->n_rounds++ == MAX_ROUNDS || sqf_has_long_coefficient(round->before) ||
        sqf_has_long_coefficient(round->inverse)) {
        sqf_writer_add(
            writer, NULL,
            sqf_prose(_("The rest of this working is too long to read, and is left out.")));
        return false;
    }
    if (round->j == round->component->multiplicity)
        self->inverse = write_inverse(writer, round);

    sqf_section_add_heading(writer->section,
                            /* Translators: #1 is a number, and #2 and #3 are powers. */
                            sqf_prose(_("Round #1: from #2 to #3"),
                                      sqf_formula_count(self->n_rounds),
                                      name_power(round->component, round->j),
                                      name_power(round->component, round->j - 1)));
    self->rest = write_integrals(writer, round, write_identity(self, round));
    if (sqf_poly_is_zero(round->after))
        sqf_writer_add(writer, self->rest, sqf_prose(_("Nothing is left to integrate.")));
    return !sqf_poly_is_zero(round->after);
}

static void write_plan(const SqfWriter *writer)
{
    sqf_writer_add(
        writer, NULL,
        sqf_prose(
            _("In each round the integrand is $N/(U V^j)$, where $V$ is one of the $P_k$, its "
              "exponent $j$ is at least $2$, and $U$ is the rest of the denominator. "
              "Bézout’s identity writes the numerator as $N = S U V' + T V$. The part with "
              "$T$ loses a factor $V$ by cancelling, and the part with $S$ loses one by an "
              "integration by parts:")));
    sqf_writer_add(writer, NULL,
                   sqf_math("#1 = -\\frac{S}{(j - 1) V^{j - 1}} + #2",
                            integral_of(writer, sqf_math("\\frac{S V'}{V^j}")),
                            integral_of(writer, sqf_math("\\frac{S'}{(j - 1) V^{j - 1}}"))));
}

static void write_rounds(const SqfWriter *writer)
{
    const SqfComponents *factors = sqf_solution_components(writer->solution, SQF_FACTORS);
    g_autoptr(SqfPoly) r = sqf_proper_numerator(writer->solution);
    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("Hermite’s reduction takes the rational part $H$ out of the integral of the "
                    "proper fraction $R/f$, and leaves a fraction $B/f_0$ with no repeated factor. "
                    "It uses the $P_k$ alone, and needs no root and no irreducible factor.")));
    Rounds rounds = {
        writer, .rest = sqf_writer_add(writer, NULL,
                                       sqf_math("\\frac{R}{f} = #1",
                                                sqf_typeset_fraction(r, factors, writer->style)))};
    if (writer->s == writer->n) {
        sqf_writer_add(
            writer, rounds.rest,
            sqf_prose(_("Here $f$ is square-free already, so there is nothing to reduce, "
                        "and $B = R$.")));
        return;
    }
    write_plan(writer);
    sqf_fraction_sum_unref(
        sqf_hermite_reduce(r, sqf_writer_poly(writer, SQF_F), factors, write_round, &rounds, NULL));
    sqf_writer_add_heading(writer, _("Put together"));
    sqf_writer_add(writer, rounds.rest,
                   sqf_prose(_("The terms that came out of the integrals add up to $H$, and the "
                               "last numerator is $B$.")));
}

static void write_outcome(const SqfWriter *writer)
{
    const SqfComponents *factors = sqf_solution_components(writer->solution, SQF_FACTORS);
    const SqfPoly *quotient = sqf_writer_poly(writer, SQF_POLYNOMIAL_PART);
    g_autoptr(SqfComponents) f0 = denominator_at(writer, &factors->at[factors->count - 1], 1);
    SqfFormula *sum = sqf_formula_row();
    if (!sqf_poly_is_zero(quotient))
        sqf_formula_append(sum, integral_of(writer, sqf_writer_show(writer, quotient)));
    sqf_sum_append_fractions(sum, sqf_solution_get(writer->solution, SQF_RATIONAL_PART)->fractions,
                             writer->style);
    append_integral(writer, sum, sqf_writer_poly(writer, SQF_REMAINING), f0);
    sqf_writer_add(writer, NULL,
                   sqf_math("#1 = #2", integral_of(writer, sqf_math("\\frac{A}{f}")), sum));
}

static void write_lesson(const SqfWriter *writer)
{
    write_rounds(writer);
    sqf_writer_add_quantity(writer, NULL, SQF_RATIONAL_PART);
    sqf_writer_add_quantity(writer, NULL, SQF_REMAINING);
    write_outcome(writer);
}

static void write_panel(const SqfWriter *writer)
{
    const bool proper = sqf_poly_is_zero(sqf_writer_poly(writer, SQF_POLYNOMIAL_PART));
    sqf_section_add_note(writer->section,
                         sqf_math(proper ? "#1 = H + #3" : "#1 = #2 + H + #3",
                                  integral_of(writer, sqf_math("\\frac{A}{f}")),
                                  integral_of(writer, sqf_math("Q")),
                                  integral_of(writer, sqf_math("\\frac{B}{f_0}"))));
    sqf_writer_add_result(writer, SQF_RATIONAL_PART, false);
    sqf_writer_add_result(writer, SQF_REMAINING, false);
}

static void write_working(const SqfWriter *writer, SqfQuantity quantity, guint k)
{
    write_rounds(writer);
    sqf_writer_add_quantity(writer, NULL, quantity);
}

const SqfStep sqf_step_hermite = {
    N_("Hermite’s reduction"),     SQF_SET(SQF_RATIONAL_PART) | SQF_SET(SQF_REMAINING),
    .panel = write_panel,          .lesson = write_lesson,
    .working = write_working,      .why = sqf_prove_hermite,
    .applies = sqf_has_denominator};
