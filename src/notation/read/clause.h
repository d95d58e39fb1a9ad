/* The equation after "where". */
#pragma once

#include "notation/read/coefficients.h"

/* Sets the relation of `needs` from a clause, unless that is empty or only says what i is. */
bool sqf_clause_read(const SqfTokens *tokens, SqfRange clause, SqfNeeds *needs, GError **error);
