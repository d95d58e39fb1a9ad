#include "notation/read/evaluate/expand.h"

#include "notation/read/limits.h"
#include "notation/read/parse/syntax-errors.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    SqfTree *out;
    const GArray *bindings;
    gsize spent; /* the bytes of all nodes and numerals so far, those of bounds too */
    GError **error;
} Expander;

/* One of the sums, products and values that a node lies within. */
typedef struct Scope {
    const struct Scope *outer;
    const SqfTree *tree; /* that the node belongs to */
    SqfSpan place;       /* what stands for it, if that tree is of another text */
    SqfLetter letter;
    bool is_index;
    gint64 index;
    guint depth; /* of the node, in the tree that is being made */
} Scope;

/* Each returns the copy, or else SQF_NO_NODE, which is false, with the error set. */
static SqfNodeId expand(Expander *self, Scope scope, const SqfNode *node);

static void clear_binding(gpointer binding)
{
    sqf_tree_free(((SqfBinding *) binding)->tree);
}

GArray *sqf_bindings_new(void)
{
    GArray *bindings = g_array_new(FALSE, FALSE, sizeof(SqfBinding));
    g_array_set_clear_func(bindings, clear_binding);
    return bindings;
}

const SqfBinding *sqf_bindings_find(const GArray *bindings, SqfLetter letter)
{
    for (guint i = 0; bindings != NULL && i < bindings->len; i++)
        if (g_array_index(bindings, SqfBinding, i).letter == letter)
            return &g_array_index(bindings, SqfBinding, i);
    return NULL;
}

static SqfSpan span_of(const Expander *self, const Scope *scope, const SqfNode *node)
{
    return scope->tree->text == self->out->text ? node->span : scope->place;
}

/* A node in the place of `model`, and with its flags. */
static SqfNodeId add_node(Expander *self, const Scope *scope, const SqfNode *model,
                          SqfNodeKind kind, guint32 content)
{
    const SqfNode node = {.kind = (guint16) kind,
                          .flags = model->flags,
                          .child = content,
                          .span = span_of(self, scope, model)};
    self->spent += sizeof node;
    if (self->spent > SQF_MAX_VALUE_MEGABYTES * SQF_MEGABYTE || sqf_halted())
        return sqf_input_fail_on_size(self->error);
    g_array_append_val(self->out->nodes, node);
    return self->out->nodes->len - 1;
}

static SqfNodeId add_number(Expander *self, const Scope *scope, const SqfNode *model,
                            const char *numeral)
{
    GString *numerals = self->out->own_numerals;
    const gsize offset = numerals->len;
    g_string_append_len(numerals, numeral, (gssize) strlen(numeral) + 1);
    self->out->numerals = numerals->str;
    self->spent += numerals->len - offset;
    return add_node(self, scope, model, SQF_NODE_NUMBER, (guint32) offset);
}

static SqfNodeId add_integer(Expander *self, const Scope *scope, const SqfNode *model, gint64 value)
{
    char numeral[24];
    g_snprintf(numeral, sizeof numeral, "%" G_GINT64_FORMAT, ABS(value));
    SqfNode number = *model;
    number.flags ^= value < 0 ? SQF_NODE_NEGATED : 0;
    return add_number(self, scope, &number, numeral);
}

/* Puts `id` after `*last`, or else into `*first`. */
static bool append(Expander *self, SqfNodeId *first, SqfNodeId *last, SqfNodeId id)
{
    *(*first == SQF_NO_NODE ? first : &sqf_node(self->out, *last)->next) = id;
    *last = id;
    return id != SQF_NO_NODE;
}

static bool expand_integer(Expander *self, const Scope *scope, const SqfNode *node, gint32 *value)
{
    const guint length = self->out->nodes->len;
    const SqfNodeId copy = expand(self, *scope, node);
    if (copy == SQF_NO_NODE ||
        !sqf_tree_resolve_integer(self->out, sqf_node(self->out, copy), value, self->error))
        return false;
    g_array_set_size(self->out->nodes, length);
    return true;
}

static SqfNodeId expand_value(Expander *self, const Scope *scope, const SqfNode *node,
                              const SqfBinding *binding)
{
    const SqfSpan place = span_of(self, scope, node);
    for (const Scope *outer = scope; outer != NULL; outer = outer->outer)
        if (!outer->is_index && outer->letter == binding->letter)
            return sqf_input_fail_at(self->error, SQF_INPUT_ERROR_FIELD, self->out->text, place,
                                     _("The value of %s depends on itself."),
                                     sqf_letter_name(binding->letter).text);

    const Scope inner = {scope, binding->tree, place, binding->letter, .depth = scope->depth};
    const SqfNodeId value = expand(self, inner, sqf_node(binding->tree, binding->tree->root));
    return value != SQF_NO_NODE ? add_node(self, scope, node, SQF_NODE_SUM, value) : SQF_NO_NODE;
}

static SqfNodeId expand_letter(Expander *self, const Scope *scope, const SqfNode *node,
                               SqfLetter letter)
{
    for (const Scope *outer = scope; outer != NULL && outer->is_index; outer = outer->outer)
        if (outer->letter == letter)
            return add_integer(self, scope, node, outer->index);

    const SqfBinding *binding = sqf_bindings_find(self->bindings, letter);
    if (binding != NULL)
        return expand_value(self, scope, node, binding);
    if (sqf_tree_has_index(scope->tree, letter))
        return sqf_input_fail_at(
            self->error, SQF_INPUT_ERROR_AMBIGUOUS, self->out->text, span_of(self, scope, node),
            _("The index %s stands outside its sum or product, which reaches over one term. Use "
              "brackets to take in more."),
            sqf_letter_name(letter).text);
    return add_node(self, scope, node, SQF_NODE_LETTER, letter);
}

