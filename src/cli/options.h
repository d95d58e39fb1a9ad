/* The command line, checked for sense. */
#pragma once

#include "core/method/classical.h"
#include "tutor/exercises/exercises.h"
#include "tutor/results/quantities.h"

typedef enum {
    SQF_EXIT_DONE,
    SQF_EXIT_NOT_CORRECT,
    SQF_EXIT_BAD_INPUT,
} SqfExit;

typedef enum {
    SQF_FORMAT_TEXT,
    SQF_FORMAT_JSON,
    SQF_FORMAT_LATEX,
    SQF_FORMAT_PDF,
    SQF_FORMAT_CSV,       /* only of marks */
    SQF_FORMAT_WORKSHEET, /* only of exercises, and the output is then a folder */
} SqfFormat;

static inline bool sqf_format_is_paper(SqfFormat format)
{
    return format == SQF_FORMAT_LATEX || format == SQF_FORMAT_PDF;
}

/* Names of files are the bytes that were given, and other text is UTF-8 if it can be made so. */
typedef struct {
    char *polynomial;
    char *number; /* whose multiplicity is asked for */
    char *file;
    char *output;
    char *answers; /* the file for those of the exercises, or NULL */
    GStrv to_mark; /* files and folders; NULL without --mark */
    SqfFormat format;
    SqfMethod method;
    SqfQuantitySet wanted;
    bool only;                  /* whether `wanted` was chosen with --only */
    GStrv checks;               /* each KEY=ANSWER; NULL if there is none */
    char *check_working;        /* the file of lines to judge, or NULL */
    SqfExerciseOrder exercises; /* its count is 0 without --exercises */
    gboolean working;
    gboolean why;
    gboolean factor;
    gboolean cases;
    gboolean integrate;
    gboolean passed_over;
    gboolean version;
} SqfOptions;

static inline bool sqf_options_ask_for_checks(const SqfOptions *self)
{
    return self->checks != NULL || self->check_working != NULL;
}

static inline SqfReadMode sqf_options_read_mode(const SqfOptions *self)
{
    return self->integrate ? SQF_READ_FRACTION : SQF_READ_POLYNOMIAL;
}

/* Prints the help and exits on --help. Fails with a G_OPTION_ERROR. */
bool sqf_options_parse(SqfOptions *self, char **argv, GError **error);
void sqf_options_clear(SqfOptions *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfOptions, sqf_options_clear)
