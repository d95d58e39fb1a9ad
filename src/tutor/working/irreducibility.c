/* Reasons why a polynomial over Q is irreducible, which can be checked by hand. */
#include "core/algebra/factoring/reasons.h"
#include "core/algebra/factoring/translate.h"
#include "tutor/working/splitting.h"

#define MAX_DEGREE 100
/* Past this, nobody would check factors modulo a prime. */
#define MAX_MODULAR_DEGREE 24

static void write_eisenstein(const SqfWriter *writer, const SqfPoly *primitive, guint32 prime,
                             int shift)
{
    g_autoptr(SqfPoly) moved =
        sqf_poly_from_ints(sqf_poly_field(primitive), (const long[]){shift, 1}, 2);
    g_autoptr(SqfPoly) x = sqf_poly_power_of_x(sqf_poly_field(primitive), 1);
    g_autoptr(SqfPoly) tested = sqf_poly_translate(primitive, sqf_poly_coefficient(moved, 0));
    if (shift != 0)
        sqf_writer_add(writer, NULL,
                       sqf_prose(_("Putting #1 for #2 turns #3 into #4. If one splits, so does the "
                                   "other."),
                                 sqf_writer_show(writer, moved), sqf_writer_show(writer, x),
                                 sqf_writer_show(writer, primitive),
                                 sqf_writer_show(writer, tested)));
    sqf_writer_add(writer, NULL,
                   sqf_prose(_("The prime #2 divides every coefficient of #1 but the leading one, "
                               "and its square does not divide the constant term. So it is "
                               "irreducible, by Eisenstein’s criterion."),
                             sqf_writer_show(writer, tested), sqf_formula_count(prime)));
}

static void write_pattern(const SqfWriter *writer, const SqfPoly *primitive, guint32 prime)
{
    g_autoptr(GPtrArray) factors = sqf_factors_modulo(primitive, prime);
    SqfFormula *product = sqf_formula_row();
    SqfFormula *degrees = sqf_formula_row();
    for (guint i = 0; factors != NULL && i < factors->len; i++) {
        sqf_product_append(product,
                           sqf_formula_as_factor(sqf_writer_show(writer, factors->pdata[i])));
        sqf_sum_append(degrees, false, sqf_formula_count(sqf_poly_degree(factors->pdata[i])));
    }
    sqf_section_add_cells(writer->section, SQF_LINE_ROW, sqf_formula_count(prime), product,
                          degrees);
}

static void write_patterns(const SqfWriter *writer, const SqfPoly *primitive, const guint32 *primes,
                           guint count)
{
    sqf_writer_add(writer, NULL,
                   sqf_prose(_("A factor of #1 over $ℚ$ would be a factor modulo each of these "
                               "primes too, with the same degree."),
                             sqf_writer_show(writer, primitive)));
    sqf_section_add_cells(writer->section, SQF_LINE_HEADER, sqf_prose(_("Prime")),
                          sqf_prose(_("Monic irreducible factors")), sqf_prose(_("Degrees")));
    for (guint i = 0; i < count; i++)
        write_pattern(writer, primitive, primes[i]);
    sqf_writer_add(writer, NULL,
                   sqf_prose(_("No degree from 1 to #1 can be made up from the degrees in every "
                               "row. So it is irreducible."),
                             sqf_formula_count(sqf_poly_degree(primitive) - 1)));
}

static void write_one_prime(const SqfWriter *writer, const SqfPoly *primitive, guint32 prime)
{
    g_autoptr(GPtrArray) factors = sqf_factors_modulo(primitive, prime);
    const SqfPoly *image = factors != NULL ? factors->pdata[0] : primitive;
    const guint half = sqf_poly_degree(primitive) / 2;
    if (!sqf_poly_equal(image, primitive))
        sqf_writer_add(writer, NULL,
                       sqf_prose(_("Taken modulo #2 and made monic, #1 is #3."),
                                 sqf_writer_show(writer, primitive), sqf_formula_count(prime),
                                 sqf_writer_show(writer, image)));
    sqf_writer_add(writer, NULL,
                   sqf_prose(half == 1
                                 ? _("Modulo #2, #1 has no root. Factors over $ℚ$ would give one, "
                                     "so it is irreducible.")
                                 : _("Modulo #2, #1 has no divisor of degree 1 to #3. Factors over "
                                     "$ℚ$ would give one, so it is irreducible."),
                             sqf_writer_show(writer, image), sqf_formula_count(prime),
                             sqf_formula_count(half)));
}

bool sqf_writer_add_reason(const SqfWriter *writer, const SqfPoly *irreducible)
{
    const guint degree = sqf_poly_degree(irreducible);
    int shift = 0;
    guint32 primes[SQF_MAX_PATTERN_PRIMES];
    const guint32 prime = degree <= MAX_DEGREE ? sqf_eisenstein_prime(irreducible, &shift) : 0;
    const guint n_primes =
        prime == 0 && degree <= MAX_MODULAR_DEGREE ? sqf_pattern_primes(irreducible, primes) : 0;
    g_autoptr(SqfPoly) primitive = sqf_poly_primitive(irreducible);
    if (prime != 0)
        write_eisenstein(writer, primitive, prime, shift);
    else if (n_primes == 1)
        write_one_prime(writer, primitive, primes[0]);
    else if (n_primes > 1)
        write_patterns(writer, primitive, primes, n_primes);
    return prime != 0 || n_primes > 0;
}
