/* A letter with a whole number for its subscript is one letter. */
#include "notation/read/evaluate/numeral.h"
#include "notation/read/scan/scanner.h"

/* The index after the a_0 or a_{12} at `at`, or `at` if there is none. */
static guint skip_subscripted(const SqfTokens *tokens, guint at, gint32 *subscript)
{
    const SqfRange all = sqf_tokens_all(tokens);
    if (sqf_kind_at(tokens, all, at) != SQF_TOKEN_LETTER ||
        sqf_kind_at(tokens, all, at + 1) != SQF_TOKEN_SUBSCRIPT)
        return at;

    const bool enclosed = sqf_kind_at(tokens, all, at + 2) == SQF_TOKEN_OPEN;
    const guint number = enclosed ? at + 3 : at + 2;
    if (sqf_kind_at(tokens, all, number) != SQF_TOKEN_NUMBER ||
        (enclosed &&
         !sqf_is_at(tokens, all, number + 1, SQF_TOKEN_CLOSE, sqf_token(tokens, at + 2)->value)))
        return at;

    /* a_01 is not a_1. */
    const char *numeral = sqf_tokens_numeral(tokens, sqf_token(tokens, number));
    const bool fits = (numeral[0] != '0' || numeral[1] == '\0') &&
                      sqf_numeral_to_small(numeral, subscript) && *subscript <= SQF_MAX_SUBSCRIPT;
    return fits ? number + 1 + enclosed : at;
}

void sqf_scan_join_subscripts(SqfTokens *tokens)
{
    guint count = 0;
    for (guint i = 0; i < tokens->array->len; i++) {
        SqfToken token = *sqf_token(tokens, i);
        gint32 subscript = 0;
        const guint end = skip_subscripted(tokens, i, &subscript);
        if (end > i) {
            i = end - 1;
            token.value = sqf_letter_subscripted(token.value, (guint) subscript);
            token.span.end = sqf_token(tokens, i)->span.end;
        }
        g_array_index(tokens->array, SqfToken, count++) = token;
    }
    g_array_set_size(tokens->array, count);
}
