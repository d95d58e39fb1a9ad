#include "tutor/worksheet/question.h"

#include "tutor/steps/steps.h"

#include <string.h>

bool sqf_quantity_is_asked(SqfQuantity quantity)
{
    return sqf_quantity_guide(quantity)->hint != NULL && quantity != SQF_FACTORS;
}

static bool parse_index(const char *digits, guint *index)
{
    guint64 number = 0;
    const bool parsed = g_ascii_string_to_unsigned(digits, 10, 1, G_MAXINT, &number, NULL);
    *index = (guint) number;
    return parsed;
}

bool sqf_question_from_key(const char *key, SqfQuestion *question)
{
    *question = (SqfQuestion){SQF_FACTORS, 0};
    if (key[0] == 'P' && parse_index(key + 1, &question->index))
        return true;

    const gsize length = strcspn(key, ".");
    g_autofree char *name = g_strndup(key, length);
    if (!sqf_quantity_from_key(name, &question->quantity))
        return false;
    if (key[length] == '\0')
        return sqf_quantity_is_asked(question->quantity);
    return sqf_quantity_guide(question->quantity)->euclid.checked && key[length + 1] == 'r' &&
           parse_index(key + length + 2, &question->index);
}

char *sqf_question_key(SqfQuestion self)
{
    const char *name = sqf_quantity_info(self.quantity)->key;
    if (self.quantity == SQF_FACTORS)
        return g_strdup_printf("P%u", self.index);
    return self.index > 0 ? g_strdup_printf("%s.r%u", name, self.index) : g_strdup(name);
}

char *sqf_question_list_keys(void)
{
    GString *keys = g_string_new(NULL);
    SQF_FOR_EACH (quantity, SQF_ALL_QUANTITIES)
        if (sqf_quantity_is_asked(quantity))
            g_string_append_printf(keys, "%s, ", sqf_quantity_info(quantity)->key);
    g_string_append(keys, "P1, P2, …");
    SQF_FOR_EACH (quantity, SQF_ALL_QUANTITIES)
        if (sqf_quantity_guide(quantity)->euclid.checked)
            g_string_append_printf(keys, ", %s.r1, …", sqf_quantity_info(quantity)->key);
    return g_string_free(keys, FALSE);
}

SqfFormula *sqf_question_symbol(SqfQuestion self)
{
    if (self.index == 0)
        return sqf_typeset_symbol(self.quantity);
    return sqf_math(self.quantity == SQF_FACTORS ? "P_#1" : "r_#1", sqf_formula_count(self.index));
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

bool sqf_question_is_remainder(SqfQuestion self)
{
    return self.index > 0 && self.quantity != SQF_FACTORS;
}

/* The remainders lead up to their quantity, so it comes after them. */
static guint64 rank(SqfQuestion self)
{
    const SqfSteps steps = sqf_steps_all();
    const guint64 place = sqf_steps_find(&steps, self.quantity) * SQF_N_QUANTITIES +
                          sqf_quantity_place(self.quantity);
    return place << 32 | (self.index > 0 ? self.index : G_MAXUINT32);
}

int sqf_question_compare(SqfQuestion a, SqfQuestion b)
{
    return (rank(a) > rank(b)) - (rank(a) < rank(b));
}
