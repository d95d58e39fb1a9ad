#include "core/algebra/tower/construct.h"
#include "core/guard.h"
#include "support/support.h"

/* From rationals between spaces. */
static GPtrArray *parse_rationals(const char *list)
{
    g_auto(GStrv) words = g_strsplit(list, " ", -1);
    GPtrArray *values = sqf_value_array_new();
    mpq_t rational;
    mpq_init(rational);
    for (char **word = words; *word != NULL; word++) {
        g_assert_cmpint(mpq_set_str(rational, *word, 10), ==, 0);
        g_ptr_array_add(values, sqf_value_from_rational(sqf_field_rationals(), rational));
    }
    mpq_clear(rational);
    return values;
}

static SqfValue *square_root(const SqfField *field, const SqfValue *radicand)
{
    mpq_t rational;
    mpq_init(rational);
    g_assert_true(sqf_value_to_rational(radicand, rational));
    SqfValue *root = sqf_field_sqrt(field, rational);
    mpq_clear(rational);
    return root;
}

/* Those of the list, between commas, with "none" for one that is not in the field. */
static char *write_roots(const SqfField *field, const char *list)
{
    g_autoptr(GPtrArray) radicands = parse_rationals(list);
    g_auto(GStrv) words = g_new0(char *, radicands->len + 1);
    for (guint i = 0; i < radicands->len; i++) {
        g_autoptr(SqfValue) root = square_root(field, radicands->pdata[i]);
        g_autoptr(SqfPoly) constant = root != NULL ? sqf_poly_monomial(root, 0) : NULL;
        words[i] = root != NULL ? test_plain_poly(constant) : g_strdup("none");
    }
    return g_strjoinv(", ", words);
}

static void test_examples(void)
{
    static const struct {
        const char *radicands;
        const char *field;
        const char *others;
        const char *roots;
    } examples[] = {
        {"9 0 1/4", "Q", "9 0 1/4 2 -1", "3, 0, 1/2, none, none"},
        {"8", "Q(sqrt(2))", "8 1/2 9/8 -2", "2*sqrt(2), sqrt(2)/2, 3*sqrt(2)/4, none"},
        {"6", "Q(sqrt(6))", "6 2/3 2", "sqrt(6), sqrt(6)/3, none"},
        {"6 3 2", "Q(sqrt(2), sqrt(3))", "6 24 5", "sqrt(6), 2*sqrt(6), none"},
        {"2 6", "Q(sqrt(2), sqrt(3))", "3", "sqrt(3)"},
        {"6 10 15", "Q(sqrt(6), sqrt(10))", "15 5/3 30", "sqrt(15), sqrt(15)/3, none"},
        {"-4", "Q(i)", "-1 -4 -1/9", "i, 2*i, i/3"},
        {"-3", "Q(i, sqrt(3))", "-3 -12 3", "i*sqrt(3), 2*i*sqrt(3), sqrt(3)"},
        {"-2 -3", "Q(i, sqrt(2), sqrt(3))", "6 -6", "sqrt(6), i*sqrt(6)"},
        /* 2 (2^61 - 1)^2, then p q^2 beside p for the primes p = 2^31 - 1 and q = 1000003. */
        {"10633823966279326974007084445387980802", "Q(sqrt(2))",
         "10633823966279326974007084445387980802", "2305843009213693951*sqrt(2)"},
        {"2147496531921209352823 2147483647", "Q(sqrt(2147483647))", "2147496531921209352823",
         "1000003*sqrt(2147483647)"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(examples); i++) {
        g_autoptr(GPtrArray) radicands = parse_rationals(examples[i].radicands);
        g_autoptr(SqfField) field = sqf_field_new_radicals(radicands);
        g_autoptr(SqfFormula) formula = sqf_typeset_field(field);
        g_autofree char *name = sqf_formula_to_plain(formula);
        g_autofree char *roots = write_roots(field, examples[i].others);
        g_assert_cmpstr(name, ==, examples[i].field);
        g_assert_cmpstr(roots, ==, examples[i].roots);
    }
}

/* A product of powers of primes, of which most are too large to be found by trial. */
static SqfValue *random_radicand(GRand *random)
{
    static const long primes[] = {2, 3, 65537, 1000003, 2147483647};
    SqfValue *product = sqf_value_from_int(sqf_field_rationals(), 1);
    for (gsize i = 0; i < G_N_ELEMENTS(primes); i++) {
        g_autoptr(SqfValue) prime = sqf_value_from_int(sqf_field_rationals(), primes[i]);
        g_autoptr(SqfValue) power = sqf_value_power(prime, g_rand_int_range(random, 0, 4));
        sqf_value_replace(&product, g_rand_boolean(random) ? sqf_value_multiply(product, power)
                                                           : sqf_value_divide(product, power));
    }
    return product;
}

/* Were the generators dependent, sqrt(a) sqrt(b) and sqrt(a b) would have different forms. */
static void test_products(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1847);
    for (guint trial = 0; trial < 60; trial++) {
        g_autoptr(GPtrArray) radicands = sqf_value_array_new();
        for (guint i = 0; i < 4; i++)
            g_ptr_array_add(radicands, random_radicand(random));
        g_ptr_array_add(radicands, sqf_value_multiply(radicands->pdata[0], radicands->pdata[1]));
        g_autoptr(SqfField) field = sqf_field_new_radicals(radicands);
        g_assert_cmpuint(sqf_field_n_generators(field), <=, 4);

        g_autoptr(GPtrArray) roots = sqf_value_array_new();
        for (guint i = 0; i < radicands->len; i++) {
            g_ptr_array_add(roots, square_root(field, radicands->pdata[i]));
            g_autoptr(SqfValue) square = sqf_value_power(roots->pdata[i], 2);
            g_autoptr(SqfValue) radicand = sqf_value_embed(field, radicands->pdata[i]);
            g_assert_true(sqf_value_equal(square, radicand));
        }
        g_autoptr(SqfValue) product = sqf_value_multiply(roots->pdata[0], roots->pdata[1]);
        g_assert_true(sqf_value_equal(product, roots->pdata[4]));
    }
}

static void assert_too_large(const GPtrArray *radicands)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(GError) error = NULL;
    sqf_field_unref(sqf_field_new_radicals(radicands));
    g_assert_false(sqf_guard_check(guard, &error));
    g_assert_error(error, SQF_ALGEBRA_ERROR, SQF_ALGEBRA_ERROR_TOO_LARGE);
}

static void test_limits(void)
{
    /* There are 24 primes below 97. */
    g_autoptr(GPtrArray) many = sqf_value_array_new();
    for (long n = 1; n < 97; n++)
        g_ptr_array_add(many, sqf_value_from_int(sqf_field_rationals(), n));
    g_autoptr(SqfField) field = sqf_field_new_radicals(many);
    g_autofree char *root = write_roots(field, "356 178");
    g_assert_cmpuint(sqf_field_n_generators(field), ==, SQF_MAX_RADICALS);
    g_assert_cmpstr(root, ==, "2*sqrt(89), sqrt(178)");
    g_ptr_array_add(many, sqf_value_from_int(sqf_field_rationals(), 97));
    assert_too_large(many);

    g_autoptr(GPtrArray) huge = sqf_value_array_new();
    g_ptr_array_add(huge, sqf_value_power(many->pdata[2], SQF_MAX_RADICAND_BITS + 1));
    assert_too_large(huge);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/radicals/examples", test_examples);
    g_test_add_func("/radicals/products", test_products);
    g_test_add_func("/radicals/limits", test_limits);
    return g_test_run();
}
