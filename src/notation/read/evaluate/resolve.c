/* Gives a tree its meaning, from the leaves up. */
#include "core/algebra/integer/integer.h"
#include "notation/read/evaluate/evaluate.h"
#include "notation/read/evaluate/expand.h"
#include "notation/read/evaluate/field-spec.h"
#include "notation/read/evaluate/numeral.h"
#include "notation/read/limits.h"
#include "notation/read/parse/syntax-errors.h"
#include "notation/read/scan/characters.h"

#include <glib/gi18n-lib.h>

#define CONTENTS (SQF_NODE_VARIES | SQF_NODE_IRRATIONAL)
#define SHAPE (SQF_NODE_FRACTIONAL | SQF_NODE_CALLS)

typedef struct {
    SqfTree *tree;
    SqfLetter variable;
    GError **error;
} Resolver;

static bool resolve(const Resolver *self, SqfNode *node);

static bool refuse(const Resolver *self, const SqfNode *node, SqfInputError code,
                   const char *message)
{
    return sqf_input_fail_at(self->error, code, self->tree->text, node->span, "%s", message);
}

/* Turns `node` into the square root of `radicand`. */
static bool make_radical(const Resolver *self, SqfNode *node, const SqfValue *radicand)
{
    const guint index = sqf_values_include(self->tree->radicands, radicand);
    node->kind = SQF_NODE_RADICAL;
    node->radicand = index;
    node->flags |= SQF_NODE_IRRATIONAL;

    if (index >= SQF_MAX_FIELD_DEGREE)
        return sqf_input_fail_on_field_degree(self->error);
    return sqf_check_defining_bits((double) sqf_value_size(radicand).largest_bits, self->error) ||
           sqf_input_locate(self->error, self->tree->text, node->span);
}

static bool resolve_letter(const Resolver *self, SqfNode *node)
{
    if (node->letter == self->variable) {
        node->kind = SQF_NODE_VARIABLE;
        node->flags |= SQF_NODE_VARIES;
        return true;
    }
    node->flags |= SQF_NODE_IRRATIONAL;
    if (node->letter != 'i' && node->letter != 'I')
        return true;
    g_autoptr(SqfValue) minus_one = sqf_value_from_int(sqf_field_rationals(), -1);
    return make_radical(self, node, minus_one);
}

/* Turns `root` into the square root of `radicand`, which may be the same node. */
static bool take_root(const Resolver *self, SqfNode *root, const SqfNode *radicand)
{
    if (radicand->flags & (SQF_NODE_VARIES | SQF_NODE_CALLS) && self->tree->has_calls) {
        root->flags |= SQF_NODE_CALLS;
        return true;
    }
    if (radicand->flags & SQF_NODE_VARIES && self->tree->is_fraction)
        return sqf_syntax_not_fraction(self->tree->text, root->span, self->error);
    if (radicand->flags & SQF_NODE_VARIES)
        return refuse(self, root, SQF_INPUT_ERROR_NOT_POLYNOMIAL,
                      _("A polynomial cannot have its variable under a root."));
    if (radicand->flags & SQF_NODE_IRRATIONAL)
        return refuse(self, root, SQF_INPUT_ERROR_FIELD,
                      _("Only a rational number can stand under a root. Give this one a letter, "
                        "as in “x - a where a^4 = 2”."));
    g_autoptr(SqfValue) value = sqf_evaluate_rational(self->tree, radicand, self->error);
    return value != NULL && make_radical(self, root, value);
}

/* The first letter in a node that could be given a value, or 0. */
static SqfLetter find_unknown(const SqfTree *tree, const SqfNode *node)
{
    if (node->flags & SQF_NODE_VARIES || !sqf_node_has_children(node))
        return node->kind == SQF_NODE_LETTER && node->letter != U'π' ? node->letter : 0;
    SqfLetter letter = 0;
    for (const SqfNode *child = sqf_node_child(tree, node); child != NULL && letter == 0;
         child = sqf_node_next(tree, child))
        letter = find_unknown(tree, child);
    return letter;
}

