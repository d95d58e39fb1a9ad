#include "notation/read/counters.h"

#include "notation/read/parse/items.h"
#include "notation/read/parse/statement.h"
#include "notation/read/problem.h"

static void clear_counter(gpointer counter)
{
    g_free(((SqfCounter *) counter)->before);
    g_free(((SqfCounter *) counter)->after);
}

char *sqf_counter_rewrite(const SqfCounter *self, int value)
{
    return g_strdup_printf("%s%d%s", self->before, value, self->after);
}

/* The fraction is one that no multiple in an exponent is likely to make whole. */
static bool must_be_whole(const char *text, SqfSpan span)
{
    g_autofree char *trial =
        g_strdup_printf("%.*s1/997%s", (int) span.start, text, text + span.end);
    g_autoptr(SqfReading) reading =
        sqf_read_literally(SQF_READ_EITHER, trial, SQF_EFFORT_TRIAL, NULL);
    return reading == NULL;
}

static void add_if_counter(GArray *counters, const SqfTokens *tokens, SqfRange item)
{
    if (item.end - item.first != 3)
        return;
    const SqfToken *letter = sqf_token(tokens, item.first);
    guint64 value;
    if (letter[0].kind == SQF_TOKEN_LETTER && letter[1].kind == SQF_TOKEN_EQUALS &&
        letter[2].kind == SQF_TOKEN_NUMBER &&
        g_ascii_string_to_unsigned(sqf_tokens_numeral(tokens, &letter[2]), 10, 0, SQF_MAX_COUNTER,
                                   &value, NULL) &&
        must_be_whole(tokens->text, letter[2].span)) {
        const SqfCounter counter = {sqf_letter_name(letter->value), (int) value,
                                    g_strndup(tokens->text, letter[2].span.start),
                                    g_strdup(tokens->text + letter[2].span.end)};
        g_array_append_val(counters, counter);
    }
}

GArray *sqf_counters_find(const char *text)
{
    GArray *counters = g_array_new(FALSE, FALSE, sizeof(SqfCounter));
    g_array_set_clear_func(counters, clear_counter);
    g_autoptr(SqfTokens) tokens = sqf_tokenize_problem(text);
    SqfStatement statement;
    if (sqf_statement_find(tokens, SQF_ROLE_PROBLEM, &statement, NULL))
        while (statement.clause.first < statement.clause.end)
            add_if_counter(counters, tokens, sqf_items_take(tokens, &statement.clause));
    return counters;
}
