#include "tutor/working/euclid-table.h"

#include "core/algebra/hand-euclid.h"
#include "tutor/results/conditions.h"
#include "tutor/working/length.h"

/* Past either of these nobody would go on by hand. */
#define MAX_DIVISIONS 16
#define MAX_BITS 500

typedef struct {
    const SqfWriter *writer;
    const SqfFormula *given[2]; /* the names of a and b */
    guint n_rows;               /* but for the scaled ones */
    const SqfLine *older, *newer;
    SqfEuclidEnd end;
    bool finished;
} Table;

static void forget_last_row(SqfEuclidEnd *self)
{
    g_clear_pointer(&self->last, sqf_poly_unref);
    g_clear_pointer(&self->u, sqf_poly_unref);
    g_clear_pointer(&self->v, sqf_poly_unref);
}

void sqf_euclid_end_clear(SqfEuclidEnd *self)
{
    forget_last_row(self);
    g_ptr_array_unref(self->divisors);
}

static guint count_divisions(const Table *self)
{
    return self->n_rows - MIN(self->n_rows, G_N_ELEMENTS(self->given));
}

/* A scaled row has no name of its own: it is, say, 9 r_1. */
static SqfFormula *name_row(const Table *self, const SqfEuclidRow *row)
{
    SqfFormula *name = count_divisions(self) > 0
                           ? sqf_math("r_#1", sqf_formula_count(count_divisions(self)))
                           : sqf_formula_ref(self->given[self->n_rows - 1]);
    if (row->kind != SQF_EUCLID_SCALED)
        return name;

    return sqf_typeset_multiple(row->scale, sqf_formula_as_factor(name), self->writer->style);
}

static SqfLine *add_row(const Table *self, const SqfEuclidRow *row)
{
    const SqfWriter *writer = self->writer;
    SqfLine *line = sqf_section_add_cells(
        writer->section, SQF_LINE_ROW,
        row->quotient != NULL ? sqf_writer_show(writer, row->quotient) : sqf_formula_row(),
        sqf_math("#1 = #2", name_row(self, row), sqf_writer_show(writer, row->r)));
    if (row->u != NULL) {
        g_ptr_array_add(line->cells, sqf_writer_show(writer, row->u));
        g_ptr_array_add(line->cells, sqf_writer_show(writer, row->v));
    }
    if (row->kind == SQF_EUCLID_REMAINDER)
        sqf_line_divides(sqf_line_from(sqf_line_from(line, self->older), self->newer),
                         row->dividend, row->divisor);
    return row->kind == SQF_EUCLID_SCALED ? sqf_line_from(line, self->newer) : line;
}

/* With a linear divisor the end is one division away. */
static bool is_too_long(const Table *self, const SqfPoly *remainder)
{
    const guint count = count_divisions(self);
    return sqf_poly_degree(remainder) > 1 &&
           (count >= MAX_DIVISIONS ||
            (count >= 2 && sqf_poly_size(remainder).largest_bits > MAX_BITS));
}

static bool on_row(const SqfEuclidRow *row, gpointer data)
{
    Table *self = data;
    if (sqf_has_long_coefficient(row->r))
        return false;
    self->n_rows += row->kind != SQF_EUCLID_SCALED;
    const SqfLine *line = add_row(self, row);
    if (row->kind != SQF_EUCLID_SCALED)
        self->older = self->newer;
    self->newer = line;

    if (row->kind == SQF_EUCLID_REMAINDER)
        g_ptr_array_add(self->end.divisors, sqf_value_ref(sqf_poly_leading(row->divisor)));
    if (row->kind == SQF_EUCLID_SCALED)
        g_ptr_array_add(self->end.divisors, sqf_value_invert(row->scale));
    if (!sqf_poly_is_zero(row->r)) {
        forget_last_row(&self->end);
        self->end = (SqfEuclidEnd){sqf_poly_ref(row->r), row->u ? sqf_poly_ref(row->u) : NULL,
                                   row->v ? sqf_poly_ref(row->v) : NULL, line, self->end.divisors};
    }
    self->finished = sqf_poly_degree(row->r) == 0;
    return row->kind != SQF_EUCLID_REMAINDER || !is_too_long(self, row->r);
}

static void add_header(const SqfWriter *writer, bool extended)
{
    SqfLine *line =
        sqf_section_add_cells(writer->section, SQF_LINE_HEADER, sqf_prose(_("Quotient $q$")),
                              sqf_prose(_("Remainder $r$")));
    if (extended) {
        g_ptr_array_add(line->cells, sqf_math("u"));
        g_ptr_array_add(line->cells, sqf_math("v"));
    }
}

SqfEuclidEnd sqf_writer_add_euclid(const SqfWriter *writer, SqfFormula *a_name, const SqfPoly *a,
                                   SqfFormula *b_name, const SqfPoly *b, bool extended)
{
    Table table = {
        .writer = writer, .given = {a_name, b_name}, .end.divisors = sqf_value_array_new()};
    if (!sqf_has_long_coefficient(a) && !sqf_has_long_coefficient(b)) {
        add_header(writer, extended);
        sqf_poly_euclid_by_hand(a, b, extended, on_row, &table);
    }
    sqf_formula_unref(a_name);
    sqf_formula_unref(b_name);
    SqfFormula *proviso = sqf_typeset_proviso(table.end.divisors, writer->style);
    if (proviso != NULL)
        sqf_writer_add(writer, NULL, sqf_prose(_("These divisions assume #1."), proviso));
    if (table.finished)
        return table.end;

    const guint degree = table.end.last != NULL ? sqf_poly_degree(table.end.last) : 0;
    forget_last_row(&table.end);
    table.end.line = sqf_writer_add(
        writer, NULL,
        table.n_rows == 0
            ? sqf_prose(_("The table of Euclid’s algorithm is too long to read, and is left out."))
            : sqf_prose(_("The rest of the table is too long to read, and is left out. It goes "
                          "on in the same way from this remainder of degree #1."),
                        sqf_formula_count(degree)));
    return table.end;
}
