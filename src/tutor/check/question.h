/* What a student can be asked: a quantity, one P_k, or one remainder in Euclid's algorithm. */
#pragma once

#include "notation/typeset/typeset.h"

typedef struct {
    SqfQuantity quantity;
    /* For SQF_FACTORS the k of P_k. For SQF_GCD and SQF_G the number of a remainder, from 1, or 0
     * for the quantity itself. Otherwise 0. */
    guint index;
} SqfQuestion;

/* Whether the quantity is one answer, with a key of its own. */
bool sqf_quantity_is_asked(SqfQuantity quantity);
/* Whether it is found by Euclid's algorithm, whose remainders can be checked. */
bool sqf_quantity_has_remainders(SqfQuantity quantity);

/* Keys are those of the table of quantities, P1, P2, ..., and gcd.r1, ..., g.r1, ... */
bool sqf_question_from_key(const char *key, SqfQuestion *question);
char *sqf_question_key(SqfQuestion self);

SqfFormula *sqf_question_symbol(SqfQuestion self);
guint sqf_question_step(SqfQuestion self);
bool sqf_question_is_matrix(SqfQuestion self);
bool sqf_question_is_remainder(SqfQuestion self);

/* In the order in which they are worked: negative if `a` comes first, and 0 if they are one. */
int sqf_question_compare(SqfQuestion a, SqfQuestion b);
