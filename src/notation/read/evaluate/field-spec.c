#include "notation/read/evaluate/field-spec.h"

#include "notation/read/evaluate/extent.h"
#include "notation/read/limits.h"

guint sqf_values_include(GPtrArray *values, const SqfValue *value)
{
    for (guint i = 0; i < values->len; i++)
        if (sqf_value_equal(values->pdata[i], value))
            return i;
    g_ptr_array_add(values, sqf_value_ref(value));
    return values->len - 1;
}

SqfFieldSpec *sqf_field_spec_new(void)
{
    SqfFieldSpec *self = g_new0(SqfFieldSpec, 1);
    self->radicands = sqf_value_array_new();
    self->parameters = g_array_new(FALSE, FALSE, sizeof(SqfLetter));
    return self;
}

void sqf_field_spec_free(SqfFieldSpec *self)
{
    g_ptr_array_unref(self->radicands);
    g_clear_pointer(&self->relation, sqf_poly_unref);
    g_array_unref(self->parameters);
    g_free(self);
}

/* A before a, a before a_0, and all before B. */
static guint64 rank(SqfLetter letter)
{
    const gunichar base = sqf_letter_base(letter);
    const guint64 order = 2 * (guint64) g_unichar_tolower(base) + (g_unichar_islower(base) ? 1 : 0);
    return order << 32 | letter;
}

static void add_parameter(SqfFieldSpec *self, SqfLetter letter)
{
    if (self->parameters->len > 2 * SQF_MAX_PARAMETERS)
        return;
    guint place = 0;
    while (place < self->parameters->len &&
           rank(g_array_index(self->parameters, SqfLetter, place)) < rank(letter))
        place++;
    if (place == self->parameters->len ||
        g_array_index(self->parameters, SqfLetter, place) != letter)
        g_array_insert_val(self->parameters, place, letter);
}

void sqf_field_spec_add_field(SqfFieldSpec *self, const SqfField *field)
{
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        const SqfGenerator *generator = sqf_field_generator(field, i);
        if (generator->kind == SQF_GENERATOR_PARAMETER) {
            add_parameter(self, sqf_letter_from_name(generator->name));
        } else if (generator->kind == SQF_GENERATOR_ALGEBRAIC) {
            self->algebraic = sqf_letter_from_name(generator->name);
            sqf_poly_replace(&self->relation, sqf_poly_ref(generator->relation));
        } else {
            g_ptr_array_add(self->radicands, sqf_generator_radicand(generator));
        }
    }
}

void sqf_field_spec_add_tree(SqfFieldSpec *self, const SqfTree *resolved)
{
    for (guint i = 0; i < resolved->radicands->len; i++)
        sqf_values_include(self->radicands, resolved->radicands->pdata[i]);
    for (SqfNodeId id = SQF_NO_NODE + 1; id < resolved->nodes->len; id++) {
        const SqfNode *node = sqf_node(resolved, id);
        if (node->kind == SQF_NODE_LETTER && node->letter != self->algebraic)
            add_parameter(self, node->letter);
    }
}

/* NULL if there are too many. */
static SqfField *adjoin_radicals(const GPtrArray *radicands)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfField) field = sqf_field_new_radicals(radicands);
    return sqf_guard_check(guard, NULL) ? g_steal_pointer(&field) : NULL;
}

SqfField *sqf_field_spec_build(const SqfFieldSpec *self, GError **error)
{
    g_autoptr(GPtrArray) radicands = sqf_value_array_new();
    g_ptr_array_extend(radicands, self->radicands, (GCopyFunc) (GCallback) sqf_value_ref, NULL);
    const SqfField *below =
        self->relation != NULL ? sqf_poly_field(self->relation) : sqf_field_rationals();
    for (guint i = 0; i < sqf_field_n_generators(below); i++)
        g_ptr_array_add(radicands, sqf_generator_radicand(sqf_field_generator(below, i)));
    g_autoptr(SqfField) field = adjoin_radicals(radicands);
    const guint degree = self->relation != NULL ? sqf_poly_degree(self->relation) : 1;
    if (field == NULL || sqf_field_shape(field).dimension * degree > SQF_MAX_FIELD_DEGREE) {
        sqf_input_fail_on_field_degree(error);
        return NULL;
    }

    if (self->relation != NULL) {
        const SqfLetterName name = sqf_letter_name(self->algebraic);
        sqf_replace(&field, sqf_field_new_algebraic(field, name.text, self->relation),
                    sqf_field_unref);
    }
    if (self->parameters->len > 0) {
        g_auto(GStrv) names = g_new0(char *, self->parameters->len + 1);
        for (guint i = 0; i < self->parameters->len; i++)
            names[i] =
                g_strdup(sqf_letter_name(g_array_index(self->parameters, SqfLetter, i)).text);
        sqf_replace(&field, sqf_field_new_functions(field, (const char *const *) names),
                    sqf_field_unref);
    }
    return g_steal_pointer(&field);
}

bool sqf_field_suffices(const SqfField *field, const SqfTree *resolved)
{
    for (guint i = 0; i < resolved->radicands->len; i++) {
        g_autoptr(SqfValue) root = sqf_field_sqrt_of(field, resolved->radicands->pdata[i]);
        if (root == NULL)
            return false;
    }
    guint index;
    for (SqfNodeId id = SQF_NO_NODE + 1; id < resolved->nodes->len; id++) {
        const SqfNode *node = sqf_node(resolved, id);
        if (node->kind == SQF_NODE_LETTER && !sqf_field_find_letter(field, node->letter, &index))
            return false;
    }
    return true;
}

bool sqf_relations_equal(const SqfPoly *a, const SqfPoly *b)
{
    g_autoptr(SqfPoly) same = sqf_poly_narrow(a, sqf_poly_field(b));
    return same != NULL && sqf_poly_equal(same, b);
}
