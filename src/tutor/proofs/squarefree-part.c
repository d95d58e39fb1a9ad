/* Why f / gcd(f, f') has each root once. */
#include "tutor/proofs/proofs.h"

/* The product of the P_k, each to the power k - `lowered`, or with `once` to the power 1. */
static SqfFormula *show_powers(const SqfWriter *writer, guint lowered, bool once)
{
    const SqfComponents *components = sqf_solution_components(writer->solution, SQF_FACTORS);
    g_autoptr(SqfComponents) powers = sqf_components_new();
    for (guint i = 0; i < components->count; i++) {
        SqfComponent power = components->at[i];
        power.exponent = once ? 1 : power.multiplicity - lowered;
        if (power.exponent == 0)
            continue;
        power.poly = sqf_poly_ref(power.poly);
        sqf_components_take(powers, power);
    }
    return sqf_typeset_product(NULL, powers, writer->style);
}

static void show_lowering(const SqfWriter *writer)
{
    if (writer->s == writer->n) {
        sqf_writer_argue(writer, _("Here every root has $k = 1$, so none is a root of $\\f'$:"));
        sqf_writer_add_quantity(writer, NULL, SQF_GCD);
        sqf_writer_add_quantity(writer, NULL, SQF_F0);
        return;
    }
    sqf_writer_argue(writer, _("Here, with the factors that the method will find, each exponent "
                               "can be seen to drop by one. The last factor of $\\f'$ is $P$, "
                               "which shares no root with $f$."));
    sqf_writer_add(writer, NULL, sqf_math("\\f = #1", show_powers(writer, 0, false)));
    sqf_writer_add(
        writer, NULL,
        sqf_math("\\f' = #1 \\cdot #2", sqf_formula_as_factor(show_powers(writer, 1, false)),
                 sqf_formula_as_factor(sqf_writer_show(writer, sqf_writer_poly(writer, SQF_P)))));
    sqf_writer_add(writer, NULL, sqf_math("\\gcd(\\f, \\f') = #1", show_powers(writer, 1, false)));
    sqf_writer_add(writer, NULL, sqf_math("f_0 = #1", show_powers(writer, 0, true)));
}

void sqf_prove_squarefree_part(const SqfWriter *writer)
{
    sqf_section_add_note(writer->section, sqf_explain_monic());
    sqf_writer_add_heading(writer, _("Differentiating lowers each multiplicity by one"));
    sqf_writer_argue(writer,
                     _("Let $α$ be a root of multiplicity $k$. It may lie in a larger field than "
                       "the coefficients do. Then $\\f = (#1 - α)^k R$ for a polynomial $R$ with "
                       "$R(α) \\neq 0$, and the product rule gives"));
    sqf_writer_display(writer, "\\f' = (#1 - α)^{k - 1} (k R + (#1 - α) R')");
    sqf_writer_argue(
        writer,
        _("At $α$ the last factor is $k R(α)$, which is not $0$. So $α$ occurs exactly $k - 1$ "
          "times in $\\f'$, and as often in $\\gcd(\\f, \\f')$. That gcd has no roots but those of "
          "$f$, so dividing $\\f$ by it leaves each root once: $f_0$ is the product of the "
          "$#1 - α$. Its degree $s$ is the number of distinct roots."));
    show_lowering(writer);

    sqf_writer_add_heading(writer, _("This needs characteristic 0"));
    sqf_writer_argue(
        writer,
        _("The proof used that $k$, a sum of ones, is not $0$. That is so in every field that "
          "contains $ℚ$, as this one does. Modulo a prime it can fail. Modulo $2$, the derivative "
          "of $(#1 + 1)^2$ is $2 (#1 + 1) = 0$. The gcd is then all of $(#1 + 1)^2$, and dividing "
          "by it loses the root."));
}
