/* Two operands side by side are a product, except where they may well be something else. */
#include "notation/read/evaluate/numeral.h"
#include "notation/read/parse/ambiguity.h"
#include "notation/read/parse/syntax-errors.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static bool is_integer(const SqfTokens *tokens, SqfRange range, guint at)
{
    return sqf_kind_at(tokens, range, at) == SQF_TOKEN_NUMBER &&
           sqf_numeral_is_integer(sqf_tokens_numeral(tokens, sqf_token(tokens, at)));
}

static bool is_enclosed_integer(const SqfTokens *tokens, SqfRange range, guint at, char bracket)
{
    return sqf_kind_at(tokens, range, at) == SQF_TOKEN_OPEN &&
           sqf_token(tokens, at)->value == (guint32) bracket && is_integer(tokens, range, at + 1) &&
           sqf_kind_at(tokens, range, at + 2) == SQF_TOKEN_CLOSE;
}

/* The index after a LaTeX argument that is an integer, or 0. */
static guint skip_integer_argument(const SqfTokens *tokens, SqfRange range, guint at)
{
    if (is_enclosed_integer(tokens, range, at, '{'))
        return at + 3;
    return is_integer(tokens, range, at) ? at + 1 : 0;
}

/* The index after a fraction of integers that starts at `at`, in any notation, or 0. */
static guint skip_fraction(const SqfTokens *tokens, SqfRange range, guint at)
{
    const SqfToken *token = sqf_token(tokens, at);
    if (token->kind == SQF_TOKEN_FRACTION) {
        const guint below = skip_integer_argument(tokens, range, at + 1);
        return below != 0 ? skip_integer_argument(tokens, range, below) : 0;
    }
    if (token->kind == SQF_TOKEN_NUMBER && strchr(sqf_tokens_numeral(tokens, token), '/') != NULL)
        return at + 1;
    const bool slashed = is_integer(tokens, range, at) && is_integer(tokens, range, at + 2) &&
                         sqf_kind_at(tokens, range, at + 1) == SQF_TOKEN_SLASH;
    return slashed ? at + 3 : 0;
}

/* Whether the token at `at` is an integer that is not the argument of what precedes it. */
static bool is_free_integer(const SqfTokens *tokens, SqfRange range, guint at)
{
    const SqfTokenKind before = sqf_kind_at(tokens, range, at - 1);
    return is_integer(tokens, range, at) && before != SQF_TOKEN_CARET && before != SQF_TOKEN_ROOT &&
           before != SQF_TOKEN_SLASH && before != SQF_TOKEN_NUMBER && before != SQF_TOKEN_CLOSE;
}

static SqfSpan gap_before(const SqfTokens *tokens, guint at)
{
    return (SqfSpan){sqf_token(tokens, at - 1)->span.end, sqf_token(tokens, at)->span.start};
}

static bool refuse_mixed_number(const SqfTokens *tokens, guint at, guint end, GError **error)
{
    const char *text = tokens->text;
    const SqfSpan span = sqf_tokens_span(tokens, (SqfRange){at - 1, end});
    const SqfSpan gap = gap_before(tokens, at);
    g_autofree char *whole = g_strndup(text + span.start, gap.start - span.start);
    g_autofree char *fraction = g_strndup(text + gap.end, span.end - gap.end);
    g_autofree char *sum = g_strdup_printf("(%s + %s)", whole, fraction);
    g_autofree char *excerpt = sqf_input_excerpt(text, span);
    sqf_input_fail_at(error, SQF_INPUT_ERROR_AMBIGUOUS, text, span,
                      _("“%s” could be a sum or a product. Write + or * before the fraction."),
                      excerpt);
    return sqf_input_suggest_replacing(error, text, span, sum);
}

/* The letters that have lost a subscript rather than an exponent: nobody writes a⁰ or a¹. */
static GString *find_indexed_letters(const SqfTokens *tokens, SqfRange range)
{
    GString *letters = g_string_new(NULL);
    for (guint i = range.first; i + 1 < range.end; i++) {
        const SqfToken *token = sqf_token(tokens, i);
        gint32 number;
        if (token->kind == SQF_TOKEN_LETTER && token[1].kind == SQF_TOKEN_NUMBER &&
            sqf_numeral_to_small(sqf_tokens_numeral(tokens, token + 1), &number) && number <= 1 &&
            !sqf_is_letter_among(tokens, range, i, letters->str))
            g_string_append_unichar(letters, sqf_letter_base(token->value));
    }
    return letters;
}

/* What was likely meant between the number at `at` and the operand before it, or NULL. */
static const char *likely_sign(const SqfTokens *tokens, SqfRange range, guint at,
                               const char *indexed)
{
    const SqfToken *before = sqf_token(tokens, at - 1);
    if (before->kind == SQF_TOKEN_NUMBER) {
        const bool thousands = is_integer(tokens, range, at) &&
                               strlen(sqf_tokens_numeral(tokens, sqf_token(tokens, at))) == 3 &&
                               sqf_kind_at(tokens, range, at - 2) != SQF_TOKEN_CARET;
        return thousands ? "" : NULL;
    }
    if (!is_integer(tokens, range, at) || (before->kind == SQF_TOKEN_CLOSE && before->value == '{'))
        return "*";
    return sqf_is_letter_among(tokens, range, at - 1, indexed) ? "_" : "^";
}

