/* The integral of a fraction, without its working. All runs under the caller's guard. */
#pragma once

#include "core/method/solution.h"
#include "document/section.h"
#include "notation/typeset/typeset.h"

/* The part that has a closed form, with no constant. */
SqfFormula *sqf_typeset_closed_part(const SqfIntegral *integral, const SqfStyle *style);
/* The whole but for its constant, and then the factors that its root sums run over. */
SqfFormula *sqf_typeset_antiderivative(const SqfIntegral *integral, const SqfStyle *style);
/* All the logarithms, arctangents and root sums. */
SqfFormula *sqf_typeset_logarithms(const SqfLogarithms *logarithms, const SqfStyle *style);
/* The root sum at `index`, whose factor goes by a name. */
SqfFormula *sqf_typeset_root_sum(const SqfLogarithms *logarithms, guint index,
                                 const SqfStyle *style);
/* The equation that gives that name. */
SqfFormula *sqf_typeset_summed_factor(const SqfLogarithms *logarithms, guint index,
                                      const SqfStyle *style);
/* The condition under which one of a root sum's `by_sign` holds, such as a > 0. */
SqfFormula *sqf_typeset_sign_condition(const SqfPoleGroup *group, const SqfStyle *style);
/* That style, with a letter of the markup for its variable. */
SqfStyle sqf_style_in_letter(const SqfStyle *style, const char *letter);

/* The equation that gives the integral. */
void sqf_section_add_integral(SqfSection *section, const SqfSolution *solution,
                              const SqfStyle *style);
/* The same, then what each root sum runs over and comes to, and what the form assumes. */
void sqf_section_add_whole_integral(SqfSection *section, const SqfSolution *solution,
                                    const SqfStyle *style);
