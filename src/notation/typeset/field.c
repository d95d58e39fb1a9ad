/* The names of fields. */
#include "notation/typeset/typeset.h"

#include <glib/gi18n-lib.h>

static SqfFormula *typeset_generator(const SqfField *field, guint index)
{
    const char *name = sqf_field_generator(field, index)->name;
    if (name != NULL)
        return sqf_formula_symbol(name);

    const SqfStyle style = sqf_style_whole("x");
    g_autoptr(SqfValue) radical = sqf_field_generator_value(field, index);
    return sqf_typeset_value(radical, &style);
}

static SqfFormula *typeset_clause(const SqfGenerator *root)
{
    /* Translators: between a field and the equation of its root, as in Q(a) where a³ − 5 = 0. */
    g_autofree char *where = g_strdup_printf(" %s ", _("where"));
    const SqfStyle style = sqf_style_whole(root->name);
    return sqf_formula_row(
        sqf_formula_alias(" where ", sqf_formula_text(where)),
        sqf_markup_math(NULL, "#1 = 0", sqf_typeset_poly(root->relation, &style)));
}

SqfFormula *sqf_typeset_field(const SqfField *field)
{
    const guint count = sqf_field_n_generators(field);
    if (count == 0)
        return sqf_formula_symbol("ℚ");

    SqfFormula *list = sqf_formula_row();
    for (guint i = 0; i < count; i++) {
        if (i > 0)
            sqf_formula_append(list, sqf_formula_operator(SQF_OP_COMMA));
        sqf_formula_append(list, typeset_generator(field, i));
    }

    SqfFormula *name =
        sqf_formula_row(sqf_formula_symbol("ℚ"), sqf_formula_fence(SQF_FENCE_ROUND, list));
    for (guint i = 0; i < count; i++)
        if (sqf_field_generator(field, i)->kind == SQF_GENERATOR_ALGEBRAIC)
            sqf_formula_append(name, typeset_clause(sqf_field_generator(field, i)));
    return name;
}
