/* The gcd in one variable, from an image in which nothing can grow: the other free variables
 * become integers, and the integers are taken modulo a power of a prime.
 *
 * If a keeps its degree there and Euclid's algorithm meets only units, the image's gcd has at
 * least the degree of the true one, at every root of the relation. So a common divisor of that
 * degree is the gcd, however it was guessed. Subresultants take over where guessing fails. */
#include "core/algebra/tower/ring.h"
#include "core/guard.h"

#define PRIME "4611686018427387847" /* 2^62 - 57 */
#define PRIME_BITS 61
/* Past this, a single inversion would delay cancelling. */
#define MAX_MODULUS_BITS 400000

typedef struct {
    const SqfRing *ring;
    const SqfMpoly *a;
    const SqfMpoly *b;
    SqfVariable variable;
} Problem;

typedef struct {
    mpz_t points[SQF_VARIABLE_ROOT]; /* zero for a variable that stays or does not occur */
    mpz_t modulus;
} Image;

static void clear_image(Image *self)
{
    for (SqfVariable variable = 0; variable < SQF_VARIABLE_ROOT; variable++)
        mpz_clear(self->points[variable]);
    mpz_clear(self->modulus);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Image, clear_image)

/* One that loses nothing of a polynomial with a's degrees and integers of `bits` bits, or with no
 * bits the smallest one. Returns false if it would be too large. */
static bool init_image(Image *self, const Problem *problem, guint64 bits)
{
    static const gulong offsets[SQF_VARIABLE_ROOT] = {1299709,  15485863, 32452843, 49979687,
                                                      67867967, 86028121, 104395301};
    for (SqfVariable variable = 0; variable < SQF_VARIABLE_ROOT; variable++) {
        mpz_init(self->points[variable]);
        const guint degree = sqf_mpoly_degree(problem->a, variable);
        if (variable == problem->variable || bits > MAX_MODULUS_BITS ||
            degree + sqf_mpoly_degree(problem->b, variable) == 0)
            continue;
        mpz_setbit(self->points[variable], (mp_bitcnt_t) bits + 1);
        mpz_add_ui(self->points[variable], self->points[variable], offsets[variable]);
        if (bits > 0)
            bits += degree * mpz_sizeinbase(self->points[variable], 2);
    }

    mpz_init_set_str(self->modulus, PRIME, 10);
    if (bits > MAX_MODULUS_BITS)
        return false;
    mpz_pow_ui(self->modulus, self->modulus, (gulong) bits / PRIME_BITS + 1);
    return true;
}

static SqfMpoly *project(const Image *self, const SqfMpoly *element)
{
    SqfMpoly *value = sqf_mpoly_ref(element);
    for (SqfVariable variable = 0; variable < SQF_VARIABLE_ROOT; variable++)
        if (mpz_sgn(self->points[variable]) != 0)
            sqf_mpoly_replace(
                &value, sqf_mpoly_evaluate(value, variable, self->points[variable], self->modulus));
    sqf_mpoly_replace(&value, sqf_mpoly_residue(value, self->modulus));
    return value;
}

static SqfMpoly *lift(const Image *self, const SqfMpoly *value)
{
    SqfMpoly *element = sqf_mpoly_ref(value);
    for (SqfVariable variable = SQF_VARIABLE_ROOT; variable-- > 0;)
        if (mpz_sgn(self->points[variable]) != 0)
            sqf_mpoly_replace(&element, sqf_mpoly_lift(element, variable, self->points[variable]));
    return element;
}

/* Returns false if the leading coefficient is no unit of the modular `ring`. */
static bool make_monic(const SqfRing *ring, SqfMpoly **element, SqfVariable variable)
{
    g_autoptr(SqfMpoly) leading = sqf_mpoly_leading(*element, variable);
    g_autoptr(SqfMpoly) cofactor = NULL;
    g_autoptr(SqfMpoly) norm = sqf_ring_rationalize(ring, leading, &cofactor);
    g_autoptr(SqfMpoly) inverse = sqf_mpoly_new();
    if (!sqf_mpoly_is_integer(norm) || sqf_halted() ||
        !mpz_invert(sqf_mpoly_append(inverse, SQF_MONOMIAL_ONE), norm->terms[0].coefficient,
                    ring->modulus))
        return false;

    sqf_mpoly_replace(&inverse, sqf_ring_multiply(ring, inverse, cofactor));
    sqf_mpoly_replace(element, sqf_ring_multiply(ring, *element, inverse));
    return true;
}

/* The image of `leading` times the monic gcd, or NULL if this image is of no use. */
static SqfMpoly *gcd_in_image(const Problem *problem, const Image *image, const SqfMpoly *leading)
{
    const SqfVariable variable = problem->variable;
    SqfRing ring = *problem->ring;
    ring.modulus = image->modulus;

    g_autoptr(SqfMpoly) older = project(image, problem->b);
    g_autoptr(SqfMpoly) newer = project(image, problem->a);
    if (sqf_mpoly_degree(newer, variable) < sqf_mpoly_degree(problem->a, variable))
        return NULL;
    do {
        if (!make_monic(&ring, &newer, variable))
            return NULL;
        SqfMpoly *remainder = sqf_ring_pseudo_divide(&ring, older, newer, variable, NULL);
        sqf_mpoly_replace(&older, newer);
        newer = remainder;
    } while (!sqf_mpoly_is_zero(newer));

    g_autoptr(SqfMpoly) scale = project(image, leading);
    return sqf_ring_multiply(&ring, scale, older);
}

