/* Integers and decimals. */
#include "notation/read/scan/scanner.h"

/* An exponent is cut off here, far past anything that fits. */
#define MAX_EXPONENT 1000000000L

/* Copies a run of digits to the numerals, and counts them. */
static guint32 copy_digits(SqfScanner *self)
{
    GString *numerals = self->tokens->numerals;
    const gsize before = numerals->len;
    const char *text = self->tokens->text;
    for (;;) {
        const guint32 start = self->at;
        while (self->at < self->end && sqf_is_digit((guchar) text[self->at]))
            self->at++;
        g_string_append_len(numerals, text + start, (gssize) (self->at - start));
        if (!sqf_is_digit(sqf_scan_peek(self, self->at)))
            return (guint32) (numerals->len - before);
        g_string_append_c(numerals, (char) sqf_scan_plain(self, &self->at));
    }
}

/* Moves past a point or a comma that has a digit after it, and returns which it was, or 0. */
static char accept_separator(SqfScanner *self)
{
    const guint32 start = self->at;
    char separator = 0;
    if (sqf_scan_accept(self, "."))
        separator = '.';
    else if (sqf_scan_accept(self, "{,}") || (!self->dialect.matrix && sqf_scan_accept(self, ",")))
        separator = ',';

    if (separator != 0 && sqf_is_digit(sqf_scan_peek(self, self->at)))
        return separator;
    self->at = start;
    return 0;
}

/* Computer algebra systems write 2. for the decimal 2. */
static void accept_bare_point(SqfScanner *self)
{
    const guint32 start = self->at;
    if (sqf_scan_accept(self, ".") && sqf_scan_peek(self, self->at) == '.')
        self->at = start;
}

/* Returns the flags that it gives the number. */
static guint16 accept_exponent(SqfScanner *self, long *exponent)
{
    const guint32 start = self->at;
    if (!sqf_scan_accept(self, "e") && !sqf_scan_accept(self, "E"))
        return 0;
    const bool positive = sqf_scan_accept(self, "+");
    const bool negative = !positive && sqf_scan_accept(self, "-");
    if (!sqf_is_digit(sqf_scan_peek(self, self->at))) {
        self->at = start;
        return 0;
    }

    gint64 magnitude = 0;
    while (sqf_is_digit(sqf_scan_peek(self, self->at))) {
        magnitude = magnitude * 10 + (sqf_scan_plain(self, &self->at) - '0');
        magnitude = MIN(magnitude, MAX_EXPONENT);
    }
    *exponent = (long) (negative ? -magnitude : magnitude);
    return SQF_TOKEN_SCIENTIFIC | (positive || negative ? SQF_TOKEN_SIGNED : 0);
}

void sqf_scan_number(SqfScanner *self)
{
    GString *numerals = self->tokens->numerals;
    const guint32 numeral = (guint32) numerals->len;
    const guint32 start = self->at;

    /* In \frac12 each digit is an argument. */
    if (sqf_takes_two_arguments(sqf_scan_last_kind(self)) &&
        sqf_is_digit(sqf_scan_peek(self, start))) {
        g_string_append_c(numerals, (char) sqf_scan_plain(self, &self->at));
        g_string_append_c(numerals, '\0');
        sqf_scan_emit(self, SQF_TOKEN_NUMBER, numeral, start);
        return;
    }

    const guint32 n_whole = copy_digits(self);
    const char separator = accept_separator(self);
    const guint32 n_places = separator != 0 ? copy_digits(self) : 0;
    if (separator == 0)
        accept_bare_point(self);

    SqfTokenKind kind = SQF_TOKEN_NUMBER;
    if (separator == ',' && n_places == 3 && n_whole <= 3 && numerals->str[numeral] != '0')
        kind = SQF_TOKEN_GROUPED_NUMBER;
    while (accept_separator(self) != 0) {
        copy_digits(self);
        kind = kind == SQF_TOKEN_GROUPED_NUMBER ? kind : SQF_TOKEN_BAD_NUMBER;
    }

    long exponent = 0;
    const guint16 flags = accept_exponent(self, &exponent) | (n_places > 0 ? SQF_TOKEN_DECIMAL : 0);
    if (flags != 0)
        g_string_append_printf(numerals, "e%ld", exponent - (long) n_places);
    g_string_append_c(numerals, '\0');
    sqf_scan_emit(self, kind, numeral, start)->flags |= flags;
}
