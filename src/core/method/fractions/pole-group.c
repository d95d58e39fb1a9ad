#include "core/method/fractions/pole-group.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/algebra/expansion.h"
#include "core/algebra/factoring/split.h"
#include "core/algebra/residue-field.h"
#include "core/algebra/tower/subfield.h"
#include "core/method/fractions/surds.h"
#include "core/numeric/sign.h"

static void clear_class(SqfResidueClass *self)
{
    sqf_value_unref(self->value);
    sqf_poly_unref(self->poles);
    g_clear_pointer(&self->value_im, sqf_value_unref);
    g_clear_pointer(&self->poles_im, sqf_poly_unref);
}

static void clear_term(SqfLogTerm *self)
{
    sqf_value_unref(self->coefficient);
    sqf_poly_unref(self->argument);
}

void sqf_pole_group_free(SqfPoleGroup *self)
{
    g_array_unref(self->terms);
    g_array_unref(self->classes);
    g_clear_pointer(&self->radicand, sqf_value_unref);
    sqf_poly_unref(self->poles);
    sqf_poly_unref(self->equation);
    g_free(self);
}

static void add_term(SqfPoleGroup *self, SqfLogKind kind, const SqfValue *coefficient,
                     const SqfPoly *argument)
{
    if (sqf_value_is_zero(coefficient))
        return;
    const SqfLogTerm term = {kind, sqf_value_ref(coefficient), sqf_poly_ref(argument)};
    g_array_append_val(self->terms, term);
}

/* Consumes both. */
static void add_residue(SqfPoleGroup *self, SqfValue *value, SqfPoly *poles, SqfLogForm form)
{
    const bool plain = form == SQF_FORM_COMPLEX || sqf_value_is_zero(value) ||
                       (self->radicand == NULL && sqf_poly_is_positive(poles));
    add_term(self, plain ? SQF_LOG : SQF_LOG_ABS, value, poles);
    const SqfResidueClass class = {.value = value, .poles = poles};
    g_array_append_val(self->classes, class);
}

/* arctan(a/b) jumps at the roots of b. By Rioboo's rule, if b d - a c = 1 it has the derivative of
 * arctan(a d + b c) + arctan(d/c), where c has a lower degree than b. */
static void add_arctangents(SqfPoleGroup *self, const SqfValue *coefficient, const SqfPoly *a,
                            const SqfPoly *b)
{
    if (sqf_poly_degree(b) == 0 || sqf_halted()) {
        g_autoptr(SqfPoly) quotient = sqf_poly_divide_exactly(a, b);
        add_term(self, SQF_ARCTAN, coefficient, quotient);
        return;
    }
    g_autoptr(SqfPoly) d = NULL;
    g_autoptr(SqfPoly) c = NULL;
    sqf_poly_bezout(b, a, &d, &c);
    sqf_poly_replace(&c, sqf_poly_negate(c));
    g_autoptr(SqfPoly) ad = sqf_poly_multiply(a, d);
    g_autoptr(SqfPoly) bc = sqf_poly_multiply(b, c);
    g_autoptr(SqfPoly) sum = sqf_poly_add(ad, bc);
    add_term(self, SQF_ARCTAN, coefficient, sum);
    add_arctangents(self, coefficient, d, c);
}

/* (u + iv) ln(U + iV) and its conjugate make u ln(U^2 + V^2) + 2v arctan(U/V). Consumes the pair.
 */
static void add_pair(SqfPoleGroup *self, SqfResidueClass pair)
{
    g_autoptr(SqfPoly) first = sqf_poly_power(pair.poles, 2);
    g_autoptr(SqfPoly) second = sqf_poly_power(pair.poles_im, 2);
    g_autoptr(SqfPoly) norm = sqf_poly_add(first, second);
    g_autoptr(SqfValue) twice = sqf_value_add(pair.value_im, pair.value_im);
    add_term(self, SQF_LOG, pair.value, norm);
    add_arctangents(self, twice, pair.poles, pair.poles_im);
    g_array_append_val(self->classes, pair);
}

/* The residues mean ± t, where t^2 = square, belong to the roots of even ± t odd. */
typedef struct {
    SqfValue *mean, *square;
    SqfPoly *even, *odd;
} Halves;

static void clear_halves(Halves *self)
{
    sqf_value_unref(self->mean);
    sqf_value_unref(self->square);
    sqf_poly_unref(self->even);
    sqf_poly_unref(self->odd);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Halves, clear_halves)

/* At every pole t = residue - mean, so even = (mean - residue) odd modulo `poles`. Euclid's
 * algorithm meets that pair halfway, and needs no square root for it. */