static bool refuse_exponent(const Resolver *self, const SqfNode *exponent)
{
    self->tree->unknown = find_unknown(self->tree, exponent);
    if (self->tree->is_fraction)
        return sqf_syntax_not_whole(self->tree->text, exponent->span, self->error);
    return refuse(self, exponent, SQF_INPUT_ERROR_NOT_POLYNOMIAL,
                  _("In a polynomial, an exponent must be a whole number: 0, 1, 2 and so on."));
}

static bool refuse_huge_exponent(const Resolver *self, const SqfNode *base, const SqfNode *exponent)
{
    if (base->flags & SQF_NODE_VARIES)
        sqf_input_fail_on_degree(self->error);
    else
        sqf_input_fail_on_size(self->error);
    return sqf_input_locate(self->error, self->tree->text, exponent->span);
}

/* Maple and others write 2^(1/2) for a square root. */
static bool apply_exponent(const Resolver *self, SqfNode *base, SqfNode *exponent, mpq_srcptr value)
{
    if (mpz_cmp_ui(mpq_denref(value), 1) != 0) {
        if (base->flags & (SQF_NODE_VARIES | SQF_NODE_CALLS) && self->tree->has_calls) {
            exponent->flags |= SQF_NODE_CALLS;
            return true;
        }
        if (base->flags & SQF_NODE_VARIES)
            return refuse_exponent(self, exponent);
        if (mpz_cmp_ui(mpq_denref(value), 2) != 0)
            return sqf_syntax_higher_root(self->tree->text, exponent->span, self->error);
        if (!take_root(self, base, base))
            return false;
        base->flags &= (guint16) ~SQF_NODE_NEGATED;
    }
    if (mpq_sgn(value) < 0 && base->flags & SQF_NODE_VARIES) {
        self->tree->divides = true;
        if (!self->tree->is_fraction)
            return refuse_exponent(self, exponent);
        exponent->flags |= SQF_NODE_FRACTIONAL;
    }
    if (mpz_cmpabs_ui(mpq_numref(value), G_MAXINT32) > 0)
        return refuse_huge_exponent(self, base, exponent);

    exponent->kind = SQF_NODE_EXPONENT;
    exponent->exponent = (gint32) mpz_get_si(mpq_numref(value));
    return true;
}

static bool resolve_exponent(const Resolver *self, SqfNode *base, SqfNode *exponent)
{
    gint32 small;
    if (exponent->kind == SQF_NODE_NUMBER && !(exponent->flags & SQF_NODE_NEGATED) &&
        sqf_numeral_to_small(self->tree->numerals + exponent->numeral, &small)) {
        exponent->kind = SQF_NODE_EXPONENT;
        exponent->exponent = small;
        return true;
    }
    if (exponent->flags & CONTENTS)
        return refuse_exponent(self, exponent);

    g_autoptr(SqfValue) value = sqf_evaluate_rational(self->tree, exponent, self->error);
    if (value == NULL)
        return false;
    SQF_LOCAL_RATIONAL(rational);
    sqf_value_to_rational(value, rational);
    return apply_exponent(self, base, exponent, rational);
}

/* Turns a resolved node into the integer that it comes to. */
static bool make_integer(const Resolver *self, SqfNode *node)
{
    if (node->flags & CONTENTS) {
        self->tree->unknown = find_unknown(self->tree, node);
        return sqf_syntax_not_whole(self->tree->text, node->span, self->error);
    }
    g_autoptr(SqfValue) value = sqf_evaluate_rational(self->tree, node, self->error);
    if (value == NULL)
        return false;
    SQF_LOCAL_RATIONAL(rational);
    sqf_value_to_rational(value, rational);
    if (mpz_cmp_ui(mpq_denref(rational), 1) != 0)
        return sqf_syntax_not_whole(self->tree->text, node->span, self->error);
    if (mpz_cmpabs_ui(mpq_numref(rational), G_MAXINT32) > 0)
        return refuse_huge_exponent(self, node, node);

    node->kind = SQF_NODE_EXPONENT;
    node->exponent = (gint32) mpz_get_si(mpq_numref(rational));
    return true;
}

