/* What the checker makes of one answer, and of one line of working. */
#pragma once

#include "tutor/worksheet/worksheet.h"

typedef enum {
    SQF_VERDICT_BLANK,
    SQF_VERDICT_CORRECT,
    SQF_VERDICT_FOLLOWS, /* right, given the student's own earlier answers */
    SQF_VERDICT_WRONG,
    SQF_VERDICT_UNREADABLE,
    SQF_VERDICT_UNCHECKED,  /* there is no telling, and the message says why */
    SQF_VERDICT_UNFINISHED, /* only in an exercise: true, but it leaves the work to the program */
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
    SQF_DIAGNOSIS_FORM,       /* only of the factorization and the partial fractions */
    SQF_DIAGNOSIS_REDUCIBLE,  /* only of the irreducible factors and the partial fractions */
    SQF_DIAGNOSIS_INCOMPLETE, /* a special value or the polynomial part is missing */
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
    SqfHelp help;
    SqfDatum given;       /* the answer's value, if it could be read */
    SqfFormula *echo;     /* that value typeset, or NULL */
    SqfFormula *message;  /* a paragraph that adds to the verdict, or NULL */
    SqfFormula *revealed; /* "symbol = value" at SQF_HELP_VALUE if there is one, or NULL */
    GArray *wrong_cells;  /* of guint: a matrix's wrong or unreadable entries, counted by rows */
    SqfFormula *source;   /* if it follows, the slip that it rests on, as a phrase */
    SqfFormula *line;     /* the line of working that gave it, as a phrase; NULL if it was typed */
} SqfMark;

SqfMark *sqf_mark_new(SqfQuestion question);
void sqf_mark_free(SqfMark *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfMark, sqf_mark_free)

/* Consumes the message. */
void sqf_mark_wrong(SqfMark *self, SqfDiagnosis diagnosis, SqfFormula *message);
/* For a factorization whose value is not f. */
void sqf_mark_unequal_product(SqfMark *self, const SqfPoly *f);
void sqf_mark_following(SqfMark *self, const SqfFormula *source);

/* In an array of SqfMark, or NULL. */
const SqfMark *sqf_marks_find(const GPtrArray *marks, SqfQuestion question);

/* A chain that runs over several lines has its verdict on the one with its false sign, or the last.
 */
typedef struct {
    guint step, place, origin; /* as the worksheet has them */
    SqfVerdict verdict;
    guint sign;          /* the first that is false, counted along the chain from 1; or 0 */
    SqfFormula *echo;    /* as it was read, with that sign struck through and marked; or NULL */
    SqfFormula *message; /* a paragraph, or NULL */
    /* If it is wrong and gives a result: the key of that, and what is wrong with its value. */
    char *key;
    SqfDiagnosis diagnosis;
    bool earns; /* it does more than name a value, or copy one that was revealed */
} SqfLineMark;

SqfLineMark *sqf_line_mark_new(guint step, guint place, guint origin);
void sqf_line_mark_free(SqfLineMark *self);
/* Such as "line 2 of step 1". */
SqfFormula *sqf_line_mark_name(const SqfLineMark *self);
