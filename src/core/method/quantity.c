#include "core/method/quantity.h"

#include "core/algebra/charpoly.h"
#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/algebra/factoring/factoring.h"
#include "core/method/classical.h"
#include "core/method/conditions.h"
#include "core/method/fast-paths.h"
#include "core/method/fractions/rules.h"
#include "core/method/multiplicities.h"

#define KNOWN(quantity) sqf_solution_poly(known, quantity)

static SqfDatum unit_rule(const SqfSolution *known)
{
    return sqf_datum_scalar(sqf_value_ref(sqf_poly_leading(known->input)));
}

static SqfDatum f_rule(const SqfSolution *known)
{
    return sqf_datum_poly(sqf_poly_monic(known->input));
}

static SqfDatum df_rule(const SqfSolution *known)
{
    return sqf_datum_poly(sqf_poly_derivative(KNOWN(SQF_F)));
}

static SqfDatum gcd_rule(const SqfSolution *known)
{
    return sqf_datum_poly(sqf_poly_gcd(KNOWN(SQF_F), KNOWN(SQF_DF)));
}

static SqfDatum f0_rule(const SqfSolution *known)
{
    return sqf_datum_poly(sqf_poly_divide_exactly(KNOWN(SQF_F), KNOWN(SQF_GCD)));
}

static SqfDatum df0_rule(const SqfSolution *known)
{
    return sqf_datum_poly(sqf_poly_derivative(KNOWN(SQF_F0)));
}

static SqfDatum p_rule(const SqfSolution *known)
{
    return sqf_datum_poly(sqf_poly_divide_exactly(KNOWN(SQF_DF), KNOWN(SQF_GCD)));
}

static SqfDatum g_rule(const SqfSolution *known)
{
    SqfPoly *g;
    sqf_poly_bezout(KNOWN(SQF_DF0), KNOWN(SQF_F0), &g, NULL);
    return sqf_datum_poly(g);
}

static SqfDatum h_rule(const SqfSolution *known)
{
    g_autoptr(SqfPoly) one = sqf_poly_from_int(sqf_solution_field(known), 1);
    g_autoptr(SqfPoly) product = sqf_poly_multiply(KNOWN(SQF_DF0), KNOWN(SQF_G));
    g_autoptr(SqfPoly) rest = sqf_poly_subtract(one, product);
    return sqf_datum_poly(sqf_poly_divide_exactly(rest, KNOWN(SQF_F0)));
}

/* The denominator 1 has no matrix. */
static SqfDatum c_rule(const SqfSolution *known)
{
    if (sqf_poly_is_one(known->input))
        return (SqfDatum){0};
    return sqf_datum_matrix(sqf_matrix_companion(KNOWN(SQF_F0)));
}

/* R(C) by the paper's formula (2.1): the columns [R], C[R], C^2[R], ... */
static SqfDatum at_c(const SqfSolution *known, const SqfPoly *r)
{
    const SqfMatrix *c = sqf_solution_matrix(known, SQF_C);
    const SqfPoly *x;
    const SqfPoly *f0;
    if (sqf_matrix_is_at_companion(c, &x, &f0))
        return sqf_datum_matrix(sqf_matrix_at_companion(r, f0));

    GPtrArray *columns = sqf_poly_array_new();
    g_autoptr(SqfPoly) column = sqf_poly_ref(r);
    for (guint j = 0; j < sqf_matrix_n_columns(c); j++) {
        g_ptr_array_add(columns, sqf_poly_ref(column));
        sqf_poly_replace(&column, sqf_matrix_apply(c, column));
    }
    return sqf_datum_matrix(sqf_matrix_from_columns(sqf_matrix_n_rows(c), columns));
}

static SqfDatum pc_rule(const SqfSolution *known)
{
    return at_c(known, KNOWN(SQF_P));
}

static SqfDatum mf_rule(const SqfSolution *known)
{
    return sqf_datum_poly(sqf_matrix_apply(sqf_solution_matrix(known, SQF_PC), KNOWN(SQF_G)));
}

