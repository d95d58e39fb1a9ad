/* Here polynomials in the parameters count only up to a constant factor, algebraic or rational. */
#include "core/algebra/fields/locus.h"

#include "core/algebra/fields/integer.h"
#include "core/algebra/fields/tower.h"
#include "core/guard.h"

#define FIRST_PARAMETER SQF_VARIABLE_PARAMETER
#define END_OF_PARAMETERS SQF_VARIABLE_ROOT

struct SqfLocus {
    const SqfField *field;
    const SqfRing *ring;
    GPtrArray *factors; /* of SqfMpoly: square-free, and coprime in pairs */
};

SqfLocus *sqf_locus_new(const SqfField *field)
{
    SqfLocus *self = g_new(SqfLocus, 1);
    *self = (SqfLocus){field, sqf_field_ring(field), sqf_mpoly_array_new()};
    return self;
}

void sqf_locus_free(SqfLocus *self)
{
    g_ptr_array_unref(self->factors);
    g_free(self);
}

static bool is_constant(const SqfMpoly *poly)
{
    return sqf_mpoly_support(poly).free == 0;
}

/* Of a polynomial that is not constant. */
static SqfVariable first_variable(const SqfMpoly *poly)
{
    SqfVariable variable = FIRST_PARAMETER;
    while (sqf_mpoly_degree(poly, variable) == 0)
        variable++;
    return variable;
}

/* The one multiple that is primitive and leads with a positive integer. */
static SqfMpoly *canonical(const SqfRing *ring, const SqfMpoly *poly)
{
    g_autoptr(SqfMpoly) leading = sqf_mpoly_ref(poly);
    for (SqfVariable variable = FIRST_PARAMETER; variable < END_OF_PARAMETERS; variable++)
        sqf_mpoly_replace(&leading, sqf_mpoly_leading(leading, variable));
    sqf_ring_require_regular(ring, leading);

    g_autoptr(SqfMpoly) cofactor = NULL;
    g_autoptr(SqfMpoly) norm = sqf_ring_rationalize(ring, leading, &cofactor);
    g_autoptr(SqfMpoly) multiple = sqf_ring_multiply(ring, poly, cofactor);
    return sqf_mpoly_primitive(multiple);
}

static SqfMpoly *divide(const SqfRing *ring, const SqfMpoly *dividend, const SqfMpoly *divisor)
{
    g_autoptr(SqfMpoly) cofactor = NULL;
    g_autoptr(SqfMpoly) norm = sqf_ring_rationalize(ring, divisor, &cofactor);
    g_autoptr(SqfMpoly) primitive = sqf_mpoly_primitive(norm);
    g_autoptr(SqfMpoly) multiple = sqf_ring_multiply(ring, dividend, cofactor);
    g_autoptr(SqfMpoly) quotient = sqf_mpoly_divide(multiple, primitive);
    return canonical(ring, quotient);
}

static SqfMpoly *gcd(const SqfRing *ring, const SqfMpoly *a, const SqfMpoly *b);

/* The product of the factors in which `variable` does not occur. */
static SqfMpoly *content(const SqfRing *ring, const SqfMpoly *poly, SqfVariable variable)
{
    g_autoptr(GPtrArray) coefficients = sqf_mpoly_split(poly, variable);
    SqfMpoly *common = sqf_mpoly_new();
    for (guint i = coefficients->len; i-- > 0;)
        sqf_mpoly_replace(&common, gcd(ring, common, coefficients->pdata[i]));
    return common;
}

static SqfMpoly *gcd(const SqfRing *ring, const SqfMpoly *a, const SqfMpoly *b)
{
    if (sqf_mpoly_is_zero(a) || sqf_mpoly_is_zero(b))
        return sqf_mpoly_ref(sqf_mpoly_is_zero(a) ? b : a);
    if (sqf_mpoly_support(a).algebraic == 0 && sqf_mpoly_support(b).algebraic == 0)
        return sqf_mpoly_gcd(a, b);
    if (is_constant(a) || is_constant(b) || sqf_halted())
        return sqf_mpoly_one();

    const SqfVariable variable = first_variable(a);
    g_autoptr(SqfMpoly) content_a = content(ring, a, variable);
    g_autoptr(SqfMpoly) content_b = content(ring, b, variable);
    g_autoptr(SqfMpoly) without = gcd(ring, content_a, content_b);
    g_autoptr(SqfMpoly) multiple = sqf_ring_gcd(ring, a, b, variable);
    g_autoptr(SqfMpoly) excess = content(ring, multiple, variable);
    g_autoptr(SqfMpoly) with = divide(ring, multiple, excess);
    return sqf_ring_multiply(ring, with, without);
}

