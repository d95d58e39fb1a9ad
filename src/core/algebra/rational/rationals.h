/* The values of Q as GMP sees them, for Q's own routines. */
#pragma once

#include "core/algebra/value.h"

mpq_srcptr sqf_rational_number(const SqfValue *value);

/* Consumes `number`, which is in lowest terms. */
SqfValue *sqf_rational_take(mpq_ptr number);
