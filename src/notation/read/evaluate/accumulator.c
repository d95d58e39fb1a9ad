/* The terms of each power are added in pairs, then pairs of pairs, as a binary counter carries.
 * That keeps a long sum of fractions, whose denominator grows with every term, near-linear. */
#include "core/algebra/integer/integer.h"
#include "core/guard.h"
#include "notation/read/evaluate/operand.h"
#include "notation/read/limits.h"

#define MAX_BITS ((guint64) SQF_MAX_VALUE_MEGABYTES * SQF_MEGABYTE * CHAR_BIT)

typedef struct Partial {
    SqfValue *sum;
    guint n_terms;
    struct Partial *larger;
} Partial;

struct SqfAccumulator {
    const SqfField *field;
    GPtrArray *powers; /* for each, its smallest Partial or NULL */
    guint lowest;      /* that has one */
    guint64 bits;      /* in all the partial sums */
};

SqfAccumulator *sqf_accumulator_new(const SqfField *field)
{
    SqfAccumulator *self = g_new(SqfAccumulator, 1);
    *self = (SqfAccumulator){.field = field, .powers = g_ptr_array_new(), .lowest = G_MAXUINT};
    return self;
}

/* Frees a partial sum, and returns the next larger one. */
static Partial *drop(Partial *partial)
{
    Partial *larger = partial->larger;
    sqf_value_unref(partial->sum);
    g_free(partial);
    return larger;
}

void sqf_accumulator_free(SqfAccumulator *self)
{
    for (guint power = self->lowest; power < self->powers->len; power++)
        for (Partial *partial = self->powers->pdata[power]; partial != NULL;)
            partial = drop(partial);
    g_ptr_array_unref(self->powers);
    g_free(self);
}

static gsize bits_of(const Partial *partial)
{
    return sqf_value_size(partial->sum).total_bits;
}

static void count_bits(SqfAccumulator *self, const Partial *partial)
{
    self->bits += bits_of(partial);
    if (self->bits > MAX_BITS)
        sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);
}

static Partial *carry(SqfAccumulator *self, Partial *partial)
{
    Partial *larger = partial->larger;
    self->bits -= bits_of(partial) + bits_of(larger);
    if (!sqf_halted())
        sqf_value_replace(&larger->sum, sqf_value_add(larger->sum, partial->sum));
    larger->n_terms += partial->n_terms;
    count_bits(self, larger);
    return drop(partial);
}

static void add_term(SqfAccumulator *self, const SqfValue *coefficient, guint power)
{
    if (sqf_value_is_zero(coefficient))
        return;
    if (power >= self->powers->len)
        g_ptr_array_set_size(self->powers, (gint) power + 1);
    self->lowest = MIN(self->lowest, power);

    Partial *partial = g_new(Partial, 1);
    *partial = (Partial){sqf_value_ref(coefficient), 1, self->powers->pdata[power]};
    count_bits(self, partial);
    while (partial->larger != NULL && partial->larger->n_terms == partial->n_terms)
        partial = carry(self, partial);
    self->powers->pdata[power] = partial;
}

void sqf_accumulator_add(SqfAccumulator *self, const SqfOperand *term)
{
    if (term->poly != NULL) {
        for (guint i = 0; i < sqf_poly_length(term->poly) && !sqf_halted(); i++)
            if (sqf_poly_has_term(term->poly, i))
                add_term(self, sqf_poly_coefficient(term->poly, i), term->shift + i);
    } else if (term->value != NULL) {
        add_term(self, term->value, term->shift);
    } else {
        g_autoptr(SqfValue) one = sqf_value_from_int(self->field, 1);
        add_term(self, one, term->shift);
    }
}

/* Over Q a polynomial is stored over one denominator, which unrelated fractions make huge. */
static bool fits_over_one_denominator(const GPtrArray *coefficients)
{
    gsize n_terms = 0;
    for (guint i = 0; i < coefficients->len; i++)
        n_terms += !sqf_value_is_zero(coefficients->pdata[i]);

    SQF_LOCAL_RATIONAL(rational);
    SQF_LOCAL_INTEGER(common);
    mpz_set_ui(common, 1);
    bool fits = true;
    for (guint i = 0; i < coefficients->len && fits && !sqf_halted(); i++) {
        sqf_value_to_rational(coefficients->pdata[i], rational);
        mpz_lcm(common, common, mpq_denref(rational));
        fits = mpz_sizeinbase(common, 2) * n_terms <= MAX_BITS;
    }
    return fits;
}

SqfOperand sqf_accumulator_total(SqfAccumulator *self)
{
    g_autoptr(SqfValue) zero = sqf_value_from_int(self->field, 0);
    GPtrArray *coefficients = sqf_value_array_new();
    for (guint power = self->lowest; power < self->powers->len; power++) {
        Partial *partial = self->powers->pdata[power];
        while (partial != NULL && partial->larger != NULL)
            partial = carry(self, partial);
        self->powers->pdata[power] = partial;
        g_ptr_array_add(coefficients, sqf_value_ref(partial != NULL ? partial->sum : zero));
    }
    const bool is_small = self->bits * coefficients->len <= MAX_BITS;
    if (self->field == sqf_field_rationals() && !is_small &&
        !fits_over_one_denominator(coefficients))
        sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);

    SqfPoly *poly = sqf_poly_new(self->field, coefficients);
    return (SqfOperand){.poly = poly, .shift = sqf_poly_is_zero(poly) ? 0 : self->lowest};
}
