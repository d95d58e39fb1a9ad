#include "tutor/working/splitting.h"

#include "core/algebra/division.h"
#include "core/algebra/factoring/factoring.h"
#include "core/algebra/factoring/radicals.h"
#include "core/algebra/factoring/reasons.h"
#include "core/numeric/embedding.h"
#include "tutor/results/roots.h"

/* Above this the lesson does no factoring of its own. */
#define MAX_EXPLORED_DEGREE 40
#define MAX_PIECES 24

typedef struct {
    const SqfWriter *writer;
    const SqfPoly *poly;
    const SqfField *field;
    const SqfComponents *factors; /* its own */
    SqfSplitting *so_far;
    bool tabled; /* it is left from Horner's table, so it has no rational root, or degree 2 */
} Piece;

static void explain(const Piece *parent, const SqfPoly *poly, bool tabled);

#define SHOW(poly) sqf_writer_show(piece->writer, poly)
#define SHOW_VALUE(value) sqf_writer_show_value(piece->writer, value)
#define SAY(...) sqf_writer_add(piece->writer, NULL, sqf_prose(__VA_ARGS__))

SqfLine *sqf_writer_add_product(const SqfWriter *writer, const SqfPoly *poly,
                                const GPtrArray *pieces)
{
    SqfFormula *product = sqf_formula_row();
    for (guint i = 0; i < pieces->len; i++)
        sqf_product_append(product,
                           sqf_formula_as_factor(sqf_writer_show(writer, pieces->pdata[i])));
    return sqf_writer_add(writer, NULL,
                          sqf_math("#1 = #2", sqf_writer_show(writer, poly), product));
}

static GPtrArray *polys_of(const SqfComponents *factors)
{
    GPtrArray *polys = sqf_poly_array_new();
    for (guint i = 0; i < factors->count; i++)
        g_ptr_array_add(polys, sqf_poly_ref(factors->at[i].poly));
    return polys;
}

static GPtrArray *factor(const SqfPoly *poly)
{
    g_autoptr(SqfComponents) whole = sqf_components_new();
    sqf_components_append(whole, 1, poly);
    g_autoptr(SqfComponents) factors = sqf_components_split(whole);
    return polys_of(factors);
}

static void write_factors(const Piece *piece)
{
    g_autoptr(GPtrArray) polys = polys_of(piece->factors);
    if (polys->len > 1)
        sqf_writer_add_product(piece->writer, piece->poly, polys);
}

/* Consumes the parts. */
static bool go_on_with(const Piece *piece, GPtrArray *parts)
{
    sqf_writer_add_product(piece->writer, piece->poly, parts);
    for (guint i = 0; i < parts->len; i++)
        explain(piece, parts->pdata[i], piece->tabled);
    g_ptr_array_unref(parts);
    return true;
}

static bool is_over_rationals(const Piece *piece)
{
    return piece->field == sqf_field_rationals();
}

/* To the algebra π is one, too. */
static bool has_parameters(const Piece *piece)
{
    return sqf_field_has_generator(piece->field, SQF_GENERATOR_PARAMETER);
}

static bool try_common_factor(const Piece *piece)
{
    if (sqf_poly_has_term(piece->poly, 0))
        return false;
    GPtrArray *parts = sqf_poly_array_new();
    g_ptr_array_add(parts, sqf_poly_power_of_x(piece->field, 1));
    g_ptr_array_add(parts, sqf_poly_divide_exactly(piece->poly, parts->pdata[0]));
    SAY(_("There is no constant term, so take out #1."), SHOW(parts->pdata[0]));
    return go_on_with(piece, parts);
}

static bool try_quadratic(const Piece *piece)
{
    if (sqf_poly_degree(piece->poly) != 2)
        return false;
    g_autoptr(SqfPoly) shown = !is_over_rationals(piece) ? sqf_poly_ref(piece->poly)
                               : piece->tabled
                                   ? sqf_poly_primitive(piece->poly)
                                   : sqf_writer_clear_denominators(piece->writer, piece->poly);
    g_autoptr(SqfValue) discriminant = sqf_quadratic_discriminant(shown);
    SAY(piece->factors->count == 1
            ? _("The discriminant of #1 is #2, which is not a square in #3. So it is irreducible: "
                "its roots #4 lie outside that field.")
            : _("The discriminant of #1 is #2, a square in #3. So its roots #4 give two factors."),
        SHOW(shown), SHOW_VALUE(discriminant), sqf_typeset_field(piece->field),
        sqf_typeset_quadratic_formula(shown, piece->writer->style));
    write_factors(piece);
    return true;
}

/* R with poly(X) = R(X^step), or NULL. */
static SqfPoly *deflate(const SqfPoly *poly, guint step)
{
    g_autoptr(GPtrArray) coefficients = sqf_value_array_new();
    for (guint i = 0; i < sqf_poly_length(poly); i++) {
        if (i % step == 0)
            g_ptr_array_add(coefficients, sqf_value_ref(sqf_poly_coefficient(poly, i)));
        else if (sqf_poly_has_term(poly, i))
            return NULL;
    }
    return sqf_poly_new(sqf_poly_field(poly), g_steal_pointer(&coefficients));
}

