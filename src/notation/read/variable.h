/* Which letter of a problem is its variable. */
#pragma once

#include "notation/read/statement.h"

typedef struct {
    gunichar letter;  /* as in tokens */
    gunichar written; /* X, if that is how x was first written */
} SqfVariable;

/* `algebraic` is the letter of the `where` clause, or 0. With no letter at all, the variable is x.
 */
bool sqf_variable_find(const SqfTokens *tokens, const SqfStatement *statement, gunichar algebraic,
                       SqfVariable *variable, GError **error);

/* Refuses 2e-1 where e is a letter too: in `body`, or among the `known` ones. */
bool sqf_check_scientific(const SqfTokens *tokens, SqfRange body, const char *known,
                          GError **error);
