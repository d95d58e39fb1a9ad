/* The names of logarithms and inverse tangents, and the bars of an absolute value. */
#include "notation/read/call.h"
#include "notation/read/scan/scanner.h"

#include <string.h>

/* Each list has a name before any that it starts with, and so has the table. */
static const struct {
    const char *names[7];
    SqfCall call;
    bool inverted; /* it needs the exponent -1 */
} calls[] = {
    {{"arctanh", "artanh", "argtanh", "atanh", "argth"}, SQF_CALL_ARTANH, false},
    {{"arccoth", "arcoth", "argcoth", "acoth"}, SQF_CALL_ARCOTH, false},
    {{"arctan", "arctg", "atan", "arc tan", "arc tg"}, SQF_CALL_ATAN, false},
    {{"arccotg", "arccot", "arcctg", "acot"}, SQF_CALL_ACOT, false},
    {{"tanh"}, SQF_CALL_ARTANH, true},
    {{"tan", "tg"}, SQF_CALL_ATAN, true},
    {{"ln", "log"}, SQF_CALL_LN, false},
    {{"abs"}, SQF_CALL_ABS, false},
};

/* Moves `*at` past the first of `words` that stands there, in either case. */
static bool pass_any(const SqfScanner *self, guint32 *at, const char *const *words)
{
    for (; *words != NULL; words++) {
        const guint32 length = (guint32) strlen(*words);
        if (length <= self->end - *at &&
            g_ascii_strncasecmp(self->tokens->text + *at, *words, length) == 0) {
            *at += length;
            return true;
        }
    }
    return false;
}

/* A bar closes if one is open and an operand has just ended. */
static bool scan_bar(SqfScanner *self)
{
    static const char *const bars[] = {"|", "∣", "\\vert", "\\lvert", "\\rvert", "\\mid", NULL};
    const guint32 start = self->at;
    if (!pass_any(self, &self->at, bars))
        return false;
    if (self->n_bars > 0 &&
        sqf_token_ends_operand(sqf_token(self->tokens, self->tokens->array->len - 1))) {
        self->n_bars--;
        sqf_scan_emit(self, SQF_TOKEN_CLOSE, '|', start);
    } else {
        self->n_bars++;
        sqf_scan_emit(self, SQF_TOKEN_CALL, SQF_CALL_ABS, start);
        sqf_scan_emit(self, SQF_TOKEN_OPEN, '|', start);
    }
    return true;
}

bool sqf_scan_call(SqfScanner *self)
{
    static const char *const inverses[] = {"^-1", "^{-1}", "^(-1)", "⁻¹", NULL};
    const guint32 start = self->at;
    for (gsize i = 0; i < G_N_ELEMENTS(calls); i++) {
        guint32 at = start + (self->tokens->text[start] == '\\');
        if (pass_any(self, &at, calls[i].names) &&
            (!calls[i].inverted || pass_any(self, &at, inverses))) {
            self->at = at;
            sqf_scan_emit(self, SQF_TOKEN_CALL, calls[i].call, start);
            return true;
        }
    }
    return scan_bar(self);
}