static Halves find_halves(const SqfPoly *quadratic, const SqfPoly *poles, const SqfPoly *residue)
{
    const SqfField *field = sqf_poly_field(quadratic);
    g_autoptr(SqfValue) minus_two = sqf_value_from_int(field, -2);
    Halves self = {.mean = sqf_value_divide(sqf_poly_coefficient(quadratic, 1), minus_two),
                   .odd = sqf_poly_from_int(field, 1)};
    g_autoptr(SqfValue) least = sqf_poly_evaluate(quadratic, self.mean);
    self.square = sqf_value_negate(least);

    g_autoptr(SqfPoly) mean = sqf_poly_monomial(self.mean, 0);
    g_autoptr(SqfPoly) offset = sqf_poly_subtract(mean, residue);
    g_autoptr(SqfPoly) older = sqf_poly_ref(poles);
    g_autoptr(SqfPoly) older_odd = sqf_poly_from_int(field, 0);
    self.even = sqf_poly_remainder(offset, poles);
    for (;;) {
        g_autoptr(SqfValue) inverse = sqf_value_invert(sqf_poly_leading(self.even));
        sqf_poly_replace(&self.even, sqf_poly_scale(self.even, inverse));
        sqf_poly_replace(&self.odd, sqf_poly_scale(self.odd, inverse));
        if (2 * sqf_poly_degree(self.even) <= sqf_poly_degree(poles) || sqf_halted())
            return self;
        g_autoptr(SqfPoly) quotient = NULL;
        SqfPoly *remainder;
        sqf_poly_divide(older, self.even, &quotient, &remainder);
        g_autoptr(SqfPoly) product = sqf_poly_multiply(quotient, self.odd);
        SqfPoly *odd = sqf_poly_subtract(older_odd, product);
        sqf_poly_replace(&older, self.even);
        sqf_poly_replace(&older_odd, self.odd);
        self.even = remainder;
        self.odd = odd;
    }
}

/* In the radicand's own field if it is there, or else in a new one. */
static SqfValue *adjoin_root(SqfPoleGroup *self, const SqfValue *radicand)
{
    const SqfField *field = sqf_value_field(radicand);
    g_autoptr(SqfValue) rational = sqf_value_narrow(radicand, sqf_field_rationals());
    if (rational == NULL) {
        sqf_value_replace(&self->radicand, sqf_value_ref(radicand));
        g_autoptr(SqfPoly) modulus = sqf_square_root_equation(radicand);
        return sqf_residue_of_root(modulus);
    }
    SqfValue *root = sqf_field_sqrt_of(field, rational);
    if (root != NULL)
        return root;
    g_autoptr(SqfField) wider = sqf_field_vary(field, 0, NULL, rational);
    return sqf_field_sqrt_of(wider, rational);
}

static SqfPoly *lift(const SqfPoleGroup *self, const SqfPoly *poly, const SqfValue *root)
{
    const SqfField *field = sqf_value_field(root);
    SqfPoly *lifted = self->radicand != NULL || field == sqf_poly_field(poly)
                          ? sqf_poly_embed(field, poly)
                          : sqf_poly_narrow(poly, field);
    /* Only under a halted guard is there none. */
    return lifted != NULL ? lifted : sqf_poly_from_int(field, 0);
}

/* Here t = scale root, or i times that if they are a `pair`. */
static void add_halves(SqfPoleGroup *self, const Halves *halves, const SqfValue *scale,
                       const SqfValue *root, bool pair, SqfLogForm form)
{
    g_autoptr(GPtrArray) numbers = sqf_value_array_new();
    g_ptr_array_add(numbers, sqf_value_ref(halves->mean));
    g_ptr_array_add(numbers, sqf_value_has_minus_sign(scale) ? sqf_value_negate(scale)
                                                             : sqf_value_ref(scale));
    g_autoptr(SqfPoly) both = sqf_poly_new(sqf_value_field(scale), g_steal_pointer(&numbers));
    sqf_poly_replace(&both, lift(self, both, root));
    const SqfValue *mean = sqf_poly_coefficient(both, 0);
    g_autoptr(SqfValue) t = sqf_value_multiply(sqf_poly_coefficient(both, 1), root);
    g_autoptr(SqfPoly) even = lift(self, halves->even, root);
    g_autoptr(SqfPoly) odd = lift(self, halves->odd, root);
    sqf_poly_replace(&odd, sqf_poly_scale(odd, t));
    if (pair) {
        add_pair(self, (SqfResidueClass){sqf_value_ref(mean), sqf_value_ref(t), sqf_poly_ref(even),
                                         sqf_poly_ref(odd)});
        return;
    }
    add_residue(self, sqf_value_add(mean, t), sqf_poly_add(even, odd), form);
    add_residue(self, sqf_value_subtract(mean, t), sqf_poly_subtract(even, odd), form);
}

