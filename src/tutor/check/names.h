/* What the names in a line of working stand for. */
#pragma once

#include "notation/working/evaluate.h"
#include "tutor/check/attempt.h"

/* A line is given the benefit of each of these, in this order. */
typedef enum {
    SQF_SENSE_PLAIN,         /* the student's own values */
    SQF_SENSE_OTHER_UNIT,    /* with the monic f for f as given, or the other way about; or with the
                                whole fraction for its denominator */
    SQF_SENSE_OTHER_LETTERS, /* where a letter of the problem is a name too, the less likely of the
                                two */
    SQF_SENSE_CARRIED,       /* with what false lines have put in the place of the right values */
    SQF_SENSE_TRUE,          /* the right values */
    SQF_N_SENSES,
} SqfSense;

/* With the letters in use as well as the paper's. `problem` may be NULL. */
SqfVocabulary sqf_method_vocabulary(const SqfReading *problem);

/* Whether the expression, as a whole, names a quantity of the method, a P_k or its degree. */
bool sqf_name_of_question(const SqfExpression *expression, const SqfReading *problem,
                          SqfQuestion *question);
/* The name that it is, as r1 and r1(x) are, if that is none of the method's; or NULL. */
const SqfExpression *sqf_own_name(const SqfExpression *expression, const SqfReading *problem);

/* The first name among them that has one of these letters, or NULL. The A of A/f is known. */
const SqfExpression *sqf_find_unknown(const GPtrArray *expressions, const char *letters);

/* Whether the student's own name is free. After a step, or Euclid's algorithm, it is free again. */
bool sqf_own_name_is_free(const SqfAttempt *attempt, const char *spelling);
/* `source` is NULL unless the value rests on a slip. */
void sqf_own_name_give(SqfAttempt *attempt, const char *spelling, const SqfAmount *value,
                       const SqfFormula *source);

/* It replaces `*source` if the value rests on a slip. Fails as the reader does, or with
 * G_IO_ERROR_NOT_SUPPORTED for a value that is left out. */
SqfAmount *sqf_evaluate_in_sense(SqfAttempt *attempt, const SqfExpression *expression,
                                 SqfSense sense, SqfFormula **source, GError **error);

SqfFormula *sqf_typeset_member(const SqfExpression *expression, const SqfReading *problem);
