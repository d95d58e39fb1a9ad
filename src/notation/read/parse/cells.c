#include "notation/read/parse/cells.h"

#include "notation/read/parse/syntax-errors.h"

#include <glib/gi18n-lib.h>

/* Such as the three brackets of Matrix([[1, 2]]). */
#define MAX_WRAPPERS 3

/* Whether a cut comes at a token, which is never the first of its range. */
typedef bool (*Divider)(const SqfToken *token);

static bool at_next_row(const SqfToken *token)
{
    return token->kind == SQF_TOKEN_NEXT_ROW;
}

static bool at_next_cell(const SqfToken *token)
{
    return token->kind == SQF_TOKEN_NEXT_CELL;
}

static bool at_semicolon(const SqfToken *token)
{
    return token->kind == SQF_TOKEN_SEMICOLON;
}

static bool at_comma(const SqfToken *token)
{
    return token->kind == SQF_TOKEN_COMMA;
}

static bool is_separator(const SqfToken *token)
{
    return at_next_row(token) || at_next_cell(token) || at_semicolon(token) || at_comma(token);
}

static bool at_new_line(const SqfToken *token)
{
    return token->flags & SQF_TOKEN_NEW_LINE && !at_semicolon(token - 1) && !is_separator(token);
}

static bool at_tab(const SqfToken *token)
{
    return token->flags & SQF_TOKEN_TABBED && !is_separator(token - 1) && !is_separator(token);
}

/* "1 -2" is two entries, and "1 - 2" is one. */
static bool at_space(const SqfToken *token)
{
    const bool is_sign = (token->kind == SQF_TOKEN_MINUS || token->kind == SQF_TOKEN_PLUS) &&
                         !(token[1].flags & SQF_TOKEN_SPACED);
    return token->flags & SQF_TOKEN_SPACED && sqf_token_ends_operand(token - 1) &&
           (is_sign || sqf_token_starts_operand(token));
}

/* A comma that could be a decimal one. */
static bool at_tight_comma(const SqfToken *token)
{
    return at_comma(token) && token[-1].kind == SQF_TOKEN_NUMBER &&
           token[1].kind == SQF_TOKEN_NUMBER &&
           !((token->flags | token[1].flags) & SQF_TOKEN_SPACED);
}

static bool at_loose_comma(const SqfToken *token)
{
    return at_comma(token) && !at_tight_comma(token);
}

static bool at_spaced_comma(const SqfToken *token)
{
    return at_comma(token) && token[1].flags & SQF_TOKEN_SPACED;
}

/* The first cut that is outside all brackets, or `range.end`. */
static guint find_cut(const SqfTokens *tokens, SqfRange range, Divider divider)
{
    guint depth = 0;
    for (guint i = range.first; i < range.end; i++) {
        const SqfToken *token = sqf_token(tokens, i);
        if (depth == 0 && i > range.first && divider(token))
            return i;
        if (token->kind == SQF_TOKEN_OPEN)
            depth++;
        else if (token->kind == SQF_TOKEN_CLOSE && depth > 0)
            depth--;
    }
    return range.end;
}

static bool has_cut(const SqfTokens *tokens, SqfRange range, Divider divider)
{
    return find_cut(tokens, range, divider) < range.end;
}

/* Takes the piece before the first cut off `rest`, and any separator with it. */
static SqfRange take_piece(const SqfTokens *tokens, SqfRange *rest, Divider divider)
{
    const SqfRange piece = {rest->first, find_cut(tokens, *rest, divider)};
    rest->first = piece.end + (piece.end < rest->end && is_separator(sqf_token(tokens, piece.end)));
    return piece;
}

/* The strongest separator that a row has. Commas between digits yield to spaces. */
static Divider choose_divider(const SqfTokens *tokens, SqfRange row)
{
    static const Divider dividers[] = {at_next_cell, at_semicolon, at_tab};
    for (gsize i = 0; i < G_N_ELEMENTS(dividers); i++)
        if (has_cut(tokens, row, dividers[i]))
            return dividers[i];
    return has_cut(tokens, row, at_loose_comma) || !has_cut(tokens, row, at_space) ? at_comma
                                                                                   : at_space;
}

