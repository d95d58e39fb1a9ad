/* The grammar, by recursive descent:
 *
 *     equation = sum ["=" sum]
 *     chain    = sum {"=" sum}
 *     sum      = signs product {sign signs product}
 *     product  = power {("*" | "/") signs power | power}
 *     power    = operand ["!"] ["^" signs power]
 *     operand  = number | "d" letter | letter | group | series | "sqrt" signs operand
 *              | ("\frac" | "\binom") operand operand | function (group | power)
 *     group    = open sum [("\over" | "\choose") sum] close
 *     series   = ("\sum" | "\prod") "_" open letter "=" sum close "^" operand signs product
 *
 * Each rule returns its node, or SQF_NO_NODE with the error set. */
#include "notation/read/limits.h"
#include "notation/read/parse/ambiguity.h"
#include "notation/read/parse/syntax-errors.h"
#include "notation/read/parse/tree.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const SqfTokens *tokens;
    SqfRange range;
    guint at;
    SqfTree *tree;
    guint n_brackets; /* that are open */
    guint n_prefixes; /* the powers, roots and fractions that are unfinished */
    guint n_series;   /* whose term is unfinished */
    GError **error;
} Parser;

/* The children of a sum or a product so far. */
typedef struct {
    SqfNodeId first;
    SqfNodeId last;
} Chain;

static SqfNodeId parse_sum(Parser *self);
static SqfNodeId parse_product(Parser *self, SqfTokenKind stop);
static SqfNodeId parse_power(Parser *self);
static SqfNodeId parse_operand(Parser *self);

static SqfTokenKind peek(const Parser *self, guint ahead)
{
    return sqf_kind_at(self->tokens, self->range, self->at + ahead);
}

static const SqfToken *current(const Parser *self)
{
    return sqf_token(self->tokens, self->at);
}

static bool accept(Parser *self, SqfTokenKind kind)
{
    const bool found = peek(self, 0) == kind;
    self->at += found;
    return found;
}

static SqfNode *node_of(const Parser *self, SqfNodeId id)
{
    return &g_array_index(self->tree->nodes, SqfNode, id);
}

static SqfSpan span_from(const Parser *self, guint first)
{
    return sqf_tokens_span(self->tokens, (SqfRange){first, self->at});
}

/* A node for the tokens from `first` to the current one. */
static SqfNodeId add_node(Parser *self, SqfNodeKind kind, guint32 content, guint first)
{
    const SqfNode node = {.kind = (guint16) kind, .child = content, .span = span_from(self, first)};
    g_array_append_val(self->tree->nodes, node);
    return self->tree->nodes->len - 1;
}

/* Toggles flags, so that two minus signs cancel. */
static SqfNodeId mark(Parser *self, SqfNodeId id, guint flags)
{
    if (id != SQF_NO_NODE)
        node_of(self, id)->flags ^= (guint16) flags;
    return id;
}

static SqfNodeId add_pair(Parser *self, SqfNodeKind kind, SqfNodeId left, SqfNodeId right,
                          guint first)
{
    if (right == SQF_NO_NODE)
        return SQF_NO_NODE;
    node_of(self, left)->next = right;
    return add_node(self, kind, left, first);
}

static bool extend(Parser *self, Chain *chain, SqfNodeId id)
{
    if (chain->first == SQF_NO_NODE)
        chain->first = id;
    else
        node_of(self, chain->last)->next = id;
    chain->last = id;
    return id != SQF_NO_NODE;
}

static SqfNodeId finish(Parser *self, Chain chain, SqfNodeKind kind, guint first)
{
    return chain.first == chain.last ? chain.first : add_node(self, kind, chain.first, first);
}

static bool descend(Parser *self, guint *depth)
{
    return ++*depth <= SQF_MAX_NESTING ||
           sqf_syntax_too_deep(self->tokens->text, current(self)->span, self->error);
}

static bool check(const Parser *self, SqfAmbiguityCheck rule)
{
    return rule(self->tokens, self->range, self->at, self->error);
}

