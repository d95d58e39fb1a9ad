/* The columns of a scheme are the divisor, then a sign and a term for
 * each power, then one for a closing bracket. */
#include "tutor/working/long-division.h"

#include "core/algebra/division.h"
#include "notation/formula/write.h"
#include "tutor/results/conditions.h"
#include "tutor/results/quantities.h"

#include <glib/gi18n-lib.h>

/* A longer dividend is shown only in its highest powers. */
#define MAX_POWERS 14
#define MAX_DIVISOR_LENGTH 56

typedef struct {
    SqfSection *section;
    const SqfStyle *style;
    const SqfPoly *divisor;
    guint highest, lowest; /* of the powers that have columns */
    SqfLine *quotient;
    bool cut_short;
} Scheme;

static guint sign_column(const Scheme *self, guint power)
{
    return 1 + 2 * (self->highest - power);
}

static guint last_column(const Scheme *self)
{
    return sign_column(self, self->lowest) + 2;
}

static SqfLine *add_row(const Scheme *self)
{
    SqfLine *row = sqf_section_add_cells(self->section, SQF_LINE_SCHEME);
    for (guint j = 0; j <= last_column(self); j++)
        g_ptr_array_add(row->cells, sqf_formula_row());
    return row;
}

static void put(const SqfLine *row, guint column, SqfFormula *formula)
{
    sqf_formula_append(row->cells->pdata[column], formula);
}

static void put_term(const Scheme *self, const SqfLine *row, guint place,
                     const SqfValue *coefficient, guint power, bool first)
{
    bool negative;
    SqfFormula *term = sqf_typeset_term(coefficient, power, true, self->style, &negative);
    if (negative || !first)
        put(row, sign_column(self, place),
            sqf_formula_operator(negative ? SQF_OP_MINUS : SQF_OP_PLUS));
    put(row, sign_column(self, place) + 1, term);
}

/* Returns the column after its last term. */
static guint put_poly(const Scheme *self, const SqfLine *row, const SqfPoly *poly, bool with_zeros)
{
    guint end = last_column(self);
    for (guint power = sqf_poly_degree(poly) + 1; power-- > 0;) {
        const SqfValue *coefficient = sqf_poly_coefficient(poly, power);
        const bool first = power == sqf_poly_degree(poly);
        if (!first && !with_zeros && sqf_value_is_zero(coefficient))
            continue;
        if (power < self->lowest) {
            put(row, last_column(self), sqf_math(first ? "\\cdots" : "+ \\cdots"));
            return last_column(self);
        }
        put_term(self, row, power, coefficient, power, first);
        end = sign_column(self, power) + 2;
    }
    return end;
}

static bool on_round(const SqfDivisionRound *round, gpointer data)
{
    Scheme *self = data;
    const guint cancelled = sqf_poly_degree(round->subtrahend);
    const guint power = sqf_poly_degree(round->term);
    /* A quotient's term stands over its own power, if that has a column. */
    put_term(self, self->quotient, self->lowest == 0 ? power : cancelled,
             sqf_poly_leading(round->term), power, cancelled == self->highest);

    SqfLine *row = add_row(self);
    put(row, sign_column(self, cancelled), sqf_formula_row(sqf_math("-"), sqf_formula_word("(")));
    const guint end = put_poly(self, row, round->subtrahend, false);
    put(row, end, sqf_formula_word(")"));
    row->rule_from = sign_column(self, cancelled);
    row->rule_to = last_column(self) + 1;
    put_poly(self, add_row(self), round->rest, false);

    self->cut_short = sqf_poly_length(round->rest) >= sqf_poly_length(self->divisor) &&
                      sqf_poly_degree(round->rest) < self->lowest;
    return !self->cut_short;
}

/* A long one would leave the division no room, and the sentence above has it anyway. */
static SqfFormula *show_divisor(const SqfPoly *divisor, const SqfStyle *style)
{
    g_autoptr(SqfFormula) formula = sqf_typeset_poly(divisor, style);
    g_autofree char *plain = sqf_formula_to_plain(formula);
    if (strlen(plain) > MAX_DIVISOR_LENGTH)
        return sqf_formula_row();
    return sqf_formula_row(g_steal_pointer(&formula), sqf_formula_text(" "));
}

static void add_scheme(SqfSection *section, const SqfPoly *dividend, const SqfPoly *divisor,
                       const SqfStyle *style)
{
    const guint highest = sqf_poly_degree(dividend);
    Scheme scheme = {
        section, style, divisor, highest, highest < MAX_POWERS ? 0 : highest - MAX_POWERS / 2,
        NULL,    false};
    scheme.quotient = add_row(&scheme);
    scheme.quotient->rule_from = 1;
    scheme.quotient->rule_to = last_column(&scheme) + 1;

    const SqfLine *row = add_row(&scheme);
    put(row, 0, sqf_formula_row(show_divisor(divisor, style), sqf_formula_word(")")));
    put_poly(&scheme, row, dividend, true);
    sqf_poly_long_divide(dividend, divisor, on_round, &scheme, NULL, NULL);
    if (scheme.lowest > 0)
        sqf_section_add(
            section,
            sqf_prose(_("Only the highest powers are shown. The rest goes on in the same way.")))
            ->minor = true;
}

void sqf_lesson_add_division(SqfSection *section, const SqfPoly *dividend, const SqfPoly *divisor,
                             const SqfStyle *style)
{
    g_autoptr(SqfPoly) quotient = NULL;
    g_autoptr(SqfPoly) remainder = NULL;
    sqf_poly_divide(dividend, divisor, &quotient, &remainder);

    SqfFormula *task = sqf_prose(_("Divide #1 by #2."), sqf_typeset_poly(dividend, style),
                                 sqf_typeset_poly(divisor, style));
    sqf_section_add(section, sqf_with_proviso(task, sqf_poly_leading(divisor), style));
    if (!sqf_poly_is_zero(quotient))
        add_scheme(section, dividend, divisor, style);
    sqf_section_add(section, sqf_prose(_("The quotient is #1, and the remainder is #2."),
                                       sqf_typeset_poly(quotient, style),
                                       sqf_typeset_poly(remainder, style)));
}

void sqf_lesson_add_divisions(SqfSection *section, const GPtrArray *divisions,
                              const SqfStyle *style)
{
    for (guint i = 0; i < divisions->len; i += 2)
        sqf_lesson_add_division(section, divisions->pdata[i], divisions->pdata[i + 1], style);
}
