/* Raising an SQF_INPUT_ERROR, for the reader's own files. */
#pragma once

#include "core/guard.h"
#include "notation/read/error.h"

/* Bytes of the text, from `start` up to but not including `end`. */
typedef struct {
    guint32 start;
    guint32 end;
} SqfSpan;

/* Each returns false, for the caller to pass on. */
bool sqf_input_fail(GError **error, SqfInputError code, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
bool sqf_input_fail_at(GError **error, SqfInputError code, const char *text, SqfSpan span,
                       const char *format, ...) G_GNUC_PRINTF(5, 6);

/* Gives the error that was just raised a place. */
bool sqf_input_locate(GError **error, const char *text, SqfSpan span);
/* Gives it a suggestion, which is consumed: a whole text, or `text` with `span` replaced. */
bool sqf_input_suggest(GError **error, char *suggestion);
bool sqf_input_suggest_replacing(GError **error, const char *text, SqfSpan span,
                                 const char *replacement);
bool sqf_input_suggest_around(GError **error, const char *text, SqfSpan span, const char *before,
                              const char *after);

/* The span as a message may quote it: short, and with nothing unprintable. */
char *sqf_input_excerpt(const char *text, SqfSpan span);

bool sqf_input_fail_on_degree(GError **error);
bool sqf_input_fail_on_size(GError **error);
bool sqf_input_fail_on_field_degree(GError **error);

/* Ends a reading: leaves its `guard`, and consumes its `failure`, which may be NULL. A halted guard
 * comes first, since whatever was concluded after that means nothing. */
bool sqf_input_conclude(SqfGuard *guard, GError *failure, GError **error);
