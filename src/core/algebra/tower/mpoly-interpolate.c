/* Brown's gcd in one main variable. The others run through a grid of points modulo a prime, and the
 * gcd is interpolated from those in one variable; or a's cofactor is, if that needs fewer points.
 *
 * A common divisor with the degree of sqf_mpoly_bound_gcd() is the gcd, so it does not matter how
 * it was guessed. A point that is of no use only ends the attempt. */
#include "core/algebra/integer/integer.h"
#include "core/algebra/tower/mpoly-image.h"
#include "core/algebra/tower/ring.h"
#include "core/guard.h"

#define MAX_GRID (1 << 22)
/* On a grid that is far larger than the polynomials, subresultants are the faster way. */
#define MAX_GRID_PER_PRODUCT 64
/* Each prime costs a pass over all the digits. */
#define MAX_BITS 60000
/* Integers that are this much shorter than the modulus look complete. */
#define SPARE_BITS 4

/* The scale is the gcd of the two leading coefficients. Times it, the monic gcd is a polynomial. */
enum {
    A,
    B,
    SCALE,
    N_OPERANDS
};

typedef struct {
    const SqfMpoly *operands[N_OPERANDS];
    SqfDegrees degrees[N_OPERANDS];
    SqfVariable main;
    guint gcd_degree;
    bool seeks_cofactor;
    SqfDegrees sought; /* at least the degrees of what is interpolated */
} Plan;

static double grid_size(const SqfDegrees *degrees)
{
    double size = 1;
    for (SqfVariable variable = 0; variable < SQF_VARIABLE_ROOT; variable++)
        size *= degrees->in[variable] + 1;
    return size;
}

/* Either is found times some factor of the scale, which divides the other. */
static void choose_sought(Plan *self, const SqfDegrees *of_gcd)
{
    SqfDegrees gcd;
    SqfDegrees cofactor;
    for (SqfVariable variable = 0; variable < SQF_VARIABLE_ROOT; variable++) {
        const guint common = of_gcd->in[variable];
        const guint rest = self->degrees[A].in[variable] - common;
        gcd.in[variable] = common + MIN(self->degrees[SCALE].in[variable], rest);
        cofactor.in[variable] = rest + MIN(self->degrees[SCALE].in[variable], common);
    }
    self->seeks_cofactor = grid_size(&cofactor) < grid_size(&gcd);
    self->sought = self->seeks_cofactor ? cofactor : gcd;
}

/* The work for one prime. */
typedef struct {
    const Plan *plan;
    SqfPrime prime;
    SqfModPoly *x, *y, *quotient;
    const SqfResidue *reciprocals;
} Sweep;

static void flatten(const Sweep *self, const SqfMpolyImage *images, guint operand, SqfModPoly *poly)
{
    const Plan *plan = self->plan;
    sqf_mpoly_image_flatten(&self->prime, &images[operand], plan->main,
                            plan->degrees[operand].in[plan->main], poly);
}

/* At one point, where only the main variable is left. */
static bool sample(const Sweep *self, const SqfMpolyImage *images, SqfResidue *coefficients)
{
    const Plan *plan = self->plan;
    flatten(self, images, A, self->x);
    flatten(self, images, B, self->y);
    if (self->x->length <= plan->degrees[A].in[plan->main])
        return false;
    sqf_mod_poly_gcd(&self->prime, self->x, self->y);
    if (self->x->length != plan->gcd_degree + 1 || sqf_halted())
        return false;

    flatten(self, images, plan->seeks_cofactor ? A : SCALE, self->y);
    if (plan->seeks_cofactor)
        sqf_mod_poly_divide(&self->prime, self->y, self->x, self->quotient);
    else
        sqf_mod_poly_scale(&self->prime, self->x, self->y->at[0]);
    const SqfModPoly *found = plan->seeks_cofactor ? self->quotient : self->x;
    for (guint k = 0; k <= plan->sought.in[plan->main]; k++)
        coefficients[k] = found->at[k];
    return true;
}

/* Turns the values at `start`, `start` + 1, ... into coefficients, by Newton's divided differences.
 * Each of them is a block of `width` residues. */
static void interpolate(const Sweep *self, SqfResidue start, guint degree, gsize width,
                        SqfResidue *blocks)
{
    const SqfPrime *prime = &self->prime;
    for (guint k = 1; k <= degree && !sqf_halted(); k++)
        for (gsize i = (degree + 1) * width; i-- > k * width;)
            blocks[i] = sqf_mod_multiply(
                prime, sqf_mod_subtract(prime, blocks[i], blocks[i - width]), self->reciprocals[k]);
    for (guint k = degree; k-- > 0 && !sqf_halted();) {
        const SqfResidue point = sqf_mod_add(prime, start, sqf_mod_from_word(prime, k));
        for (gsize i = k * width; i < degree * width; i++)
            blocks[i] = sqf_mod_subtract(prime, blocks[i],
                                         sqf_mod_multiply(prime, point, blocks[i + width]));
    }
}

