/* What can be told of an answer without its problem. */
#include "notation/read/cells.h"
#include "notation/read/numeral.h"
#include "notation/read/read.h"
#include "notation/read/statement.h"
#include "notation/read/tree.h"

GStrv sqf_split_matrix(const char *text, guint *n_columns, GError **error)
{
    SqfStatement statement;
    g_autoptr(SqfTokens) tokens =
        sqf_tokenize_answer(text, (SqfDialect){.matrix = true}, &statement, error);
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

static void count_places(const SqfTokens *tokens, SqfRange range, guint *fewest, guint *most)
{
    for (guint i = range.first; i < range.end; i++) {
        const SqfToken *token = sqf_token(tokens, i);
        const long exponent = token->kind == SQF_TOKEN_NUMBER
                                  ? sqf_numeral_exponent(sqf_tokens_numeral(tokens, token))
                                  : 0;
        if (exponent < 0) {
            *fewest = MIN(*fewest, (guint) -exponent);
            *most = MAX(*most, (guint) -exponent);
        }
    }
}

bool sqf_decimal_places(const char *text, guint *fewest, guint *most)
{
    *fewest = G_MAXUINT;
    *most = 0;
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
                count_places(own, statement.body, fewest, most);
        }
    } else if (tokens != NULL) {
        count_places(tokens, statement.body, fewest, most);
    }
    *fewest = MIN(*fewest, *most);
    return *most > 0;
}
