/* The reader's grammar, and what working adds to it:
 *
 *     member  = sum [("mod" | "∧") sum | "(" "mod" sum ")"]
 *     sum     = signs product {sign signs product}
 *     product = power {["*" | "/"] power}
 *     power   = operand {"'"} ["^" signs power]
 *     operand = number | letter | matrix | open member {"," member} close | "|" sum "|"
 *             | function power | "\frac" operand operand | "sqrt" operand
 *
 * Each rule returns its node, or NULL with the error set. */
#include "notation/read/limits.h"
#include "notation/working/lexemes.h"

#include <glib/gi18n-lib.h>

#define MAX_SPELLED_LEXEMES 24

const char *const sqf_function_names[SQF_N_FUNCTIONS] = {
    [SQF_FUNCTION_GCD] = "gcd",
    [SQF_FUNCTION_DET] = "det",
    [SQF_FUNCTION_DEG] = "deg",
    [SQF_FUNCTION_TRACE] = "tr",
};

typedef struct {
    char *source;
    const SqfLexemes *lexemes;
    const SqfVocabulary *vocabulary;
    bool in_matrix;
    bool in_list; /* where a comma between digits separates, and is not a decimal one */
    guint at;
    guint depth;
    GError **error;
} Parser;

static SqfExpression *parse_text(const char *text, const SqfVocabulary *vocabulary, bool in_matrix,
                                 GError **error);
static SqfExpression *parse_member(Parser *self);
static SqfExpression *parse_sum(Parser *self);
static SqfExpression *parse_power(Parser *self);
static SqfExpression *parse_operand(Parser *self);

void sqf_expression_free(SqfExpression *self)
{
    g_ptr_array_unref(self->children);
    g_free(self->spelling);
    g_clear_pointer(&self->source, g_ref_string_release);
    g_free(self);
}

const SqfExpression *sqf_expression_content(const SqfExpression *self)
{
    while (self->kind == SQF_EXPRESSION_GROUP && self->bracket != '[' && self->children->len == 1)
        self = self->children->pdata[0];
    return self;
}

bool sqf_expression_is_transpose(const SqfExpression *power)
{
    const char *spelling = sqf_expression_content(sqf_expression_child(power, 1))->spelling;
    return g_str_equal(spelling, "T") || g_str_equal(spelling, "t");
}

char *sqf_expression_text(const SqfExpression *self)
{
    return g_strndup(self->source + self->start, self->end - self->start);
}

static const SqfToken *peek(const Parser *self, guint ahead)
{
    return &sqf_lexeme(self->lexemes, self->at + ahead)->token;
}

static bool accept(Parser *self, SqfTokenKind kind)
{
    const bool found = peek(self, 0)->kind == kind;
    self->at += found;
    return found;
}

static bool accept_sign(Parser *self, guint32 sign)
{
    return peek(self, 0)->value == sign && accept(self, SQF_TOKEN_OTHER);
}

static SqfExpression *refuse(const Parser *self)
{
    const SqfToken *token = peek(self, 0);
    g_autofree char *excerpt = sqf_input_excerpt(self->source, token->span);
    if (token->kind == SQF_TOKEN_END)
        sqf_input_fail(self->error, SQF_INPUT_ERROR_SYNTAX,
                       _("Something is missing: a term, or a closing bracket."));
    else
        sqf_input_fail(self->error, SQF_INPUT_ERROR_SYNTAX, _("“%s” cannot be read here."),
                       excerpt);
    return NULL;
}

static SqfExpression *begin(SqfExpressionKind kind)
{
    SqfExpression *node = g_new0(SqfExpression, 1);
    node->kind = kind;
    node->children = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_expression_free);
    return node;
}

/* `child` may be NULL, and is returned. */
static SqfExpression *adopt(SqfExpression *node, SqfExpression *child)
{
    if (child != NULL) {
        g_ptr_array_add(node->children, child);
        node->has_names |= child->has_names;
    }
    return child;
}

