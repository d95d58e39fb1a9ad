#include "notation/read/parse/variable.h"

#include "notation/read/parse/syntax-errors.h"
#include "notation/read/scan/characters.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static bool is_taken(GHashTable *taken, SqfLetter letter)
{
    return g_hash_table_contains(taken, GUINT_TO_POINTER(letter));
}

/* Adds the first token of each letter that could be the variable, in the order of the text. */
static void add_candidates(GPtrArray *candidates, const SqfTokens *tokens, SqfRange range,
                           GHashTable *taken)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint i = range.first; i < range.end; i++) {
        const SqfToken *token = sqf_token(tokens, i);
        if (token->kind == SQF_TOKEN_LETTER && token[1].kind != SQF_TOKEN_SUBSCRIPT &&
            g_hash_table_add(seen, GUINT_TO_POINTER(token->value)) &&
            !sqf_is_among(token->value, "iIπ") && !is_taken(taken, token->value))
            g_ptr_array_add(candidates, sqf_unconst(token));
    }
}

static const SqfToken *find_letter(const GPtrArray *candidates, SqfLetter letter)
{
    for (guint i = 0; i < candidates->len; i++)
        if (((const SqfToken *) candidates->pdata[i])->value == letter)
            return candidates->pdata[i];
    return NULL;
}

static const SqfToken *choose(const GPtrArray *candidates)
{
    static const gunichar favourites[] = {'x', U'λ', 'z', 'y', 't', 's', 'Z', 'Y', 'T', 'S'};
    for (gsize i = 0; i < G_N_ELEMENTS(favourites); i++)
        if (find_letter(candidates, favourites[i]) != NULL)
            return find_letter(candidates, favourites[i]);
    if (candidates->len == 1)
        return candidates->pdata[0];

    /* Letters with subscripts are the coefficients of the one without. */
    const SqfToken *plain = NULL;
    for (guint i = 0; i < candidates->len; i++) {
        const SqfToken *token = candidates->pdata[i];
        if (sqf_letter_subscript(token->value) < 0 && plain != NULL)
            return NULL;
        plain = sqf_letter_subscript(token->value) < 0 ? token : plain;
    }
    return plain;
}

static bool refuse_undecided(const SqfTokens *tokens, const SqfStatement *statement,
                             const SqfToken *likeliest, GError **error)
{
    const SqfLetterName letter = sqf_letter_name(likeliest->value);
    g_autofree char *name = g_strdup_printf("f(%s) = ", letter.text);
    sqf_input_fail(
        error, SQF_INPUT_ERROR_AMBIGUOUS,
        _("It is not clear which letter is the variable. Say so in front, as in “f(%s) =”."),
        letter.text);
    const guint32 start = sqf_token(tokens, statement->body.first)->span.start;
    return sqf_input_suggest_replacing(error, tokens->text,
                                       (SqfSpan){statement->named ? 0 : start, start}, name);
}

/* A phone capitalizes the first letter that is typed, and χ is easily taken for x. */
static bool check_twin(const SqfTokens *tokens, const GPtrArray *candidates, SqfLetter letter,
                       GError **error)
{
    const gunichar other_case =
        g_unichar_islower(letter) ? g_unichar_toupper(letter) : g_unichar_tolower(letter);
    const SqfToken *twin = find_letter(candidates, letter == 'x' ? U'χ' : other_case);
    if (twin == NULL || sqf_letter_subscript(letter) >= 0 ||
        twin->flags & (SQF_TOKEN_COMMAND | SQF_TOKEN_SPELLED))
        return true;

    sqf_syntax_ambiguous(tokens->text, twin->span, error);
    return sqf_input_suggest_replacing(error, tokens->text, twin->span,
                                       sqf_letter_name(letter).text);
}

/* Letters and nothing else, such as "Ex A" or "Test", are a title rather than a product. Small
 * letters before an x are the exception. */
