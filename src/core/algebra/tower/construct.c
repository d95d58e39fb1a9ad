/* How the storeys of a tower are made. */
#include "core/algebra/euclid.h"
#include "core/algebra/integer/integer.h"
#include "core/algebra/tower/subfield.h"
#include "core/algebra/tower/tower.h"
#include "core/guard.h"

#define MAX_RELATION_BITS (1U << 29)

const SqfRing *sqf_field_ring(const SqfField *field)
{
    return field->base == NULL ? sqf_ring_integers() : &sqf_tower(field)->ring;
}

SqfVariable sqf_field_variable(const SqfField *field, guint index)
{
    const guint below = sqf_field_n_generators(field->base);
    return index < below ? sqf_field_variable(field->base, index)
                         : sqf_tower(field)->variable + index - below;
}

static SqfTower *tower_new(const SqfField *base, SqfVariable variable)
{
    g_assert(!sqf_field_has_generator(base, SQF_GENERATOR_PARAMETER));
    SqfTower *self = sqf_field_alloc(sizeof(SqfTower), &sqf_tower_class, base);
    self->parent.generators = self->generators;
    self->ring = *sqf_field_ring(base);
    self->variable = variable;
    mpz_init(self->radicand);
    mpz_init_set_ui(self->scale, 1);
    return self;
}

static SqfGenerator *add_generator(SqfTower *self, SqfGeneratorKind kind, const char *name)
{
    g_assert(self->parent.n_generators < G_N_ELEMENTS(self->generators));
    SqfGenerator *generator = &self->generators[self->parent.n_generators++];
    *generator = (SqfGenerator){.kind = kind, .name = g_strdup(name)};
    return generator;
}

void sqf_tower_clear(SqfField *field)
{
    SqfTower *self = (SqfTower *) field;
    for (guint i = 0; i < field->n_generators; i++)
        g_free(sqf_unconst(self->generators[i].name));
    if (self->relation != NULL) {
        sqf_poly_unref(sqf_unconst(self->generators[0].relation));
        sqf_mpoly_unref(self->relation);
    }
    mpz_clears(self->radicand, self->scale, NULL);
}

SqfField *sqf_field_new_radical(const SqfField *base, mpz_srcptr radicand)
{
    SqfTower *self = tower_new(base, SQF_VARIABLE_RADICAL + sqf_field_ring(base)->n_radicals);
    mpz_set(self->radicand, radicand);
    self->ring.radicands[self->ring.n_radicals++] = self->radicand;
    if (mpz_cmp_si(radicand, -1) == 0)
        add_generator(self, SQF_GENERATOR_IMAGINARY, "i");
    else
        add_generator(self, SQF_GENERATOR_RADICAL, NULL)->radicand = self->radicand;
    return &self->parent;
}

static SqfPoly *squarefree_part(const SqfPoly *poly)
{
    SqfPoly *part = sqf_poly_without_repeats(poly);
    if (sqf_halted())
        sqf_poly_replace(&part, sqf_poly_ref(poly));
    return part;
}

/* The numerator of a value over Q or over radicals. Its denominator is put in `denominator`. */
static SqfMpoly *numerator_of(const SqfValue *value, mpz_ptr denominator)
{
    SQF_LOCAL_RATIONAL(rational);
    const bool is_rational = sqf_value_to_rational(value, rational);
    mpz_set(denominator, is_rational ? mpq_denref(rational)
                                     : sqf_quotient(value)->denominator->terms[0].coefficient);
    return is_rational ? sqf_mpoly_from_integer(mpq_numref(rational))
                       : sqf_mpoly_ref(sqf_quotient(value)->numerator);
}

/* The monic integer relation of `scale` times a root, where the scale is chosen to make it so. */
static SqfMpoly *integral_relation(const SqfPoly *relation, mpz_ptr scale)
{
    const guint degree = sqf_poly_degree(relation);
    SQF_LOCAL_INTEGER(denominator);
    for (guint k = 0; k < degree; k++) {
        sqf_mpoly_unref(numerator_of(sqf_poly_coefficient(relation, k), denominator));
        mpz_lcm(scale, scale, denominator);
    }

    SqfMpoly *integral = sqf_mpoly_from_monomial(sqf_monomial_power(SQF_VARIABLE_ROOT, degree));
    if ((guint64) degree * degree * (mpz_sizeinbase(scale, 2) - 1) > MAX_RELATION_BITS)
        sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);
    SQF_LOCAL_INTEGER(factor);
    for (guint k = degree; k-- > 0 && !sqf_halted();) {
        if (!sqf_poly_has_term(relation, k))
            continue;
        g_autoptr(SqfMpoly) above = numerator_of(sqf_poly_coefficient(relation, k), denominator);
        mpz_pow_ui(factor, scale, degree - k);
        mpz_divexact(factor, factor, denominator);
        for (guint i = 0; i < above->length; i++) {
            const SqfMonomial monomial = sqf_monomial_multiply(
                above->terms[i].monomial, sqf_monomial_power(SQF_VARIABLE_ROOT, k));
            mpz_mul(sqf_mpoly_append(integral, monomial), factor, above->terms[i].coefficient);
        }
    }
    return integral;
}

/* Over Q if it can be, and otherwise over `base`. */
static SqfPoly *place_relation(const SqfPoly *relation, const SqfField *base)
{
    SqfPoly *placed = sqf_poly_to_rational(relation);
    if (placed == NULL)
        placed = sqf_poly_narrow(relation, base);
    g_assert(placed != NULL || sqf_halted());
    if (sqf_halted())
        sqf_poly_replace(&placed, sqf_poly_power_of_x(sqf_field_rationals(), 1));
    return placed;
}

SqfField *sqf_field_new_algebraic(const SqfField *base, const char *name, const SqfPoly *relation)
{
    g_assert(!sqf_field_has_generator(base, SQF_GENERATOR_ALGEBRAIC));
    SqfTower *self = tower_new(base, SQF_VARIABLE_ROOT);
    SqfGenerator *generator = add_generator(self, SQF_GENERATOR_ALGEBRAIC, name);
    g_autoptr(SqfPoly) placed = place_relation(relation, base);
    generator->relation = squarefree_part(placed);
    self->ring.below = sqf_field_ring(sqf_poly_field(placed));
    self->relation = integral_relation(generator->relation, self->scale);
    self->ring.relation = self->relation;
    self->ring.extension = &self->parent;
    return &self->parent;
}

SqfField *sqf_field_new_functions(const SqfField *base, const char *const *names)
{
    SqfTower *self = tower_new(base, SQF_VARIABLE_PARAMETER);
    for (const char *const *name = names; *name != NULL; name++)
        add_generator(self, SQF_GENERATOR_PARAMETER, *name);
    return &self->parent;
}
