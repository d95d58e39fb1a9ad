#include "document/fit.h"

#include "document/extent.h"
#include "document/picture.h"
#include "notation/formula/markup.h"
#include "notation/formula/write.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* All in ems. */
#define DISPLAY_INDENTS 3.5
#define BRACKETS 1.5
#define NAME_WIDTH 2.5
#define SCHEME_GAP 0.22
#define TALLEST_SCHEME 55
/* A row of a table does not break over pages. */
#define MAX_CELL_LINES 6
#define KEPT_DIGITS 8

typedef struct {
    double width;
    char letter[2];      /* of the parts that are named */
    guint n_names;       /* in the whole document */
    GHashTable *names;   /* in this section: the number of each part, by its plain text */
    GPtrArray *unlisted; /* the equations of those that this line has named */
    bool large_fractions;
    SqfSection *section; /* being written */
} Fitter;

static SqfFormula *fit(Fitter *self, const SqfFormula *formula, double room);

static bool fits(const Fitter *self, const SqfFormula *formula, double room)
{
    return sqf_formula_extent(formula, self->large_fractions).minimum <= room;
}

/* A line may break at a dot, though not between factors that stand side by side. */
static void append_term(const Fitter *self, SqfFormula *row, const SqfFormula *term, double room)
{
    const bool dotted = !fits(self, term, room);
    for (guint i = 0; i < term->n_children; i++)
        sqf_formula_append(row, dotted && sqf_formula_is_operator(term->children[i], SQF_OP_TIMES)
                                    ? sqf_formula_operator(SQF_OP_DOT)
                                    : sqf_formula_ref(term->children[i]));
}

static SqfFormula *fit_row(Fitter *self, const SqfFormula *row, double room)
{
    SqfFormula *fitted = sqf_formula_row();
    for (guint i = 0; i < row->n_children;) {
        g_autoptr(SqfFormula) term = sqf_formula_row();
        do
            sqf_formula_append(term, fit(self, row->children[i], room - BRACKETS));
        while (sqf_formula_spacing_at(row, i++) == SQF_SPACING_ORDINARY && i < row->n_children);
        append_term(self, fitted, term, room);
    }
    return fitted;
}

/* For a part of something that cannot be broken: itself, or if it is too wide a name for it. */
static SqfFormula *name_if_wide(Fitter *self, const SqfFormula *part, double room)
{
    if (sqf_formula_extent(part, self->large_fractions).natural <= fmax(room, NAME_WIDTH))
        return sqf_formula_ref(part);
    g_autofree char *plain = sqf_formula_to_plain(part);
    /* Parts with something left out may look alike and still differ. */
    const guint known = sqf_formula_contains(part, SQF_FORMULA_TEXT)
                            ? 0
                            : GPOINTER_TO_UINT(g_hash_table_lookup(self->names, plain));
    const guint number = known > 0 ? known : ++self->n_names;
    SqfFormula *name =
        sqf_formula_script(sqf_formula_symbol(self->letter), sqf_formula_count(number), NULL);
    if (known == 0) {
        g_hash_table_insert(self->names, g_steal_pointer(&plain), GUINT_TO_POINTER(number));
        g_ptr_array_add(self->unlisted, sqf_markup_math(NULL, "#1 = #2", sqf_formula_ref(name),
                                                        sqf_formula_ref(part)));
    }
    return name;
}

static SqfFormula *fit_fraction(Fitter *self, const SqfFormula *fraction, double room)
{
    SqfFormula *numerator = name_if_wide(self, fraction->children[0], room - 1);
    return sqf_formula_fraction(numerator, name_if_wide(self, fraction->children[1], room - 1));
}

static SqfFormula *fit_matrix(Fitter *self, const SqfFormula *table, double room)
{
    const guint n_columns = table->n_columns;
    const double share = (room - BRACKETS) / n_columns - 1;
    SqfFormula *fitted = sqf_formula_table(n_columns);
    for (guint i = 0; i < table->n_children; i++)
        sqf_formula_append(fitted, name_if_wide(self, table->children[i], share));
    return fitted;
}

/* Only on paper so narrow that the digits which are printed whole are too many for a line. */
static SqfFormula *shorten_number(const SqfFormula *number)
{
    const gsize length = strlen(number->text);
    if (length <= (gsize) 3 * KEPT_DIGITS)
        return sqf_formula_ref(number);
    g_autofree char *start = g_strndup(number->text, KEPT_DIGITS);
    return sqf_formula_row(sqf_formula_number(start), sqf_formula_text("…"),
                           sqf_formula_number(number->text + length - KEPT_DIGITS));
}

static SqfFormula *ref_if_any(const SqfFormula *formula)
{
    return formula != NULL ? sqf_formula_ref(formula) : NULL;
}

static SqfFormula *fit_paragraph(Fitter *self, const SqfFormula *paragraph, double room)
{
    SqfFormula *fitted = sqf_formula_paragraph();
    for (guint i = 0; i < paragraph->n_children; i++)
        sqf_formula_append(fitted, fit(self, paragraph->children[i], room - BRACKETS));
    return fitted;
}

