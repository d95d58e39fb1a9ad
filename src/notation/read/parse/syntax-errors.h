/* What the grammar says when it cannot go on. `at` is the token at fault, which may be the end of
 * the range. Each returns false. */
#pragma once

#include "notation/read/scan/tokens.h"

/* An operand was due. */
bool sqf_syntax_missing_operand(const SqfTokens *tokens, SqfRange range, guint at, GError **error);
/* An operator, a closing bracket or the end was due. */
bool sqf_syntax_unexpected(const SqfTokens *tokens, guint at, GError **error);
/* The bracket at `open` is not closed by the token at `at`. */
bool sqf_syntax_unclosed(const SqfTokens *tokens, SqfRange range, guint open, guint at,
                         GError **error);

/* Says that `span` has more than one likely reading. */
bool sqf_syntax_ambiguous(const char *text, SqfSpan span, GError **error);
bool sqf_syntax_not_fraction(const char *text, SqfSpan span, GError **error);
bool sqf_syntax_higher_root(const char *text, SqfSpan span, GError **error);
bool sqf_syntax_unknown_word(const char *text, SqfSpan span, GError **error);
bool sqf_syntax_bad_subscript(const char *text, SqfSpan span, GError **error);
bool sqf_syntax_too_deep(const char *text, SqfSpan span, GError **error);
bool sqf_syntax_not_whole(const char *text, SqfSpan span, GError **error);
/* What follows "where" is neither a value nor an equation that defines a field. */
bool sqf_syntax_bad_clause(const SqfTokens *tokens, SqfRange clause, GError **error);

/* Checks that brackets come in pairs, where the grammar will not. */
bool sqf_check_brackets(const SqfTokens *tokens, SqfRange range, GError **error);
