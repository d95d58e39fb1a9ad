#include "notation/read/parse/items.h"

#include "notation/read/parse/ring.h"

static bool is_separator(const SqfTokens *tokens, SqfRange range, guint at)
{
    const SqfToken *token = sqf_token(tokens, at);
    /* The Spanish "and", as in p = 1 y q = 2. */
    const bool is_y = sqf_is_at(tokens, range, at, SQF_TOKEN_LETTER, 'y') &&
                      sqf_kind_at(tokens, range, at + 1) == SQF_TOKEN_LETTER &&
                      sqf_kind_at(tokens, range, at + 2) == SQF_TOKEN_EQUALS &&
                      token->flags & token[1].flags & SQF_TOKEN_SPACED;
    return token->kind == SQF_TOKEN_COMMA || token->kind == SQF_TOKEN_SEMICOLON ||
           token->kind == SQF_TOKEN_WHERE ||
           (token->kind == SQF_TOKEN_WORD && token->value == '&') || is_y;
}

/* Whether a wide space stands for the comma before "q = 2". */
static bool is_set_apart(const SqfTokens *tokens, SqfRange range, guint at)
{
    const SqfToken *token = sqf_token(tokens, at);
    return token->flags & SQF_TOKEN_APART && at > range.first &&
           sqf_token_ends_operand(token - 1) && token->kind == SQF_TOKEN_LETTER &&
           sqf_kind_at(tokens, range, at + 1) == SQF_TOKEN_EQUALS;
}

/* The index after a list of letters such as "a, b, c". */
static guint skip_letters(const SqfTokens *tokens, SqfRange range)
{
    guint at = range.first;
    while (sqf_kind_at(tokens, range, at) == SQF_TOKEN_LETTER &&
           sqf_kind_at(tokens, range, at + 1) == SQF_TOKEN_COMMA)
        at += 2;
    return MIN(at + 1, range.end);
}

/* The index after the token at `at`, or after the whole group that it opens. */
static guint skip(const SqfTokens *tokens, SqfRange range, guint at)
{
    if (sqf_token(tokens, at)->kind != SQF_TOKEN_OPEN)
        return at + 1;
    const guint end = sqf_tokens_skip_group(tokens, range, at);
    return end > at ? end : range.end;
}

SqfRange sqf_items_take(const SqfTokens *tokens, SqfRange *rest)
{
    while (rest->first < rest->end && is_separator(tokens, *rest, rest->first))
        rest->first++;
    guint end = rest->first < rest->end ? skip_letters(tokens, *rest) - 1 : rest->end;
    while (end < rest->end && !is_separator(tokens, *rest, end) &&
           !is_set_apart(tokens, *rest, end))
        end = skip(tokens, *rest, end);

    const SqfRange item = {rest->first, end};
    rest->first = end;
    return sqf_tokens_trim(tokens, item);
}

bool sqf_item_is_remark(const SqfTokens *tokens, SqfRange item)
{
    const guint at = skip_letters(tokens, item);
    if (sqf_kind_at(tokens, item, at) == SQF_TOKEN_IN)
        return sqf_ring_kind(tokens, (SqfRange){at + 1, item.end}) == SQF_RING_OF_NUMBERS;
    return sqf_kind_at(tokens, item, at) == SQF_TOKEN_COMPARISON && at + 1 < item.end &&
           sqf_tokens_find(tokens, item, SQF_TOKEN_EQUALS) == item.end;
}

/* In "f = x^2, g = x^3" the second is another polynomial, for the first does not use its letter. */
static bool is_about(const SqfTokens *tokens, SqfRange rest, SqfRange body)
{
    const SqfRange item = sqf_items_take(tokens, &rest);
    const guint letter = sqf_tokens_find(tokens, item, SQF_TOKEN_LETTER);
    if (sqf_item_is_remark(tokens, item))
        return true;
    if (letter >= sqf_tokens_find(tokens, item, SQF_TOKEN_EQUALS) ||
        sqf_tokens_find(tokens, item, SQF_TOKEN_EQUALS) == item.end ||
        sqf_tokens_have_letter(tokens, item, 'x'))
        return false;

    const bool may_be_named = sqf_tokens_find(tokens, body, SQF_TOKEN_EQUALS) < body.end;
    return sqf_tokens_have_letter(tokens, (SqfRange){body.first + may_be_named, body.end},
                                  sqf_token(tokens, letter)->value);
}

guint sqf_items_find_start(const SqfTokens *tokens, SqfRange range)
{
    for (guint at = range.first, next; at < range.end; at = next) {
        const SqfToken *token = sqf_token(tokens, at);
        const SqfRange body = {range.first, at};
        next = skip(tokens, range, at);
        if (token->kind == SQF_TOKEN_COMMA || token->kind == SQF_TOKEN_SEMICOLON ||
            is_set_apart(tokens, range, at))
            return is_about(tokens, (SqfRange){at, range.end}, body) ? at : range.end;

        /* As in x^n - 1 (n = 5). */
        if (token->kind == SQF_TOKEN_OPEN && token->value == '(' && at > range.first &&
            token->flags & SQF_TOKEN_SPACED &&
            sqf_tokens_skip_group(tokens, range, at) == range.end &&
            is_about(tokens, (SqfRange){at + 1, range.end - 1}, body))
            return at;
    }
    return range.end;
}
