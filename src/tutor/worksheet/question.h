/* What a student can be asked: a quantity, one P_k or its degree, the factorization, or one cell
 * in the table of Euclid's algorithm. */
#pragma once

#include "tutor/results/quantities.h"

/* In each row, the remainder is f0' u + f0 v. */
typedef enum {
    SQF_COLUMN_NONE,
    SQF_COLUMN_QUOTIENT,
    SQF_COLUMN_REMAINDER,
    SQF_COLUMN_U,
    SQF_COLUMN_V,
} SqfColumn;

typedef struct {
    SqfQuantity quantity;
    /* For SQF_FACTORS and SQF_DEGREES the k of P_k. For a cell, its row on the way to the quantity,
     * from 1. Otherwise 0, which for SQF_FACTORS is the whole factorization. */
    guint index;
    SqfColumn column;
} SqfQuestion;

static inline SqfQuestion sqf_question(SqfQuantity quantity, guint index)
{
    return (SqfQuestion){quantity, index, SQF_COLUMN_NONE};
}

static inline SqfQuestion sqf_question_cell(SqfQuantity quantity, guint row, SqfColumn column)
{
    return (SqfQuestion){quantity, row, column};
}

/* Whether the quantity is one answer, with a key of its own. */
bool sqf_quantity_is_asked(SqfQuantity quantity);
/* Whether it is asked for once for each multiplicity. */
bool sqf_quantity_is_asked_by_k(SqfQuantity quantity);
/* The columns of its table from left to right, and then SQF_COLUMN_NONE. */
const SqfColumn *sqf_quantity_columns(SqfQuantity quantity);

/* docs/checking.md lists the keys. */
bool sqf_question_from_key(const char *key, SqfQuestion *question);
char *sqf_question_key(SqfQuestion self);
char *sqf_question_list_keys(void);

SqfFormula *sqf_question_symbol(SqfQuestion self);
/* What stands before its answer, such as "g =". */
SqfFormula *sqf_question_label(SqfQuestion self);
/* Its number among the steps for `problem`, which may be NULL; or 0 if it is in none of them. */
guint sqf_question_step(SqfQuestion self, const SqfSolution *problem);
bool sqf_question_is_matrix(SqfQuestion self);
bool sqf_question_is_cell(SqfQuestion self);
bool sqf_question_is_factorization(SqfQuestion self);
/* That or the irreducible factors, whose value is f. */
bool sqf_question_is_product(SqfQuestion self);

/* In the order in which they are worked: negative if `a` comes first, and 0 if they are one. */
int sqf_question_compare(SqfQuestion a, SqfQuestion b);