/* Of a factorial or a binomial coefficient. */
static bool resolve_arguments(const Resolver *self, const SqfNode *node)
{
    SqfNode *first = sqf_node_child(self->tree, node);
    SqfNode *second = sqf_node_next(self->tree, first);
    if (!resolve(self, first) || !make_integer(self, first) ||
        (second != NULL && !(resolve(self, second) && make_integer(self, second))))
        return false;
    return first->exponent >= 0 || sqf_syntax_not_whole(self->tree->text, first->span, self->error);
}

static bool fail_as_ambiguous(const Resolver *self, SqfSpan ambiguous, SqfSpan meant,
                              const char *before, const char *after)
{
    sqf_syntax_ambiguous(self->tree->text, ambiguous, self->error);
    return sqf_input_suggest_around(self->error, self->tree->text, meant, before, after);
}

/* Whether the letters that are joined up from `factor` on reach the variable, as in 1/2at^2. */
static bool run_varies(const Resolver *self, const SqfNode *factor)
{
    const guint joint = SQF_NODE_JUXTAPOSED | SQF_NODE_SPACED;
    for (; factor != NULL && (factor->flags & joint) == SQF_NODE_JUXTAPOSED;
         factor = sqf_node_next(self->tree, factor)) {
        if (factor->flags & SQF_NODE_VARIES)
            return true;
        if (factor->flags & SQF_NODE_BRACKETED)
            break;
    }
    return false;
}

/* Does a slash reach over the factor after its divisor? In 1/2x it cannot, for 1/(2x) is no
 * polynomial. In x/2x and b/2a it may. `so_far` is what the product holds up to the divisor. */
static bool check_slash(const Resolver *self, const SqfNode *first, const SqfNode *divisor,
                        guint so_far)
{
    const SqfNode *next = sqf_node_next(self->tree, divisor);
    const bool plain_fraction = so_far == 0;
    if (!(so_far & SQF_NODE_VARIES) && next->flags & SQF_NODE_VARIES)
        return true;
    if (plain_fraction && (next->flags & SQF_NODE_SPACED || run_varies(self, next)))
        return true;

    const SqfSpan whole = {first->span.start, next->span.end};
    if (plain_fraction || next->flags & (SQF_NODE_VARIES | SQF_NODE_SPACED))
        return fail_as_ambiguous(self, whole, (SqfSpan){whole.start, divisor->span.end}, "(", ")");
    return fail_as_ambiguous(self, whole, (SqfSpan){divisor->span.start, whole.end}, "(", ")");
}

/* In a fraction it always may, unless a space follows a plain number, as in 1/2 x. Nor
 * does anyone mean to divide by what follows in 1/2 ln x or 1/2(1/x - 1). */
static bool check_slash_in_fraction(const Resolver *self, const SqfNode *first,
                                    const SqfNode *divisor, guint so_far)
{
    const SqfNode *last = sqf_node_next(self->tree, divisor);
    if (so_far == 0 && last->flags & SQF_NODE_SPACED && !(last->flags & SQF_NODE_BRACKETED))
        return true;
    if (!(divisor->flags & SQF_NODE_VARIES) && last->flags & SHAPE)
        return true;
    for (const SqfNode *next = last; next != NULL && next->flags & SQF_NODE_JUXTAPOSED;
         next = sqf_node_next(self->tree, next))
        last = next;
    return fail_as_ambiguous(self, (SqfSpan){first->span.start, last->span.end},
                             (SqfSpan){divisor->span.start, last->span.end}, "(", ")");
}

