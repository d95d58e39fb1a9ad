#include "notation/read/parse/syntax-errors.h"

#include "notation/read/limits.h"

#include <glib/gi18n-lib.h>

bool sqf_syntax_ambiguous(const char *text, SqfSpan span, GError **error)
{
    g_autofree char *excerpt = sqf_input_excerpt(text, span);
    return sqf_input_fail_at(error, SQF_INPUT_ERROR_AMBIGUOUS, text, span,
                             _("“%s” can be read in more than one way."), excerpt);
}

bool sqf_syntax_not_fraction(const char *text, SqfSpan span, GError **error)
{
    g_autofree char *excerpt = sqf_input_excerpt(text, span);
    return sqf_input_fail_at(error, SQF_INPUT_ERROR_NOT_POLYNOMIAL, text, span,
                             _("“%s” cannot stand in a quotient of two polynomials."), excerpt);
}

bool sqf_syntax_higher_root(const char *text, SqfSpan span, GError **error)
{
    return sqf_input_fail_at(error, SQF_INPUT_ERROR_FIELD, text, span,
                             _("Only square roots can be written directly. Give any other root a "
                               "letter, as in “x - a where a^3 = 2”."));
}

bool sqf_syntax_bad_clause(const SqfTokens *tokens, SqfRange clause, GError **error)
{
    return sqf_input_fail_at(
        error, SQF_INPUT_ERROR_FIELD, tokens->text, sqf_tokens_span(tokens, clause),
        _("After “where”, each letter but the variable may have one value, such as n = 5. One "
          "letter may instead have an equation with no other letter in it, such as a^3 = 5."));
}

bool sqf_syntax_unknown_word(const char *text, SqfSpan span, GError **error)
{
    g_autofree char *excerpt = sqf_input_excerpt(text, span);
    return sqf_input_fail_at(error, SQF_INPUT_ERROR_SYNTAX, text, span,
                             _("“%s” looks like a word, not like part of a polynomial. If it is a "
                               "product, put * between its letters."),
                             excerpt);
}

bool sqf_syntax_not_whole(const char *text, SqfSpan span, GError **error)
{
    g_autofree char *excerpt = sqf_input_excerpt(text, span);
    return sqf_input_fail_at(error, SQF_INPUT_ERROR_NOT_POLYNOMIAL, text, span,
                             _("“%s” must come to a whole number here."), excerpt);
}

bool sqf_syntax_bad_subscript(const char *text, SqfSpan span, GError **error)
{
    return sqf_input_fail_at(
        error, SQF_INPUT_ERROR_SYNTAX, text, span,
        _("A subscript must follow a letter and be a whole number up to %d, as in a_0."),
        SQF_MAX_SUBSCRIPT);
}

bool sqf_syntax_too_deep(const char *text, SqfSpan span, GError **error)
{
    return sqf_input_fail_at(
        error, SQF_INPUT_ERROR_TOO_LARGE, text, span,
        _("Brackets or powers are nested more than %d deep, which is the limit."), SQF_MAX_NESTING);
}

static bool fail_on_grouping(const char *text, SqfSpan span, const char *excerpt, GError **error)
{
    sqf_input_fail_at(
        error, SQF_INPUT_ERROR_AMBIGUOUS, text, span,
        _("The comma in “%s” could mark thousands or decimals. Leave it out, or write a "
          "decimal point."),
        excerpt);
    g_autoptr(GString) digits =
        g_string_new_len(text + span.start, (gssize) (span.end - span.start));
    g_string_replace(digits, "{,}", "", 0);
    g_string_replace(digits, ",", "", 0);
    g_string_replace(digits, "，", "", 0);
    return sqf_input_suggest_replacing(error, text, span, digits->str);
}

static bool fail_on_two_ways(const SqfTokens *tokens, const SqfToken *token, GError **error)
{
    char likelier[8] = {0};
    g_unichar_to_utf8(token->value, likelier);
    sqf_syntax_ambiguous(tokens->text, token->span, error);
    const bool is_product =
        token->value == U'ξ' && sqf_tokens_have_letter(tokens, sqf_tokens_all(tokens), 'x');
    return sqf_input_suggest_replacing(error, tokens->text, token->span,
                                       is_product ? "x*i" : likelier);
}

