/* What many tests need. */
#pragma once

#include "core/method/multiplicities.h"
#include "notation/formula/write.h"
#include "tutor/results/quantities.h"

#include <json-glib/json-glib.h>

/* A polynomial over Q from its integer coefficients, constant first. */
#define TEST_POLY(...)                                                                             \
    sqf_poly_from_ints(sqf_field_rationals(), (const long[]){__VA_ARGS__},                         \
                       sizeof((const long[]){__VA_ARGS__}) / sizeof(long))

/* The JsonObjects of a file in tests/cases. */
GPtrArray *test_load_cases(const char *name);

/* Plain notation in x. */
char *test_plain_poly(const SqfPoly *poly);
char *test_plain_datum(const SqfDatum *datum);

#define assert_poly_is(poly, expected)                                                             \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *plain_ = test_plain_poly(poly);                                           \
        g_assert_cmpstr(plain_, ==, expected);                                                     \
    }                                                                                              \
    G_STMT_END

#define assert_polys_equal(a, b)                                                                   \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *expected_ = test_plain_poly(b);                                           \
        assert_poly_is(a, expected_);                                                              \
        g_assert_true(sqf_poly_equal(a, b));                                                       \
    }                                                                                              \
    G_STMT_END

/* Small and random, involving the field's generators. */
SqfValue *test_random_value(GRand *random, const SqfField *field);
SqfValue *test_random_nonzero(GRand *random, const SqfField *field);
SqfPoly *test_random_monic(GRand *random, const SqfField *field, guint degree);

/* A unit times powers of random monic polynomials, with at most `max_roots` distinct roots. */
SqfPoly *test_random_input(GRand *random, const SqfField *field, guint max_roots);

/* One field of each kind, with the size of problem that is quick over it. */
typedef struct {
    const char *name;
    SqfField *(*create)(void);
    guint max_roots;
    guint n_trials;
} TestField;

/* Adds `test` once for each, as `path`/name. */
void test_add_for_each_field(const char *path, void (*test)(const TestField *field));

/* Those of the method that are one answer each. */
SqfQuantitySet test_asked_quantities(void);

char *test_document_text(const GPtrArray *document);
/* Whether its text has these words or lacks them, however its lines are broken. */
void test_assert_says(const GPtrArray *document, const char *words, bool present);