static bool check_product(const Resolver *self, const SqfNode *product)
{
    const SqfNode *first = sqf_node_child(self->tree, product);
    guint so_far = 0;
    for (const SqfNode *left = first, *right; (right = sqf_node_next(self->tree, left)) != NULL;
         left = right) {
        so_far |= left->flags & CONTENTS;
        if (!(right->flags & SQF_NODE_JUXTAPOSED))
            continue;
        if (left->flags & SQF_NODE_DIVISOR &&
            !(self->tree->is_fraction ? check_slash_in_fraction : check_slash)(self, first, left,
                                                                               so_far))
            return false;

        /* √2i, with no bar to say where the root ends; and f(x), which is no product. */
        const bool in_root = left->flags & SQF_NODE_OPEN_ENDED &&
                             right->kind != SQF_NODE_VARIABLE &&
                             !(right->flags & (SQF_NODE_VARIES | SQF_NODE_SPACED)) &&
                             !(right->flags & (SQF_NODE_BRACKETED | SQF_NODE_OPEN_ENDED));
        const bool in_call = left->kind == SQF_NODE_LETTER &&
                             sqf_is_among(sqf_letter_base(left->letter), "fghpqFGHPQ") &&
                             right->kind == SQF_NODE_VARIABLE && right->flags & SQF_NODE_BRACKETED;
        const SqfSpan both = {left->span.start, right->span.end};
        if (in_root)
            return fail_as_ambiguous(self, both, right->span, "*", "");
        if (in_call)
            return sqf_syntax_ambiguous(self->tree->text, both, self->error);
    }
    return true;
}

static bool resolve_children(const Resolver *self, SqfNode *node)
{
    for (SqfNode *child = sqf_node_child(self->tree, node); child != NULL;
         child = sqf_node_next(self->tree, child)) {
        if (!resolve(self, child))
            return false;
        node->flags |= child->flags & (CONTENTS | SHAPE);
        if (child->flags & SQF_NODE_DIVISOR && child->flags & SQF_NODE_VARIES) {
            node->flags |= SQF_NODE_FRACTIONAL;
            self->tree->divides = true;
        }
    }
    return true;
}

static bool resolve_power(const Resolver *self, SqfNode *power)
{
    SqfNode *base = sqf_node_child(self->tree, power);
    if (!resolve_children(self, power) ||
        !resolve_exponent(self, base, sqf_node_exponent(self->tree, power)))
        return false;
    power->flags |=
        (base->flags & CONTENTS) | (sqf_node_exponent(self->tree, power)->flags & SHAPE);
    return true;
}

static bool resolve(const Resolver *self, SqfNode *node)
{
    switch ((SqfNodeKind) node->kind) {
    case SQF_NODE_LETTER:
        return resolve_letter(self, node);
    case SQF_NODE_FACTORIAL:
    case SQF_NODE_BINOMIAL:
        return resolve_arguments(self, node);
    case SQF_NODE_CALL:
        node->flags |= SQF_NODE_CALLS | SQF_NODE_IRRATIONAL;
        return resolve_children(self, node);
    case SQF_NODE_SUM:
    case SQF_NODE_CHAIN:
        return resolve_children(self, node);
    case SQF_NODE_PRODUCT:
        return resolve_children(self, node) && check_product(self, node);
    case SQF_NODE_POWER:
        return resolve_power(self, node);
    case SQF_NODE_ROOT:
        return resolve_children(self, node) &&
               take_root(self, node, sqf_node_child(self->tree, node));
    default:
        return true;
    }
}

bool sqf_tree_resolve(SqfTree *self, SqfLetter variable, GError **error)
{
    const Resolver resolver = {self, variable, error};
    return sqf_tree_expand(self, NULL, error) && resolve(&resolver, sqf_node(self, self->root));
}

bool sqf_tree_resolve_integer(SqfTree *self, SqfNode *node, gint32 *value, GError **error)
{
    const Resolver resolver = {.tree = self, .error = error};
    if (!resolve(&resolver, node) || !make_integer(&resolver, node))
        return false;
    *value = node->exponent;
    return true;
}