/* A script sign has no width of its own when its characters are raised or lowered. */
static SqfSpan visible_span(const SqfToken *token)
{
    SqfSpan span = token->span;
    for (const SqfToken *next = token; span.end == span.start && next->kind != SQF_TOKEN_END;)
        span.end = (++next)->span.end;
    return span;
}

bool sqf_syntax_unexpected(const SqfTokens *tokens, guint at, GError **error)
{
    const SqfToken *token = sqf_token(tokens, at);
    const char *text = tokens->text;
    const SqfSpan span = visible_span(token);
    g_autofree char *excerpt = sqf_input_excerpt(text, span);

    switch ((SqfTokenKind) token->kind) {
    case SQF_TOKEN_GROUPED_NUMBER:
        return fail_on_grouping(text, span, excerpt, error);
    case SQF_TOKEN_TWO_WAYS:
        return fail_on_two_ways(tokens, token, error);
    case SQF_TOKEN_FUNCTION:
        sqf_input_fail(error, SQF_INPUT_ERROR_NOT_POLYNOMIAL,
                       _("“%s” stands for a function that a polynomial cannot hold."), excerpt);
        break;
    case SQF_TOKEN_HIGHER_ROOT:
        return sqf_syntax_higher_root(text, span, error);
    case SQF_TOKEN_WORD:
    case SQF_TOKEN_IN:
        return sqf_syntax_unknown_word(text, span, error);
    case SQF_TOKEN_BAD_NUMBER:
        sqf_input_fail(error, SQF_INPUT_ERROR_SYNTAX,
                       _("“%s” is not a number: it has more than one point or comma."), excerpt);
        break;
    case SQF_TOKEN_ELLIPSIS:
        sqf_input_fail(error, SQF_INPUT_ERROR_SYNTAX,
                       _("The dots stand for something that was left out. Write it in full."));
        break;
    case SQF_TOKEN_SUBSCRIPT:
        return sqf_syntax_bad_subscript(text, span, error);
    case SQF_TOKEN_EQUALS:
        sqf_input_fail(error, SQF_INPUT_ERROR_SYNTAX, _("There is one equals sign too many."));
        break;
    case SQF_TOKEN_CLOSE:
        sqf_input_fail(error, SQF_INPUT_ERROR_SYNTAX, _("This bracket was never opened."));
        sqf_input_suggest_replacing(error, text, span, "");
        break;
    default:
        sqf_input_fail(error, SQF_INPUT_ERROR_SYNTAX, _("“%s” cannot be read here."), excerpt);
        break;
    }
    return sqf_input_locate(error, text, span);
}

bool sqf_syntax_missing_operand(const SqfTokens *tokens, SqfRange range, guint at, GError **error)
{
    const char *text = tokens->text;
    const SqfTokenKind kind = sqf_kind_at(tokens, range, at);
    const SqfToken *token = sqf_token(tokens, at);
    if (kind == SQF_TOKEN_END && at == 0)
        return sqf_input_fail_at(error, SQF_INPUT_ERROR_SYNTAX, text, (SqfSpan){0, 0},
                                 _("There is nothing to read here."));
    if (kind != SQF_TOKEN_END && kind != SQF_TOKEN_CLOSE && !sqf_token_is_operator(token))
        return sqf_syntax_unexpected(tokens, at, error);

    const SqfToken *neighbour = kind == SQF_TOKEN_END ? token - 1 : token;
    g_autofree char *excerpt = sqf_input_excerpt(text, visible_span(neighbour));
    if (kind == SQF_TOKEN_END)
        return sqf_input_fail_at(error, SQF_INPUT_ERROR_SYNTAX, text,
                                 (SqfSpan){neighbour->span.end, neighbour->span.end},
                                 _("Something is missing after “%s”."), excerpt);

    sqf_input_fail_at(error, SQF_INPUT_ERROR_SYNTAX, text, visible_span(token),
                      _("Something is missing before “%s”."), excerpt);
    if (kind == SQF_TOKEN_TIMES && token->value == U'×')
        sqf_input_suggest_replacing(error, text, token->span, "x");
    else if (sqf_kind_at(tokens, range, at - 1) == kind && token->span.end > token->span.start)
        sqf_input_suggest_replacing(error, text, token->span, "");
    return false;
}

