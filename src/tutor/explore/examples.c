#include "tutor/explore/examples.h"

#include "tutor/results/letters.h"

#include <glib/gi18n-lib.h>

const SqfExample sqf_explore_examples[] = {
    {"(x + 1)^2(x - 2)", N_("Two Roots Merge"),
     N_("Drag the root at $x = 2$ slowly on to $-1$, and watch $M_f$ grow steep until the two "
        "merge.")},
    {"(x^2 + 1)(x - 2)^2", N_("A Patch With No Root"),
     N_("Point at the patch around $-2$: there $M_f$ is $2$ but $f$ is not $0$, so the gcd with "
        "$f_0$ leaves it out.")},
    {"x^3 - 3x + a", N_("Roots That Collide"),
     N_("Press Play, and watch two roots meet at each special value of $a$.")},
    {"x^4 + ax + 1", N_("Irrational Special Values"),
     N_("Slide $a$ to a mark: the slider catches on the exact value, which no decimal could hit.")},
    {"1/((x + 1)^2(x - a))", N_("The Poles of a Fraction"),
     N_("The graph changes sign at a pole of odd order only. Slide $a$ on to $-1$, and the two "
        "poles become one of order $3$.")},
    {"x^n - nx + n - 1 where n = 5", N_("A Letter in the Exponent"),
     N_("Step $n$ up, and see the simple roots close in on a circle while $1$ stays a double "
        "root.")},
    {0},
};

SqfFormula *sqf_example_advice(const char *text)
{
    for (const SqfExample *example = sqf_explore_examples; example->text != NULL; example++)
        if (g_str_equal(example->text, text))
            return sqf_prose(_(example->advice));
    return NULL;
}
