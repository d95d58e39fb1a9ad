/* Why it is enough to split each P_k. */
#include "tutor/proofs/proofs.h"
#include "tutor/results/roots.h"

static void show_factors(const SqfWriter *writer, const SqfComponent *component)
{
    const SqfComponents *all = sqf_solution_components(writer->solution, SQF_IRREDUCIBLE);
    const guint k = component->multiplicity;
    g_autoptr(SqfComponents) own = sqf_components_new();
    for (guint i = 0; i < all->count; i++)
        if (all->at[i].multiplicity == k)
            sqf_components_take(own, (SqfComponent){k, all->at[i].degree,
                                                    sqf_poly_ref(all->at[i].poly), .exponent = 1});
    sqf_writer_add(writer, NULL,
                   sqf_math("#1 = #2", sqf_formula_tag(k, sqf_math("P_#1", sqf_formula_count(k))),
                            sqf_typeset_product(NULL, own, writer->style)));
}

void sqf_prove_irreducible(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("An irreducible factor lies in just one $P_k$"));
    sqf_writer_argue(
        writer,
        _("Let $R$ be a monic irreducible factor of $f$, and let $R^k$ be its highest power that "
          "divides $f$. The derivative $R'$ has a lower degree and, in characteristic 0, is not "
          "$0$. So $\\gcd(R, R') = 1$, and by step 1 no root of $R$ is repeated. Nor does $R$ "
          "share "
          "a root with another monic irreducible factor, since their gcd is $1$."));
    sqf_writer_argue(
        writer,
        _("So every root of $R$ has multiplicity exactly $k$ in $f$, and $R$ divides $P_k$ once, "
          "and no other component. Splitting the components thus finds each irreducible factor "
          "once, with its exponent. Here:"));
    sqf_writer_for_components(writer, show_factors);
    sqf_section_add_note(
        writer->section,
        sqf_summary_unproved(sqf_solution_components(writer->solution, SQF_IRREDUCIBLE),
                             writer->style));
}