static const char *closing_bracket(const SqfToken *open)
{
    if (open->value == '{')
        return open->flags & SQF_TOKEN_COMMAND ? "\\}" : "}";
    if (open->value == '|')
        return "|";
    return open->value == '[' ? "]" : ")";
}

/* Closes every bracket that is still open before the token at `end`. */
static char *close_all(const SqfTokens *tokens, SqfRange range, guint end)
{
    GString *brackets = g_string_new(NULL);
    guint closed = 0;
    for (guint i = end; i-- > range.first;) {
        const SqfToken *token = sqf_token(tokens, i);
        if (token->kind == SQF_TOKEN_CLOSE)
            closed++;
        else if (token->kind == SQF_TOKEN_OPEN && closed > 0)
            closed--;
        else if (token->kind == SQF_TOKEN_OPEN)
            g_string_append(brackets, closing_bracket(token));
    }
    return g_string_free(brackets, FALSE);
}

/* In (x-1(x+2) the bracket was likely due before the second one opened. */
static guint likely_end(const SqfTokens *tokens, SqfRange range, guint open, guint at)
{
    const guint inner = sqf_tokens_find(tokens, (SqfRange){open + 1, at}, SQF_TOKEN_OPEN);
    const bool follows_sum = inner < at && inner > open + 3 &&
                             sqf_token(tokens, inner)->value == '(' &&
                             sqf_token(tokens, inner - 1)->kind == SQF_TOKEN_NUMBER &&
                             sqf_token(tokens, inner - 2)->kind != SQF_TOKEN_CARET &&
                             sqf_kind_at(tokens, range, open - 1) != SQF_TOKEN_OPEN;
    return follows_sum ? inner : at;
}

bool sqf_syntax_unclosed(const SqfTokens *tokens, SqfRange range, guint open, guint at,
                         GError **error)
{
    const char *text = tokens->text;
    const SqfTokenKind kind = sqf_kind_at(tokens, range, at);
    if (kind == SQF_TOKEN_CLOSE) {
        const SqfSpan span = sqf_token(tokens, at)->span;
        sqf_input_fail_at(error, SQF_INPUT_ERROR_SYNTAX, text, span,
                          _("This bracket does not match the one that it closes."));
        return sqf_input_suggest_replacing(error, text, span,
                                           closing_bracket(sqf_token(tokens, open)));
    }
    if (kind != SQF_TOKEN_END && kind != SQF_TOKEN_EQUALS)
        return sqf_syntax_unexpected(tokens, at, error);

    const guint end = likely_end(tokens, range, open, at);
    const guint32 place = sqf_token(tokens, end - 1)->span.end;
    g_autofree char *brackets = close_all(tokens, range, end);
    sqf_input_fail_at(error, SQF_INPUT_ERROR_SYNTAX, text, sqf_token(tokens, open)->span,
                      _("This bracket is never closed."));
    return sqf_input_suggest_replacing(error, text, (SqfSpan){place, place}, brackets);
}

bool sqf_check_brackets(const SqfTokens *tokens, SqfRange range, GError **error)
{
    g_autoptr(GArray) opened = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = range.first; i <= range.end; i++) {
        const SqfTokenKind kind = sqf_kind_at(tokens, range, i);
        if (kind == SQF_TOKEN_OPEN)
            g_array_append_val(opened, i);
        if (kind != SQF_TOKEN_CLOSE && kind != SQF_TOKEN_END)
            continue;
        if (opened->len == 0)
            return kind == SQF_TOKEN_END || sqf_syntax_unexpected(tokens, i, error);

        const guint open = g_array_index(opened, guint, opened->len - 1);
        if (kind == SQF_TOKEN_END || sqf_token(tokens, open)->value != sqf_token(tokens, i)->value)
            return sqf_syntax_unclosed(tokens, range, open, i, error);
        g_array_set_size(opened, opened->len - 1);
    }
    return true;
}