/* 1 if the residues are to be written one by one, -1 for a conjugate pair, and 0 if unknown. */
static int choose_sign(const SqfValue *radicand, SqfLogForm form)
{
    return form == SQF_FORM_REAL                  ? sqf_value_sign(radicand)
           : form == SQF_FORM_IF_COMPLEX_RESIDUES ? -1
                                                  : 1;
}

/* The root is taken of what stands in the polynomials, which is simpler than what the residues
 * have. Several quadratics must all be solved in the field that they share. */
static bool add_quadratic(SqfPoleGroup *self, const SqfPoly *quadratic, const SqfPoly *poles,
                          const SqfPoly *residue, SqfLogForm form)
{
    g_auto(Halves) halves = find_halves(quadratic, poles, residue);
    g_autoptr(SqfValue) square = sqf_value_power(sqf_poly_leading(halves.odd), 2);
    sqf_value_replace(&square, sqf_value_multiply(square, halves.square));
    g_autoptr(SqfValue) scale = NULL;
    g_autoptr(SqfValue) radicand = sqf_value_split_square(square, &scale);
    const int sign = radicand != NULL ? choose_sign(radicand, form) : 0;
    if (sign == 0 || sqf_halted())
        return false;
    if (sign < 0)
        sqf_value_replace(&radicand, sqf_value_negate(radicand));
    sqf_value_replace(&scale, sqf_value_divide(scale, sqf_poly_leading(halves.odd)));

    g_autoptr(SqfValue) root = adjoin_root(self, radicand);
    if (root == NULL ||
        (sqf_poly_degree(self->equation) > 2 && sqf_value_field(root) != sqf_value_field(scale)))
        return false;
    add_halves(self, &halves, scale, root, sign < 0, form);
    return true;
}

/* A real form takes the roots of the radicands' absolute values, and so keeps pairs together. */
static SqfField *widen(const SqfPoly *equation, SqfLogForm form)
{
    g_autoptr(GPtrArray) radicands = sqf_splitting_radicands(equation);
    SqfField *field = radicands != NULL ? sqf_field_ref(sqf_poly_field(equation)) : NULL;
    for (guint i = 0; radicands != NULL && i < radicands->len; i++) {
        const SqfValue *radicand = radicands->pdata[i];
        g_autoptr(SqfValue) opposite = sqf_value_negate(radicand);
        const bool turn = form != SQF_FORM_COMPLEX && sqf_value_has_minus_sign(radicand);
        sqf_replace(&field, sqf_field_vary(field, 0, NULL, turn ? opposite : radicand),
                    sqf_field_unref);
    }
    return field;
}

static bool add_factor(SqfPoleGroup *self, const SqfPoly *factor, const SqfPoly *poles,
                       const SqfPoly *residue, SqfLogForm form)
{
    if (sqf_poly_degree(factor) > 1)
        return sqf_poly_degree(factor) == 2 && add_quadratic(self, factor, poles, residue, form);
    add_residue(self, sqf_value_negate(sqf_poly_coefficient(factor, 0)), sqf_poly_ref(poles), form);
    return true;
}

static bool add_factors(SqfPoleGroup *self, const SqfPoly *residue, SqfLogForm form)
{
    /* Poles that all differ in their residues need the same square roots, and have far shorter
     * coefficients. */
    const bool distinct = sqf_poly_degree(self->poles) == sqf_poly_degree(self->equation);
    g_autoptr(SqfField) field = widen(distinct ? self->poles : self->equation, form);
    if (field == NULL)
        return false;
    g_autoptr(SqfPoly) equation = sqf_poly_narrow(self->equation, field);
    g_autoptr(SqfPoly) all_poles = sqf_poly_narrow(self->poles, field);
    g_autoptr(SqfPoly) wide = sqf_poly_narrow(residue, field);
    if (sqf_halted())
        return false;
    g_autoptr(SqfComponents) factors = sqf_factors_of(equation, SQF_END_OF_SEARCH);
    for (guint i = 0; i < factors->count && !sqf_halted(); i++) {
        g_autoptr(SqfPoly) value = sqf_poly_compose_mod(factors->at[i].poly, wide, all_poles);
        g_autoptr(SqfPoly) poles = sqf_poly_gcd(value, all_poles);
        if (!add_factor(self, factors->at[i].poly, poles, wide, form))
            return false;
    }
    return true;
}

