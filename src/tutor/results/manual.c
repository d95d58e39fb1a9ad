#include "tutor/results/manual.h"

#include "notation/read/read.h"
#include "tutor/results/quantities.h"

#include <glib/gi18n-lib.h>

static const char *const tour[] = {
    N_("Type a polynomial $f$, or pick one from Examples. The line under it shows how it was read: "
       "look there first if a result surprises you."),
    N_("Overview shows the factorization $f = P_1 P_2^2 \\cdots$ and every value on the way to it. "
       "Each multiplicity has one colour wherever it appears."),
    N_("A further panel goes on to the irreducible factors and the roots, and tells the "
       "multiplicity of any number."),
    N_("With a parameter, as in $x^3 - 3x + a$, it also lists the special values. Work This Case "
       "puts one into every view, and Back takes it out again."),
    N_("Type a fraction instead, and the method runs on its denominator. Further steps then find "
       "its partial fractions and its integral."),
    N_("Steps opens with the idea, and then shows the hand computation. Why? gives the proof of a "
       "step. Next and Back, or the arrow keys, reveal one line at a "
       "time and mark the lines that it comes from. Any division opens into a long division."),
    N_("Explore lets you drag the roots, merge them and pull them apart, and gives each parameter "
       "a slider. The factorization, $M_f$ and the graphs follow as you move."),
    N_("Check judges your own values. Fill in as many as you like and press Enter. A value that "
       "follows from your own earlier slip is marked as such. New Exercise gives a fresh "
       "polynomial and covers the other views."),
    N_("Compare sets the method beside those of Tobey and Horowitz, Musser, and Yun."),
    N_("To copy a formula as text or LaTeX, right-click it, or reach it with Tab and press Ctrl+C "
       "or Ctrl+Shift+C. The main menu opens lists of polynomials, saves your work, and exports or "
       "prints handouts."),
};

/* The table shows what the reader itself makes of these. */
static const char *const samples[] = {
    "x^4 - 4x + 3",
    "(x - 1)²(x + 2)",
    "1/2x^2 + 0.25",
    "\\frac{1}{6}X^{2} + \\frac 32",
    "p(t) = t^3 - t",
    "x^2 = 4x - 4",
    "x^2 - 2ix - 1",
    "x^2 + sqrt(8)x + 2",
    "(x - a)^3 where a^3 = 5",
    "x^3 + px + q",
    "a_2x^2 + a_1x + a_0",
    "x^n - nx + n - 1 where n = 4",
    "\\sum_{k=0}^3 x^k/k!",
};

static void add_sample(SqfSection *section, const char *text)
{
    g_autoptr(SqfReading) reading = sqf_read(text, NULL, NULL);
    const SqfPoly *poly = reading->poly;
    const SqfStyle style = sqf_style_whole(reading->variable);
    sqf_section_add_cells(section, SQF_LINE_ROW, sqf_plain_prose(text),
                          sqf_typeset_poly(poly, &style), sqf_typeset_field(sqf_poly_field(poly)));
}

SqfSection *sqf_manual(void)
{
    SqfSection *section = sqf_section_new(0, _("Help"));
    sqf_section_add_heading(section, sqf_prose(_("A short tour")));
    for (gsize i = 0; i < G_N_ELEMENTS(tour); i++)
        sqf_section_add(section, sqf_prose(_(tour[i])));

    sqf_section_add_heading(section, sqf_prose(_("Notation")));
    sqf_section_add(section,
                    sqf_prose(_("Write as you would by hand, in a computer algebra system or in "
                                "LaTeX, or paste from a document. Decimals are exact, with a point "
                                "or a comma. Any letter besides the variable is a parameter.")));
    sqf_section_add_cells(section, SQF_LINE_HEADER, sqf_prose(_("Typed")), sqf_prose(_("Read as")),
                          sqf_prose(_("Field")));
    for (gsize i = 0; i < G_N_ELEMENTS(samples); i++)
        add_sample(section, samples[i]);
    sqf_section_add(section,
                    sqf_prose(_("Nothing is guessed. Where text could mean two things, as X4 or "
                                "1,000 can, it is refused and the likely meaning is offered. The "
                                "degree may be up to 10000, with up to six parameters.")));
    return section;
}