static bool check_not_title(const SqfTokens *tokens, const SqfStatement *statement, GError **error)
{
    const SqfRange body = statement->body;
    if (statement->named || statement->variable != NULL ||
        statement->clause.first < statement->clause.end)
        return true;

    bool has_word = false;
    bool has_capital = false;
    bool has_space = false;
    for (guint i = body.first; i < body.end; i++) {
        const SqfToken *token = sqf_token(tokens, i);
        const bool spaced = i > body.first && token->flags & SQF_TOKEN_SPACED;
        if (token->kind != SQF_TOKEN_LETTER)
            return true;
        has_word = has_word || (i > body.first && !spaced && sqf_is_latin(token[-1].value));
        has_capital = has_capital || g_unichar_isupper(token->value);
        has_space = has_space || spaced;
    }
    if (!has_word || (!has_capital && !has_space && sqf_token(tokens, body.end - 1)->value == 'x'))
        return true;
    return sqf_syntax_unknown_word(tokens->text, sqf_tokens_span(tokens, body), error);
}

/* With a p and an i in use, and no sign for products, pi may be one. */
static bool check_pi(const SqfTokens *tokens, SqfRange body, GError **error)
{
    if (!sqf_tokens_have_letter(tokens, body, 'p') || !sqf_tokens_have_letter(tokens, body, 'i') ||
        sqf_tokens_find(tokens, body, SQF_TOKEN_TIMES) < body.end)
        return true;
    for (guint i = body.first; i < body.end; i++) {
        const SqfToken *token = sqf_token(tokens, i);
        if (token->flags & SQF_TOKEN_SPELLED && token->value == U'π') {
            sqf_syntax_ambiguous(tokens->text, token->span, error);
            return sqf_input_suggest_replacing(error, tokens->text, token->span, "p*i");
        }
    }
    return true;
}

bool sqf_check_scientific(const SqfTokens *tokens, SqfRange body, const char *known, GError **error)
{
    guint index = body.first;
    while (index < body.end && !(sqf_token(tokens, index)->flags & SQF_TOKEN_SIGNED))
        index++;
    if (index == body.end ||
        !(sqf_tokens_have_letter(tokens, body, 'e') || sqf_tokens_have_letter(tokens, body, 'E') ||
          strpbrk(known, "eE") != NULL))
        return true;

    const SqfSpan span = sqf_token(tokens, index)->span;
    guint32 mark = span.start;
    for (const char *p = tokens->text + span.start; p < tokens->text + span.end;
         p = g_utf8_next_char(p))
        if (sqf_is_among(sqf_plain_character(g_utf8_get_char(p)), "eE"))
            mark = (guint32) (p - tokens->text);
    sqf_syntax_ambiguous(tokens->text, span, error);
    return sqf_input_suggest_replacing(error, tokens->text, (SqfSpan){mark, mark}, "*");
}

bool sqf_variable_find(const SqfTokens *tokens, const SqfStatement *statement, GHashTable *taken,
                       SqfVariableLetter *variable, GError **error)
{
    if (!check_not_title(tokens, statement, error) || !check_pi(tokens, statement->body, error) ||
        !sqf_check_scientific(tokens, statement->body, "", error))
        return false;

    g_autoptr(GPtrArray) candidates = g_ptr_array_new();
    add_candidates(candidates, tokens, statement->body, taken);
    if (candidates->len == 0)
        add_candidates(candidates, tokens, statement->clause, taken);
    const SqfToken *token = statement->variable != NULL ? statement->variable : choose(candidates);
    if (token == NULL && candidates->len > 0)
        return refuse_undecided(tokens, statement, candidates->pdata[0], error);

    const SqfLetter letter = token != NULL ? token->value : 'x';
    const bool capital = token != NULL && token->flags & SQF_TOKEN_CAPITAL;
    *variable = (SqfVariableLetter){letter, capital ? letter - 'x' + 'X' : letter};
    if (statement->clause.first < statement->clause.end &&
        is_taken(taken, statement->variable != NULL ? letter : 'x'))
        return sqf_syntax_bad_clause(tokens, statement->clause, error);
    return statement->variable != NULL || check_twin(tokens, candidates, letter, error);
}
