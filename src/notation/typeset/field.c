#include "notation/typeset/typeset.h"

SqfFormula *sqf_typeset_field(const SqfField *field)
{
    if (sqf_field_n_generators(field) == 0)
        return sqf_formula_symbol("ℚ");

    const SqfStyle style = sqf_style_whole("x");
    SqfFormula *list = sqf_formula_row();
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        g_autoptr(SqfValue) generator = sqf_field_generator_value(field, i);
        if (i > 0)
            sqf_formula_append(list, sqf_formula_operator(SQF_OP_COMMA));
        sqf_formula_append(list, sqf_typeset_value(generator, &style));
    }
    return sqf_formula_row(sqf_formula_symbol("ℚ"), sqf_formula_fence(SQF_FENCE_ROUND, list));
}
