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
    SQF_NODE_CALL, /* of its argument, and then a leaf whose `call` is the SqfCall */
    SQF_NODE_FACTORIAL,
    SQF_NODE_BINOMIAL,
    SQF_NODE_CHAIN, /* of members that are said to be equal; only ever the root */

    /* Written out by sqf_tree_expand(). */
    SQF_NODE_SUM_OVER, /* of an index, its two bounds, and a term */
    SQF_NODE_PRODUCT_OVER,
    SQF_NODE_INDEXED, /* of a letter and a subscript that is not yet a number */

    SQF_NODE_FUNCTION, /* which one an SQF_NODE_CALL calls */

    /* Made by sqf_tree_resolve(), which leaves no SQF_NODE_ROOT of a constant. */
    SQF_NODE_VARIABLE,
    SQF_NODE_RADICAL,  /* `radicand` is an index into the tree's radicands */
    SQF_NODE_EXPONENT, /* every power's second child, and each of a factorial or a binomial */
} SqfNodeKind;

typedef enum {
    SQF_NODE_NEGATED = 1 << 0,
    SQF_NODE_DIVISOR = 1 << 1,    /* in a product */
    SQF_NODE_JUXTAPOSED = 1 << 2, /* in a product, with no sign before it */
    SQF_NODE_SPACED = 1 << 3,     /* juxtaposed, with a space */
    SQF_NODE_BRACKETED = 1 << 4,
    SQF_NODE_OPEN_ENDED = 1 << 5, /* a root whose reach nothing marks: √2 */
    SQF_NODE_EQUATION = 1 << 6,   /* a chain of two that, if they differ, is their difference */

    /* Set by sqf_tree_resolve(). */
    SQF_NODE_VARIES = 1 << 7,     /* holds the variable */
    SQF_NODE_IRRATIONAL = 1 << 8, /* holds any other letter, or a root */
    SQF_NODE_FRACTIONAL = 1 << 9, /* divides by something that holds the variable */
    SQF_NODE_CALLS = 1 << 10,     /* holds a function, or a root of the variable */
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
        SqfLetter letter;
        guint32 radicand;
        guint32 call;
        gint32 exponent;
    };
    SqfNodeId next; /* its parent's next child */
    SqfSpan span;
} SqfNode;

typedef struct {
    const char *text;      /* borrowed */
    const char *numerals;  /* borrowed from the tokens, or from `own_numerals` */
    GString *own_numerals; /* NULL until the tree is expanded */
    GArray *nodes;
    SqfNodeId root;
    GPtrArray *radicands; /* of distinct SqfValues over Q; -1 stands for i */
    GHashTable *indices;  /* the SqfLetters that sums and products run over, or NULL */
    SqfLetter unknown;    /* after a failure: a letter that stood where a whole number must, or 0 */
    bool is_fraction;     /* set before resolving, to let the variable stand in a denominator */
    bool has_calls;       /* the same for roots, as in an integral */
    bool divides;         /* resolving has found it in one, even if it then failed */
} SqfTree;

/* Reads an expression, or an equation as its left side less its right. After a name, only "= 0"
 * may follow. The tree borrows from `tokens`. */
SqfTree *sqf_parse(const SqfTokens *tokens, SqfRange range, bool named, GError **error);
/* The same, but any number of members may be said to be equal, and the last or the first be 0. */
SqfTree *sqf_parse_chain(const SqfTokens *tokens, SqfRange range, bool named, GError **error);
/* The same with no equals sign. */
SqfTree *sqf_parse_expression(const SqfTokens *tokens, SqfRange range, GError **error);

void sqf_tree_free(SqfTree *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfTree, sqf_tree_free)

/* Expands the tree if that is still due, settles what each letter is, works out the exponents and
 * radicands, and refuses what can be no polynomial or fraction in `variable`, or could be more than
 * one. */
bool sqf_tree_resolve(SqfTree *self, SqfLetter variable, GError **error);
/* The same for one node, which must come to an integer. */
bool sqf_tree_resolve_integer(SqfTree *self, SqfNode *node, gint32 *value, GError **error);

static inline bool sqf_tree_has_index(const SqfTree *self, SqfLetter letter)
{
    return self->indices != NULL && g_hash_table_contains(self->indices, GUINT_TO_POINTER(letter));
}

static inline bool sqf_node_has_children(const SqfNode *node)
{
    return node->kind >= SQF_NODE_SUM && node->kind <= SQF_NODE_INDEXED;
}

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

/* The second child of a power or a binomial coefficient. */
static inline SqfNode *sqf_node_exponent(const SqfTree *tree, const SqfNode *power)
{
    return &g_array_index(tree->nodes, SqfNode, sqf_node_child(tree, power)->next);
}
