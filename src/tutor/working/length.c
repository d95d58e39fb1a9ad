#include "tutor/working/length.h"

#include "core/algebra/expansion.h"

/* Above and below the bar together. */
#define MAX_TERMS 48

bool sqf_has_long_coefficient(const SqfPoly *poly)
{
    if (sqf_field_n_generators(sqf_poly_field(poly)) == 0)
        return false;
    for (guint power = 0; power < sqf_poly_length(poly); power++) {
        g_autoptr(SqfExpansion) expansion = sqf_value_expand(sqf_poly_coefficient(poly, power));
        if (expansion->numerator->len + expansion->denominator->len > MAX_TERMS)
            return true;
    }
    return false;
}