static SqfPoly *inflate(const SqfPoly *poly, guint step)
{
    GPtrArray *coefficients = sqf_value_array_new();
    for (guint i = 0; i <= sqf_poly_degree(poly) * step; i++)
        g_ptr_array_add(coefficients, sqf_value_ref(sqf_poly_coefficient(
                                          poly, i % step == 0 ? i / step : G_MAXUINT)));
    return sqf_poly_new(sqf_poly_field(poly), coefficients);
}

static bool try_substitution(const Piece *piece)
{
    const guint degree = sqf_poly_degree(piece->poly);
    for (guint low = 2; piece->factors->count > 1 && low < MIN(degree, MAX_EXPLORED_DEGREE);
         low++) {
        g_autoptr(SqfPoly) outer = degree % low == 0 ? deflate(piece->poly, degree / low) : NULL;
        g_autoptr(GPtrArray) parts = outer != NULL ? factor(outer) : NULL;
        if (parts == NULL || parts->len < 2)
            continue;
        for (guint i = 0; i < parts->len; i++)
            sqf_poly_replace((SqfPoly **) &parts->pdata[i], inflate(parts->pdata[i], degree / low));
        g_autoptr(SqfPoly) power = sqf_poly_power_of_x(piece->field, degree / low);
        g_autoptr(SqfValue) discriminant = sqf_quadratic_discriminant(outer);
        SAY(low == 2 ? _("As a quadratic in #2, #1 has the discriminant #3, which is a square.")
                     : _("As a polynomial of degree #4 in #2, #1 is easier to split."),
            SHOW(piece->poly), SHOW(power), SHOW_VALUE(discriminant), sqf_formula_count(low));
        return go_on_with(piece, g_steal_pointer(&parts));
    }
    return false;
}

/* X^4 + bX^2 + t^2 = (X^2 + t)^2 - (2t - b)X^2. Consumes nothing, and returns 2t - b. */
static SqfValue *complete_square(const Piece *piece, const SqfPoly *x_plus_t)
{
    g_autoptr(SqfPoly) base = inflate(x_plus_t, 2);
    g_autoptr(SqfPoly) square = sqf_poly_power(base, 2);
    g_autoptr(SqfPoly) rest = sqf_poly_subtract(piece->poly, square);
    SqfFormula *sum = sqf_formula_row(sqf_formula_power(sqf_formula_as_base(SHOW(base)), 2));
    bool negative;
    SqfFormula *term =
        sqf_typeset_term(sqf_poly_coefficient(rest, 2), 2, true, piece->writer->style, &negative);
    sqf_sum_append(sum, negative, term);
    sqf_writer_add(piece->writer, NULL, sqf_math("#1 = #2", SHOW(piece->poly), sum));
    return sqf_value_negate(sqf_poly_coefficient(rest, 2));
}

/* Where the quadratic in X^2 is irreducible, the only other split is (X^2 + sX + t)(X^2 - sX + t).
 */
static bool try_biquadratic(const Piece *piece)
{
    g_autoptr(SqfPoly) outer = sqf_poly_degree(piece->poly) == 4 ? deflate(piece->poly, 2) : NULL;
    if (outer == NULL || has_parameters(piece))
        return false;
    g_autoptr(SqfValue) discriminant = sqf_quadratic_discriminant(outer);
    g_autoptr(SqfPoly) x_squared = sqf_poly_power_of_x(piece->field, 2);
    SAY(_("As a quadratic in #2, #1 has the discriminant #3, which is not a square in #4. Then it "
          "can split only as a difference of two squares."),
        SHOW(piece->poly), SHOW(x_squared), SHOW_VALUE(discriminant),
        sqf_typeset_field(piece->field));
    if (piece->factors->count > 1) {
        g_autoptr(SqfValue) minus_t =
            sqf_value_negate(sqf_poly_coefficient(piece->factors->at[0].poly, 0));
        g_autoptr(SqfPoly) x_plus_t = sqf_poly_from_root(minus_t);
        sqf_value_unref(complete_square(piece, x_plus_t));
        return go_on_with(piece, polys_of(piece->factors));
    }

    g_autoptr(SqfPoly) constant = sqf_poly_monomial(sqf_poly_coefficient(outer, 0), 0);
    g_autoptr(SqfPoly) difference = sqf_poly_subtract(x_squared, constant);
    g_autoptr(GPtrArray) ways = factor(difference);
    if (ways->len < 2) {
        SAY(_("That would need its constant term #1 to be a square. So it is irreducible."),
            SHOW(constant));
        return true;
    }
    g_autoptr(SqfValue) first = complete_square(piece, ways->pdata[0]);
    g_autoptr(SqfValue) second = complete_square(piece, ways->pdata[1]);
    SAY(_("Neither #1 nor #2 is a square. So it is irreducible."), SHOW_VALUE(first),
        SHOW_VALUE(second));
    return true;
}

static bool try_reason(const Piece *piece)
{
    return is_over_rationals(piece) && piece->factors->count == 1 &&
           sqf_writer_add_reason(piece->writer, piece->poly);
}

