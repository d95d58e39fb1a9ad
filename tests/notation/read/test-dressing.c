/* A polynomial in random colours, groups, labels and wrappers is read as itself or refused, and
 * whatever is offered for it reads as itself. */
#include "notation/read/reading.h"

#define N_TRIALS 1500
#define PICK(random, array) (array)[g_rand_int_range(random, 0, G_N_ELEMENTS(array))]

/* Each stands around its #. */
static const char *const groups[] = {
    "\\color{blue}{#}",   "{\\color{red}#}", "\\textcolor{red}{#}",
    "{\\bf #}",           "\\mathbf{#}",     "〖#〗",
    "{\\displaystyle #}", "\\color{red}#",   "\\boxed{#}",
};
static const char *const statements[] = {
    "#", "#", "f(x) = #", "# = 0", "P = # \\in \\Qq[X]", "# dans R[X]", "x |--> #", "# = y",
};
static const char *const wrappers[] = {
    "#",
    "#",
    "$#$",
    "\\[ # \\]",
    "`#`",
    "**#**",
    "<b>#</b>",
    "Poly(#, x, domain='ZZ')",
    "Factor[#]",
    "factor #",
    "Find the roots of $#$.",
    "Factorizar el polinomio #",
    "sqf_list(#)",
};
static const char *const labels[] = {
    "#",       "#",     "2) #",     "(b) #",         "(%o4) #",     "In [3]: #",
    "sage: #", ">>> #", "\\item #", "Exercise 2: #", "# (3 marks)", "• #",
};

static void dress(GString *text, const char *pattern)
{
    g_autofree char *inside = g_strdup(text->str);
    g_string_replace(g_string_assign(text, pattern), "#", inside, 1);
}

/* Signs, coefficients and powers, in the order in which they are written. */
static GPtrArray *random_parts(GRand *random)
{
    GPtrArray *parts = g_ptr_array_new_with_free_func(g_free);
    for (int power = g_rand_int_range(random, 2, 6); power >= 0; power--) {
        const bool negative = g_rand_boolean(random);
        if (negative || parts->len > 0)
            g_ptr_array_add(parts, g_strdup(negative ? "-" : "+"));
        g_ptr_array_add(parts, g_strdup_printf("%d", g_rand_int_range(random, 1, 30)));
        if (power > 0)
            g_ptr_array_add(parts, g_strdup("x"));
        if (power > 1)
            g_ptr_array_add(parts, g_strdup_printf("^%d", power));
    }
    return parts;
}

/* Groups take in any parts, with no regard for terms, but never start at an exponent. */
static GString *join_in_groups(GRand *random, const GPtrArray *parts)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < parts->len;) {
        const bool grouped =
            *(const char *) parts->pdata[i] != '^' && g_rand_int_range(random, 0, 4) == 0;
        g_autoptr(GString) run = g_string_new(NULL);
        for (int count = grouped ? g_rand_int_range(random, 1, 7) : 1; count > 0 && i < parts->len;
             count--)
            g_string_append(run, parts->pdata[i++]);
        if (grouped)
            dress(run, PICK(random, groups));
        g_string_append(text, run->str);
    }
    return text;
}

/* Returns whether it was read, or is one click away. */
static bool check_dressed(const char *text, const char *expected)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfReading) reading = sqf_read(text, NULL, &error);
    const GError *fault = reading != NULL ? reading->warning : error;
    const char *offered = fault != NULL ? sqf_input_error_suggestion(fault) : text;
    g_autoptr(SqfReading) meant = offered != NULL ? read_problem(offered) : NULL;
    if (meant == NULL)
        return false;
    g_autofree char *outcome = test_plain_poly(meant->poly);
    assert_outcome(text, outcome, expected);
    return true;
}

static void test_dressed(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(13);
    guint n_reached = 0;
    for (guint trial = 0; trial < N_TRIALS; trial++) {
        g_autoptr(GPtrArray) parts = random_parts(random);
        g_autoptr(GString) bare = g_string_new(NULL);
        for (guint i = 0; i < parts->len; i++)
            g_string_append(bare, parts->pdata[i]);
        g_autoptr(SqfReading) reading = read_problem(bare->str);
        g_autofree char *expected = test_plain_poly(reading->poly);

        g_autoptr(GString) text = join_in_groups(random, parts);
        dress(text, PICK(random, statements));
        dress(text, PICK(random, wrappers));
        dress(text, PICK(random, labels));
        n_reached += check_dressed(text->str, expected);
    }
    g_test_message("%u of %d were read or one click away", n_reached, N_TRIALS);
    g_assert_cmpuint(n_reached, >=, N_TRIALS * 9 / 10);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/read/dressed", test_dressed);
    return g_test_run();
}
