#include "core/algebra/tower/locus.h"

#include "core/algebra/integer/integer.h"
#include "core/algebra/tower/factor.h"
#include "core/algebra/tower/tower.h"
#include "core/guard.h"

struct SqfLocus {
    const SqfField *field;
    const SqfRing *ring;
    GPtrArray *factors; /* of SqfMpoly: square-free, and coprime in pairs */
    bool cancels;
};

SqfLocus *sqf_locus_new(const SqfField *field)
{
    SqfLocus *self = g_new(SqfLocus, 1);
    *self = (SqfLocus){field, sqf_field_ring(field), .factors = sqf_mpoly_array_new()};
    return self;
}

void sqf_locus_take_true_poles(SqfLocus *self)
{
    self->cancels = true;
}

void sqf_locus_free(SqfLocus *self)
{
    g_ptr_array_unref(self->factors);
    g_free(self);
}

/* Splits a known factor that has a part in common with `poly`. Returns that part, or NULL. */
static SqfMpoly *find_overlap(SqfLocus *self, const SqfMpoly *poly)
{
    for (guint i = 0; i < self->factors->len; i++) {
        g_autoptr(SqfMpoly) common = sqf_factor_gcd(self->ring, self->factors->pdata[i], poly);
        if (sqf_factor_is_constant(common))
            continue;
        SqfMpoly **known = (SqfMpoly **) &self->factors->pdata[i];
        g_autoptr(SqfMpoly) rest = sqf_factor_divide(self->ring, *known, common);
        sqf_mpoly_replace(known, sqf_factor_canonical(self->ring, common));
        if (!sqf_factor_is_constant(rest))
            g_ptr_array_add(self->factors, g_steal_pointer(&rest));
        return g_steal_pointer(&common);
    }
    return NULL;
}

static void add_zeros(SqfLocus *self, const SqfMpoly *poly)
{
    g_autoptr(GPtrArray) pending = sqf_mpoly_array_new();
    g_ptr_array_add(pending, sqf_factor_canonical(self->ring, poly));
    while (pending->len > 0 && !sqf_halted()) {
        g_autoptr(SqfMpoly) next = g_ptr_array_steal_index(pending, pending->len - 1);
        if (sqf_factor_is_constant(next))
            continue;

        g_autoptr(SqfMpoly) factor = sqf_factor_find(self->ring, next);
        if (factor != NULL) {
            g_ptr_array_add(pending, sqf_factor_canonical(self->ring, factor));
            g_ptr_array_add(pending, sqf_factor_divide(self->ring, next, factor));
            continue;
        }
        g_autoptr(SqfMpoly) known = find_overlap(self, next);
        if (known != NULL)
            g_ptr_array_add(pending, sqf_factor_divide(self->ring, next, known));
        else
            g_ptr_array_add(self->factors, g_steal_pointer(&next));
    }
}

/* One side of a quotient, without what it shares with the other if the locus cancels that. */
static SqfMpoly *cancel(const SqfLocus *self, const SqfMpoly *side, const SqfMpoly *other)
{
    if (!self->cancels ||
        (sqf_mpoly_support(side).algebraic | sqf_mpoly_support(other).algebraic) == 0 ||
        sqf_factor_is_constant(side) || sqf_factor_is_constant(other))
        return sqf_mpoly_ref(side);
    g_autoptr(SqfMpoly) common = sqf_factor_gcd(self->ring, side, other);
    return sqf_factor_divide(self->ring, side, common);
}

static void add_side(SqfLocus *self, const SqfMpoly *side, const SqfMpoly *other)
{
    g_autoptr(SqfMpoly) own = cancel(self, side, other);
    add_zeros(self, own);
}

void sqf_locus_add_value(SqfLocus *self, const SqfValue *nonzero)
{
    const SqfQuotient *quotient = sqf_quotient(nonzero);
    add_side(self, quotient->numerator, quotient->denominator);
    add_side(self, quotient->denominator, quotient->numerator);
}

void sqf_locus_add_poles(SqfLocus *self, const SqfPoly *poly)
{
    for (guint i = 0; i < sqf_poly_length(poly); i++) {
        const SqfQuotient *quotient = sqf_quotient(sqf_poly_coefficient(poly, i));
        add_side(self, quotient->denominator, quotient->numerator);
    }
}

static SqfMpoly *lowest_numerator(const SqfLocus *self, const SqfMpoly *above,
                                  const SqfMpoly *below)
{
    g_autoptr(SqfValue) value = sqf_quotient_new(self->field, above, below);
    return cancel(self, sqf_quotient(value)->numerator, sqf_quotient(value)->denominator);
}