/* A factor that lacks a variable or that is repeated, if there is one; else NULL. */
static SqfMpoly *find_factor(const SqfRing *ring, const SqfMpoly *poly)
{
    for (SqfVariable variable = FIRST_PARAMETER; variable < END_OF_PARAMETERS; variable++) {
        if (sqf_mpoly_degree(poly, variable) == 0)
            continue;
        g_autoptr(SqfMpoly) factor = content(ring, poly, variable);
        if (!is_constant(factor))
            return g_steal_pointer(&factor);
    }
    g_autoptr(SqfMpoly) derivative = sqf_mpoly_derivative(poly, first_variable(poly));
    g_autoptr(SqfMpoly) repeated = gcd(ring, poly, derivative);
    return is_constant(repeated) ? NULL : g_steal_pointer(&repeated);
}

/* Takes out a known factor that has a part in common with `poly`, and queues its two parts. Returns
 * the common one, or NULL. */
static SqfMpoly *find_overlap(SqfLocus *self, const SqfMpoly *poly)
{
    for (guint i = 0; i < self->factors->len; i++) {
        g_autoptr(SqfMpoly) common = gcd(self->ring, self->factors->pdata[i], poly);
        if (is_constant(common))
            continue;
        SqfMpoly **known = (SqfMpoly **) &self->factors->pdata[i];
        g_autoptr(SqfMpoly) rest = divide(self->ring, *known, common);
        sqf_mpoly_replace(known, canonical(self->ring, common));
        if (!is_constant(rest))
            g_ptr_array_add(self->factors, g_steal_pointer(&rest));
        return g_steal_pointer(&common);
    }
    return NULL;
}

static void add_zeros(SqfLocus *self, const SqfMpoly *poly)
{
    g_autoptr(GPtrArray) pending = sqf_mpoly_array_new();
    g_ptr_array_add(pending, canonical(self->ring, poly));
    while (pending->len > 0 && !sqf_halted()) {
        g_autoptr(SqfMpoly) next = g_ptr_array_steal_index(pending, pending->len - 1);
        if (is_constant(next))
            continue;

        g_autoptr(SqfMpoly) factor = find_factor(self->ring, next);
        if (factor != NULL) {
            g_ptr_array_add(pending, canonical(self->ring, factor));
            g_ptr_array_add(pending, divide(self->ring, next, factor));
            continue;
        }
        g_autoptr(SqfMpoly) known = find_overlap(self, next);
        if (known != NULL)
            g_ptr_array_add(pending, divide(self->ring, next, known));
        else
            g_ptr_array_add(self->factors, g_steal_pointer(&next));
    }
}

void sqf_locus_add_value(SqfLocus *self, const SqfValue *nonzero)
{
    add_zeros(self, sqf_quotient(nonzero)->numerator);
    add_zeros(self, sqf_quotient(nonzero)->denominator);
}

void sqf_locus_add_poles(SqfLocus *self, const SqfPoly *poly)
{
    for (guint i = 0; i < sqf_poly_length(poly); i++)
        add_zeros(self, sqf_quotient(sqf_poly_coefficient(poly, i))->denominator);
}

void sqf_locus_add_discriminant(SqfLocus *self, const SqfPoly *poly)
{
    if (sqf_poly_degree(poly) < 2)
        return;
    g_autoptr(SqfMpoly) numerator = sqf_tower_clear_denominators(poly, NULL);
    g_autoptr(SqfMpoly) derivative = sqf_mpoly_derivative(numerator, SQF_VARIABLE_X);
    g_autoptr(SqfMpoly) resultant =
        sqf_ring_resultant(self->ring, numerator, derivative, SQF_VARIABLE_X);
    add_zeros(self, resultant);
}

static bool is_in_pi_alone(const SqfField *field, const SqfMpoly *poly)
{
    for (guint i = 0; i < field->n_generators; i++)
        if (sqf_mpoly_degree(poly, FIRST_PARAMETER + i) > 0 &&
            !sqf_generator_is_pi(&field->generators[i]))
            return false;
    return true;
}

static guint total_degree(const SqfMpoly *poly)
{
    guint degree = 0;
    for (guint i = 0; i < poly->length; i++) {
        guint sum = 0;
        for (SqfVariable variable = FIRST_PARAMETER; variable < END_OF_PARAMETERS; variable++)
            sum += sqf_monomial_exponent(poly->terms[i].monomial, variable);
        degree = MAX(degree, sum);
    }
    return degree;
}

/* By degree, then by length, then as in a dictionary: a, b, a - b, a - c, b - c. */
static int by_simplicity(gconstpointer first, gconstpointer second)
{
    const SqfMpoly *a = *(SqfMpoly *const *) first;
    const SqfMpoly *b = *(SqfMpoly *const *) second;
    int order = (int) total_degree(a) - (int) total_degree(b);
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

    g_auto(SqfInteger) common;
    mpz_init(common);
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
