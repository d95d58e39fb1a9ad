#include "meaning.h"

#include "core/algebra/division.h"
#include "notation/formula/write.h"

static SqfRatio evaluate(const TestScope *self, const SqfFormula *formula);

TestScope test_scope_new(const SqfReading *problem)
{
    return (TestScope){problem, g_hash_table_new_full(g_str_hash, g_str_equal, g_free,
                                                      (GDestroyNotify) sqf_formula_unref)};
}

void test_scope_clear(TestScope *self)
{
    g_hash_table_unref(self->names);
}

void test_scope_define(const TestScope *self, const char *name, SqfFormula *value)
{
    g_hash_table_insert(self->names, g_strdup(name), value);
}

static SqfRatio whole(SqfPoly *poly)
{
    return (SqfRatio){poly, sqf_poly_from_int(sqf_poly_field(poly), 1)};
}

static SqfRatio integer(const TestScope *self, long value)
{
    return whole(sqf_poly_from_int(sqf_poly_field(self->problem->poly), value));
}

/* These consume their operands. */
static SqfRatio multiply(SqfRatio a, SqfRatio b)
{
    const SqfRatio product = {sqf_poly_multiply(a.above, b.above),
                              sqf_poly_multiply(a.below, b.below)};
    sqf_ratio_clear(&a);
    sqf_ratio_clear(&b);
    return product;
}

static SqfRatio divide(SqfRatio a, SqfRatio b)
{
    g_assert_false(sqf_poly_is_zero(b.above));
    return multiply(a, (SqfRatio){b.below, b.above});
}

static SqfRatio add(SqfRatio a, SqfRatio b)
{
    g_autoptr(SqfPoly) left = sqf_poly_multiply(a.above, b.below);
    g_autoptr(SqfPoly) right = sqf_poly_multiply(a.below, b.above);
    SqfRatio sum = multiply(a, b);
    sqf_poly_replace(&sum.above, sqf_poly_add(left, right));
    sqf_poly_unref(sqf_ratio_reduce(&sum));
    return sum;
}

static SqfRatio differentiate(SqfRatio a)
{
    g_autoptr(SqfPoly) change = sqf_poly_derivative(a.below);
    const SqfRatio first = {sqf_poly_derivative(a.above), sqf_poly_ref(a.below)};
    const SqfRatio scale = {sqf_poly_negate(change), sqf_poly_ref(a.below)};
    return add(first, multiply(a, scale));
}

static bool is_leaf(const SqfFormula *formula)
{
    return formula->kind == SQF_FORMULA_NUMBER || formula->kind == SQF_FORMULA_SYMBOL ||
           formula->kind == SQF_FORMULA_RADICAL ||
           (formula->kind == SQF_FORMULA_SCRIPT && formula->children[2] == NULL);
}

/* The base of a script, with its subscript. */
static SqfFormula *base_of(const SqfFormula *script)
{
    SqfFormula *base = sqf_formula_ref(script->children[0]);
    const SqfFormula *subscript = script->children[1];
    return subscript != NULL ? sqf_formula_script(base, sqf_formula_ref(subscript), NULL) : base;
}

bool test_has_free_letter(const TestScope *self, const SqfFormula *formula)
{
    if (is_leaf(formula)) {
        g_autofree char *name = sqf_formula_to_plain(formula);
        g_autoptr(SqfPoly) value = sqf_read_answer(self->problem, name, NULL, NULL);
        return value == NULL && !g_hash_table_contains(self->names, name);
    }
    if (formula->kind == SQF_FORMULA_SCRIPT) {
        g_autoptr(SqfFormula) base = base_of(formula);
        return test_has_free_letter(self, base) || test_has_free_letter(self, formula->children[2]);
    }
    for (guint i = 0; i < formula->n_children; i++)
        if (test_has_free_letter(self, formula->children[i]))
            return true;
    return false;
}

static SqfRatio evaluate_leaf(const TestScope *self, const SqfFormula *leaf)
{
    g_autofree char *text = sqf_formula_to_plain(leaf);
    const SqfFormula *value = g_hash_table_lookup(self->names, text);
    return value != NULL ? evaluate(self, value)
                         : whole(sqf_read_answer(self->problem, text, NULL, NULL));
}

