/* Text cut into tokens, with the differences between notations taken out. Each token keeps its
 * place in the text. What cannot be read becomes a token too, for the grammar to refuse. */
#pragma once

#include "core/algebra/letter.h"
#include "notation/read/error-private.h"

typedef enum {
    SQF_TOKEN_END,
    SQF_TOKEN_NUMBER, /* the value is for sqf_tokens_numeral() */
    SQF_TOKEN_LETTER, /* the value is the SqfLetter, with x for X */
    SQF_TOKEN_PLUS,
    SQF_TOKEN_MINUS,
    SQF_TOKEN_TIMES, /* the value is '×' for a cross */
    SQF_TOKEN_SLASH,
    SQF_TOKEN_CARET,
    SQF_TOKEN_OPEN,  /* the value is '(', '[', '{' or '|' */
    SQF_TOKEN_CLOSE, /* the value is that of the bracket it closes */
    SQF_TOKEN_FRACTION,
    SQF_TOKEN_OVER,
    SQF_TOKEN_BINOMIAL,
    SQF_TOKEN_CHOOSE,
    SQF_TOKEN_FACTORIAL,
    SQF_TOKEN_SERIES, /* the value is '+' for a sum, and '*' for a product */
    SQF_TOKEN_ROOT,
    SQF_TOKEN_CALL, /* the value is the SqfCall */
    SQF_TOKEN_EQUALS,
    SQF_TOKEN_DIFFERENTIAL, /* the d of dx, once integral.h has found it; its numeral is 1 */

    /* Around an expression. */
    SQF_TOKEN_INTEGRAL,
    SQF_TOKEN_ARROW,
    SQF_TOKEN_COMMA,
    SQF_TOKEN_SEMICOLON,
    SQF_TOKEN_STOP,
    SQF_TOKEN_PRIME, /* or a quotation mark */
    SQF_TOKEN_SUBSCRIPT,
    SQF_TOKEN_WHERE,
    SQF_TOKEN_IN,
    SQF_TOKEN_COMPARISON, /* any sign of inequality */
    SQF_TOKEN_WORD,       /* the value is '&' for "and" */

    /* In a LaTeX matrix. */
    SQF_TOKEN_MATRIX_BEGIN,
    SQF_TOKEN_MATRIX_END,
    SQF_TOKEN_NEXT_CELL,
    SQF_TOKEN_NEXT_ROW,

    /* Never read. */
    SQF_TOKEN_MODULO,
    SQF_TOKEN_FUNCTION,
    SQF_TOKEN_HIGHER_ROOT,
    SQF_TOKEN_ELLIPSIS,
    SQF_TOKEN_BAD_NUMBER,     /* 1.2.3 */
    SQF_TOKEN_GROUPED_NUMBER, /* 1,000 */
    SQF_TOKEN_TWO_WAYS,       /* the value is the likelier reading, a character */
    SQF_TOKEN_OTHER,
} SqfTokenKind;

typedef enum {
    /* What lies between a token and the one before it. Each of these implies the first. */
    SQF_TOKEN_SPACED = 1 << 0,
    SQF_TOKEN_APART = 1 << 1, /* more than a space: one of the next two, \quad, or a $ */
    SQF_TOKEN_TABBED = 1 << 2,
    SQF_TOKEN_NEW_LINE = 1 << 3,

    SQF_TOKEN_RAISED = 1 << 4,     /* written in superscript characters */
    SQF_TOKEN_COMMAND = 1 << 5,    /* written with a backslash */
    SQF_TOKEN_CAPITAL = 1 << 6,    /* X */
    SQF_TOKEN_SPELLED = 1 << 7,    /* a Greek letter by its bare name */
    SQF_TOKEN_DECIMAL = 1 << 8,    /* has digits after a point or comma */
    SQF_TOKEN_SCIENTIFIC = 1 << 9, /* 2e-1 */
    SQF_TOKEN_SIGNED = 1 << 10,    /* and its exponent has a sign */

    SQF_TOKEN_UNSEEN = 1 << 11,   /* a brace that is known not to show */
    SQF_TOKEN_DOUBTFUL = 1 << 12, /* a brace that is read as a bracket, but may well not show */
} SqfTokenFlags;

