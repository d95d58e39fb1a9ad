/* Braces are brackets to someone who types, but LaTeX does not print them, nor Word its 〖 〗. */
#include "notation/read/scan/scanner.h"

#include <string.h>

#define GAP (SQF_TOKEN_SPACED | SQF_TOKEN_APART | SQF_TOKEN_TABBED | SQF_TOKEN_NEW_LINE)

/* A pair of brackets, and what stands directly within it. */
typedef struct {
    guint open;
    guint close;
    bool is_argument;
    bool has_bar; /* \over or \choose */
    bool has_sum;
    bool has_brackets;
    bool has_stack; /* a power, a root or a fraction */
} Group;

static SqfToken *token_at(SqfTokens *tokens, guint index)
{
    return &g_array_index(tokens->array, SqfToken, index);
}

/* SQF_TOKEN_END before the first token. */
static SqfTokenKind kind_before(const SqfTokens *tokens, guint index)
{
    return sqf_kind_at(tokens, sqf_tokens_all(tokens), index - 1);
}

/* `last` is the group that was closed last. */
static bool is_argument(const SqfTokens *tokens, guint open, const Group *last)
{
    const SqfTokenKind before = kind_before(tokens, open);
    const guint previous = before == SQF_TOKEN_CLOSE ? last->open : open - 1;
    return sqf_takes_argument(before) || before == SQF_TOKEN_SUBSCRIPT ||
           sqf_takes_two_arguments(kind_before(tokens, previous));
}

static void note(Group *group, const SqfToken *token)
{
    const SqfTokenKind kind = token->kind;
    group->has_bar |= kind == SQF_TOKEN_OVER || kind == SQF_TOKEN_CHOOSE;
    group->has_sum |= sqf_token_is_sign(token) && sqf_token_ends_operand(token - 1);
    group->has_brackets |= kind == SQF_TOKEN_OPEN && token->value != '{';
    group->has_stack |= sqf_takes_argument(kind) || kind == SQF_TOKEN_SLASH;
}

/* Whether braces that were typed are as likely to be LaTeX's, and it matters which. Nobody means
 * {x + 1}^2 as it would print, and schoolbooks put braces around other brackets. */
static bool is_doubtful(const SqfTokens *tokens, const Group *group, bool is_latex)
{
    const SqfToken *open = sqf_token(tokens, group->open);
    const SqfToken *next = sqf_token(tokens, group->close + 1);
    const bool follows_operand = group->open > 0 && sqf_token_ends_operand(open - 1);
    if (next->kind == SQF_TOKEN_CARET)
        return !group->has_sum && !group->has_stack && group->close > group->open + 2 &&
               open[1].kind != SQF_TOKEN_OPEN;
    if (sqf_token_is_sign(open + 1) && follows_operand)
        return true;
    const SqfTokenKind before = kind_before(tokens, group->open);
    return is_latex && group->has_sum && !group->has_brackets && !sqf_token_starts_operand(next) &&
           (before == SQF_TOKEN_MINUS || (follows_operand && before != SQF_TOKEN_CLOSE));
}

/* Word sets a slash as a fraction bar, which shows how far its groups reach. */
static bool is_part_of_fraction(const SqfTokens *tokens, const Group *group)
{
    return tokens->text[sqf_token(tokens, group->open)->span.end - 1] != '{' &&
           (kind_before(tokens, group->open) == SQF_TOKEN_SLASH ||
            sqf_token(tokens, group->close + 1)->kind == SQF_TOKEN_SLASH);
}

/* In (x + 1){\color{red} 2x} the group tells that the 2 is no exponent, and changes nothing. */
static bool is_plain_factor(const SqfTokens *tokens, const Group *group)
{
    const SqfToken *open = sqf_token(tokens, group->open);
    return group->open > 0 && sqf_token_ends_operand(open - 1) &&
           (open[-1].kind != SQF_TOKEN_NUMBER ||
            kind_before(tokens, group->open - 1) == SQF_TOKEN_CARET) &&
           open[1].kind == SQF_TOKEN_NUMBER && !group->has_sum &&
           !sqf_token_is_operator(sqf_token(tokens, group->close - 1)) &&
           (group->close == group->open + 2 ||
            sqf_token(tokens, group->close + 1)->kind != SQF_TOKEN_CARET);
}

/* The flag that both ends of a pair of braces get, or 0. */
static guint16 judge(const SqfTokens *tokens, const Group *group, bool is_latex)
{
    const SqfToken *open = sqf_token(tokens, group->open);
    if (open->value != '{' || open->flags & SQF_TOKEN_COMMAND || group->is_argument ||
        group->has_bar || is_plain_factor(tokens, group))
        return 0;
    const bool holds_operator = group->close == group->open + 2 && sqf_token_is_operator(open + 1);
    if (holds_operator || (open->flags & SQF_TOKEN_UNSEEN && !is_part_of_fraction(tokens, group)))
        return SQF_TOKEN_UNSEEN;
    return is_doubtful(tokens, group, is_latex) ? SQF_TOKEN_DOUBTFUL : 0;
}

