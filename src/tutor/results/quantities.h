/* What a student is told about each quantity. What it is stands in core/method/quantity.h. */
#pragma once

#include "core/method/solve.h"
#include "tutor/results/letters.h"

/* What a wrong answer is said to fail, if no common slip explains it. */
typedef enum {
    SQF_TEST_NONE,
    SQF_TEST_IDENTITY, /* the identity `text`, in markup */
    SQF_TEST_QUOTIENT, /* the same, of the quotient of `operand` by gcd(f, f') */
    SQF_TEST_GCD,      /* being the gcd of `operand` and of `text`, in markup */
    SQF_TEST_COLUMNS,  /* having the columns [R], C[R], ..., where R is `operand` */
    SQF_TEST_LAYOUT,   /* what the sentence `text` describes */
} SqfTestKind;

/* Sentences are untranslated. In them and in markup #1 is the variable, and #2 the k of a P_k. */
typedef struct {
    SqfQuantity quantity;
    const char *symbol; /* as the paper writes it */

    /* The rest is for a quantity that the student is asked for, and only such a one has a hint. */
    const char *hint;
    /* How a line of working may name it, besides by its key: spellings as expression.h has them,
     * with a space around each. There C stands for C_{f_0} too, and x for the variable. */
    const char *spellings;
    struct {
        const char *key;    /* where it is asked once for each k: what comes before the k */
        const char *symbol; /* and its markup, with #1 for k */
    } by_k;
    struct {
        SqfTestKind kind;
        const char *text;
        SqfQuantity operand;
    } test;
    const char *on_wrong_sign; /* these two are optional */
    const char *on_wrong_scale;
    struct {
        bool checked;  /* whether the divisions on the way to it can be answered too */
        bool extended; /* and with them the cofactors u and v */
        SqfQuantity dividend, divisor;
    } euclid;
    bool in_answer_key; /* of a sheet of exercises */
} SqfQuantityGuide;

const SqfQuantityGuide *sqf_quantity_guide(SqfQuantity quantity);

/* Quantities are listed in one order everywhere: that of the table. */
guint sqf_quantity_place(SqfQuantity quantity);

/* Runs the next statement for each `quantity` of a set, in that order. */
/* NOLINTBEGIN(bugprone-macro-parentheses): it declares its argument. */
#define SQF_FOR_EACH(quantity, set)                                                                \
    for (SqfQuantity quantity = sqf_quantity_from(set, 0); (quantity) < SQF_N_QUANTITIES;          \
         (quantity) = sqf_quantity_from(set, sqf_quantity_place(quantity) + 1))
/* NOLINTEND(bugprone-macro-parentheses) */
SqfQuantity sqf_quantity_from(SqfQuantitySet set, guint place);

/* A quantity's symbol, a value of any kind, and "symbol = value". */
SqfFormula *sqf_typeset_symbol(SqfQuantity quantity);
SqfFormula *sqf_typeset_datum(const SqfDatum *datum, const SqfStyle *style);
SqfFormula *sqf_typeset_equation(const SqfSolution *solution, SqfQuantity quantity,
                                 const SqfStyle *style);
