/* Square roots of rationals. By Kummer theory, roots of integers that are independent modulo
 * squares generate a field in which their products are a basis. */
#include "core/algebra/integer/integer.h"
#include "core/algebra/tower/squares.h"
#include "core/algebra/tower/tower.h"
#include "core/guard.h"

static int ascending(gconstpointer a, gconstpointer b)
{
    return mpz_cmp(*(const mpz_srcptr *) a, *(const mpz_srcptr *) b);
}

/* An integer with the same square root as a rational, up to a rational factor. */
static void set_integer_radicand(mpz_ptr integer, mpq_srcptr rational)
{
    mpz_mul(integer, mpq_numref(rational), mpq_denref(rational));
    if (mpz_sizeinbase(integer, 2) <= SQF_MAX_RADICAND_BITS)
        return;

    const int sign = mpz_sgn(integer);
    mpz_abs(integer, integer);
    if (!mpz_perfect_square_p(integer))
        sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);
    mpz_set_si(integer, sign);
}

/* Positive integers, and -1 for the negative signs. */
static GPtrArray *integer_radicands(const GPtrArray *radicands)
{
    GPtrArray *integers = sqf_integer_array_new();
    SQF_LOCAL_RATIONAL(rational);
    for (guint i = 0; i < radicands->len && !sqf_halted(); i++) {
        sqf_value_to_rational(radicands->pdata[i], rational);
        if (mpq_sgn(rational) == 0)
            continue;
        mpz_ptr integer = sqf_integer_array_add(integers, mpq_numref(rational));
        set_integer_radicand(integer, rational);
        mpz_abs(integer, integer);
        sqf_remove_squares(integer);
        if (mpq_sgn(rational) < 0)
            mpz_set_si(sqf_integer_array_add(integers, integer), -1);
    }
    return integers;
}

static bool is_spanned(mpz_srcptr integer, const GPtrArray *basis)
{
    guint32 subset;
    return sqf_complete_square(integer, (const mpz_srcptr *) basis->pdata, basis->len, &subset);
}

/* Sorts `integers`, and keeps each that is independent of those before it. */
static GPtrArray *choose_basis(GPtrArray *integers)
{
    g_ptr_array_sort(integers, ascending);
    GPtrArray *basis = sqf_integer_array_new();
    for (guint i = 0; i < integers->len && !sqf_halted(); i++) {
        if (is_spanned(integers->pdata[i], basis))
            continue;
        if (basis->len == SQF_MAX_RADICALS)
            sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);
        else
            sqf_integer_array_add(basis, integers->pdata[i]);
    }
    return basis;
}

/* Trades members for simpler products, as 6 beside 2 for 3. Returns whether any was. */
static bool simplify(GPtrArray *basis)
{
    SQF_LOCAL_INTEGER(product);
    SQF_LOCAL_INTEGER(common);
    bool changed = false;
    for (guint i = 0; i < basis->len; i++) {
        for (guint j = 0; j < basis->len && !sqf_halted(); j++) {
            mpz_gcd(common, basis->pdata[i], basis->pdata[j]);
            mpz_mul(common, common, common);
            mpz_mul(product, basis->pdata[i], basis->pdata[j]);
            mpz_divexact(product, product, common);
            if (mpz_cmp_ui(product, 1) > 0 && mpz_cmp(product, basis->pdata[j]) < 0) {
                mpz_swap(product, basis->pdata[j]);
                changed = true;
            }
        }
    }
    return changed;
}

SqfField *sqf_field_new_radicals(const GPtrArray *radicands)
{
    g_autoptr(GPtrArray) integers = integer_radicands(radicands);
    g_autoptr(GPtrArray) basis = choose_basis(integers);
    while (simplify(basis))
        continue;
    g_ptr_array_sort(basis, ascending);

    SqfField *field = sqf_field_ref(sqf_field_rationals());
    for (guint i = 0; i < basis->len && !sqf_halted(); i++)
        sqf_replace(&field, sqf_field_new_radical(field, basis->pdata[i]), sqf_field_unref);
    return field;
}

/* Of the square of a rational. */
static SqfValue *rational_root(const SqfField *field, const SqfValue *square)
{
    SQF_LOCAL_RATIONAL(root);
    sqf_value_to_rational(square, root);
    mpz_sqrt(mpq_numref(root), mpq_numref(root));
    mpz_sqrt(mpq_denref(root), mpq_denref(root));
    return sqf_value_from_rational(field, root);
}

SqfValue *sqf_field_sqrt(const SqfField *field, mpq_srcptr radicand)
{
    if (mpq_sgn(radicand) == 0)
        return sqf_value_from_int(field, 0);

    const SqfRing *ring = sqf_field_ring(field);
    SQF_LOCAL_INTEGER(integer);
    set_integer_radicand(integer, radicand);
    guint32 subset;
    if (!sqf_complete_square(integer, ring->radicands, ring->n_radicals, &subset))
        return NULL;

    g_autoptr(SqfValue) product = sqf_value_from_int(field, 1);
    for (guint k = 0; k < ring->n_radicals; k++) {
        if ((subset >> k & 1) == 0)
            continue;
        g_autoptr(SqfValue) radical = sqf_field_generator_value(field, k);
        sqf_value_replace(&product, sqf_value_multiply(product, radical));
    }

    g_autoptr(SqfValue) wanted = sqf_value_from_rational(field, radicand);
    g_autoptr(SqfValue) square = sqf_value_multiply(product, product);
    g_autoptr(SqfValue) ratio = sqf_value_divide(wanted, square);
    if (sqf_halted())
        return g_steal_pointer(&product);
    g_autoptr(SqfValue) factor = rational_root(field, ratio);
    return sqf_value_multiply(factor, product);
}
