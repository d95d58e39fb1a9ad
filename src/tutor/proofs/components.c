/* Why the gcds give the P_k, and Remark 2.4. */
#include "core/algebra/factoring/substitute.h"
#include "core/algebra/integer/integer.h"
#include "core/numeric/embedding.h"
#include "tutor/proofs/proofs.h"

static void show_difference(const SqfWriter *writer, const SqfComponent *component)
{
    const guint k = component->multiplicity;
    g_autoptr(SqfPoly) constant = sqf_poly_from_int(sqf_solution_field(writer->solution), (long) k);
    g_autoptr(SqfPoly) difference = sqf_poly_subtract(sqf_writer_poly(writer, SQF_MF), constant);
    sqf_writer_add_multiple(writer, sqf_math("M_f - #1", sqf_formula_count(k)), difference,
                            component);
}

static void prove_gcd(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("The gcd collects the roots of one multiplicity"));
    sqf_writer_argue(
        writer,
        _("$f_0$ is the product of the $#1 - α$, once for each distinct root $α$. Such a factor "
          "divides $M_f - k$ just when $M_f(α) = k$, that is, when $α$ has multiplicity $k$. So "
          "$\\gcd(M_f - k, f_0)$ is the product of just those factors, which is $P_k$, and is $1$ "
          "if there are none. $M_f - k$ may have other roots too, but the gcd leaves them out."));
    if (!sqf_writer_can_show(writer, SQF_SET(SQF_MF)))
        return;
    sqf_writer_argue(writer, _("Here each $M_f - k$ is a multiple of its $P_k$:"));
    sqf_writer_for_components(writer, show_difference);
}

static void prove_count(const SqfWriter *writer)
{
    const SqfComponents *components = sqf_solution_components(writer->solution, SQF_FACTORS);
    sqf_writer_add_heading(writer, _("When to stop"));
    sqf_writer_argue(
        writer,
        _("Each root is in just one $P_k$, and occurs $k$ times in $f$. So $\\f = P_1 P_2^2 P_3^3 "
          "\\cdots$, and the numbers $k \\deg P_k$ add up to the degree $n$ of $f$. Once their sum "
          "reaches $n$, every further $P_k$ is $1$. Here:"));
    SqfFormula *sum = sqf_formula_row();
    for (guint i = 0; i < components->count; i++) {
        const SqfComponent *component = &components->at[i];
        sqf_sum_append(
            sum, false,
            sqf_formula_tag(component->multiplicity,
                            sqf_math("#1 \\cdot #2", sqf_formula_count(component->multiplicity),
                                     sqf_formula_count(component->degree))));
    }
    sqf_writer_add(writer, NULL, sqf_math("#1 = #2 = n", sum, sqf_formula_count(writer->n)));
}

bool sqf_has_integer_coefficients(const SqfPoly *poly)
{
    SQF_LOCAL_RATIONAL(rational);
    bool integral = true;
    for (guint i = 0; integral && i < sqf_poly_length(poly); i++)
        integral = sqf_value_to_rational(sqf_poly_coefficient(poly, i), rational) &&
                   mpz_cmp_ui(mpq_denref(rational), 1) == 0;
    return integral;
}

static bool is_polynomial_in_parameters(const SqfPoly *monic)
{
    const SqfField *field = sqf_poly_field(monic);
    if (!sqf_field_has_generator(field, SQF_GENERATOR_PARAMETER) || sqf_field_is_numeric(field))
        return false;
    g_autoptr(SqfPoly) cleared = sqf_poly_clear_denominators(monic);
    return sqf_value_is_rational(sqf_poly_leading(cleared));
}

static void show_component(const SqfWriter *writer, const SqfComponent *component)
{
    const guint k = component->multiplicity;
    sqf_writer_add(writer, NULL,
                   sqf_formula_tag(k, sqf_math("P_#1 = #2", sqf_formula_count(k),
                                               sqf_writer_show(writer, component->poly))));
}

static void prove_integrality(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("Integers give integers"));
    sqf_writer_argue(
        writer,
        _("Suppose that the monic $\\f$ has integer coefficients. Then its roots are algebraic "
          "integers: that is the name for roots of such polynomials. Sums, differences and "
          "products of algebraic integers are again algebraic integers, and that is how the "
          "coefficients of $P_k$ are made from its roots. They are also rational, since $P_k$ is "
          "the gcd of two rational polynomials. And a rational root of "
          "a monic polynomial with integer coefficients is an integer."));
    sqf_writer_argue(
        writer,
        _("That last fact says that the integers are integrally closed. The proof serves for every "
          "such domain of characteristic 0, with its fractions in place of $ℚ$: for instance, for "
          "the polynomials in some parameters. This "
          "is Remark 2.4 of Guersenzvaig and Szechtman."));

    const SqfPoly *f = sqf_writer_poly(writer, SQF_F);
    if (sqf_has_integer_coefficients(f))
        sqf_writer_argue(writer, _("Here $\\f$ has integer coefficients, and so has each $P_k$:"));
    else if (is_polynomial_in_parameters(f))
        sqf_writer_argue(writer, _("Here no parameter is in a denominator of $\\f$, and so none is "
                                   "in a denominator of a $P_k$:"));
    else
        sqf_writer_argue(writer, _("Here some coefficient of $\\f$ is not an integer, and so the "
                                   "same is true of some $P_k$:"));
    sqf_writer_for_components(writer, show_component);
}

void sqf_prove_components(const SqfWriter *writer)
{
    sqf_section_add_note(writer->section, sqf_explain_monic());
    prove_gcd(writer);
    prove_count(writer);
    prove_integrality(writer);
}
