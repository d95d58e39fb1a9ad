/* Inputs on which the modular image misleads, or cannot be used. */
#include "core/algebra/euclid.h"
#include "core/algebra/tower/read-text.h"
#include "support/support.h"

#define PRIME "4611686018427387847"
#define POINT "15485865" /* the first parameter's value in the smallest image */

static void test_unlucky(void)
{
    static const char *const examples[][3] = {
        /* The images have a common factor that the polynomials lack. */
        {"x + i", "x + i + " PRIME, "1"},
        {"(x + i)(x - 2)(x - 3)", "(x + i + " PRIME ")(x - 2)(x - 5)", "x - 2"},
        {"(x - t)(x + i)", "(x - " POINT ")(x + t)", "1"},
        /* The common factor vanishes from the images. */
        {"(" PRIME "x + i)(x - 2)", "(" PRIME "x + i)(x - 3)", "x + i/" PRIME},
        {"((t - " POINT ")x + 1)(x - i)", "((t - " POINT ")x + 1)(x - 3)", "x + 1/(t - " POINT ")"},
        /* The gcd has a denominator that neither polynomial has. */
        {"(x^2 - x - 1)(x + sqrt(5))", "(2x - 1 - sqrt(5))(x^5 + 777)", "x - (1 + sqrt(5))/2"},
        {"x^2 - x - 1 where a^2 = 45", "(6x - 3 - a)(x^5 + 777)", "x - (a + 3)/6"},
        /* An image that held these exponents would be too large. */
        {"(x - a^90 b^90 c^90)(x - 1)", "(x - a^90 b^90 c^90)(x - 2)", "x - a^90*b^90*c^90"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(examples); i++) {
        g_autoptr(SqfReading) a = read_text(examples[i][0]);
        g_autoptr(SqfPoly) b = sqf_read_answer(a, examples[i][1], NULL, NULL);
        g_assert_nonnull(b);
        g_autoptr(SqfPoly) gcd = sqf_poly_gcd(a->poly, b);
        assert_poly_is(gcd, examples[i][2]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/gcd/unlucky", test_unlucky);
    return g_test_run();
}