typedef struct {
    guint16 kind;  /* SqfTokenKind */
    guint16 flags; /* SqfTokenFlags */
    guint32 value;
    SqfSpan span;
} SqfToken;

typedef struct {
    const char *text; /* borrowed */
    GArray *array;    /* of SqfToken, the last being SQF_TOKEN_END */
    GString *numerals;
} SqfTokens;

/* Tokens, from `first` up to but not including `end`. */
typedef struct {
    guint first;
    guint end;
} SqfRange;

typedef struct {
    bool matrix;       /* commas, & and \\ separate entries */
    bool subscripts;   /* a_0 is one SQF_TOKEN_LETTER */
    bool calls;        /* ln, atan and |x| are read */
    const char *known; /* letters that have a meaning already, so make no word; or NULL */
} SqfDialect;

/* Checks that the text is UTF-8 and not too long, and gives the whole of it as a span. */
bool sqf_text_check(const char *text, SqfSpan *whole, GError **error);

/* Of a span of checked text. Ends early under a halted guard. */
SqfTokens *sqf_tokenize(const char *text, SqfSpan span, SqfDialect dialect);
/* Of the whole of a checked text. */
SqfTokens *sqf_tokenize_all(const char *text, SqfDialect dialect);
void sqf_tokens_free(SqfTokens *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfTokens, sqf_tokens_free)

static inline const SqfToken *sqf_token(const SqfTokens *self, guint index)
{
    return &g_array_index(self->array, SqfToken, index);
}

static inline SqfRange sqf_tokens_all(const SqfTokens *self)
{
    return (SqfRange){0, self->array->len - 1};
}

/* A number in ASCII, as numeral.h reads it. */
static inline const char *sqf_tokens_numeral(const SqfTokens *self, const SqfToken *number)
{
    return self->numerals->str + number->value;
}

/* SQF_TOKEN_END outside the range. */
static inline SqfTokenKind sqf_kind_at(const SqfTokens *self, SqfRange range, guint index)
{
    return index >= range.first && index < range.end ? sqf_token(self, index)->kind : SQF_TOKEN_END;
}

static inline bool sqf_is_at(const SqfTokens *self, SqfRange range, guint index, SqfTokenKind kind,
                             guint32 value)
{
    return sqf_kind_at(self, range, index) == kind && sqf_token(self, index)->value == value;
}

/* Whether it is one of the letters of the UTF-8 string `set`, with any subscript. */
bool sqf_is_letter_among(const SqfTokens *self, SqfRange range, guint index, const char *set);
bool sqf_is_zero_at(const SqfTokens *self, SqfRange range, guint index);

/* The index of the first token of a kind, or `range.end`. */
guint sqf_tokens_find(const SqfTokens *self, SqfRange range, SqfTokenKind kind);
bool sqf_tokens_have_letter(const SqfTokens *self, SqfRange range, SqfLetter letter);
/* The index after the bracket that closes the one at `open`, or `open` if there is no such pair. */
guint sqf_tokens_skip_group(const SqfTokens *self, SqfRange range, guint open);
/* The range without the punctuation that closes it. */
SqfRange sqf_tokens_trim(const SqfTokens *self, SqfRange range);
/* The text of a range that is not empty. */
SqfSpan sqf_tokens_span(const SqfTokens *self, SqfRange range);

/* Whether a token can be the first of an operand, or the last. */
bool sqf_token_starts_operand(const SqfToken *token);
bool sqf_token_ends_operand(const SqfToken *token);
/* Whether it is a plus or a minus. */
bool sqf_token_is_sign(const SqfToken *token);
/* Whether it stands between two operands. An equals sign does. */
bool sqf_token_is_operator(const SqfToken *token);
