/* A student's work on one polynomial, as it was typed. */
#pragma once

#include "tutor/worksheet/question.h"

/* How much help was taken on a question. Each stage includes those before it. */
typedef enum {
    SQF_HELP_NONE,
    SQF_HELP_HINT,
    SQF_HELP_WORKING,
    SQF_HELP_VALUE,
    SQF_N_HELP_STAGES,
} SqfHelp;

/* Either `text` or `cells` is set, or neither. */
typedef struct {
    SqfQuestion question;
    char *text;
    GStrv cells; /* a matrix typed into a grid, row by row */
    guint n_columns;
    SqfHelp help;
} SqfAnswer;

/* These two consume nothing, and each replaces what the other has set. */
void sqf_answer_set_text(SqfAnswer *self, const char *text);
void sqf_answer_set_cells(SqfAnswer *self, const char *const *cells, guint n_columns);
/* Whether nothing but spaces was typed. */
bool sqf_answer_is_blank(const SqfAnswer *self);
bool sqf_text_is_blank(const char *text);

/* Mutable, so another thread gets a copy. */
typedef struct {
    char *polynomial;   /* f, as it was typed */
    guint level;        /* of the exercise, or 0 if f is not one */
    bool covered;       /* whether the solution is being kept from the student */
    GPtrArray *answers; /* of SqfAnswer, in the order of their questions */
} SqfWorksheet;

SqfWorksheet *sqf_worksheet_new(const char *polynomial);
SqfWorksheet *sqf_worksheet_copy(const SqfWorksheet *self);
void sqf_worksheet_free(SqfWorksheet *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfWorksheet, sqf_worksheet_free)

/* NULL if there is none. */
const SqfAnswer *sqf_worksheet_find(const SqfWorksheet *self, SqfQuestion question);
/* Lends out the answer to be changed, adding a blank one if there is none. */
SqfAnswer *sqf_worksheet_edit(SqfWorksheet *self, SqfQuestion question);
/* Copies what was typed in `source` to each question that is blank. */
void sqf_worksheet_fill_from(SqfWorksheet *self, const SqfWorksheet *source);

/* How many answers are not blank. */
guint sqf_worksheet_count_answers(const SqfWorksheet *self);
/* Whether anything was typed, or any help taken. */
bool sqf_worksheet_has_work(const SqfWorksheet *self);

/* Whether two texts for f are the same but for spaces, and so share their work. */
bool sqf_is_same_text(const char *a, const char *b);
