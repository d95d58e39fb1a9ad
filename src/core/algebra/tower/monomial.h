/* A product of powers of the variables that values are written in, packed into three words. */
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
    guint64 free[2];   /* X and the parameters */
    guint64 algebraic; /* the root and the radicals */
} SqfMonomial;

#define SQF_MONOMIAL_ONE ((SqfMonomial){{0, 0}, 0})
#define SQF_MAX_EXPONENT 0x7fffU
#define SQF_OVERFLOW_BITS G_GUINT64_CONSTANT(0x8000800080008000)

static inline guint sqf_variable_shift(SqfVariable variable)
{
    if (variable < SQF_VARIABLE_ROOT)
        return 48 - 16 * (variable % 4);
    return 48 - 2 * (variable - SQF_VARIABLE_ROOT);
}

static inline SqfMonomial sqf_monomial_power(SqfVariable variable, guint exponent)
{
    const guint64 word = (guint64) exponent << sqf_variable_shift(variable);
    SqfMonomial power = SQF_MONOMIAL_ONE;
    *(variable < SQF_VARIABLE_ROOT ? &power.free[variable / 4] : &power.algebraic) = word;
    return power;
}

static inline guint sqf_monomial_exponent(SqfMonomial self, SqfVariable variable)
{
    const guint64 word = variable < SQF_VARIABLE_ROOT ? self.free[variable / 4] : self.algebraic;
    const guint mask = variable < SQF_VARIABLE_RADICAL ? 0xffff : 3;
    return (guint) (word >> sqf_variable_shift(variable)) & mask;
}

static inline SqfMonomial sqf_monomial_multiply(SqfMonomial a, SqfMonomial b)
{
    return (SqfMonomial){{a.free[0] + b.free[0], a.free[1] + b.free[1]}, a.algebraic + b.algebraic};
}

static inline SqfMonomial sqf_monomial_divide(SqfMonomial a, SqfMonomial b)
{
    return (SqfMonomial){{a.free[0] - b.free[0], a.free[1] - b.free[1]}, a.algebraic - b.algebraic};
}

static inline SqfMonomial sqf_monomial_without(SqfMonomial self, SqfVariable variable)
{
    const guint exponent = sqf_monomial_exponent(self, variable);
    return sqf_monomial_divide(self, sqf_monomial_power(variable, exponent));
}

/* Whether a product passed SQF_MAX_EXPONENT, or a quotient fell below 0, in any but a radical. */
static inline bool sqf_monomial_overflowed(SqfMonomial self)
{
    return ((self.free[0] | self.free[1]) & SQF_OVERFLOW_BITS) != 0 || self.algebraic >> 63 != 0;
}

static inline int sqf_monomial_compare(SqfMonomial a, SqfMonomial b)
{
    if (a.free[0] != b.free[0])
        return a.free[0] < b.free[0] ? -1 : 1;
    if (a.free[1] != b.free[1])
        return a.free[1] < b.free[1] ? -1 : 1;
    return (a.algebraic > b.algebraic) - (a.algebraic < b.algebraic);
}

/* Its powers of X and of the parameters. */
static inline SqfMonomial sqf_monomial_free_part(SqfMonomial self)
{
    self.algebraic = 0;
    return self;
}

static inline bool sqf_monomial_is_one(SqfMonomial self)
{
    return (self.free[0] | self.free[1] | self.algebraic) == 0;
}
