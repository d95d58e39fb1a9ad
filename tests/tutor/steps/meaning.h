/* What a Formula means as a fraction, so that the equations of a lesson can be checked by value. */
#pragma once

#include "core/algebra/ratio.h"
#include "notation/formula/formula.h"
#include "notation/read/read.h"

typedef struct {
    const SqfReading *problem;
    GHashTable *names; /* from a name in plain notation to its SqfFormula */
} TestScope;

TestScope test_scope_new(const SqfReading *problem);
void test_scope_clear(TestScope *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TestScope, test_scope_clear)

/* Consumes the value. */
void test_scope_define(const TestScope *self, const char *name, SqfFormula *value);

/* The SqfFormulas between the equals signs. */
GPtrArray *test_split_sides(const SqfFormula *equation);
/* Whether it has a letter that is neither the problem's nor defined. */
bool test_has_free_letter(const TestScope *self, const SqfFormula *formula);
/* Whether all its sides are equal. Where there are integrals, their derivatives are compared. */
bool test_equation_holds(const TestScope *self, const SqfFormula *equation);