static guint highest_degree(const Plan *self, SqfVariable variable)
{
    return MAX(self->degrees[A].in[variable], self->degrees[B].in[variable]);
}

/* Fills in the `size` coefficients in the main variable and those below `end`, which are all that
 * is left in the images. The later a variable, the longer its blocks; the main one has none. */
static bool sweep(const Sweep *self, const SqfMpolyImage *images, SqfVariable end,
                  SqfResidue *coefficients, gsize size)
{
    if (end == 0)
        return sample(self, images, coefficients);
    const SqfVariable variable = end - 1;
    const guint highest = highest_degree(self->plan, variable);
    if (variable == self->plan->main || highest == 0)
        return sweep(self, images, variable, coefficients, size);

    const SqfPrime *prime = &self->prime;
    const SqfResidue start = sqf_image_point(prime, variable);
    const guint degree = self->plan->sought.in[variable];
    const gsize width = size / (degree + 1);
    g_autofree SqfResidue *powers = g_new(SqfResidue, highest + 1);
    SqfMpolyImage values[N_OPERANDS];
    for (guint i = 0; i < N_OPERANDS; i++)
        values[i].terms = g_new(SqfImageTerm, images[i].length);

    bool lucky = true;
    for (guint k = 0; k <= degree && lucky; k++) {
        sqf_image_powers(prime, sqf_mod_add(prime, start, sqf_mod_from_word(prime, k)), highest,
                         powers);
        for (guint i = 0; i < N_OPERANDS; i++)
            sqf_mpoly_image_evaluate(prime, &images[i], variable, powers, &values[i]);
        lucky = sweep(self, values, variable, &coefficients[k * width], width);
    }
    for (guint i = 0; i < N_OPERANDS; i++)
        sqf_mpoly_image_clear(&values[i]);
    if (lucky)
        interpolate(self, start, degree, width, coefficients);
    return lucky;
}

static SqfMonomial monomial_at(const Plan *self, gsize index)
{
    const guint length = self->sought.in[self->main] + 1;
    SqfMonomial monomial = sqf_monomial_power(self->main, (guint) (index % length));
    index /= length;
    for (SqfVariable variable = 0; variable < SQF_VARIABLE_ROOT; variable++) {
        const guint count = variable == self->main ? 1 : self->sought.in[variable] + 1;
        monomial =
            sqf_monomial_multiply(monomial, sqf_monomial_power(variable, (guint) (index % count)));
        index /= count;
    }
    return monomial;
}

/* 1/k at [k], up to the highest degree that is interpolated. */
static SqfResidue *list_reciprocals(const Plan *self, const SqfPrime *prime)
{
    guint last = 0;
    for (SqfVariable variable = 0; variable < SQF_VARIABLE_ROOT; variable++)
        if (variable != self->main)
            last = MAX(last, self->sought.in[variable]);
    SqfResidue *reciprocals = g_new0(SqfResidue, last + 1);
    for (guint k = 1; k <= last; k++)
        reciprocals[k] = sqf_mod_invert(prime, sqf_mod_from_word(prime, k));
    return reciprocals;
}

/* What is sought, modulo the prime, or NULL if a point was of no use. */
static SqfMpoly *find_image(const Plan *self, const SqfPrime *prime)
{
    const guint capacity = highest_degree(self, self->main) + 1;
    g_auto(SqfModPoly) x = sqf_mod_poly_new(capacity);
    g_auto(SqfModPoly) y = sqf_mod_poly_new(capacity);
    g_auto(SqfModPoly) quotient = sqf_mod_poly_new(capacity);
    g_auto(SqfMpolyImage) a = sqf_mpoly_image_new(prime, self->operands[A]);
    g_auto(SqfMpolyImage) b = sqf_mpoly_image_new(prime, self->operands[B]);
    g_auto(SqfMpolyImage) scale = sqf_mpoly_image_new(prime, self->operands[SCALE]);
    g_autofree SqfResidue *reciprocals = list_reciprocals(self, prime);
    const gsize size = (gsize) grid_size(&self->sought);
    g_autofree SqfResidue *grid = g_new0(SqfResidue, size);
    if (!sweep(&(Sweep){self, *prime, &x, &y, &quotient, reciprocals},
               (SqfMpolyImage[]){a, b, scale}, SQF_VARIABLE_ROOT, grid, size))
        return NULL;

    SqfMpoly *image = sqf_mpoly_new();
    for (gsize i = 0; i < size; i++)
        if (grid[i] != 0)
            mpz_set_ui(sqf_mpoly_append(image, monomial_at(self, i)),
                       sqf_mod_to_word(prime, grid[i]));
    sqf_mpoly_collect(image);
    return image;
}

