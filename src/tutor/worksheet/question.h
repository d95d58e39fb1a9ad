/* What a student can be asked: a quantity, one P_k, or one remainder in Euclid's algorithm. */
#pragma once

#include "tutor/results/quantities.h"

typedef struct {
    SqfQuantity quantity;
    /* For SQF_FACTORS the k of P_k. For any other the number of a remainder on the way to it,
     * from 1, or 0 for the quantity itself. */
    guint index;
} SqfQuestion;

/* Whether the quantity is one answer, with a key of its own. */
bool sqf_quantity_is_asked(SqfQuantity quantity);
/* Keys are those of the table of quantities, P1, P2, ..., and gcd.r1, ..., g.r1, ... */
bool sqf_question_from_key(const char *key, SqfQuestion *question);
char *sqf_question_key(SqfQuestion self);
char *sqf_question_list_keys(void);

SqfFormula *sqf_question_symbol(SqfQuestion self);
/* Its number among the steps for `problem`, which may be NULL; or 0 if it is in none of them. */
guint sqf_question_step(SqfQuestion self, const SqfSolution *problem);
bool sqf_question_is_matrix(SqfQuestion self);
bool sqf_question_is_remainder(SqfQuestion self);

/* In the order in which they are worked: negative if `a` comes first, and 0 if they are one. */
int sqf_question_compare(SqfQuestion a, SqfQuestion b);
