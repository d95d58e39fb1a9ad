#include "core/method/exact-roots.h"

#include "core/algebra/factoring/factoring.h"
#include "core/algebra/factoring/radicals.h"
#include "core/algebra/tower/subfield.h"
#include "core/guard.h"

/* The degrees of f0 up to which factoring it takes a moment. */
#define MAX_RATIONAL_DEGREE 100
#define MAX_OTHER_DEGREE 12

SqfPoly *sqf_exact_roots_embed(const SqfExactRoots *self, const SqfPoly *poly)
{
    SqfPoly *wide = sqf_poly_field(poly) == self->field ? sqf_poly_ref(poly)
                                                        : sqf_poly_narrow(poly, self->field);
    /* Only under a halted guard is there none. */
    return wide != NULL ? wide : sqf_poly_from_int(self->field, 0);
}

SqfValue *sqf_exact_roots_evaluate(const SqfExactRoots *self, const SqfPoly *poly, guint index)
{
    g_autoptr(SqfPoly) wide = sqf_exact_roots_embed(self, poly);
    return sqf_poly_evaluate(wide, self->at[index].value);
}

static SqfComponents *find_factors(const SqfSolution *solution)
{
    const SqfComponents *components = sqf_solution_components(solution, SQF_FACTORS);
    const bool rational = sqf_field_n_generators(sqf_solution_field(solution)) == 0;
    if (components->n_roots > (rational ? MAX_RATIONAL_DEGREE : MAX_OTHER_DEGREE))
        return sqf_components_new();
    return sqf_solution_has(solution, SQF_SET(SQF_IRREDUCIBLE))
               ? sqf_components_ref(sqf_solution_components(solution, SQF_IRREDUCIBLE))
               : sqf_components_split(components);
}

/* Each comes in a field of its factor's own. */
static void list_roots(SqfExactRoots *self, guint enough)
{
    self->at = g_new(SqfExactRoot, self->factors->n_roots);
    self->all_exact = self->factors->count > 0;
    for (guint i = 0; i < self->factors->count; i++) {
        const SqfComponent *factor = &self->factors->at[i];
        g_autoptr(GPtrArray) roots = sqf_roots_in_radicals(factor->poly);
        self->all_exact = self->all_exact && roots != NULL;
        if (roots == NULL || self->count >= enough)
            continue;
        for (guint j = 0; j < roots->len; j++)
            self->at[self->count++] =
                (SqfExactRoot){sqf_value_ref(roots->pdata[j]), factor->multiplicity, factor->poly};
    }
}

static void adjoin_radicals(SqfExactRoots *self, const SqfField *radicals)
{
    for (guint i = 0; i < sqf_field_n_generators(radicals) && !sqf_halted(); i++) {
        g_autoptr(SqfValue) radicand = sqf_generator_radicand(sqf_field_generator(radicals, i));
        sqf_replace(&self->field, sqf_field_vary(self->field, 0, NULL, radicand), sqf_field_unref);
    }
}

static void move_to_one_field(SqfExactRoots *self)
{
    const SqfField *problems = self->field;
    for (guint i = 0; i < self->count; i++)
        if (sqf_value_field(self->at[i].value) != problems)
            adjoin_radicals(self, sqf_value_field(self->at[i].value));
    for (guint i = 0; i < self->count && !sqf_halted(); i++) {
        g_autoptr(SqfPoly) own = sqf_poly_monomial(self->at[i].value, 0);
        g_autoptr(SqfPoly) wide = sqf_exact_roots_embed(self, own);
        sqf_value_replace(&self->at[i].value, sqf_value_ref(sqf_poly_coefficient(wide, 0)));
    }
}

static void forget_roots(SqfExactRoots *self)
{
    while (self->count > 0)
        sqf_value_unref(self->at[--self->count].value);
    self->all_exact = false;
}

SqfExactRoots *sqf_exact_roots_new(const SqfSolution *solution, guint enough)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    SqfExactRoots *self = g_new0(SqfExactRoots, 1);
    self->field = sqf_field_ref(sqf_solution_field(solution));
    self->factors = find_factors(solution);
    if (!sqf_halted()) {
        list_roots(self, enough);
        move_to_one_field(self);
    }
    if (!sqf_guard_check(guard, NULL))
        forget_roots(self);
    return self;
}

void sqf_exact_roots_free(SqfExactRoots *self)
{
    forget_roots(self);
    g_free(self->at);
    sqf_components_unref(self->factors);
    sqf_field_unref(self->field);
    g_free(self);
}
