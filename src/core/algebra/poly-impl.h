/* The inside of a polynomial, for a field that has an SqfPacking. */
#pragma once

#include "core/algebra/poly.h"
#include "core/algebra/routines.h"

/* The first member of a packed polynomial's structure. */
struct SqfPoly {
    SqfField *field;
    const SqfRoutines *routines;
    guint length;
    /* Constant first, then one zero to lend out for higher powers. Where the polynomial is packed,
     * the array and each of its entries are NULL until somebody asks for them. */
    SqfValue **coefficients;
};

/* Allocates `size` zeroed bytes and fills in the first member. */
gpointer sqf_poly_alloc(gsize size, const SqfField *field, guint length);
