/* The tokens of a page of working, with names put together and prose set apart. */
#pragma once

#include "notation/read/scan/tokens.h"
#include "notation/working/expression.h"

/* Four kinds of token have a wider sense here. SQF_TOKEN_INTEGRAL is any calculus that is not
 * checked, SQF_TOKEN_WORD is whatever cannot be part of a formula, SQF_TOKEN_FUNCTION is one of the
 * functions below, and SQF_TOKEN_OPEN begins a LaTeX matrix too. */
typedef struct {
    SqfToken token;
    char *spelling; /* as expression.h describes it; a number has its numeral */
    bool is_name;   /* of a letter: one or both of these */
    bool is_problems;
    guint partner; /* of a bracket: the index of the other, or its own if there is none */
    guint source;  /* its index among the tokens */
} SqfLexeme;

/* The values of tokens that the reader does not have. */
enum {
    SQF_BRACKET_MATRIX = 'm',
    SQF_WORD_REMAINDER = 'r',
    SQF_SIGN_BAR = '|',
    SQF_SIGN_WEDGE = U'∧',
};

typedef struct {
    SqfTokens *tokens;
    GArray *array; /* of SqfLexeme, the last being SQF_TOKEN_END */
} SqfLexemes;

/* `text` has been checked, and is borrowed. */
SqfLexemes *sqf_lexemes_new(const char *text, const SqfVocabulary *vocabulary);
void sqf_lexemes_free(SqfLexemes *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfLexemes, sqf_lexemes_free)

/* The end, for any index past it. */
static inline SqfLexeme *sqf_lexeme(const SqfLexemes *self, guint index)
{
    return &g_array_index(self->array, SqfLexeme, MIN(index, self->array->len - 1));
}

static inline SqfTokenKind sqf_lexeme_kind(const SqfLexemes *self, guint index)
{
    return sqf_lexeme(self, index)->token.kind;
}

/* The text of a range that is not empty. */
SqfSpan sqf_lexemes_span(const SqfLexemes *self, SqfRange range);
