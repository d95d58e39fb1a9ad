/* The items of a clause: values such as p = -3, an equation such as a^3 = 5, and remarks. */
#pragma once

#include "notation/read/scan/tokens.h"

/* Where a clause starts that has no "where" before it, as after the comma of "x^2 + p, p = 1"; or
 * `range.end`. */
guint sqf_items_find_start(const SqfTokens *tokens, SqfRange range);

/* Takes the first item off `rest`, with the commas and words before it. It is empty at the end. */
SqfRange sqf_items_take(const SqfTokens *tokens, SqfRange *rest);

/* Whether it only says what kind of number a letter is, as "a, b in R" and "n > 1" do. */
bool sqf_item_is_remark(const SqfTokens *tokens, SqfRange item);
