#include "tutor/working/derivative.h"

#define MAX_TERMS 12

void sqf_writer_add_derivative(const SqfWriter *writer, SqfQuantity of, SqfQuantity derivative)
{
    const SqfPoly *poly = sqf_writer_poly(writer, of);
    sqf_writer_add_quantity(writer, NULL, of);
    sqf_section_add_cells(writer->section, SQF_LINE_HEADER, sqf_prose(_("Term")),
                          sqf_prose(_("Derivative")));
    guint n_terms = 0;
    for (guint power = sqf_poly_length(poly); power-- > 0;) {
        if (sqf_value_is_zero(sqf_poly_coefficient(poly, power)))
            continue;
        if (n_terms++ == MAX_TERMS) {
            sqf_writer_add(writer, NULL, sqf_prose(_("The other terms go in the same way.")));
            break;
        }
        g_autoptr(SqfPoly) term = sqf_poly_monomial(sqf_poly_coefficient(poly, power), power);
        g_autoptr(SqfPoly) slope = sqf_poly_derivative(term);
        sqf_section_add_cells(writer->section, SQF_LINE_ROW, sqf_writer_show(writer, term),
                              sqf_writer_show(writer, slope));
    }
    sqf_writer_add_quantity(writer, NULL, derivative);
}