/* Takes `*node`, which reaches from the lexeme `first` to the current one. */
static SqfExpression *finish(const Parser *self, SqfExpression **node, guint first)
{
    const SqfSpan span = sqf_lexemes_span(self->lexemes, (SqfRange){first, self->at});
    GString *spelling = g_string_new(NULL);
    for (guint i = first; i < self->at && self->at - first <= MAX_SPELLED_LEXEMES; i++)
        g_string_append(spelling, sqf_lexeme(self->lexemes, i)->spelling);
    (*node)->spelling = g_string_free(spelling, FALSE);
    (*node)->source = g_ref_string_acquire(self->source);
    (*node)->start = span.start;
    (*node)->end = span.end;
    return g_steal_pointer(node);
}

/* The same, but a sum or a product of one is that one. */
static SqfExpression *finish_list(const Parser *self, SqfExpression **node, guint first)
{
    const SqfExpression *only = sqf_expression_child(*node, 0);
    return (*node)->children->len == 1 && !only->negated
               ? g_ptr_array_steal_index((*node)->children, 0)
               : finish(self, node, first);
}

static SqfExpression *nest(Parser *self, SqfExpression *(*rule)(Parser *self))
{
    SqfExpression *node = NULL;
    if (++self->depth <= SQF_MAX_NESTING)
        node = rule(self);
    else
        sqf_input_fail(self->error, SQF_INPUT_ERROR_TOO_LARGE,
                       _("Brackets or powers are nested more than %d deep, which is the limit."),
                       SQF_MAX_NESTING);
    self->depth--;
    return node;
}

/* With its signs, as a sum of one if it is negated. */
static SqfExpression *parse_signed_power(Parser *self)
{
    const guint first = self->at;
    const bool negated = accept(self, SQF_TOKEN_MINUS);
    g_autoptr(SqfExpression) node = begin(SQF_EXPRESSION_SUM);
    SqfExpression *power = adopt(node, nest(self, parse_power));
    if (power == NULL)
        return NULL;
    power->negated = negated;
    return finish_list(self, &node, first);
}

static bool has_outermost(const Parser *self, SqfRange range, SqfTokenKind kind)
{
    for (guint i = range.first; i < range.end;
         i = MAX(i, sqf_lexeme(self->lexemes, i)->partner) + 1)
        if (sqf_lexeme_kind(self->lexemes, i) == kind)
            return true;
    return false;
}

static SqfRange inside(const Parser *self, guint open)
{
    return (SqfRange){open + 1, sqf_lexeme(self->lexemes, open)->partner};
}

/* Rows show by semicolons, or by brackets of their own: [[0, 3], [1, -1]] and [[1], [2]],
 * but not [[P], C[P]]. */
static bool is_matrix(const Parser *self, guint open)
{
    const SqfRange body = inside(self, open);
    if (peek(self, 0)->value == SQF_BRACKET_MATRIX ||
        has_outermost(self, body, SQF_TOKEN_SEMICOLON))
        return true;
    if (sqf_lexeme_kind(self->lexemes, body.first) != SQF_TOKEN_OPEN)
        return false;
    const SqfRange row = inside(self, body.first);
    const SqfLexeme *first = sqf_lexeme(self->lexemes, row.first);
    const SqfTokenKind next = sqf_lexeme_kind(self->lexemes, row.end + 1);
    if (peek(self, 0)->value == '[' && peek(self, 1)->value == '[')
        return (row.end + 1 == body.end || next == SQF_TOKEN_COMMA || next == SQF_TOKEN_OPEN) &&
               (row.end > row.first + 1 || !first->is_name || first->is_problems);
    return next == SQF_TOKEN_COMMA && has_outermost(self, row, SQF_TOKEN_COMMA);
}