/* A multiple of the gcd's denominator. Times a's leading coefficient, the monic gcd is made of
 * algebraic integers; times the derivative of each relation, those lie in the ring (Euler). */
static SqfMpoly *denominator_bound(const Problem *problem)
{
    const SqfRing *ring = problem->ring;
    SqfMpoly *bound = sqf_mpoly_leading(problem->a, problem->variable);
    for (guint k = 0; k < ring->n_radicals; k++) {
        g_autoptr(SqfMpoly) multiple = sqf_mpoly_new();
        mpz_mul_ui(sqf_mpoly_append(multiple, SQF_MONOMIAL_ONE), ring->radicands[k], 2);
        sqf_mpoly_replace(&bound, sqf_mpoly_multiply(bound, multiple));
    }
    if (ring->relation != NULL) {
        g_autoptr(SqfMpoly) derivative = sqf_mpoly_derivative(ring->relation, SQF_VARIABLE_ROOT);
        sqf_mpoly_replace(&bound, sqf_ring_multiply(ring, bound, derivative));
    }
    return bound;
}

static bool divides(const Problem *problem, const SqfMpoly *divisor, const SqfMpoly *dividend)
{
    if (sqf_mpoly_support(divisor).algebraic == 0)
        return sqf_mpoly_divides(divisor, dividend);

    g_autoptr(SqfMpoly) remainder =
        sqf_ring_pseudo_divide(problem->ring, dividend, divisor, problem->variable, NULL);
    return sqf_mpoly_is_zero(remainder);
}

/* `guess` normalized if it is a common divisor, else NULL. */
static SqfMpoly *verify(const Problem *problem, const SqfMpoly *guess)
{
    g_autoptr(SqfMpoly) divisor = sqf_ring_normalize(problem->ring, guess, problem->variable);
    const bool common =
        divides(problem, divisor, problem->a) && divides(problem, divisor, problem->b);
    return common ? g_steal_pointer(&divisor) : NULL;
}

/* Tries ever larger images, up to about Mignotte's bound on a's factors. */
static SqfMpoly *reconstruct(const Problem *problem, guint degree)
{
    g_autoptr(SqfMpoly) leading = denominator_bound(problem);
    const guint64 height = sqf_mpoly_size(problem->a).largest_bits;
    const guint64 margin = sqf_mpoly_size(leading).largest_bits + 8;
    const guint n = sqf_mpoly_degree(problem->a, problem->variable);

    for (guint64 bits = height * degree / n + margin; bits <= 4 * (height + n + margin);
         bits *= 2) {
        g_auto(Image) image;
        g_autoptr(SqfMpoly) value =
            init_image(&image, problem, bits) ? gcd_in_image(problem, &image, leading) : NULL;
        if (value == NULL)
            return NULL;

        g_autoptr(SqfMpoly) guess = lift(&image, value);
        g_autoptr(SqfMpoly) lifted_leading = sqf_mpoly_leading(guess, problem->variable);
        SqfMpoly *gcd = sqf_mpoly_equal(lifted_leading, leading) &&
                                sqf_mpoly_degree(guess, problem->variable) == degree
                            ? verify(problem, guess)
                            : NULL;
        if (gcd != NULL)
            return gcd;
    }
    return NULL;
}

static SqfMpoly *try_modular(const Problem *problem)
{
    g_autoptr(SqfMpoly) one = sqf_mpoly_one();
    g_auto(Image) image;
    init_image(&image, problem, 0);
    g_autoptr(SqfMpoly) value = gcd_in_image(problem, &image, one);
    if (value == NULL)
        return NULL;

    const guint degree = sqf_mpoly_degree(value, problem->variable);
    if (degree == 0)
        return g_steal_pointer(&one);
    if (degree == sqf_mpoly_degree(problem->a, problem->variable))
        return verify(problem, problem->a);
    return reconstruct(problem, degree);
}

SqfMpoly *sqf_ring_gcd(const SqfRing *self, const SqfMpoly *a, const SqfMpoly *b,
                       SqfVariable variable)
{
    /* The size of the images goes by a. */
    if (sqf_mpoly_size(a).total_bits > sqf_mpoly_size(b).total_bits)
        return sqf_ring_gcd(self, b, a, variable);

    const bool plain = (sqf_mpoly_support(a).algebraic | sqf_mpoly_support(b).algebraic) == 0;
    SqfMpoly *gcd = plain ? sqf_mpoly_interpolate_gcd(a, b, variable) : NULL;
    if (gcd == NULL)
        gcd = try_modular(&(Problem){self, a, b, variable});
    if (gcd != NULL)
        return gcd;

    g_autoptr(SqfMpoly) last = sqf_ring_last_subresultant(self, a, b, variable, NULL);
    return sqf_mpoly_degree(last, variable) == 0 ? sqf_mpoly_one()
                                                 : sqf_ring_normalize(self, last, variable);
}
