#include "notation/formula/write.h"

void sqf_formula_write_row(GString *out, const SqfFormula *row,
                           void (*write)(GString *out, const SqfFormula *child))
{
    for (guint i = 0; i < row->n_children; i++) {
        const SqfSpacing spacing = sqf_formula_spacing_at(row, i);
        if (i > 0 && (spacing == SQF_SPACING_BINARY || spacing == SQF_SPACING_RELATION))
            g_string_append_c(out, ' ');
        write(out, row->children[i]);
        if (spacing != SQF_SPACING_ORDINARY && i + 1 < row->n_children)
            g_string_append_c(out, ' ');
    }
}

const char *sqf_blackboard_letter(const char *letter)
{
    static const char *const letters[][2] = {{"ℚ", "Q"}, {"ℝ", "R"}, {"ℂ", "C"}};
    for (gsize i = 0; i < G_N_ELEMENTS(letters); i++)
        if (g_str_equal(letter, letters[i][0]))
            return letters[i][1];
    return NULL;
}
