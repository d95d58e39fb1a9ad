#include "tutor/check/diagnosis.h"

#include "core/algebra/division.h"

/* Most slips are the same for polynomials and matrices, so both are laid out as lists of entries:
 * coefficients from the constant up, or cells by rows. */
typedef struct {
    const SqfSlip *slip;
    SqfFinding *finding;
    guint order; /* of a matrix; 0 for a polynomial */
    GPtrArray *given;
    GPtrArray *expected; /* as many */
} Comparison;

static GPtrArray *list_coefficients(const SqfPoly *poly, const SqfPoly *other)
{
    GPtrArray *entries = sqf_value_array_new();
    for (guint i = 0; i < sqf_poly_length(poly) || i < sqf_poly_length(other); i++)
        g_ptr_array_add(entries, sqf_value_ref(sqf_poly_coefficient(poly, i)));
    return entries;
}

static GPtrArray *list_entries(const SqfDatum *datum, const SqfDatum *other)
{
    if (datum->kind == SQF_KIND_POLY)
        return list_coefficients(datum->poly, other->poly);

    GPtrArray *entries = sqf_value_array_new();
    for (guint i = 0; i < sqf_matrix_n_rows(datum->matrix); i++)
        for (guint j = 0; j < sqf_matrix_n_columns(datum->matrix); j++)
            g_ptr_array_add(entries, sqf_matrix_entry(datum->matrix, i, j));
    return entries;
}

static bool are_proportional(const GPtrArray *a, const GPtrArray *b)
{
    guint pivot = 0;
    while (pivot < a->len && sqf_value_is_zero(a->pdata[pivot]))
        pivot++;
    if (pivot == a->len)
        return b->len == 0;

    bool proportional = !sqf_value_is_zero(b->pdata[pivot]);
    for (guint i = 0; proportional && i < a->len; i++) {
        g_autoptr(SqfValue) left = sqf_value_multiply(a->pdata[i], b->pdata[pivot]);
        g_autoptr(SqfValue) right = sqf_value_multiply(b->pdata[i], a->pdata[pivot]);
        proportional = sqf_value_equal(left, right);
    }
    return proportional;
}

static guint count_roots(const Comparison *c)
{
    return sqf_poly_degree(sqf_solution_poly(c->slip->known, SQF_F0));
}

static bool is_a_component(const Comparison *c)
{
    if (c->order > 0 || !sqf_solution_has(c->slip->known, SQF_SET(SQF_FACTORS)))
        return false;
    const SqfComponents *components = sqf_solution_components(c->slip->known, SQF_FACTORS);
    for (guint i = 0; i < components->count; i++) {
        const SqfComponent *component = &components->at[i];
        c->finding->mistaken_for = sqf_question(SQF_FACTORS, component->multiplicity);
        if (sqf_question_compare(c->finding->mistaken_for, c->slip->question) != 0 &&
            sqf_poly_equal(component->poly, c->slip->given->poly))
            return true;
    }
    return false;
}

static bool is_a_quantity(const Comparison *c)
{
    /* A P_k that equals f is P_k^k, which has a diagnosis of its own. */
    const SqfQuantity asked = c->slip->question.quantity;
    SQF_FOR_EACH (other, SQF_ALL_QUANTITIES & ~(asked == SQF_FACTORS ? SQF_SET(SQF_F) : 0)) {
        c->finding->mistaken_for = sqf_question(other, 0);
        if (other != asked && sqf_solution_has(c->slip->known, SQF_SET(other)) &&
            sqf_datum_equal(sqf_solution_get(c->slip->known, other), c->slip->given))
            return true;
    }
    return false;
}

/* Where two others share the value, the one of the same sort is the likelier. */
static bool is_swapped(const Comparison *c)
{
    if (c->slip->question.quantity == SQF_FACTORS)
        return is_a_component(c) || is_a_quantity(c);
    return is_a_quantity(c) || is_a_component(c);
}

static bool in_last_column_of_c(const Comparison *c, guint cell)
{
    return c->slip->question.quantity == SQF_C && cell % c->order == c->order - 1;
}

static bool is_negated_in(const Comparison *c, bool last_column_only)
{
    bool fits = true;
    for (guint i = 0; fits && i < c->given->len; i++) {
        const SqfValue *expected = c->expected->pdata[i];
        g_autoptr(SqfValue) negated = sqf_value_negate(expected);
        const bool affected = !last_column_only || in_last_column_of_c(c, i);
        fits = sqf_value_equal(c->given->pdata[i], affected ? negated : expected);
    }
    return fits;
}

static bool is_negated(const Comparison *c)
{
    return is_negated_in(c, false) || is_negated_in(c, true);
}

static bool is_scaled(const Comparison *c)
{
    return are_proportional(c->given, c->expected);
}

