/* Which letter of a problem is its variable. */
#pragma once

#include "notation/read/parse/statement.h"

typedef struct {
    SqfLetter letter;  /* as in tokens */
    SqfLetter written; /* X, if that is how x was first written */
} SqfVariableLetter;

/* `taken` is the set of SqfLetters that the clause defines or that are indices. With no other
 * letter, the variable is x. */
bool sqf_variable_find(const SqfTokens *tokens, const SqfStatement *statement, GHashTable *taken,
                       SqfVariableLetter *variable, GError **error);

/* Refuses 2e-1 where e is a letter too: in `body`, or among the `known` ones. */
bool sqf_check_scientific(const SqfTokens *tokens, SqfRange body, const char *known,
                          GError **error);