static SqfExpression *parse_matrix(Parser *self, guint end)
{
    if (self->in_matrix)
        return refuse(self);
    const guint first = self->at;
    const SqfSpan span = sqf_lexemes_span(self->lexemes, (SqfRange){first, end});
    g_autofree char *text = g_strndup(self->source + span.start, span.end - span.start);
    g_autoptr(SqfExpression) node = begin(SQF_EXPRESSION_MATRIX);
    g_auto(GStrv) entries = sqf_split_matrix(text, &node->n_columns, self->error);
    if (entries == NULL)
        return NULL;
    for (char **entry = entries; *entry != NULL; entry++)
        if (!adopt(node, parse_text(*entry, self->vocabulary, true, self->error)))
            return NULL;
    node->has_names = true;
    self->at = end;
    return finish(self, &node, first);
}

static SqfExpression *parse_items(Parser *self, bool in_list)
{
    const guint first = self->at++;
    const guint32 bracket = sqf_lexeme(self->lexemes, first)->token.value;
    const bool was_in_list = self->in_list;
    g_autoptr(SqfExpression) node = begin(SQF_EXPRESSION_GROUP);
    node->bracket = (char) (bracket == '{' ? 0 : bracket);
    self->in_list = in_list;
    do {
        if (!adopt(node, parse_member(self)))
            return NULL;
    } while (accept(self, SQF_TOKEN_COMMA) || accept_sign(self, SQF_SIGN_BAR));
    self->in_list = was_in_list;

    if (peek(self, 0)->value != bracket || !accept(self, SQF_TOKEN_CLOSE))
        return refuse(self);
    node->has_names |= node->children->len > 1;
    return finish(self, &node, first);
}

/* In round brackets a lone comma between digits is a decimal one, as it is for the reader. */
static SqfExpression *parse_group(Parser *self)
{
    const SqfRange body = inside(self, self->at);
    if (body.end > self->at && is_matrix(self, self->at))
        return parse_matrix(self, body.end + 1);
    guint n_commas = 0;
    for (guint i = body.first; i < body.end && n_commas < 2; i++)
        n_commas += sqf_lexeme_kind(self->lexemes, i) == SQF_TOKEN_COMMA;
    return parse_items(self, peek(self, 0)->value == '[' || n_commas > 1);
}

static SqfExpression *parse_call(Parser *self)
{
    const guint first = self->at++;
    g_autoptr(SqfExpression) node = begin(SQF_EXPRESSION_CALL);
    while (!g_str_equal(sqf_function_names[node->function],
                        sqf_lexeme(self->lexemes, first)->spelling))
        node->function++;
    node->has_names = true;

    const bool is_gcd = node->function == SQF_FUNCTION_GCD;
    if (is_gcd && peek(self, 0)->kind != SQF_TOKEN_OPEN) {
        node->kind = SQF_EXPRESSION_LETTER;
        return finish(self, &node, first);
    }
    if (!adopt(node, is_gcd ? parse_items(self, true) : parse_operand(self)))
        return NULL;

    /* det M(C) is not a product. */
    const SqfExpression *operand = sqf_expression_child(node, 0);
    if (operand->kind == SQF_EXPRESSION_LETTER && peek(self, 0)->kind == SQF_TOKEN_OPEN &&
        !(peek(self, 0)->flags & SQF_TOKEN_SPACED)) {
        g_autoptr(SqfExpression) applied = begin(SQF_EXPRESSION_PRODUCT);
        adopt(applied, g_ptr_array_steal_index(node->children, 0));
        SqfExpression *argument = adopt(applied, parse_operand(self));
        if (argument == NULL)
            return NULL;
        argument->touches = true;
        adopt(node, finish(self, &applied, first + 1));
    }
    return finish(self, &node, first);
}

static SqfExpression *parse_bars(Parser *self)
{
    const guint first = self->at - 1;
    g_autoptr(SqfExpression) node = begin(SQF_EXPRESSION_CALL);
    node->function = SQF_FUNCTION_DET;
    node->has_names = true;
    if (!adopt(node, parse_sum(self)))
        return NULL;
    return accept_sign(self, SQF_SIGN_BAR) ? finish(self, &node, first) : refuse(self);
}

