/* Looking through tokens. */
#include "notation/read/scan/tokens.h"

void sqf_tokens_free(SqfTokens *self)
{
    g_array_unref(self->array);
    g_string_free(self->numerals, TRUE);
    g_free(self);
}

guint sqf_tokens_find(const SqfTokens *self, SqfRange range, SqfTokenKind kind)
{
    guint index = range.first;
    while (index < range.end && sqf_token(self, index)->kind != kind)
        index++;
    return index;
}

bool sqf_tokens_have_letter(const SqfTokens *self, SqfRange range, gunichar letter)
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

SqfSpan sqf_tokens_span(const SqfTokens *self, SqfRange range)
{
    return (SqfSpan){sqf_token(self, range.first)->span.start,
                     sqf_token(self, range.end - 1)->span.end};
}

bool sqf_token_starts_operand(const SqfToken *token)
{
    return token->kind == SQF_TOKEN_NUMBER || token->kind == SQF_TOKEN_LETTER ||
           token->kind == SQF_TOKEN_OPEN || token->kind == SQF_TOKEN_FRACTION ||
           token->kind == SQF_TOKEN_ROOT;
}

bool sqf_token_ends_operand(const SqfToken *token)
{
    return token->kind == SQF_TOKEN_NUMBER || token->kind == SQF_TOKEN_LETTER ||
           token->kind == SQF_TOKEN_CLOSE;
}
