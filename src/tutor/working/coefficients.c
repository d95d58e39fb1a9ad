#include "tutor/working/coefficients.h"

#include "core/algebra/hand-euclid.h"
#include "tutor/working/elimination.h"
#include "tutor/working/length.h"

/* The unknowns are numbered from 1 as the form is read, from left to right. */
typedef struct {
    const SqfWriter *writer;
    SqfPoly *numerator; /* these two have no fraction within a factor */
    SqfComponents *factors;
    GPtrArray *multipliers; /* of SqfPoly: what each unknown is multiplied by in the identity */
    const SqfLine *identity;
} Form;

static void clear_form(Form *self)
{
    sqf_poly_unref(self->numerator);
    sqf_components_unref(self->factors);
    g_ptr_array_unref(self->multipliers);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Form, clear_form)

static SqfFormula *show_power_of_variable(const SqfWriter *writer, guint power)
{
    return sqf_formula_power(sqf_formula_symbol(writer->style->variable), power);
}

static SqfFormula *show_power(const Form *self, const SqfComponent *factor, guint exponent)
{
    g_autoptr(SqfComponents) power = sqf_components_new();
    sqf_components_append_power(power, factor, exponent);
    return sqf_typeset_product(NULL, power, self->writer->style);
}

/* The denominator divided by a power of one of its factors. */
static SqfComponents *leave_out(const Form *self, const SqfComponent *factor, guint exponent)
{
    SqfComponents *others = sqf_components_new();
    for (guint i = 0; i < self->factors->count; i++) {
        const SqfComponent *other = &self->factors->at[i];
        sqf_components_append_power(others, other,
                                    other->exponent - (other == factor ? exponent : 0));
    }
    return others;
}

/* A numerator with new unknowns, which the identity multiplies by `others`. */
static SqfFormula *new_numerator(const Form *self, guint length, const SqfComponents *others)
{
    g_autoptr(SqfPoly) cofactor = sqf_components_expand(others, sqf_poly_field(self->numerator));
    SqfFormula *sum = sqf_formula_row();
    for (guint power = length; power-- > 0;) {
        g_ptr_array_add(self->multipliers, sqf_poly_shift(cofactor, power));
        SqfFormula *term = sqf_formula_row(sqf_typeset_unknown(self->multipliers->len));
        if (power > 0)
            sqf_product_append(term, show_power_of_variable(self->writer, power));
        sqf_sum_append(sum, false, term);
    }
    return sum;
}

static void add_term(const Form *self, const SqfComponent *factor, guint exponent,
                     SqfFormula *fractions, SqfFormula *products)
{
    g_autoptr(SqfComponents) others = leave_out(self, factor, exponent);
    SqfFormula *numerator = new_numerator(self, factor->degree, others);
    sqf_sum_append(
        fractions, false,
        sqf_formula_fraction(sqf_formula_ref(numerator), show_power(self, factor, exponent)));
    if (others->count > 0)
        numerator =
            sqf_math("#1 #2", sqf_formula_as_factor(numerator),
                     sqf_formula_as_factor(sqf_typeset_product(NULL, others, self->writer->style)));
    sqf_sum_append(products, false, numerator);
}

static SqfFormula *show_over(const Form *self, const SqfComponents *denominator)
{
    SqfFormula *numerator = sqf_writer_show(self->writer, self->numerator);
    if (denominator->count == 0)
        return numerator;
    return sqf_formula_fraction(numerator,
                                sqf_typeset_product(NULL, denominator, self->writer->style));
}

static void write_form(Form *self)
{
    const SqfWriter *writer = self->writer;
    SqfFormula *fractions = sqf_formula_row();
    SqfFormula *products = sqf_formula_row();
    for (guint i = 0; i < self->factors->count; i++)
        for (guint exponent = 1; exponent <= self->factors->at[i].exponent; exponent++)
            add_term(self, &self->factors->at[i], exponent, fractions, products);

    const SqfLine *form = sqf_writer_add(
        writer, NULL,
        sqf_math("\\frac{R}{f} = #1 = #2", show_over(self, self->factors), fractions));
    sqf_writer_add(writer, NULL,
                   sqf_prose(_("Multiply both sides by the denominator. This gives an identity, "
                               "which holds for every #1:"),
                             show_power_of_variable(writer, 1)));
    self->identity = sqf_writer_add(
        writer, form, sqf_math("#1 = #2", sqf_writer_show(writer, self->numerator), products));
}

/* The factors' values at a point, as a product that is not multiplied out. */
static SqfFormula *show_values(const SqfWriter *writer, const SqfComponents *factors,
                               const SqfValue *point)
{
    SqfFormula *product = sqf_formula_row();
    for (guint i = 0; i < factors->count; i++) {
        const guint exponent = factors->at[i].exponent;
        g_autoptr(SqfValue) value = sqf_poly_evaluate(factors->at[i].poly, point);
        SqfFormula *shown = sqf_writer_show_value(writer, value);
        if (exponent > 1)
            shown = sqf_formula_power(sqf_formula_as_base(shown), exponent);
        if (i > 0)
            sqf_formula_append(product, sqf_formula_operator(SQF_OP_DOT));
        sqf_formula_append(product, factors->count > 1 ? sqf_formula_as_factor(shown) : shown);
    }
    return product;
}