/* A student would try a cubic's roots first. */
static bool try_early_reason(const Piece *piece)
{
    return sqf_poly_degree(piece->poly) > 3 && try_reason(piece);
}

static bool try_rational_roots(const Piece *piece)
{
    if (piece->tabled && sqf_poly_degree(piece->poly) == 3) {
        SAY(_("If the cubic #1 split, it would have a linear factor and so a rational root. It has "
              "none, so it is irreducible."),
            SHOW(piece->poly));
        return true;
    }
    g_autoptr(SqfPoly) rest = is_over_rationals(piece) && !piece->tabled
                                  ? sqf_writer_add_horner(piece->writer, piece->poly, piece->so_far)
                                  : NULL;
    if (rest != NULL)
        explain(piece, rest, true);
    return rest != NULL;
}

static bool try_rational_factors(const Piece *piece)
{
    if (is_over_rationals(piece) || sqf_poly_degree(piece->poly) > MAX_EXPLORED_DEGREE)
        return false;
    g_autoptr(SqfPoly) rational = sqf_poly_to_rational(piece->poly);
    g_autoptr(GPtrArray) parts = rational != NULL ? factor(rational) : NULL;
    if (parts == NULL || parts->len < 2)
        return false;
    for (guint i = 0; i < parts->len; i++)
        sqf_poly_replace((SqfPoly **) &parts->pdata[i],
                         sqf_poly_embed(piece->field, parts->pdata[i]));
    SAY(_("The coefficients of #1 are rational, so split it over $ℚ$ first."), SHOW(piece->poly));
    return go_on_with(piece, g_steal_pointer(&parts));
}

/* The outline is a proof, but a reason that can be checked by hand is added where there is one. */
static bool try_machine(const Piece *piece)
{
    if (!is_over_rationals(piece))
        return !has_parameters(piece) && sqf_writer_add_norm(piece->writer, piece->poly);
    if (!sqf_writer_add_lifting(piece->writer, piece->poly))
        return false;
    write_factors(piece);
    for (guint i = 0; piece->factors->count > 1 && i < piece->factors->count; i++) {
        const SqfComponent *part = &piece->factors->at[i];
        if (part->degree == 2)
            explain(piece, part->poly, true);
        else if (part->degree > 2)
            sqf_writer_add_reason(piece->writer, part->poly);
    }
    return true;
}

static void state_result(const Piece *piece)
{
    SqfFormula *doubt = sqf_summary_unproved(piece->factors, piece->writer->style);
    if (piece->factors->count > 1)
        SAY(_("These factors were found by machine. Multiply them out to check them."));
    write_factors(piece);
    if (doubt != NULL)
        sqf_writer_add(piece->writer, NULL, doubt);
    else if (piece->factors->count == piece->factors->n_roots)
        return;
    else if (!sqf_field_is_numeric(piece->field))
        SAY(piece->factors->count > 1 ? _("Each is irreducible, since it is so even with certain "
                                          "numbers put for the parameters.")
                                      : _("#1 is irreducible, since it is so even with certain "
                                          "numbers put for the parameters."),
            SHOW(piece->poly));
    else
        SAY(piece->factors->count > 1
                ? _("The proof that each is irreducible is not shown.")
                : _("The machine has proved #1 irreducible. That proof is not shown."),
            SHOW(piece->poly));
}

static bool is_proved(const SqfComponents *factors)
{
    for (guint i = 0; i < factors->count; i++)
        if (factors->at[i].unproved)
            return false;
    return true;
}

static void explain(const Piece *parent, const SqfPoly *poly, bool tabled)
{
    static bool (*const ways[])(const Piece *piece) = {
        try_common_factor,    try_quadratic,    try_substitution,
        try_rational_factors, try_early_reason, try_biquadratic,
        try_rational_roots,   try_reason,       try_machine};
    if (sqf_poly_degree(poly) < 2 || sqf_halted())
        return;
    g_autoptr(SqfComponents) own = sqf_components_new();
    for (guint i = 0; i < parent->factors->count; i++) {
        SqfComponent candidate = parent->factors->at[i];
        g_autoptr(SqfPoly) remainder = sqf_poly_remainder(poly, candidate.poly);
        if (sqf_poly_is_zero(remainder))
            sqf_components_take(own,
                                (SqfComponent){1, candidate.degree, sqf_poly_ref(candidate.poly), 1,
                                               candidate.unproved});
    }

    const Piece piece = {parent->writer, poly, parent->field, own, parent->so_far, tabled};
    const bool worked = is_proved(own) && piece.so_far->n_pieces++ < MAX_PIECES;
    for (gsize i = 0; worked && i < G_N_ELEMENTS(ways); i++)
        if (ways[i](&piece))
            return;
    state_result(&piece);
}

void sqf_writer_add_splitting(const SqfWriter *writer, const SqfPoly *poly,
                              const SqfComponents *factors, SqfSplitting *so_far)
{
    const Piece all = {writer, poly, sqf_poly_field(poly), factors, so_far, false};
    explain(&all, poly, false);
}