static SqfRatio evaluate_script(const TestScope *self, const SqfFormula *script)
{
    g_autoptr(SqfFormula) base = base_of(script);
    if (sqf_formula_is_operator(script->children[2], SQF_OP_PRIME))
        return differentiate(evaluate(self, base));
    g_auto(SqfRatio) value = evaluate(self, base);
    g_autofree char *digits = sqf_formula_to_plain(script->children[2]);
    const guint exponent = (guint) g_ascii_strtoull(digits, NULL, 10);
    return (SqfRatio){sqf_poly_power(value.above, exponent), sqf_poly_power(value.below, exponent)};
}

static SqfRatio take_remainder(SqfRatio a, SqfRatio modulus)
{
    g_assert_cmpuint(sqf_poly_degree(a.below), ==, 0);
    sqf_poly_replace(&a.above, sqf_poly_remainder(a.above, modulus.above));
    sqf_ratio_clear(&modulus);
    return a;
}

static bool is_sign(const SqfFormula *formula)
{
    return sqf_formula_is_operator(formula, SQF_OP_PLUS) ||
           sqf_formula_is_operator(formula, SQF_OP_MINUS);
}

/* The term of a row that begins at `*at`, which is moved past it. */
static SqfRatio evaluate_term(const TestScope *self, const SqfFormula *row, guint *at,
                              bool differentiated)
{
    SqfFormula *const *items = row->children;
    SqfRatio product = integer(self, sqf_formula_is_operator(items[*at], SQF_OP_MINUS) ? -1 : 1);
    for (*at += is_sign(items[*at]); *at < row->n_children && !is_sign(items[*at]); (*at)++) {
        if (sqf_formula_is_operator(items[*at], SQF_OP_MOD)) {
            product = take_remainder(product, evaluate(self, items[++*at]));
        } else if (sqf_formula_is_operator(items[*at], SQF_OP_SLASH)) {
            product = divide(product, evaluate(self, items[++*at]));
        } else if (sqf_formula_is_operator(items[*at], SQF_OP_DIFFERENTIAL)) {
            differentiated = false;
            (*at)++;
        } else if (items[*at]->kind != SQF_FORMULA_OPERATOR) {
            product = multiply(product, evaluate(self, items[*at]));
        }
    }
    return differentiated ? differentiate(product) : product;
}

static SqfRatio evaluate_row(const TestScope *self, const SqfFormula *row, bool differentiated)
{
    SqfRatio sum = integer(self, 0);
    for (guint at = 0; at < row->n_children;)
        sum = add(sum, evaluate_term(self, row, &at, differentiated));
    return sum;
}

static SqfRatio evaluate(const TestScope *self, const SqfFormula *formula)
{
    if (is_leaf(formula))
        return evaluate_leaf(self, formula);
    if (formula->kind == SQF_FORMULA_SCRIPT)
        return evaluate_script(self, formula);
    if (formula->kind == SQF_FORMULA_ROW)
        return evaluate_row(self, formula, false);
    if (formula->kind != SQF_FORMULA_FRACTION)
        return evaluate(self, formula->children[0]);
    return divide(evaluate(self, formula->children[0]), evaluate(self, formula->children[1]));
}

GPtrArray *test_split_sides(const SqfFormula *equation)
{
    GPtrArray *sides = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_formula_unref);
    g_ptr_array_add(sides, sqf_formula_row());
    for (guint i = 0; i < equation->n_children; i++) {
        if (sqf_formula_is_operator(equation->children[i], SQF_OP_EQUALS))
            g_ptr_array_add(sides, sqf_formula_row());
        else
            sqf_formula_append(sides->pdata[sides->len - 1],
                               sqf_formula_ref(equation->children[i]));
    }
    return sides;
}

bool test_equation_holds(const TestScope *self, const SqfFormula *equation)
{
    g_autofree char *plain = sqf_formula_to_plain(equation);
    const bool has_integral = strstr(plain, "∫") != NULL;
    g_autoptr(GPtrArray) sides = test_split_sides(equation);
    g_auto(SqfRatio) first = evaluate_row(self, sides->pdata[0], has_integral);
    for (guint i = 1; i < sides->len; i++) {
        g_auto(SqfRatio) other = evaluate_row(self, sides->pdata[i], has_integral);
        if (!sqf_poly_equal(first.above, other.above) || !sqf_poly_equal(first.below, other.below))
            return false;
    }
    return sides->len > 1;
}
