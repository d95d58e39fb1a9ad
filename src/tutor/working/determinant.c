#include "tutor/working/determinant.h"

/* A minor of XI - A is its last rows in a set of its columns, which is a bit mask. */
typedef struct {
    const SqfWriter *writer;
    GPtrArray *entries;     /* of SqfPoly, row by row */
    const SqfLine **worked; /* for each minor, the line that ends in its value, or NULL */
} Expansion;

static guint size_of(guint columns)
{
    return (guint) __builtin_popcount(columns);
}

static const SqfPoly *entry_at(const Expansion *self, guint row, guint column)
{
    return self->entries->pdata[row * self->writer->s + column];
}

static const SqfPoly *top_entry(const Expansion *self, guint columns, guint column)
{
    return entry_at(self, self->writer->s - size_of(columns), column);
}

static bool is_subtracted(guint columns, guint column)
{
    return size_of(columns & ((1U << column) - 1)) % 2 == 1;
}

static SqfPoly *evaluate(const Expansion *self, guint columns)
{
    SqfPoly *sum = sqf_poly_from_int(sqf_solution_field(self->writer->solution), columns == 0);
    for (guint j = 0; j < self->writer->s; j++) {
        if (!(columns >> j & 1))
            continue;
        g_autoptr(SqfPoly) minor = evaluate(self, columns ^ 1U << j);
        g_autoptr(SqfPoly) term = sqf_poly_multiply(top_entry(self, columns, j), minor);
        sqf_poly_replace(&sum, is_subtracted(columns, j) ? sqf_poly_subtract(sum, term)
                                                         : sqf_poly_add(sum, term));
    }
    return sum;
}

static SqfFormula *show_minor(const Expansion *self, guint columns)
{
    /* Between bars, a single entry would read as its absolute value. */
    if (size_of(columns) == 1)
        return sqf_writer_show(self->writer,
                               top_entry(self, columns, (guint) __builtin_ctz(columns)));
    SqfFormula *table = sqf_formula_table(size_of(columns));
    for (guint i = self->writer->s - size_of(columns); i < self->writer->s; i++)
        for (guint j = 0; j < self->writer->s; j++)
            if (columns >> j & 1)
                sqf_formula_append(table, sqf_writer_show(self->writer, entry_at(self, i, j)));
    return sqf_formula_fence(SQF_FENCE_BARS, table);
}

static SqfFormula *show_value(const Expansion *self, guint columns)
{
    g_autoptr(SqfPoly) value = evaluate(self, columns);
    return sqf_writer_show(self->writer, value);
}

/* The sum of each top entry times its minor, with the minors written out or evaluated. */
static SqfFormula *show_terms(const Expansion *self, guint columns, bool evaluated)
{
    SqfFormula *sum = sqf_formula_row();
    for (guint j = 0; j < self->writer->s; j++) {
        if (!(columns >> j & 1) || sqf_poly_is_zero(top_entry(self, columns, j)))
            continue;
        const guint rest = columns ^ 1U << j;
        if (is_subtracted(columns, j) || sum->n_children > 0)
            sqf_formula_append(sum, sqf_math(is_subtracted(columns, j) ? "-" : "+"));
        SqfFormula *entry =
            sqf_formula_as_factor(sqf_writer_show(self->writer, top_entry(self, columns, j)));
        sqf_formula_append(sum, evaluated ? sqf_math("#1 (#2)", entry, show_value(self, rest))
                                          : sqf_math("#1 #2", entry, show_minor(self, rest)));
    }
    if (sum->n_children == 0)
        sqf_formula_append(sum, sqf_formula_count(0));
    return sum;
}

/* Returns the line that ends in the minor's value, which is worked only the first time. */
static const SqfLine *write_minor(const Expansion *self, guint columns, const SqfLine *source)
{
    const SqfWriter *writer = self->writer;
    const bool whole = size_of(columns) == writer->s;
    if (self->worked[columns] != NULL)
        return self->worked[columns];

    g_autoptr(GPtrArray) minors = g_ptr_array_new();
    if (size_of(columns) > 2) {
        source = sqf_writer_add(writer, source,
                                sqf_math("#1 = #2",
                                         whole ? sqf_math("\\Char") : show_minor(self, columns),
                                         show_terms(self, columns, false)));
        for (guint j = 0; j < writer->s; j++)
            if (columns >> j & 1 && !sqf_poly_is_zero(top_entry(self, columns, j)))
                g_ptr_array_add(minors, sqf_unconst(write_minor(self, columns ^ 1U << j, source)));
    }
    SqfLine *line = sqf_writer_add(
        writer, source,
        sqf_math("#1 = #2 = #3", whole ? sqf_math("\\Char") : show_minor(self, columns),
                 show_terms(self, columns, true), show_value(self, columns)));
    for (guint i = 0; i < minors->len; i++)
        sqf_line_from(line, minors->pdata[i]);
    return self->worked[columns] = line;
}

const SqfLine *sqf_writer_add_determinant(const SqfWriter *writer, const SqfLine *source,
                                          const SqfMatrix *a)
{
    g_autoptr(GPtrArray) entries = sqf_poly_array_new();
    for (guint i = 0; i < writer->s; i++) {
        for (guint j = 0; j < writer->s; j++) {
            g_autoptr(SqfValue) value = sqf_matrix_entry(a, i, j);
            g_autoptr(SqfPoly) constant = sqf_poly_monomial(value, 0);
            g_autoptr(SqfPoly) diagonal =
                sqf_poly_from_ints(sqf_matrix_field(a), (const long[]){0, i == j}, 2);
            g_ptr_array_add(entries, sqf_poly_subtract(diagonal, constant));
        }
    }

    const guint all = (1U << writer->s) - 1;
    g_autofree const SqfLine **worked = g_new0(const SqfLine *, all + 1);
    const Expansion expansion = {writer, entries, worked};
    source = sqf_writer_add(writer, source,
                            sqf_math("\\Char = \\det(#1 I - M_f(\\C)) = #2",
                                     sqf_formula_symbol(writer->style->variable),
                                     show_minor(&expansion, all)));
    return writer->s == 1 ? source : write_minor(&expansion, all, source);
}
