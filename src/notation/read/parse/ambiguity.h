/* Text that the grammar could read, but whose writer may well have meant something else. */
#pragma once

#include "notation/read/scan/tokens.h"

/* Fails with SQF_INPUT_ERROR_AMBIGUOUS if the token at `at` starts such text. */
typedef bool (*SqfAmbiguityCheck)(const SqfTokens *tokens, SqfRange range, guint at,
                                  GError **error);

/* An operand straight after another. */
bool sqf_check_juxtaposition(const SqfTokens *tokens, SqfRange range, guint at, GError **error);
/* What follows a caret and any signs. */
bool sqf_check_exponent(const SqfTokens *tokens, SqfRange range, guint at, GError **error);
/* The second argument of \frac. */
bool sqf_check_denominator(const SqfTokens *tokens, SqfRange range, guint at, GError **error);
/* The upper bound of a sum or a product. */
bool sqf_check_bound(const SqfTokens *tokens, SqfRange range, guint at, GError **error);
/* A sign for a product or a quotient. */
bool sqf_check_cross(const SqfTokens *tokens, SqfRange range, guint at, GError **error);
