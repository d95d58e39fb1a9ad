#include "core/algebra/expansion.h"

static void free_term(gpointer data)
{
    SqfTerm *term = data;
    mpz_clear(term->coefficient);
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
    g_ptr_array_add(sum, term);
    return term;
}