/* Fractions within a fraction would be too small to read. */
static SqfFormula *show_quotient(SqfFormula *above, SqfFormula *below)
{
    if (sqf_formula_contains(above, SQF_FORMULA_FRACTION) ||
        sqf_formula_contains(below, SQF_FORMULA_FRACTION))
        return sqf_math("#1 / #2", sqf_formula_as_base(above),
                        sqf_formula_content(below)->kind == SQF_FORMULA_SCRIPT
                            ? below
                            : sqf_formula_as_base(below));
    return sqf_formula_fraction(above, below);
}

/* Finds the unknown over the highest power of a linear factor. */
static void cover_up(const Form *self, const SqfComponent *factor, guint unknown, SqfSystem *system)
{
    const SqfWriter *writer = self->writer;
    g_autoptr(SqfComponents) others = leave_out(self, factor, factor->exponent);
    g_autoptr(SqfPoly) monic = sqf_poly_monic(factor->poly);
    g_autoptr(SqfValue) root = sqf_value_negate(sqf_poly_coefficient(monic, 0));
    g_autoptr(SqfValue) above = sqf_poly_evaluate(self->numerator, root);
    g_autoptr(SqfValue) below = sqf_poly_evaluate(self->multipliers->pdata[unknown - 1], root);
    g_autoptr(SqfValue) value = sqf_value_divide(above, below);
    sqf_system_set(system, unknown, value);

    const SqfLine *covered = sqf_writer_add(
        writer, self->identity,
        /* Translators: #1 is a factor, #2 a fraction, and #3 an equation such as x = 1. */
        sqf_prose(_("Covering up #1 leaves #2. Put #3 in it:"),
                  show_power(self, factor, factor->exponent), show_over(self, others),
                  sqf_math("#1 = #2", show_power_of_variable(writer, 1),
                           sqf_writer_show_value(writer, root))));
    SqfFormula *quotient = sqf_writer_show_value(writer, above);
    if (others->count > 0)
        quotient = show_quotient(quotient, show_values(writer, others, root));
    sqf_line_from(sqf_writer_add_two_forms(writer, sqf_typeset_unknown(unknown), quotient,
                                           sqf_writer_show_value(writer, value)),
                  covered);
}

/* Returns how many unknowns it finds. */
static guint write_covering(const Form *self, SqfSystem *system)
{
    guint n_found = 0;
    guint last_unknown = 0;
    for (guint i = 0; i < self->factors->count && !sqf_halted(); i++) {
        const SqfComponent *factor = &self->factors->at[i];
        last_unknown += factor->degree * factor->exponent;
        if (factor->degree > 1)
            continue;
        if (n_found++ == 0) {
            sqf_writer_add_heading(self->writer, _("Covering up"));
            sqf_writer_add(
                self->writer, NULL,
                sqf_prose(_("At the root of a linear factor, every term on the right vanishes but "
                            "one: the term that stood over the highest power of that factor. To "
                            "find its coefficient, cover up that power in the fraction, and put "
                            "the root into what is left.")));
        }
        cover_up(self, factor, last_unknown, system);
    }
    return n_found;
}

/* The equation that says that both sides of the identity have as much of one power. */
static void write_equation(const Form *self, guint power, SqfSystem *system)
{
    g_autoptr(GPtrArray) coefficients = sqf_value_array_new();
    for (guint i = 0; i < self->multipliers->len; i++)
        g_ptr_array_add(coefficients,
                        sqf_value_ref(sqf_poly_coefficient(self->multipliers->pdata[i], power)));
    SqfLine *row = sqf_system_add_row(system, show_power_of_variable(self->writer, power),
                                      coefficients, sqf_poly_coefficient(self->numerator, power));
    sqf_line_from(row, self->identity);
}

static void write_comparing(const Form *self, SqfSystem *system)
{
    const SqfWriter *writer = self->writer;
    sqf_writer_add_heading(writer, _("Comparing coefficients"));
    sqf_writer_add(writer, NULL,
                   sqf_prose(_("Multiply out the right side of the identity. Each power of #1 must "
                               "have the same coefficient on both sides:"),
                             show_power_of_variable(writer, 1)));
    sqf_section_add_cells(writer->section, SQF_LINE_HEADER, sqf_prose(_("Coefficient of")),
                          sqf_prose(_("Equation")));
    for (guint power = writer->n; power-- > 0;)
        write_equation(self, power, system);
    sqf_system_solve(system);
}

static bool is_too_long(const SqfWriter *writer, const SqfPoly *r)
{
    return writer->n > SQF_MAX_UNKNOWNS || sqf_has_long_coefficient(r) ||
           sqf_has_long_coefficient(sqf_writer_poly(writer, SQF_F));
}

void sqf_writer_add_undetermined_coefficients(const SqfWriter *writer, const SqfPoly *r,
                                              const SqfComponents *factors)
{
    sqf_writer_add_heading(writer, _("The form of the answer"));
    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("Take the irreducible factors of $f$ over #1. Each gets one term for every "
                    "power of it that divides $f$. The numerator of that term has a lower degree "
                    "than the factor, and coefficients that are still to be found."),
                  sqf_typeset_field(sqf_poly_field(r))));
    if (is_too_long(writer, r)) {
        sqf_writer_add(writer, NULL,
                       sqf_prose(_("The working for these #1 coefficients is too long to read, and "
                                   "is left out."),
                                 sqf_formula_count(writer->n)));
        return;
    }

    g_auto(Form) form = {writer, sqf_poly_ref(r), .multipliers = sqf_poly_array_new()};
    form.factors = sqf_components_clear_fractions(factors, &form.numerator);
    write_form(&form);
    g_autoptr(SqfSystem) system = sqf_system_new(writer);
    if (write_covering(&form, system) < writer->n)
        write_comparing(&form, system);
}
