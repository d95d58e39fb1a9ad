#include "document/extent.h"

#include <math.h>

#define SCRIPT_SCALE 0.8
#define WORD_SPACE 0.34
#define NARROWEST_COLUMN 7

typedef struct {
    bool large_fractions;
    SqfWidths extent;
    double run; /* since the last place to break */
} Ruler;

static void measure(Ruler *self, const SqfFormula *formula);

static void advance(Ruler *self, double width)
{
    self->run += width;
    self->extent.natural += width;
    self->extent.minimum = fmax(self->extent.minimum, self->run);
}

static double width_of(const Ruler *self, const SqfFormula *formula)
{
    return formula != NULL ? sqf_formula_extent(formula, self->large_fractions).natural : 0;
}

static double character_width(gunichar c, bool italic)
{
    if (g_unichar_ismark(c))
        return 0;
    if (g_unichar_isdigit(c) || (!italic && g_utf8_strchr("aceosvxzéó", -1, c) != NULL))
        return 0.5;
    if (!italic && g_utf8_strchr("fijlrtí.,:;’()  ", -1, c) != NULL)
        return 0.39;
    if (g_utf8_strchr("MW…", -1, c) != NULL || g_unichar_isspace(c))
        return 1.2;
    if (g_unichar_isupper(c) || c == 'm' || c == 'w')
        return 0.9;
    return g_utf8_strchr("abcegijloprstvyz", -1, c) != NULL && italic ? 0.53 : 0.62;
}

static void measure_text(Ruler *self, const char *text, bool italic, bool breakable)
{
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        if (*at == ' ' && breakable) {
            self->extent.natural += WORD_SPACE;
            self->run = 0;
        } else {
            advance(self, character_width(g_utf8_get_char(at), italic));
        }
    }
}

static double operator_width(SqfOperator op)
{
    switch (op) {
    case SQF_OP_TIMES:
        return 0;
    case SQF_OP_DOT:
    case SQF_OP_COMMA:
    case SQF_OP_PRIME:
        return 0.3;
    default:
        return sqf_operator_info(op)->spacing == SQF_SPACING_ORDINARY ? 1.6
               : op == SQF_OP_MOD                                     ? 2.1
                                                                      : 0.78;
    }
}

static void measure_row(Ruler *self, const SqfFormula *row)
{
    static const double spaces[] = {[SQF_SPACING_BINARY] = 0.45,
                                    [SQF_SPACING_RELATION] = 0.56,
                                    [SQF_SPACING_PUNCTUATION] = 0.17};
    for (guint i = 0; i < row->n_children; i++) {
        const SqfSpacing spacing = sqf_formula_spacing_at(row, i);
        measure(self, row->children[i]);
        advance(self, spaces[spacing]);
        if (spacing != SQF_SPACING_ORDINARY)
            self->run = 0;
    }
}

static double table_width(const Ruler *self, const SqfFormula *table)
{
    double width = 0;
    for (guint j = 0; j < table->n_columns; j++) {
        double widest = 0;
        for (guint i = j; i < table->n_children; i += table->n_columns)
            widest = fmax(widest, width_of(self, table->children[i]));
        width += widest + 1;
    }
    return width + 0.3;
}

static void measure_fence(Ruler *self, const SqfFormula *body)
{
    const bool tall = self->large_fractions && body->kind != SQF_FORMULA_TABLE &&
                      sqf_formula_contains(body, SQF_FORMULA_FRACTION);
    advance(self, tall ? 0.74 : 0.46);
    measure(self, body);
    advance(self, tall ? 0.74 : 0.46);
}

