/* A number as the tokenizer spells it: "125", "125e-2" or "1/2". */
#pragma once

#include "core/algebra/value.h"

SqfValue *sqf_numeral_value(const char *numeral, const SqfField *field);

/* Whether it is all digits. */
bool sqf_numeral_is_integer(const char *numeral);
/* Whether it is all digits, and few enough of them for `value`. */
bool sqf_numeral_to_small(const char *numeral, gint32 *value);

/* The power of ten that its digits are multiplied by. */
long sqf_numeral_exponent(const char *numeral);
/* About log2 of its numerator times its denominator, found without computing either. */
double sqf_numeral_height(const char *numeral);
