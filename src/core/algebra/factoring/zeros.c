#include "core/algebra/factoring/zeros.h"

#include "core/algebra/factoring/radicals.h"
#include "core/algebra/factoring/split.h"
#include "core/algebra/factoring/substitute.h"
#include "core/algebra/tower/functions.h"
#include "core/algebra/tower/locus.h"
#include "core/algebra/tower/subfield.h"

GPtrArray *sqf_zeros_of(const GPtrArray *nonzero, bool with_conjugates)
{
    if (nonzero->len == 0 || sqf_field_n_free_parameters(sqf_value_field(nonzero->pdata[0])) == 0)
        return sqf_value_array_new();
    g_autoptr(SqfLocus) locus = sqf_locus_new(sqf_value_field(nonzero->pdata[0]));
    for (guint i = 0; i < nonzero->len && !sqf_halted(); i++) {
        g_autoptr(SqfValue) above = NULL;
        g_autoptr(SqfValue) below = NULL;
        sqf_value_to_fraction(nonzero->pdata[i], &above, &below);
        sqf_locus_add_value(locus, above);
        sqf_locus_add_value(locus, below);
    }
    if (with_conjugates)
        sqf_locus_add_conjugates(locus);
    return sqf_locus_equations(locus);
}

static SqfParameterDegrees degrees_of(const SqfValue *polynomial)
{
    g_autoptr(SqfPoly) constant = sqf_poly_monomial(polynomial, 0);
    return sqf_poly_parameter_degrees(constant);
}

/* The lowest degree wins, and then the leading coefficient of lowest degree. A tie goes to the
 * first parameter, as in a = b, unless there is something to divide by, as in c = b^2/(4a). */
static SqfZero *choose_parameter(const SqfValue *polynomial)
{
    const SqfField *field = sqf_value_field(polynomial);
    SqfZero *self = g_new(SqfZero, 1);
    *self = (SqfZero){sqf_value_ref(polynomial), .roots = sqf_value_array_new()};
    guint64 best = G_MAXUINT64;
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        if (!sqf_generator_is_free(sqf_field_generator(field, i)))
            continue;
        g_autoptr(SqfPoly) poly = sqf_value_to_poly(polynomial, i);
        const guint leading = degrees_of(sqf_poly_leading(poly)).highest;
        const guint64 cost = (guint64) (sqf_poly_degree(poly) - 1) << 32 | leading;
        self->n_parameters += sqf_poly_degree(poly) > 0;
        if (cost < best || (cost == best && leading > 0)) {
            best = cost;
            self->parameter = i;
            sqf_poly_replace(&self->equation, g_steal_pointer(&poly));
        }
    }
    sqf_poly_replace(&self->equation, sqf_poly_monic(self->equation));
    return self;
}

static void split(const SqfValue *polynomial, GPtrArray *pieces)
{
    g_autoptr(SqfZero) zero = choose_parameter(polynomial);
    const SqfField *field = sqf_value_field(polynomial);
    g_autoptr(SqfValue) letter = sqf_field_generator_value(field, zero->parameter);
    g_autoptr(SqfComponents) factors = sqf_factors_of(zero->equation, SQF_WHOLE_SEARCH);
    g_autoptr(SqfLocus) locus = sqf_locus_new(field);
    sqf_locus_add_value(locus, polynomial);
    for (guint i = 1; i < factors->count && !sqf_halted(); i++) {
        g_autoptr(SqfValue) factor = sqf_poly_evaluate(factors->at[i].poly, letter);
        sqf_locus_refine(locus, factor);
    }
    g_ptr_array_extend_and_steal(pieces, sqf_locus_equations(locus));
}

GPtrArray *sqf_zeros_split(const GPtrArray *polynomials, guint max_degree)
{
    GPtrArray *pieces = sqf_value_array_new();
    for (guint i = 0; i < polynomials->len && !sqf_halted(); i++) {
        if (degrees_of(polynomials->pdata[i]).highest <= max_degree)
            split(polynomials->pdata[i], pieces);
        else
            g_ptr_array_add(pieces, sqf_value_ref(polynomials->pdata[i]));
    }
    return pieces;
}

