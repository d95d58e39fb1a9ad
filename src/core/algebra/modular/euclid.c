/* Euclid's algorithm modulo a prime. */
#include "core/algebra/modular/mod-poly.h"
#include "core/guard.h"

/* Nearly every division has deg x = deg y + 1. It then needs no inverse, which would cost more than
 * the rest of it: a x + (b + c X) y is a times the remainder, for a the square of y's leader. */
typedef struct {
    SqfResidue a, b, c;
} Step;

static bool is_usual(const SqfModPoly *x, const SqfModPoly *y)
{
    return x->length == y->length + 1;
}

static Step take_usual_step(const SqfPrime *prime, SqfModPoly *x, const SqfModPoly *y)
{
    const gssize top = (gssize) y->length;
    const SqfResidue leader = y->at[top - 1];
    const SqfResidue minus_leader = prime->p - leader;
    const Step step = {
        sqf_mod_multiply(prime, leader, leader),
        sqf_mod_reduce(prime, (guint64) x->at[top] * y->at[top - 2] +
                                  (guint64) minus_leader * x->at[top - 1]),
        sqf_mod_multiply(prime, minus_leader, x->at[top]),
    };
    sqf_mod_poly_combine(prime, step.a, x, step.b, step.c, y);
    return step;
}

void sqf_mod_poly_gcd(const SqfPrime *prime, SqfModPoly *x, SqfModPoly *y)
{
    for (; y->length > 0 && !sqf_halted(); sqf_mod_poly_swap(x, y)) {
        if (is_usual(x, y))
            take_usual_step(prime, x, y);
        else
            sqf_mod_poly_divide(prime, x, y, NULL);
    }
    sqf_mod_poly_scale(prime, x, sqf_mod_invert(prime, sqf_mod_poly_leading(x)));
}

/* The resultant of the first two remainders is above / below times that of the latest two. */
typedef struct {
    SqfResidue above;
    SqfResidue below;
    SqfResidue scales; /* the product of every a so far */
} Resultant;

/* For r = a (x mod y), of degrees m, n and k for x, y and r:
 * Res(x, y) = (-1)^(m n) leader(y)^(m - k) Res(y, r) / a^n. The power a^n is gathered over the
 * steps to come, one factor for each degree that the divisor loses. */
static void account(const SqfPrime *prime, Resultant *self, guint m, const SqfModPoly *y,
                    const SqfModPoly *r, SqfResidue a)
{
    const guint n = y->length - 1;
    const guint k = r->length - 1;
    const SqfResidue power = sqf_mod_power(prime, sqf_mod_poly_leading(y), m - k);
    self->above = sqf_mod_multiply(prime, self->above, power);
    if (m % 2 == 1 && n % 2 == 1)
        self->above = sqf_mod_negate(prime, self->above);
    self->scales = sqf_mod_multiply(prime, self->scales, a);
    self->below = sqf_mod_multiply(prime, self->below, sqf_mod_power(prime, self->scales, n - k));
}

/* Two rows of the table: [1] holds the divisor, and each remainder is a u + b v. */
typedef struct {
    SqfModPoly *r[2];
    SqfModPoly *u[2];
    SqfModPoly *v[2];
    SqfModPoly *quotient;
} Table;

/* Replaces row 0 with its remainder, times the number returned. */
static SqfResidue eliminate(const SqfPrime *prime, const Table *table)
{
    if (is_usual(table->r[0], table->r[1])) {
        const Step step = take_usual_step(prime, table->r[0], table->r[1]);
        sqf_mod_poly_combine(prime, step.a, table->u[0], step.b, step.c, table->u[1]);
        sqf_mod_poly_combine(prime, step.a, table->v[0], step.b, step.c, table->v[1]);
        return step.a;
    }
    sqf_mod_poly_divide(prime, table->r[0], table->r[1], table->quotient);
    sqf_mod_poly_subtract_product(prime, table->u[0], table->quotient, table->u[1]);
    sqf_mod_poly_subtract_product(prime, table->v[0], table->quotient, table->v[1]);
    return prime->one;
}

SqfResidue sqf_mod_poly_bezout(const SqfPrime *prime, SqfModPoly *a, SqfModPoly *b, SqfModPoly *u,
                               SqfModPoly *v)
{
    const guint capacity = MAX(a->length, b->length);
    g_auto(SqfModPoly) older_u = sqf_mod_poly_new(capacity);
    g_auto(SqfModPoly) older_v = sqf_mod_poly_new(capacity);
    g_auto(SqfModPoly) quotient = sqf_mod_poly_new(capacity);
    const Table table = {{a, b}, {&older_u, u}, {&older_v, v}, &quotient};
    sqf_mod_poly_set_constant(&older_u, prime->one);
    sqf_mod_poly_set_constant(u, 0);
    sqf_mod_poly_set_constant(v, prime->one);

    Resultant resultant = {prime->one, prime->one, prime->one};
    while (b->length > 1) {
        const guint degree = a->length - 1;
        const SqfResidue scale = eliminate(prime, &table);
        if (a->length == 0 || sqf_halted())
            return 0;
        account(prime, &resultant, degree, b, a, scale);
        sqf_mod_poly_swap(a, b);
        sqf_mod_poly_swap(&older_u, u);
        sqf_mod_poly_swap(&older_v, v);
    }

    /* The last remainder is a constant c, and Res(x, c) = c^(deg x). */
    SqfResidue factor = sqf_mod_power(prime, b->at[0], a->length - 2);
    factor = sqf_mod_multiply(prime, factor, resultant.above);
    factor = sqf_mod_multiply(prime, factor, sqf_mod_invert(prime, resultant.below));
    sqf_mod_poly_scale(prime, u, factor);
    sqf_mod_poly_scale(prime, v, factor);
    return sqf_mod_multiply(prime, factor, b->at[0]);
}
