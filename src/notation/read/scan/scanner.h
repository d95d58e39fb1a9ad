/* The state of the tokenizer, for the scan-*.c files. */
#pragma once

#include "notation/read/scan/characters.h"
#include "notation/read/scan/tokens.h"

#define SQF_NO_LEAD G_MAXUINT32

typedef struct {
    SqfTokens *tokens;
    SqfDialect dialect;
    guint32 at;
    guint32 end;
    guint16 gap;        /* the flags for what has been passed since the last token */
    guint32 lead;       /* where a command such as \left began that belongs to the next token */
    GByteArray *braces; /* for each open brace, whether it only sets a font and so is no token */
    guint32 coloured;   /* where a brace would open that holds what \color applies to */
    guint n_bars;       /* of absolute values that are open */
} SqfScanner;

/* The character at `*at` as it was typed, or 0 at the end. Moves `*at` past it. */
static inline gunichar sqf_scan_raw(const SqfScanner *self, guint32 *at)
{
    if (*at >= self->end)
        return 0;
    const char *p = self->tokens->text + *at;
    *at += (guint32) (g_utf8_next_char(p) - p);
    return (guchar) *p < 0x80 ? (guchar) *p : g_utf8_get_char(p);
}

/* The same in its plain form. */
static inline gunichar sqf_scan_plain(const SqfScanner *self, guint32 *at)
{
    const gunichar c = sqf_scan_raw(self, at);
    return c == 0 || (c >= ' ' && c <= '~' && c != '"' && c != '`') ? c : sqf_plain_character(c);
}

static inline gunichar sqf_scan_peek(const SqfScanner *self, guint32 at)
{
    return sqf_scan_plain(self, &at);
}

/* Moves past `ascii` if it comes next. */
bool sqf_scan_accept(SqfScanner *self, const char *ascii);
/* The first place from `at` on that holds no space. */
guint32 sqf_scan_past_spaces(const SqfScanner *self, guint32 at);

/* Adds a token that reaches from `start` to the current place, and lends it out. */
SqfToken *sqf_scan_emit(SqfScanner *self, SqfTokenKind kind, guint32 value, guint32 start);
SqfToken *sqf_scan_emit_letter(SqfScanner *self, gunichar letter, guint32 start);
/* SQF_TOKEN_END before the first token. */
SqfTokenKind sqf_scan_last_kind(const SqfScanner *self);

/* Each reads one thing at the current place, which is known to start there. */
void sqf_scan_number(SqfScanner *self);
void sqf_scan_word(SqfScanner *self);
void sqf_scan_command(SqfScanner *self);
/* Reads an SQF_TOKEN_CALL or a closing bar, if one starts here. */
bool sqf_scan_call(SqfScanner *self);

/* Once the tokens are all there: makes one letter of a_0, and takes out the groups that do not
 * show when the formula is typeset. */
void sqf_scan_join_subscripts(SqfTokens *tokens);
void sqf_scan_settle_groups(SqfTokens *tokens);

/* Whether the next two operands are the arguments of a token of this kind. */
static inline bool sqf_takes_two_arguments(SqfTokenKind kind)
{
    return kind == SQF_TOKEN_FRACTION || kind == SQF_TOKEN_BINOMIAL;
}

static inline bool sqf_takes_argument(SqfTokenKind kind)
{
    return kind == SQF_TOKEN_CARET || kind == SQF_TOKEN_ROOT || sqf_takes_two_arguments(kind);
}

/* Whether LaTeX or a person calls a function by this name, in small letters. */
bool sqf_is_function_name(const char *name);
