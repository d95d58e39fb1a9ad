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

/* As files and JSON give them. */
extern const char *const sqf_help_codes[SQF_N_HELP_STAGES];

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

/* One line of working. */
typedef struct {
    guint step;   /* the number of the step that it is written under */
    guint origin; /* the line of a file that it was taken from, or 0. It is not saved. */
    char *text;
} SqfWorkingLine;

/* Mutable, so another thread gets a copy. */
typedef struct {
    char *polynomial;   /* f, as it was typed */
    char *name;         /* of the student; empty if none was given */
    guint level;        /* of the exercise, or 0 if f is not one */
    bool covered;       /* whether the solution is being kept from the student */
    GPtrArray *answers; /* of SqfAnswer, in the order of their questions */
    GPtrArray *lines;   /* of SqfWorkingLine, step by step */
    /* Those that were made on the way, as check/slips.h writes them, one a line. They stay in the
     * state folder, and are no part of a worksheet's file. */
    GString *slips;
} SqfWorksheet;

SqfWorksheet *sqf_worksheet_new(const char *polynomial);
SqfWorksheet *sqf_worksheet_copy(const SqfWorksheet *self);
void sqf_worksheet_free(SqfWorksheet *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfWorksheet, sqf_worksheet_free)

/* NULL if there is none. */
const SqfAnswer *sqf_worksheet_find(const SqfWorksheet *self, SqfQuestion question);
/* Lends out the answer to be changed, adding a blank one if there is none. */
SqfAnswer *sqf_worksheet_edit(SqfWorksheet *self, SqfQuestion question);
/* Copies what was typed in `source` to each question that is blank, and each step with no lines. On
 * the same f, the help that was taken comes along. */
void sqf_worksheet_fill_from(SqfWorksheet *self, const SqfWorksheet *source);

/* How many lines a step has, and where in `lines` they start. `first` may be NULL. */
guint sqf_worksheet_count_lines(const SqfWorksheet *self, guint step, guint *first);
/* A line by its place in its step, from 0; or "" past the last. */
const char *sqf_worksheet_get_line(const SqfWorksheet *self, guint step, guint place);
/* Blank lines are added to reach `place`, and those at the end of the step are dropped. */
void sqf_worksheet_set_line(SqfWorksheet *self, guint step, guint place, const char *text);
/* Before the line at `place`, or after the last. Lends out the new one. */
SqfWorkingLine *sqf_worksheet_insert_line(SqfWorksheet *self, guint step, guint place,
                                          const char *text);
void sqf_worksheet_remove_line(SqfWorksheet *self, guint step, guint place);

/* Adds those of these lines that are not in `slips` yet, and returns whether there were any. */
bool sqf_worksheet_add_slips(SqfWorksheet *self, const char *slips);

/* How many answers and lines are not blank. */
guint sqf_worksheet_count_answers(const SqfWorksheet *self);
/* Whether anything was typed, or any help taken. */
bool sqf_worksheet_has_work(const SqfWorksheet *self);

/* Whether two texts for f are the same but for spaces, and so share their work. */
bool sqf_is_same_text(const char *a, const char *b);
