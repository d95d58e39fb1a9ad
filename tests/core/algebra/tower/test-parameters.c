/* The fast paths with parameters: at a point, each value is the one that is computed there afresh.
 */
#include "core/algebra/factoring/substitute.h"
#include "core/algebra/tower/read-text.h"
#include "support/support.h"

static void assert_specializes(const SqfPoly *general, const GPtrArray *point,
                               const SqfPoly *special)
{
    g_autoptr(SqfPoly) image = sqf_poly_substitute(general, point);
    assert_polys_equal(image, special);
}

static void check_at_point(const SqfSolution *general, const GPtrArray *point)
{
    g_autoptr(SqfPoly) input = sqf_poly_substitute(general->input, point);
    g_autoptr(SqfSolution) special = sqf_solve(input, SQF_METHOD_QUANTITIES, NULL, NULL);
    for (SqfQuantity quantity = 0; quantity < SQF_N_QUANTITIES; quantity++)
        if (sqf_solution_has(special, SQF_SET(quantity)) &&
            sqf_quantity_info(quantity)->kind == SQF_KIND_POLY)
            assert_specializes(sqf_solution_poly(general, quantity), point,
                               sqf_solution_poly(special, quantity));

    const SqfComponents *found = sqf_solution_components(general, SQF_FACTORS);
    const SqfComponents *expected = sqf_solution_components(special, SQF_FACTORS);
    g_assert_cmpuint(found->count, ==, expected->count);
    for (guint i = 0; i < found->count; i++)
        assert_specializes(found->at[i].poly, point, expected->at[i].poly);
}

static void test_at_a_point(void)
{
    static const char *const inputs[] = {
        "(x-a)(x-b)^2(x-c)^3(x-1)(x+1)",
        "(x^2+ax+b)^2(x^3+cx^2+a)(x-b)^3",
        "(x-a)(x-b)^2(x-sqrt(2))^3(x-i)",
        "(ax+b)^2(cx+d)(x-e)^3(x+g)",
        "(x+a+b+c)^12",
        "(ax-1)(x-b)(x^2+cx+1)(x-2)^2",
        "x^4+ax^2+bx+c",
        "(x-1/(a+1))^2(x-a/b)(x-123456789012345678901234567890b)^4",
        "(x-at)^2(x-t^2)(x-1)^3 where a^3 = 2",
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(1971);
    for (gsize i = 0; i < G_N_ELEMENTS(inputs); i++) {
        g_autoptr(SqfReading) reading = read_text(inputs[i]);
        g_autoptr(SqfSolution) solution =
            sqf_solve(reading->poly, SQF_METHOD_QUANTITIES, NULL, NULL);
        g_autoptr(GPtrArray) point = sqf_field_random_point(sqf_solution_field(solution), random);
        check_at_point(solution, point);
    }
}

/* The characteristic polynomial is tried at this point first. */
static void test_pole_at_the_point(void)
{
    g_autoptr(SqfReading) sample = read_text("x - t");
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GPtrArray) point = sqf_field_random_point(sqf_poly_field(sample->poly), random);
    g_autoptr(SqfPoly) pole = sqf_poly_substitute(sample->poly, point);
    g_autoptr(SqfPoly) factor = sqf_poly_embed(sqf_poly_field(sample->poly), pole);
    g_autoptr(SqfPoly) square = sqf_poly_power(sample->poly, 2);
    g_autoptr(SqfPoly) input = sqf_poly_multiply(square, factor);
    g_autoptr(SqfSolution) solution = sqf_solve(input, SQF_METHOD_QUANTITIES, NULL, NULL);
    assert_poly_is(sqf_solution_poly(solution, SQF_CHARPOLY), "x^2 - 3*x + 2");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/parameters/at-a-point", test_at_a_point);
    g_test_add_func("/parameters/pole-at-the-point", test_pole_at_the_point);
    return g_test_run();
}
