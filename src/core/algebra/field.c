#include "core/algebra/field-impl.h"

static void clear_field(SqfField *self)
{
    self->class->clear_field(self);
    g_clear_pointer(&self->base, sqf_field_unref);
}

/* Q is static, which also spares every rational number an atomic count on it. */
SqfField *sqf_field_ref(const SqfField *self)
{
    return self->base == NULL ? sqf_unconst(self) : g_atomic_rc_box_acquire(sqf_unconst(self));
}

void sqf_field_unref(SqfField *self)
{
    if (self->base != NULL)
        g_atomic_rc_box_release_full(self, (GDestroyNotify) clear_field);
}

gpointer sqf_field_alloc(gsize size, const SqfFieldClass *class, const SqfField *base)
{
    SqfField *self = g_atomic_rc_box_alloc0(size);
    self->class = class;
    self->base = sqf_field_ref(base);
    return self;
}

const SqfRoutines *sqf_field_routines(const SqfField *self)
{
    static const SqfRoutines none;
    return self->class->routines != NULL ? self->class->routines : &none;
}

guint sqf_field_n_generators(const SqfField *self)
{
    return self->base == NULL ? 0 : sqf_field_n_generators(self->base) + self->n_generators;
}

const SqfGenerator *sqf_field_generator(const SqfField *self, guint index)
{
    g_assert(index < sqf_field_n_generators(self));
    const guint below = sqf_field_n_generators(self->base);
    return index < below ? sqf_field_generator(self->base, index)
                         : &self->generators[index - below];
}

SqfValue *sqf_field_generator_value(const SqfField *self, guint index)
{
    g_assert(index < sqf_field_n_generators(self));
    const guint below = sqf_field_n_generators(self->base);
    if (index >= below)
        return self->class->generator(self, index - below);

    g_autoptr(SqfValue) in_base = sqf_field_generator_value(self->base, index);
    return self->class->from_base(self, in_base);
}

bool sqf_field_has_generator(const SqfField *self, SqfGeneratorKind kind)
{
    for (guint i = 0; i < sqf_field_n_generators(self); i++)
        if (sqf_field_generator(self, i)->kind == kind)
            return true;
    return false;
}

bool sqf_generator_is_pi(const SqfGenerator *generator)
{
    return generator->kind == SQF_GENERATOR_PARAMETER && g_str_equal(generator->name, "π");
}
