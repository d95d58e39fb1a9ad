#include "core/method/fractions/surds.h"

#include "core/algebra/charpoly.h"
#include "core/algebra/euclid.h"
#include "core/algebra/expansion.h"
#include "core/algebra/factoring/split.h"
#include "core/algebra/factoring/substitute.h"
#include "core/algebra/hand-euclid.h"
#include "core/algebra/integer/integer.h"
#include "core/algebra/tower/functions.h"
#include "core/algebra/tower/squares.h"
#include "core/algebra/tower/subfield.h"
#include "core/method/classical.h"

SqfPoly *sqf_square_root_equation(const SqfValue *radicand)
{
    g_autoptr(SqfPoly) square =
        sqf_poly_from_ints(sqf_value_field(radicand), (const long[]){0, 0, 1}, 3);
    g_autoptr(SqfPoly) constant = sqf_poly_monomial(radicand, 0);
    return sqf_poly_subtract(square, constant);
}

/* Moves factor^2 from `*rest` into the square of `*root`. */
static void move_square(SqfValue **rest, SqfValue **root, const SqfValue *factor)
{
    g_autoptr(SqfValue) square = sqf_value_power(factor, 2);
    sqf_value_replace(rest, sqf_value_divide(*rest, square));
    sqf_value_replace(root, sqf_value_multiply(*root, factor));
}

/* Takes the repeated factors in one parameter out of `*rest`, and all of them out of `*content`. */
static void move_repeated_factors(SqfValue **rest, SqfValue **root, SqfValue **content, guint index)
{
    g_autoptr(SqfPoly) poly = sqf_value_to_poly(*content, index);
    if (sqf_poly_degree(poly) == 0)
        return;
    g_autoptr(SqfValue) parameter = sqf_field_generator_value(sqf_poly_field(poly), index);
    g_autoptr(SqfPoly) monic = sqf_poly_monic(poly);
    g_autoptr(SqfComponents) components = sqf_yun(monic, NULL);
    for (guint i = 0; i < components->count; i++) {
        g_autoptr(SqfPoly) cleared = sqf_poly_clear_denominators(components->at[i].poly);
        g_autoptr(SqfValue) factor = sqf_poly_evaluate(cleared, parameter);
        g_autoptr(SqfValue) whole = sqf_value_power(factor, components->at[i].multiplicity);
        g_autoptr(SqfValue) half = sqf_value_power(factor, components->at[i].multiplicity / 2);
        sqf_value_replace(content, sqf_value_divide(*content, whole));
        move_square(rest, root, half);
    }
}

static void move_integer_squares(SqfValue **rest, SqfValue **root, const SqfValue *content)
{
    g_autoptr(SqfExpansion) expansion = sqf_value_expand(content);
    SQF_LOCAL_INTEGER(common);
    SQF_LOCAL_INTEGER(kept);
    for (guint i = 0; i < expansion->numerator->len; i++)
        mpz_gcd(common, common, ((const SqfTerm *) expansion->numerator->pdata[i])->coefficient);
    if (mpz_sgn(common) == 0)
        return;
    mpz_set(kept, common);
    sqf_remove_squares(kept);
    mpz_divexact(kept, common, kept);
    mpz_sqrt(kept, kept);
    g_autoptr(SqfValue) factor = sqf_value_from_integer(sqf_value_field(content), kept);
    move_square(rest, root, factor);
}

/* A named number may hide a square, as a^3 = 2 does in 2a. */
static void move_hidden_square(SqfValue **rest, SqfValue **root)
{
    g_autoptr(SqfValue) opposite = sqf_value_negate(*rest);
    for (guint negated = 0; negated < 2; negated++) {
        g_autoptr(SqfPoly) equation = sqf_square_root_equation(negated ? opposite : *rest);
        g_autoptr(SqfComponents) factors = sqf_factors_of(equation, SQF_END_OF_SEARCH);
        if (factors->count == 2) {
            move_square(rest, root, sqf_poly_coefficient(factors->at[1].poly, 0));
            return;
        }
    }
}