static guint parse_signs(Parser *self)
{
    guint flags = 0;
    for (;;) {
        if (accept(self, SQF_TOKEN_MINUS))
            flags ^= SQF_NODE_NEGATED;
        else if (!accept(self, SQF_TOKEN_PLUS))
            return flags;
    }
}

/* Joins what is above to what is below, in a fraction or a binomial coefficient. */
static SqfNodeId add_stack(Parser *self, bool is_fraction, SqfNodeId above, SqfNodeId below,
                           guint first)
{
    return is_fraction
               ? add_pair(self, SQF_NODE_PRODUCT, above, mark(self, below, SQF_NODE_DIVISOR), first)
               : add_pair(self, SQF_NODE_BINOMIAL, above, below, first);
}

static bool close_bracket(Parser *self, guint open)
{
    if (!sqf_is_at(self->tokens, self->range, self->at, SQF_TOKEN_CLOSE,
                   sqf_token(self->tokens, open)->value))
        return sqf_syntax_unclosed(self->tokens, self->range, open, self->at, self->error);
    self->at++;
    return true;
}

static SqfNodeId parse_group(Parser *self)
{
    const guint open = self->at;
    if (!descend(self, &self->n_brackets))
        return SQF_NO_NODE;
    self->at++;
    SqfNodeId inside = parse_sum(self);
    const bool is_fraction = peek(self, 0) == SQF_TOKEN_OVER;
    if (inside != SQF_NO_NODE && (accept(self, SQF_TOKEN_OVER) || accept(self, SQF_TOKEN_CHOOSE)))
        inside = add_stack(self, is_fraction, inside, parse_sum(self), open);
    if (inside == SQF_NO_NODE || !close_bracket(self, open))
        return SQF_NO_NODE;
    self->n_brackets--;

    SqfNode *node = node_of(self, inside);
    node->span = span_from(self, open);
    node->flags = (node->flags | SQF_NODE_BRACKETED) & (guint16) ~SQF_NODE_OPEN_ENDED;
    return inside;
}

static SqfNodeId parse_stack(Parser *self)
{
    const bool is_fraction = peek(self, 0) == SQF_TOKEN_FRACTION;
    const guint first = self->at++;
    const SqfNodeId above = parse_operand(self);
    if (above == SQF_NO_NODE || !check(self, sqf_check_denominator))
        return SQF_NO_NODE;
    return add_stack(self, is_fraction, above, parse_operand(self), first);
}

static SqfNodeId parse_root(Parser *self)
{
    const bool is_command = current(self)->flags & SQF_TOKEN_COMMAND;
    const guint first = self->at++;
    const guint sign = parse_signs(self);
    const bool open_ended = !is_command && peek(self, 0) == SQF_TOKEN_NUMBER;
    const SqfNodeId radicand = mark(self, parse_operand(self), sign);
    if (radicand == SQF_NO_NODE)
        return SQF_NO_NODE;
    return mark(self, add_node(self, SQF_NODE_ROOT, radicand, first),
                open_ended ? SQF_NODE_OPEN_ENDED : 0);
}

/* With no brackets, as in arctan 2x. */
static SqfNodeId parse_bare_argument(Parser *self)
{
    const guint first = self->at;
    const bool has_coefficient =
        peek(self, 0) == SQF_TOKEN_NUMBER && peek(self, 1) == SQF_TOKEN_LETTER;
    Chain factors = {0};
    if (!extend(self, &factors, parse_power(self)) ||
        (has_coefficient &&
         !extend(self, &factors, mark(self, parse_power(self), SQF_NODE_JUXTAPOSED))))
        return SQF_NO_NODE;
    return finish(self, factors, SQF_NODE_PRODUCT, first);
}

