#include "tutor/results/roots.h"

#include "core/algebra/factoring/radicals.h"
#include "core/algebra/integer/integer.h"
#include "core/numeric/embedding.h"
#include "document/decimal.h"
#include "tutor/results/pictures.h"

#include <glib/gi18n-lib.h>

#define MAX_NAMED_FACTORS 3

SqfFormula *sqf_summary_unproved(const SqfComponents *factors, const SqfStyle *style)
{
    g_autoptr(SqfFormula) list = sqf_formula_paragraph();
    guint count = 0;
    for (guint i = 0; i < factors->count; i++) {
        if (factors->at[i].unproved && ++count <= MAX_NAMED_FACTORS)
            sqf_formula_append(list, sqf_prose(count == 1 ? "#1" : ", #1",
                                               sqf_typeset_poly(factors->at[i].poly, style)));
    }
    if (count > MAX_NAMED_FACTORS)
        sqf_formula_append(list, sqf_prose(", $\\cdots$"));
    return count == 0 ? NULL
                      : sqf_prose(_("Not proved irreducible, so there may be more factors: #1."),
                                  g_steal_pointer(&list));
}

static void add_product(SqfSection *section, SqfFormula *fields, const SqfSolution *solution,
                        const SqfComponents *factors, const SqfStyle *style)
{
    /* Translators: between a factorization and a field, as in "f = (x − 1)(x + 1) over Q". */
    g_autofree char *over = g_strdup_printf("   %s ", C_("field", "over"));
    SqfFormula *product = sqf_typeset_product(sqf_solution_unit(solution), factors, style);
    sqf_section_add(section,
                    sqf_formula_row(sqf_math("f = #1", product), sqf_formula_text(over), fields));
}

/* A field over which nothing more splits shares the line of the one before it. */
void sqf_section_add_irreducible(SqfSection *section, const SqfSolution *solution,
                                 const SqfStyle *style)
{
    const SqfComponents *own = sqf_solution_components(solution, SQF_IRREDUCIBLE);
    const SqfRootList *roots = solution->values[SQF_ROOTS].roots;
    g_autoptr(SqfComponents) real = roots != NULL ? sqf_root_list_over_reals(roots) : NULL;
    g_autoptr(SqfComponents) linear = roots != NULL ? sqf_root_list_over_complexes(roots) : NULL;
    const bool has_i =
        sqf_field_has_generator(sqf_solution_field(solution), SQF_GENERATOR_IMAGINARY);
    const SqfComponents *products[] = {
        sqf_value_is_rational(sqf_solution_unit(solution)) || !has_i ? real : NULL, linear};

    const SqfComponents *last = own;
    SqfFormula *fields = sqf_typeset_field(sqf_solution_field(solution));
    for (gsize i = 0; i < G_N_ELEMENTS(products); i++) {
        if (products[i] == NULL)
            continue;
        SqfFormula *name = sqf_formula_symbol(i == 0 ? "ℝ" : "ℂ");
        if (products[i]->count == last->count && (last != own || !has_i || i > 0)) {
            fields = sqf_math("#1, #2", fields, name);
            continue;
        }
        add_product(section, fields, solution, last, style);
        fields = name;
        last = products[i];
    }
    add_product(section, fields, solution, last, style);
    SqfFormula *note = sqf_summary_unproved(own, style);
    if (note != NULL)
        sqf_section_add(section, note);
}

static SqfFormula *typeset_root_of(const SqfValue *square, const SqfStyle *style)
{
    SQF_LOCAL_RATIONAL(rational);
    if (!sqf_value_to_rational(square, rational) || mpq_sgn(rational) >= 0)
        return sqf_formula_radical(sqf_typeset_value(square, style));
    g_autoptr(SqfValue) size = sqf_value_negate(square);
    return sqf_math(sqf_value_is_one(size) ? "i" : "i #1",
                    sqf_formula_radical(sqf_typeset_value(size, style)));
}

SqfFormula *sqf_typeset_quadratic_formula(const SqfPoly *quadratic, const SqfStyle *style)
{
    if (!sqf_poly_has_term(quadratic, 1) && sqf_value_is_one(sqf_poly_leading(quadratic))) {
        g_autoptr(SqfValue) square = sqf_value_negate(sqf_poly_coefficient(quadratic, 0));
        return sqf_math("\\pm #1", typeset_root_of(square, style));
    }
    g_autoptr(SqfValue) minus_b = sqf_value_negate(sqf_poly_coefficient(quadratic, 1));
    g_autoptr(SqfValue) discriminant = sqf_quadratic_discriminant(quadratic);
    g_autoptr(SqfValue) twice_a =
        sqf_value_add(sqf_poly_leading(quadratic), sqf_poly_leading(quadratic));
    return sqf_math(sqf_value_is_zero(minus_b) ? "\\pm \\frac{#2}{#3}" : "\\frac{#1 \\pm #2}{#3}",
                    sqf_typeset_value(minus_b, style), typeset_root_of(discriminant, style),
                    sqf_typeset_value(twice_a, style));
}

/* Without its sign. */
static SqfFormula *typeset_decimal_part(const char *text)
{
    g_auto(GStrv) parts = g_strsplit(text + (*text == '-'), "e", 2);
    if (parts[1] == NULL)
        return sqf_formula_number(parts[0]);
    const gint64 exponent = g_ascii_strtoll(parts[1], NULL, 10);
    return sqf_math(exponent < 0 ? "#1 \\cdot 10^{-#2}" : "#1 \\cdot 10^{#2}",
                    sqf_formula_number(parts[0]), sqf_formula_count((guint64) ABS(exponent)));
}

