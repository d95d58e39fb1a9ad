#include "notation/read/parse/statement.h"

#include "notation/read/parse/items.h"
#include "notation/read/parse/ring.h"

#include <glib/gi18n-lib.h>

/* Such as the quotation marks and braces of "{\displaystyle f = x}". */
#define MAX_WRAPPERS 3

static bool is_joined(const SqfTokens *tokens, SqfRange range, guint index, SqfTokenKind kind)
{
    return sqf_kind_at(tokens, range, index) == kind &&
           !(sqf_token(tokens, index)->flags & SQF_TOKEN_SPACED);
}

static bool is_wrapped(const SqfTokens *tokens, SqfRange range)
{
    if (range.end - range.first < 3)
        return false;
    if (sqf_token(tokens, range.first)->kind == SQF_TOKEN_PRIME)
        return sqf_token(tokens, range.end - 1)->kind == SQF_TOKEN_PRIME;
    return sqf_is_at(tokens, range, range.first, SQF_TOKEN_OPEN, '{') &&
           sqf_tokens_skip_group(tokens, range, range.first) == range.end;
}

static SqfRange unwrap(const SqfTokens *tokens, SqfRange range)
{
    range = sqf_tokens_trim(tokens, range);
    for (guint i = 0; i < MAX_WRAPPERS && is_wrapped(tokens, range); i++)
        range = sqf_tokens_trim(tokens, (SqfRange){range.first + 1, range.end - 1});
    return range;
}

static bool take_clause(const SqfTokens *tokens, SqfRole role, SqfStatement *statement,
                        GError **error)
{
    const SqfRange whole = statement->body;
    const guint where = sqf_tokens_find(tokens, whole, SQF_TOKEN_WHERE);
    const guint start = role == SQF_ROLE_PROBLEM
                            ? sqf_items_find_start(tokens, (SqfRange){whole.first, where})
                            : where;
    if (start == whole.end)
        return true;

    SqfRange clause = {start + (start == where), whole.end};
    if (start < where && sqf_tokens_skip_group(tokens, whole, start) == whole.end)
        clause = (SqfRange){start + 1, whole.end - 1};
    statement->body = unwrap(tokens, (SqfRange){whole.first, start});
    statement->clause = clause = unwrap(tokens, clause);
    if (start < where || sqf_tokens_find(tokens, clause, SQF_TOKEN_EQUALS) < clause.end ||
        sqf_item_is_remark(tokens, sqf_items_take(tokens, &clause)))
        return true;
    return sqf_input_fail_at(error, SQF_INPUT_ERROR_SYNTAX, tokens->text,
                             sqf_token(tokens, where)->span,
                             _("An equation must follow this word, as in “where a^3 = 5”."));
}

static bool refuse_characteristic(const SqfTokens *tokens, SqfRange range, GError **error)
{
    return sqf_input_fail_at(error, SQF_INPUT_ERROR_FIELD, tokens->text,
                             sqf_tokens_span(tokens, range),
                             _("The method needs a field of characteristic 0, so it does not work "
                               "modulo a number."));
}

/* Takes off "in Q[X]" or "over Q(i)". Anything else is left for the grammar to refuse. */
static bool take_ring(const SqfTokens *tokens, SqfStatement *statement, GError **error)
{
    const guint in = sqf_tokens_find(tokens, statement->body, SQF_TOKEN_IN);
    const SqfRange ring = {in + 1, statement->body.end};
    const SqfRingKind kind = sqf_ring_kind(tokens, ring);
    if (kind != SQF_RING_OF_NUMBERS)
        return kind == SQF_RING_NONE || refuse_characteristic(tokens, ring, error);

    if (sqf_is_at(tokens, ring, ring.end - 3, SQF_TOKEN_OPEN, '[') &&
        sqf_kind_at(tokens, ring, ring.end - 2) == SQF_TOKEN_LETTER &&
        !sqf_is_letter_among(tokens, ring, ring.end - 2, "i"))
        statement->variable = sqf_token(tokens, ring.end - 2);
    statement->body = sqf_tokens_trim(tokens, (SqfRange){statement->body.first, in});
    return true;
}

/* The parts of a name such as f_0'(x), each as the index after it. */
typedef struct {
    guint stem;
    guint marks;
    guint arguments;
} Name;

