#include "core/algebra/tower/subfield.h"

#include "core/algebra/expansion.h"
#include "core/algebra/integer/integer.h"
#include "core/algebra/tower/construct.h"
#include "core/guard.h"

bool sqf_field_find_letter(const SqfField *field, SqfLetter letter, guint *index)
{
    for (*index = 0; *index < sqf_field_n_generators(field); (*index)++) {
        const SqfGenerator *generator = sqf_field_generator(field, *index);
        const bool is_letter = generator->kind == SQF_GENERATOR_PARAMETER ||
                               generator->kind == SQF_GENERATOR_ALGEBRAIC;
        if (is_letter && sqf_letter_from_name(generator->name) == letter)
            return true;
    }
    return false;
}

SqfValue *sqf_field_sqrt_of(const SqfField *field, const SqfValue *radicand)
{
    SQF_LOCAL_RATIONAL(rational);
    sqf_value_to_rational(radicand, rational);
    return sqf_field_sqrt(field, rational);
}

SqfValue *sqf_generator_radicand(const SqfGenerator *generator)
{
    return generator->kind == SQF_GENERATOR_IMAGINARY
               ? sqf_value_from_int(sqf_field_rationals(), -1)
               : sqf_value_from_integer(sqf_field_rationals(), generator->radicand);
}

/* The radicals of a term go together, since Q(√6) holds √2 √3 but neither factor. */
static SqfValue *narrow_term(const SqfTerm *term, const SqfField *wide, const SqfField *field)
{
    g_autoptr(SqfValue) product = sqf_value_from_integer(field, term->coefficient);
    g_autoptr(SqfValue) radicand = sqf_value_from_int(sqf_field_rationals(), 1);
    for (guint i = 0; i < sqf_field_n_generators(wide); i++) {
        if (term->exponents[i] == 0)
            continue;
        const SqfGenerator *generator = sqf_field_generator(wide, i);
        guint index;
        if (generator->kind == SQF_GENERATOR_IMAGINARY ||
            generator->kind == SQF_GENERATOR_RADICAL) {
            g_autoptr(SqfValue) factor = sqf_generator_radicand(generator);
            sqf_value_replace(&radicand, sqf_value_multiply(radicand, factor));
        } else if (sqf_field_find_letter(field, sqf_letter_from_name(generator->name), &index)) {
            g_autoptr(SqfValue) base = sqf_field_generator_value(field, index);
            g_autoptr(SqfValue) factor = sqf_value_power(base, term->exponents[i]);
            sqf_value_replace(&product, sqf_value_multiply(product, factor));
        } else {
            return NULL;
        }
    }
    g_autoptr(SqfValue) root = sqf_field_sqrt_of(field, radicand);
    return root != NULL ? sqf_value_multiply(product, root) : NULL;
}

static SqfValue *narrow_sum(const GPtrArray *terms, const SqfField *wide, const SqfField *field)
{
    g_autoptr(SqfValue) sum = sqf_value_from_int(field, 0);
    for (guint i = 0; i < terms->len && !sqf_halted(); i++) {
        g_autoptr(SqfValue) term = narrow_term(terms->pdata[i], wide, field);
        if (term == NULL)
            return NULL;
        sqf_value_replace(&sum, sqf_value_add(sum, term));
    }
    return g_steal_pointer(&sum);
}

/* The terms of an expansion are independent, so a value lies in `field` only if each one does. */
SqfValue *sqf_value_narrow(const SqfValue *value, const SqfField *field)
{
    g_autoptr(SqfExpansion) expansion = sqf_value_expand(value);
    g_autoptr(SqfValue) above = narrow_sum(expansion->numerator, sqf_value_field(value), field);
    g_autoptr(SqfValue) below = narrow_sum(expansion->denominator, sqf_value_field(value), field);
    return above != NULL && below != NULL ? sqf_value_divide(above, below) : NULL;
}

SqfPoly *sqf_poly_narrow(const SqfPoly *poly, const SqfField *field)
{
    g_autoptr(GPtrArray) coefficients = sqf_value_array_new();
    for (guint power = 0; power < sqf_poly_length(poly) && !sqf_halted(); power++) {
        SqfValue *coefficient = sqf_value_narrow(sqf_poly_coefficient(poly, power), field);
        if (coefficient == NULL)
            return NULL;
        g_ptr_array_add(coefficients, coefficient);
    }
    return sqf_poly_new(field, g_steal_pointer(&coefficients));
}

SqfField *sqf_field_vary(const SqfField *field, guint64 dropped, const char *name,
                         const SqfValue *radicand)
{
    g_autoptr(GPtrArray) radicands = sqf_value_array_new();
    const SqfGenerator *root = NULL;
    const char *names[SQF_MAX_PARAMETERS + 2] = {NULL};
    guint n_names = 0;
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        const SqfGenerator *generator = sqf_field_generator(field, i);
        if (dropped & SQF_GENERATOR_BIT(i))
            continue;
        if (generator->kind == SQF_GENERATOR_ALGEBRAIC)
            root = generator;
        else if (generator->kind != SQF_GENERATOR_PARAMETER)
            g_ptr_array_add(radicands, sqf_generator_radicand(generator));
        else
            names[n_names++] = generator->name;
    }
    names[n_names] = name;
    if (radicand != NULL)
        g_ptr_array_add(radicands, sqf_value_ref(radicand));

    SqfField *varied = sqf_field_new_radicals(radicands);
    if (root != NULL)
        sqf_replace(&varied, sqf_field_new_algebraic(varied, root->name, root->relation),
                    sqf_field_unref);
    if (names[0] != NULL)
        sqf_replace(&varied, sqf_field_new_functions(varied, names), sqf_field_unref);
    return varied;
}
