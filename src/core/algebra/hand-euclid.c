#include "core/algebra/hand-euclid.h"

#include "core/algebra/division.h"
#include "core/algebra/expansion.h"
#include "core/algebra/factoring/substitute.h"
#include "core/algebra/integer/integer.h"
#include "core/guard.h"

static const SqfTerm *first_term(const GPtrArray *sum)
{
    return sum->pdata[0];
}

/* The rational that leaves it integers with no common factor, and a plus sign in front. No
 * denominator has a parameter in it. */
static SqfValue *primitive_scale(const SqfPoly *self)
{
    SQF_LOCAL_RATIONAL(scale);
    mpz_set_ui(mpq_numref(scale), 1);
    mpz_set_ui(mpq_denref(scale), 0);
    for (guint power = 0; power < sqf_poly_length(self) && !sqf_halted(); power++) {
        g_autoptr(SqfExpansion) value = sqf_value_expand(sqf_poly_coefficient(self, power));
        sqf_expansion_merge_radicals(value, sqf_poly_field(self));
        mpz_lcm(mpq_numref(scale), mpq_numref(scale), first_term(value->denominator)->coefficient);
        for (guint i = 0; i < value->numerator->len; i++)
            mpz_gcd(mpq_denref(scale), mpq_denref(scale),
                    ((const SqfTerm *) value->numerator->pdata[i])->coefficient);
        if (power == sqf_poly_degree(self) &&
            mpz_sgn(first_term(value->numerator)->coefficient) < 0)
            mpq_neg(scale, scale);
    }
    if (sqf_halted())
        return sqf_value_from_int(sqf_poly_field(self), 1);
    mpq_canonicalize(scale);
    return sqf_value_from_rational(sqf_poly_field(self), scale);
}

/* Multiplies both by the consumed factor. */
static void apply(SqfValue *factor, SqfValue **scale, SqfPoly **poly)
{
    sqf_value_replace(scale, sqf_value_multiply(*scale, factor));
    sqf_poly_replace(poly, sqf_poly_scale(*poly, factor));
    sqf_value_unref(factor);
}

/* Multiplies both by what clears the fractions of `poly` and takes out its common integer. */
static void clear_fractions(SqfValue **scale, SqfPoly **poly)
{
    if (sqf_field_has_generator(sqf_poly_field(*poly), SQF_GENERATOR_PARAMETER))
        apply(sqf_poly_common_denominator(*poly), scale, poly);
    apply(primitive_scale(*poly), scale, poly);
}

SqfValue *sqf_poly_denominator(const SqfPoly *self)
{
    const SqfField *field = sqf_poly_field(self);
    if (sqf_poly_is_zero(self))
        return sqf_value_from_int(field, 1);
    g_autoptr(SqfValue) letters = sqf_field_has_generator(field, SQF_GENERATOR_PARAMETER)
                                      ? sqf_poly_common_denominator(self)
                                      : sqf_value_from_int(field, 1);
    g_autoptr(SqfPoly) cleared = sqf_poly_scale(self, letters);
    g_autoptr(SqfValue) scale = primitive_scale(cleared);
    SQF_LOCAL_RATIONAL(rational);
    sqf_value_to_rational(scale, rational);
    mpq_abs(rational, rational);
    g_autoptr(SqfValue) integer = sqf_value_from_integer(field, mpq_numref(rational));
    return sqf_value_multiply(letters, integer);
}

SqfComponents *sqf_components_clear_fractions(const SqfComponents *factors, SqfPoly **numerator)
{
    SqfComponents *cleared = sqf_components_new();
    for (guint i = 0; i < factors->count; i++) {
        SqfComponent factor = factors->at[i];
        g_autoptr(SqfValue) scale = sqf_poly_denominator(factor.poly);
        g_autoptr(SqfValue) power = sqf_value_power(scale, factor.exponent);
        factor.poly = sqf_poly_scale(factor.poly, scale);
        sqf_components_take(cleared, factor);
        sqf_poly_replace(numerator, sqf_poly_scale(*numerator, power));
    }
    return cleared;
}

