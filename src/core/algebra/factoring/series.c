/* Let L clear the denominators of p = g h. By Gauss's lemma it clears those of g and h too, so
 * L^2 p = (L g)(L h) in polynomials, whose degrees in the parameters add. With the point moved to
 * the origin, the two are found one degree at a time, until they are right or too long. */
#include "core/algebra/factoring/series.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/algebra/factoring/factoring.h"
#include "core/algebra/factoring/substitute.h"

/* One of the two factors. */
typedef struct {
    SqfPoly *image; /* monic, at the origin */
    SqfPoly *series;
    guint degree; /* in the parameters, so far */
} Side;

static void clear_side(Side *self)
{
    sqf_poly_unref(self->image);
    sqf_poly_unref(self->series);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Side, clear_side)

static Side side_new(const SqfPoly *image, const SqfPoly *leading)
{
    SqfPoly *embedded = sqf_poly_embed(sqf_poly_field(leading), image);
    return (Side){embedded, sqf_poly_multiply(embedded, leading),
                  sqf_poly_parameter_degrees(leading).highest};
}

/* Keeps `*error` the target less the product of the two sides. */
static void correct(Side *self, const SqfPoly *correction, guint degree, const Side *other,
                    SqfPoly **error)
{
    if (sqf_poly_is_zero(correction))
        return;
    g_autoptr(SqfPoly) change = sqf_poly_multiply(correction, other->series);
    sqf_poly_replace(error, sqf_poly_subtract(*error, change));
    sqf_poly_replace(&self->series, sqf_poly_add(self->series, correction));
    self->degree = MAX(self->degree, degree);
}

/* Takes out the lowest part e of the error, by solving  a h + b g = e / L  at the origin. `inverse`
 * is 1 / h modulo g there. */
static void take_step(Side *g, Side *h, const SqfPoly *inverse, const SqfValue *over_leading,
                      SqfPoly **error)
{
    const guint degree = sqf_poly_parameter_degrees(*error).lowest;
    g_autoptr(SqfPoly) lowest = sqf_poly_homogeneous_part(*error, degree);
    g_autoptr(SqfPoly) wanted = sqf_poly_scale(lowest, over_leading);
    g_autoptr(SqfPoly) a = sqf_poly_multiply_mod(wanted, inverse, g->image);
    g_autoptr(SqfPoly) from_a = sqf_poly_multiply(a, h->image);
    g_autoptr(SqfPoly) from_b = sqf_poly_subtract(wanted, from_a);
    g_autoptr(SqfPoly) b = sqf_poly_divide_exactly(from_b, g->image);
    correct(g, a, degree, h, error);
    correct(h, b, degree, g, error);
}

/* Of at most this degree, in so many parameters; or some number past the limit. */
static guint count_monomials(SqfParameterDegrees degrees)
{
    guint count = 1;
    for (guint k = 1; k <= degrees.n_parameters && count <= SQF_MAX_LIFTED_TERMS; k++)
        count = count * (degrees.highest + k) / k;
    return count;
}

/* L g, for `cleared` = L p with the point at the origin. */
static SqfPoly *lift(const SqfPoly *cleared, const SqfPoly *image, const SqfPoly *cofactor,
                     SqfStage stage)
{
    g_autoptr(SqfPoly) leading = sqf_poly_monomial(sqf_poly_leading(cleared), 0);
    g_autoptr(SqfPoly) at_origin = sqf_poly_homogeneous_part(leading, 0);
    g_autoptr(SqfValue) over_leading = sqf_value_invert(sqf_poly_coefficient(at_origin, 0));
    g_autoptr(SqfPoly) inverse = NULL;
    sqf_poly_bezout(cofactor, image, &inverse, NULL);
    sqf_poly_replace(&inverse, sqf_poly_embed(sqf_poly_field(cleared), inverse));

    g_auto(Side) g = side_new(image, leading);
    g_auto(Side) h = side_new(cofactor, leading);
    g_autoptr(SqfPoly) target = sqf_poly_multiply(cleared, leading);
    g_autoptr(SqfPoly) product = sqf_poly_multiply(g.series, h.series);
    g_autoptr(SqfPoly) error = sqf_poly_subtract(target, product);
    const SqfParameterDegrees degrees = sqf_poly_parameter_degrees(target);
    while (!sqf_poly_is_zero(error)) {
        if (g.degree + h.degree > degrees.highest ||
            !sqf_stage_goes_on_at(stage, count_monomials(degrees), 0))
            return NULL;
        take_step(&g, &h, inverse, over_leading, &error);
    }
    return sqf_poly_ref(g.series);
}

/* Puts t + point, or t - point, for the parameters t. */
static SqfPoly *move(const SqfPoly *poly, const GPtrArray *point,
                     SqfValue *(*combine)(const SqfValue *, const SqfValue *) )
{
    const SqfField *field = sqf_poly_field(poly);
    g_autoptr(GPtrArray) images = sqf_field_generator_values(field);
    for (guint k = sqf_field_n_generators(sqf_field_of_numbers(field)); k < images->len; k++) {
        g_autoptr(SqfValue) offset = sqf_value_embed(field, point->pdata[k]);
        sqf_value_replace((SqfValue **) &images->pdata[k], combine(images->pdata[k], offset));
    }
    return sqf_poly_substitute(poly, images);
}

static bool is_within_limits(const SqfPoly *cleared)
{
    const SqfParameterDegrees degrees = sqf_poly_parameter_degrees(cleared);
    return degrees.highest <= SQF_MAX_LIFTED_DEGREE &&
           count_monomials(degrees) <= SQF_MAX_LIFTED_TERMS;
}

SqfPoly *sqf_lift_from_point(const SqfPoly *poly, const GPtrArray *point, const SqfPoly *image,
                             SqfStage stage)
{
    g_autoptr(SqfPoly) cleared = sqf_poly_clear_denominators(poly);
    if (sqf_halted() || !is_within_limits(cleared))
        return NULL;

    g_autoptr(SqfPoly) whole = sqf_poly_substitute(poly, point);
    g_autoptr(SqfPoly) cofactor = sqf_poly_divide_exactly(whole, image);
    g_autoptr(SqfPoly) moved = move(cleared, point, sqf_value_add);
    g_autoptr(SqfPoly) series = sqf_halted() ? NULL : lift(moved, image, cofactor, stage);
    if (series == NULL)
        return NULL;
    g_autoptr(SqfPoly) multiple = move(series, point, sqf_value_subtract);
    return sqf_poly_monic(multiple);
}
