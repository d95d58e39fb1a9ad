/* What the checker makes of one answer. */
#pragma once

#include "tutor/worksheet/worksheet.h"

typedef enum {
    SQF_VERDICT_BLANK,
    SQF_VERDICT_CORRECT,
    SQF_VERDICT_FOLLOWS, /* right, given the student's own earlier answers */
    SQF_VERDICT_WRONG,
    SQF_VERDICT_UNREADABLE,
    SQF_VERDICT_UNCHECKED, /* the solution fell back on Yun's algorithm, and has no such value */
    SQF_N_VERDICTS,
} SqfVerdict;

/* A wrong answer gets the first that fits. */
typedef enum {
    SQF_DIAGNOSIS_NONE,
    SQF_DIAGNOSIS_SHAPE,
    SQF_DIAGNOSIS_SWAPPED,
    SQF_DIAGNOSIS_SIGN,
    SQF_DIAGNOSIS_SCALED,
    SQF_DIAGNOSIS_POWER,
    SQF_DIAGNOSIS_TRANSPOSED,
    SQF_DIAGNOSIS_REVERSED,
    SQF_DIAGNOSIS_UNREDUCED,
    SQF_DIAGNOSIS_ROUNDED,
    SQF_DIAGNOSIS_ONE_ENTRY,
    SQF_DIAGNOSIS_OTHER,
    SQF_N_DIAGNOSES,
} SqfDiagnosis;

/* As JSON gives them, such as "follows" and "one-entry". SQF_DIAGNOSIS_NONE has NULL. */
const char *sqf_verdict_code(SqfVerdict verdict);
const char *sqf_diagnosis_code(SqfDiagnosis diagnosis);
/* In a word or two, translated. */
const char *sqf_verdict_label(SqfVerdict verdict);

typedef struct {
    SqfQuestion question;
    SqfVerdict verdict;
    SqfDiagnosis diagnosis;
    SqfDatum given;       /* the answer's value, if it could be read */
    SqfFormula *echo;     /* that value typeset, or NULL */
    SqfFormula *message;  /* a paragraph that adds to the verdict, or NULL */
    SqfFormula *revealed; /* "symbol = value" at SQF_HELP_VALUE if there is one, or NULL */
    GArray *wrong_cells;  /* of guint: a matrix's wrong or unreadable entries, counted by rows */
} SqfMark;

SqfMark *sqf_mark_new(SqfQuestion question);
void sqf_mark_free(SqfMark *self);

/* In an array of SqfMark, or NULL. */
const SqfMark *sqf_marks_find(const GPtrArray *marks, SqfQuestion question);
