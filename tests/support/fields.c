/* The fields that shared suites run over. */
#include "support/support.h"

static SqfField *create_rationals(void)
{
    return sqf_field_ref(sqf_field_rationals());
}

static const TestField fields[] = {
    {"rationals", create_rationals, 7, 60},
};

void test_add_for_each_field(const char *path, void (*test)(const TestField *field))
{
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++) {
        g_autofree char *full_path = g_strconcat(path, "/", fields[i].name, NULL);
        g_test_add_data_func(full_path, &fields[i], (GTestDataFunc) test);
    }
}
