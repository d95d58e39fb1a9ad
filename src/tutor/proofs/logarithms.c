/* Why the residues give the integral, and why they are the values of L. */
#include "tutor/proofs/proofs.h"

static void prove_residues(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("A simple pole gives a logarithm"));
    sqf_writer_argue(
        writer,
        _("The roots $α$ of $f_0$ are distinct, and $B$ has a lower degree than $f_0$. Put $c_α = "
          "B(α)/f_0'(α)$. The sum of all $c_α f_0/(#1 - α)$ has a lower degree than $f_0$ too, and "
          "equals $B$ at every root. So it is $B$. Divide by $f_0$:"));
    sqf_writer_display(writer, "\\frac{B}{f_0} = \\sum \\frac{c_α}{#1 - α}");
    sqf_writer_argue(writer, _("Each term is the derivative of $c_α \\ln(#1 - α)$. For a real "
                               "root, the logarithm of the absolute value has the same derivative "
                               "on both sides of it."));
}

static void prove_polynomial(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("The residues are the values of $L$"));
    sqf_writer_argue(
        writer,
        _("At a root of $f_0$, the identity $f_0' g + f_0 h = 1$ says that $g(α) = 1/f_0'(α)$. So "
          "$c_α = B(α) g(α) = L(α)$, since a multiple of $f_0$ changes no value there. The "
          "eigenvalues of $\\C$ are the $α$, and so those of $L(\\C)$ are the $c_α$."));
    sqf_writer_argue(
        writer,
        _("A root of $f_0$ has the residue $c$ just if it is a root of $L - c$. So $\\gcd(L - c, "
          "f_0)$ is the product of those $#1 - α$, and its logarithm is the sum of theirs. For the "
          "fraction $f'/f = P/f_0$, the polynomial $L$ is $M_f$, the residues are the "
          "multiplicities, and the gcds are the $P_k$. Here:"));
    sqf_writer_add_quantity(writer, NULL, SQF_RESIDUES);
    g_autoptr(SqfExactRoots) roots = sqf_exact_roots_new(writer->solution, SQF_MAX_PROVED_LINES);
    if (roots->count > 0)
        sqf_writer_add_values_at_roots(
            writer, roots, SQF_SET(SQF_DF0) | SQF_SET(SQF_REMAINING) | SQF_SET(SQF_RESIDUES));
}

static void prove_real_form(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("Conjugate residues give an arctangent"));
    sqf_writer_argue(
        writer, _("If the fraction is real, a residue $u + i v$ with the gcd $U + i V$ comes with "
                  "its conjugate. The derivatives of their two logarithms add up to"));
    sqf_writer_display(writer,
                       "u \\frac{(U^2 + V^2)'}{U^2 + V^2} + 2 v \\frac{U' V - U V'}{U^2 + V^2}");
    sqf_writer_argue(
        writer,
        _("That is the derivative of $u \\ln(U^2 + V^2) + 2 v \\arctan(U/V)$. The two gcds have no "
          "root in common, so neither have $U$ and $V$, and $U^2 + V^2$ is positive. For the same "
          "reason $V D - U E = 1$ can be solved, with $E$ of lower degree than $V$. By the formula "
          "for the tangent of a difference, $\\arctan(U/V) - \\arctan(D/E)$ has the derivative of "
          "$\\arctan(U D + V E)$. As the degrees fall, we end with arctangents of polynomials, "
          "and those never jump."));
}

void sqf_prove_logarithms(const SqfWriter *writer)
{
    if (writer->n == 0) {
        sqf_writer_argue(writer, _("The derivative of $#1^{k + 1}/(k + 1)$ is $#1^k$, and that of "
                                   "a sum is the sum of the derivatives."));
        return;
    }
    prove_residues(writer);
    prove_polynomial(writer);
    prove_real_form(writer);
}