static bool add_row(SqfCells *self, const SqfTokens *tokens, SqfRange row, Divider divider,
                    GError **error)
{
    if (row.first == row.end)
        return sqf_syntax_missing_operand(tokens, row, row.end, error);
    const SqfSpan span = sqf_tokens_span(tokens, row);
    if (divider == at_comma && has_cut(tokens, row, at_tight_comma) &&
        has_cut(tokens, row, at_spaced_comma))
        return sqf_syntax_ambiguous(tokens->text, span, error);

    guint count = 0;
    for (; row.first < row.end; count++) {
        if (is_separator(sqf_token(tokens, row.first)))
            return sqf_syntax_unexpected(tokens, row.first, error);
        const SqfSpan cell = sqf_tokens_span(tokens, take_piece(tokens, &row, divider));
        g_array_append_val(self->spans, cell);
    }
    if (self->n_columns == 0)
        self->n_columns = count;
    return count == self->n_columns ||
           sqf_input_fail_at(error, SQF_INPUT_ERROR_SYNTAX, tokens->text, span,
                             _("This row does not have as many entries as the first."));
}

static SqfRange inside(SqfRange group)
{
    return (SqfRange){group.first + 1, group.end - 1};
}

/* Takes a bracketed row off `rest`, with the separator after it; or takes an empty range. */
static SqfRange take_group(const SqfTokens *tokens, SqfRange *rest)
{
    const SqfRange group = {rest->first, sqf_tokens_skip_group(tokens, *rest, rest->first)};
    const bool separated = group.end > group.first && group.end < rest->end &&
                           is_separator(sqf_token(tokens, group.end));
    rest->first = group.end + separated;
    return group;
}

/* Round brackets hold a row only if there are several entries in them: (1/2), (1/3) is one row. */
static bool has_bracketed_rows(const SqfTokens *tokens, SqfRange body)
{
    while (body.first < body.end) {
        const SqfRange group = take_group(tokens, &body);
        if (group.first == group.end)
            return false;
        const SqfRange row = inside(group);
        if (sqf_token(tokens, group.first)->value == '(' &&
            !has_cut(tokens, row, choose_divider(tokens, row)))
            return false;
    }
    return true;
}

static SqfRange unwrap(const SqfTokens *tokens, SqfRange body)
{
    for (guint i = 0; i < MAX_WRAPPERS; i++) {
        const guint open = body.first + (sqf_kind_at(tokens, body, body.first) == SQF_TOKEN_WORD);
        if (open == body.end || sqf_tokens_skip_group(tokens, body, open) != body.end)
            break;
        body = inside((SqfRange){open, body.end});
    }
    return body;
}

static bool add_rows(SqfCells *self, const SqfTokens *tokens, SqfRange body, GError **error)
{
    const bool in_environment = sqf_kind_at(tokens, body, body.first) == SQF_TOKEN_MATRIX_BEGIN &&
                                sqf_kind_at(tokens, body, body.end - 1) == SQF_TOKEN_MATRIX_END;
    if (in_environment)
        body = inside(body);
    const bool latex = in_environment || has_cut(tokens, body, at_next_row);
    const bool bracketed = !latex && has_bracketed_rows(tokens, body);
    const Divider by_lines = has_cut(tokens, body, at_new_line) ? at_new_line : at_semicolon;

    if (body.first == body.end)
        return sqf_syntax_missing_operand(tokens, body, body.end, error);
    while (body.first < body.end) {
        const SqfRange row = bracketed ? inside(take_group(tokens, &body))
                                       : take_piece(tokens, &body, latex ? at_next_row : by_lines);
        if (!add_row(self, tokens, row, latex ? at_next_cell : choose_divider(tokens, row), error))
            return false;
    }
    return true;
}

SqfCells *sqf_cells_find(const SqfTokens *tokens, SqfRange body, GError **error)
{
    g_autoptr(SqfCells) self = g_new(SqfCells, 1);
    *self = (SqfCells){.spans = g_array_new(FALSE, FALSE, sizeof(SqfSpan))};
    return sqf_check_brackets(tokens, body, error) &&
                   add_rows(self, tokens, unwrap(tokens, body), error)
               ? g_steal_pointer(&self)
               : NULL;
}

void sqf_cells_free(SqfCells *self)
{
    g_array_unref(self->spans);
    g_free(self);
}
