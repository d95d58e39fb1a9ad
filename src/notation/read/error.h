/* What is wrong with an input, in words for a student. */
#pragma once

#include "core/shared.h"

#define SQF_INPUT_ERROR (sqf_input_error_quark())
GQuark sqf_input_error_quark(void);

/* Each message is a whole translated sentence in plain text, never markup. */
typedef enum {
    SQF_INPUT_ERROR_SYNTAX,
    SQF_INPUT_ERROR_AMBIGUOUS,
    SQF_INPUT_ERROR_NOT_POLYNOMIAL,
    SQF_INPUT_ERROR_CONSTANT,
    SQF_INPUT_ERROR_FIELD,
    SQF_INPUT_ERROR_TOO_LARGE,
    SQF_INPUT_ERROR_FOREIGN, /* only of an answer: well formed, but outside the problem's field */
} SqfInputError;

/* The code as JSON gives it, such as "not-polynomial". */
const char *sqf_input_error_code(const GError *error);

/* The place at fault, in characters: its first column, from 1, and its length, which is 0 where
 * something is missing. The column is 0 if no one place is at fault. */
guint sqf_input_error_column(const GError *error);
guint sqf_input_error_length(const GError *error);

/* The whole text as it was probably meant, or NULL. */
const char *sqf_input_error_suggestion(const GError *error);

/* Turns an SQF_ALGEBRA_ERROR, in place, into the SQF_INPUT_ERROR that explains it: solving can
 * still find that a `where` clause defines no field. Any other error is left as it is.
 * Call it once the halted guard has been left, for it writes out a polynomial. */
void sqf_input_error_explain(GError **error);
