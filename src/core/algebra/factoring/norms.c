/* Trager's method. The norm of p is the product of its conjugates. If that is square-free, each of
 * its factors over Q is the norm of one irreducible factor of p. */
#include "core/algebra/charpoly.h"
#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/algebra/expansion.h"
#include "core/algebra/factoring/factoring.h"
#include "core/algebra/factoring/split.h"
#include "core/algebra/factoring/translate.h"
#include "core/algebra/integer/integer.h"

/* A number field has square roots first, and then perhaps a named number. */
typedef struct {
    guint n_radicals;
    const SqfPoly *relation; /* or NULL */
    guint degree;
} Shape;

static Shape shape_of(const SqfField *field)
{
    const guint count = sqf_field_n_generators(field);
    const SqfPoly *relation = count > 0 ? sqf_field_generator(field, count - 1)->relation : NULL;
    const guint n_radicals = count - (relation != NULL);
    const guint above = relation != NULL ? sqf_poly_degree(relation) : 1;
    return (Shape){n_radicals, relation, above << MIN(n_radicals, SQF_MAX_NORM_RADICALS)};
}

/* The sums of the first to the count-th powers of the roots. */
static GPtrArray *power_sums(const SqfPoly *poly, guint count)
{
    g_autoptr(SqfMatrix) companion = sqf_matrix_companion(poly);
    return sqf_matrix_power_traces(companion, count);
}

static bool has_radical(const SqfTerm *term, Shape shape)
{
    for (guint k = 0; k < shape.n_radicals; k++)
        if (term->exponents[k] != 0)
            return true;
    return false;
}

/* The term without the named number, in the field of that number's relation. */
static SqfValue *coefficient_in(const SqfField *below, const SqfTerm *term)
{
    SqfValue *coefficient = sqf_value_from_integer(below, term->coefficient);
    for (guint k = 0; k < sqf_field_n_generators(below); k++) {
        g_autoptr(SqfValue) radical =
            term->exponents[k] != 0 ? sqf_field_generator_value(below, k) : NULL;
        if (radical != NULL)
            sqf_value_replace(&coefficient, sqf_value_multiply(coefficient, radical));
    }
    return coefficient;
}

/* The sum of the conjugates, in which square roots cancel. `of_powers` holds it for each power of
 * the named number, but for the square roots in its relation, which cancel in a second pass. */
static SqfValue *trace(const SqfValue *value, Shape shape, const GPtrArray *of_powers)
{
    const SqfField *below = sqf_value_field(of_powers->pdata[0]);
    const bool is_last = below == sqf_field_rationals();
    g_autoptr(SqfExpansion) expansion = sqf_value_expand(value);
    g_autoptr(SqfValue) sum = sqf_value_from_int(below, 0);
    for (guint i = 0; i < expansion->numerator->len; i++) {
        const SqfTerm *term = expansion->numerator->pdata[i];
        if (is_last && has_radical(term, shape))
            continue;
        g_autoptr(SqfValue) coefficient = coefficient_in(below, term);
        const guint power = shape.relation != NULL ? term->exponents[shape.n_radicals] : 0;
        sqf_value_add_product(&sum, coefficient, of_powers->pdata[power]);
    }
    const SqfTerm *first = expansion->denominator->pdata[0];
    g_autoptr(SqfValue) denominator = sqf_value_from_integer(below, first->coefficient);
    sqf_value_replace(&sum, sqf_value_divide(sum, denominator));
    if (is_last)
        return g_steal_pointer(&sum);
    g_autoptr(GPtrArray) of_one = sqf_value_array_new();
    g_ptr_array_add(of_one, sqf_value_from_int(sqf_field_rationals(), 1));
    return trace(sum, (Shape){.n_radicals = shape.n_radicals}, of_one);
}

static GPtrArray *traces_of_powers(Shape shape)
{
    const SqfField *below =
        shape.relation != NULL ? sqf_poly_field(shape.relation) : sqf_field_rationals();
    GPtrArray *traces = sqf_value_array_new();
    g_ptr_array_add(traces, sqf_value_from_int(below, (long) shape.degree));
    if (shape.relation != NULL) {
        g_autoptr(GPtrArray) sums = power_sums(shape.relation, sqf_poly_degree(shape.relation) - 1);
        g_autoptr(SqfValue) copies = sqf_value_from_int(below, 1L << shape.n_radicals);
        for (guint i = 0; i < sums->len; i++)
            g_ptr_array_add(traces, sqf_value_multiply(sums->pdata[i], copies));
    }
    return traces;
}

/* Its power sums are the traces of those of `poly`. */
static SqfPoly *norm_of(const SqfPoly *poly, Shape shape)
{
    g_autoptr(GPtrArray) of_powers = traces_of_powers(shape);
    g_autoptr(GPtrArray) sums = power_sums(poly, sqf_poly_degree(poly) * shape.degree);
    for (guint i = 0; i < sums->len && !sqf_halted(); i++)
        sqf_value_replace((SqfValue **) &sums->pdata[i], trace(sums->pdata[i], shape, of_powers));
    return sqf_poly_from_power_sums(sqf_field_rationals(), sums);
}

