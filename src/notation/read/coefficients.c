#include "notation/read/coefficients.h"

#include "core/algebra/expansion.h"
#include "core/guard.h"
#include "notation/read/bounds.h"
#include "notation/read/extent.h"

bool sqf_find_generator(const SqfField *field, gunichar letter, guint *index)
{
    for (*index = 0; *index < sqf_field_n_generators(field); (*index)++) {
        const SqfGenerator *generator = sqf_field_generator(field, *index);
        const bool is_letter = generator->kind == SQF_GENERATOR_PARAMETER ||
                               generator->kind == SQF_GENERATOR_ALGEBRAIC;
        if (is_letter && g_utf8_get_char(generator->name) == letter)
            return true;
    }
    return false;
}

SqfValue *sqf_root_of(const SqfField *field, const SqfValue *radicand)
{
    mpq_t rational;
    mpq_init(rational);
    sqf_value_to_rational(radicand, rational);
    SqfValue *root = sqf_field_sqrt(field, rational);
    mpq_clear(rational);
    return root;
}

bool sqf_is_rational(const SqfValue *value)
{
    if (sqf_value_field(value) == sqf_field_rationals())
        return true;
    mpq_t rational;
    mpq_init(rational);
    const bool is_rational = sqf_value_to_rational(value, rational);
    mpq_clear(rational);
    return is_rational;
}

guint sqf_values_include(GPtrArray *values, const SqfValue *value)
{
    for (guint i = 0; i < values->len; i++)
        if (sqf_value_equal(values->pdata[i], value))
            return i;
    g_ptr_array_add(values, sqf_value_ref(value));
    return values->len - 1;
}

SqfNeeds *sqf_needs_new(void)
{
    SqfNeeds *self = g_new0(SqfNeeds, 1);
    self->radicands = sqf_value_array_new();
    self->parameters = g_array_new(FALSE, FALSE, sizeof(gunichar));
    return self;
}

void sqf_needs_free(SqfNeeds *self)
{
    g_ptr_array_unref(self->radicands);
    g_clear_pointer(&self->relation, sqf_poly_unref);
    g_array_unref(self->parameters);
    g_free(self);
}

/* A before a, and both before B. */
static guint64 rank(gunichar letter)
{
    return 2 * (guint64) g_unichar_tolower(letter) + (g_unichar_islower(letter) ? 1 : 0);
}

static void add_parameter(SqfNeeds *self, gunichar letter)
{
    guint place = 0;
    while (place < self->parameters->len &&
           rank(g_array_index(self->parameters, gunichar, place)) < rank(letter))
        place++;
    if (place == self->parameters->len ||
        g_array_index(self->parameters, gunichar, place) != letter)
        g_array_insert_val(self->parameters, place, letter);
}

/* What i or a radical is the root of. */
static SqfValue *radicand_of(const SqfGenerator *generator)
{
    return generator->kind == SQF_GENERATOR_IMAGINARY
               ? sqf_value_from_int(sqf_field_rationals(), -1)
               : sqf_value_from_integer(sqf_field_rationals(), generator->radicand);
}

void sqf_needs_add_field(SqfNeeds *self, const SqfField *field)
{
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        const SqfGenerator *generator = sqf_field_generator(field, i);
        if (generator->kind == SQF_GENERATOR_PARAMETER) {
            add_parameter(self, g_utf8_get_char(generator->name));
        } else if (generator->kind == SQF_GENERATOR_ALGEBRAIC) {
            self->algebraic = g_utf8_get_char(generator->name);
            sqf_poly_replace(&self->relation, sqf_poly_ref(generator->relation));
        } else {
            g_ptr_array_add(self->radicands, radicand_of(generator));
        }
    }
}

void sqf_needs_add_tree(SqfNeeds *self, const SqfTree *resolved)
{
    for (guint i = 0; i < resolved->radicands->len; i++)
        sqf_values_include(self->radicands, resolved->radicands->pdata[i]);
    for (SqfNodeId id = SQF_NO_NODE + 1; id < resolved->nodes->len; id++) {
        const SqfNode *node = sqf_node(resolved, id);
        if (node->kind == SQF_NODE_LETTER && node->letter != self->algebraic)
            add_parameter(self, node->letter);
    }
}

static char *spell(gunichar letter)
{
    return g_ucs4_to_utf8(&letter, 1, NULL, NULL, NULL);
}

/* NULL if there are too many. */
static SqfField *adjoin_radicals(const GPtrArray *radicands)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfField) field = sqf_field_new_radicals(radicands);
    return sqf_guard_check(guard, NULL) ? g_steal_pointer(&field) : NULL;
}

SqfField *sqf_needs_build(const SqfNeeds *self, GError **error)
{
    g_autoptr(SqfField) field = adjoin_radicals(self->radicands);
    const guint degree = self->relation != NULL ? sqf_poly_degree(self->relation) : 1;
    if (field == NULL || sqf_room_of(field).dimension * degree > SQF_MAX_FIELD_DEGREE) {
        sqf_fail_on_field_degree(error);
        return NULL;
    }

    if (self->relation != NULL) {
        g_autofree char *name = spell(self->algebraic);
        sqf_replace(&field, sqf_field_new_algebraic(field, name, self->relation), sqf_field_unref);
    }
    if (self->parameters->len > 0) {
        g_auto(GStrv) names = g_new0(char *, self->parameters->len + 1);
        for (guint i = 0; i < self->parameters->len; i++)
            names[i] = spell(g_array_index(self->parameters, gunichar, i));
        sqf_replace(&field, sqf_field_new_functions(field, (const char *const *) names),
                    sqf_field_unref);
    }
    return g_steal_pointer(&field);
}

bool sqf_field_suffices(const SqfField *field, const SqfTree *resolved)
{
    for (guint i = 0; i < resolved->radicands->len; i++) {
        g_autoptr(SqfValue) root = sqf_root_of(field, resolved->radicands->pdata[i]);
        if (root == NULL)
            return false;
    }
    guint index;
    for (SqfNodeId id = SQF_NO_NODE + 1; id < resolved->nodes->len; id++) {
        const SqfNode *node = sqf_node(resolved, id);
        if (node->kind == SQF_NODE_LETTER && !sqf_find_generator(field, node->letter, &index))
            return false;
    }
    return true;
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
            g_autoptr(SqfValue) factor = radicand_of(generator);
            sqf_value_replace(&radicand, sqf_value_multiply(radicand, factor));
        } else if (sqf_find_generator(field, g_utf8_get_char(generator->name), &index)) {
            g_autoptr(SqfValue) base = sqf_field_generator_value(field, index);
            g_autoptr(SqfValue) factor = sqf_value_power(base, term->exponents[i]);
            sqf_value_replace(&product, sqf_value_multiply(product, factor));
        } else {
            return NULL;
        }
    }
    g_autoptr(SqfValue) root = sqf_root_of(field, radicand);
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
SqfValue *sqf_narrow(const SqfValue *value, const SqfField *field)
{
    g_autoptr(SqfExpansion) expansion = sqf_value_expand(value);
    g_autoptr(SqfValue) above = narrow_sum(expansion->numerator, sqf_value_field(value), field);
    g_autoptr(SqfValue) below = narrow_sum(expansion->denominator, sqf_value_field(value), field);
    return above != NULL && below != NULL ? sqf_value_divide(above, below) : NULL;
}