static SqfMpoly *find_resultant(const SqfLocus *self, const SqfPoly *a, const SqfPoly *b)
{
    if (sqf_poly_degree(a) == 0 || sqf_poly_degree(b) == 0)
        return sqf_mpoly_one();
    g_autoptr(SqfMpoly) below_a = NULL;
    g_autoptr(SqfMpoly) below_b = NULL;
    g_autoptr(SqfMpoly) above_a = sqf_tower_clear_denominators(a, &below_a);
    g_autoptr(SqfMpoly) above_b = sqf_tower_clear_denominators(b, &below_b);
    g_autoptr(SqfMpoly) above = sqf_ring_resultant(self->ring, above_a, above_b, SQF_VARIABLE_X);
    if (!self->cancels)
        return g_steal_pointer(&above);
    g_autoptr(SqfMpoly) power_a = sqf_ring_power(self->ring, below_a, sqf_poly_degree(b));
    g_autoptr(SqfMpoly) power_b = sqf_ring_power(self->ring, below_b, sqf_poly_degree(a));
    g_autoptr(SqfMpoly) below = sqf_mpoly_multiply(power_a, power_b);
    return sqf_factor_is_constant(below) ? g_steal_pointer(&above)
                                         : lowest_numerator(self, above, below);
}

void sqf_locus_add_discriminant(SqfLocus *self, const SqfComponents *factors)
{
    g_autoptr(SqfMpoly) product = sqf_mpoly_one();
    for (guint i = 0; i < factors->count && !sqf_halted(); i++) {
        const SqfPoly *factor = factors->at[i].poly;
        g_autoptr(SqfPoly) derivative = sqf_poly_derivative(factor);
        g_autoptr(SqfMpoly) own = find_resultant(self, factor, derivative);
        sqf_mpoly_replace(&product, sqf_ring_multiply(self->ring, product, own));
        for (guint j = 0; j < i; j++) {
            g_autoptr(SqfMpoly) shared = find_resultant(self, factor, factors->at[j].poly);
            g_autoptr(SqfMpoly) square = sqf_ring_power(self->ring, shared, 2);
            sqf_mpoly_replace(&product, sqf_ring_multiply(self->ring, product, square));
        }
    }
    add_zeros(self, product);
}

void sqf_locus_add_resultant(SqfLocus *self, const SqfPoly *a, const SqfPoly *b)
{
    g_autoptr(SqfMpoly) resultant = find_resultant(self, a, b);
    add_zeros(self, resultant);
}

void sqf_locus_add_conjugates(SqfLocus *self)
{
    g_autoptr(GPtrArray) cofactors = sqf_mpoly_array_new();
    for (guint i = 0; i < self->factors->len; i++) {
        SqfMpoly *cofactor;
        sqf_mpoly_unref(sqf_ring_rationalize(self->ring, self->factors->pdata[i], &cofactor));
        g_ptr_array_add(cofactors, cofactor);
    }
    for (guint i = 0; i < cofactors->len; i++)
        add_zeros(self, cofactors->pdata[i]);
}

void sqf_locus_refine(SqfLocus *self, const SqfValue *value)
{
    G_GNUC_UNUSED g_autoptr(SqfMpoly) common = find_overlap(self, sqf_quotient(value)->numerator);
}

guint sqf_locus_n_polynomials(const SqfLocus *self)
{
    return self->factors->len;
}

static bool is_in_pi_alone(const SqfField *field, const SqfMpoly *poly)
{
    for (guint i = 0; i < field->n_generators; i++)
        if (sqf_mpoly_degree(poly, SQF_VARIABLE_PARAMETER + i) > 0 &&
            !sqf_generator_is_pi(&field->generators[i]))
            return false;
    return true;
}

/* By degree, then by length, then as in a dictionary: a, b, a - b, a - c, b - c. */
static int by_simplicity(gconstpointer first, gconstpointer second)
{
    const SqfMpoly *a = *(SqfMpoly *const *) first;
    const SqfMpoly *b = *(SqfMpoly *const *) second;
    int order = (int) sqf_factor_degree(a) - (int) sqf_factor_degree(b);
    if (order == 0)
        order = (int) a->length - (int) b->length;
    for (guint i = 0; order == 0 && i < a->length; i++)
        order = sqf_monomial_compare(b->terms[i].monomial, a->terms[i].monomial);
    for (guint i = 0; order == 0 && i < a->length; i++)
        order = mpz_cmp(a->terms[i].coefficient, b->terms[i].coefficient);
    return order;
}

/* Divides by the signed gcd of the integers that it is written with. */
static SqfValue *as_written(const SqfField *field, const SqfMpoly *poly)
{
    g_autoptr(SqfMpoly) one = sqf_mpoly_one();
    g_autoptr(SqfValue) value = sqf_quotient_new(field, poly, one);
    g_autoptr(SqfExpansion) expansion = sqf_value_expand(value);
    sqf_expansion_merge_radicals(expansion, field);

    SQF_LOCAL_INTEGER(common);
    for (guint i = expansion->numerator->len; i-- > 0;) {
        const SqfTerm *term = expansion->numerator->pdata[i];
        mpz_gcd(common, common, term->coefficient);
        mpz_mul_si(common, common, mpz_sgn(term->coefficient));
    }
    g_autoptr(SqfValue) divisor = sqf_value_from_integer(field, common);
    return sqf_value_divide(value, divisor);
}

