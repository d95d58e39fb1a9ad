#include "tutor/working/euclid-table.h"

#include "core/algebra/euclid.h"

/* Past either of these nobody would go on by hand. */
#define MAX_DIVISIONS 16
#define MAX_BITS 500

typedef struct {
    const SqfWriter *writer;
    bool extended;
    guint n_divisions;
    const SqfLine *older, *newer;
    SqfEuclidEnd end;
    bool finished;
} Table;

void sqf_euclid_end_clear(SqfEuclidEnd *self)
{
    g_clear_pointer(&self->last, sqf_poly_unref);
    g_clear_pointer(&self->u, sqf_poly_unref);
    g_clear_pointer(&self->v, sqf_poly_unref);
}

/* Consumes the two formulas. */
static SqfLine *add_row(Table *self, SqfFormula *quotient, SqfFormula *name, const SqfPoly *r,
                        const SqfPoly *u, const SqfPoly *v)
{
    const SqfWriter *writer = self->writer;
    SqfLine *line = sqf_section_add_cells(writer->section, SQF_LINE_ROW, quotient,
                                          sqf_math("#1 = #2", name, sqf_writer_show(writer, r)));
    if (self->extended) {
        g_ptr_array_add(line->cells, sqf_writer_show(writer, u));
        g_ptr_array_add(line->cells, sqf_writer_show(writer, v));
    }
    if (!sqf_poly_is_zero(r)) {
        sqf_euclid_end_clear(&self->end);
        self->end = (SqfEuclidEnd){sqf_poly_ref(r), u ? sqf_poly_ref(u) : NULL,
                                   v ? sqf_poly_ref(v) : NULL, line};
    }
    self->finished = sqf_poly_degree(r) == 0;
    self->older = self->newer;
    self->newer = line;
    return line;
}

static bool on_row(const SqfEuclidRow *row, gpointer data)
{
    Table *self = data;
    const SqfLine *dividend = self->older;
    const SqfLine *divisor = self->newer;
    SqfFormula *name = sqf_math("r_#1", sqf_formula_count(++self->n_divisions));
    /* The lessons, like the paper, name the cofactor of b first. */
    SqfLine *line = add_row(self, sqf_writer_show(self->writer, row->quotient), name,
                            row->remainder, row->v, row->u);
    sqf_line_divides(sqf_line_from(sqf_line_from(line, dividend), divisor), row->dividend,
                     row->divisor);

    /* With a linear divisor the end is one division away. */
    const bool too_long =
        self->n_divisions >= MAX_DIVISIONS ||
        (self->n_divisions >= 2 && sqf_poly_size(row->remainder).largest_bits > MAX_BITS);
    return !self->finished && (!too_long || sqf_poly_degree(row->remainder) == 1);
}

static void add_header(const Table *self)
{
    SqfLine *line =
        sqf_section_add_cells(self->writer->section, SQF_LINE_HEADER, sqf_prose(_("Quotient $q$")),
                              sqf_prose(_("Remainder $r$")));
    if (self->extended) {
        g_ptr_array_add(line->cells, sqf_math("u"));
        g_ptr_array_add(line->cells, sqf_math("v"));
    }
}

static void divide(Table *self, const SqfPoly *a, const SqfPoly *b)
{
    g_autoptr(SqfPoly) u = NULL;
    g_autoptr(SqfPoly) v = NULL;
    sqf_poly_unref(self->extended ? sqf_poly_extended_euclid(a, b, on_row, self, &u, &v)
                                  : sqf_poly_euclid(a, b, on_row, self));
}

SqfEuclidEnd sqf_writer_add_euclid(const SqfWriter *writer, SqfFormula *a_name, const SqfPoly *a,
                                   SqfFormula *b_name, const SqfPoly *b, bool extended)
{
    Table table = {.writer = writer, .extended = extended};
    g_autoptr(SqfPoly) zero = sqf_poly_from_int(sqf_poly_field(a), 0);
    g_autoptr(SqfPoly) one = sqf_poly_from_int(sqf_poly_field(a), 1);
    add_header(&table);
    add_row(&table, sqf_formula_row(), a_name, a, zero, one);
    add_row(&table, sqf_formula_row(), b_name, b, one, zero);
    if (!table.finished)
        divide(&table, a, b);
    if (table.finished)
        return table.end;

    const guint degree = table.end.last != NULL ? sqf_poly_degree(table.end.last) : 0;
    sqf_euclid_end_clear(&table.end);
    table.end.line = sqf_writer_add(
        writer, NULL,
        sqf_prose(_("The rest of the table is too long to read, and is left out. It goes "
                    "on in the same way from this remainder of degree #1."),
                  sqf_formula_count(degree)));
    return table.end;
}
