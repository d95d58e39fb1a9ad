/* Looking through tokens. */
#include "notation/read/scan/tokens.h"

#include "notation/read/scan/characters.h"

void sqf_tokens_free(SqfTokens *self)
{
    g_array_unref(self->array);
    g_string_free(self->numerals, TRUE);
    g_free(self);
}

bool sqf_is_letter_among(const SqfTokens *self, SqfRange range, guint index, const char *set)
{
    return sqf_kind_at(self, range, index) == SQF_TOKEN_LETTER &&
           sqf_is_among(sqf_letter_base(sqf_token(self, index)->value), set);
}

bool sqf_is_zero_at(const SqfTokens *self, SqfRange range, guint index)
{
    return sqf_kind_at(self, range, index) == SQF_TOKEN_NUMBER &&
           g_str_equal(sqf_tokens_numeral(self, sqf_token(self, index)), "0");
}

guint sqf_tokens_find(const SqfTokens *self, SqfRange range, SqfTokenKind kind)
{
    guint index = range.first;
    while (index < range.end && sqf_token(self, index)->kind != kind)
        index++;
    return index;
}

bool sqf_tokens_have_letter(const SqfTokens *self, SqfRange range, SqfLetter letter)
{
    for (guint i = range.first; i < range.end; i++)
        if (sqf_token(self, i)->kind == SQF_TOKEN_LETTER && sqf_token(self, i)->value == letter)
            return true;
    return false;
}

guint sqf_tokens_skip_group(const SqfTokens *self, SqfRange range, guint open)
{
    if (sqf_kind_at(self, range, open) != SQF_TOKEN_OPEN)
        return open;

    guint depth = 0;
    for (guint i = open; i < range.end; i++) {
        const SqfToken *token = sqf_token(self, i);
        if (token->kind == SQF_TOKEN_OPEN)
            depth++;
        else if (token->kind == SQF_TOKEN_CLOSE && --depth == 0)
            return token->value == sqf_token(self, open)->value ? i + 1 : open;
    }
    return open;
}

SqfRange sqf_tokens_trim(const SqfTokens *self, SqfRange range)
{
    for (;; range.end--) {
        const SqfTokenKind last = sqf_kind_at(self, range, range.end - 1);
        if (last != SQF_TOKEN_STOP && last != SQF_TOKEN_COMMA && last != SQF_TOKEN_SEMICOLON &&
            last != SQF_TOKEN_NEXT_ROW)
            return range;
    }
}

SqfSpan sqf_tokens_span(const SqfTokens *self, SqfRange range)
{
    return (SqfSpan){sqf_token(self, range.first)->span.start,
                     sqf_token(self, range.end - 1)->span.end};
}

bool sqf_token_starts_operand(const SqfToken *token)
{
    return token->kind == SQF_TOKEN_NUMBER || token->kind == SQF_TOKEN_LETTER ||
           token->kind == SQF_TOKEN_OPEN || token->kind == SQF_TOKEN_FRACTION ||
           token->kind == SQF_TOKEN_ROOT || token->kind == SQF_TOKEN_BINOMIAL ||
           token->kind == SQF_TOKEN_SERIES || token->kind == SQF_TOKEN_CALL ||
           token->kind == SQF_TOKEN_DIFFERENTIAL;
}

bool sqf_token_ends_operand(const SqfToken *token)
{
    return token->kind == SQF_TOKEN_NUMBER || token->kind == SQF_TOKEN_LETTER ||
           token->kind == SQF_TOKEN_CLOSE || token->kind == SQF_TOKEN_FACTORIAL;
}

bool sqf_token_is_sign(const SqfToken *token)
{
    return token->kind == SQF_TOKEN_PLUS || token->kind == SQF_TOKEN_MINUS;
}

bool sqf_token_is_operator(const SqfToken *token)
{
    return sqf_token_is_sign(token) || token->kind == SQF_TOKEN_TIMES ||
           token->kind == SQF_TOKEN_SLASH || token->kind == SQF_TOKEN_CARET ||
           token->kind == SQF_TOKEN_EQUALS;
}
