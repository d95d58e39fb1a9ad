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

static SqfPoly *gcd(SqfLedger *ledger, const SqfPoly *a, const SqfPoly *b)
{
    SqfPoly *result = sqf_poly_gcd(a, b);
    if (ledger != NULL) {
        ledger->n_gcds++;
        meet(ledger, a, b, result);
    }
    return result;
}

static SqfPoly *divide(SqfLedger *ledger, const SqfPoly *a, const SqfPoly *b)
{
    SqfPoly *result = sqf_poly_divide_exactly(a, b);
    if (ledger != NULL) {
        ledger->n_divisions++;
        meet(ledger, a, b, result);
    }
    return result;
}

static SqfPoly *gcd_with_derivative(SqfLedger *ledger, const SqfPoly *a)
{
    if (sqf_poly_degree(a) == 0)
        return sqf_poly_ref(a);
    g_autoptr(SqfPoly) derivative = sqf_poly_derivative(a);
    return gcd(ledger, a, derivative);
}

static void end_round(SqfComponents *components, const SqfLedger *ledger, const SqfRound *round)
{
    sqf_components_append(components, round->k, round->component);
    if (ledger != NULL && ledger->on_round != NULL)
        ledger->on_round(round, ledger->data);
}

SqfComponents *sqf_tobey_horowitz(const SqfPoly *f, SqfLedger *ledger)
{
    SqfComponents *components = sqf_components_new();
    g_autoptr(SqfPoly) d = gcd_with_derivative(ledger, f);
    g_autoptr(SqfPoly) e = divide(ledger, f, d);
    for (guint k = 1; sqf_poly_degree(e) > 0 && !sqf_halted(); k++) {
        SqfPoly *next_d = gcd_with_derivative(ledger, d);
        SqfPoly *next_e = divide(ledger, d, next_d);
        g_autoptr(SqfPoly) component = divide(ledger, e, next_e);
        end_round(components, ledger, &(SqfRound){k, {d, e}, component});
        sqf_poly_replace(&d, next_d);
        sqf_poly_replace(&e, next_e);
    }
    return components;
}

SqfComponents *sqf_musser(const SqfPoly *f, SqfLedger *ledger)
{
    SqfComponents *components = sqf_components_new();
    g_autoptr(SqfPoly) a = gcd_with_derivative(ledger, f);
    g_autoptr(SqfPoly) b = divide(ledger, f, a);
    for (guint k = 1; sqf_poly_degree(b) > 0 && !sqf_halted(); k++) {
        SqfPoly *next_b = gcd(ledger, a, b);
        g_autoptr(SqfPoly) component = divide(ledger, b, next_b);
        end_round(components, ledger, &(SqfRound){k, {a, b}, component});
        sqf_poly_replace(&a, divide(ledger, a, next_b));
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
        g_autoptr(SqfPoly) common = gcd(ledger, b, d);
        if (k > 0)
            end_round(components, ledger, &(SqfRound){k, {b, d}, common});
        if (sqf_poly_degree(common) == sqf_poly_degree(b))
            break;

        sqf_poly_replace(&b, divide(ledger, b, common));
        g_autoptr(SqfPoly) quotient = divide(ledger, d, common);
        g_autoptr(SqfPoly) derivative = sqf_poly_derivative(b);
        sqf_poly_replace(&d, sqf_poly_subtract(quotient, derivative));
    }
    return components;
}

SqfComponents *sqf_classical(SqfMethod method, const SqfPoly *f, SqfLedger *ledger)
{
    g_assert(method != SQF_METHOD_COMPANION);
    if (method == SQF_METHOD_TOBEY_HOROWITZ)
        return sqf_tobey_horowitz(f, ledger);
    return method == SQF_METHOD_MUSSER ? sqf_musser(f, ledger) : sqf_yun(f, ledger);
}