static SqfFormula *typeset_decimal(const SqfDecimal *decimal)
{
    const bool is_real = g_str_equal(decimal->im, "0");
    SqfFormula *sum = sqf_formula_row();
    if (is_real || !g_str_equal(decimal->re, "0"))
        sqf_sum_append(sum, *decimal->re == '-', typeset_decimal_part(decimal->re));
    if (!is_real)
        sqf_sum_append(
            sum, *decimal->im == '-',
            sqf_math(g_str_equal(decimal->im + (*decimal->im == '-'), "1") ? "i" : "#1 i",
                     typeset_decimal_part(decimal->im)));
    return sum;
}

/* The exponent stays as it is, for a double may not hold it. */
static char *shorten(const char *part)
{
    const gsize length = strcspn(part, "e");
    g_autofree char *mantissa = g_strndup(part, length);
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(digits, sizeof digits, "%." G_STRINGIFY(SQF_SHOWN_DIGITS) "g",
                    g_ascii_strtod(mantissa, NULL));
    return g_strconcat(digits, part + length, NULL);
}

SqfFormula *sqf_typeset_rounded(const SqfDecimal *decimal)
{
    g_autofree char *re = shorten(decimal->re);
    g_autofree char *im = shorten(decimal->im);
    return typeset_decimal(&(SqfDecimal){re, im});
}

static bool has_closed_form(const SqfFactorRoots *roots)
{
    return roots->exact != NULL || roots->factor->degree == 2;
}

static guint count_rows(const SqfFactorRoots *roots)
{
    return roots->exact != NULL || roots->decimals != NULL ? roots->factor->degree : 1;
}

/* The first row of a factor names it, and has the formula for both roots of a quadratic. */
static void add_row(SqfSection *section, const SqfFactorRoots *roots, guint row,
                    const bool columns[2], const SqfStyle *style)
{
    const SqfComponent *factor = roots->factor;
    const guint k = factor->multiplicity;
    SqfFormula *cells[4] = {row == 0 ? sqf_formula_tag(k, sqf_typeset_poly(factor->poly, style))
                                     : sqf_formula_row(),
                            sqf_formula_tag(k, sqf_formula_count(k))};
    guint count = 2;
    if (columns[0] && roots->exact != NULL)
        cells[count++] = sqf_typeset_value(roots->exact->pdata[row], style);
    else if (columns[0])
        cells[count++] = factor->degree == 2 && row == 0
                             ? sqf_typeset_quadratic_formula(factor->poly, style)
                             : sqf_formula_row();
    if (columns[1])
        cells[count++] = roots->decimals != NULL
                             ? typeset_decimal(&g_array_index(roots->decimals, SqfDecimal, row))
                             : sqf_plain_prose(_("not found"));
    sqf_section_add_line(section, SQF_LINE_ROW, cells, count);
}

static void add_header(SqfSection *section, const bool columns[2])
{
    SqfFormula *cells[4] = {sqf_prose(_("Factor")), sqf_prose(_("Multiplicity"))};
    guint count = 2;
    if (columns[0])
        cells[count++] = sqf_prose(_("Root"));
    if (columns[1])
        cells[count++] = sqf_prose(columns[0] ? _("To #1 digits") : _("Root, to #1 digits"),
                                   sqf_formula_count(SQF_DECIMAL_DIGITS));
    sqf_section_add_line(section, SQF_LINE_HEADER, cells, count);
}

void sqf_section_add_roots(SqfSection *section, const SqfSolution *solution, const SqfStyle *style)
{
    const SqfRootList *list = sqf_solution_get(solution, SQF_ROOTS)->roots;
    const SqfField *field = sqf_solution_field(solution);
    bool columns[2] = {false, sqf_field_is_numeric(field)};
    for (guint i = 0; i < list->factors->count; i++)
        columns[0] = columns[0] || has_closed_form(&list->at[i]);
    if (!columns[0] && !columns[1]) {
        sqf_section_add(section, sqf_prose(_("No formula for the roots was found.")))->minor = true;
        return;
    }

    add_header(section, columns);
    guint n_rows = 0;
    for (guint i = 0; i < list->factors->count; i++)
        for (guint row = 0; row < count_rows(&list->at[i]); row++)
            if (n_rows++ < style->max_terms || style->max_terms == 0)
                add_row(section, &list->at[i], row, columns, style);
    if (n_rows > style->max_terms && style->max_terms > 0)
        sqf_section_add(section,
                        sqf_prose(_("The table is cut short. There are #1 distinct roots."),
                                  sqf_formula_count(list->factors->n_roots)))
            ->minor = true;
    if (columns[1])
        sqf_section_add_numeric_choice(section, field);
}

void sqf_section_add_numeric_choice(SqfSection *section, const SqfField *field)
{
    g_autofree char *choice = sqf_name_numeric_choice(field);
    if (choice != NULL)
        /* Translators: #1 is a value such as "a ≈ 1.70998". */
        sqf_section_add(section, sqf_prose(_("The decimals take #1."), sqf_formula_text(choice)))
            ->minor = true;
}
