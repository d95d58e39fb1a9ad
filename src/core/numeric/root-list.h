/* The roots of f, factor by factor: in radicals where those are simple, and as decimals. */
#pragma once

#include "core/algebra/components.h"
#include "core/numeric/decimals.h"

/* Each array has an entry for every root of the factor, or is NULL. */
typedef struct {
    const SqfComponent *factor;
    /* Of SqfValue: in the factor's field if it is linear, and otherwise in a field of square roots.
     * That takes rational coefficients and the shape X^2 + bX + c or X^4 + bX^2 + c^2. */
    GPtrArray *exact;
    /* Of SqfDecimal. There are none with parameters, for roots too close to be told apart, and for
     * a large factor once the guard's search is stopped. */
    GArray *decimals;
} SqfFactorRoots;

typedef struct {
    SqfComponents *factors;
    SqfFactorRoots *at; /* one for each of them */
} SqfRootList;
SQF_DECLARE_SHARED(SqfRootList, sqf_root_list)

SqfRootList *sqf_root_list_new(const SqfComponents *irreducible);
bool sqf_root_list_equal(const SqfRootList *a, const SqfRootList *b);

/* f as a product of real factors of degree 1 and 2, or of linear ones, each over a field of its
 * own. NULL unless the roots are all exact, and are numbers written with square roots and i. */
SqfComponents *sqf_root_list_over_reals(const SqfRootList *self);
SqfComponents *sqf_root_list_over_complexes(const SqfRootList *self);
