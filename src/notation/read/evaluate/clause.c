#include "notation/read/evaluate/field-spec.h"

#include "core/algebra/euclid.h"
#include "notation/read/evaluate/evaluate.h"
#include "notation/read/limits.h"
#include "notation/read/parse/syntax-errors.h"

/* The letter of the clause, or 0 if it has none or several. */
static gunichar find_letter(const SqfTokens *tokens, SqfRange clause)
{
    gunichar letter = 0;
    for (guint i = clause.first; i < clause.end; i++) {
        const SqfToken *token = sqf_token(tokens, i);
        if (token->kind != SQF_TOKEN_LETTER)
            continue;
        if (letter != 0 && letter != token->value)
            return 0;
        letter = token->value;
    }
    return letter;
}

static bool defines_i(const SqfPoly *relation)
{
    g_autoptr(SqfPoly) expected =
        sqf_poly_from_ints(sqf_field_rationals(), (const long[]){1, 0, 1}, 3);
    return sqf_poly_equal(relation, expected);
}

/* Monic and without repeated factors, as a field keeps it, so that the two can be compared. */
static SqfPoly *simplest_relation(const SqfPoly *poly)
{
    g_autoptr(SqfPoly) derivative = sqf_poly_derivative(poly);
    g_autoptr(SqfPoly) part = NULL;
    sqf_poly_unref(sqf_poly_gcd_with_cofactors(poly, derivative, &part, NULL));
    return sqf_poly_monic(part);
}

static bool check_size(const SqfTree *tree, GError **error)
{
    const SqfNode *root = sqf_node(tree, tree->root);
    SqfExtent extent;
    if (!sqf_estimate(tree, root, sqf_field_rationals(), &extent, error))
        return false;
    const bool fits = extent.degree <= SQF_MAX_FIELD_DEGREE
                          ? sqf_check_defining_bits(extent.height, error)
                          : sqf_input_fail_on_field_degree(error);
    return fits || sqf_input_locate(error, tree->text, root->span);
}

bool sqf_clause_read(const SqfTokens *tokens, SqfRange clause, SqfFieldSpec *spec, GError **error)
{
    if (clause.first == clause.end)
        return true;
    const gunichar letter = find_letter(tokens, clause);
    if (letter == 0)
        return sqf_syntax_bad_clause(tokens, clause, error);

    g_autoptr(SqfTree) tree = sqf_parse(tokens, clause, false, error);
    if (tree == NULL || !sqf_tree_resolve(tree, letter, error))
        return false;
    if (tree->radicands->len > 0)
        return sqf_syntax_bad_clause(tokens, clause, error);
    g_autoptr(SqfPoly) poly =
        check_size(tree, error) ? sqf_evaluate(tree, sqf_field_rationals(), NULL, error) : NULL;
    if (poly == NULL)
        return false;

    if (sqf_poly_degree(poly) == 0)
        return sqf_syntax_bad_clause(tokens, clause, error);

    g_autoptr(SqfPoly) relation = simplest_relation(poly);
    if (letter == 'i' || letter == 'I')
        return defines_i(relation) || sqf_syntax_bad_clause(tokens, clause, error);
    if (sqf_halted())
        return true;
    spec->algebraic = letter;
    sqf_poly_replace(&spec->relation, g_steal_pointer(&relation));
    return true;
}
