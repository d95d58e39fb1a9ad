/* Verdicts, as --check and --mark write them. */
#pragma once

#include "cli/json.h"
#include "tutor/check/review.h"

/* Asked for by name, a blank answer is one that cannot be read. */
const char *sqf_cli_verdict_code(SqfVerdict verdict);
/* The message, which may be NULL, or else the verdict as a sentence. */
char *sqf_cli_verdict_message(SqfVerdict verdict, const SqfFormula *message);

/* "checks", for an array of SqfQuestion that all have marks. */
void sqf_json_checks(SqfJson *json, const SqfReview *review, const GArray *asked);
/* "working". A line that is from no page has its step and its place in that, and is left out if it
 * has no verdict. */
void sqf_json_working(SqfJson *json, const SqfReview *review);