static guint skip_stem(const SqfTokens *tokens, SqfRange head)
{
    const guint at = head.first;
    const bool two_letters = is_joined(tokens, head, at + 1, SQF_TOKEN_LETTER) &&
                             sqf_is_letter_among(tokens, head, at, "dMmPp") &&
                             sqf_is_letter_among(tokens, head, at + 1, "fCk");
    if (two_letters)
        return at + 2;
    /* PARI numbers its results: %1 = ... */
    const SqfTokenKind kind = sqf_kind_at(tokens, head, at);
    const bool one_token = kind == SQF_TOKEN_WORD ||
                           sqf_is_at(tokens, head, at, SQF_TOKEN_OTHER, '%') ||
                           (kind == SQF_TOKEN_LETTER && sqf_token(tokens, at)->value != 'x');
    return one_token ? at + 1 : at;
}

static guint skip_mark(const SqfTokens *tokens, SqfRange head, guint at)
{
    const SqfTokenKind kind = sqf_kind_at(tokens, head, at);
    const SqfTokenKind next = sqf_kind_at(tokens, head, at + 1);
    const guint past_script =
        next == SQF_TOKEN_OPEN ? sqf_tokens_skip_group(tokens, head, at + 1) : at + 2;
    if (kind == SQF_TOKEN_PRIME || is_joined(tokens, head, at, SQF_TOKEN_NUMBER))
        return at + 1;
    if (kind == SQF_TOKEN_SUBSCRIPT && next != SQF_TOKEN_END)
        return past_script;

    const guint raised = next == SQF_TOKEN_OPEN ? at + 2 : at + 1;
    const bool raised_prime =
        kind == SQF_TOKEN_CARET && sqf_kind_at(tokens, head, raised) == SQF_TOKEN_PRIME;
    return raised_prime ? past_script : at;
}

/* Whether all of `head` has the form of a name. */
static bool split_name(const SqfTokens *tokens, SqfRange head, Name *name)
{
    name->stem = skip_stem(tokens, head);
    name->marks = name->stem;
    for (guint next; (next = skip_mark(tokens, head, name->marks)) != name->marks;)
        name->marks = next;
    name->arguments = sqf_tokens_skip_group(tokens, head, name->marks);
    return name->stem > head.first && name->arguments == head.end;
}

/* Whether the brackets hold (t), (x, y), [x_] or (C_{f_0}) rather than a calculation. */
static bool are_plain_arguments(const SqfTokens *tokens, SqfRange arguments)
{
    if (sqf_is_letter_among(tokens, arguments, arguments.first, "C"))
        return true;
    for (guint i = arguments.first; i < arguments.end; i++) {
        const SqfTokenKind kind = sqf_token(tokens, i)->kind;
        const bool letter_is_due = (i - arguments.first) % 2 == 0;
        if (letter_is_due ? kind != SQF_TOKEN_LETTER
                          : kind != SQF_TOKEN_COMMA && kind != SQF_TOKEN_SUBSCRIPT)
            return false;
    }
    return arguments.end > arguments.first;
}

typedef enum {
    HEAD_IS_NAME,
    HEAD_IS_SIDE, /* of an equation */
    HEAD_IS_UNCLEAR,
} Head;

static Head judge_head(const SqfTokens *tokens, SqfRange head, SqfRange rest, SqfRole role,
                       const SqfToken **variable)
{
    /* The paper writes [g] for a column of coordinates. */
    if (sqf_is_at(tokens, head, head.first, SQF_TOKEN_OPEN, '[') &&
        sqf_tokens_skip_group(tokens, head, head.first) == head.end)
        head = (SqfRange){head.first + 1, head.end - 1};

    Name name;
    if (!split_name(tokens, head, &name))
        return HEAD_IS_SIDE;
    const SqfToken *first = sqf_token(tokens, head.first);
    const bool one_letter = first->kind == SQF_TOKEN_LETTER && name.stem == head.first + 1;

    if (name.arguments > name.marks) {
        const SqfRange arguments = {name.marks + 1, name.arguments - 1};
        const bool plain = are_plain_arguments(tokens, arguments);
        if (plain && arguments.end - arguments.first <= 2)
            *variable = sqf_token(tokens, arguments.first);
        if (plain || !one_letter)
            return HEAD_IS_NAME;
        return sqf_is_letter_among(tokens, head, head.first, "fghpqFGHPQ") ? HEAD_IS_UNCLEAR
                                                                           : HEAD_IS_SIDE;
    }

    if (role == SQF_ROLE_ANSWER || !one_letter ||
        !sqf_tokens_have_letter(tokens, rest, first->value))
        return HEAD_IS_NAME;
    if (!sqf_tokens_have_letter(tokens, rest, 'x'))
        return HEAD_IS_SIDE;
    return name.marks > name.stem ? HEAD_IS_NAME : HEAD_IS_UNCLEAR;
}

