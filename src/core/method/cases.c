#include "core/method/cases.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/algebra/factoring/substitute.h"
#include "core/algebra/integer/integer.h"
#include "core/algebra/residue-field.h"
#include "core/algebra/tower/functions.h"
#include "core/algebra/tower/subfield.h"
#include "core/guard.h"
#include "core/method/classical.h"
#include "core/numeric/decimals.h"

static void clear_instance_values(SqfInstance *self)
{
    g_clear_pointer(&self->poly, sqf_poly_unref);
    g_clear_pointer(&self->factors, sqf_components_unref);
}

static void free_instance(SqfInstance *self)
{
    g_clear_pointer(&self->images, g_ptr_array_unref);
    clear_instance_values(self);
    g_free(self);
}

static void free_case(SqfCase *self)
{
    sqf_zero_free(self->zero);
    g_ptr_array_unref(self->instances);
    g_clear_pointer(&self->any_root, free_instance);
    g_clear_pointer(&self->numbers, sqf_field_unref);
    g_clear_pointer(&self->decimals, g_array_unref);
    g_free(self);
}

static void clear_cases(SqfCases *self)
{
    g_ptr_array_unref(self->list);
}

SQF_DEFINE_SHARED(SqfCases, sqf_cases, clear_cases)

/* Halts on division by zero if the input means nothing there. */
static SqfPoly *specialize(const SqfFamily *family, const GPtrArray *images)
{
    for (guint i = 0; family->divisors != NULL && i < family->divisors->len; i++) {
        g_autoptr(SqfValue) divisor = sqf_value_substitute(family->divisors->pdata[i], images);
        if (sqf_value_is_zero(divisor))
            sqf_halt(SQF_ALGEBRA_ERROR_DIVISION_BY_ZERO);
    }
    SqfPoly *poly = sqf_poly_substitute(family->input, images);
    if (family->numerator != NULL) {
        g_autoptr(SqfPoly) above = sqf_poly_substitute(family->numerator, images);
        g_autoptr(SqfPoly) common = sqf_poly_gcd(above, poly);
        sqf_poly_replace(&poly, sqf_poly_divide_exactly(poly, common));
    }
    return poly;
}

/* Consumes the images. */
static SqfInstance *instance_new(const SqfFamily *family, GPtrArray *images)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(sqf_search_stopper());
    SqfInstance *self = g_new(SqfInstance, 1);
    *self = (SqfInstance){images, SQF_OUTCOME_CONSTANT, .poly = specialize(family, images)};
    if (sqf_poly_degree(self->poly) > 0 && !sqf_halted()) {
        g_autoptr(SqfPoly) monic = sqf_poly_monic(self->poly);
        self->factors = sqf_yun(monic, NULL);
        self->outcome = SQF_OUTCOME_FACTORED;
    }

    g_autoptr(GError) error = NULL;
    if (!sqf_guard_check(guard, &error)) {
        clear_instance_values(self);
        self->outcome =
            g_error_matches(error, SQF_ALGEBRA_ERROR, SQF_ALGEBRA_ERROR_DIVISION_BY_ZERO)
                ? SQF_OUTCOME_UNDEFINED
                : SQF_OUTCOME_UNKNOWN;
    }
    return self;
}

/* Writes each residue as a polynomial in `letter`. */
static SqfPoly *in_terms_of(const SqfPoly *poly, const SqfValue *letter)
{
    const SqfField *field = sqf_value_field(letter);
    GPtrArray *coefficients = sqf_value_array_new();
    for (guint power = 0; power < sqf_poly_length(poly); power++) {
        const SqfPoly *remainder = sqf_residue_remainder(sqf_poly_coefficient(poly, power));
        g_autoptr(SqfPoly) wide = sqf_poly_narrow(remainder, field);
        g_ptr_array_add(coefficients,
                        wide != NULL ? sqf_poly_evaluate(wide, letter) : sqf_value_ref(letter));
    }
    return sqf_poly_new(field, coefficients);
}

/* `equation` is the zero's, over a field without the parameter. */
static SqfInstance *instance_at_any_root(const SqfFamily *family, const SqfZero *zero,
                                         const SqfPoly *equation)
{
    const SqfField *field = sqf_poly_field(family->input);
    g_autoptr(SqfValue) root = sqf_residue_of_root(equation);
    GPtrArray *images = sqf_field_images(field, sqf_poly_leading(equation));
    for (guint i = 0; i < images->len; i++)
        sqf_value_replace((SqfValue **) &images->pdata[i],
                          i == zero->parameter
                              ? sqf_value_ref(root)
                              : sqf_value_embed(sqf_value_field(root), images->pdata[i]));

    SqfInstance *self = instance_new(family, images);
    g_clear_pointer(&self->images, g_ptr_array_unref);
    g_autoptr(SqfValue) letter = sqf_field_generator_value(field, zero->parameter);
    if (self->poly != NULL)
        sqf_poly_replace(&self->poly, in_terms_of(self->poly, letter));
    for (guint i = 0; self->factors != NULL && i < self->factors->count; i++)
        sqf_poly_replace(&self->factors->at[i].poly,
                         in_terms_of(self->factors->at[i].poly, letter));
    return self;
}

