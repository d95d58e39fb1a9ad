/* The tokenizer's main loop, with signs, spaces and scripts. */
#include "notation/formula/write.h"
#include "notation/read/limits.h"
#include "notation/read/scan/scanner.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define SOFT_HYPHEN U'\u00ad'

bool sqf_text_check(const char *text, SqfSpan *whole, GError **error)
{
    const gsize limit = SQF_MAX_LINE_MEGABYTES * SQF_MEGABYTE;
    const gsize length = strlen(text);
    if (length > limit)
        return sqf_input_fail(error, SQF_INPUT_ERROR_TOO_LARGE,
                              _("The text is longer than %d MB, which is the limit."),
                              SQF_MAX_LINE_MEGABYTES);

    const char *valid_end;
    const bool valid = g_utf8_validate_len(text, length, &valid_end);
    *whole = (SqfSpan){0, (guint32) (valid_end - text)};
    return valid ||
           sqf_input_fail_at(error, SQF_INPUT_ERROR_SYNTAX, text, (SqfSpan){whole->end, whole->end},
                             _("A character here is damaged: the text is not valid UTF-8."));
}

bool sqf_scan_accept(SqfScanner *self, const char *ascii)
{
    guint32 at = self->at;
    for (const char *p = ascii; *p != '\0'; p++)
        if (sqf_scan_plain(self, &at) != (gunichar) *p)
            return false;
    self->at = at;
    return true;
}

guint32 sqf_scan_past_spaces(const SqfScanner *self, guint32 at)
{
    while (sqf_scan_peek(self, at) == ' ')
        sqf_scan_raw(self, &at);
    return at;
}

SqfToken *sqf_scan_emit(SqfScanner *self, SqfTokenKind kind, guint32 value, guint32 start)
{
    GArray *array = self->tokens->array;
    const SqfToken token = {
        .kind = (guint16) kind,
        .flags = self->gap != 0 ? self->gap | SQF_TOKEN_SPACED : 0,
        .value = value,
        .span = {MIN(start, self->lead), self->at},
    };
    g_array_append_val(array, token);
    self->gap = 0;
    self->lead = SQF_NO_LEAD;
    return &g_array_index(array, SqfToken, array->len - 1);
}

SqfToken *sqf_scan_emit_letter(SqfScanner *self, gunichar letter, guint32 start)
{
    SqfToken *token = sqf_scan_emit(self, SQF_TOKEN_LETTER, letter == 'X' ? 'x' : letter, start);
    if (letter == 'X')
        token->flags |= SQF_TOKEN_CAPITAL;
    return token;
}

SqfTokenKind sqf_scan_last_kind(const SqfScanner *self)
{
    const guint count = self->tokens->array->len;
    return count > 0 ? sqf_token(self->tokens, count - 1)->kind : SQF_TOKEN_END;
}

static guint16 gap_of(const SqfScanner *self, gunichar c)
{
    switch (c) {
    case ' ':
    case '~':
    case U'▒': /* Word, before what is summed */
    case SQF_INVISIBLE:
        return SQF_TOKEN_SPACED;
    case '\t':
        return SQF_TOKEN_APART | SQF_TOKEN_TABBED;
    case '\n':
        return SQF_TOKEN_APART | SQF_TOKEN_NEW_LINE;
    case '$':
        return SQF_TOKEN_APART;
    case '&':
        return self->dialect.matrix ? 0 : SQF_TOKEN_APART;
    default:
        return 0;
    }
}

static const struct {
    gunichar c;
    SqfTokenKind kind;
    guint32 value;
} signs[] = {
    {'+', SQF_TOKEN_PLUS, 0},         {'-', SQF_TOKEN_MINUS, 0},
    {'*', SQF_TOKEN_TIMES, 0},        {'^', SQF_TOKEN_CARET, 0},
    {'/', SQF_TOKEN_SLASH, 0},        {'(', SQF_TOKEN_OPEN, '('},
    {')', SQF_TOKEN_CLOSE, '('},      {'[', SQF_TOKEN_OPEN, '['},
    {']', SQF_TOKEN_CLOSE, '['},      {'{', SQF_TOKEN_OPEN, '{'},
    {'}', SQF_TOKEN_CLOSE, '{'},      {'=', SQF_TOKEN_EQUALS, 0},
    {',', SQF_TOKEN_COMMA, 0},        {';', SQF_TOKEN_SEMICOLON, 0},
    {'.', SQF_TOKEN_STOP, 0},         {':', SQF_TOKEN_STOP, ':'},
    {'\'', SQF_TOKEN_PRIME, 0},       {'_', SQF_TOKEN_SUBSCRIPT, 0},
    {'&', SQF_TOKEN_NEXT_CELL, 0},    {U'×', SQF_TOKEN_TIMES, U'×'},
    {U'√', SQF_TOKEN_ROOT, 0},        {U'∛', SQF_TOKEN_HIGHER_ROOT, 0},
    {U'∜', SQF_TOKEN_HIGHER_ROOT, 0}, {U'∈', SQF_TOKEN_IN, 0},
    {U'∊', SQF_TOKEN_IN, 0},          {U'→', SQF_TOKEN_ARROW, 0},
    {U'↦', SQF_TOKEN_ARROW, 0},       {U'…', SQF_TOKEN_ELLIPSIS, 0},
    {U'⋯', SQF_TOKEN_ELLIPSIS, 0},    {U'⋮', SQF_TOKEN_ELLIPSIS, 0},
    {U'⋱', SQF_TOKEN_ELLIPSIS, 0},    {'|', SQF_TOKEN_FUNCTION, 0},
    {'!', SQF_TOKEN_FACTORIAL, 0},    {U'⌊', SQF_TOKEN_FUNCTION, 0},
    {U'⌈', SQF_TOKEN_FUNCTION, 0},    {U'±', SQF_TOKEN_TWO_WAYS, '+'},
    {U'∓', SQF_TOKEN_TWO_WAYS, '-'},  {SOFT_HYPHEN, SQF_TOKEN_TWO_WAYS, '-'},
    {U'〖', SQF_TOKEN_OPEN, '{'},     {U'〗', SQF_TOKEN_CLOSE, '{'},
    {U'∑', SQF_TOKEN_SERIES, '+'},    {U'∏', SQF_TOKEN_SERIES, '*'},
    {U'∫', SQF_TOKEN_INTEGRAL, 0},
};

