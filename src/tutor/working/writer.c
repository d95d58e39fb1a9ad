#include "tutor/working/writer.h"

#include "notation/formula/write.h"

SqfLine *sqf_writer_add_two_forms(const SqfWriter *writer, SqfFormula *name, SqfFormula *value,
                                  SqfFormula *other)
{
    g_autofree char *first = sqf_formula_to_plain(value);
    g_autofree char *second = sqf_formula_to_plain(other);
    return sqf_writer_add(
        writer, NULL,
        sqf_math(g_str_equal(first, second) ? "#1 = #3" : "#1 = #2 = #3", name, value, other));
}
