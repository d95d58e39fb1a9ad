/* A product of powers of the variables that values are written in, packed into two words. */
#pragma once

#include "core/algebra/tower/construct.h"

/* Every field numbers its variables alike, so a value looks the same all the way up a tower. */
typedef enum {
    SQF_VARIABLE_X,         /* the polynomials' own variable */
    SQF_VARIABLE_PARAMETER, /* the first of them */
    SQF_VARIABLE_ROOT = SQF_VARIABLE_PARAMETER + SQF_MAX_PARAMETERS, /* of a named relation */
    SQF_VARIABLE_RADICAL,                                            /* the first of them */
    SQF_N_VARIABLES = SQF_VARIABLE_RADICAL + SQF_MAX_RADICALS,
} SqfVariable;

/* Earlier variables take higher bits, so the words compare in lexicographic order. A radical has
 * two bits, enough for its square. The others have 16, of which the top one catches overflow. */
typedef struct {
    guint64 free;      /* X and the parameters */
    guint64 algebraic; /* the root and the radicals */
} SqfMonomial;

#define SQF_MONOMIAL_ONE ((SqfMonomial){0, 0})
#define SQF_MAX_EXPONENT 0x7fffU
#define SQF_OVERFLOW_BITS G_GUINT64_CONSTANT(0x8000800080008000)

static inline guint sqf_variable_shift(SqfVariable variable)
{
    return variable < SQF_VARIABLE_RADICAL ? 48 - 16 * (variable % 4)
                                           : 46 - 2 * (variable - SQF_VARIABLE_RADICAL);
}

static inline SqfMonomial sqf_monomial_power(SqfVariable variable, guint exponent)
{
    const guint64 word = (guint64) exponent << sqf_variable_shift(variable);
    return variable < SQF_VARIABLE_ROOT ? (SqfMonomial){word, 0} : (SqfMonomial){0, word};
}

static inline guint sqf_monomial_exponent(SqfMonomial self, SqfVariable variable)
{
    const guint64 word = variable < SQF_VARIABLE_ROOT ? self.free : self.algebraic;
    const guint mask = variable < SQF_VARIABLE_RADICAL ? 0xffff : 3;
    return (guint) (word >> sqf_variable_shift(variable)) & mask;
}

static inline SqfMonomial sqf_monomial_multiply(SqfMonomial a, SqfMonomial b)
{
    return (SqfMonomial){a.free + b.free, a.algebraic + b.algebraic};
}

static inline SqfMonomial sqf_monomial_divide(SqfMonomial a, SqfMonomial b)
{
    return (SqfMonomial){a.free - b.free, a.algebraic - b.algebraic};
}

static inline SqfMonomial sqf_monomial_without(SqfMonomial self, SqfVariable variable)
{
    const guint exponent = sqf_monomial_exponent(self, variable);
    return sqf_monomial_divide(self, sqf_monomial_power(variable, exponent));
}

/* Whether a product passed SQF_MAX_EXPONENT, or a quotient fell below 0, in any but a radical. */
static inline bool sqf_monomial_overflowed(SqfMonomial self)
{
    return (self.free & SQF_OVERFLOW_BITS) != 0 || self.algebraic >> 63 != 0;
}

static inline int sqf_monomial_compare(SqfMonomial a, SqfMonomial b)
{
    if (a.free != b.free)
        return a.free < b.free ? -1 : 1;
    return (a.algebraic > b.algebraic) - (a.algebraic < b.algebraic);
}

static inline bool sqf_monomial_is_one(SqfMonomial self)
{
    return self.free == 0 && self.algebraic == 0;
}
