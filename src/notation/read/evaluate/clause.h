/* What a `where` clause says of its letters. */
#pragma once

#include "notation/read/evaluate/expand.h"
#include "notation/read/evaluate/field-spec.h"

/* Adds its values to `bindings`, which then borrow from `tokens`. Sets the relation of `spec` from
 * its equation, unless it has none or that only says what i is. */
bool sqf_clause_read(const SqfTokens *tokens, SqfRange clause, SqfFieldSpec *spec, GArray *bindings,
                     GError **error);
