/* The lines of tests/cases/notation.jsonl. */
#include "notation/read/read.h"
#include "support/support.h"

static void check_notation(JsonObject *sample)
{
    const char *typed = json_object_get_string_member(sample, "typed");
    g_test_message("%s", typed);

    g_autoptr(GError) error = NULL;
    g_autoptr(SqfReading) reading = sqf_read(typed, NULL, &error);
    if (json_object_has_member(sample, "means")) {
        g_assert_no_error(error);
        assert_poly_is(sqf_reading_poly(reading), json_object_get_string_member(sample, "means"));
    } else {
        g_assert_null(reading);
        g_assert_cmpstr(sqf_input_error_code(error), ==,
                        json_object_get_string_member(sample, "error"));
    }
}

static void test_notation(void)
{
    g_autoptr(GPtrArray) samples = test_load_cases("notation.jsonl");
    for (guint i = 0; i < samples->len; i++)
        check_notation(samples->pdata[i]);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/read/cases/notation", test_notation);
    return g_test_run();
}
