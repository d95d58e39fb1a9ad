#include "core/numeric/snap.h"

#include "core/algebra/integer/integer.h"

#include <math.h>

double sqf_snap_step(SqfSnap self)
{
    return self.tenths / 10.0 * pow(10, (double) self.exponent);
}

SqfSnap sqf_snap_at_least(double length)
{
    SqfSnap self = {10, lround(floor(log10(length)))};
    while (sqf_snap_step(self) < length * (1 - 1e-9))
        self = self.tenths == 50 ? (SqfSnap){10, self.exponent + 1}
                                 : (SqfSnap){self.tenths == 10 ? 25 : 50, self.exponent};
    return self;
}

static SqfValue *snap(SqfSnap self, mpq_ptr number, const SqfField *field)
{
    SQF_LOCAL_RATIONAL(step);
    mpz_ui_pow_ui(self.exponent > 0 ? mpq_numref(step) : mpq_denref(step), 10,
                  (gulong) labs(self.exponent - 1));
    if (self.exponent > 0)
        mpz_mul_ui(mpq_numref(step), mpq_numref(step), self.tenths);
    else
        mpz_set_ui(mpq_numref(step), self.tenths);
    mpq_canonicalize(step);

    SQF_LOCAL_RATIONAL(half);
    mpq_div(number, number, step);
    mpq_set_si(half, mpq_sgn(number) < 0 ? -1 : 1, 2);
    mpq_add(number, number, half);
    mpz_tdiv_q(mpq_numref(number), mpq_numref(number), mpq_denref(number));
    mpz_set_ui(mpq_denref(number), 1);
    mpq_mul(number, number, step);
    return sqf_value_from_rational(field, number);
}

SqfValue *sqf_snap_float(SqfSnap self, mpf_srcptr number, const SqfField *field)
{
    SQF_LOCAL_RATIONAL(exact);
    mpq_set_f(exact, number);
    return snap(self, exact, field);
}

SqfValue *sqf_snap_double(SqfSnap self, double number, const SqfField *field)
{
    SQF_LOCAL_RATIONAL(exact);
    mpq_set_d(exact, number);
    return snap(self, exact, field);
}
