/* The distinct-degree factorization, and Cantor and Zassenhaus's equal-degree one. */
#include "core/algebra/factoring/pattern.h"

/* The product of some factors that all have one degree. */
typedef struct {
    guint degree;
    SqfModPoly product;
} Group;

static void clear_group(gpointer group)
{
    sqf_mod_poly_clear(&((Group *) group)->product);
}

static GArray *groups_new(void)
{
    GArray *groups = g_array_new(FALSE, FALSE, sizeof(Group));
    g_array_set_clear_func(groups, clear_group);
    return groups;
}

static void add_group(GArray *groups, guint degree, const SqfModPoly *product)
{
    Group group = {degree, sqf_mod_poly_new(product->length)};
    sqf_mod_poly_set(&group.product, product);
    g_array_append_val(groups, group);
}

/* Zero, with room for any product. */
static SqfModPoly scratch_for(const SqfPattern *self)
{
    return sqf_mod_poly_new(2 * self->monic.length);
}

/* x = gcd(x - X^power, y) */
static void gcd_of_difference(const SqfPattern *self, SqfModPoly *x, guint power,
                              const SqfModPoly *y)
{
    g_auto(SqfModPoly) other = scratch_for(self);
    sqf_mod_poly_set(&other, y);
    x->at[power] = sqf_mod_subtract(&self->prime, x->at[power], self->prime.one);
    sqf_mod_poly_set_length(x, MAX(x->length, power + 1));
    sqf_mod_poly_gcd(&self->prime, x, &other);
}

static void divide_out(const SqfPattern *self, SqfModPoly *x, const SqfModPoly *factor)
{
    g_auto(SqfModPoly) quotient = scratch_for(self);
    sqf_mod_poly_divide(&self->prime, x, factor, &quotient);
    sqf_mod_poly_set(x, &quotient);
}

static bool is_squarefree(const SqfPattern *self, const SqfIntPoly *poly)
{
    g_autoptr(SqfIntPoly) derivative = sqf_int_poly_derivative(poly);
    g_auto(SqfModPoly) gcd = scratch_for(self);
    g_auto(SqfModPoly) other = scratch_for(self);
    sqf_mod_poly_set(&gcd, &self->monic);
    sqf_mod_poly_reduce(&self->prime, &other, derivative);
    sqf_mod_poly_gcd(&self->prime, &gcd, &other);
    return gcd.length == 1;
}

/* X^(p^d) - X is the product of the irreducibles whose degree divides d. */
static bool group_by_degree(SqfPattern *self, SqfStage stage)
{
    g_auto(SqfModPoly) rest = scratch_for(self);
    g_auto(SqfModPoly) power = scratch_for(self);
    g_auto(SqfModPoly) common = scratch_for(self);
    sqf_mod_poly_set(&rest, &self->monic);
    power.at[1] = self->prime.one;
    sqf_mod_poly_set_length(&power, 2);

    for (guint degree = 1; 2 * degree < rest.length; degree++) {
        if (!sqf_stage_goes_on_at(stage, self->monic.length, 2.0 * degree / rest.length))
            return false;
        sqf_frobenius_apply(self->frobenius, &power);
        sqf_mod_poly_set(&common, &power);
        gcd_of_difference(self, &common, 1, &rest);
        if (common.length > 1 && !sqf_halted()) {
            add_group(self->groups, degree, &common);
            self->n_factors += (common.length - 1) / degree;
            divide_out(self, &rest, &common);
        }
    }
    if (rest.length > 1) {
        add_group(self->groups, rest.length - 1, &rest);
        self->n_factors++;
    }
    return !sqf_halted();
}

SqfPattern *sqf_pattern_new(const SqfIntPoly *poly, guint32 p, SqfStage stage)
{
    if (mpz_divisible_ui_p(sqf_int_poly_leading(poly), p))
        return NULL;

    g_autoptr(SqfPattern) self = g_new(SqfPattern, 1);
    *self = (SqfPattern){
        .prime = sqf_prime_new(p), .monic = sqf_mod_poly_new(poly->length), .groups = groups_new()};
    const SqfPrime *prime = &self->prime;
    SqfModPoly *monic = &self->monic;
    sqf_mod_poly_reduce(prime, monic, poly);
    sqf_mod_poly_scale(prime, monic, sqf_mod_invert(prime, sqf_mod_poly_leading(monic)));
    if (!is_squarefree(self, poly))
        return NULL;

    self->frobenius = sqf_frobenius_new(prime, monic);
    self->complete = group_by_degree(self, stage);
    return g_steal_pointer(&self);
}

