/* Assertions on what text reads as. */
#pragma once

#include "notation/read/read.h"
#include "support/support.h"

/* Text, and its plain notation in x, or "!" and the code of its error. */
typedef struct {
    const char *typed;
    const char *outcome;
} Sample;

/* Asserts that the text can be read. */
SqfReading *read_problem(const char *text);

/* The outcome of a reading, as in a Sample. Either the value or the error is NULL. */
char *describe_poly(const SqfPoly *poly, const GError *error);

void assert_outcome(const char *typed, const char *outcome, const char *expected);
void assert_reads(const char *typed, const char *expected);

#define assert_all_read(samples)                                                                   \
    for (gsize i_ = 0; i_ < G_N_ELEMENTS(samples); i_++)                                           \
    assert_reads((samples)[i_].typed, (samples)[i_].outcome)

/* `count` copies of `unit`, between `head` and `tail`. */
char *repeat(const char *head, const char *unit, guint count, const char *tail);