/* \frac and sqrt. */
static SqfExpression *parse_prefixed(Parser *self)
{
    const guint first = self->at++;
    const bool is_root = sqf_lexeme_kind(self->lexemes, first) == SQF_TOKEN_ROOT;
    g_autoptr(SqfExpression) node = begin(is_root ? SQF_EXPRESSION_ROOT : SQF_EXPRESSION_PRODUCT);
    SqfExpression *last = adopt(node, parse_operand(self));
    if (last != NULL && !is_root && (last = adopt(node, parse_operand(self))) != NULL)
        last->divides = true;
    return last != NULL ? finish(self, &node, first) : NULL;
}

static SqfExpression *parse_atom(Parser *self)
{
    const guint first = self->at++;
    const SqfLexeme *lexeme = sqf_lexeme(self->lexemes, first);
    const bool is_number = lexeme->token.kind == SQF_TOKEN_NUMBER;
    g_autoptr(SqfExpression) node =
        begin(is_number ? SQF_EXPRESSION_NUMBER : SQF_EXPRESSION_LETTER);
    node->has_names = lexeme->is_name && !(lexeme->is_problems && self->in_matrix);
    node->is_problems = lexeme->is_problems;
    if (is_number && !self->in_list && peek(self, 0)->kind == SQF_TOKEN_COMMA &&
        peek(self, 1)->kind == SQF_TOKEN_NUMBER &&
        !((peek(self, 0)->flags | peek(self, 1)->flags) & SQF_TOKEN_SPACED))
        self->at += 2;
    return finish(self, &node, first);
}

static SqfExpression *parse_operand(Parser *self)
{
    switch (peek(self, 0)->kind) {
    case SQF_TOKEN_NUMBER:
    case SQF_TOKEN_LETTER:
        return parse_atom(self);
    case SQF_TOKEN_OPEN:
        return nest(self, parse_group);
    case SQF_TOKEN_FUNCTION:
        return nest(self, parse_call);
    case SQF_TOKEN_FRACTION:
    case SQF_TOKEN_ROOT:
        return nest(self, parse_prefixed);
    default:
        return accept_sign(self, SQF_SIGN_BAR) ? nest(self, parse_bars) : refuse(self);
    }
}

static SqfExpression *parse_power(Parser *self)
{
    const guint first = self->at;
    g_autoptr(SqfExpression) base = parse_operand(self);
    for (guint n = 0; base != NULL && n < SQF_MAX_NESTING && accept(self, SQF_TOKEN_PRIME); n++) {
        g_autoptr(SqfExpression) derivative = begin(SQF_EXPRESSION_DERIVATIVE);
        adopt(derivative, base);
        derivative->has_names = true;
        base = finish(self, &derivative, first);
    }
    if (base == NULL || !accept(self, SQF_TOKEN_CARET))
        return g_steal_pointer(&base);

    g_autoptr(SqfExpression) node = begin(SQF_EXPRESSION_POWER);
    adopt(node, g_steal_pointer(&base));
    return adopt(node, parse_signed_power(self)) ? finish(self, &node, first) : NULL;
}

/* A number after an operand may have lost its ^, so it is not taken for a factor. */
static bool at_factor(const Parser *self)
{
    const SqfToken *token = peek(self, 0);
    return token->kind == SQF_TOKEN_FUNCTION ||
           (sqf_token_starts_operand(token) && token->kind != SQF_TOKEN_NUMBER &&
            peek(self, 1)->kind != SQF_TOKEN_MODULO) ||
           (token->kind == SQF_TOKEN_LETTER);
}

static SqfExpression *parse_product(Parser *self)
{
    const guint first = self->at;
    g_autoptr(SqfExpression) node = begin(SQF_EXPRESSION_PRODUCT);
    if (!adopt(node, parse_power(self)))
        return NULL;
    for (;;) {
        const bool divides = accept(self, SQF_TOKEN_SLASH);
        const bool has_sign = divides || accept(self, SQF_TOKEN_TIMES);
        const bool touches = !has_sign && !(peek(self, 0)->flags & SQF_TOKEN_SPACED);
        if (!has_sign && !at_factor(self))
            return finish_list(self, &node, first);
        SqfExpression *factor = adopt(node, parse_signed_power(self));
        if (factor == NULL)
            return NULL;
        factor->divides = divides;
        factor->signed_factor = has_sign;
        factor->touches = touches;
    }
}

