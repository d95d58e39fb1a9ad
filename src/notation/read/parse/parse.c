/* The grammar, by recursive descent:
 *
 *     equation = sum ["=" sum]
 *     sum      = signs product {sign signs product}
 *     product  = power {("*" | "/") signs power | power}
 *     power    = operand ["^" signs power]
 *     operand  = number | letter | group | "\frac" operand operand | "sqrt" signs operand
 *     group    = open sum ["\over" sum] close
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
    GError **error;
} Parser;

/* The children of a sum or a product so far. */
typedef struct {
    SqfNodeId first;
    SqfNodeId last;
} Chain;

static SqfNodeId parse_sum(Parser *self);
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
           sqf_input_fail_at(
               self->error, SQF_INPUT_ERROR_TOO_LARGE, self->tokens->text, current(self)->span,
               _("Brackets or powers are nested more than %d deep, which is the limit."),
               SQF_MAX_NESTING);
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

static SqfNodeId parse_group(Parser *self)
{
    const guint open = self->at;
    if (!descend(self, &self->n_brackets))
        return SQF_NO_NODE;
    self->at++;
    SqfNodeId inside = parse_sum(self);
    if (inside != SQF_NO_NODE && accept(self, SQF_TOKEN_OVER)) {
        const SqfNodeId below = mark(self, parse_sum(self), SQF_NODE_DIVISOR);
        inside = add_pair(self, SQF_NODE_PRODUCT, inside, below, open);
    }
    if (inside == SQF_NO_NODE)
        return SQF_NO_NODE;
    if (peek(self, 0) != SQF_TOKEN_CLOSE ||
        current(self)->value != sqf_token(self->tokens, open)->value) {
        sqf_syntax_unclosed(self->tokens, self->range, open, self->at, self->error);
        return SQF_NO_NODE;
    }
    self->at++;
    self->n_brackets--;

    SqfNode *node = node_of(self, inside);
    node->span = span_from(self, open);
    node->flags = (node->flags | SQF_NODE_BRACKETED) & (guint16) ~SQF_NODE_OPEN_ENDED;
    return inside;
}

static SqfNodeId parse_fraction(Parser *self)
{
    const guint first = self->at++;
    const SqfNodeId above = parse_operand(self);
    if (above == SQF_NO_NODE || !check(self, sqf_check_denominator))
        return SQF_NO_NODE;

    const SqfNodeId below = mark(self, parse_operand(self), SQF_NODE_DIVISOR);
    return add_pair(self, SQF_NODE_PRODUCT, above, below, first);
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
    if (accept(self, SQF_TOKEN_LETTER))
        return add_node(self, SQF_NODE_LETTER, value, first);

    switch (peek(self, 0)) {
    case SQF_TOKEN_OPEN:
        return parse_group(self);
    case SQF_TOKEN_FRACTION:
        return parse_prefixed(self, parse_fraction);
    case SQF_TOKEN_ROOT:
        return parse_prefixed(self, parse_root);
    default:
        sqf_syntax_missing_operand(self->tokens, self->range, self->at, self->error);
        return SQF_NO_NODE;
    }
}

static SqfNodeId parse_power(Parser *self);

static SqfNodeId parse_exponent(Parser *self)
{
    self->at++;
    const guint sign = parse_signs(self);
    return check(self, sqf_check_exponent) ? mark(self, parse_power(self), sign) : SQF_NO_NODE;
}

static SqfNodeId parse_power(Parser *self)
{
    const guint first = self->at;
    const SqfNodeId base = parse_operand(self);
    if (base == SQF_NO_NODE || peek(self, 0) != SQF_TOKEN_CARET)
        return base;

    return add_pair(self, SQF_NODE_POWER, base, parse_prefixed(self, parse_exponent), first);
}

static SqfNodeId parse_product(Parser *self)
{
    const guint first = self->at;
    Chain factors = {0};
    guint flags = 0;
    while (extend(self, &factors, mark(self, parse_power(self), flags))) {
        const SqfTokenKind kind = peek(self, 0);
        if (kind == SQF_TOKEN_TIMES || kind == SQF_TOKEN_SLASH) {
            if (!check(self, sqf_check_cross))
                break;
            self->at++;
            flags = parse_signs(self) | (kind == SQF_TOKEN_SLASH ? SQF_NODE_DIVISOR : 0);
        } else if (kind != SQF_TOKEN_END && sqf_token_starts_operand(current(self))) {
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
        if (!extend(self, &terms, mark(self, parse_product(self), sign)))
            return SQF_NO_NODE;
    } while (peek(self, 0) == SQF_TOKEN_PLUS || peek(self, 0) == SQF_TOKEN_MINUS);
    return finish(self, terms, SQF_NODE_SUM, first);
}

static bool is_zero(const Parser *self, guint ahead)
{
    return peek(self, ahead) == SQF_TOKEN_NUMBER &&
           g_str_equal(sqf_tokens_numeral(self->tokens, current(self) + ahead), "0");
}

static SqfNodeId parse_equation(Parser *self, bool named)
{
    /* 0 = f means f, not -f. */
    const bool zero_first = !named && is_zero(self, 0) && peek(self, 1) == SQF_TOKEN_EQUALS;
    if (zero_first)
        self->at += 2;

    const guint first = self->at;
    SqfNodeId root = parse_sum(self);
    const bool may_equate =
        named ? is_zero(self, 1) && peek(self, 2) == SQF_TOKEN_END : !zero_first;
    if (root != SQF_NO_NODE && may_equate && accept(self, SQF_TOKEN_EQUALS)) {
        const SqfNodeId right = mark(self, parse_sum(self), SQF_NODE_NEGATED);
        root = add_pair(self, SQF_NODE_SUM, root, right, first);
    }
    if (root == SQF_NO_NODE || peek(self, 0) == SQF_TOKEN_END)
        return root;
    sqf_syntax_unexpected(self->tokens, self->at, self->error);
    return SQF_NO_NODE;
}

SqfTree *sqf_parse(const SqfTokens *tokens, SqfRange range, bool named, GError **error)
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
    tree->root = parse_equation(&parser, named);
    return tree->root != SQF_NO_NODE ? g_steal_pointer(&tree) : NULL;
}

void sqf_tree_free(SqfTree *self)
{
    g_array_unref(self->nodes);
    g_ptr_array_unref(self->radicands);
    g_free(self);
}