static SqfFormula *fit(Fitter *self, const SqfFormula *formula, double room)
{
    if (fits(self, formula, room))
        return sqf_formula_ref(formula);
    SqfFormula *const *parts = formula->children;
    switch (formula->kind) {
    case SQF_FORMULA_ROW:
        return fit_row(self, formula, room);
    case SQF_FORMULA_PARAGRAPH:
        return fit_paragraph(self, formula, room);
    case SQF_FORMULA_FRACTION:
        return fit_fraction(self, formula, room);
    case SQF_FORMULA_RADICAL:
        return sqf_formula_radical(name_if_wide(self, parts[0], room - 1));
    case SQF_FORMULA_TABLE:
        return fit_matrix(self, formula, room);
    case SQF_FORMULA_NUMBER:
        return shorten_number(formula);
    case SQF_FORMULA_SCRIPT:
        return sqf_formula_script(fit(self, parts[0], room - BRACKETS), ref_if_any(parts[1]),
                                  ref_if_any(parts[2]));
    case SQF_FORMULA_FENCE:
        return sqf_formula_fence(formula->fence, fit(self, parts[0], room - 1));
    case SQF_FORMULA_TAG:
        return sqf_formula_tag(formula->multiplicity, fit(self, parts[0], room));
    case SQF_FORMULA_MARK:
    case SQF_FORMULA_ALIAS:
    case SQF_FORMULA_ABRIDGED:
        return fit(self, parts[0], room);
    default:
        return sqf_formula_ref(formula);
    }
}

double sqf_display_room(double width)
{
    return width - DISPLAY_INDENTS;
}

/* Consumes the formula. */
static SqfLine *add_fitted(Fitter *self, SqfLineKind kind, SqfFormula *formula)
{
    const double room = sqf_display_room(self->width);
    /* A name may put a letter into a fraction that had none. */
    self->large_fractions = sqf_formula_has_large_fraction(formula) ||
                            sqf_formula_extent(formula, false).minimum > room;
    SqfFormula *fitted = fit(self, formula, room);
    sqf_formula_unref(formula);
    return sqf_section_add_cells(self->section, kind, fitted);
}

/* An equation may add to the list. */
static void list_names(Fitter *self)
{
    for (guint i = 0; i < self->unlisted->len; i++) {
        SqfFormula *equation = sqf_formula_ref(self->unlisted->pdata[i]);
        add_fitted(self, SQF_LINE_FORMULA,
                   i > 0 ? equation
                         : sqf_markup_prose(NULL, "#1 #2", sqf_formula_text(_("where")), equation));
    }
    g_ptr_array_set_size(self->unlisted, 0);
}

static void copy_block(SqfSection *target, const SqfSection *section, guint first)
{
    const guint end = sqf_section_block_end(section, first);
    for (guint i = first; i < end; i++) {
        const SqfLine *line = sqf_section_line(section, i);
        SqfLine *copy = sqf_section_add_cells(target, line->kind);
        for (guint j = 0; j < line->cells->len; j++)
            g_ptr_array_add(copy->cells, sqf_formula_ref(line->cells->pdata[j]));
        copy->rule_from = line->rule_from;
        copy->rule_to = line->rule_to;
    }
}

static bool table_fits(const Fitter *self, const SqfSection *section, guint first)
{
    const guint n_columns = sqf_section_line(section, first)->cells->len;
    const double room = self->width - n_columns * SQF_COLUMN_GAP;
    g_autofree SqfWidths *columns = sqf_block_extents(section, first);
    const double cap = sqf_columns_cap(columns, n_columns, room);
    for (guint j = 0; j < n_columns; j++)
        if (columns[j].natural > MAX_CELL_LINES * sqf_extent_under_cap(columns[j], cap))
            return false;
    return !sqf_columns_are_cramped(columns, n_columns, room, 1);
}

static void stack_table(Fitter *self, const SqfSection *section, guint first)
{
    const GPtrArray *headings = sqf_section_line(section, first)->cells;
    const guint end = sqf_section_block_end(section, first);
    for (guint i = first + 1; i < end; i++) {
        for (guint j = 0; j < headings->len; j++) {
            const SqfFormula *cell = sqf_section_line(section, i)->cells->pdata[j];
            if (cell->kind == SQF_FORMULA_ROW && cell->n_children == 0)
                continue;
            /* Translators: the heading of a table's column, and an entry in that column. */
            SqfFormula *entry =
                sqf_markup_prose(NULL, C_("table", "#1: #2"), sqf_formula_ref(headings->pdata[j]),
                                 sqf_formula_ref(cell));
            add_fitted(self, SQF_LINE_FORMULA, entry);
        }
        list_names(self);
        const GPtrArray *lines = self->section->lines;
        if (lines->len > 0)
            ((SqfLine *) lines->pdata[lines->len - 1])->rule_to = 1;
    }
}

