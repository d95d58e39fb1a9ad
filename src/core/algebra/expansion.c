#include "core/algebra/expansion.h"

#include "core/algebra/field.h"
#include "core/algebra/integer/integer.h"
#include "core/guard.h"

static void free_term(gpointer data)
{
    SqfTerm *term = data;
    mpz_clears(term->coefficient, term->radicand, NULL);
    g_free(term);
}

SqfExpansion *sqf_expansion_new(guint n_generators)
{
    SqfExpansion *self = g_new(SqfExpansion, 1);
    self->n_generators = n_generators;
    self->numerator = g_ptr_array_new_with_free_func(free_term);
    self->denominator = g_ptr_array_new_with_free_func(free_term);
    return self;
}

void sqf_expansion_free(SqfExpansion *self)
{
    g_ptr_array_unref(self->numerator);
    g_ptr_array_unref(self->denominator);
    g_free(self);
}

SqfTerm *sqf_expansion_append(const SqfExpansion *self, GPtrArray *sum, mpz_srcptr coefficient)
{
    SqfTerm *term = g_malloc0(sizeof(SqfTerm) + self->n_generators * sizeof(guint));
    mpz_init_set(term->coefficient, coefficient);
    mpz_init_set_ui(term->radicand, 1);
    g_ptr_array_add(sum, term);
    return term;
}

/* Where each kind of generator stands: the radicals, then the named root, then the parameters. */
typedef struct {
    guint first_letter;
    guint first_parameter;
    guint end;
} Layout;

static Layout layout_of(const SqfField *field)
{
    Layout layout = {.end = sqf_field_n_generators(field)};
    for (guint k = 0; k < layout.end; k++) {
        const SqfGeneratorKind kind = sqf_field_generator(field, k)->kind;
        layout.first_letter += kind == SQF_GENERATOR_IMAGINARY || kind == SQF_GENERATOR_RADICAL;
        layout.first_parameter += kind != SQF_GENERATOR_PARAMETER;
    }
    return layout;
}

static int exponent_gap(const SqfTerm *a, const SqfTerm *b, guint generator)
{
    return (int) a->exponents[generator] - (int) b->exponents[generator];
}

/* The parameters go in graded reverse lexicographic order, which gives b^2 - 4ac. Then powers of
 * the named root descend, real comes before imaginary, and radicands ascend. */
static int compare_terms(gconstpointer first, gconstpointer second, gpointer data)
{
    const SqfTerm *a = *(SqfTerm *const *) first;
    const SqfTerm *b = *(SqfTerm *const *) second;
    const Layout *layout = data;

    int order = 0;
    for (guint k = layout->first_parameter; k < layout->end; k++)
        order += exponent_gap(b, a, k);
    for (guint k = layout->end; order == 0 && k-- > 0;) {
        const bool is_root = k >= layout->first_letter && k < layout->first_parameter;
        order = is_root ? exponent_gap(b, a, k) : exponent_gap(a, b, k);
    }
    if (order == 0)
        order = mpz_sgn(b->radicand) - mpz_sgn(a->radicand);
    return order != 0 ? order : mpz_cmpabs(a->radicand, b->radicand);
}

static void gcd_with_terms(mpz_ptr gcd, const GPtrArray *sum)
{
    for (guint i = 0; i < sum->len && mpz_cmp_ui(gcd, 1) != 0; i++)
        mpz_gcd(gcd, gcd, ((const SqfTerm *) sum->pdata[i])->coefficient);
}

static void divide_terms(GPtrArray *sum, mpz_srcptr divisor)
{
    for (guint i = 0; i < sum->len && !sqf_integer_is_one(divisor); i++) {
        SqfTerm *term = sum->pdata[i];
        mpz_divexact(term->coefficient, term->coefficient, divisor);
    }
}

void sqf_expansion_tidy(SqfExpansion *self, const SqfField *field)
{
    Layout layout = layout_of(field);
    g_ptr_array_sort_with_data(self->numerator, compare_terms, &layout);
    g_ptr_array_sort_with_data(self->denominator, compare_terms, &layout);

    SQF_LOCAL_INTEGER(common);
    gcd_with_terms(common, self->denominator);
    gcd_with_terms(common, self->numerator);
    if (mpz_sgn(((const SqfTerm *) self->denominator->pdata[0])->coefficient) < 0)
        mpz_neg(common, common);
    divide_terms(self->numerator, common);
    divide_terms(self->denominator, common);
}

/* Multiplies a term by the square root of `radicand`. */
static void merge_radical(SqfTerm *term, mpz_srcptr radicand)
{
    SQF_LOCAL_INTEGER(common);
    mpz_gcd(common, term->radicand, radicand);
    mpz_mul(term->coefficient, term->coefficient, common);
    mpz_mul(term->radicand, term->radicand, radicand);
    mpz_mul(common, common, common);
    mpz_divexact(term->radicand, term->radicand, common);
}

void sqf_expansion_merge_radicals(SqfExpansion *self, const SqfField *field)
{
    const guint n_radicals = layout_of(field).first_letter;
    for (guint k = 0; k < n_radicals; k++) {
        mpz_srcptr radicand = sqf_field_generator(field, k)->radicand;
        for (guint i = 0; i < self->numerator->len; i++) {
            SqfTerm *term = self->numerator->pdata[i];
            /* Only i has no radicand, and it comes first. */
            if (term->exponents[k] != 0 && radicand == NULL)
                mpz_set_si(term->radicand, -1);
            else if (term->exponents[k] != 0 && !sqf_halted())
                merge_radical(term, radicand);
            term->exponents[k] = 0;
        }
    }
    if (n_radicals > 0)
        sqf_expansion_tidy(self, field);
}

bool sqf_value_has_minus_sign(const SqfValue *self)
{
    g_autoptr(SqfExpansion) expansion = sqf_value_expand(self);
    const GPtrArray *terms = expansion->numerator;
    return terms->len > 0 && mpz_sgn(((const SqfTerm *) terms->pdata[0])->coefficient) < 0;
}
