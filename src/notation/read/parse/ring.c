#include "notation/read/parse/ring.h"

static bool is_macro(const SqfTokens *tokens, SqfRange range)
{
    return sqf_kind_at(tokens, range, range.first) == SQF_TOKEN_OTHER &&
           sqf_token(tokens, range.first)->flags & SQF_TOKEN_COMMAND;
}

static bool is_macro_like(const SqfTokens *tokens, SqfRange range, const char *pattern)
{
    if (!is_macro(tokens, range))
        return false;
    const SqfSpan span = sqf_token(tokens, range.first)->span;
    g_autofree char *name = g_strndup(tokens->text + span.start, span.end - span.start);
    return g_regex_match_simple(pattern, name, 0, 0);
}

/* `at` is the index after the ring's name. */
static bool is_finite(const SqfTokens *tokens, SqfRange range, guint at)
{
    const SqfTokenKind next = sqf_kind_at(tokens, range, at);
    const bool has_modulus = next == SQF_TOKEN_SUBSCRIPT || next == SQF_TOKEN_SLASH ||
                             next == SQF_TOKEN_NUMBER ||
                             sqf_letter_subscript(sqf_token(tokens, at - 1)->value) >= 0;
    if (sqf_is_letter_among(tokens, range, range.first, "FZ"))
        return has_modulus;
    return is_macro_like(tokens, range, has_modulus ? "[FZ]" : "[FZ][pqn]$|GF|[Mm]od");
}

SqfRingKind sqf_ring_kind(const SqfTokens *tokens, SqfRange range)
{
    if (!is_macro(tokens, range) && !sqf_is_letter_among(tokens, range, range.first, "NZQRCKF"))
        return SQF_RING_NONE;

    /* Sage writes QQ. */
    guint at = range.first + 1;
    at += sqf_is_at(tokens, range, at, SQF_TOKEN_LETTER, sqf_token(tokens, range.first)->value);
    if (is_finite(tokens, range, at))
        return SQF_RING_FINITE;

    /* The marks of R_n[X] and N^*. */
    const SqfTokenKind mark = sqf_kind_at(tokens, range, at);
    if ((mark == SQF_TOKEN_SUBSCRIPT || mark == SQF_TOKEN_CARET) && at + 1 < range.end)
        at = MAX(sqf_tokens_skip_group(tokens, range, at + 1), at + 2);
    at = sqf_tokens_skip_group(tokens, range, sqf_tokens_skip_group(tokens, range, at));
    return at == range.end ? SQF_RING_OF_NUMBERS : SQF_RING_NONE;
}
