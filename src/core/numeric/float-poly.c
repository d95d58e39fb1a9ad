#include "core/numeric/float-poly.h"

#include "core/guard.h"

struct SqfFloatPoly {
    guint degree;
    gulong precision;
    GArray *coefficients; /* of SqfComplex, constant first */
    SqfWide *errors;      /* of each coefficient, with its share of the rounding in Horner's rule */
};

static SqfComplex *coefficient(const SqfFloatPoly *self, guint power)
{
    return &g_array_index(self->coefficients, SqfComplex, power);
}

SqfFloatPoly *sqf_float_poly_new(const SqfPoly *poly, guint lowest, SqfEmbedding *embedding,
                                 gulong precision)
{
    SqfFloatPoly *self = g_new(SqfFloatPoly, 1);
    self->degree = sqf_poly_degree(poly) - lowest;
    self->precision = precision;
    self->coefficients = sqf_complex_array_new(self->degree + 1, precision);
    self->errors = g_new0(SqfWide, self->degree + 1);
    for (guint power = 0; power <= self->degree && !sqf_halted(); power++) {
        const SqfWide error = sqf_embedding_approximate(
            embedding, sqf_poly_coefficient(poly, lowest + power), coefficient(self, power));
        /* A term passes through two complex operations for each power of the point. */
        self->errors[power] = sqf_wide_scale(error, 4.0 * (power + 1), 0);
    }
    return self;
}

void sqf_float_poly_free(SqfFloatPoly *self)
{
    g_array_unref(self->coefficients);
    g_free(self->errors);
    g_free(self);
}

SqfWide sqf_float_poly_evaluate(const SqfFloatPoly *self, const SqfComplex *point, SqfWide *error)
{
    g_auto(SqfComplex) sum;
    g_auto(SqfComplex) scratch;
    sqf_complex_init(&sum, self->precision);
    sqf_complex_init(&scratch, self->precision);
    const SqfWide modulus = sqf_wide_abs(sqf_complex_round(point));
    *error = (SqfWide){0};
    for (guint power = self->degree + 1; power-- > 0 && !sqf_halted();) {
        sqf_complex_multiply(&sum, point, &scratch);
        sqf_complex_add(&sum, coefficient(self, power));
        *error = sqf_wide_add(sqf_wide_multiply(*error, modulus), self->errors[power]);
    }
    return sqf_complex_round(&sum);
}

/* The corner after `from` on the upper convex hull of the points (power, heights[power]). */
static guint next_corner(const double *heights, guint from, guint degree)
{
    guint corner = degree;
    for (guint power = degree - 1; power > from; power--)
        if ((heights[power] - heights[from]) * (corner - from) >
            (heights[corner] - heights[from]) * (power - from) + 1e-6)
            corner = power;
    return corner;
}

/* Each edge of the Newton polygon gives a circle, and as many roots as it is wide (Bini). */
void sqf_float_poly_guess_roots(const SqfFloatPoly *self, double turn, SqfWide *guesses)
{
    double *heights = g_new0(double, self->degree + 1);
    for (guint power = 0; power <= self->degree; power++) {
        const SqfWide size = sqf_wide_abs(sqf_complex_round(coefficient(self, power)));
        heights[power] = sqf_wide_log2(sqf_wide_add(size, self->errors[power]));
    }
    for (guint from = 0, to = 0; from < self->degree && !sqf_halted(); from = to) {
        to = next_corner(heights, from, self->degree);
        const double log_radius = (heights[from] - heights[to]) / (to - from);
        const long exponent = fabs(log_radius) < SQF_WIDE_SLACK ? 0 : lround(log_radius);
        const double radius = exp2(log_radius - (double) exponent);
        for (guint i = from; i < to; i++) {
            const double angle = 2 * G_PI * (i - from) / (to - from) + from + turn;
            guesses[i] = sqf_wide(radius * cos(angle), radius * sin(angle), exponent);
        }
    }
    g_free(heights);
}
