/* What stands around an expression: a name in front, a ring or a `where` clause behind, quotation
 * marks and closing punctuation. */
#pragma once

#include "notation/read/scan/tokens.h"

typedef enum {
    SQF_ROLE_PROBLEM,
    SQF_ROLE_ANSWER, /* its variable is settled, so a letter in front can only be a name */
} SqfRole;

typedef struct {
    SqfRange body;
    SqfRange clause;          /* items, as in items.h; empty if there is none */
    const SqfToken *variable; /* the t of f(t) = or of Q[t], or NULL */
    bool named;
} SqfStatement;

bool sqf_statement_find(const SqfTokens *tokens, SqfRole role, SqfStatement *statement,
                        GError **error);

/* Checks and tokenizes the whole text of an answer, and finds its statement. */
SqfTokens *sqf_tokenize_answer(const char *text, SqfDialect dialect, SqfStatement *statement,
                               GError **error);
