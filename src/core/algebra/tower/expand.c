/* From a tower's variables to its generators. */
#include "core/algebra/integer/integer.h"
#include "core/algebra/tower/tower.h"

static void append_terms(const SqfExpansion *expansion, GPtrArray *sum, const SqfField *field,
                         const SqfMpoly *element)
{
    const SqfField *extension = sqf_field_ring(field)->extension;
    SQF_LOCAL_INTEGER(power);
    for (guint i = 0; i < element->length; i++) {
        const SqfMonomial monomial = element->terms[i].monomial;
        SqfTerm *term = sqf_expansion_append(expansion, sum, element->terms[i].coefficient);
        for (guint k = 0; k < expansion->n_generators; k++)
            term->exponents[k] = sqf_monomial_exponent(monomial, sqf_field_variable(field, k));
        if (extension != NULL) {
            mpz_pow_ui(power, sqf_tower(extension)->scale,
                       sqf_monomial_exponent(monomial, SQF_VARIABLE_ROOT));
            mpz_mul(term->coefficient, term->coefficient, power);
        }
    }
}

SqfExpansion *sqf_quotient_expand(const SqfValue *value)
{
    const SqfField *field = value->field;
    SqfExpansion *expansion = sqf_expansion_new(sqf_field_n_generators(field));
    append_terms(expansion, expansion->numerator, field, sqf_quotient(value)->numerator);
    append_terms(expansion, expansion->denominator, field, sqf_quotient(value)->denominator);
    sqf_expansion_tidy(expansion, field);
    return expansion;
}
