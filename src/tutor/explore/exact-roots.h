/* The roots of an arrangement as a person would write them. */
#pragma once

#include "core/numeric/arrangement.h"
#include "notation/typeset/typeset.h"

/* For each root an SqfFormula, or NULL where its factor is neither linear nor a quadratic over Q.
 * It runs under the caller's guard. */
GPtrArray *sqf_typeset_exact_roots(const SqfArrangement *arrangement, const SqfStyle *style);