static bool is_power(const Comparison *c)
{
    const SqfSlip *slip = c->slip;
    if (slip->question.quantity != SQF_FACTORS)
        return false;
    const guint64 degree = (guint64) sqf_poly_degree(slip->expected->poly) * slip->question.index;
    if (degree == 0 || degree != sqf_poly_degree(slip->given->poly))
        return false;
    g_autoptr(SqfPoly) power = sqf_poly_power(slip->expected->poly, slip->question.index);
    return sqf_poly_equal(power, slip->given->poly);
}

static bool is_transposed(const Comparison *c)
{
    bool fits = c->order > 0;
    for (guint i = 0; fits && i < c->given->len; i++)
        fits = sqf_value_equal(c->given->pdata[i],
                               c->expected->pdata[i % c->order * c->order + i / c->order]);
    return fits;
}

static bool is_reversed_over(const SqfPoly *given, const SqfPoly *expected, guint length)
{
    bool fits = sqf_poly_length(given) <= length && sqf_poly_length(expected) <= length;
    for (guint i = 0; fits && i < length; i++)
        fits = sqf_value_equal(sqf_poly_coefficient(given, i),
                               sqf_poly_coefficient(expected, length - 1 - i));
    return fits;
}

static bool is_reversed(const Comparison *c)
{
    const SqfSlip *slip = c->slip;
    if (c->order == 0) {
        /* [M_f] is a column of s entries, which may end in zeros. */
        const SqfPoly *expected = slip->expected->poly;
        return is_reversed_over(slip->given->poly, expected, sqf_poly_length(expected)) ||
               (slip->question.quantity == SQF_MF &&
                is_reversed_over(slip->given->poly, expected, count_roots(c)));
    }
    bool fits = true;
    for (guint i = 0; fits && i < c->given->len; i++) {
        const guint source = in_last_column_of_c(c, i) ? c->given->len + c->order - 2 - i : i;
        fits = sqf_value_equal(c->given->pdata[i], c->expected->pdata[source]);
    }
    return fits;
}

static bool is_unreduced(const Comparison *c)
{
    const SqfSlip *slip = c->slip;
    if (c->order > 0 || count_roots(c) == 0 || sqf_poly_degree(slip->given->poly) < count_roots(c))
        return false;
    g_autoptr(SqfPoly) reduced =
        sqf_poly_remainder(slip->given->poly, sqf_solution_poly(slip->known, SQF_F0));
    return sqf_poly_equal(reduced, slip->expected->poly);
}

static bool is_rounded(const Comparison *c)
{
    bool fits = c->slip->places > 0;
    for (guint i = 0; fits && i < c->given->len; i++)
        fits = sqf_is_rounding_of(c->given->pdata[i], c->expected->pdata[i], c->slip->places);
    return fits;
}

static bool is_one_entry(const Comparison *c)
{
    return c->finding->differences->len == 1;
}

/* The first that fits is given. */
static const struct {
    SqfDiagnosis diagnosis;
    bool (*fits)(const Comparison *c);
} tests[] = {
    {SQF_DIAGNOSIS_SWAPPED, is_swapped},       {SQF_DIAGNOSIS_SIGN, is_negated},
    {SQF_DIAGNOSIS_SCALED, is_scaled},         {SQF_DIAGNOSIS_POWER, is_power},
    {SQF_DIAGNOSIS_TRANSPOSED, is_transposed}, {SQF_DIAGNOSIS_REVERSED, is_reversed},
    {SQF_DIAGNOSIS_UNREDUCED, is_unreduced},   {SQF_DIAGNOSIS_ROUNDED, is_rounded},
    {SQF_DIAGNOSIS_ONE_ENTRY, is_one_entry},
};

SqfFinding sqf_diagnose(const SqfSlip *slip)
{
    SqfFinding finding = {.diagnosis = SQF_DIAGNOSIS_SHAPE,
                          .differences = g_array_new(FALSE, FALSE, sizeof(guint))};
    const bool matrix = slip->expected->kind == SQF_KIND_MATRIX;
    const guint order = matrix ? sqf_matrix_n_rows(slip->expected->matrix) : 0;
    if (matrix && (sqf_matrix_n_rows(slip->given->matrix) != order ||
                   sqf_matrix_n_columns(slip->given->matrix) != order))
        return finding;

    g_autoptr(GPtrArray) given = list_entries(slip->given, slip->expected);
    g_autoptr(GPtrArray) expected = list_entries(slip->expected, slip->given);
    for (guint i = 0; i < given->len; i++)
        if (!sqf_value_equal(given->pdata[i], expected->pdata[i]))
            g_array_append_val(finding.differences, i);

    const Comparison comparison = {slip, &finding, order, given, expected};
    /* None of them says anything of a mere count. */
    gsize test = slip->question.quantity == SQF_DEGREES ? G_N_ELEMENTS(tests) : 0;
    while (test < G_N_ELEMENTS(tests) && !tests[test].fits(&comparison))
        test++;
    finding.diagnosis = test < G_N_ELEMENTS(tests) ? tests[test].diagnosis : SQF_DIAGNOSIS_OTHER;
    return finding;
}

void sqf_finding_clear(SqfFinding *self)
{
    g_clear_pointer(&self->differences, g_array_unref);
}
