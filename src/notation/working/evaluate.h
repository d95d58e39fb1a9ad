/* The value of an expression in a line of working. */
#pragma once

#include "notation/working/amount.h"
#include "notation/working/expression.h"

typedef struct {
    const SqfReading *problem;
    bool names_win; /* where a letter is both a name and the problem's */
    /* The value that a spelling stands for, or NULL. It is asked of every name, and of what may be
     * one as a whole, such as gcd(f,f'). It runs under a guard, which it may halt. */
    SqfAmount *(*look_up)(const char *spelling, gpointer data);
    /* Optional: gets each value that has been computed, and returns the one to go on with. */
    SqfAmount *(*amend)(const SqfAmount *value, gpointer data);
    gpointer data;
} SqfScope;

/* Fails as the reader does. A name with no value is SQF_INPUT_ERROR_FOREIGN. */
SqfAmount *sqf_expression_evaluate(const SqfExpression *self, const SqfScope *scope,
                                   GError **error);