static SqfNodeId expand_indexed(Expander *self, const Scope *scope, const SqfNode *node)
{
    const SqfNode *letter = sqf_node_child(scope->tree, node);
    const SqfNode *script = sqf_node_next(scope->tree, letter);
    gint32 subscript;
    if (!expand_integer(self, scope, script, &subscript))
        return SQF_NO_NODE;
    if (subscript < 0 || subscript > SQF_MAX_SUBSCRIPT)
        return sqf_syntax_bad_subscript(self->out->text, span_of(self, scope, script), self->error);
    return expand_letter(self, scope, node,
                         sqf_letter_subscripted(letter->letter, (guint) subscript));
}

static bool mentions(const SqfTree *tree, const SqfNode *node, SqfLetter letter)
{
    if (!sqf_node_has_children(node))
        return node->kind == SQF_NODE_LETTER && node->letter == letter;
    const SqfNode *child = sqf_node_child(tree, node);
    while (child != NULL && !mentions(tree, child, letter))
        child = sqf_node_next(tree, child);
    return child != NULL;
}

/* In \prod_{j=1}^3 (x - j) (x + 1), is the last factor taken once or three times? */
static bool has_unclear_reach(const SqfTree *tree, const SqfNode *term, SqfLetter index)
{
    if (term->kind != SQF_NODE_PRODUCT || term->flags & SQF_NODE_BRACKETED)
        return false;
    const SqfNode *last = sqf_node_child(tree, term);
    const bool is_stacked = last->span.start > term->span.start;
    const bool starts_bracketed =
        tree->text[last->span.start] == '(' || tree->text[last->span.start] == '\\';
    while (sqf_node_next(tree, last) != NULL)
        last = sqf_node_next(tree, last);
    return !is_stacked && (starts_bracketed || !(last->flags & SQF_NODE_JUXTAPOSED)) &&
           !mentions(tree, last, index);
}

static SqfNodeId expand_series(Expander *self, const Scope *scope, const SqfNode *node)
{
    const SqfNode *index = sqf_node_child(scope->tree, node);
    const SqfNode *lower = sqf_node_next(scope->tree, index);
    const SqfNode *upper = sqf_node_next(scope->tree, lower);
    const SqfNode *term = sqf_node_next(scope->tree, upper);
    const bool is_sum = node->kind == SQF_NODE_SUM_OVER;
    if (!is_sum && has_unclear_reach(scope->tree, term, index->letter))
        return sqf_syntax_ambiguous(self->out->text, span_of(self, scope, node), self->error);

    gint32 from;
    gint32 to;
    if (!expand_integer(self, scope, lower, &from) || !expand_integer(self, scope, upper, &to))
        return SQF_NO_NODE;
    if (to < from)
        return add_integer(self, scope, node, is_sum ? 0 : 1);

    SqfNodeId first = SQF_NO_NODE;
    SqfNodeId last = SQF_NO_NODE;
    Scope inner = {scope, scope->tree, scope->place, index->letter, true, from, scope->depth};
    for (; inner.index <= to; inner.index++)
        if (!append(self, &first, &last, expand(self, inner, term)))
            return SQF_NO_NODE;
    return add_node(self, scope, node, is_sum ? SQF_NODE_SUM : SQF_NODE_PRODUCT, first);
}

static SqfNodeId expand_children(Expander *self, const Scope *scope, const SqfNode *node)
{
    SqfNodeId first = SQF_NO_NODE;
    SqfNodeId last = SQF_NO_NODE;
    for (const SqfNode *child = sqf_node_child(scope->tree, node); child != NULL;
         child = sqf_node_next(scope->tree, child))
        if (!append(self, &first, &last, expand(self, *scope, child)))
            return SQF_NO_NODE;
    return add_node(self, scope, node, node->kind, first);
}

static SqfNodeId expand(Expander *self, Scope scope, const SqfNode *node)
{
    /* The grammar allows a few nodes for each level, but values can stack its deepest trees. */
    if (++scope.depth > 8 * SQF_MAX_NESTING)
        return sqf_syntax_too_deep(self->out->text, span_of(self, &scope, node), self->error);

    switch ((SqfNodeKind) node->kind) {
    case SQF_NODE_NUMBER:
        return add_number(self, &scope, node, scope.tree->numerals + node->numeral);
    case SQF_NODE_LETTER:
        return expand_letter(self, &scope, node, node->letter);
    case SQF_NODE_FUNCTION:
        return add_node(self, &scope, node, SQF_NODE_FUNCTION, node->call);
    case SQF_NODE_INDEXED:
        return expand_indexed(self, &scope, node);
    case SQF_NODE_SUM_OVER:
    case SQF_NODE_PRODUCT_OVER:
        return expand_series(self, &scope, node);
    default:
        return expand_children(self, &scope, node);
    }
}

bool sqf_tree_expand(SqfTree *self, const GArray *bindings, GError **error)
{
    if (self->own_numerals != NULL ||
        (self->indices == NULL && (bindings == NULL || bindings->len == 0)))
        return true;

    const SqfTree source = *self;
    G_GNUC_UNUSED g_autoptr(GArray) source_nodes = self->nodes;
    self->nodes = g_array_new(FALSE, TRUE, sizeof(SqfNode));
    g_array_set_size(self->nodes, SQF_NO_NODE + 1);
    self->own_numerals = g_string_new(NULL);

    Expander expander = {.out = self, .bindings = bindings, .error = error};
    self->root = expand(&expander, (Scope){.tree = &source}, sqf_node(&source, source.root));
    return self->root != SQF_NO_NODE;
}
