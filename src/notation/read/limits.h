/* The limits on what is read. docs/notation.md lists them. */
#pragma once

#include "core/algebra/tower/construct.h" /* for SQF_MAX_PARAMETERS */

#define SQF_MEGABYTE ((gsize) 1 << 20)

enum {
    SQF_MAX_LINE_MEGABYTES = 4,
    SQF_MAX_VALUE_MEGABYTES = 64,
    SQF_MAX_FILE_LINES = 500000,
    SQF_MAX_NESTING = 200,
    SQF_MAX_VALUES = 32, /* of letters, in a `where` clause */
    SQF_MAX_DEGREE = 10000,
    SQF_MAX_FIELD_DEGREE = 256,     /* over Q, parameters aside */
    SQF_MAX_DEFINING_DIGITS = 1000, /* in a radicand or a `where` clause */
};
