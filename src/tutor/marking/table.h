/* The table of marks, which the window and the command line both show. Its rows are SqfSubmissions
 * that have been marked. */
#pragma once

#include "document/section.h"
#include "tutor/marking/submission.h"

typedef enum {
    SQF_MARKS_FILE,
    SQF_MARKS_NAME,
    SQF_MARKS_INPUT,
    SQF_MARKS_CORRECT, /* the first of the counts */
    SQF_MARKS_FOLLOWS,
    SQF_MARKS_WRONG,
    SQF_MARKS_REVEALED,
    SQF_MARKS_HELPED, /* people are shown this and the next two only where they are not all 0 */
    SQF_MARKS_UNFINISHED,
    SQF_MARKS_UNREADABLE,
    SQF_MARKS_FINISHED,
    SQF_MARKS_INTEGRATED, /* and this only where there is a fraction */
    SQF_MARKS_FIRST_SLIP,
    SQF_N_MARKS_COLUMNS,
} SqfMarksColumn;

/* As JSON and CSV name it, and translated. */
const char *sqf_marks_key(SqfMarksColumn column);
const char *sqf_marks_title(SqfMarksColumn column);
bool sqf_marks_is_count(SqfMarksColumn column);
bool sqf_marks_is_shown(SqfMarksColumn column, const GPtrArray *rows);

/* Of a row that has a review. */
guint sqf_marks_count(const SqfSubmission *row, SqfMarksColumn column);
/* A cell, whole and the same in every language; NULL if the row has nothing there. */
char *sqf_marks_value(const SqfSubmission *row, SqfMarksColumn column);
/* And for people, on one short line. */
char *sqf_marks_cell(const SqfSubmission *row, SqfMarksColumn column);

/* The table. */
SqfSection *sqf_marks_section(const GPtrArray *rows);
/* How many are finished, and the commonest first slips. */
SqfSection *sqf_marks_summary(const GPtrArray *rows);

/* For a spreadsheet: a byte-order mark declares its UTF-8, and no text in it is a formula. */
char *sqf_marks_to_csv(const GPtrArray *rows);
