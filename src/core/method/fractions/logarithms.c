#include "core/method/fractions/logarithms.h"

#include "core/algebra/charpoly.h"
#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/algebra/factoring/split.h"
#include "core/algebra/tower/subfield.h"
#include "core/method/fractions/surds.h"
#include "core/numeric/embedding.h"
#include "core/numeric/poles.h"
#include "core/numeric/sign.h"

/* With parameters, the powers of a residue that is longer than this take seconds. */
#define MAX_RESIDUE_BITS 400

static void free_root_sum(SqfRootSum *self)
{
    g_clear_pointer(&self->by_sign[0], sqf_pole_group_free);
    g_clear_pointer(&self->by_sign[1], sqf_pole_group_free);
    g_clear_pointer(&self->decimals, g_array_unref);
    sqf_poly_unref(self->residue);
    sqf_poly_unref(self->factor);
    g_free(self);
}

static void clear_logarithms(SqfLogarithms *self)
{
    g_ptr_array_unref(self->root_sums);
    g_ptr_array_unref(self->groups);
    sqf_poly_unref(self->f0);
    sqf_poly_unref(self->residue);
}

SQF_DEFINE_SHARED(SqfLogarithms, sqf_logarithms, clear_logarithms)

/* If the residues are the roots of a polynomial of this degree, each is taken equally often, so its
 * power sums are a share of the traces. NULL if they are not. */
static SqfPoly *try_equation(const SqfPoly *residue, const SqfPoly *factor, guint degree)
{
    const SqfField *field = sqf_poly_field(factor);
    g_autoptr(SqfMatrix) matrix = sqf_matrix_at_companion(residue, factor);
    g_autoptr(GPtrArray) sums = sqf_matrix_power_traces(matrix, degree);
    g_autoptr(SqfValue) share =
        sqf_value_from_int(field, (long) (sqf_poly_degree(factor) / degree));
    for (guint i = 0; i < sums->len; i++)
        sqf_value_replace((SqfValue **) &sums->pdata[i], sqf_value_divide(sums->pdata[i], share));
    g_autoptr(SqfPoly) equation = sqf_poly_from_power_sums(field, sums);
    g_autoptr(SqfPoly) rest = sqf_poly_compose_mod(equation, residue, factor);
    return sqf_poly_is_zero(rest) ? sqf_poly_without_repeats(equation) : NULL;
}

/* The polynomial of the residues at the roots of an irreducible factor, if its degree is one that
 * square roots may solve. That degree divides the factor's. */
static SqfPoly *find_equation(const SqfPoly *residue, const SqfPoly *factor)
{
    if (sqf_poly_degree(residue) == 0)
        return sqf_poly_from_root(sqf_poly_coefficient(residue, 0));
    const guint n = sqf_poly_degree(factor);
    const bool is_long = sqf_field_has_generator(sqf_poly_field(factor), SQF_GENERATOR_PARAMETER) &&
                         sqf_poly_size(residue).total_bits > MAX_RESIDUE_BITS;
    const guint limit = is_long && n > 2 ? 1 : SQF_MAX_SURD_DEGREE;
    SqfPoly *equation = NULL;
    for (guint degree = 2; equation == NULL && degree <= limit && n % degree == 0; degree *= 2)
        equation = try_equation(residue, factor, degree);
    return equation;
}

static void add_root_sum(SqfLogarithms *self, const SqfPoly *factor, const SqfPoly *residue,
                         const SqfPoly *equation)
{
    SqfRootSum *sum = g_new0(SqfRootSum, 1);
    sum->factor = sqf_poly_ref(factor);
    sum->residue = sqf_poly_ref(residue);
    g_ptr_array_add(self->root_sums, sum);
    if (sqf_field_is_numeric(sqf_poly_field(factor))) {
        sum->decimals = sqf_poles_approximate(factor, sum->residue);
    } else if (self->real && equation != NULL && sqf_poly_degree(equation) == 2) {
        sum->by_sign[0] =
            sqf_pole_group_new(equation, factor, sum->residue, SQF_FORM_IF_REAL_RESIDUES);
        sum->by_sign[1] =
            sqf_pole_group_new(equation, factor, sum->residue, SQF_FORM_IF_COMPLEX_RESIDUES);
    }
    for (guint i = 0; i < 2; i++)
        if (sum->by_sign[1 - i] == NULL)
            g_clear_pointer(&sum->by_sign[i], sqf_pole_group_free);
}

static bool add_group(SqfLogarithms *self, const SqfPoly *equation, const SqfPoly *poles)
{
    const SqfLogForm form = self->real ? SQF_FORM_REAL : SQF_FORM_COMPLEX;
    SqfPoleGroup *group = sqf_pole_group_new(equation, poles, self->residue, form);
    if (group != NULL)
        g_ptr_array_add(self->groups, group);
    return group != NULL;
}

/* The product of the factor at `first` and of the later ones with its constant residue, which are
 * marked as done. */
static SqfPoly *gather_poles(const SqfComponents *factors, const GPtrArray *residues, guint first,
                             bool *done)
{
    SqfPoly *poles = sqf_poly_ref(factors->at[first].poly);
    for (guint i = first + 1; i < factors->count; i++) {
        if (sqf_poly_equal(residues->pdata[i], residues->pdata[first])) {
            sqf_poly_replace(&poles, sqf_poly_multiply(poles, factors->at[i].poly));
            done[i] = true;
        }
    }
    return poles;
}

/* Factors that share irrational residues stay apart, or arctan(x) + arctan(x + 1) would come out
 * with a cubic in it. */
