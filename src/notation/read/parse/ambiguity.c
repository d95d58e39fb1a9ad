#include "notation/read/parse/ambiguity.h"

#include "notation/read/parse/syntax-errors.h"

/* Refuses `inner` with the token before it, and suggests brackets around it. */
static bool suggest_brackets(const SqfTokens *tokens, SqfRange inner, const char *open,
                             const char *close, GError **error)
{
    sqf_syntax_ambiguous(tokens->text,
                         sqf_tokens_span(tokens, (SqfRange){inner.first - 1, inner.end}), error);
    return sqf_input_suggest_around(error, tokens->text, sqf_tokens_span(tokens, inner), open,
                                    close);
}

/* x²^3 and x^2³ mix two ways of writing a power, and so do not say how they group. */
static bool check_tower(const SqfTokens *tokens, SqfRange range, guint at, GError **error)
{
    const bool raised = sqf_token(tokens, at)->flags & SQF_TOKEN_RAISED;
    const guint caret = MAX(raised ? sqf_tokens_skip_group(tokens, range, at) : at, at + 1);
    if (sqf_kind_at(tokens, range, caret) != SQF_TOKEN_CARET ||
        !(raised || sqf_token(tokens, caret)->flags & SQF_TOKEN_RAISED))
        return true;
    const SqfRange both = {at - 1, MIN(caret + 2, range.end)};
    return sqf_syntax_ambiguous(tokens->text, sqf_tokens_span(tokens, both), error);
}

/* Nobody writes x^1/2 for half of x, nor x^2e+1 for the twentieth power. */
bool sqf_check_exponent(const SqfTokens *tokens, SqfRange range, guint at, GError **error)
{
    const SqfToken *token = sqf_token(tokens, at);
    if (sqf_kind_at(tokens, range, at + 1) == SQF_TOKEN_FACTORIAL)
        return suggest_brackets(tokens, (SqfRange){at, at + 2}, "(", ")", error);
    if (sqf_kind_at(tokens, range, at) != SQF_TOKEN_NUMBER)
        return check_tower(tokens, range, at, error);
    if (token->flags & SQF_TOKEN_SCIENTIFIC)
        return suggest_brackets(tokens, (SqfRange){at, at + 1}, "(", ")", error);

    const bool is_root = sqf_kind_at(tokens, range, at + 1) == SQF_TOKEN_SLASH &&
                         sqf_kind_at(tokens, range, at + 2) == SQF_TOKEN_NUMBER &&
                         !(token->flags & SQF_TOKEN_RAISED) &&
                         !(token[1].flags & SQF_TOKEN_SPACED) &&
                         g_str_equal(sqf_tokens_numeral(tokens, token), "1");
    return is_root ? suggest_brackets(tokens, (SqfRange){at, at + 3}, "(", ")", error)
                   : check_tower(tokens, range, at, error);
}

/* TeX sets \frac123 as a half and then a 3. */
bool sqf_check_denominator(const SqfTokens *tokens, SqfRange range, guint at, GError **error)
{
    return sqf_kind_at(tokens, range, at) != SQF_TOKEN_NUMBER ||
           sqf_tokens_numeral(tokens, sqf_token(tokens, at))[1] == '\0' ||
           suggest_brackets(tokens, (SqfRange){at, at + 1}, "{", "}", error);
}

/* And \sum_{k=0}^32x^k as a sum up to 3. */
bool sqf_check_bound(const SqfTokens *tokens, SqfRange range, guint at, GError **error)
{
    return sqf_kind_at(tokens, range, at + 1) == SQF_TOKEN_END ||
           sqf_token(tokens, at + 1)->flags & SQF_TOKEN_SPACED ||
           sqf_check_denominator(tokens, range, at, error);
}

/* In 2× + 1 the cross was meant for an x. Only in 2 × -1 is the minus plainly the number's own. */
bool sqf_check_cross(const SqfTokens *tokens, SqfRange range, guint at, GError **error)
{
    const SqfToken *sign = sqf_token(tokens, at);
    const SqfTokenKind next = sqf_kind_at(tokens, range, at + 1);
    if (sign->value != U'×' || sign->flags & SQF_TOKEN_COMMAND ||
        (next != SQF_TOKEN_PLUS && next != SQF_TOKEN_MINUS))
        return true;
    if (next == SQF_TOKEN_MINUS && sign[1].flags & SQF_TOKEN_SPACED &&
        !(sign[2].flags & SQF_TOKEN_SPACED))
        return true;
    sqf_syntax_ambiguous(tokens->text, sign->span, error);
    return sqf_input_suggest_replacing(error, tokens->text, sign->span, "x");
}