/* The exponent in ln x^2 is that of x, and the one in ln(x)^2 that of the logarithm. */
static SqfNodeId parse_call(Parser *self)
{
    const guint first = self->at++;
    const SqfNodeId function =
        add_node(self, SQF_NODE_FUNCTION, sqf_token(self->tokens, first)->value, first);
    const SqfNodeId argument =
        peek(self, 0) == SQF_TOKEN_OPEN ? parse_operand(self) : parse_bare_argument(self);
    return argument != SQF_NO_NODE ? add_pair(self, SQF_NODE_CALL, argument, function, first)
                                   : SQF_NO_NODE;
}

/* Whether the _{k= of a sum or a product comes next. */
static bool sees_index(const Parser *self)
{
    return peek(self, 0) == SQF_TOKEN_SUBSCRIPT && peek(self, 1) == SQF_TOKEN_OPEN &&
           peek(self, 2) == SQF_TOKEN_LETTER && peek(self, 3) == SQF_TOKEN_EQUALS;
}

static bool refuse_series(const Parser *self, guint first)
{
    return sqf_input_fail_at(
        self->error, SQF_INPUT_ERROR_SYNTAX, self->tokens->text, span_from(self, first),
        _("A sum or a product needs an index and both its bounds, as in “\\sum_{k=0}^{3} x^k”."));
}

/* Adds the index and the lower bound to `parts`. */
static bool parse_index(Parser *self, Chain *parts, guint first)
{
    if (!sees_index(self))
        return refuse_series(self, first);
    const guint open = self->at + 1;
    const SqfLetter index = sqf_token(self->tokens, open + 1)->value;
    if (self->tree->indices == NULL)
        self->tree->indices = g_hash_table_new(NULL, NULL);
    g_hash_table_add(self->tree->indices, GUINT_TO_POINTER(index));

    self->at = open + 2;
    extend(self, parts, add_node(self, SQF_NODE_LETTER, index, open + 1));
    self->at++;
    return extend(self, parts, parse_sum(self)) && close_bracket(self, open);
}

static SqfNodeId parse_upper_bound(Parser *self, guint first)
{
    const bool found =
        accept(self, SQF_TOKEN_CARET) ? check(self, sqf_check_bound) : refuse_series(self, first);
    return found ? parse_operand(self) : SQF_NO_NODE;
}

static SqfNodeId parse_series(Parser *self)
{
    const bool is_sum = current(self)->value == '+';
    const guint first = self->at++;
    const bool upper_first = peek(self, 0) == SQF_TOKEN_CARET;
    const SqfNodeId upper = upper_first ? parse_upper_bound(self, first) : SQF_NO_NODE;
    Chain parts = {0};
    if ((upper_first && upper == SQF_NO_NODE) || !parse_index(self, &parts, first) ||
        !extend(self, &parts, upper_first ? upper : parse_upper_bound(self, first)))
        return SQF_NO_NODE;

    /* Of two products side by side, the second is no factor of the first. */
    self->n_series++;
    const guint sign = parse_signs(self);
    const SqfNodeId term = parse_product(self, is_sum ? SQF_TOKEN_END : SQF_TOKEN_SERIES);
    self->n_series--;
    if (!extend(self, &parts, mark(self, term, sign)))
        return SQF_NO_NODE;
    return add_node(self, is_sum ? SQF_NODE_SUM_OVER : SQF_NODE_PRODUCT_OVER, parts.first, first);
}

/* The a_k of a sum over k. */
static SqfNodeId parse_indexed(Parser *self)
{
    const guint first = self->at - 1;
    const SqfNodeId letter = add_node(self, SQF_NODE_LETTER, current(self)[-1].value, first);
    self->at++;
    return add_pair(self, SQF_NODE_INDEXED, letter, parse_operand(self), first);
}

static SqfNodeId parse_prefixed(Parser *self, SqfNodeId (*rule)(Parser *self))
{
    const SqfNodeId id = descend(self, &self->n_prefixes) ? rule(self) : SQF_NO_NODE;
    self->n_prefixes--;
    return id;
}

