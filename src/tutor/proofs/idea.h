/* The method in a minute, for someone who has not read the paper. */
#pragma once

#include "tutor/results/summary.h"
#include "tutor/steps/overview.h"

#define SQF_PAPER_TITLE                                                                            \
    "Roots multiplicity and square-free factorization of polynomials using companion matrices"

/* `solution` has been solved as far as the P_k. With `picture`, it ends in the graph of M_f where
 * that helps. It runs under the caller's guard. */
SqfSection *sqf_idea(const SqfSolution *solution, const SqfStyle *style, bool picture);

/* The same with a picture, for which any parameters take the values that their sliders start at. */
SqfSection *sqf_idea_on_screen(const SqfOverview *overview);

/* A sentence that names the paper and its authors. */
SqfFormula *sqf_cite_paper(void);
