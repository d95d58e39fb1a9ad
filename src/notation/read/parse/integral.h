/* The integral sign and the dx around a fraction. */
#pragma once

#include "notation/read/parse/statement.h"

/* Takes either off the statement's body, and lets dx name the variable. A dx in a numerator stays
 * there as an SQF_TOKEN_DIFFERENTIAL, which counts as 1. Refuses bounds, further integral signs,
 * and functions. */
bool sqf_statement_take_integral(SqfTokens *tokens, SqfStatement *statement, GError **error);