static SqfNodeId parse_operand(Parser *self)
{
    const guint first = self->at;
    const guint32 value = current(self)->value;
    if (accept(self, SQF_TOKEN_NUMBER))
        return add_node(self, SQF_NODE_NUMBER, value, first);
    if (accept(self, SQF_TOKEN_DIFFERENTIAL) && accept(self, SQF_TOKEN_LETTER))
        return add_node(self, SQF_NODE_NUMBER, value, first);
    if (accept(self, SQF_TOKEN_LETTER)) {
        const bool indexed = self->n_series > 0 && peek(self, 0) == SQF_TOKEN_SUBSCRIPT &&
                             !sees_index(self) && sqf_letter_subscript(value) < 0;
        return indexed ? parse_prefixed(self, parse_indexed)
                       : add_node(self, SQF_NODE_LETTER, value, first);
    }

    switch (peek(self, 0)) {
    case SQF_TOKEN_OPEN:
        return parse_group(self);
    case SQF_TOKEN_FRACTION:
    case SQF_TOKEN_BINOMIAL:
        return parse_prefixed(self, parse_stack);
    case SQF_TOKEN_SERIES:
        return parse_prefixed(self, parse_series);
    case SQF_TOKEN_CALL:
        return parse_prefixed(self, parse_call);
    case SQF_TOKEN_ROOT:
        return parse_prefixed(self, parse_root);
    default:
        sqf_syntax_missing_operand(self->tokens, self->range, self->at, self->error);
        return SQF_NO_NODE;
    }
}

static SqfNodeId parse_exponent(Parser *self)
{
    self->at++;
    const guint sign = parse_signs(self);
    return check(self, sqf_check_exponent) ? mark(self, parse_power(self), sign) : SQF_NO_NODE;
}

static SqfNodeId parse_power(Parser *self)
{
    const guint first = self->at;
    SqfNodeId base = parse_operand(self);
    if (base != SQF_NO_NODE && accept(self, SQF_TOKEN_FACTORIAL))
        base = add_node(self, SQF_NODE_FACTORIAL, base, first);
    if (base == SQF_NO_NODE || peek(self, 0) != SQF_TOKEN_CARET)
        return base;

    return add_pair(self, SQF_NODE_POWER, base, parse_prefixed(self, parse_exponent), first);
}

/* It ends before a factor that starts with a token of the kind `stop`. */
static SqfNodeId parse_product(Parser *self, SqfTokenKind stop)
{
    const guint first = self->at;
    Chain factors = {0};
    guint flags = 0;
    while (extend(self, &factors, mark(self, parse_power(self), flags))) {
        const SqfTokenKind kind = peek(self, 0);
        const bool has_sign = kind == SQF_TOKEN_TIMES || kind == SQF_TOKEN_SLASH;
        if (has_sign && (stop == SQF_TOKEN_END || peek(self, 1) != stop)) {
            if (!check(self, sqf_check_cross))
                break;
            self->at++;
            flags = parse_signs(self) | (kind == SQF_TOKEN_SLASH ? SQF_NODE_DIVISOR : 0);
        } else if (kind != SQF_TOKEN_END && kind != stop &&
                   sqf_token_starts_operand(current(self))) {
            if (!check(self, sqf_check_juxtaposition))
                break;
            flags = SQF_NODE_JUXTAPOSED |
                    (current(self)->flags & SQF_TOKEN_SPACED ? SQF_NODE_SPACED : 0);
        } else {
            return finish(self, factors, SQF_NODE_PRODUCT, first);
        }
    }
    return SQF_NO_NODE;
}

static SqfNodeId parse_sum(Parser *self)
{
    const guint first = self->at;
    Chain terms = {0};
    do {
        const guint sign = parse_signs(self);
        if (!extend(self, &terms, mark(self, parse_product(self, SQF_TOKEN_END), sign)))
            return SQF_NO_NODE;
    } while (peek(self, 0) == SQF_TOKEN_PLUS || peek(self, 0) == SQF_TOKEN_MINUS);
    return finish(self, terms, SQF_NODE_SUM, first);
}

