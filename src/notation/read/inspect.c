/* What can be told of an answer without its problem. */
#include "notation/read/evaluate/numeral.h"
#include "notation/read/parse/cells.h"
#include "notation/read/parse/statement.h"
#include "notation/read/parse/tree.h"
#include "notation/read/read.h"

GStrv sqf_split_matrix(const char *text, guint *n_columns, GError **error)
{
    SqfStatement statement;
    g_autoptr(SqfTokens) tokens = sqf_tokenize_answer(
        text, (SqfDialect){.matrix = true, .subscripts = true}, &statement, error);
    g_autoptr(SqfCells) cells =
        tokens != NULL ? sqf_cells_find(tokens, statement.body, error) : NULL;
    if (cells == NULL)
        return NULL;

    GStrv entries = g_new0(char *, cells->spans->len + 1);
    for (guint i = 0; i < cells->spans->len; i++) {
        const SqfSpan span = g_array_index(cells->spans, SqfSpan, i);
        entries[i] = g_strndup(text + span.start, span.end - span.start);
    }
    *n_columns = cells->n_columns;
    return entries;
}

static void count_places(const SqfTokens *tokens, SqfRange range, guint *fewest)
{
    for (guint i = range.first; i < range.end; i++) {
        const SqfToken *token = sqf_token(tokens, i);
        const long exponent = token->kind == SQF_TOKEN_NUMBER
                                  ? sqf_numeral_exponent(sqf_tokens_numeral(tokens, token))
                                  : 0;
        if (exponent < 0 && (*fewest == 0 || -exponent < (long) *fewest))
            *fewest = (guint) -exponent;
    }
}

guint sqf_decimal_places(const char *text)
{
    guint fewest = 0;
    SqfStatement statement;
    g_autoptr(SqfTokens) tokens = sqf_tokenize_answer(text, (SqfDialect){0}, &statement, NULL);
    g_autoptr(SqfTree) tree =
        tokens != NULL ? sqf_parse(tokens, statement.body, false, NULL) : NULL;

    /* The commas of a matrix are not decimal ones, unless they are within an entry. */
    guint n_columns = 0;
    g_auto(GStrv) entries = tree == NULL ? sqf_split_matrix(text, &n_columns, NULL) : NULL;
    if (entries != NULL && g_strv_length(entries) > n_columns) {
        for (char **entry = entries; *entry != NULL; entry++) {
            g_autoptr(SqfTokens) own =
                sqf_tokenize_answer(*entry, (SqfDialect){0}, &statement, NULL);
            if (own != NULL)
                count_places(own, statement.body, &fewest);
        }
    } else if (tokens != NULL) {
        count_places(tokens, statement.body, &fewest);
    }
    return fewest;
}
