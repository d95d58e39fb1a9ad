#include "notation/read/reading.h"

SqfReading *read_problem(const char *text)
{
    g_autoptr(GError) error = NULL;
    SqfReading *reading = sqf_read(text, NULL, &error);
    if (error != NULL)
        g_test_message("Reading %.200s", text);
    g_assert_no_error(error);
    return reading;
}

char *describe_poly(const SqfPoly *poly, const GError *error)
{
    g_assert_true((poly == NULL) != (error == NULL));
    return poly != NULL ? test_plain_poly(poly)
                        : g_strconcat("!", sqf_input_error_code(error), NULL);
}

void assert_outcome(const char *typed, const char *outcome, const char *expected)
{
    if (g_strcmp0(outcome, expected) == 0)
        return;
    g_autofree char *valid = g_utf8_make_valid(typed, -1);
    g_test_message("%.200s gave %.200s, not %.200s", valid, outcome, expected);
    g_test_fail();
}

void assert_reads(const char *typed, const char *expected)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfReading) reading = sqf_read(typed, NULL, &error);
    g_autofree char *outcome = describe_poly(reading != NULL ? reading->poly : NULL, error);
    assert_outcome(typed, outcome, expected);
}

char *repeat(const char *head, const char *unit, guint count, const char *tail)
{
    GString *text = g_string_new(head);
    for (guint i = 0; i < count; i++)
        g_string_append(text, unit);
    return g_string_free(g_string_append(text, tail), FALSE);
}
