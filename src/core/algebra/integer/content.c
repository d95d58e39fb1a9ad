/* The factors that an integer polynomial's coefficients have in common with something. */
#include "core/algebra/integer/int-poly.h"
#include "core/algebra/rational/parallel.h"
#include "core/guard.h"

#define N_PARTS 8

/* The gcd with one coefficient is nearly always the gcd with all, or a small multiple of it. So
 * each is divided at once, and those already done are mended when a remainder shows up. */
void sqf_int_poly_remove_common(SqfIntPoly *self, mpz_ptr common)
{
    if (self->length == 0 || sqf_integer_is_one(common))
        return;
    mpz_gcd(common, common, sqf_int_poly_leading(self));

    SQF_LOCAL_INTEGER(remainder);
    SQF_LOCAL_INTEGER(smaller);
    for (guint i = 0; i < self->length && !sqf_integer_is_one(common) && !sqf_halted(); i++) {
        if (mpz_sgn(self->at[i]) == 0)
            continue;
        mpz_tdiv_qr(self->at[i], remainder, self->at[i], common);
        if (mpz_sgn(remainder) == 0)
            continue;

        mpz_gcd(smaller, common, remainder);
        mpz_divexact(common, common, smaller);
        for (guint j = 0; j <= i; j++)
            mpz_mul(self->at[j], self->at[j], common);
        mpz_divexact(remainder, remainder, smaller);
        mpz_add(self->at[i], self->at[i], remainder);
        mpz_swap(common, smaller);
    }
}

void sqf_int_poly_make_primitive(SqfIntPoly *self, mpz_ptr content)
{
    mpz_abs(content, sqf_int_poly_leading(self));
    sqf_int_poly_remove_common(self, content);
}

/* Part i is the product of every N_PARTS-th coefficient from first + i on. */
typedef struct {
    const SqfIntPoly *poly;
    guint first;
    mpz_srcptr modulus;
    SqfIntPoly *parts;
} Product;

static void multiply_every(const SqfIntPoly *poly, guint start, guint step, mpz_srcptr modulus,
                           mpz_ptr product)
{
    mpz_set_ui(product, 1);
    for (guint i = start; i < poly->length && !sqf_halted(); i += step) {
        if (mpz_sgn(poly->at[i]) != 0) {
            mpz_mul(product, product, poly->at[i]);
            mpz_tdiv_r(product, product, modulus);
        }
    }
}

static void multiply_parts(guint start, guint end, gpointer data)
{
    const Product *work = data;
    for (guint i = start; i < end; i++) {
        mpz_ptr part = work->parts->at[i];
        multiply_every(work->poly, work->first + i, N_PARTS, work->modulus, part);
        if (mpz_sgn(part) == 0)
            mpz_set(part, work->modulus); /* so that it is not passed over */
    }
}

void sqf_int_poly_gcd_with_product(const SqfIntPoly *self, guint first, mpz_srcptr integer,
                                   mpz_ptr gcd)
{
    g_autoptr(SqfIntPoly) parts = sqf_int_poly_new(N_PARTS);
    const double limbs = (double) mpz_size(integer);
    const double cost = 3 * sqf_product_cost(limbs, limbs) * self->length / N_PARTS;
    sqf_share_work(N_PARTS, cost, multiply_parts, &(Product){self, first, integer, parts});
    multiply_every(parts, 0, 1, integer, gcd);
    mpz_gcd(gcd, gcd, integer);
}
