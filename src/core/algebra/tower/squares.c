#include "core/algebra/tower/squares.h"

#include "core/algebra/integer/integer.h"
#include "core/guard.h"

#define TRIAL_LIMIT 65536

static void free_integer(gpointer integer)
{
    mpz_clear(integer);
    g_free(integer);
}

GPtrArray *sqf_integer_array_new(void)
{
    return g_ptr_array_new_with_free_func(free_integer);
}

mpz_ptr sqf_integer_array_add(GPtrArray *array, mpz_srcptr integer)
{
    mpz_ptr copy = g_malloc(sizeof(mpz_t));
    mpz_init_set(copy, integer);
    g_ptr_array_add(array, copy);
    return copy;
}

void sqf_remove_squares(mpz_ptr integer)
{
    SQF_LOCAL_INTEGER(rest);
    SQF_LOCAL_INTEGER(prime);
    mpz_swap(rest, integer);
    mpz_set_ui(integer, 1);

    for (gulong d = 2; d < TRIAL_LIMIT && mpz_cmp_ui(rest, d * d) >= 0 && !sqf_halted();
         d += 1 + d % 2) {
        mpz_set_ui(prime, d);
        if (mpz_divisible_ui_p(rest, d) && mpz_remove(rest, rest, prime) % 2 == 1)
            mpz_mul_ui(integer, integer, d);
    }
    if (!mpz_perfect_square_p(rest))
        mpz_mul(integer, integer, rest);
}

/* Refines `base`, whose members are coprime in pairs, until `integer` is a product of them. */
static void refine(GPtrArray *base, mpz_srcptr integer)
{
    g_autoptr(GPtrArray) pending = sqf_integer_array_new();
    SQF_LOCAL_INTEGER(next);
    SQF_LOCAL_INTEGER(common);
    sqf_integer_array_add(pending, integer);

    while (pending->len > 0 && !sqf_halted()) {
        mpz_abs(next, pending->pdata[pending->len - 1]);
        g_ptr_array_remove_index(pending, pending->len - 1);
        for (guint i = base->len; i-- > 0 && !sqf_halted();) {
            mpz_gcd(common, next, base->pdata[i]);
            if (mpz_cmp_ui(common, 1) == 0)
                continue;
            mpz_remove(sqf_integer_array_add(pending, next), next, common);
            mpz_remove(sqf_integer_array_add(pending, next), base->pdata[i], common);
            sqf_integer_array_add(pending, common);
            g_ptr_array_remove_index(base, i);
            mpz_set_ui(next, 1);
        }
        if (mpz_cmp_ui(next, 1) != 0)
            sqf_integer_array_add(base, next);
    }
}

/* Sets a bit for the sign, and one for each odd power of a member that is not itself a square. */
static void find_parities(mpz_ptr parities, mpz_srcptr integer, const GPtrArray *base)
{
    SQF_LOCAL_INTEGER(rest);
    mpz_set(rest, integer);
    mpz_set_ui(parities, mpz_sgn(integer) < 0);
    for (guint i = 0; i < base->len && !sqf_halted(); i++)
        if (mpz_remove(rest, rest, base->pdata[i]) % 2 == 1 &&
            !mpz_perfect_square_p(base->pdata[i]))
            mpz_setbit(parities, i + 1);
}

/* Gaussian elimination modulo 2. A row has the parities of a product above bit 32, and below it
 * the subset that was multiplied. */
bool sqf_complete_square(mpz_srcptr integer, const mpz_srcptr *factors, guint n_factors,
                         guint32 *subset)
{
    g_autoptr(GPtrArray) base = sqf_integer_array_new();
    for (guint i = 0; i <= n_factors; i++)
        refine(base, i < n_factors ? factors[i] : integer);

    g_autoptr(GPtrArray) rows = sqf_integer_array_new();
    SQF_LOCAL_INTEGER(row);
    for (guint i = 0; i <= n_factors; i++) {
        find_parities(row, i < n_factors ? factors[i] : integer, base);
        mpz_mul_2exp(row, row, 32);
        if (i < n_factors)
            mpz_setbit(row, i);
        for (guint j = 0; j < i; j++)
            if (mpz_tstbit(row, mpz_scan1(rows->pdata[j], 32)))
                mpz_xor(row, row, rows->pdata[j]);
        sqf_integer_array_add(rows, row);
    }
    *subset = (guint32) mpz_get_ui(row);
    return mpz_sizeinbase(row, 2) <= 32 && !sqf_halted();
}
