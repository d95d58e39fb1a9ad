#include "document/section.h"

#include "document/picture.h"
#include "notation/formula/write.h"

static void free_line(gpointer data)
{
    SqfLine *line = data;
    g_ptr_array_unref(line->cells);
    g_ptr_array_unref(line->sources);
    g_ptr_array_unref(line->divisions);
    g_clear_pointer(&line->matrix, sqf_matrix_unref);
    g_free(line->clause);
    g_free(line);
}

static void clear_section(SqfSection *self)
{
    g_free(self->title);
    g_ptr_array_unref(self->lines);
    g_ptr_array_unref(self->pictures);
}

SQF_DEFINE_SHARED(SqfSection, sqf_section, clear_section)

SqfSection *sqf_section_new(guint number, const char *title)
{
    SqfSection *self = g_atomic_rc_box_new0(SqfSection);
    self->number = number;
    self->title = g_strdup(title);
    self->lines = g_ptr_array_new_with_free_func(free_line);
    self->pictures = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_picture_unref);
    return self;
}

SqfLine *sqf_section_add_line(SqfSection *self, SqfLineKind kind, SqfFormula *const *cells,
                              guint n_cells)
{
    SqfLine *line = g_new0(SqfLine, 1);
    line->kind = kind;
    line->cells = g_ptr_array_new_full(n_cells, (GDestroyNotify) sqf_formula_unref);
    line->sources = g_ptr_array_new();
    line->divisions = sqf_poly_array_new();
    for (guint i = 0; i < n_cells; i++)
        g_ptr_array_add(line->cells, cells[i]);
    g_ptr_array_add(self->lines, line);
    return line;
}

SqfLine *sqf_section_add(SqfSection *self, SqfFormula *formula)
{
    const bool prose = formula->kind == SQF_FORMULA_PARAGRAPH;
    return sqf_section_add_line(self, prose ? SQF_LINE_PROSE : SQF_LINE_FORMULA, &formula, 1);
}

void sqf_section_add_note(SqfSection *self, SqfFormula *formula)
{
    if (formula != NULL)
        sqf_section_add(self, formula)->minor = true;
}

const SqfLine *sqf_section_line(const SqfSection *self, guint index)
{
    g_assert(index < self->lines->len);
    return self->lines->pdata[index];
}

guint sqf_section_block_end(const SqfSection *self, guint first)
{
    const SqfLineKind kind = sqf_section_line(self, first)->kind;
    guint end = first + 1;
    if (kind == SQF_LINE_HEADER || kind == SQF_LINE_SCHEME) {
        const SqfLineKind following = kind == SQF_LINE_HEADER ? SQF_LINE_ROW : SQF_LINE_SCHEME;
        while (end < self->lines->len && sqf_section_line(self, end)->kind == following)
            end++;
    }
    return end;
}

bool sqf_section_is_introduced(const SqfSection *self, guint index)
{
    if (index == 0 || index >= self->lines->len ||
        sqf_section_line(self, index - 1)->kind != SQF_LINE_PROSE)
        return false;
    g_autofree char *sentence =
        sqf_formula_to_plain(sqf_section_line(self, index - 1)->cells->pdata[0]);
    return sqf_section_line(self, index)->kind == SQF_LINE_SCHEME ||
           g_str_has_suffix(sentence, ":");
}

SqfLine *sqf_line_from(SqfLine *self, const SqfLine *source)
{
    if (source != NULL)
        g_ptr_array_add(self->sources, sqf_unconst(source));
    return self;
}

SqfLine *sqf_line_divides(SqfLine *self, const SqfPoly *dividend, const SqfPoly *divisor)
{
    g_ptr_array_add(self->divisions, sqf_poly_ref(dividend));
    g_ptr_array_add(self->divisions, sqf_poly_ref(divisor));
    return self;
}

static bool is_stop(const SqfSection *self, guint position)
{
    const SqfLineKind kind = sqf_section_line(self, position - 1)->kind;
    return position == 1 || position == self->lines->len ||
           (kind != SQF_LINE_HEADING && kind != SQF_LINE_HEADER);
}

guint sqf_section_next_stop(const SqfSection *self, guint position)
{
    return is_stop(self, position + 1) ? position + 1 : sqf_section_next_stop(self, position + 1);
}

guint sqf_section_previous_stop(const SqfSection *self, guint position)
{
    return is_stop(self, position - 1) ? position - 1
                                       : sqf_section_previous_stop(self, position - 1);
}

guint sqf_section_count_stops(const SqfSection *self, guint position)
{
    guint count = 0;
    for (guint i = 1; i <= position; i++)
        count += is_stop(self, i);
    return count;
}