static GArray *try_to_approximate(const SqfPoly *equation)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(sqf_search_stopper());
    g_autoptr(GArray) decimals = sqf_decimal_roots(equation);
    return sqf_guard_check(guard, NULL) ? g_steal_pointer(&decimals) : NULL;
}

static void work_equation(SqfCase *self, const SqfFamily *family)
{
    self->numbers = sqf_field_vary(sqf_poly_field(family->input),
                                   SQF_GENERATOR_BIT(self->zero->parameter), NULL, NULL);
    g_autoptr(SqfPoly) equation = sqf_poly_narrow(self->zero->equation, self->numbers);
    if (sqf_halted())
        return;
    self->any_root = instance_at_any_root(family, self->zero, equation);
    self->decimals = try_to_approximate(equation);
}

static SqfCase *case_new(const SqfFamily *family, const SqfValue *polynomial)
{
    const SqfField *field = sqf_poly_field(family->input);
    SqfZero *zero = sqf_zero_new(polynomial);
    SqfCase *self = g_new(SqfCase, 1);
    *self = (SqfCase){zero,
                      .instances = g_ptr_array_new_with_free_func((GDestroyNotify) free_instance)};
    for (guint i = 0; i < zero->roots->len; i++)
        g_ptr_array_add(self->instances,
                        instance_new(family, sqf_field_images(field, zero->roots->pdata[i])));

    GPtrArray *curve = zero->roots->len == 0 && family->spare != 0 && !sqf_halted()
                           ? sqf_zero_parametrize(zero, sqf_letter_name(family->spare).text)
                           : NULL;
    if (curve != NULL)
        g_ptr_array_add(self->instances, instance_new(family, curve));
    if (sqf_field_n_free_parameters(field) == 1 && sqf_poly_degree(zero->equation) > 1)
        work_equation(self, family);
    return self;
}

const SqfInstance *sqf_case_instance(const SqfCase *self)
{
    return self->instances->len > 0 ? self->instances->pdata[0] : self->any_root;
}

/* A condition may come from no more than the way in which a denominator is written. */
static bool changes_nothing(const SqfCase *self, const SqfComponents *generic)
{
    const SqfInstance *instance = sqf_case_instance(self);
    if (instance == NULL || instance->factors == NULL)
        return false;
    return instance->factors->total_degree == generic->total_degree &&
           instance->factors->n_roots == generic->n_roots;
}

static int by_value(gconstpointer first, gconstpointer second)
{
    const SqfZero *zeros[] = {(*(SqfCase *const *) first)->zero,
                              (*(SqfCase *const *) second)->zero};
    guint64 ranks[2];
    SQF_LOCAL_RATIONAL(a);
    SQF_LOCAL_RATIONAL(b);
    for (guint i = 0; i < 2; i++) {
        const bool rational = zeros[i]->roots->len == 1 &&
                              sqf_value_to_rational(zeros[i]->roots->pdata[0], i == 0 ? a : b);
        ranks[i] =
            rational ? zeros[i]->parameter : (guint64) sqf_poly_degree(zeros[i]->equation) << 32;
    }
    return ranks[0] != ranks[1] ? (ranks[0] > ranks[1] ? 1 : -1) : mpq_cmp(a, b);
}

SqfCases *sqf_cases_new(const SqfFamily *family, const GPtrArray *conditions)
{
    SqfCases *self = g_atomic_rc_box_new0(SqfCases);
    self->list = g_ptr_array_new_with_free_func((GDestroyNotify) free_case);
    g_autoptr(GPtrArray) irreducible = sqf_zeros_split(conditions, G_MAXUINT);
    for (guint i = 0; i < irreducible->len && !sqf_halted(); i++) {
        sqf_search_goes_on((double) i / irreducible->len);
        SqfCase *found = case_new(family, irreducible->pdata[i]);
        if (changes_nothing(found, family->factors))
            free_case(found);
        else
            g_ptr_array_add(self->list, found);
    }
    g_ptr_array_sort(self->list, by_value);
    return self;
}

bool sqf_case_is_zero_of(const SqfCase *self, const SqfValue *polynomial)
{
    g_autoptr(SqfPoly) poly = sqf_value_to_poly(polynomial, self->zero->parameter);
    g_autoptr(SqfPoly) remainder = sqf_poly_remainder(poly, self->zero->equation);
    return sqf_poly_is_zero(remainder);
}

bool sqf_cases_meet(const SqfCases *self, const SqfValue *polynomial)
{
    for (guint i = 0; i < self->list->len; i++)
        if (sqf_case_is_zero_of(self->list->pdata[i], polynomial))
            return true;
    return false;
}

bool sqf_cases_equal(const SqfCases *a, const SqfCases *b)
{
    for (guint i = 0; i < a->list->len; i++)
        if (!sqf_cases_meet(b, ((const SqfCase *) a->list->pdata[i])->zero->polynomial))
            return false;
    return a->list->len == b->list->len;
}
