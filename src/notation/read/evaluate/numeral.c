#include "notation/read/evaluate/numeral.h"

#include "core/algebra/integer/integer.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define SMALL_DIGITS 9

static gsize count_digits(const char *numeral)
{
    return strspn(numeral, "0123456789");
}

bool sqf_numeral_is_integer(const char *numeral)
{
    return numeral[count_digits(numeral)] == '\0';
}

bool sqf_numeral_to_small(const char *numeral, gint32 *value)
{
    *value = 0;
    for (guint i = 0; numeral[i] != '\0'; i++) {
        if (i == SMALL_DIGITS || !g_ascii_isdigit(numeral[i]))
            return false;
        *value = *value * 10 + (numeral[i] - '0');
    }
    return true;
}

long sqf_numeral_exponent(const char *numeral)
{
    const char *mark = strchr(numeral, 'e');
    return mark != NULL ? strtol(mark + 1, NULL, 10) : 0;
}

double sqf_numeral_height(const char *numeral)
{
    gint32 small;
    if (sqf_numeral_to_small(numeral, &small))
        return small > 1 ? log2(small) : 0;
    const double n_digits = (double) strcspn(numeral, "e");
    return (n_digits + fabs((double) sqf_numeral_exponent(numeral))) * G_LN10 / G_LN2;
}

static void read_decimal(mpq_ptr number, const char *numeral)
{
    g_autofree char *digits = g_strndup(numeral, count_digits(numeral));
    const long exponent = sqf_numeral_exponent(numeral);
    mpz_set_str(mpq_numref(number), digits, 10);
    mpz_ui_pow_ui(mpq_denref(number), 10, (gulong) labs(exponent));
    if (exponent > 0) {
        mpz_mul(mpq_numref(number), mpq_numref(number), mpq_denref(number));
        mpz_set_ui(mpq_denref(number), 1);
    }
    mpq_canonicalize(number);
}

SqfValue *sqf_numeral_value(const char *numeral, const SqfField *field)
{
    gint32 small;
    if (sqf_numeral_to_small(numeral, &small))
        return sqf_value_from_int(field, small);

    SQF_LOCAL_RATIONAL(number);
    if (strchr(numeral, 'e') != NULL)
        read_decimal(number, numeral);
    else
        mpq_set_str(number, numeral, 10); /* Unicode's fractions are in lowest terms. */
    return sqf_value_from_rational(field, number);
}
