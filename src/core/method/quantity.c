#include "core/method/quantity.h"

#include "core/algebra/charpoly.h"
#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/method/solution.h"

#define KNOWN(quantity) sqf_solution_poly(known, quantity)

static SqfDatum unit_rule(const SqfSolution *known)
{
    return sqf_datum_scalar(sqf_value_ref(sqf_poly_leading(sqf_solution_input(known))));
}

static SqfDatum f_rule(const SqfSolution *known)
{
    return sqf_datum_poly(sqf_poly_monic(sqf_solution_input(known)));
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

static SqfDatum c_rule(const SqfSolution *known)
{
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
    const guint n = sqf_poly_degree(sqf_solution_input(known));
    return sqf_datum_components(sqf_components_forecast(KNOWN(SQF_CHARPOLY), n));
}

static SqfDatum factors_rule(const SqfSolution *known)
{
    const guint n = sqf_poly_degree(sqf_solution_input(known));
    return sqf_datum_components(sqf_components_by_rule(KNOWN(SQF_MF), KNOWN(SQF_F0), n));
}

#define FROM(name) SQF_SET(SQF_##name)

/* clang-format off */
static const SqfQuantityInfo table[SQF_N_QUANTITIES] = {
    [SQF_UNIT]     = {"unit",     "\\unit",       SQF_KIND_SCALAR,     0, 0,                             unit_rule},
    [SQF_F]        = {"f",        "f",            SQF_KIND_POLY,       0, 0,                             f_rule},
    [SQF_DF]       = {"df",       "f'",           SQF_KIND_POLY,       1, FROM(F),                       df_rule},
    [SQF_GCD]      = {"gcd",      "\\gcd(f, f')", SQF_KIND_POLY,       1, FROM(F) | FROM(DF),            gcd_rule},
    [SQF_F0]       = {"f0",       "f_0",          SQF_KIND_POLY,       1, FROM(F) | FROM(GCD),           f0_rule},
    [SQF_DF0]      = {"df0",      "f_0'",         SQF_KIND_POLY,       2, FROM(F0),                      df0_rule},
    [SQF_P]        = {"P",        "P",            SQF_KIND_POLY,       1, FROM(DF) | FROM(GCD),          p_rule},
    [SQF_G]        = {"g",        "g",            SQF_KIND_POLY,       2, FROM(F0) | FROM(DF0),          g_rule},
    [SQF_H]        = {"h",        "h",            SQF_KIND_POLY,       2, FROM(F0) | FROM(DF0) | FROM(G), h_rule},
    [SQF_C]        = {"C",        "\\C",          SQF_KIND_MATRIX,     3, FROM(F0),                      c_rule},
    [SQF_PC]       = {"PC",       "P(\\C)",       SQF_KIND_MATRIX,     4, FROM(P) | FROM(C),             pc_rule},
    [SQF_MF]       = {"Mf",       "M_f",          SQF_KIND_POLY,       4, FROM(PC) | FROM(G),            mf_rule},
    [SQF_MC]       = {"MC",       "M_f(\\C)",     SQF_KIND_MATRIX,     5, FROM(MF) | FROM(C),            mc_rule},
    [SQF_CHARPOLY] = {"charpoly", "\\Char",       SQF_KIND_POLY,       5, FROM(MC),                      charpoly_rule},
    [SQF_DEGREES]  = {"degrees",  "\\deg P_k",    SQF_KIND_COMPONENTS, 5, FROM(CHARPOLY),                degrees_rule},
    [SQF_FACTORS]  = {"factors",  "P_k",          SQF_KIND_COMPONENTS, 6, FROM(MF) | FROM(F0),           factors_rule},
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
    for (guint quantity = SQF_N_QUANTITIES; quantity-- > 0;)
        if (set & SQF_SET(quantity))
            set |= table[quantity].inputs;
    return set;
}