static void add_all(SqfLogarithms *self, const SqfComponents *factors)
{
    g_autoptr(GPtrArray) residues = sqf_poly_array_new();
    for (guint i = 0; i < factors->count; i++)
        g_ptr_array_add(residues, sqf_poly_remainder(self->residue, factors->at[i].poly));
    g_autofree bool *done = g_new0(bool, factors->count + 1);
    for (guint i = 0; i < factors->count && !sqf_halted(); i++) {
        if (done[i])
            continue;
        g_autoptr(SqfPoly) poles = sqf_poly_degree(residues->pdata[i]) == 0
                                       ? gather_poles(factors, residues, i, done)
                                       : sqf_poly_ref(factors->at[i].poly);
        g_autoptr(SqfPoly) equation = find_equation(residues->pdata[i], poles);
        if (equation == NULL || !add_group(self, equation, poles))
            add_root_sum(self, poles, residues->pdata[i], equation);
    }
}

static bool has_irrational_relation(const SqfField *field)
{
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        const SqfPoly *relation = sqf_field_generator(field, i)->relation;
        if (relation != NULL && sqf_poly_field(relation) != sqf_field_rationals())
            return true;
    }
    return false;
}

/* A fraction may be real although it was written with i. */
static bool leave_out_i(SqfLogarithms *self)
{
    const SqfField *field = sqf_poly_field(self->f0);
    for (guint i = 0; i < sqf_field_n_generators(field) && !has_irrational_relation(field); i++) {
        if (sqf_field_generator(field, i)->kind != SQF_GENERATOR_IMAGINARY)
            continue;
        g_autoptr(SqfField) real = sqf_field_vary(field, SQF_GENERATOR_BIT(i), NULL, NULL);
        g_autoptr(SqfPoly) residue = sqf_poly_narrow(self->residue, real);
        g_autoptr(SqfPoly) f0 = sqf_poly_narrow(self->f0, real);
        if (residue == NULL || f0 == NULL || sqf_halted())
            return false;
        sqf_poly_replace(&self->residue, g_steal_pointer(&residue));
        sqf_poly_replace(&self->f0, g_steal_pointer(&f0));
        return true;
    }
    return false;
}

SqfLogarithms *sqf_logarithms_new(const SqfPoly *residue, const SqfPoly *f0,
                                  const SqfComponents *factors)
{
    SqfLogarithms *self = g_atomic_rc_box_new0(SqfLogarithms);
    self->residue = sqf_poly_ref(residue);
    self->f0 = sqf_poly_ref(f0);
    self->groups = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_pole_group_free);
    self->root_sums = g_ptr_array_new_with_free_func((GDestroyNotify) free_root_sum);
    g_autoptr(SqfComponents) own = leave_out_i(self) ? sqf_factors_of(self->f0, SQF_END_OF_SEARCH)
                                                     : sqf_components_ref(factors);
    self->real = sqf_field_is_real(sqf_poly_field(self->f0));
    if (!sqf_poly_is_zero(residue))
        add_all(self, own);
    return self;
}

bool sqf_logarithms_equal(const SqfLogarithms *a, const SqfLogarithms *b)
{
    g_autoptr(SqfPoly) residue = sqf_poly_narrow(b->residue, sqf_poly_field(a->residue));
    g_autoptr(SqfPoly) f0 = sqf_poly_narrow(b->f0, sqf_poly_field(a->f0));
    return residue != NULL && f0 != NULL && sqf_poly_equal(a->residue, residue) &&
           sqf_poly_equal(a->f0, f0);
}

/* By Lagrange's formula, the sum of r(a)/(X - a) over the roots a of p is (r p' mod p)/p. */
SqfPoly *sqf_root_sum_derivative(const SqfRootSum *self)
{
    g_autoptr(SqfPoly) derivative = sqf_poly_derivative(self->factor);
    return sqf_poly_multiply_mod(self->residue, derivative, self->factor);
}

/* Consumes the numerator. */
static void add_fraction(SqfPoly **sum, SqfPoly *numerator, const SqfPoly *denominator,
                         const SqfPoly *common)
{
    g_autoptr(SqfPoly) cofactor = sqf_poly_divide_exactly(common, denominator);
    g_autoptr(SqfPoly) product = sqf_poly_multiply(numerator, cofactor);
    sqf_poly_replace(sum, sqf_poly_add(*sum, product));
    sqf_poly_unref(numerator);
}

SqfPoly *sqf_logarithms_derivative(const SqfLogarithms *self, const SqfPoly *f)
{
    g_autoptr(SqfPoly) sum = sqf_poly_from_int(sqf_poly_field(self->f0), 0);
    for (guint i = 0; i < self->groups->len; i++) {
        const SqfPoleGroup *group = self->groups->pdata[i];
        add_fraction(&sum, sqf_pole_group_derivative(group), group->poles, self->f0);
    }
    for (guint i = 0; i < self->root_sums->len; i++) {
        const SqfRootSum *root_sum = self->root_sums->pdata[i];
        add_fraction(&sum, sqf_root_sum_derivative(root_sum), root_sum->factor, self->f0);
    }
    g_autoptr(SqfPoly) above = sqf_poly_narrow(sum, sqf_poly_field(f));
    g_autoptr(SqfPoly) below = sqf_poly_narrow(self->f0, sqf_poly_field(f));
    SqfPoly *total = sqf_poly_from_int(sqf_poly_field(f), 0);
    if (!sqf_halted())
        add_fraction(&total, g_steal_pointer(&above), below, f);
    return total;
}