/* Writes `*value` as a square times what it leaves there, and returns the root of that square. */
static SqfValue *take_out_square(SqfValue **value)
{
    const SqfField *field = sqf_value_field(*value);
    g_autoptr(SqfValue) above = NULL;
    g_autoptr(SqfValue) below = NULL;
    sqf_value_to_fraction(*value, &above, &below);
    g_autoptr(SqfValue) product = sqf_value_multiply(above, below);
    g_autoptr(SqfValue) inverse = sqf_value_invert(product);
    g_autoptr(SqfLocus) locus = sqf_locus_new(field);
    g_autoptr(SqfValue) rest = NULL;
    g_autoptr(GArray) powers = sqf_locus_split_denominator(locus, inverse, &rest);

    SqfValue *root = sqf_value_invert(below);
    for (guint i = 0; i < powers->len; i++) {
        const SqfPower *power = &g_array_index(powers, SqfPower, i);
        g_autoptr(SqfValue) half = sqf_value_power(power->base, power->exponent / 2);
        sqf_value_replace(&root, sqf_value_multiply(root, half));
    }
    g_autoptr(SqfValue) square = sqf_value_multiply(root, root);
    sqf_value_replace(value, sqf_value_divide(*value, square));
    return root;
}

/* Appends constant + multiple sqrt(radicand) for each sign, unless the field is too large. */
static void add_conjugate_roots(SqfZero *self, const SqfValue *constant, const SqfValue *multiple,
                                const SqfValue *radicand)
{
    g_autoptr(SqfField) field = sqf_field_vary(sqf_value_field(constant),
                                               SQF_GENERATOR_BIT(self->parameter), NULL, radicand);
    g_autoptr(SqfValue) radical = sqf_field_sqrt_of(field, radicand);
    g_autoptr(SqfValue) middle = sqf_value_narrow(constant, field);
    g_autoptr(SqfValue) offset = sqf_value_narrow(multiple, field);
    if (radical == NULL || middle == NULL || offset == NULL)
        return;
    sqf_value_replace(&offset, sqf_value_multiply(offset, radical));
    g_ptr_array_add(self->roots, sqf_value_subtract(middle, offset));
    g_ptr_array_add(self->roots, sqf_value_add(middle, offset));
}

static void solve_quadratic(SqfZero *self)
{
    const SqfField *field = sqf_poly_field(self->equation);
    g_autoptr(SqfValue) discriminant = sqf_quadratic_discriminant(self->equation);
    g_autoptr(SqfValue) multiple = take_out_square(&discriminant);
    if (!sqf_value_is_rational(discriminant) || sqf_halted())
        return;
    g_autoptr(SqfValue) radicand = sqf_value_narrow(discriminant, sqf_field_rationals());
    g_autoptr(SqfValue) two = sqf_value_from_int(field, 2);
    g_autoptr(SqfValue) sum = sqf_value_negate(sqf_poly_coefficient(self->equation, 1));
    g_autoptr(SqfValue) middle = sqf_value_divide(sum, two);
    sqf_value_replace(&multiple, sqf_value_divide(multiple, two));
    add_conjugate_roots(self, middle, multiple, radicand);
}

static void solve_linear(SqfZero *self)
{
    g_autoptr(SqfField) field = sqf_field_vary(sqf_poly_field(self->equation),
                                               SQF_GENERATOR_BIT(self->parameter), NULL, NULL);
    g_autoptr(SqfValue) constant = sqf_value_narrow(sqf_poly_coefficient(self->equation, 0), field);
    if (constant != NULL)
        g_ptr_array_add(self->roots, sqf_value_negate(constant));
}

SqfZero *sqf_zero_new(const SqfValue *polynomial)
{
    SqfZero *self = choose_parameter(polynomial);
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    if (sqf_poly_degree(self->equation) == 1)
        solve_linear(self);
    else if (sqf_poly_degree(self->equation) == 2)
        solve_quadratic(self);
    if (!sqf_guard_check(guard, NULL))
        g_ptr_array_set_size(self->roots, 0);
    return self;
}

void sqf_zero_free(SqfZero *self)
{
    sqf_value_unref(self->polynomial);
    sqf_poly_unref(self->equation);
    g_ptr_array_unref(self->roots);
    g_free(self);
}

GPtrArray *sqf_zeros_of_numerator(const SqfValue *value, guint max_degree)
{
    g_autoptr(GPtrArray) numerator = sqf_value_array_new();
    if (!sqf_value_is_zero(value)) {
        SqfValue *above;
        g_autoptr(SqfValue) below = NULL;
        sqf_value_to_fraction(value, &above, &below);
        g_ptr_array_add(numerator, above);
    }
    g_autoptr(GPtrArray) zeros = sqf_zeros_of(numerator, false);
    return sqf_zeros_split(zeros, max_degree);
}