SqfPoleGroup *sqf_pole_group_new(const SqfPoly *equation, const SqfPoly *poles,
                                 const SqfPoly *residue, SqfLogForm form)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfPoleGroup) self = g_new0(SqfPoleGroup, 1);
    self->equation = sqf_poly_ref(equation);
    self->poles = sqf_poly_ref(poles);
    self->classes = g_array_new(FALSE, FALSE, sizeof(SqfResidueClass));
    self->terms = g_array_new(FALSE, FALSE, sizeof(SqfLogTerm));
    g_array_set_clear_func(self->classes, (GDestroyNotify) clear_class);
    g_array_set_clear_func(self->terms, (GDestroyNotify) clear_term);

    const bool solved = sqf_poly_degree(equation) <= 2
                            ? add_factor(self, equation, poles, residue, form)
                            : add_factors(self, residue, form);
    return solved && sqf_guard_check(guard, NULL) ? g_steal_pointer(&self) : NULL;
}

SqfPoly *sqf_log_term_derivative(const SqfLogTerm *term, SqfPoly **denominator)
{
    g_autoptr(SqfPoly) below = sqf_poly_ref(term->argument);
    if (term->kind == SQF_ARCTAN) {
        g_autoptr(SqfPoly) one = sqf_poly_from_int(sqf_poly_field(below), 1);
        g_autoptr(SqfPoly) square = sqf_poly_power(below, 2);
        sqf_poly_replace(&below, sqf_poly_add(one, square));
    }
    g_autoptr(SqfPoly) inner = sqf_poly_derivative(term->argument);
    g_autoptr(SqfValue) factor = sqf_value_divide(term->coefficient, sqf_poly_leading(below));
    *denominator = sqf_poly_monic(below);
    return sqf_poly_scale(inner, factor);
}

/* Back in the field of the poles. */
static SqfPoly *descend(const SqfPoleGroup *self, const SqfPoly *poly)
{
    const SqfField *field = sqf_poly_field(self->poles);
    g_autoptr(SqfPoly) odd = NULL;
    g_autoptr(SqfPoly) even = self->radicand != NULL ? sqf_poly_split_surd(self, poly, &odd)
                                                     : sqf_poly_narrow(poly, field);
    if (even != NULL && (odd == NULL || sqf_poly_is_zero(odd)))
        return g_steal_pointer(&even);
    sqf_halt(SQF_ALGEBRA_ERROR_NOT_EXACT);
    return sqf_poly_from_int(field, 0);
}

SqfPoly *sqf_poly_split_surd(const SqfPoleGroup *group, const SqfPoly *poly, SqfPoly **odd)
{
    GPtrArray *parts[2] = {sqf_value_array_new(), sqf_value_array_new()};
    for (guint power = 0; power < sqf_poly_length(poly); power++) {
        const SqfPoly *remainder = sqf_residue_remainder(sqf_poly_coefficient(poly, power));
        for (guint i = 0; i < 2; i++)
            g_ptr_array_add(parts[i], sqf_value_ref(sqf_poly_coefficient(remainder, i)));
    }
    *odd = sqf_poly_new(sqf_value_field(group->radicand), parts[1]);
    return sqf_poly_new(sqf_value_field(group->radicand), parts[0]);
}

SqfPoly *sqf_pole_group_derivative(const SqfPoleGroup *self)
{
    const SqfField *field = sqf_poly_field(g_array_index(self->classes, SqfResidueClass, 0).poles);
    g_autoptr(SqfPoly) above = sqf_poly_from_int(field, 0);
    g_autoptr(SqfPoly) below = sqf_poly_from_int(field, 1);
    /* From the last arctangent to the first, each partial sum is as short as its last term. */
    for (guint i = self->terms->len; i-- > 0;) {
        g_autoptr(SqfPoly) denominator = NULL;
        g_autoptr(SqfPoly) numerator =
            sqf_log_term_derivative(&g_array_index(self->terms, SqfLogTerm, i), &denominator);
        g_autoptr(SqfPoly) old = sqf_poly_multiply(above, denominator);
        g_autoptr(SqfPoly) added = sqf_poly_multiply(numerator, below);
        g_autoptr(SqfPoly) sum = sqf_poly_add(old, added);
        g_autoptr(SqfPoly) product = sqf_poly_multiply(below, denominator);
        g_clear_pointer(&above, sqf_poly_unref);
        g_clear_pointer(&below, sqf_poly_unref);
        sqf_poly_unref(sqf_poly_gcd_with_cofactors(sum, product, &above, &below));
    }
    g_autoptr(SqfPoly) numerator = descend(self, above);
    g_autoptr(SqfPoly) denominator = descend(self, below);
    g_autoptr(SqfPoly) cofactor = sqf_poly_divide_exactly(self->poles, denominator);
    return sqf_poly_multiply(numerator, cofactor);
}
