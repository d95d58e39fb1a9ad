/* Polynomials in the parameters, written as products. */
#include "core/algebra/factoring/zeros.h"
#include "core/guard.h"
#include "notation/typeset/style.h"

static SqfFormula *typeset_powers(const GArray *powers, const SqfStyle *style)
{
    SqfFormula *product = sqf_formula_row();
    for (guint i = 0; i < powers->len; i++) {
        const SqfPower *power = &g_array_index(powers, SqfPower, i);
        SqfFormula *base = sqf_typeset_value(power->base, style);
        base = power->exponent > 1 ? sqf_formula_as_base(base) : sqf_formula_as_factor(base);
        sqf_product_append(product, sqf_formula_power(base, power->exponent));
    }
    return product;
}

/* The locus finds only the cheapest factors, so what is new in it is split further. */
static GArray *find_powers(SqfLocus *locus, const SqfValue *value, SqfValue **rest)
{
    const guint n_known = sqf_locus_n_polynomials(locus);
    g_autoptr(GArray) powers = sqf_locus_split_denominator(locus, value, rest);
    if (sqf_locus_n_polynomials(locus) == n_known)
        return g_steal_pointer(&powers);

    g_autoptr(GPtrArray) polynomials = sqf_locus_equations(locus);
    g_autoptr(GPtrArray) pieces = sqf_zeros_split(polynomials, SQF_QUICK_SPLIT_DEGREE);
    if (pieces->len == polynomials->len)
        return g_steal_pointer(&powers);
    for (guint i = 0; i < pieces->len; i++)
        sqf_locus_refine(locus, pieces->pdata[i]);
    sqf_value_unref(*rest);
    return sqf_locus_split_denominator(locus, value, rest);
}

/* With a reducible relation the search may meet a zero divisor, which is no reason to fail. */
SqfFormula *sqf_typeset_poles(const SqfValue *value, const SqfStyle *style, SqfValue **rest)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfLocus) own = style->poles == NULL ? sqf_locus_new(sqf_value_field(value)) : NULL;
    g_autoptr(GArray) powers = find_powers(own != NULL ? own : style->poles, value, rest);
    if (powers->len > 0 && sqf_guard_check(guard, NULL))
        return typeset_powers(powers, style);
    g_clear_pointer(rest, sqf_value_unref);
    return NULL;
}

SqfFormula *sqf_typeset_factored(const SqfValue *value, const SqfStyle *style)
{
    if (sqf_value_is_rational(value))
        return sqf_typeset_value(value, style);
    g_autoptr(SqfValue) inverse = sqf_value_invert(value);
    g_autoptr(SqfValue) rest = NULL;
    g_autoptr(SqfFormula) factors = sqf_typeset_poles(inverse, style, &rest);
    if (factors == NULL || sqf_formula_is_atom(factors))
        return sqf_typeset_value(value, style);
    sqf_value_replace(&rest, sqf_value_invert(rest));
    return sqf_typeset_multiple(rest, g_steal_pointer(&factors), style);
}