/* The gap before a token, unless a brace that does not show lies there and has to stay. */
static SqfSpan place_for_sign(const SqfTokens *tokens, guint at)
{
    const SqfSpan gap = gap_before(tokens, at);
    g_autofree char *text = g_strndup(tokens->text + gap.start, gap.end - gap.start);
    if (strchr(text, '{') != NULL || strstr(text, "〖") != NULL)
        return (SqfSpan){gap.start, gap.start};
    return strchr(text, '}') != NULL || strstr(text, "〗") != NULL ? (SqfSpan){gap.end, gap.end}
                                                                   : gap;
}

/* A paste that has lost one exponent has lost them all, so the suggestion mends each. */
static char *insert_signs(const SqfTokens *tokens, SqfRange range, guint first)
{
    g_autoptr(GString) indexed = find_indexed_letters(tokens, range);
    GString *mended = g_string_new(NULL);
    guint32 copied = 0;
    for (guint i = first; i < range.end; i++) {
        const bool is_argument = sqf_kind_at(tokens, range, i - 2) == SQF_TOKEN_FRACTION;
        if (sqf_token(tokens, i)->kind != SQF_TOKEN_NUMBER || (is_argument && i > first) ||
            !sqf_token_ends_operand(sqf_token(tokens, i - 1)))
            continue;
        const char *sign = likely_sign(tokens, range, i, indexed->str);
        if (sign == NULL || sqf_token(tokens, i - 1)->kind == SQF_TOKEN_FACTORIAL)
            continue;
        const SqfSpan gap = place_for_sign(tokens, i);
        g_string_append_len(mended, tokens->text + copied, (gssize) (gap.start - copied));
        g_string_append(mended, sign);
        copied = gap.end;
    }
    g_string_append(mended, tokens->text + copied);
    return g_string_free(mended, copied == 0);
}

static bool refuse_number(const SqfTokens *tokens, SqfRange range, guint at, GError **error)
{
    const char *text = tokens->text;
    const SqfSpan span = sqf_token(tokens, at)->span;
    g_autofree char *excerpt = sqf_input_excerpt(text, span);
    if (sqf_token(tokens, at - 1)->kind == SQF_TOKEN_NUMBER)
        sqf_input_fail_at(error, SQF_INPUT_ERROR_AMBIGUOUS, text, span,
                          _("“%s” follows another number with no sign between them."), excerpt);
    else
        sqf_input_fail_at(error, SQF_INPUT_ERROR_AMBIGUOUS, text, span,
                          _("“%s” could be an exponent or a factor. Write ^ or * before it."),
                          excerpt);
    return sqf_input_suggest(error, insert_signs(tokens, range, at));
}

/* Braces do not show, so 2{3} is printed as 23; and 0.1(6) is a way to write 0.1666... */
static bool hides_digits(const SqfTokens *tokens, SqfRange range, guint at)
{
    const SqfToken *before = sqf_token(tokens, at - 1);
    if (is_enclosed_integer(tokens, range, at, '{'))
        return true;
    const bool decimal =
        before->kind == SQF_TOKEN_NUMBER &&
        (before->flags & SQF_TOKEN_DECIMAL || tokens->text[before->span.end - 1] == '.');
    return decimal && is_enclosed_integer(tokens, range, at, '(');
}

/* The (2.1) that numbers an equation, or the [5] marks for a question. */
static bool is_margin_note(const SqfTokens *tokens, SqfRange range, guint at)
{
    const SqfToken *token = sqf_token(tokens, at);
    return at + 3 == range.end && token->kind == SQF_TOKEN_OPEN &&
           token->flags & SQF_TOKEN_SPACED && token[1].kind == SQF_TOKEN_NUMBER &&
           token[2].kind == SQF_TOKEN_CLOSE;
}

bool sqf_check_juxtaposition(const SqfTokens *tokens, SqfRange range, guint at, GError **error)
{
    const SqfToken *token = sqf_token(tokens, at);
    const guint past_fraction = skip_fraction(tokens, range, at);
    if (past_fraction != 0 && is_free_integer(tokens, range, at - 1))
        return refuse_mixed_number(tokens, at, past_fraction, error);
    if (token->kind == SQF_TOKEN_NUMBER && token[-1].kind != SQF_TOKEN_FACTORIAL)
        return refuse_number(tokens, range, at, error);

    if (is_margin_note(tokens, range, at)) {
        const SqfSpan note = sqf_tokens_span(tokens, (SqfRange){at, range.end});
        sqf_syntax_ambiguous(tokens->text, note, error);
        return sqf_input_suggest_replacing(error, tokens->text,
                                           (SqfSpan){gap_before(tokens, at).start, note.end}, "");
    }
    if (hides_digits(tokens, range, at))
        return sqf_syntax_ambiguous(tokens->text,
                                    sqf_tokens_span(tokens, (SqfRange){at - 1, at + 3}), error);
    return !(token->flags & SQF_TOKEN_APART) ||
           sqf_input_fail_at(
               error, SQF_INPUT_ERROR_AMBIGUOUS, tokens->text, token->span,
               _("A second polynomial seems to start here. Give one at a time, or join "
                 "them with a sign."));
}
