/* The terms of a resolved tree. It runs under the caller's guard. */
#pragma once

#include "notation/read/parse/tree.h"
#include "notation/read/summands.h"

SqfSummands *sqf_evaluate_summands(const SqfTree *tree, const SqfField *field, GError **error);
