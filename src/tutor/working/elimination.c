#include "tutor/working/elimination.h"

#include "notation/typeset/fraction.h"
#include "tutor/results/conditions.h"
#include "tutor/working/length.h"

/* A linear expression is kept as a polynomial, whose coefficient of X^i is that of c_i. */
typedef struct {
    SqfFormula *name;
    SqfPoly *zero; /* the left side minus the right */
    const SqfLine *line;
} Equation;

/* c_unknown = value, which may hold the unknowns that are eliminated after it. */
typedef struct {
    guint unknown;
    SqfPoly *value;
    const SqfLine *line; /* may be NULL */
} Substitution;

struct SqfSystem {
    const SqfWriter *writer;
    guint n_equations, n_substitutions;
    Equation equations[SQF_MAX_UNKNOWNS];
    Substitution substitutions[SQF_MAX_UNKNOWNS];
};

SqfSystem *sqf_system_new(const SqfWriter *writer)
{
    SqfSystem *self = g_new0(SqfSystem, 1);
    self->writer = writer;
    return self;
}

void sqf_system_free(SqfSystem *self)
{
    for (guint i = 0; i < self->n_equations; i++) {
        sqf_formula_unref(self->equations[i].name);
        sqf_poly_unref(self->equations[i].zero);
    }
    for (guint i = 0; i < self->n_substitutions; i++)
        sqf_poly_unref(self->substitutions[i].value);
    g_free(self);
}

SqfFormula *sqf_typeset_unknown(guint unknown)
{
    return sqf_math("c_#1", sqf_formula_count(unknown));
}

static bool is_one_but_for_sign(const SqfValue *value)
{
    g_autoptr(SqfValue) opposite = sqf_value_negate(value);
    return sqf_value_is_one(value) || sqf_value_is_one(opposite);
}

static void append_term(const SqfSystem *self, SqfFormula *sum, const SqfPoly *expression,
                        guint unknown)
{
    if (!sqf_poly_has_term(expression, unknown))
        return;
    const SqfValue *coefficient = sqf_poly_coefficient(expression, unknown);
    bool negative;
    SqfFormula *term =
        sqf_typeset_term(coefficient, 0, unknown > 0, self->writer->style, &negative);
    if (unknown > 0)
        term = sqf_math(is_one_but_for_sign(coefficient) ? "#2" : "#1 #2", term,
                        sqf_typeset_unknown(unknown));
    sqf_sum_append(sum, negative, term);
}

static SqfFormula *show_unknown_terms(const SqfSystem *self, const SqfPoly *expression)
{
    SqfFormula *sum = sqf_formula_row();
    for (guint unknown = 1; unknown < sqf_poly_length(expression); unknown++)
        append_term(self, sum, expression, unknown);
    return sum;
}

static SqfFormula *show_equation(const SqfSystem *self, const SqfPoly *zero)
{
    g_autoptr(SqfValue) right_side = sqf_value_negate(sqf_poly_coefficient(zero, 0));
    return sqf_math("#1 = #2", sqf_sum_finish(show_unknown_terms(self, zero)),
                    sqf_writer_show_value(self->writer, right_side));
}

static SqfFormula *show_substitution(const SqfSystem *self, const Substitution *substitution)
{
    SqfFormula *sum = show_unknown_terms(self, substitution->value);
    append_term(self, sum, substitution->value, 0);
    return sqf_math("#1 = #2", sqf_typeset_unknown(substitution->unknown), sqf_sum_finish(sum));
}

void sqf_system_set(SqfSystem *self, guint unknown, const SqfValue *value)
{
    self->substitutions[self->n_substitutions++] =
        (Substitution){unknown, .value = sqf_poly_monomial(value, 0)};
}

SqfLine *sqf_system_add_row(SqfSystem *self, SqfFormula *name, const GPtrArray *coefficients,
                            const SqfValue *right_side)
{
    GPtrArray *values = sqf_value_array_new();
    g_ptr_array_add(values, sqf_value_negate(right_side));
    for (guint i = 0; i < coefficients->len; i++)
        g_ptr_array_add(values, sqf_value_ref(coefficients->pdata[i]));
    SqfPoly *zero = sqf_poly_new(sqf_value_field(right_side), values);
    SqfLine *line = sqf_section_add_cells(self->writer->section, SQF_LINE_ROW,
                                          sqf_formula_ref(name), show_equation(self, zero));
    self->equations[self->n_equations++] = (Equation){name, zero, line};
    return line;
}

static SqfPoly *without(const SqfPoly *expression, guint unknown)
{
    g_autoptr(SqfPoly) term = sqf_poly_monomial(sqf_poly_coefficient(expression, unknown), unknown);
    return sqf_poly_subtract(expression, term);
}

