/* Over a number field. What is rational is split over Q first, which keeps the norms small. */
#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/algebra/expansion.h"
#include "core/algebra/factoring/split.h"
#include "core/algebra/integer/integer.h"
#include "core/algebra/tower/construct.h"

/* Adds the coefficient of X^power to `coordinates`, which holds for each product of generators the
 * rational coefficients that go with it, up to the last that is not zero. */
static void add_coordinates(GHashTable *coordinates, const SqfValue *value, guint power)
{
    g_autoptr(SqfExpansion) expansion = sqf_value_expand(value);
    const SqfTerm *below = expansion->denominator->pdata[0];
    SQF_LOCAL_RATIONAL(rational);
    for (guint i = 0; i < expansion->numerator->len; i++) {
        const SqfTerm *term = expansion->numerator->pdata[i];
        g_autoptr(GBytes) key =
            g_bytes_new(term->exponents, expansion->n_generators * sizeof(guint));
        if (!g_hash_table_contains(coordinates, key))
            g_hash_table_insert(coordinates, g_bytes_ref(key), sqf_value_array_new());
        GPtrArray *coefficients = g_hash_table_lookup(coordinates, key);
        while (coefficients->len < power)
            g_ptr_array_add(coefficients, sqf_value_from_int(sqf_field_rationals(), 0));

        mpq_set_num(rational, term->coefficient);
        mpq_set_den(rational, below->coefficient);
        mpq_canonicalize(rational);
        g_ptr_array_add(coefficients, sqf_value_from_rational(sqf_field_rationals(), rational));
    }
}

/* The largest factor over Q, which is the gcd of the coordinates. */
static SqfPoly *rational_part(const SqfPoly *poly)
{
    g_autoptr(GHashTable) coordinates =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
    for (guint power = 0; power < sqf_poly_length(poly); power++)
        add_coordinates(coordinates, sqf_poly_coefficient(poly, power), power);

    SqfPoly *gcd = sqf_poly_from_int(sqf_field_rationals(), 0);
    g_autoptr(GList) all = g_hash_table_get_values(coordinates);
    for (const GList *each = all; each != NULL; each = each->next) {
        g_autoptr(SqfPoly) coordinate = sqf_poly_new(sqf_field_rationals(), each->data);
        sqf_poly_replace(&gcd, sqf_poly_gcd(gcd, coordinate));
    }
    return gcd;
}

/* A root of X^2 + b X + c over Q, -b/2 + sqrt(b^2/4 - c), if the field's square roots give it. */
static SqfValue *quadratic_root(const SqfField *field, const SqfPoly *quadratic)
{
    g_autoptr(SqfValue) minus_two = sqf_value_from_int(sqf_field_rationals(), -2);
    g_autoptr(SqfValue) vertex = sqf_value_divide(sqf_poly_coefficient(quadratic, 1), minus_two);
    g_autoptr(SqfValue) least = sqf_poly_evaluate(quadratic, vertex);
    SQF_LOCAL_RATIONAL(radicand);
    sqf_value_to_rational(least, radicand);
    mpq_neg(radicand, radicand);
    g_autoptr(SqfValue) offset = sqf_field_sqrt(field, radicand);
    g_autoptr(SqfValue) middle = sqf_value_embed(field, vertex);
    return offset != NULL ? sqf_value_add(middle, offset) : NULL;
}

static void split_at_root(const SqfPoly *quadratic, const SqfValue *root, SqfComponents *factors)
{
    g_autoptr(SqfPoly) first = sqf_poly_from_root(root);
    g_autoptr(SqfPoly) second = sqf_poly_divide_exactly(quadratic, first);
    sqf_factors_add(factors, first, true);
    sqf_factors_add(factors, second, true);
}

/* Square roots alone make a field whose degree is a power of 2, over which an irreducible of odd
 * degree stays so. */
static void split_further(const SqfField *field, const SqfComponent *over_q, SqfStage stage,
                          SqfComponents *factors)
{
    const bool radicals_only = !sqf_field_has_generator(field, SQF_GENERATOR_ALGEBRAIC);
    g_autoptr(SqfPoly) poly = sqf_poly_embed(field, over_q->poly);
    g_autoptr(SqfValue) root = over_q->degree == 2 ? quadratic_root(field, over_q->poly) : NULL;
    if (root != NULL)
        split_at_root(poly, root, factors);
    else if (over_q->unproved ||
             (radicals_only && (over_q->degree == 2 || over_q->degree % 2 == 1)))
        sqf_factors_add(factors, poly, !over_q->unproved);
    else
        sqf_split_by_norm(poly, stage, factors);
}

void sqf_split_over_numbers(const SqfPoly *poly, SqfStage stage, SqfComponents *factors)
{
    const SqfField *field = sqf_poly_field(poly);
    const guint degree = sqf_poly_degree(poly);
    g_autoptr(SqfPoly) rational = rational_part(poly);
    g_autoptr(SqfComponents) over_q = sqf_factors_of(rational, sqf_stage_prelude(stage));
    guint done = 0;
    for (guint i = 0; i < over_q->count; done += over_q->at[i++].degree) {
        const SqfStage part = sqf_stage_part(stage, done, over_q->at[i].degree, degree);
        split_further(field, &over_q->at[i], part, factors);
    }

    g_autoptr(SqfPoly) embedded = sqf_poly_embed(field, rational);
    g_autoptr(SqfPoly) rest = sqf_poly_divide_exactly(poly, embedded);
    sqf_split_by_norm(rest, sqf_stage_part(stage, done, degree - done, degree), factors);
}