SqfValue *sqf_poly_hand_scale(const SqfPoly *self)
{
    g_autoptr(SqfValue) scale = sqf_value_from_int(sqf_poly_field(self), 1);
    g_autoptr(SqfPoly) cleared = sqf_poly_ref(self);
    if (!sqf_poly_is_zero(self))
        clear_fractions(&scale, &cleared);

    /* The common factor need not be rational, as in (1 + i)x + 2 or ax + a^2. */
    if (!sqf_poly_is_zero(cleared) && !sqf_value_is_rational(sqf_poly_leading(cleared))) {
        g_autoptr(SqfValue) other_scale = sqf_value_ref(scale);
        g_autoptr(SqfPoly) other = sqf_poly_ref(cleared);
        apply(sqf_value_invert(sqf_poly_leading(cleared)), &other_scale, &other);
        clear_fractions(&other_scale, &other);
        if (sqf_poly_size(other).total_bits <= sqf_poly_size(cleared).total_bits)
            sqf_value_replace(&scale, g_steal_pointer(&other_scale));
    }
    SqfValue *opposite = sqf_value_negate(scale);
    if (sqf_value_is_one(opposite))
        return opposite;
    sqf_value_unref(opposite);
    return g_steal_pointer(&scale);
}

/* r, and then u and v if the table is extended. */
#define MAX_COLUMNS 3

typedef struct {
    guint n_columns;
    SqfPoly *older[MAX_COLUMNS];
    SqfPoly *newer[MAX_COLUMNS];
    SqfEuclidObserver observer;
    gpointer data;
} HandTable;

static bool show(const HandTable *self, SqfPoly *const *cells, SqfEuclidRow row)
{
    row.r = cells[0];
    row.u = cells[1];
    row.v = cells[2];
    return !sqf_halted() && self->observer(&row, self->data);
}

static bool scale_row(const HandTable *self, SqfPoly **cells)
{
    g_autoptr(SqfValue) scale = sqf_poly_hand_scale(cells[0]);
    if (sqf_value_is_one(scale))
        return true;
    for (guint j = 0; j < self->n_columns; j++)
        sqf_poly_replace(&cells[j], sqf_poly_scale(cells[j], scale));
    return show(self, cells, (SqfEuclidRow){SQF_EUCLID_SCALED, .scale = scale});
}

/* a - q b */
static SqfPoly *take_away(const SqfPoly *a, const SqfPoly *q, const SqfPoly *b)
{
    g_autoptr(SqfPoly) product = sqf_poly_multiply(q, b);
    return sqf_poly_subtract(a, product);
}

static bool divide(HandTable *self)
{
    g_autoptr(SqfPoly) dividend = sqf_poly_ref(self->older[0]);
    g_autoptr(SqfPoly) quotient = NULL;
    SqfPoly *remainder;
    sqf_poly_divide(dividend, self->newer[0], &quotient, &remainder);
    for (guint j = 0; j < self->n_columns; j++) {
        SqfPoly *next = j == 0 ? remainder : take_away(self->older[j], quotient, self->newer[j]);
        sqf_poly_replace(&self->older[j], self->newer[j]);
        self->newer[j] = next;
    }
    return show(self, self->newer,
                (SqfEuclidRow){SQF_EUCLID_REMAINDER, .dividend = dividend,
                               .divisor = self->older[0], .quotient = quotient});
}

void sqf_poly_euclid_by_hand(const SqfPoly *a, const SqfPoly *b, bool extended,
                             SqfEuclidObserver observer, gpointer data)
{
    HandTable table = {
        extended ? MAX_COLUMNS : 1, {sqf_poly_ref(a)}, {sqf_poly_ref(b)}, observer, data};
    for (guint j = 1; j < table.n_columns; j++) {
        table.older[j] = sqf_poly_from_int(sqf_poly_field(a), j == 2);
        table.newer[j] = sqf_poly_from_int(sqf_poly_field(a), j == 1);
    }

    const SqfEuclidRow given = {.kind = SQF_EUCLID_GIVEN};
    bool wanted = show(&table, table.older, given) &&
                  (sqf_poly_degree(b) == 0 || scale_row(&table, table.older)) &&
                  show(&table, table.newer, given);
    while (wanted && sqf_poly_degree(table.newer[0]) > 0)
        wanted = scale_row(&table, table.newer) && divide(&table);

    for (guint j = 0; j < table.n_columns; j++) {
        sqf_poly_unref(table.older[j]);
        sqf_poly_unref(table.newer[j]);
    }
}