static SqfDatum mc_rule(const SqfSolution *known)
{
    return at_c(known, KNOWN(SQF_MF));
}

static SqfDatum charpoly_rule(const SqfSolution *known)
{
    return sqf_datum_poly(sqf_matrix_charpoly(sqf_solution_matrix(known, SQF_MC)));
}

static SqfDatum degrees_rule(const SqfSolution *known)
{
    const guint n = sqf_poly_degree(known->input);
    return sqf_datum_components(sqf_components_forecast(KNOWN(SQF_CHARPOLY), n));
}

static SqfDatum factors_rule(const SqfSolution *known)
{
    const guint n = sqf_poly_degree(known->input);
    return sqf_datum_components(sqf_components_by_rule(KNOWN(SQF_MF), KNOWN(SQF_F0), n));
}

static SqfDatum factors_by_yun(const SqfSolution *known)
{
    return sqf_datum_components(sqf_yun(KNOWN(SQF_F), NULL));
}

static SqfDatum irreducible_rule(const SqfSolution *known)
{
    return sqf_datum_components(sqf_components_split(sqf_solution_components(known, SQF_FACTORS)));
}

static SqfDatum roots_rule(const SqfSolution *known)
{
    return sqf_datum_roots(sqf_root_list_new(sqf_solution_components(known, SQF_IRREDUCIBLE)));
}

static SqfDatum cases_rule(const SqfSolution *known)
{
    g_autoptr(GPtrArray) conditions = sqf_candidate_values(known);
    const SqfFamily family = {known->input, sqf_solution_components(known, SQF_FACTORS),
                              known->divisors, known->spare, known->numerator};
    return sqf_datum_cases(sqf_cases_new(&family, conditions));
}

#define FROM(name) SQF_SET(SQF_##name)

