/* The members of a polynomial's JSON object. docs/command-line.md lists them. */
#pragma once

#include "cli/json.h"
#include "core/method/solution.h"
#include "notation/read/read.h"

/* Begins the object, with "version", "input", and "line" unless that is 0. */
void sqf_json_begin_result(SqfJson *json, const char *input, guint line);

/* "field", "variable", those of `wanted` that are there, and what qualifies them. */
void sqf_json_values(SqfJson *json, const SqfReading *reading, const SqfSolution *solution,
                     SqfQuantitySet wanted);

/* "error", from an SQF_INPUT_ERROR. */
void sqf_json_error(SqfJson *json, const GError *error);

void sqf_json_multiplicity(SqfJson *json, const SqfSolution *solution, const SqfValue *number);
