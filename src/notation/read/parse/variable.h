/* Which letter of a problem is its variable. */
#pragma once

#include "notation/read/parse/statement.h"

typedef struct {
    gunichar letter;  /* as in tokens */
    gunichar written; /* X, if that is how x was first written */
} SqfVariableLetter;

/* `algebraic` is the letter of the `where` clause, or 0. With no letter, the variable is x. */
bool sqf_variable_find(const SqfTokens *tokens, const SqfStatement *statement, gunichar algebraic,
                       SqfVariableLetter *variable, GError **error);

/* Refuses 2e-1 where e is a letter too: in `body`, or among the `known` ones. */
bool sqf_check_scientific(const SqfTokens *tokens, SqfRange body, const char *known,
                          GError **error);
