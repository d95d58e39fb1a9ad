#include "core/method/classical.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/guard.h"

static void meet(SqfLedger *ledger, const SqfPoly *a, const SqfPoly *b, const SqfPoly *result)
{
    const SqfSize operands = sqf_size_join(sqf_poly_size(a), sqf_poly_size(b));
    const SqfSize size = sqf_size_join(operands, sqf_poly_size(result));
    ledger->largest_bits = MAX(ledger->largest_bits, size.largest_bits);
}

static void note_gcd(SqfLedger *ledger, const SqfPoly *a, const SqfPoly *b, const SqfPoly *gcd)
{
    if (ledger != NULL) {
        ledger->n_gcds++;
        meet(ledger, a, b, gcd);
    }
}

static void note_division(SqfLedger *ledger, const SqfPoly *a, const SqfPoly *b,
                          const SqfPoly *quotient)
{
    if (ledger != NULL) {
        ledger->n_divisions++;
        meet(ledger, a, b, quotient);
    }
}

/* The gcd, with those of a / gcd and b / gcd that are asked for. Each counts as a division. */
static SqfPoly *split(SqfLedger *ledger, const SqfPoly *a, const SqfPoly *b, SqfPoly **a_cofactor,
                      SqfPoly **b_cofactor)
{
    SqfPoly *gcd = sqf_poly_gcd_with_cofactors(a, b, a_cofactor, b_cofactor);
    note_gcd(ledger, a, b, gcd);
    if (a_cofactor != NULL)
        note_division(ledger, a, gcd, *a_cofactor);
    if (b_cofactor != NULL)
        note_division(ledger, b, gcd, *b_cofactor);
    return gcd;
}

static SqfPoly *divide(SqfLedger *ledger, const SqfPoly *a, const SqfPoly *b)
{
    SqfPoly *quotient = sqf_poly_divide_exactly(a, b);
    note_division(ledger, a, b, quotient);
    return quotient;
}

static SqfPoly *split_by_derivative(SqfLedger *ledger, const SqfPoly *a, SqfPoly **cofactor)
{
    if (sqf_poly_degree(a) == 0) {
        *cofactor = divide(ledger, a, a);
        return sqf_poly_ref(a);
    }
    g_autoptr(SqfPoly) derivative = sqf_poly_derivative(a);
    return split(ledger, a, derivative, cofactor, NULL);
}

static void end_round(SqfComponents *components, const SqfLedger *ledger, const SqfRound *round)
{
    sqf_components_append(components, round->k, round->component);
    if (ledger != NULL && ledger->on_round != NULL)
        ledger->on_round(round, ledger->data);
}

/* D_0 = f, D_k = gcd(D_(k-1), D_(k-1)'), E_k = D_(k-1) / D_k, P_k = E_k / E_(k+1).
 * Carries D_k and E_k. */
static SqfComponents *tobey_horowitz(const SqfPoly *f, SqfLedger *ledger)
{
    SqfComponents *components = sqf_components_new();
    g_autoptr(SqfPoly) e = NULL;
    g_autoptr(SqfPoly) d = split_by_derivative(ledger, f, &e);
    for (guint k = 1; sqf_poly_degree(e) > 0 && !sqf_halted(); k++) {
        SqfPoly *next_e;
        SqfPoly *next_d = split_by_derivative(ledger, d, &next_e);
        g_autoptr(SqfPoly) component = divide(ledger, e, next_e);
        end_round(components, ledger, &(SqfRound){k, {d, e}, component});
        sqf_poly_replace(&d, next_d);
        sqf_poly_replace(&e, next_e);
    }
    return components;
}

/* A_1 = gcd(f, f'), B_1 = f / A_1; B_(k+1) = gcd(A_k, B_k), A_(k+1) = A_k / B_(k+1),
 * P_k = B_k / B_(k+1). Carries A_k and B_k. */
static SqfComponents *musser(const SqfPoly *f, SqfLedger *ledger)
{
    SqfComponents *components = sqf_components_new();
    g_autoptr(SqfPoly) b = NULL;
    g_autoptr(SqfPoly) a = split_by_derivative(ledger, f, &b);
    for (guint k = 1; sqf_poly_degree(b) > 0 && !sqf_halted(); k++) {
        SqfPoly *next_a;
        g_autoptr(SqfPoly) component = NULL;
        SqfPoly *next_b = split(ledger, a, b, &next_a, &component);
        end_round(components, ledger, &(SqfRound){k, {a, b}, component});
        sqf_poly_replace(&a, next_a);
        sqf_poly_replace(&b, next_b);
    }
    return components;
}

SqfComponents *sqf_yun(const SqfPoly *f, SqfLedger *ledger)
{
    SqfComponents *components = sqf_components_new();
    g_autoptr(SqfPoly) b = sqf_poly_ref(f);
    g_autoptr(SqfPoly) d = sqf_poly_derivative(f);
    for (guint k = 0; !sqf_halted(); k++) {
        /* Round 0 takes out gcd(f, f'), which is no component. */
        g_autoptr(SqfPoly) next_b = NULL;
        g_autoptr(SqfPoly) quotient = NULL;
        g_autoptr(SqfPoly) common = sqf_poly_gcd_with_cofactors(b, d, &next_b, &quotient);
        note_gcd(ledger, b, d, common);
        if (k > 0)
            end_round(components, ledger, &(SqfRound){k, {b, d}, common});
        if (sqf_poly_degree(common) == sqf_poly_degree(b))
            break;

        note_division(ledger, b, common, next_b);
        note_division(ledger, d, common, quotient);
        sqf_poly_replace(&b, g_steal_pointer(&next_b));
        g_autoptr(SqfPoly) derivative = sqf_poly_derivative(b);
        sqf_poly_replace(&d, sqf_poly_subtract(quotient, derivative));
    }
    return components;
}

SqfComponents *sqf_classical(SqfMethod method, const SqfPoly *f, SqfLedger *ledger)
{
    g_assert(method != SQF_METHOD_COMPANION);
    if (method == SQF_METHOD_TOBEY_HOROWITZ)
        return tobey_horowitz(f, ledger);
    return method == SQF_METHOD_MUSSER ? musser(f, ledger) : sqf_yun(f, ledger);
}
