#include "notation/read/evaluate/clause.h"

#include "core/algebra/euclid.h"
#include "notation/read/evaluate/evaluate.h"
#include "notation/read/limits.h"
#include "notation/read/parse/items.h"
#include "notation/read/parse/syntax-errors.h"

#include <glib/gi18n-lib.h>

static bool is_i(SqfLetter letter)
{
    return letter == 'i' || letter == 'I';
}

/* The letter of an expanded tree, which is i only if it has no other; 0 if it has none or several.
 */
static SqfLetter find_letter(const SqfTree *tree)
{
    SqfLetter letter = 0;
    for (SqfNodeId id = SQF_NO_NODE + 1; id < tree->nodes->len; id++) {
        const SqfNode *node = sqf_node(tree, id);
        if (node->kind != SQF_NODE_LETTER || (letter != 0 && is_i(node->letter)))
            continue;
        if (letter != 0 && letter != node->letter && !is_i(letter))
            return 0;
        letter = node->letter;
    }
    return letter;
}

static bool defines_i(const SqfPoly *relation)
{
    g_autoptr(SqfPoly) expected =
        sqf_poly_from_ints(sqf_field_rationals(), (const long[]){1, 0, 1}, 3);
    return sqf_relations_equal(relation, expected);
}

/* Monic and without repeated factors, as a field keeps it, so that the two can be compared. */
static SqfPoly *simplest_relation(const SqfPoly *poly)
{
    g_autoptr(SqfPoly) part = sqf_poly_without_repeats(poly);
    return sqf_poly_monic(part);
}

static bool check_size(const SqfTree *tree, const SqfField *field, GError **error)
{
    const SqfNode *root = sqf_node(tree, tree->root);
    SqfExtent extent;
    if (!sqf_estimate(tree, root, field, &extent, error))
        return false;
    const bool fits = extent.degree <= SQF_MAX_FIELD_DEGREE
                          ? sqf_check_defining_bits(extent.height, error)
                          : sqf_input_fail_on_field_degree(error);
    return fits || sqf_input_locate(error, tree->text, root->span);
}

static bool read_relation(const SqfTokens *tokens, SqfRange clause, SqfFieldSpec *spec,
                          const GArray *bindings, GError **error)
{
    g_autoptr(SqfTree) tree = sqf_parse(tokens, clause, false, error);
    if (tree == NULL || !sqf_tree_expand(tree, bindings, error))
        return false;
    const SqfLetter letter = find_letter(tree);
    if (letter == 0)
        return sqf_syntax_bad_clause(tokens, clause, error);
    if (!sqf_tree_resolve(tree, letter, error))
        return false;
    g_autoptr(SqfFieldSpec) radicals = sqf_field_spec_new();
    sqf_field_spec_add_tree(radicals, tree);
    g_autoptr(SqfField) field = sqf_field_spec_build(radicals, error);
    g_autoptr(SqfPoly) poly = field != NULL && check_size(tree, field, error)
                                  ? sqf_evaluate(tree, field, NULL, error)
                                  : NULL;
    if (poly == NULL)
        return false;

    if (sqf_poly_degree(poly) == 0)
        return sqf_syntax_bad_clause(tokens, clause, error);

    g_autoptr(SqfPoly) relation = simplest_relation(poly);
    if (is_i(letter))
        return defines_i(relation) || sqf_syntax_bad_clause(tokens, clause, error);
    if (sqf_halted())
        return true;
    spec->algebraic = letter;
    sqf_poly_replace(&spec->relation, g_steal_pointer(&relation));
    return true;
}

/* What follows the letters of "a = 2" or "a = b = 2". It is all of `item` if that is no value. */
static SqfRange find_value(const SqfTokens *tokens, SqfRange item)
{
    SqfRange value = item;
    while (sqf_kind_at(tokens, value, value.first) == SQF_TOKEN_LETTER &&
           sqf_kind_at(tokens, value, value.first + 1) == SQF_TOKEN_EQUALS)
        value.first += 2;
    return sqf_tokens_have_letter(tokens, value, sqf_token(tokens, item.first)->value) ? item
                                                                                       : value;
}

static bool add_values(const SqfTokens *tokens, SqfRange item, SqfRange value, GArray *bindings,
                       GError **error)
{
    for (guint i = item.first; i < value.first; i += 2) {
        const SqfLetter letter = sqf_token(tokens, i)->value;
        if (sqf_bindings_find(bindings, letter) != NULL)
            return sqf_syntax_bad_clause(tokens, item, error);
        if (bindings->len == SQF_MAX_VALUES)
            return sqf_input_fail(error, SQF_INPUT_ERROR_TOO_LARGE,
                                  _("More than %d letters have values, which is the limit."),
                                  SQF_MAX_VALUES);
        const SqfBinding binding = {letter, sqf_parse_expression(tokens, value, error)};
        if (binding.tree == NULL)
            return false;
        g_array_append_val(bindings, binding);
    }
    return true;
}

bool sqf_clause_read(const SqfTokens *tokens, SqfRange clause, SqfFieldSpec *spec, GArray *bindings,
                     GError **error)
{
    SqfRange equation = {0};
    while (clause.first < clause.end) {
        const SqfRange item = sqf_items_take(tokens, &clause);
        if (item.first == item.end || sqf_item_is_remark(tokens, item))
            continue;
        const SqfRange value = find_value(tokens, item);
        if (value.first > item.first) {
            if (!add_values(tokens, item, value, bindings, error))
                return false;
        } else if (equation.end > 0 ||
                   sqf_tokens_find(tokens, item, SQF_TOKEN_EQUALS) == item.end) {
            return sqf_syntax_bad_clause(tokens, item, error);
        } else {
            equation = item;
        }
    }
    return equation.end == 0 || read_relation(tokens, equation, spec, bindings, error);
}