/* Garner's step: adds to `guess` the multiple of `modulus` that makes it agree with `image`. */
static void combine(SqfMpoly **guess, mpz_ptr modulus, const SqfMpoly *image, guint32 p)
{
    SQF_LOCAL_INTEGER(prime);
    mpz_set_ui(prime, p);
    g_autoptr(SqfMpoly) unit = sqf_mpoly_one();
    mpz_invert(unit->terms[0].coefficient, modulus, prime);
    g_autoptr(SqfMpoly) step = sqf_mpoly_from_integer(modulus);

    g_autoptr(SqfMpoly) error = sqf_mpoly_subtract(image, *guess);
    sqf_mpoly_replace(&error, sqf_mpoly_multiply(error, unit));
    sqf_mpoly_replace(&error, sqf_mpoly_residue(error, prime));
    sqf_mpoly_replace(&error, sqf_mpoly_multiply(error, step));
    sqf_mpoly_replace(guess, sqf_mpoly_add(*guess, error));
    mpz_mul_ui(modulus, modulus, p);
}

/* The gcd that `guess` stands for, or NULL if it stands for none. */
static SqfMpoly *verify(const Plan *self, const SqfMpoly *guess)
{
    if (sqf_mpoly_is_zero(guess) ||
        sqf_mpoly_degree(guess, self->main) != self->sought.in[self->main])
        return NULL;
    g_autoptr(SqfMpoly) found = sqf_ring_normalize(sqf_ring_integers(), guess, self->main);
    g_autoptr(SqfMpoly) other = sqf_mpoly_try_divide(self->operands[A], found);
    if (other == NULL)
        return NULL;
    if (self->seeks_cofactor)
        sqf_mpoly_replace(&found, sqf_ring_normalize(sqf_ring_integers(), other, self->main));
    return sqf_mpoly_divides(found, self->operands[B]) ? g_steal_pointer(&found) : NULL;
}

/* Takes more primes, up to about Gelfond's bound on the factors of a. */
static SqfMpoly *lift(const Plan *self)
{
    gsize enough = sqf_mpoly_size(self->operands[A]).largest_bits + SQF_PRIME_BITS;
    for (SqfVariable variable = 0; variable < SQF_VARIABLE_ROOT; variable++)
        enough += (gsize) 2 * self->degrees[A].in[variable];

    g_autoptr(SqfMpoly) guess = sqf_mpoly_new();
    SQF_LOCAL_INTEGER(modulus);
    mpz_set_ui(modulus, 1);
    for (SqfPrime prime = {0}; sqf_integer_bits(modulus) < enough && !sqf_halted();) {
        sqf_prime_advance(&prime);
        g_autoptr(SqfMpoly) image = find_image(self, &prime);
        if (image == NULL)
            return NULL;
        combine(&guess, modulus, image, prime.p);
        const bool settled =
            sqf_mpoly_size(guess).largest_bits + SPARE_BITS < sqf_integer_bits(modulus);
        SqfMpoly *gcd = settled ? verify(self, guess) : NULL;
        if (gcd != NULL)
            return gcd;
    }
    return NULL;
}

SqfMpoly *sqf_mpoly_interpolate_gcd(const SqfMpoly *a, const SqfMpoly *b, SqfVariable variable)
{
    const SqfDegrees of_gcd = sqf_mpoly_bound_gcd(a, b);
    if (of_gcd.in[variable] == 0)
        return sqf_mpoly_one();
    if (sqf_mpoly_size(a).largest_bits > MAX_BITS)
        return NULL;

    g_autoptr(SqfMpoly) leading_a = sqf_mpoly_leading(a, variable);
    g_autoptr(SqfMpoly) leading_b = sqf_mpoly_leading(b, variable);
    g_autoptr(SqfMpoly) scale = sqf_mpoly_gcd(leading_a, leading_b);
    Plan plan = {
        .operands = {a, b, scale},
        .degrees = {sqf_mpoly_degrees(a), sqf_mpoly_degrees(b), sqf_mpoly_degrees(scale)},
        .main = variable,
        .gcd_degree = of_gcd.in[variable],
    };
    choose_sought(&plan, &of_gcd);
    const double limit = MIN(MAX_GRID, (double) MAX_GRID_PER_PRODUCT * a->length * b->length);
    return grid_size(&plan.sought) <= limit ? lift(&plan) : NULL;
}