static SqfValue *remove_squares(const SqfValue *value, SqfValue **root)
{
    const SqfField *field = sqf_value_field(value);
    g_autoptr(SqfPoly) constant = sqf_poly_monomial(value, 0);
    g_autoptr(SqfValue) denominator = sqf_poly_denominator(constant);
    g_autoptr(SqfValue) inverse = sqf_value_invert(denominator);
    SqfValue *rest = sqf_value_ref(value);
    *root = sqf_value_from_int(field, 1);
    move_square(&rest, root, inverse);

    g_autoptr(SqfValue) content = sqf_value_ref(rest);
    for (guint i = 0; i < sqf_field_n_generators(field) && !sqf_halted(); i++)
        if (sqf_field_generator(field, i)->kind == SQF_GENERATOR_PARAMETER)
            move_repeated_factors(&rest, root, &content, i);
    move_integer_squares(&rest, root, content);
    if (!sqf_value_is_rational(content) && !sqf_halted())
        move_hidden_square(&rest, root);
    return rest;
}

/* With the sign turned of the last square root that is in it, or NULL if there is none. */
static SqfValue *conjugate(const SqfValue *value, guint *index)
{
    const SqfField *field = sqf_value_field(value);
    for (*index = sqf_field_n_generators(field); (*index)-- > 0;) {
        const SqfGeneratorKind kind = sqf_field_generator(field, *index)->kind;
        if (kind != SQF_GENERATOR_IMAGINARY && kind != SQF_GENERATOR_RADICAL)
            continue;
        g_autoptr(GPtrArray) images = sqf_field_generator_values(field);
        sqf_value_replace((SqfValue **) &images->pdata[*index],
                          sqf_value_negate(images->pdata[*index]));
        g_autoptr(SqfValue) image = sqf_value_substitute(value, images);
        if (!sqf_value_equal(image, value))
            return g_steal_pointer(&image);
    }
    return NULL;
}

/* Whether its square roots are all among the generators before `limit`. */
static bool lies_below(const SqfValue *value, guint limit)
{
    guint last;
    g_autoptr(SqfValue) other = conjugate(value, &last);
    return other == NULL || last < limit;
}

/* A square root of which that is true, or NULL. */
static SqfValue *square_root_below(const SqfValue *value, guint limit)
{
    if (!lies_below(value, limit))
        return NULL;
    g_autoptr(SqfValue) root = NULL;
    g_autoptr(SqfValue) rest = sqf_value_split_square(value, &root);
    g_autoptr(SqfValue) radical = rest != NULL && sqf_value_is_rational(rest)
                                      ? sqf_field_sqrt_of(sqf_value_field(value), rest)
                                      : NULL;
    if (radical == NULL)
        return NULL;
    sqf_value_replace(&root, sqf_value_multiply(root, radical));
    return lies_below(root, limit) ? g_steal_pointer(&root) : NULL;
}

/* If v has the conjugate w, and v w = n^2, then v (v + w + 2n) = (v + n)^2, where the second factor
 * has one square root less. Without such an n there is no denesting. */
SqfValue *sqf_value_split_square(const SqfValue *value, SqfValue **root)
{
    guint last;
    g_autoptr(SqfValue) other = conjugate(value, &last);
    if (sqf_halted())
        return NULL;
    if (other == NULL)
        return remove_squares(value, root);

    g_autoptr(SqfValue) norm = sqf_value_multiply(value, other);
    g_autoptr(SqfValue) n = square_root_below(norm, last);
    if (n == NULL)
        return NULL;
    g_autoptr(SqfValue) above = sqf_value_add(value, n);
    g_autoptr(SqfValue) other_above = sqf_value_add(other, n);
    g_autoptr(SqfValue) simpler = sqf_value_add(above, other_above);
    g_autoptr(SqfValue) below = NULL;
    SqfValue *rest = sqf_value_split_square(simpler, &below);
    if (rest != NULL) {
        sqf_value_replace(&below, sqf_value_multiply(below, rest));
        *root = sqf_value_divide(above, below);
    }
    return rest;
}