/* With the substitutions from `first` on. If `line` is not NULL, it comes from those used. */
static SqfPoly *substitute(const SqfSystem *self, const SqfPoly *expression, guint first,
                           SqfLine *line)
{
    SqfPoly *result = sqf_poly_ref(expression);
    for (guint i = first; i < self->n_substitutions; i++) {
        const Substitution *known = &self->substitutions[i];
        if (!sqf_poly_has_term(result, known->unknown))
            continue;
        g_autoptr(SqfPoly) rest = without(result, known->unknown);
        g_autoptr(SqfPoly) term =
            sqf_poly_scale(known->value, sqf_poly_coefficient(result, known->unknown));
        sqf_poly_replace(&result, sqf_poly_add(rest, term));
        if (line != NULL)
            sqf_line_from(line, known->line);
    }
    return result;
}

/* Few unknowns matter most, and then an easy division. */
static guint effort(const SqfPoly *zero, guint unknown)
{
    const SqfValue *divisor = sqf_poly_coefficient(zero, unknown);
    guint effort = !sqf_value_is_rational(divisor) + !is_one_but_for_sign(divisor);
    for (guint other = 1; other < sqf_poly_length(zero); other++)
        effort += sqf_poly_has_term(zero, other) ? 3 : 0;
    return effort;
}

/* The equation to solve next, and for which unknown. NULL if none has an unknown left. */
static const Equation *choose(const SqfSystem *self, guint *chosen_unknown)
{
    const Equation *chosen = NULL;
    guint least = G_MAXUINT;
    for (guint i = 0; i < self->n_equations; i++) {
        g_autoptr(SqfPoly) zero = substitute(self, self->equations[i].zero, 0, NULL);
        for (guint unknown = 1; unknown < sqf_poly_length(zero); unknown++) {
            if (sqf_poly_has_term(zero, unknown) && effort(zero, unknown) < least) {
                least = effort(zero, unknown);
                chosen = &self->equations[i];
                *chosen_unknown = unknown;
            }
        }
    }
    return chosen;
}

static SqfFormula *explain(const SqfSystem *self, const Equation *equation, const SqfPoly *zero,
                           const Substitution *found)
{
    SqfFormula *name = sqf_formula_ref(equation->name);
    if (sqf_poly_equal(zero, equation->zero))
        /* Translators: #1 names an equation by a power, such as x^2. #2 and #3 are equations. */
        return sqf_prose(_("The equation for #1 gives #2."), name, show_substitution(self, found));
    if (sqf_poly_degree(found->value) == 0 &&
        sqf_value_is_one(sqf_poly_coefficient(zero, found->unknown)))
        return sqf_prose(_("The equation for #1 now gives #2."), name,
                         show_substitution(self, found));
    return sqf_prose(_("The equation for #1 becomes #2, so #3."), name, show_equation(self, zero),
                     show_substitution(self, found));
}

/* False if that is too long to show. */
static bool eliminate(SqfSystem *self, const Equation *equation, guint unknown)
{
    g_autoptr(SqfPoly) zero = substitute(self, equation->zero, 0, NULL);
    if (sqf_has_long_coefficient(zero))
        return false;
    const SqfValue *divisor = sqf_poly_coefficient(zero, unknown);
    g_autoptr(SqfValue) opposite = sqf_value_negate(divisor);
    g_autoptr(SqfValue) scale = sqf_value_invert(opposite);
    g_autoptr(SqfPoly) rest = without(zero, unknown);
    Substitution found = {unknown, .value = sqf_poly_scale(rest, scale)};

    SqfLine *line = sqf_writer_add(
        self->writer, equation->line,
        sqf_with_proviso(explain(self, equation, zero, &found), divisor, self->writer->style));
    sqf_poly_unref(substitute(self, equation->zero, 0, line));
    found.line = line;
    self->substitutions[self->n_substitutions++] = found;
    return true;
}

static void substitute_back(SqfSystem *self)
{
    bool begun = false;
    for (guint i = self->n_substitutions; i-- > 0;) {
        Substitution *found = &self->substitutions[i];
        if (sqf_poly_degree(found->value) == 0)
            continue;
        if (!begun)
            sqf_writer_add(self->writer, NULL, sqf_prose(_("Now work back to the others:")));
        begun = true;
        SqfFormula *known = show_substitution(self, found);
        sqf_poly_replace(&found->value, substitute(self, found->value, i + 1, NULL));
        found->line =
            sqf_writer_add(self->writer, found->line,
                           sqf_math("#1 = #2", known, sqf_writer_show(self->writer, found->value)));
    }
}

void sqf_system_solve(SqfSystem *self)
{
    const bool some_known = self->n_substitutions > 0;
    sqf_writer_add(self->writer, NULL,
                   sqf_prose(_("Take the simplest equation first, and put what is known by then "
                               "into each one that follows.")));
    guint unknown = 0;
    for (const Equation *next; (next = choose(self, &unknown)) != NULL && !sqf_halted();) {
        if (!eliminate(self, next, unknown)) {
            sqf_writer_add(
                self->writer, NULL,
                sqf_prose(_("The rest of this working is too long to read, and is left out.")));
            return;
        }
    }
    substitute_back(self);
    if (some_known)
        sqf_section_add_note(self->writer->section,
                             sqf_prose(_("Any equation that was not used serves as a check.")));
}