/* Passes the "0 =" of 0 = f, which means f and not -f. */
static bool accept_zero_first(Parser *self)
{
    const bool found =
        sqf_is_zero_at(self->tokens, self->range, self->at) && peek(self, 1) == SQF_TOKEN_EQUALS;
    self->at += found ? 2 : 0;
    return found;
}

static bool sees_zero_last(const Parser *self)
{
    return peek(self, 0) == SQF_TOKEN_EQUALS &&
           sqf_is_zero_at(self->tokens, self->range, self->at + 1) &&
           peek(self, 2) == SQF_TOKEN_END;
}

static SqfNodeId parse_equation(Parser *self, bool named)
{
    const bool zero_first = !named && accept_zero_first(self);
    const guint first = self->at;
    SqfNodeId root = parse_sum(self);
    const bool may_equate = named ? sees_zero_last(self) : !zero_first;
    if (root != SQF_NO_NODE && may_equate && accept(self, SQF_TOKEN_EQUALS)) {
        const SqfNodeId right = mark(self, parse_sum(self), SQF_NODE_NEGATED);
        root = add_pair(self, SQF_NODE_SUM, root, right, first);
    }
    return root;
}

static SqfNodeId parse_chain(Parser *self, bool named)
{
    const bool zero_first = !named && accept_zero_first(self);
    const guint first = self->at;
    Chain members = {0};
    guint count = 0;
    do {
        if (!extend(self, &members, parse_sum(self)))
            return SQF_NO_NODE;
        count++;
    } while (!sees_zero_last(self) && accept(self, SQF_TOKEN_EQUALS));

    const SqfNodeId chain = finish(self, members, SQF_NODE_CHAIN, first);
    const bool zero_last = sees_zero_last(self);
    self->at += zero_last ? 2 : 0;
    return mark(self, chain,
                count == 2 && !named && !zero_first && !zero_last ? SQF_NODE_EQUATION : 0);
}

static SqfNodeId parse_expression(Parser *self, bool named)
{
    return parse_sum(self);
}

static SqfTree *parse_whole(const SqfTokens *tokens, SqfRange range, bool named,
                            SqfNodeId (*rule)(Parser *self, bool named), GError **error)
{
    g_autoptr(SqfTree) tree = g_new(SqfTree, 1);
    *tree = (SqfTree){
        .text = tokens->text,
        .numerals = tokens->numerals->str,
        .nodes = g_array_new(FALSE, TRUE, sizeof(SqfNode)),
        .radicands = sqf_value_array_new(),
    };
    g_array_set_size(tree->nodes, SQF_NO_NODE + 1);

    Parser parser = {
        .tokens = tokens, .range = range, .at = range.first, .tree = tree, .error = error};
    tree->root = rule(&parser, named);
    const bool parsed =
        tree->root != SQF_NO_NODE &&
        (peek(&parser, 0) == SQF_TOKEN_END || sqf_syntax_unexpected(tokens, parser.at, error));
    return parsed ? g_steal_pointer(&tree) : NULL;
}

SqfTree *sqf_parse(const SqfTokens *tokens, SqfRange range, bool named, GError **error)
{
    return parse_whole(tokens, range, named, parse_equation, error);
}

SqfTree *sqf_parse_chain(const SqfTokens *tokens, SqfRange range, bool named, GError **error)
{
    return parse_whole(tokens, range, named, parse_chain, error);
}

SqfTree *sqf_parse_expression(const SqfTokens *tokens, SqfRange range, GError **error)
{
    return parse_whole(tokens, range, false, parse_expression, error);
}

void sqf_tree_free(SqfTree *self)
{
    g_array_unref(self->nodes);
    g_ptr_array_unref(self->radicands);
    g_clear_pointer(&self->indices, g_hash_table_unref);
    if (self->own_numerals != NULL)
        g_string_free(self->own_numerals, TRUE);
    g_free(self);
}