static SqfExpression *parse_sum(Parser *self)
{
    const guint first = self->at;
    g_autoptr(SqfExpression) node = begin(SQF_EXPRESSION_SUM);
    do {
        bool negated = false;
        for (bool minus; (minus = accept(self, SQF_TOKEN_MINUS)) || accept(self, SQF_TOKEN_PLUS);)
            negated ^= minus;
        SqfExpression *term = adopt(node, parse_product(self));
        if (term == NULL)
            return NULL;
        term->negated = negated;
    } while (peek(self, 0)->kind == SQF_TOKEN_PLUS || peek(self, 0)->kind == SQF_TOKEN_MINUS);
    return finish_list(self, &node, first);
}

static SqfExpression *parse_member(Parser *self)
{
    const guint first = self->at;
    g_autoptr(SqfExpression) node = begin(SQF_EXPRESSION_MODULO);
    if (!adopt(node, parse_sum(self)))
        return NULL;

    const bool bracketed = peek(self, 1)->kind == SQF_TOKEN_MODULO && accept(self, SQF_TOKEN_OPEN);
    const bool wedge = accept_sign(self, SQF_SIGN_WEDGE);
    if (!wedge && !accept(self, SQF_TOKEN_MODULO))
        return g_ptr_array_steal_index(node->children, 0);
    if (!adopt(node, parse_sum(self)))
        return NULL;
    if (bracketed && !accept(self, SQF_TOKEN_CLOSE))
        return refuse(self);
    if (wedge) {
        node->kind = SQF_EXPRESSION_GROUP;
        node->bracket = '(';
    }
    node->has_names = true;
    return finish(self, &node, first);
}

static SqfExpression *parse_whole(Parser *self)
{
    const SqfRange all = {0, self->lexemes->array->len - 1};
    if (has_outermost(self, all, SQF_TOKEN_SEMICOLON))
        return parse_matrix(self, all.end);
    g_autoptr(SqfExpression) node = parse_member(self);
    return node == NULL || self->at == all.end ? g_steal_pointer(&node) : refuse(self);
}

static bool is_for_the_reader(const SqfLexemes *lexemes)
{
    for (guint i = 0; i < lexemes->array->len; i++) {
        const SqfLexeme *lexeme = sqf_lexeme(lexemes, i);
        if (lexeme->is_name || lexeme->token.kind == SQF_TOKEN_FUNCTION ||
            lexeme->token.kind == SQF_TOKEN_SEMICOLON || lexeme->token.value == SQF_BRACKET_MATRIX)
            return false;
    }
    return lexemes->array->len > 1;
}

/* With no name in it, what this grammar refuses is left to the reader, which knows more and says
 * more. */
static SqfExpression *parse_text(const char *text, const SqfVocabulary *vocabulary, bool in_matrix,
                                 GError **error)
{
    g_autoptr(GRefString) source = g_ref_string_new(text);
    g_autoptr(SqfLexemes) lexemes = sqf_lexemes_new(source, vocabulary);
    const bool plain = is_for_the_reader(lexemes);
    Parser parser = {source, lexemes, vocabulary, in_matrix, .error = plain ? NULL : error};
    g_autoptr(SqfExpression) node = parse_whole(&parser);
    if (node != NULL || !plain)
        return g_steal_pointer(&node);

    node = begin(SQF_EXPRESSION_OPAQUE);
    parser.at = lexemes->array->len - 1;
    return finish(&parser, &node, 0);
}

SqfExpression *sqf_expression_parse(const char *text, const SqfVocabulary *vocabulary,
                                    GError **error)
{
    SqfSpan whole;
    return sqf_text_check(text, &whole, error) ? parse_text(text, vocabulary, false, error) : NULL;
}