void sqf_pattern_free(SqfPattern *self)
{
    g_clear_pointer(&self->frobenius, sqf_frobenius_free);
    sqf_mod_poly_clear(&self->monic);
    g_array_unref(self->groups);
    g_free(self);
}

void sqf_pattern_degrees(const SqfPattern *self, mpz_ptr degrees)
{
    SQF_LOCAL_INTEGER(with_factor);
    mpz_set_ui(degrees, 1);
    for (guint i = 0; i < self->groups->len; i++) {
        const Group *group = &g_array_index(self->groups, Group, i);
        for (guint sum = group->degree; sum < group->product.length; sum += group->degree) {
            mpz_mul_2exp(with_factor, degrees, group->degree);
            mpz_ior(degrees, degrees, with_factor);
        }
    }
}

/* a + a^p + ... + a^(p^(degree - 1)) for a random a. Modulo the factors of that degree it is a
 * constant, and these constants are uniform and independent. */
static void random_trace(const SqfPattern *self, guint degree, guint64 *seed, SqfModPoly *trace)
{
    const SqfPrime *prime = &self->prime;
    g_auto(SqfModPoly) power = scratch_for(self);
    for (guint i = 0; i + 1 < self->monic.length; i++) {
        *seed = *seed * 6364136223846793005U + 1; /* Knuth's multiplier; a GRand is slow to seed */
        power.at[i] = (SqfResidue) ((*seed >> 32) * prime->p >> 32);
    }
    sqf_mod_poly_set_length(&power, self->monic.length - 1);
    sqf_mod_poly_set(trace, &power);
    for (guint i = 1; i < degree && !sqf_halted(); i++) {
        sqf_frobenius_apply(self->frobenius, &power);
        sqf_mod_poly_combine(prime, prime->one, trace, prime->one, 0, &power);
    }
}

/* Moves to a new group the factors modulo which the trace is a square, and not 0. */
static void split_group(const SqfPattern *self, GArray *groups, guint index,
                        const SqfModPoly *trace)
{
    Group *group = &g_array_index(groups, Group, index);
    if (group->product.length == group->degree + 1)
        return;

    g_auto(SqfModPoly) part = scratch_for(self);
    sqf_mod_poly_set(&part, trace);
    sqf_mod_poly_divide(&self->prime, &part, &group->product, NULL);
    sqf_mod_poly_power(&self->prime, &part, self->prime.p / 2, &group->product);
    gcd_of_difference(self, &part, 0, &group->product);
    if (part.length > 1 && part.length < group->product.length && !sqf_halted()) {
        divide_out(self, &group->product, &part);
        add_group(groups, group->degree, &part);
    }
}

static bool add_factors(const SqfPattern *self, const Group *group, SqfStage stage,
                        GPtrArray *factors)
{
    g_autoptr(GArray) parts = groups_new();
    add_group(parts, group->degree, &group->product);
    g_auto(SqfModPoly) trace = scratch_for(self);
    for (guint64 seed = 1; parts->len * group->degree + 1 < group->product.length;) {
        if (!sqf_stage_goes_on_at(stage, self->monic.length, 0))
            return false;
        random_trace(self, group->degree, &seed, &trace);
        for (guint i = parts->len; i-- > 0 && !sqf_halted();)
            split_group(self, parts, i, &trace);
    }
    for (guint i = 0; i < parts->len; i++) {
        const SqfModPoly *factor = &g_array_index(parts, Group, i).product;
        g_ptr_array_add(factors, sqf_mod_poly_to_integers(&self->prime, factor));
    }
    return true;
}

static int compare_factors(gconstpointer first, gconstpointer second)
{
    const SqfIntPoly *a = *(SqfIntPoly *const *) first;
    const SqfIntPoly *b = *(SqfIntPoly *const *) second;
    int order = (int) a->length - (int) b->length;
    for (guint i = a->length; order == 0 && i-- > 0;)
        order = mpz_cmp(a->at[i], b->at[i]);
    return order;
}

GPtrArray *sqf_pattern_factors(const SqfPattern *self, SqfStage stage)
{
    g_autoptr(GPtrArray) factors = sqf_int_poly_array_new();
    for (guint i = 0; i < self->groups->len; i++)
        if (!add_factors(self, &g_array_index(self->groups, Group, i), stage, factors))
            return NULL;
    g_ptr_array_sort(factors, compare_factors);
    return g_steal_pointer(&factors);
}
