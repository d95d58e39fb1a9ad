#include "notation/read/clause.h"

#include "notation/read/complaints.h"
#include "notation/read/evaluate.h"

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

bool sqf_clause_read(const SqfTokens *tokens, SqfRange clause, SqfNeeds *needs, GError **error)
{
    if (clause.first == clause.end)
        return true;
    const gunichar letter = find_letter(tokens, clause);
    if (letter == 0)
        return sqf_complain_of_clause(tokens, clause, error);

    g_autoptr(SqfTree) tree = sqf_parse(tokens, clause, false, error);
    if (tree == NULL || !sqf_tree_resolve(tree, letter, error))
        return false;
    if (tree->radicands->len > 0)
        return sqf_complain_of_clause(tokens, clause, error);
    g_autoptr(SqfPoly) poly = sqf_evaluate(tree, sqf_field_rationals(), NULL, error);
    if (poly == NULL)
        return false;

    g_autoptr(SqfPoly) relation = sqf_poly_monic(poly);
    if (letter == 'i' || letter == 'I')
        return defines_i(relation) || sqf_complain_of_clause(tokens, clause, error);
    if (sqf_poly_degree(relation) == 0)
        return sqf_complain_of_clause(tokens, clause, error);
    needs->algebraic = letter;
    sqf_poly_replace(&needs->relation, g_steal_pointer(&relation));
    return true;
}