/* clang-format off */
static const SqfQuantityInfo table[SQF_N_QUANTITIES] = {
    [SQF_UNIT]     = {"unit",     SQF_KIND_SCALAR,     0,                     .rule = unit_rule},
    [SQF_F]        = {"f",        SQF_KIND_POLY,       0,                     .rule = f_rule, SQF_MONIC},
    [SQF_DF]       = {"df",       SQF_KIND_POLY,       FROM(F),               .rule = df_rule, SQF_UNIT_SENSITIVE},
    [SQF_GCD]      = {"gcd",      SQF_KIND_POLY,       FROM(F) | FROM(DF),    .rule = gcd_rule, SQF_MONIC, .fast_path = sqf_fast_gcd},
    [SQF_F0]       = {"f0",       SQF_KIND_POLY,       FROM(F) | FROM(GCD),   .rule = f0_rule, SQF_MONIC},
    [SQF_DF0]      = {"df0",      SQF_KIND_POLY,       FROM(F0),              .rule = df0_rule, SQF_UNIT_SENSITIVE},
    [SQF_P]        = {"P",        SQF_KIND_POLY,       FROM(DF) | FROM(GCD),  .rule = p_rule, SQF_UNIT_SENSITIVE},
    [SQF_G]        = {"g",        SQF_KIND_POLY,       FROM(F0) | FROM(DF0),  .rule = g_rule, SQF_COSTLY, .fast_path = sqf_fast_g},
    [SQF_H]        = {"h",        SQF_KIND_POLY,       FROM(F0) | FROM(DF0) | FROM(G), .rule = h_rule},
    [SQF_C]        = {"C",        SQF_KIND_MATRIX,     FROM(F0),              .rule = c_rule, SQF_COSTLY},
    [SQF_PC]       = {"PC",       SQF_KIND_MATRIX,     FROM(P) | FROM(C),     .rule = pc_rule},
    [SQF_MF]       = {"Mf",       SQF_KIND_POLY,       FROM(PC) | FROM(G),    .rule = mf_rule, .fast_path = sqf_fast_mf,
                      .early_inputs = FROM(P) | FROM(DF0)},
    [SQF_MC]       = {"MC",       SQF_KIND_MATRIX,     FROM(MF) | FROM(C),    .rule = mc_rule},
    [SQF_CHARPOLY] = {"charpoly", SQF_KIND_POLY,       FROM(MC),              .rule = charpoly_rule, SQF_MONIC, .fast_path = sqf_fast_charpoly},
    [SQF_DEGREES]  = {"degrees",  SQF_KIND_COMPONENTS, FROM(CHARPOLY),        .rule = degrees_rule},
    [SQF_FACTORS]  = {"factors",  SQF_KIND_COMPONENTS, FROM(MF) | FROM(F0),   .rule = factors_rule, SQF_MONIC, .fast_path = sqf_fast_factors,
                      .fallback = factors_by_yun, .early_inputs = FROM(P) | FROM(DF0)},
    [SQF_IRREDUCIBLE] = {"irreducible", SQF_KIND_COMPONENTS, FROM(UNIT) | FROM(FACTORS), .rule = irreducible_rule},
    [SQF_ROOTS]    = {"roots",    SQF_KIND_ROOTS,      FROM(IRREDUCIBLE),     .rule = roots_rule},
    [SQF_CASES]    = {"cases",    SQF_KIND_CASES,      FROM(FACTORS),         .rule = cases_rule},

    [SQF_NUMERATOR]         = {"numerator",         SQF_KIND_POLY,      0,                                             .rule = sqf_numerator_rule},
    [SQF_POLYNOMIAL_PART]   = {"polynomial_part",   SQF_KIND_POLY,      FROM(NUMERATOR) | FROM(F),                     .rule = sqf_polynomial_part_rule},
    [SQF_PARTIAL_FRACTIONS] = {"partial_fractions", SQF_KIND_FRACTIONS, FROM(NUMERATOR) | FROM(F) | FROM(IRREDUCIBLE), .rule = sqf_partial_fractions_rule},
    [SQF_RATIONAL_PART]     = {"rational_part",     SQF_KIND_FRACTIONS, FROM(NUMERATOR) | FROM(F) | FROM(FACTORS),     .rule = sqf_rational_part_rule, .fast_path = sqf_fast_rational_part},
    [SQF_REMAINING]         = {"remaining",         SQF_KIND_POLY,      FROM(NUMERATOR) | FROM(F) | FROM(FACTORS) | FROM(RATIONAL_PART), .rule = sqf_remaining_rule},
    [SQF_RESIDUES]          = {"residues",          SQF_KIND_POLY,      FROM(REMAINING) | FROM(F0) | FROM(G),          .rule = sqf_residues_rule, .fallback = sqf_residues_without_g},
    [SQF_INTEGRAL]          = {"integral",          SQF_KIND_INTEGRAL,  FROM(POLYNOMIAL_PART) | FROM(RATIONAL_PART) | FROM(RESIDUES) | FROM(F0) | FROM(IRREDUCIBLE), .rule = sqf_integral_rule},
    [SQF_ROOT_SUMS]         = {"root_sums",         SQF_KIND_INTEGRAL,  FROM(INTEGRAL),                                .rule = sqf_root_sums_rule},
};
/* clang-format on */

const SqfQuantityInfo *sqf_quantity_info(SqfQuantity quantity)
{
    g_assert(quantity < SQF_N_QUANTITIES);
    return &table[quantity];
}

bool sqf_quantity_from_key(const char *key, SqfQuantity *quantity)
{
    for (*quantity = 0; *quantity < SQF_N_QUANTITIES; (*quantity)++)
        if (g_str_equal(key, table[*quantity].key))
            return true;
    return false;
}

SqfQuantitySet sqf_quantities_with_inputs(SqfQuantitySet set)
{
    SqfQuantitySet wider = set;
    for (SqfQuantity quantity = 0; quantity < SQF_N_QUANTITIES; quantity++)
        if (set & SQF_SET(quantity))
            wider |= table[quantity].inputs;
    return wider == set ? set : sqf_quantities_with_inputs(wider);
}
