#include "core/numeric/embedding.h"

#include "core/algebra/euclid.h"
#include "core/algebra/expansion.h"
#include "core/algebra/tower/functions.h"
#include "core/guard.h"
#include "core/numeric/roots.h"

/* Kept beyond what is asked for, so that rounding in powers and sums never reaches that. */
#define GUARD_BITS 64

struct SqfEmbedding {
    SqfField *field;
    gulong precision;
    double near;
    GArray *generators; /* of SqfComplex */
};

bool sqf_field_is_numeric(const SqfField *field)
{
    return sqf_field_n_free_parameters(field) == 0;
}

/* By the arithmetic-geometric mean of Gauss and Legendre, which doubles its digits each round. */
static void set_pi(mpf_ptr pi)
{
    const gulong precision = mpf_get_prec(pi) + GUARD_BITS;
    mpf_t a;
    mpf_t b;
    mpf_t sum;
    mpf_t step;
    mpf_init2(a, precision);
    mpf_init2(b, precision);
    mpf_init2(sum, precision);
    mpf_init2(step, precision);
    mpf_set_ui(a, 1);
    mpf_set_d(b, 0.5);
    mpf_sqrt(b, b);
    mpf_set_d(sum, 0.25);
    for (guint round = 0; round < g_bit_storage(precision); round++) {
        mpf_sub(step, a, b);
        mpf_div_2exp(step, step, 1);
        mpf_mul(b, a, b);
        mpf_sqrt(b, b);
        mpf_sub(a, a, step);
        mpf_mul(step, step, step);
        mpf_mul_2exp(step, step, round);
        mpf_sub(sum, sum, step);
    }
    mpf_mul(a, a, a);
    mpf_div(pi, a, sum);
    mpf_clears(a, b, sum, step, NULL);
}

static SqfRoots *solve_relation(const SqfPoly *relation, gulong accuracy)
{
    g_autoptr(SqfPoly) squarefree = sqf_poly_without_repeats(relation);
    return sqf_roots_of_squarefree(squarefree, accuracy);
}

static const SqfRoot *preferred_root(const SqfRoots *roots)
{
    const guint n_real = roots->n_real;
    guint index = n_real > 0 ? n_real - 1 : roots->count - 1;
    while (index > 0 && mpf_sgn(roots->at[index].value.im) < 0)
        index--;
    return &roots->at[index];
}

static const SqfRoot *nearest_root(const SqfRoots *roots, const SqfComplex *point)
{
    g_auto(SqfComplex) scratch;
    sqf_complex_init(&scratch, mpf_get_prec(point->re));
    const SqfRoot *nearest = &roots->at[0];
    for (guint i = 1; i < roots->count; i++) {
        const SqfRoot *root = &roots->at[i];
        const SqfWide distance = sqf_complex_difference(&root->value, point, &scratch);
        if (sqf_wide_at_most(distance, sqf_complex_difference(&nearest->value, point, &scratch)))
            nearest = root;
    }
    return nearest;
}

/* The root's own precision is kept, since it may take that to tell it from its neighbours. */
static void set_algebraic(SqfComplex *value, const SqfPoly *relation, gulong precision, double near,
                          bool first)
{
    g_autoptr(SqfRoots) roots = solve_relation(relation, precision);
    if (sqf_halted())
        return;
    const SqfRoot *root = !first        ? nearest_root(roots, value)
                          : isnan(near) ? preferred_root(roots)
                                        : sqf_roots_nearest(roots, near, 0);
    sqf_complex_set_precision(value, MAX(precision, mpf_get_prec(root->value.re)));
    sqf_complex_set(value, &root->value);
}

static void raise_precision(SqfEmbedding *self, gulong precision)
{
    for (guint i = 0; i < self->generators->len; i++) {
        const SqfGenerator *generator = sqf_field_generator(self->field, i);
        SqfComplex *value = &g_array_index(self->generators, SqfComplex, i);
        sqf_complex_set_precision(value, MAX(precision, mpf_get_prec(value->re)));
        switch (generator->kind) {
        case SQF_GENERATOR_IMAGINARY:
            mpf_set_ui(value->im, 1);
            break;
        case SQF_GENERATOR_RADICAL:
            mpf_set_z(value->re, generator->radicand);
            mpf_sqrt(value->re, value->re);
            break;
        case SQF_GENERATOR_ALGEBRAIC:
            set_algebraic(value, generator->relation, precision, self->near, self->precision == 0);
            break;
        case SQF_GENERATOR_PARAMETER:
            set_pi(value->re);
            break;
        }
    }
    self->precision = precision;
}

SqfEmbedding *sqf_embedding_new(const SqfField *field)
{
    return sqf_embedding_new_near(field, (double) NAN);
}

SqfEmbedding *sqf_embedding_new_near(const SqfField *field, double number)
{
    g_assert(sqf_field_is_numeric(field));
    SqfEmbedding *self = g_new0(SqfEmbedding, 1);
    self->field = sqf_field_ref(field);
    self->near = number;
    self->generators = sqf_complex_array_new(sqf_field_n_generators(field), GUARD_BITS);
    raise_precision(self, SQF_FIRST_PRECISION + GUARD_BITS);
    return self;
}