/* In "P_1 = gcd(M_f - 1, f_0) = ...", as the paper writes it, the middle is one more name. */
static SqfRange without_definition(const SqfTokens *tokens, SqfRange rest)
{
    const guint equals = sqf_tokens_skip_group(tokens, rest, rest.first + 1);
    const bool defined = sqf_kind_at(tokens, rest, rest.first) == SQF_TOKEN_WORD &&
                         sqf_kind_at(tokens, rest, rest.first + 1) == SQF_TOKEN_OPEN &&
                         sqf_kind_at(tokens, rest, equals) == SQF_TOKEN_EQUALS &&
                         sqf_tokens_find(tokens, (SqfRange){rest.first + 2, equals - 1},
                                         SQF_TOKEN_COMMA) < equals - 1;
    return defined ? (SqfRange){equals + 1, rest.end} : rest;
}

/* So is the f(x) of "y = f(x) = ...". */
static void take_second_name(const SqfTokens *tokens, SqfStatement *statement)
{
    const SqfRange body = statement->body;
    const SqfRange head = {body.first, sqf_tokens_find(tokens, body, SQF_TOKEN_EQUALS)};
    const SqfRange rest = {head.end + 1, body.end};
    if (head.end < body.end && sqf_is_letter_among(tokens, head, head.first, "fghpqFGHPQ") &&
        sqf_kind_at(tokens, head, head.end - 1) == SQF_TOKEN_CLOSE &&
        judge_head(tokens, head, rest, SQF_ROLE_PROBLEM, &statement->variable) == HEAD_IS_NAME)
        statement->body = rest;
}

static bool take_name(const SqfTokens *tokens, SqfRole role, SqfStatement *statement,
                      GError **error)
{
    const SqfRange body = statement->body;
    const guint equals = sqf_tokens_find(tokens, body, SQF_TOKEN_EQUALS);
    if (equals == body.end)
        return true;

    const SqfRange head = {body.first, equals};
    const SqfRange rest = {equals + 1, body.end};
    const Head verdict = judge_head(tokens, head, rest, role, &statement->variable);
    if (verdict == HEAD_IS_NAME) {
        statement->body = without_definition(tokens, rest);
        statement->named = true;
        if (role == SQF_ROLE_PROBLEM)
            take_second_name(tokens, statement);
    }
    if (verdict != HEAD_IS_UNCLEAR)
        return true;

    const SqfSpan span = sqf_tokens_span(tokens, head);
    g_autofree char *excerpt = sqf_input_excerpt(tokens->text, span);
    sqf_input_fail_at(error, SQF_INPUT_ERROR_AMBIGUOUS, tokens->text, span,
                      _("“%s” could be the polynomial’s name or one side of an equation."),
                      excerpt);
    return sqf_input_suggest_replacing(
        error, tokens->text, (SqfSpan){span.start, sqf_token(tokens, rest.first)->span.start}, "");
}

/* Takes off "t ->", or "f: t ↦". */
static void take_arrow(const SqfTokens *tokens, SqfStatement *statement)
{
    const SqfRange body = statement->body;
    const bool named = sqf_kind_at(tokens, body, body.first) == SQF_TOKEN_LETTER &&
                       sqf_is_at(tokens, body, body.first + 1, SQF_TOKEN_STOP, ':');
    const guint letter = named ? body.first + 2 : body.first;
    if (sqf_kind_at(tokens, body, letter) == SQF_TOKEN_LETTER &&
        sqf_kind_at(tokens, body, letter + 1) == SQF_TOKEN_ARROW) {
        statement->variable = sqf_token(tokens, letter);
        statement->body.first = letter + 2;
        statement->named = true;
    }
}

bool sqf_statement_find(const SqfTokens *tokens, SqfRole role, SqfStatement *statement,
                        GError **error)
{
    const SqfRange all = sqf_tokens_all(tokens);
    *statement = (SqfStatement){.body = unwrap(tokens, all)};

    const guint modulo = sqf_tokens_find(tokens, all, SQF_TOKEN_MODULO);
    if (modulo < all.end)
        return refuse_characteristic(tokens, (SqfRange){modulo, modulo + 1}, error);
    if (!take_clause(tokens, role, statement, error) || !take_ring(tokens, statement, error) ||
        !take_name(tokens, role, statement, error))
        return false;
    take_arrow(tokens, statement);
    return true;
}

SqfTokens *sqf_tokenize_answer(const char *text, SqfDialect dialect, SqfStatement *statement,
                               GError **error)
{
    SqfSpan whole;
    if (!sqf_text_check(text, &whole, error))
        return NULL;
    g_autoptr(SqfTokens) tokens = sqf_tokenize(text, whole, dialect);
    return sqf_statement_find(tokens, SQF_ROLE_ANSWER, statement, error) ? g_steal_pointer(&tokens)
                                                                         : NULL;
}