double sqf_scheme_width(const SqfSection *section, guint first)
{
    const guint n_columns = sqf_section_line(section, first)->cells->len;
    g_autofree SqfWidths *columns = sqf_block_extents(section, first);
    return sqf_columns_width(columns, n_columns, HUGE_VAL) + n_columns * SCHEME_GAP;
}

/* LaTeX keeps a scheme on one page. */
static bool scheme_fits(const Fitter *self, const SqfSection *scheme)
{
    double height = 0;
    for (guint i = 0; i < scheme->lines->len; i++) {
        const GPtrArray *cells = sqf_section_line(scheme, i)->cells;
        bool tall = false;
        for (guint j = 0; j < cells->len; j++)
            tall = tall || sqf_formula_has_large_fraction(cells->pdata[j]);
        height += tall ? 3 : 1.7;
    }
    return height <= TALLEST_SCHEME &&
           sqf_scheme_width(scheme, 0) * SQF_SMALLEST_SCALE <= sqf_display_room(self->width);
}

/* The quotient over it and the divisor before it are in the sentences around it. */
static void unalign_scheme(Fitter *self, const SqfSection *scheme)
{
    for (guint i = 1; i < scheme->lines->len; i++) {
        const SqfLine *line = sqf_section_line(scheme, i);
        SqfFormula *row = sqf_formula_row();
        for (guint j = 1; j < line->cells->len; j++)
            sqf_formula_append(row, sqf_formula_ref(line->cells->pdata[j]));
        add_fitted(self, SQF_LINE_FORMULA, row)->rule_to = line->rule_to;
    }
}

static void fit_scheme(Fitter *self, const SqfSection *section, guint first)
{
    g_autoptr(SqfSection) scheme = sqf_section_new(0, NULL);
    copy_block(scheme, section, first);
    /* The first thing to give up is the divisor, which leaves its bracket. */
    if (!scheme_fits(self, scheme)) {
        SqfFormula **divisor = (SqfFormula **) sqf_section_line(scheme, 1)->cells->pdata;
        sqf_replace(divisor, sqf_formula_row(sqf_formula_word(")")), sqf_formula_unref);
    }
    if (scheme_fits(self, scheme))
        copy_block(self->section, scheme, 0);
    else
        unalign_scheme(self, scheme);
}

static void fit_block(Fitter *self, const SqfSection *section, guint first)
{
    const SqfLine *line = sqf_section_line(section, first);
    if (line->kind == SQF_LINE_SCHEME)
        fit_scheme(self, section, first);
    else if (line->kind != SQF_LINE_HEADER)
        add_fitted(self, line->kind, sqf_formula_ref(line->cells->pdata[0]));
    else if (table_fits(self, section, first))
        copy_block(self->section, section, first);
    else
        stack_table(self, section, first);
    list_names(self);
}

static SqfSection *fit_section(Fitter *self, const SqfSection *section)
{
    self->section = sqf_section_new(section->number, section->title);
    self->section->starts_page = section->starts_page;
    g_hash_table_remove_all(self->names);
    for (guint i = 0; i < section->lines->len; i = sqf_section_block_end(section, i))
        fit_block(self, section, i);
    for (guint i = 0; i < section->pictures->len; i++)
        g_ptr_array_add(self->section->pictures, sqf_picture_ref(section->pictures->pdata[i]));
    return self->section;
}

static void strike_out_letters(const SqfFormula *formula, char *letters)
{
    if (formula->kind == SQF_FORMULA_SYMBOL)
        g_strdelimit(letters, (const char[]){formula->text[0], '\0'}, ' ');
    for (guint i = 0; i < formula->n_children; i++)
        if (formula->children[i] != NULL)
            strike_out_letters(formula->children[i], letters);
}

/* One that the document does not use, if there is any. */
static char choose_letter(const GPtrArray *document)
{
    char letters[] = "wzyWZYEVUTSLKJHGNOolj";
    for (guint i = 0; i < document->len; i++) {
        const SqfSection *section = document->pdata[i];
        for (guint j = 0; j < section->lines->len; j++)
            for (guint k = 0; k < sqf_section_line(section, j)->cells->len; k++)
                strike_out_letters(sqf_section_line(section, j)->cells->pdata[k], letters);
    }
    if (g_strchug(letters)[0] == '\0')
        return 'W';
    return letters[0];
}

GPtrArray *sqf_document_fit(const GPtrArray *document, double width)
{
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) unlisted =
        g_ptr_array_new_with_free_func((GDestroyNotify) sqf_formula_unref);
    Fitter fitter = {width, {choose_letter(document)}, .names = names, .unlisted = unlisted};
    GPtrArray *fitted = sqf_document_new();
    for (guint i = 0; i < document->len; i++)
        g_ptr_array_add(fitted, fit_section(&fitter, document->pdata[i]));
    return fitted;
}