void sqf_embedding_free(SqfEmbedding *self)
{
    g_array_unref(self->generators);
    sqf_field_unref(self->field);
    g_free(self);
}

const SqfComplex *sqf_embedding_generator(const SqfEmbedding *self, guint index)
{
    return &g_array_index(self->generators, SqfComplex, index);
}

static void multiply_by_power(SqfComplex *product, const SqfComplex *base, guint exponent,
                              SqfComplex *scratch)
{
    g_auto(SqfComplex) square;
    g_auto(SqfComplex) copy;
    sqf_complex_init(&square, mpf_get_prec(product->re));
    sqf_complex_init(&copy, mpf_get_prec(product->re));
    sqf_complex_set(&square, base);
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1)
            sqf_complex_multiply(product, &square, scratch);
        sqf_complex_set(&copy, &square);
        sqf_complex_multiply(&square, &copy, scratch);
    }
}

/* Adds the terms to `sum`, and returns the sum of their absolute values. */
static SqfWide add_terms(const SqfEmbedding *self, const GPtrArray *terms, SqfComplex *sum)
{
    g_auto(SqfComplex) product;
    g_auto(SqfComplex) scratch;
    sqf_complex_init(&product, mpf_get_prec(sum->re));
    sqf_complex_init(&scratch, mpf_get_prec(sum->re));
    SqfWide size = {0};
    for (guint i = 0; i < terms->len && !sqf_halted(); i++) {
        const SqfTerm *term = terms->pdata[i];
        mpf_set_z(product.re, term->coefficient);
        mpf_set_ui(product.im, 0);
        for (guint j = 0; j < self->generators->len; j++)
            multiply_by_power(&product, sqf_embedding_generator(self, j), term->exponents[j],
                              &scratch);
        sqf_complex_add(sum, &product);
        size = sqf_wide_add(size, sqf_wide_abs(sqf_complex_round(&product)));
    }
    return size;
}

SqfWide sqf_embedding_approximate(SqfEmbedding *self, const SqfValue *value, SqfComplex *result)
{
    const gulong precision = mpf_get_prec(result->re);
    if (self->precision < precision + GUARD_BITS)
        raise_precision(self, precision + GUARD_BITS);

    g_autoptr(SqfExpansion) expansion = sqf_value_expand(value);
    g_auto(SqfComplex) above;
    g_auto(SqfComplex) below;
    sqf_complex_init(&above, precision + GUARD_BITS);
    sqf_complex_init(&below, precision + GUARD_BITS);
    const SqfWide size_above = add_terms(self, expansion->numerator, &above);
    const SqfWide size_below = add_terms(self, expansion->denominator, &below);

    /* The denominator is real. If it cancels altogether, any tiny value gives a useless bound. */
    if (mpf_sgn(below.re) == 0)
        sqf_complex_add_wide(&below, sqf_halted()
                                         ? sqf_wide_real(1)
                                         : sqf_wide_scale(size_below, 1, -(long) self->precision));
    mpf_div(result->re, above.re, below.re);
    mpf_div(result->im, above.im, below.re);

    const SqfWide denominator = sqf_float_round(below.re);
    const SqfWide size = sqf_wide_divide(sqf_wide_multiply(size_above, size_below),
                                         sqf_wide_multiply(denominator, denominator));
    return sqf_wide_scale(size, 1, 2 - (long) precision);
}

SqfWide sqf_embedding_round(SqfEmbedding *self, const SqfValue *value)
{
    for (gulong precision = SQF_FIRST_PRECISION; precision <= SQF_MAX_PRECISION; precision *= 2) {
        g_auto(SqfComplex) result;
        sqf_complex_init(&result, precision);
        const SqfWide error = sqf_embedding_approximate(self, value, &result);
        const SqfWide rounded = sqf_complex_round(&result);
        if (sqf_halted() || sqf_wide_at_most(error, sqf_wide_scale(rounded, DBL_EPSILON, 0)))
            return rounded;
    }
    return (SqfWide){0};
}

static bool is_real_term(const SqfEmbedding *self, const SqfTerm *term)
{
    for (guint i = 0; i < self->generators->len; i++)
        if (term->exponents[i] > 0 && mpf_sgn(sqf_embedding_generator(self, i)->im) != 0)
            return false;
    return true;
}

bool sqf_embedding_is_real(const SqfEmbedding *self, const SqfPoly *poly)
{
    for (guint power = 0; power < sqf_poly_length(poly) && !sqf_halted(); power++) {
        g_autoptr(SqfExpansion) expansion = sqf_value_expand(sqf_poly_coefficient(poly, power));
        for (guint i = 0; i < expansion->numerator->len; i++)
            if (!is_real_term(self, expansion->numerator->pdata[i]))
                return false;
    }
    return true;
}