/* k g_1 + k^2 g_2 + ... over the generators. Two roots of the norm meet for only finitely many k,
 * since their difference is a polynomial in k that is not zero. */
static SqfValue *shift_for(const SqfField *field, long k)
{
    g_autoptr(SqfValue) weight = sqf_value_from_int(field, k);
    SqfValue *shift = sqf_value_from_int(field, 0);
    for (guint i = sqf_field_n_generators(field); i-- > 0;) {
        g_autoptr(SqfValue) generator = sqf_field_generator_value(field, i);
        g_autoptr(SqfValue) sum = sqf_value_add(shift, generator);
        sqf_value_replace(&shift, sqf_value_multiply(sum, weight));
    }
    return shift;
}

/* Sets the shift and the norm, and returns poly(X - shift). NULL if the guard is halted. */
static SqfPoly *find_shift(SqfNormRecord *self, const SqfPoly *poly, Shape shape)
{
    for (long k = 0; !sqf_halted(); k++) {
        sqf_value_replace(&self->shift, shift_for(sqf_poly_field(poly), k));
        g_autoptr(SqfValue) back = sqf_value_negate(self->shift);
        g_autoptr(SqfPoly) moved = sqf_poly_translate(poly, back);
        sqf_poly_replace(&self->norm, norm_of(moved, shape));
        if (sqf_poly_is_squarefree(self->norm))
            return g_steal_pointer(&moved);
    }
    return NULL;
}

/* Consumes `moved`. The last factor is what the others leave. */
static void find_factors(SqfNormRecord *self, SqfPoly *moved)
{
    for (guint i = 0; i < self->norm_factors->len; i++) {
        g_autoptr(SqfPoly) factor = sqf_poly_ref(moved);
        if (i + 1 < self->norm_factors->len) {
            g_autoptr(SqfPoly) norm =
                sqf_poly_embed(sqf_poly_field(moved), self->norm_factors->pdata[i]);
            g_autoptr(SqfPoly) reduced = sqf_poly_remainder(norm, moved);
            sqf_poly_replace(&factor, sqf_poly_gcd(moved, reduced));
            sqf_poly_replace(&moved, sqf_poly_divide_exactly(moved, factor));
        }
        g_ptr_array_add(self->factors, sqf_poly_translate(factor, self->shift));
    }
    sqf_poly_unref(moved);
}

/* If it is not NULL, `*of_norm` holds the norm's factors with their marks.
 *
 * A reducible relation makes the norm reducible, with factors that belong to some of its roots
 * only. A gcd then meets a zero divisor, which the inner guard keeps to itself. */
static SqfNormRecord *record_new(const SqfPoly *poly, SqfStage stage, SqfComponents **of_norm)
{
    const Shape shape = shape_of(sqf_poly_field(poly));
    if (shape.n_radicals > SQF_MAX_NORM_RADICALS ||
        sqf_poly_degree(poly) > SQF_MAX_NORM_DEGREE / shape.degree)
        return NULL;

    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfNormRecord) self = g_new(SqfNormRecord, 1);
    *self = (SqfNormRecord){.norm_factors = sqf_poly_array_new(), .factors = sqf_poly_array_new()};
    SqfPoly *moved = find_shift(self, poly, shape);
    if (moved == NULL)
        return NULL;
    *of_norm = sqf_factors_of(self->norm, stage);
    for (guint i = 0; i < (*of_norm)->count; i++)
        g_ptr_array_add(self->norm_factors, sqf_poly_ref((*of_norm)->at[i].poly));
    find_factors(self, moved);
    return sqf_guard_check(guard, NULL) ? g_steal_pointer(&self) : NULL;
}

SqfNormRecord *sqf_norm_record_new(const SqfPoly *squarefree)
{
    g_autoptr(SqfComponents) of_norm = NULL;
    g_autoptr(SqfNormRecord) self = record_new(squarefree, SQF_WHOLE_SEARCH, &of_norm);
    for (guint i = 0; self != NULL && i < of_norm->count; i++)
        if (of_norm->at[i].unproved)
            return NULL;
    return g_steal_pointer(&self);
}

void sqf_norm_record_free(SqfNormRecord *self)
{
    g_clear_pointer(&self->shift, sqf_value_unref);
    g_clear_pointer(&self->norm, sqf_poly_unref);
    g_ptr_array_unref(self->norm_factors);
    g_ptr_array_unref(self->factors);
    g_free(self);
}

void sqf_split_by_norm(const SqfPoly *poly, SqfStage stage, SqfComponents *factors)
{
    if (sqf_poly_degree(poly) < 2) {
        sqf_factors_add(factors, poly, true);
        return;
    }

    g_autoptr(SqfComponents) of_norm = NULL;
    g_autoptr(SqfNormRecord) record = record_new(poly, stage, &of_norm);
    if (record == NULL)
        sqf_split_in_subfield(poly, stage, factors);
    for (guint i = 0; record != NULL && i < of_norm->count; i++)
        sqf_factors_add(factors, record->factors->pdata[i], !of_norm->at[i].unproved);
}