GPtrArray *sqf_locus_equations(const SqfLocus *self)
{
    g_ptr_array_sort(self->factors, by_simplicity);
    GPtrArray *equations = sqf_value_array_new();
    for (guint i = 0; i < self->factors->len && !sqf_halted(); i++)
        if (!is_in_pi_alone(self->field, self->factors->pdata[i]))
            g_ptr_array_add(equations, as_written(self->field, self->factors->pdata[i]));
    return equations;
}

/* Of two polynomials, or NULL if that is none. It is cheaper than a division, which takes a gcd. */
static SqfValue *try_to_divide(const SqfLocus *self, const SqfValue *dividend,
                               const SqfValue *inverse)
{
    const SqfQuotient *a = sqf_quotient(dividend);
    const SqfQuotient *b = sqf_quotient(inverse);
    g_autoptr(SqfMpoly) norm = sqf_mpoly_primitive(b->denominator);
    g_autoptr(SqfMpoly) multiple = sqf_ring_multiply(self->ring, a->numerator, b->numerator);
    g_autoptr(SqfMpoly) above = sqf_mpoly_try_divide(multiple, norm);
    if (above == NULL || sqf_halted())
        return NULL;
    g_autoptr(SqfMpoly) content = sqf_mpoly_divide(b->denominator, norm);
    g_autoptr(SqfMpoly) below = sqf_mpoly_multiply(a->denominator, content);
    return sqf_quotient_new(self->field, above, below);
}

static void clear_power(gpointer power)
{
    sqf_value_unref(((SqfPower *) power)->base);
}

/* Divides `*product` by `base` as often as that goes, up to `most` times, and returns how often. */
static guint divide_out(const SqfLocus *self, SqfValue **product, const SqfValue *base, guint most)
{
    g_autoptr(SqfValue) inverse = sqf_value_invert(base);
    guint count = 0;
    for (SqfValue *less; count < most && (less = try_to_divide(self, *product, inverse)) != NULL;
         count++)
        sqf_value_replace(product, less);
    return count;
}

/* The powers of the known polynomials that are in `*product`, which is divided by them. */
static GArray *take_out_powers(const SqfLocus *self, SqfValue **product)
{
    GArray *powers = g_array_new(FALSE, FALSE, sizeof(SqfPower));
    g_array_set_clear_func(powers, clear_power);
    g_autoptr(GPtrArray) bases = sqf_locus_equations(self);
    for (guint i = 0; i < bases->len && !sqf_halted(); i++) {
        const guint exponent = divide_out(self, product, bases->pdata[i], G_MAXUINT);
        if (exponent > 0)
            g_array_append_vals(powers, &(SqfPower){sqf_value_ref(bases->pdata[i]), exponent}, 1);
    }
    return powers;
}

/* A value's own denominator is rational, so an algebraic numerator may have factors in common with
 * it. This cancels them, or returns false once it has split a polynomial that cancels in part. */
static bool cancel_powers(SqfLocus *self, GArray *powers, SqfValue **above)
{
    for (guint i = powers->len; i-- > 0 && !sqf_halted();) {
        SqfPower *power = &g_array_index(powers, SqfPower, i);
        power->exponent -= divide_out(self, above, power->base, power->exponent);
        const SqfMpoly *base = sqf_quotient(power->base)->numerator;
        if (power->exponent == 0) {
            g_array_remove_index(powers, i);
        } else if (sqf_factor_degree(base) > 1) {
            g_autoptr(SqfMpoly) common =
                sqf_factor_gcd(self->ring, base, sqf_quotient(*above)->numerator);
            if (!sqf_factor_is_constant(common)) {
                add_zeros(self, common);
                return false;
            }
        }
    }
    return true;
}

GArray *sqf_locus_split_denominator(SqfLocus *self, const SqfValue *value, SqfValue **rest)
{
    const SqfQuotient *quotient = sqf_quotient(value);
    g_autoptr(SqfMpoly) one = sqf_mpoly_one();
    g_autoptr(SqfValue) above = sqf_quotient_new(self->field, quotient->numerator, one);
    g_autoptr(SqfValue) left = sqf_quotient_new(self->field, quotient->denominator, one);
    g_autoptr(GArray) powers = take_out_powers(self, &left);

    const bool is_known = is_in_pi_alone(self->field, sqf_quotient(left)->numerator);
    if (!is_known)
        sqf_locus_add_value(self, left);
    const bool is_rational = sqf_mpoly_support(quotient->numerator).algebraic == 0;
    if (!(is_known && (is_rational || cancel_powers(self, powers, &above))) && !sqf_halted())
        return sqf_locus_split_denominator(self, value, rest);
    *rest = sqf_value_divide(above, left);
    return g_steal_pointer(&powers);
}
