#include "core/method/solve.h"

#include <math.h>

/* The bits that an entry gains from one column of R(C) to the next: after Fujiwara's bound, those
 * of the largest root, and of its denominator. */
static double growth_per_column(const SqfPoly *f0)
{
    const guint s = sqf_poly_degree(f0);
    double growth = 1;
    for (guint i = 1; i <= s; i++) {
        const SqfSize size = sqf_value_size(sqf_poly_coefficient(f0, s - i));
        growth = fmax(growth, (double) size.total_bits / i);
    }
    return growth;
}

double sqf_estimate_method_bytes(const SqfPoly *f0, const SqfPoly *gcd)
{
    const double s = sqf_poly_degree(f0);
    const double height = (double) sqf_poly_height(f0);

    /* Hadamard's bound on the resultant of f0 and f0', which is the denominator of g and h. */
    const double resultant = s * (2 * height + 2 * log2(s));

    /* The denominator of M_f comes from the resultants of one P_k with another. All but one of
     * those divide the gcd, so there is little of it if the gcd is small. */
    const double from_gcd = sqf_poly_degree(gcd) * height + s * (double) (sqf_poly_height(gcd) - 1);
    const double mf_entry = 2 * fmin(from_gcd, s * height);

    const double growth = growth_per_column(f0) * s / 2;
    const double pc_entry = 2 * height + growth;
    const double mc_entry = mf_entry + (sqf_poly_degree(gcd) > 0 ? growth : 0);
    return (2 * s * 2 * resultant + s * mf_entry + s * s * (pc_entry + mc_entry)) / CHAR_BIT;
}
