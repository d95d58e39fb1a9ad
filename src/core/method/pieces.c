#include "core/method/pieces.h"

#include "core/algebra/factoring/factoring.h"
#include "core/algebra/factoring/substitute.h"
#include "core/guard.h"

#define MIN_PARAMETERS 3
#define MIN_DEGREE 4
/* Up to this degree, and over Q, the search for factors is always short. */
#define MAX_DEGREE 16

static bool pays(const SqfComponent *component)
{
    if (component->degree < MIN_DEGREE || component->degree > MAX_DEGREE ||
        sqf_field_of_numbers(sqf_poly_field(component->poly)) != sqf_field_rationals())
        return false;
    g_autoptr(SqfPoly) cleared = sqf_poly_clear_denominators(component->poly);
    return sqf_poly_parameter_degrees(cleared).n_parameters >= MIN_PARAMETERS;
}

/* NULL if it fails. This search has no progress to show, and is not for Stop to end. */
static SqfComponents *split(const SqfComponent *component)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    sqf_guard_watch(guard, NULL);
    g_autoptr(SqfComponents) whole = sqf_components_new();
    sqf_components_append(whole, component->multiplicity, component->poly);
    g_autoptr(SqfComponents) factors = sqf_components_split(whole);
    return sqf_guard_check(guard, NULL) ? g_steal_pointer(&factors) : NULL;
}

void sqf_append_pieces(SqfComponents *pieces, const SqfComponent *component)
{
    g_autoptr(SqfComponents) factors = pays(component) ? split(component) : NULL;
    if (factors == NULL)
        sqf_components_append(pieces, component->multiplicity, component->poly);
    for (guint i = 0; factors != NULL && i < factors->count; i++)
        sqf_components_append(pieces, component->multiplicity, factors->at[i].poly);
}
