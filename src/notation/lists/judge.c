/* Which formulas of a sheet are its polynomials. */
#include "notation/lists/list-private.h"
#include "notation/read/parse/statement.h"
#include "notation/read/problem.h"
#include "notation/read/scan/characters.h"

#define USUAL_VARIABLES "xXtTyYzsλ"

/* What a formula has at a glance. */
typedef struct {
    bool has_sum;
    bool has_term;     /* a power or a multiple */
    bool has_variable; /* one of the usual ones */
    bool has_name;     /* of another polynomial, as P(X + 1) and (X - 1)^2 Q have */
} Look;

static Look look_at(const SqfTokens *tokens, SqfRange body)
{
    Look look = {0};
    for (guint i = body.first; i < body.end; i++) {
        const SqfToken *token = sqf_token(tokens, i);
        const SqfTokenKind before = sqf_kind_at(tokens, body, i - 1);
        const SqfTokenKind after = sqf_kind_at(tokens, body, i + 1);
        const bool is_variable =
            token->kind == SQF_TOKEN_LETTER && sqf_is_among(token->value, USUAL_VARIABLES);
        const bool is_last_factor =
            i > body.first && after == SQF_TOKEN_END && sqf_token_ends_operand(token - 1);
        look.has_sum |= sqf_token_is_sign(token) && i > body.first;
        look.has_term |=
            token->kind == SQF_TOKEN_CARET || (is_variable && before == SQF_TOKEN_NUMBER);
        look.has_variable |= is_variable;
        look.has_name |= sqf_is_letter_among(tokens, body, i, "fgPQR") &&
                         (after == SQF_TOKEN_OPEN || is_last_factor);
    }
    return look;
}

/* Whether a student would want to mend it: it needs a value of n, say, or is past a limit. */
static bool is_worth_reporting(const GError *error)
{
    return sqf_input_error_suggestion(error) != NULL ||
           g_error_matches(error, SQF_INPUT_ERROR, SQF_INPUT_ERROR_FIELD) ||
           g_error_matches(error, SQF_INPUT_ERROR, SQF_INPUT_ERROR_TOO_LARGE);
}

/* Prose speaks of X^n, but nobody is asked to factor it. */
static bool is_lone_power(const SqfTokens *tokens, SqfRange body)
{
    const guint exponent = body.first + 2;
    return sqf_kind_at(tokens, body, body.first + 1) == SQF_TOKEN_CARET &&
           MAX(sqf_tokens_skip_group(tokens, body, exponent), exponent + 1) == body.end;
}

/* NULL if the formula has none. */
static SqfTokens *find_statement(const char *formula, SqfStatement *statement)
{
    SqfSpan whole;
    if (!sqf_text_check(formula, &whole, NULL))
        return NULL;
    g_autoptr(SqfTokens) tokens = sqf_tokenize_problem(formula);
    return sqf_statement_find(tokens, SQF_ROLE_PROBLEM, statement, NULL) ? g_steal_pointer(&tokens)
                                                                         : NULL;
}

bool sqf_is_exercise(SqfReadMode mode, const char *formula)
{
    SqfStatement statement;
    g_autoptr(SqfTokens) tokens = find_statement(formula, &statement);
    if (tokens == NULL)
        return false;
    const SqfRange body = statement.body;
    /* A sheet's prose speaks of numbers, which are no exercises even where fractions are. */
    mode = mode == SQF_READ_POLYNOMIAL ? mode : SQF_READ_EITHER;
    const bool is_integral =
        mode == SQF_READ_EITHER && sqf_kind_at(tokens, body, body.first) == SQF_TOKEN_INTEGRAL;
    const Look look = look_at(tokens, body);
    const bool gives_value = !statement.named &&
                             sqf_kind_at(tokens, body, body.first + 1) == SQF_TOKEN_EQUALS &&
                             sqf_kind_at(tokens, body, body.first) == SQF_TOKEN_LETTER;
    if (!(look.has_sum || look.has_term || is_integral) || look.has_name || gives_value)
        return false;

    g_autoptr(GError) error = NULL;
    g_autoptr(SqfReading) reading = sqf_read_literally(mode, formula, SQF_EFFORT_TRIAL, &error);
    if (is_integral || look.has_variable || statement.variable != NULL)
        return reading != NULL || (is_worth_reporting(error) && !is_lone_power(tokens, body));
    /* n + 1 and p^2 are numbers that the prose speaks of. */
    return reading != NULL && look.has_sum &&
           (reading->poly == NULL || sqf_poly_degree(reading->poly) > 1);
}

bool sqf_has_clause(const char *formula)
{
    SqfStatement statement;
    g_autoptr(SqfTokens) tokens = find_statement(formula, &statement);
    return tokens != NULL && statement.clause.first < statement.clause.end;
}

bool sqf_is_readable(const char *formula)
{
    g_autoptr(SqfReading) reading =
        sqf_read_literally(SQF_READ_EITHER, formula, SQF_EFFORT_TRIAL, NULL);
    return reading != NULL;
}
