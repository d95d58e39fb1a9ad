/* The way from a polynomial with parameters down through the cases that were worked, and back. */
#pragma once

#include "core/shared.h"

/* An array of texts, each a case of the one before it. */
typedef GPtrArray SqfCaseTrail;
#define sqf_case_trail_new() g_ptr_array_new_with_free_func(g_free)

/* Lends out `text` with the items of `clause`, and remembers where that came from. */
const char *sqf_case_trail_enter(SqfCaseTrail *self, const char *text, const char *clause);
/* The text that `text` is a case of, or NULL. */
const char *sqf_case_trail_before(SqfCaseTrail *self, const char *text);
