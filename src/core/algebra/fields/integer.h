/* A GMP integer that g_auto() clears:  g_auto(SqfInteger) n;  mpz_init(n); */
#pragma once

#include <glib.h>
#include <gmp.h>

typedef mpz_t SqfInteger;

static inline void sqf_integer_clear(SqfInteger *self)
{
    mpz_clear(*self);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfInteger, sqf_integer_clear)
