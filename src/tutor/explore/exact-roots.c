#include "tutor/explore/exact-roots.h"

#include "core/algebra/expansion.h"
#include "core/algebra/factoring/radicals.h"
#include "core/algebra/integer/integer.h"
#include "document/decimal.h"

#define DECIMAL_SCALE 1000000

/* Both lists of a quadratic's roots have the one with the minus sign first. */
static SqfValue *find_exact_root(const SqfArrangement *arrangement, const SqfRoot *root)
{
    const SqfComponent *factor = sqf_arrangement_factor(arrangement, root);
    g_autoptr(GPtrArray) values = factor->degree <= 2 ? sqf_roots_in_radicals(factor->poly) : NULL;
    guint index = 0;
    for (const SqfRoot *earlier = arrangement->roots->at; earlier < root; earlier++)
        index += earlier->component == root->component;
    return values != NULL ? sqf_value_ref(values->pdata[index]) : NULL;
}

/* Whether both its parts are decimals with few digits, as those of a point of the grid are. */
static bool is_short_decimal(const SqfValue *value)
{
    g_autoptr(SqfExpansion) expansion = sqf_value_expand(value);
    const SqfField *field = sqf_value_field(value);
    const SqfTerm *below = expansion->denominator->pdata[0];
    SQF_LOCAL_INTEGER(scale);
    mpz_set_ui(scale, DECIMAL_SCALE);
    bool is_short = mpz_divisible_p(scale, below->coefficient);
    for (guint i = 0; i <= expansion->numerator->len; i++) {
        const SqfTerm *term =
            i < expansion->numerator->len ? expansion->numerator->pdata[i] : below;
        is_short &= mpz_cmpabs_ui(term->coefficient, DECIMAL_SCALE) <= 0;
        for (guint j = 0; j < expansion->n_generators; j++)
            is_short &= term->exponents[j] == 0 ||
                        sqf_field_generator(field, j)->kind == SQF_GENERATOR_IMAGINARY;
    }
    return is_short && expansion->denominator->len == 1;
}

/* NULL if it has no simple exact form. */
static SqfFormula *typeset_exact_root(const SqfArrangement *arrangement, const SqfRoot *root,
                                      const SqfStyle *style)
{
    g_autoptr(SqfValue) value = find_exact_root(arrangement, root);
    if (value == NULL)
        return NULL;
    return is_short_decimal(value) ? sqf_typeset_wide(sqf_complex_round(&root->value), DBL_DIG - 1)
                                   : sqf_typeset_value(value, style);
}

static void release_root(gpointer formula)
{
    if (formula != NULL)
        sqf_formula_unref(formula);
}

GPtrArray *sqf_typeset_exact_roots(const SqfArrangement *arrangement, const SqfStyle *style)
{
    GPtrArray *formulas = g_ptr_array_new_with_free_func(release_root);
    for (guint i = 0; i < arrangement->roots->count; i++)
        g_ptr_array_add(formulas,
                        typeset_exact_root(arrangement, &arrangement->roots->at[i], style));
    return formulas;
}