/* What a sign of several characters is, once its first has been passed, or SQF_TOKEN_END. */
static SqfTokenKind scan_long_sign(SqfScanner *self, gunichar first)
{
    if (first == '*' && sqf_scan_accept(self, "*"))
        return SQF_TOKEN_CARET;
    if ((first == ':' || first == '=') && sqf_scan_accept(self, "="))
        return SQF_TOKEN_EQUALS;
    if ((first == '-' && sqf_scan_accept(self, ">")) ||
        (first == '|' && (sqf_scan_accept(self, "->") || sqf_scan_accept(self, "-->"))))
        return SQF_TOKEN_ARROW;
    if (first == '.' && sqf_scan_accept(self, ".."))
        return SQF_TOKEN_ELLIPSIS;
    /* MATLAB's .^ */
    if (first == '.' && sqf_scan_accept(self, "^"))
        return SQF_TOKEN_CARET;
    if (first == '.' && sqf_scan_accept(self, "*"))
        return SQF_TOKEN_TIMES;
    if ((first == '!' || first == '<' || first == '>') && sqf_scan_accept(self, "="))
        return SQF_TOKEN_COMPARISON;
    const bool compares = first >= '<' && sqf_is_among(first, "<>≤≥≠⩽⩾");
    return compares ? SQF_TOKEN_COMPARISON : SQF_TOKEN_END;
}

static void scan_sign(SqfScanner *self, gunichar c, guint32 start)
{
    const SqfTokenKind long_sign = scan_long_sign(self, c);
    if (long_sign != SQF_TOKEN_END) {
        sqf_scan_emit(self, long_sign, 0, start);
        return;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(signs); i++) {
        if (signs[i].c == c) {
            SqfToken *token = sqf_scan_emit(self, signs[i].kind, signs[i].value, start);
            if (c == U'〖' || (c == '{' && start == self->coloured))
                token->flags |= SQF_TOKEN_UNSEEN;
            return;
        }
    }
    sqf_scan_emit(self, SQF_TOKEN_OTHER, c, start);
}

/* Whether the brace that was just passed is no token: one of an empty pair, or a font's. */
static bool pass_brace(SqfScanner *self, gunichar brace)
{
    GByteArray *braces = self->braces;
    if (brace == '{') {
        const SqfTokenKind last = sqf_scan_last_kind(self);
        const bool is_argument = sqf_takes_argument(last) || last == SQF_TOKEN_CLOSE;
        if (!is_argument && sqf_scan_accept(self, "}"))
            return true;
        g_byte_array_append(braces, &(const guint8){false}, 1);
        return false;
    }
    if (braces->len == 0)
        return false;

    const bool of_font = braces->data[braces->len - 1];
    g_byte_array_set_size(braces, braces->len - 1);
    GArray *tokens = self->tokens->array;
    if (of_font && self->lead == SQF_NO_LEAD && tokens->len > 0)
        g_array_index(tokens, SqfToken, tokens->len - 1).span.end = self->at;
    return of_font;
}

typedef gunichar (*ScriptReader)(gunichar c);

static gunichar peek_script(const SqfScanner *self, guint32 at, ScriptReader read)
{
    return read(sqf_scan_raw(self, &at));
}

static void scan_script_item(SqfScanner *self, ScriptReader read)
{
    const guint32 start = self->at;
    const gunichar c = read(sqf_scan_raw(self, &self->at));
    if (sqf_is_digit(c)) {
        GString *numerals = self->tokens->numerals;
        const guint32 numeral = (guint32) numerals->len;
        g_string_append_c(numerals, (char) c);
        while (sqf_is_digit(peek_script(self, self->at, read)))
            g_string_append_c(numerals, (char) read(sqf_scan_raw(self, &self->at)));
        g_string_append_c(numerals, '\0');
        sqf_scan_emit(self, SQF_TOKEN_NUMBER, numeral, start);
    } else if (sqf_is_latin(c)) {
        sqf_scan_emit_letter(self, c, start);
    } else {
        scan_sign(self, c, start);
    }
}

