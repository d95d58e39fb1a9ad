#include "support/support.h"
#include "document/write.h"
#include "tutor/worksheet/question.h"

GPtrArray *test_load_cases(const char *name)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *contents = NULL;
    g_file_get_contents(g_test_get_filename(G_TEST_DIST, "cases", name, NULL), &contents, NULL,
                        &error);
    g_assert_no_error(error);

    GPtrArray *cases = g_ptr_array_new_with_free_func((GDestroyNotify) json_object_unref);
    g_auto(GStrv) lines = g_strsplit(g_strchomp(contents), "\n", -1);
    for (char **line = lines; *line != NULL; line++) {
        g_autoptr(JsonNode) node = json_from_string(*line, &error);
        g_assert_no_error(error);
        g_ptr_array_add(cases, json_node_dup_object(node));
    }
    g_assert_cmpuint(cases->len, >, 0);
    return cases;
}

char *test_plain_datum(const SqfDatum *datum)
{
    const SqfStyle style = sqf_style_whole("x");
    g_autoptr(SqfFormula) formula = sqf_typeset_datum(datum, &style);
    return sqf_formula_to_plain(formula);
}

char *test_plain_poly(const SqfPoly *poly)
{
    g_auto(SqfDatum) datum = sqf_datum_poly(sqf_poly_ref(poly));
    return test_plain_datum(&datum);
}

SqfValue *test_random_value(GRand *random, const SqfField *field)
{
    g_autoptr(SqfValue) sum = sqf_value_from_int(field, g_rand_int_range(random, -6, 7));
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        if (g_rand_boolean(random))
            continue;
        g_autoptr(SqfValue) generator = sqf_field_generator_value(field, i);
        g_autoptr(SqfValue) factor = sqf_value_from_int(field, g_rand_int_range(random, -3, 4));
        sqf_value_add_product(&sum, factor, generator);
    }
    const gint32 roll = g_rand_int_range(random, -3, 4);
    g_autoptr(SqfValue) denominator = sqf_value_from_int(field, MAX(roll, 1));
    return sqf_value_divide(sum, denominator);
}

SqfValue *test_random_nonzero(GRand *random, const SqfField *field)
{
    SqfValue *value = test_random_value(random, field);
    while (sqf_value_is_zero(value))
        sqf_value_replace(&value, test_random_value(random, field));
    return value;
}

SqfPoly *test_random_monic(GRand *random, const SqfField *field, guint degree)
{
    GPtrArray *coefficients = sqf_value_array_new();
    for (guint i = 0; i < degree; i++)
        g_ptr_array_add(coefficients, test_random_value(random, field));
    g_ptr_array_add(coefficients, sqf_value_from_int(field, 1));
    return sqf_poly_new(field, coefficients);
}

SqfPoly *test_random_input(GRand *random, const SqfField *field, guint max_roots)
{
    g_autoptr(SqfValue) unit = test_random_nonzero(random, field);
    SqfPoly *product = sqf_poly_monomial(unit, 0);
    for (gint32 left = g_rand_int_range(random, 1, (gint32) max_roots + 1); left > 0;) {
        const gint32 degree = g_rand_int_range(random, 1, MIN(left, 3) + 1);
        g_autoptr(SqfPoly) factor = test_random_monic(random, field, (guint) degree);
        g_autoptr(SqfPoly) power = sqf_poly_power(factor, (guint) g_rand_int_range(random, 1, 5));
        sqf_poly_replace(&product, sqf_poly_multiply(product, power));
        left -= degree;
    }
    return product;
}

SqfQuantitySet test_asked_quantities(void)
{
    SqfQuantitySet set = 0;
    SQF_FOR_EACH (quantity, SQF_METHOD_QUANTITIES)
        set |= sqf_quantity_is_asked(quantity) ? SQF_SET(quantity) : 0;
    return set;
}

static void append(gpointer out, const char *text)
{
    g_string_append(out, text);
}

char *test_document_text(const GPtrArray *document)
{
    GString *out = g_string_new(NULL);
    sqf_document_write_text(document, append, out);
    return g_string_free(out, FALSE);
}

void test_assert_says(const GPtrArray *document, const char *words, bool present)
{
    g_autofree char *lines = test_document_text(document);
    g_autoptr(GRegex) space = g_regex_new("\\s+", 0, 0, NULL);
    g_autofree char *text = g_regex_replace_literal(space, lines, -1, 0, " ", 0, NULL);
    if ((strstr(text, words) != NULL) != present)
        g_error("“%s” in: %s", words, text);
}
