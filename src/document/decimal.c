#include "document/decimal.h"

#include "notation/formula/markup.h"

#include <string.h>

/* With more zeros than this before or after its digits, a number takes a power of ten. */
#define MAX_ZEROS 4

/* Without its sign. */
typedef struct {
    GString *mantissa;
    long exponent;
} Decimal;

static void decimal_clear(Decimal *self)
{
    g_string_free(self->mantissa, TRUE);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Decimal, decimal_clear)

/* Of 0.digits × 10^point. */
static Decimal spell(const char *digits, long point)
{
    long length = (long) strlen(digits);
    while (length > 0 && digits[length - 1] == '0')
        length--;
    if (length == 0)
        return (Decimal){g_string_new("0"), 0};

    Decimal decimal = {g_string_new_len(digits, length), 0};
    if (1 - point > MAX_ZEROS || point - length > MAX_ZEROS || point > MAX(length, 6)) {
        decimal.exponent = point - 1;
        point = 1;
    }
    for (; point < 1; point++)
        g_string_prepend_c(decimal.mantissa, '0');
    while ((long) decimal.mantissa->len < point)
        g_string_append_c(decimal.mantissa, '0');
    if ((long) decimal.mantissa->len > point)
        g_string_insert_c(decimal.mantissa, point, '.');
    return decimal;
}

/* As in 10⁶ and in i, a factor of 1 is not written. */
static bool shows_mantissa(const Decimal *self, bool imaginary)
{
    return !g_str_equal(self->mantissa->str, "1") || (self->exponent == 0 && !imaginary);
}

SqfFormula *sqf_typeset_decimal(gint64 count, long exponent, bool imaginary)
{
    g_autofree char *digits = g_strdup_printf("%" G_GINT64_FORMAT, ABS(count));
    g_auto(Decimal) decimal = spell(digits, (long) strlen(digits) + exponent);
    SqfFormula *row = sqf_formula_row();
    if (count < 0)
        sqf_formula_append(row, sqf_formula_operator(SQF_OP_MINUS));
    if (shows_mantissa(&decimal, imaginary)) {
        sqf_formula_append(row, sqf_formula_number(decimal.mantissa->str));
        if (decimal.exponent != 0)
            sqf_formula_append(row, sqf_formula_operator(SQF_OP_CROSS));
    }
    if (decimal.exponent != 0)
        sqf_formula_append(row,
                           sqf_markup_math(NULL, decimal.exponent < 0 ? "10^{-#1}" : "10^#1",
                                           sqf_formula_count((guint64) labs(decimal.exponent))));
    if (imaginary)
        sqf_formula_append(row, sqf_formula_symbol("i"));
    return row;
}

SqfFormula *sqf_typeset_wide(SqfWide value, guint n_digits)
{
    if (sqf_wide_is_zero(value))
        return sqf_formula_count(0);
    const double size = log10(fmax(fabs(value.re), fabs(value.im)));
    const double shift = (double) value.exponent * log10(2);
    const long exponent = lround(floor(size + shift)) + 1 - (long) MIN(n_digits, DBL_DIG);
    const double scale = pow(10, shift - (double) exponent);
    const gint64 re = llround(value.re * scale);
    const gint64 im = llround(value.im * scale);

    SqfFormula *sum = sqf_formula_row();
    if (re != 0)
        sqf_formula_append(sum, sqf_typeset_decimal(re, exponent, false));
    if (re != 0 && im > 0)
        sqf_formula_append(sum, sqf_formula_operator(SQF_OP_PLUS));
    if (im != 0)
        sqf_formula_append(sum, sqf_typeset_decimal(im, exponent, true));
    return sum;
}

static void append_superscript(GString *text, long exponent)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    g_autofree char *digits = g_strdup_printf("%ld", exponent);
    for (const char *digit = digits; *digit != '\0'; digit++)
        g_string_append(text, *digit == '-' ? "⁻" : raised[*digit - '0']);
}

static void append_unsigned(GString *text, mpf_srcptr value, guint n_digits, bool imaginary)
{
    char digits[SQF_MAX_SHOWN_DIGITS + sizeof "-"];
    mp_exp_t point = 0;
    mpf_get_str(digits, &point, 10, MIN(n_digits, SQF_MAX_SHOWN_DIGITS), value);
    g_auto(Decimal) decimal = spell(digits + (digits[0] == '-'), point);
    if (shows_mantissa(&decimal, imaginary))
        g_string_append_printf(text, "%s%s", decimal.mantissa->str,
                               decimal.exponent != 0 ? " × " : "");
    if (decimal.exponent != 0)
        append_superscript(g_string_append(text, "10"), decimal.exponent);
    g_string_append(text, imaginary ? "i" : "");
}

char *sqf_complex_to_text(const SqfComplex *value, guint n_digits)
{
    const int re = mpf_sgn(value->re);
    const int im = mpf_sgn(value->im);
    GString *text = g_string_new(re < 0 || (re == 0 && im < 0) ? "−" : "");
    if (re != 0 || im == 0)
        append_unsigned(text, value->re, n_digits, false);
    if (re != 0 && im != 0)
        g_string_append(text, im < 0 ? " − " : " + ");
    if (im != 0)
        append_unsigned(text, value->im, n_digits, true);
    return g_string_free(text, FALSE);
}

char *sqf_double_to_text(double value)
{
    g_auto(SqfComplex) number;
    sqf_complex_init(&number, DBL_MANT_DIG);
    mpf_set_d(number.re, value);
    return sqf_complex_to_text(&number, SQF_SHOWN_DIGITS);
}
