#include "tutor/worksheet/question.h"

#include "tutor/steps/steps.h"

#include <string.h>

#define FACTORIZATION_KEY "factorization"

static const char column_letters[] = {
    [SQF_COLUMN_QUOTIENT] = 'q',
    [SQF_COLUMN_REMAINDER] = 'r',
    [SQF_COLUMN_U] = 'u',
    [SQF_COLUMN_V] = 'v',
};

bool sqf_quantity_is_asked(SqfQuantity quantity)
{
    return sqf_quantity_guide(quantity)->hint != NULL && !sqf_quantity_is_asked_by_k(quantity);
}

bool sqf_quantity_is_asked_by_k(SqfQuantity quantity)
{
    return sqf_quantity_guide(quantity)->by_k.key != NULL;
}

const SqfColumn *sqf_quantity_columns(SqfQuantity quantity)
{
    static const SqfColumn none[] = {SQF_COLUMN_NONE};
    static const SqfColumn plain[] = {SQF_COLUMN_QUOTIENT, SQF_COLUMN_REMAINDER, SQF_COLUMN_NONE};
    static const SqfColumn extended[] = {SQF_COLUMN_QUOTIENT, SQF_COLUMN_REMAINDER, SQF_COLUMN_U,
                                         SQF_COLUMN_V, SQF_COLUMN_NONE};
    const SqfQuantityGuide *guide = sqf_quantity_guide(quantity);
    if (!guide->euclid.checked)
        return none;
    return guide->euclid.extended ? extended : plain;
}

static bool parse_index(const char *digits, guint *index)
{
    guint64 number = 0;
    const bool parsed = g_ascii_string_to_unsigned(digits, 10, 1, G_MAXINT, &number, NULL);
    *index = (guint) number;
    return parsed;
}

static bool parse_cell(const char *text, SqfQuestion *question)
{
    const SqfColumn *column = sqf_quantity_columns(question->quantity);
    while (*column != SQF_COLUMN_NONE && column_letters[*column] != text[0])
        column++;
    question->column = *column;
    return *column != SQF_COLUMN_NONE && parse_index(text + 1, &question->index);
}

bool sqf_question_from_key(const char *key, SqfQuestion *question)
{
    SQF_FOR_EACH (quantity, SQF_ALL_QUANTITIES) {
        const char *prefix = sqf_quantity_guide(quantity)->by_k.key;
        *question = sqf_question(quantity, 0);
        if (prefix != NULL && g_str_has_prefix(key, prefix) &&
            parse_index(key + strlen(prefix), &question->index))
            return true;
    }
    *question = sqf_question(SQF_FACTORS, 0);
    if (g_str_equal(key, FACTORIZATION_KEY))
        return true;

    const gsize length = strcspn(key, ".");
    g_autofree char *name = g_strndup(key, length);
    if (!sqf_quantity_from_key(name, &question->quantity))
        return false;
    return key[length] == '\0' ? sqf_quantity_is_asked(question->quantity)
                               : parse_cell(key + length + 1, question);
}

char *sqf_question_key(SqfQuestion self)
{
    const char *name = sqf_quantity_info(self.quantity)->key;
    if (sqf_question_is_cell(self))
        return g_strdup_printf("%s.%c%u", name, column_letters[self.column], self.index);
    if (self.index > 0)
        return g_strdup_printf("%s%u", sqf_quantity_guide(self.quantity)->by_k.key, self.index);
    return g_strdup(sqf_question_is_factorization(self) ? FACTORIZATION_KEY : name);
}

static void list_key(GString *keys, SqfQuestion question)
{
    g_autofree char *key = sqf_question_key(question);
    g_string_append_printf(keys, "%s%s%s", keys->len > 0 ? ", " : "", key,
                           question.index > 0 ? "…" : "");
}

char *sqf_question_list_keys(void)
{
    GString *keys = g_string_new(NULL);
    SQF_FOR_EACH (quantity, SQF_ALL_QUANTITIES)
        if (sqf_quantity_guide(quantity)->hint != NULL)
            list_key(keys, sqf_question(quantity, sqf_quantity_is_asked_by_k(quantity)));
    list_key(keys, sqf_question(SQF_FACTORS, 0));
    SQF_FOR_EACH (quantity, SQF_ALL_QUANTITIES)
        for (const SqfColumn *column = sqf_quantity_columns(quantity); *column != SQF_COLUMN_NONE;
             column++)
            list_key(keys, sqf_question_cell(quantity, 1, *column));
    return g_string_free(keys, FALSE);
}

SqfFormula *sqf_question_symbol(SqfQuestion self)
{
    if (sqf_question_is_cell(self))
        return sqf_math("#1_#2", sqf_math(((const char[]){column_letters[self.column], '\0'})),
                        sqf_formula_count(self.index));
    if (self.index > 0)
        return sqf_math(sqf_quantity_guide(self.quantity)->by_k.symbol,
                        sqf_formula_count(self.index));
    /* The polynomial part is asked for with them. */
    if (self.quantity == SQF_PARTIAL_FRACTIONS)
        return sqf_math("\\frac{A}{f}");
    return sqf_question_is_factorization(self) ? sqf_math("f") : sqf_typeset_symbol(self.quantity);
}

SqfFormula *sqf_question_label(SqfQuestion self)
{
    return self.quantity == SQF_CASES
               ? sqf_formula_row(sqf_question_symbol(self), sqf_formula_text(": "))
               : sqf_math("#1 =", sqf_question_symbol(self));
}

guint sqf_question_step(SqfQuestion self, const SqfSolution *problem)
{
    const SqfSteps steps = sqf_steps_for(problem);
    return sqf_steps_find(&steps, self.quantity);
}

bool sqf_question_is_matrix(SqfQuestion self)
{
    return sqf_quantity_info(self.quantity)->kind == SQF_KIND_MATRIX;
}

bool sqf_question_is_cell(SqfQuestion self)
{
    return self.column != SQF_COLUMN_NONE;
}

bool sqf_question_is_factorization(SqfQuestion self)
{
    return self.quantity == SQF_FACTORS && self.index == 0;
}

bool sqf_question_is_product(SqfQuestion self)
{
    return sqf_question_is_factorization(self) || self.quantity == SQF_IRREDUCIBLE;
}

/* The rows of a table and the P_k lead up to their quantity, so it comes after them. */
static guint64 rank(SqfQuestion self)
{
    const SqfSteps steps = sqf_steps_all();
    const guint64 place = sqf_steps_find(&steps, self.quantity) * SQF_N_QUANTITIES +
                          sqf_quantity_place(self.quantity);
    /* q, r, u and v are in alphabetical order. */
    return (place << 32 | (self.index > 0 ? self.index : G_MAXUINT32)) << 8 |
           (guchar) column_letters[self.column];
}

int sqf_question_compare(SqfQuestion a, SqfQuestion b)
{
    if (a.quantity == b.quantity && a.index == b.index && a.column == b.column)
        return 0;
    return rank(a) > rank(b) ? 1 : -1;
}
