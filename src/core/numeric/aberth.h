/* Aberth's iteration on a secular equation, after Bini and Robol.
 *
 * For distinct nodes b_i, a monic p of the same degree is prod (x - b_j) (1 + sum w_j / (x - b_j)),
 * where the weight w_i is p(b_i) / prod_{j != i} (b_i - b_j). The nearer the nodes are to the
 * roots, the better this form is conditioned. So only the weights need high precision, and the many
 * steps of the iteration run on doubles. */
#pragma once

#include "core/numeric/wide.h"

typedef struct {
    guint degree;
    const SqfWide *gaps; /* b_i - b_j, at i * stride + j */
    guint stride;
    const SqfWide *weights;
    const bool *fixed; /* the nodes that are good enough as they are */
} SqfSecular;

/* Fills `moves` with the way from each node to a root, as nearly as doubles can tell. */
void sqf_secular_solve(const SqfSecular *self, SqfWide *moves);
