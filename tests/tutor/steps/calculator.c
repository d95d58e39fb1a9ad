#include "tutor/steps/calculator.h"

#include <glib.h>
#include <stdbool.h>

typedef struct {
    const char *at;
    double complex x;
    double a;
} Calculator;

static bool accept(Calculator *self, const char *token)
{
    while (*self->at == ' ')
        self->at++;
    const bool found = g_str_has_prefix(self->at, token);
    self->at += found ? strlen(token) : 0;
    return found;
}

static double complex read_sum(Calculator *self);

static double complex read_to_bracket(Calculator *self)
{
    const double complex value = read_sum(self);
    g_assert_true(accept(self, ")"));
    /* A negative zero would choose the other side of a branch cut. */
    return cimag(value) == 0 ? creal(value) : value;
}

static double complex read_atom(Calculator *self)
{
    if (accept(self, "("))
        return read_to_bracket(self);
    if (accept(self, "sqrt("))
        return csqrt(read_to_bracket(self));
    if (accept(self, "ln("))
        return clog(read_to_bracket(self));
    if (accept(self, "abs("))
        return cabs(read_to_bracket(self));
    if (accept(self, "atan("))
        return catan(read_to_bracket(self));
    if (accept(self, "pi"))
        return G_PI;
    if (g_ascii_isalpha(*self->at)) {
        const char letter = *self->at++;
        return letter == 'x' ? self->x : letter == 'i' ? csqrt(-1) : self->a;
    }
    char *end;
    const double number = g_ascii_strtod(self->at, &end);
    g_assert_true(end > self->at);
    self->at = end;
    return *end == 'i' ? number * read_atom(self) : number;
}

static double complex read_power(Calculator *self)
{
    if (accept(self, "-"))
        return -read_power(self);
    const double complex base = read_atom(self);
    const int exponent = accept(self, "^") ? (int) creal(read_atom(self)) : 1;
    double complex power = 1;
    for (int i = 0; i < ABS(exponent); i++)
        power *= base;
    return exponent < 0 ? 1 / power : power;
}

static double complex read_product(Calculator *self)
{
    double complex product = read_power(self);
    for (;;) {
        if (accept(self, "*") || accept(self, "×"))
            product *= read_power(self);
        else if (accept(self, "/"))
            product /= read_power(self);
        else
            return product;
    }
}

static double complex read_sum(Calculator *self)
{
    double complex sum = read_product(self);
    for (;;) {
        if (accept(self, "+"))
            sum += read_product(self);
        else if (accept(self, "-"))
            sum -= read_product(self);
        else
            return sum;
    }
}

double complex test_calculate(const char *text, double complex x, double a)
{
    Calculator self = {text, x, a};
    const double complex value = read_sum(&self);
    g_assert_cmpstr(self.at, ==, "");
    return value;
}
