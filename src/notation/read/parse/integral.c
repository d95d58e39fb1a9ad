#include "notation/read/parse/integral.h"

#include "notation/read/parse/syntax-errors.h"

#include <glib/gi18n-lib.h>

/* Whether a d and a letter stand at `at` as a factor, rather than as a term or a divisor. */
static bool is_differential(const SqfTokens *tokens, SqfRange body, guint at)
{
    if (!sqf_is_at(tokens, body, at, SQF_TOKEN_LETTER, 'd') ||
        sqf_kind_at(tokens, body, at + 1) != SQF_TOKEN_LETTER ||
        sqf_is_letter_among(tokens, body, at + 1, "diIπ"))
        return false;
    const SqfTokenKind before = sqf_kind_at(tokens, body, at - 1);
    if (before == SQF_TOKEN_MINUS)
        return at - 1 == body.first || sqf_kind_at(tokens, body, at - 2) == SQF_TOKEN_OPEN;
    return before != SQF_TOKEN_PLUS && before != SQF_TOKEN_SLASH && before != SQF_TOKEN_CARET;
}

/* The index after the last token of the first numerator, within any brackets around it. */
static guint end_of_numerator(const SqfTokens *tokens, SqfRange body)
{
    for (guint i = body.first; i < body.end; i++) {
        const SqfTokenKind kind = sqf_token(tokens, i)->kind;
        if (kind == SQF_TOKEN_FRACTION) {
            const guint end = sqf_tokens_skip_group(tokens, body, i + 1);
            if (is_differential(tokens, body, end - 3))
                return end - 1;
        } else if (kind == SQF_TOKEN_SLASH || kind == SQF_TOKEN_OVER) {
            const guint end = i - (sqf_kind_at(tokens, body, i - 1) == SQF_TOKEN_CLOSE);
            if (is_differential(tokens, body, end - 2))
                return end;
        }
    }
    return body.first;
}

/* The index of its d: at the end, in a numerator, or in front. Otherwise `body.end`. */
static guint find_differential(const SqfTokens *tokens, SqfRange body)
{
    if (is_differential(tokens, body, body.end - 2))
        return body.end - 2;
    const guint end = end_of_numerator(tokens, body);
    if (end > body.first)
        return end - 2;
    const bool in_front = is_differential(tokens, body, body.first) &&
                          sqf_token_starts_operand(sqf_token(tokens, body.first + 2));
    return in_front ? body.first : body.end;
}

/* With no integral sign, d and a letter may well be two parameters. */
static bool needs_no_sign(const SqfTokens *tokens, SqfRange body, guint at)
{
    const SqfRange before = {body.first, at};
    const SqfRange after = {at + 2, body.end};
    const SqfToken *letter = sqf_token(tokens, at + 1);
    return !(letter->flags & SQF_TOKEN_SPACED) &&
           (sqf_tokens_have_letter(tokens, before, letter->value) ||
            sqf_tokens_have_letter(tokens, after, letter->value));
}

static void take_differential(SqfTokens *tokens, SqfStatement *statement, guint at)
{
    SqfRange *body = &statement->body;
    statement->variable = sqf_token(tokens, at + 1);
    if (at + 2 == body->end && at > body->first &&
        sqf_token(tokens, at - 1)->kind != SQF_TOKEN_MINUS) {
        body->end = at - (sqf_token(tokens, at - 1)->kind == SQF_TOKEN_TIMES);
        return;
    }
    SqfToken *token = &g_array_index(tokens->array, SqfToken, at);
    token->kind = SQF_TOKEN_DIFFERENTIAL;
    token->value = (guint32) tokens->numerals->len;
    g_string_append_len(tokens->numerals, "1", sizeof "1");
}

/* `body` follows the integral sign. */
static bool check_no_bounds(const SqfTokens *tokens, SqfRange body, GError **error)
{
    guint end = body.first;
    while (sqf_kind_at(tokens, body, end) == SQF_TOKEN_SUBSCRIPT ||
           sqf_kind_at(tokens, body, end) == SQF_TOKEN_CARET) {
        end += sqf_kind_at(tokens, body, end + 1) == SQF_TOKEN_MINUS ? 2 : 1;
        end = MIN(MAX(sqf_tokens_skip_group(tokens, body, end), end + 1), body.end);
    }
    if (end == body.first)
        return true;
    const SqfSpan bounds = sqf_tokens_span(tokens, (SqfRange){body.first, end});
    sqf_input_fail_at(error, SQF_INPUT_ERROR_SYNTAX, tokens->text, bounds,
                      _("Only integrals without bounds are found. Leave the bounds out."));
    const bool spaced = sqf_token(tokens, end)->flags & SQF_TOKEN_SPACED;
    return sqf_input_suggest_replacing(error, tokens->text, bounds, spaced ? "" : " ");
}

static bool refuse_second(const SqfTokens *tokens, SqfRange place, GError **error)
{
    return sqf_input_fail_at(
        error, SQF_INPUT_ERROR_SYNTAX, tokens->text, sqf_tokens_span(tokens, place),
        _("Write one integral around the whole, as in “∫ (1/x + 2/(x - 1)) dx”."));
}

/* As in dx/x + dx/(x + 1), where the second would make d a parameter. */
static bool check_no_other(const SqfTokens *tokens, const SqfStatement *statement, GError **error)
{
    const SqfRange body = statement->body;
    for (guint i = body.first; i < body.end; i++) {
        const SqfTokenKind after = sqf_kind_at(tokens, body, i + 2);
        const bool alone =
            sqf_kind_at(tokens, body, i - 1) == SQF_TOKEN_OPEN && after == SQF_TOKEN_CLOSE;
        const bool apart = i > body.first && sqf_token(tokens, i)->flags & SQF_TOKEN_SPACED &&
                           sqf_token_ends_operand(sqf_token(tokens, i - 1));
        if (sqf_is_at(tokens, body, i, SQF_TOKEN_LETTER, 'd') &&
            sqf_is_at(tokens, body, i + 1, SQF_TOKEN_LETTER, statement->variable->value) &&
            (alone || apart || after == SQF_TOKEN_SLASH))
            return refuse_second(tokens, (SqfRange){i, i + 2}, error);
    }
    return true;
}

bool sqf_statement_take_integral(SqfTokens *tokens, SqfStatement *statement, GError **error)
{
    SqfRange *body = &statement->body;
    const bool has_sign = sqf_kind_at(tokens, *body, body->first) == SQF_TOKEN_INTEGRAL;
    body->first += has_sign;
    if (has_sign && !check_no_bounds(tokens, *body, error))
        return false;
    const guint sign = sqf_tokens_find(tokens, *body, SQF_TOKEN_INTEGRAL);
    if (sign < body->end)
        return refuse_second(tokens, (SqfRange){sign, sign + 1}, error);
    const guint function = sqf_tokens_find(tokens, *body, SQF_TOKEN_FUNCTION);
    if (function < body->end)
        return sqf_syntax_not_fraction(tokens->text, sqf_token(tokens, function)->span, error);

    const guint at = find_differential(tokens, *body);
    if (at == body->end || !(has_sign || needs_no_sign(tokens, *body, at)))
        return true;
    take_differential(tokens, statement, at);
    return check_no_other(tokens, statement, error);
}