static void measure(Ruler *self, const SqfFormula *formula)
{
    SqfFormula *const *parts = formula->children;
    switch (formula->kind) {
    case SQF_FORMULA_ROW:
        measure_row(self, formula);
        break;
    case SQF_FORMULA_NUMBER:
    case SQF_FORMULA_SYMBOL:
    case SQF_FORMULA_WORD:
    case SQF_FORMULA_TEXT:
        measure_text(self, formula->text, formula->kind == SQF_FORMULA_SYMBOL, false);
        break;
    case SQF_FORMULA_OPERATOR:
        advance(self, operator_width(formula->op));
        break;
    case SQF_FORMULA_FRACTION:
        advance(self, 0.3 + (self->large_fractions ? 1 : SCRIPT_SCALE) *
                                fmax(width_of(self, parts[0]), width_of(self, parts[1])));
        break;
    case SQF_FORMULA_SCRIPT:
        measure(self, parts[0]);
        advance(self,
                0.05 + SCRIPT_SCALE * fmax(width_of(self, parts[1]), width_of(self, parts[2])));
        break;
    case SQF_FORMULA_RADICAL:
        advance(self, 1 + width_of(self, parts[0]));
        break;
    case SQF_FORMULA_FENCE:
        measure_fence(self, parts[0]);
        break;
    case SQF_FORMULA_TABLE:
        advance(self, table_width(self, formula));
        break;
    case SQF_FORMULA_TAG:
    case SQF_FORMULA_MARK:
    case SQF_FORMULA_ALIAS:
    case SQF_FORMULA_ABRIDGED:
        measure(self, parts[0]);
        break;
    case SQF_FORMULA_PARAGRAPH:
        for (guint i = 0; i < formula->n_children; i++)
            if (parts[i]->kind == SQF_FORMULA_TEXT)
                measure_text(self, parts[i]->text, false, true);
            else
                measure(self, parts[i]);
        break;
    }
}

bool sqf_formula_has_large_fraction(const SqfFormula *formula)
{
    if (formula->kind == SQF_FORMULA_FRACTION)
        return sqf_formula_contains(formula, SQF_FORMULA_SYMBOL);
    for (guint i = 0; i < formula->n_children; i++)
        if (formula->children[i] != NULL && sqf_formula_has_large_fraction(formula->children[i]))
            return true;
    return false;
}

SqfWidths sqf_formula_extent(const SqfFormula *formula, bool large_fractions)
{
    Ruler ruler = {.large_fractions = large_fractions};
    measure(&ruler, formula);
    return ruler.extent;
}

SqfWidths *sqf_block_extents(const SqfSection *section, guint first)
{
    const guint n_columns = sqf_section_line(section, first)->cells->len;
    const guint end = sqf_section_block_end(section, first);
    SqfWidths *columns = g_new0(SqfWidths, n_columns);
    for (guint i = first; i < end; i++) {
        for (guint j = 0; j < n_columns; j++) {
            const SqfFormula *cell = sqf_section_line(section, i)->cells->pdata[j];
            const SqfWidths its = sqf_formula_extent(cell, sqf_formula_has_large_fraction(cell));
            columns[j].minimum = fmax(columns[j].minimum, its.minimum);
            columns[j].natural = fmax(columns[j].natural, its.natural);
        }
    }
    return columns;
}

double sqf_extent_under_cap(SqfWidths self, double cap)
{
    return fmax(self.minimum, fmin(self.natural, cap));
}

double sqf_columns_width(const SqfWidths *columns, guint n_columns, double cap)
{
    double width = 0;
    for (guint j = 0; j < n_columns; j++)
        width += sqf_extent_under_cap(columns[j], cap);
    return width;
}

double sqf_columns_cap(const SqfWidths *columns, guint n_columns, double room)
{
    double cap = 0;
    for (int power = 16; power >= -3; power--)
        if (sqf_columns_width(columns, n_columns, cap + ldexp(1, power)) <= room)
            cap += ldexp(1, power);
    return cap;
}

bool sqf_columns_are_cramped(const SqfWidths *columns, guint n_columns, double room, double em)
{
    return sqf_columns_width(columns, n_columns, NARROWEST_COLUMN * em) > room;
}