/* x²⁺¹ gives the tokens of x^{2+1}, and x²³ those of x^23. */
static void scan_script(SqfScanner *self, SqfTokenKind kind, ScriptReader read)
{
    GArray *tokens = self->tokens->array;
    const guint first = tokens->len;
    guint32 past_digits = self->at;
    while (sqf_is_digit(peek_script(self, past_digits, read)))
        sqf_scan_raw(self, &past_digits);
    const bool grouped = peek_script(self, past_digits, read) != 0;

    sqf_scan_emit(self, kind, 0, self->at);
    if (grouped)
        sqf_scan_emit(self, SQF_TOKEN_OPEN, '{', self->at);
    while (peek_script(self, self->at, read) != 0)
        scan_script_item(self, read);
    if (grouped)
        sqf_scan_emit(self, SQF_TOKEN_CLOSE, '{', self->at);
    for (guint i = first; i < tokens->len; i++)
        g_array_index(tokens, SqfToken, i).flags |= SQF_TOKEN_RAISED;
}

/* Anything that starts with a character beyond ASCII and is no sign. */
static bool scan_unicode(SqfScanner *self, gunichar c, guint32 next)
{
    const guint32 start = self->at;
    GString *numerals = self->tokens->numerals;
    const guint32 numeral = (guint32) numerals->len;
    if (sqf_raised_character(c) != 0) {
        scan_script(self, SQF_TOKEN_CARET, sqf_raised_character);
    } else if (sqf_lowered_character(c) != 0) {
        scan_script(self, SQF_TOKEN_SUBSCRIPT, sqf_lowered_character);
    } else if (sqf_append_vulgar_fraction(numerals, c)) {
        g_string_append_c(numerals, '\0');
        self->at = next;
        sqf_scan_emit(self, SQF_TOKEN_NUMBER, numeral, start);
    } else if ((c == U'Σ' || c == U'Π') && sqf_scan_peek(self, next) == '_') {
        self->at = next;
        sqf_scan_emit(self, SQF_TOKEN_SERIES, c == U'Σ' ? '+' : '*', start);
    } else if (sqf_greek_name(c) != NULL) {
        self->at = next;
        sqf_scan_emit_letter(self, c, start);
    } else if (g_unichar_isupper(c) || g_unichar_islower(c)) {
        sqf_scan_word(self);
    } else {
        return false;
    }
    return true;
}

/* Not the i of a prompt such as %i1. */
static bool accept_maxima_i(SqfScanner *self)
{
    guint32 next = self->at;
    return sqf_scan_plain(self, &next) == 'i' && !sqf_is_digit(sqf_scan_peek(self, next)) &&
           sqf_scan_accept(self, "i");
}

static void scan_next(SqfScanner *self)
{
    const guint32 start = self->at;
    guint32 next = start;
    const gunichar c = sqf_scan_plain(self, &next);
    const guint16 gap = gap_of(self, c);

    if (gap != 0) {
        self->gap |= gap;
        self->at = next;
    } else if (sqf_is_digit(c) || (c == '.' && sqf_is_digit(sqf_scan_peek(self, next)))) {
        sqf_scan_number(self);
    } else if (sqf_is_latin(c)) {
        sqf_scan_word(self);
    } else if (c == '\\') {
        sqf_scan_command(self);
    } else if (c < 0x80 || !scan_unicode(self, c, next)) {
        self->at = next;
        /* Maxima's constants. */
        if (c == '%' && sqf_scan_accept(self, "pi"))
            sqf_scan_emit_letter(self, U'π', start);
        else if (c == '%' && accept_maxima_i(self))
            sqf_scan_emit_letter(self, 'i', start);
        else if ((c != '{' && c != '}') || !pass_brace(self, c))
            scan_sign(self, c, start);
    }
}

SqfTokens *sqf_tokenize(const char *text, SqfSpan span, SqfDialect dialect)
{
    SqfTokens *tokens = g_new(SqfTokens, 1);
    *tokens = (SqfTokens){text, g_array_new(FALSE, FALSE, sizeof(SqfToken)), g_string_new(NULL)};

    g_autoptr(GByteArray) braces = g_byte_array_new();
    SqfScanner scanner = {tokens,      dialect, span.start,  span.end, 0,
                          SQF_NO_LEAD, braces,  SQF_NO_LEAD, 0};
    while (scanner.at < scanner.end && !sqf_halted())
        if (!dialect.calls || !sqf_scan_call(&scanner))
            scan_next(&scanner);
    sqf_scan_emit(&scanner, SQF_TOKEN_END, 0, scanner.at);
    if (dialect.subscripts)
        sqf_scan_join_subscripts(tokens);
    sqf_scan_settle_groups(tokens);
    return tokens;
}

SqfTokens *sqf_tokenize_all(const char *text, SqfDialect dialect)
{
    return sqf_tokenize(text, (SqfSpan){0, (guint32) strlen(text)}, dialect);
}