/* The square-free polynomial whose roots are the (a - b)^2 for two roots a and b. Its power sums
 * follow from theirs by the binomial theorem. */
static SqfPoly *squared_differences(const SqfPoly *poly)
{
    const SqfField *field = sqf_poly_field(poly);
    const guint n = sqf_poly_degree(poly);
    g_autoptr(SqfMatrix) companion = sqf_matrix_companion(poly);
    g_autoptr(GPtrArray) own = sqf_matrix_power_traces(companion, n * (n - 1));
    g_ptr_array_insert(own, 0, sqf_value_from_int(field, (long) n));

    g_autoptr(GPtrArray) sums = sqf_value_array_new();
    SQF_LOCAL_RATIONAL(weight);
    for (guint power = 2; power < own->len; power += 2) {
        SqfValue *sum = sqf_value_from_int(field, 0);
        for (guint j = 0; j <= power; j++) {
            mpz_bin_uiui(mpq_numref(weight), power, j);
            mpz_set_si(mpq_denref(weight), j % 2 == 0 ? 2 : -2);
            mpq_canonicalize(weight);
            g_autoptr(SqfValue) factor = sqf_value_from_rational(field, weight);
            g_autoptr(SqfValue) product = sqf_value_multiply(own->pdata[j], own->pdata[power - j]);
            sqf_value_add_product(&sum, factor, product);
        }
        g_ptr_array_add(sums, sum);
    }
    g_autoptr(SqfPoly) all = sqf_poly_from_power_sums(field, sums);
    return sqf_poly_without_repeats(all);
}

/* A rational whose square root lies in the splitting field of an irreducible polynomial, and not in
 * its own. If square roots solve it, its roots come in pairs a, b under a change of sign, and the
 * (a - b)^2 for those pairs are the roots of a polynomial of at most half the degree. */
static SqfValue *find_radicand(const SqfPoly *irreducible)
{
    const guint degree = sqf_poly_degree(irreducible);
    if (degree > SQF_MAX_SURD_DEGREE || (degree & (degree - 1)) != 0)
        return NULL;
    g_autoptr(SqfPoly) differences = squared_differences(irreducible);
    g_autoptr(SqfComponents) factors = sqf_factors_of(differences, SQF_END_OF_SEARCH);
    if (sqf_halted() || 2 * factors->at[0].degree > degree)
        return NULL;
    if (factors->at[0].degree > 1)
        return find_radicand(factors->at[0].poly);

    g_autoptr(SqfValue) square = sqf_value_negate(sqf_poly_coefficient(factors->at[0].poly, 0));
    g_autoptr(SqfValue) root = NULL;
    g_autoptr(SqfValue) rest = sqf_value_split_square(square, &root);
    if (rest == NULL || !sqf_value_is_rational(rest))
        return NULL;
    g_autoptr(SqfValue) known = sqf_field_sqrt_of(sqf_value_field(rest), rest);
    return known == NULL ? sqf_value_narrow(rest, sqf_field_rationals()) : NULL;
}

GPtrArray *sqf_splitting_radicands(const SqfPoly *poly)
{
    g_autoptr(GPtrArray) radicands = sqf_value_array_new();
    g_autoptr(SqfPoly) wide = sqf_poly_ref(poly);
    while (wide != NULL) {
        g_autoptr(SqfComponents) factors = sqf_factors_of(wide, SQF_END_OF_SEARCH);
        if (sqf_halted())
            break;
        const SqfComponent *largest = &factors->at[factors->count - 1];
        if (largest->degree == 1)
            return g_steal_pointer(&radicands);
        SqfValue *radicand = find_radicand(largest->poly);
        if (radicand == NULL)
            break;
        g_ptr_array_add(radicands, radicand);
        g_autoptr(SqfField) field = sqf_field_vary(sqf_poly_field(wide), 0, NULL, radicand);
        sqf_poly_replace(&wide, sqf_poly_narrow(wide, field));
    }
    return NULL;
}
