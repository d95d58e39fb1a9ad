#include "core/guard.h"
#include "notation/typeset/style.h"

#include <glib/gi18n-lib.h>

static GArray *find_powers(const SqfPoly *poly)
{
    GArray *powers = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint power = sqf_poly_length(poly); power-- > 0;)
        if (sqf_poly_has_term(poly, power))
            g_array_append_val(powers, power);
    return powers;
}

SqfFormula *sqf_typeset_poly(const SqfPoly *poly, const SqfStyle *style)
{
    if (sqf_poly_is_zero(poly))
        return sqf_formula_count(0);

    g_autoptr(GArray) powers = find_powers(poly);
    g_auto(SqfSharingStyle) sharing = sqf_style_sharing(style, sqf_poly_field(poly));
    SqfFormula *sum = sqf_formula_row();
    guint hidden = 0;
    for (guint i = 0; i < powers->len && !sqf_halted(); i++) {
        if (!sqf_is_left_out(i, powers->len, style->max_terms)) {
            const guint power = g_array_index(powers, guint, i);
            bool negative;
            SqfFormula *term = sqf_typeset_term(sqf_poly_coefficient(poly, power), power, false,
                                                &sharing, &negative);
            sqf_sum_append(sum, negative, term);
            continue;
        }
        hidden++;
        if (!sqf_is_left_out(i + 1, powers->len, style->max_terms)) {
            const char *words = g_dngettext(GETTEXT_PACKAGE, "#1 term", "#1 terms", hidden);
            sqf_sum_append(sum, false, sqf_omission(words, hidden));
        }
    }
    if (hidden == 0)
        return sum;
    return sqf_style_abridge(style, sum, (SqfTypesetFunc) sqf_typeset_poly, sqf_poly_ref(poly),
                             (GDestroyNotify) sqf_poly_unref);
}
