/* The syntax tree of an expression, in one array. Sums and products hold all their operands, so
 * the tree is no deeper than the text's nesting. */
#pragma once

#include "core/algebra/value.h"
#include "notation/read/scan/tokens.h"

typedef enum {
    SQF_NODE_NUMBER, /* `numeral` is an offset into the tree's numerals */
    SQF_NODE_LETTER,
    SQF_NODE_SUM,
    SQF_NODE_PRODUCT,
    SQF_NODE_POWER, /* of a base and an exponent */
    SQF_NODE_ROOT,

    /* Made by sqf_tree_resolve(), which leaves no SQF_NODE_ROOT. */
    SQF_NODE_VARIABLE,
    SQF_NODE_RADICAL,  /* `radicand` is an index into the tree's radicands */
    SQF_NODE_EXPONENT, /* every power's second child */
} SqfNodeKind;

typedef enum {
    SQF_NODE_NEGATED = 1 << 0,
    SQF_NODE_DIVISOR = 1 << 1,    /* in a product */
    SQF_NODE_JUXTAPOSED = 1 << 2, /* in a product, with no sign before it */
    SQF_NODE_SPACED = 1 << 3,     /* juxtaposed, with a space */
    SQF_NODE_BRACKETED = 1 << 4,
    SQF_NODE_OPEN_ENDED = 1 << 5, /* a root whose reach nothing marks: √2 */

    /* Set by sqf_tree_resolve(). */
    SQF_NODE_VARIES = 1 << 6,     /* holds the variable */
    SQF_NODE_IRRATIONAL = 1 << 7, /* holds any other letter, or a root */
} SqfNodeFlags;

/* An index into the tree's nodes. */
typedef guint32 SqfNodeId;
#define SQF_NO_NODE 0

typedef struct {
    guint16 kind;  /* SqfNodeKind */
    guint16 flags; /* SqfNodeFlags */
    union {
        SqfNodeId child; /* the first */
        guint32 numeral;
        gunichar letter;
        guint32 radicand;
        gint32 exponent;
    };
    SqfNodeId next; /* its parent's next child */
    SqfSpan span;
} SqfNode;

typedef struct {
    const char *text;     /* borrowed */
    const char *numerals; /* borrowed from the tokens */
    GArray *nodes;
    SqfNodeId root;
    GPtrArray *radicands; /* of distinct SqfValues over Q; -1 stands for i */
} SqfTree;

/* Reads an expression, or an equation as its left side less its right. After a name, only "= 0"
 * may follow. The tree borrows from `tokens`. */
SqfTree *sqf_parse(const SqfTokens *tokens, SqfRange range, bool named, GError **error);

void sqf_tree_free(SqfTree *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfTree, sqf_tree_free)

/* Settles what each letter is, works out the exponents and radicands, and refuses what can be no
 * polynomial in `variable`, or could be more than one. */
bool sqf_tree_resolve(SqfTree *self, gunichar variable, GError **error);

/* NULL for SQF_NO_NODE. */
static inline SqfNode *sqf_node(const SqfTree *tree, SqfNodeId id)
{
    return id != SQF_NO_NODE ? &g_array_index(tree->nodes, SqfNode, id) : NULL;
}

static inline SqfNode *sqf_node_child(const SqfTree *tree, const SqfNode *node)
{
    return &g_array_index(tree->nodes, SqfNode, node->child);
}

static inline SqfNode *sqf_node_next(const SqfTree *tree, const SqfNode *node)
{
    return sqf_node(tree, node->next);
}

/* The second child of a power. */
static inline SqfNode *sqf_node_exponent(const SqfTree *tree, const SqfNode *power)
{
    return &g_array_index(tree->nodes, SqfNode, sqf_node_child(tree, power)->next);
}