static guint next_symbol(const SqfTokens *tokens, guint at, guint end)
{
    while (at < end && sqf_token(tokens, at)->kind != SQF_TOKEN_NUMBER &&
           sqf_token(tokens, at)->kind != SQF_TOKEN_LETTER)
        at++;
    return at;
}

static bool are_alike(const SqfTokens *tokens, const SqfToken *a, const SqfToken *b)
{
    if (a->kind == SQF_TOKEN_NUMBER && b->kind == SQF_TOKEN_NUMBER)
        return g_str_equal(sqf_tokens_numeral(tokens, a), sqf_tokens_numeral(tokens, b));
    return a->kind == b->kind && sqf_letter_base(a->value) == sqf_letter_base(b->value);
}

/* A formula copied from a web page comes twice: flattened, and then as {\displaystyle ...}. */
static bool repeats_the_start(const SqfTokens *tokens, const Group *group)
{
    const SqfToken *open = sqf_token(tokens, group->open);
    const char *text = tokens->text + open->span.start;
    if (group->close + 1 != sqf_tokens_trim(tokens, sqf_tokens_all(tokens)).end ||
        !(g_str_has_prefix(text, "{\\displaystyle") || g_str_has_prefix(text, "{\\textstyle")) ||
        group->open == 0 || sqf_token_is_operator(open - 1))
        return false;

    guint flat = next_symbol(tokens, 0, group->open);
    for (guint i = group->open; (i = next_symbol(tokens, i, group->close)) < group->close; i++) {
        const SqfToken *token = sqf_token(tokens, i);
        if (flat == group->open || !are_alike(tokens, sqf_token(tokens, flat), token))
            return false;
        flat = next_symbol(tokens, flat + 1, group->open);
        if (token->kind == SQF_TOKEN_LETTER && sqf_letter_subscript(token->value) >= 0)
            flat = next_symbol(tokens, MIN(flat + 1, group->open), group->open);
    }
    return flat == group->open;
}

static void drop_unseen(SqfTokens *tokens, guint first)
{
    guint count = 0;
    guint16 gap = 0;
    for (guint i = first; i < tokens->array->len; i++) {
        SqfToken token = *sqf_token(tokens, i);
        token.flags |= gap;
        gap = token.flags & SQF_TOKEN_UNSEEN ? token.flags & GAP : 0;
        if (!(token.flags & SQF_TOKEN_UNSEEN))
            *token_at(tokens, count++) = token;
    }
    g_array_set_size(tokens->array, count);
}

static bool looks_like_latex(const SqfTokens *tokens, SqfRange all)
{
    const char *text = tokens->text;
    const SqfSpan span = sqf_tokens_span(tokens, all);
    for (guint32 i = span.start; i < span.end; i++)
        if (text[i] == '\\' || (text[i] == '^' && text[i + 1] == '{'))
            return true;
    return sqf_token(tokens, 0)->flags & SQF_TOKEN_APART;
}

static void close_group(SqfTokens *tokens, const Group *group, bool is_latex)
{
    const guint16 flag = judge(tokens, group, is_latex);
    SqfToken *open = token_at(tokens, group->open);
    /* Word's 1/〖2a〗^2 has 2a² under its bar, and brackets cannot say so. */
    if (flag == SQF_TOKEN_DOUBTFUL && open->flags & SQF_TOKEN_UNSEEN)
        open->kind = SQF_TOKEN_OTHER;
    open->flags = (open->flags & (guint16) ~SQF_TOKEN_UNSEEN) | flag;
    token_at(tokens, group->close)->flags |= flag;
}

void sqf_scan_settle_groups(SqfTokens *tokens)
{
    const SqfRange all = sqf_tokens_all(tokens);
    if (sqf_tokens_find(tokens, all, SQF_TOKEN_OPEN) == all.end)
        return;

    const bool is_latex = looks_like_latex(tokens, all);
    g_autoptr(GArray) opened = g_array_new(FALSE, FALSE, sizeof(Group));
    Group last = {0};
    for (guint i = 0; i < all.end; i++) {
        const SqfTokenKind kind = sqf_kind_at(tokens, all, i);
        const bool is_inside = opened->len > 0;
        Group *inner = is_inside ? &g_array_index(opened, Group, opened->len - 1) : &last;
        if (is_inside)
            note(inner, sqf_token(tokens, i));
        if (kind == SQF_TOKEN_OPEN) {
            const Group group = {.open = i, .is_argument = is_argument(tokens, i, &last)};
            g_array_append_val(opened, group);
        } else if (is_inside && sqf_is_at(tokens, all, i, SQF_TOKEN_CLOSE,
                                          sqf_token(tokens, inner->open)->value)) {
            last = *inner;
            last.close = i;
            close_group(tokens, &last, is_latex);
            g_array_set_size(opened, opened->len - 1);
        }
    }
    /* What is never closed stays, for the grammar to refuse. */
    for (guint i = 0; i < opened->len; i++)
        token_at(tokens, g_array_index(opened, Group, i).open)->flags &=
            (guint16) ~SQF_TOKEN_UNSEEN;
    drop_unseen(tokens, repeats_the_start(tokens, &last) ? last.open : 0);
}
