/* A matrix R(C) by its columns, and products of a matrix and a vector. */
#pragma once

#include "tutor/working/writer.h"

/* The columns [R], C[R], ... of the matrix `matrix`, which is R(C), and then the matrix. */
const SqfLine *sqf_writer_add_columns(const SqfWriter *writer, SqfQuantity r, SqfQuantity matrix);

/* With the consumed exponent over the subscript, as the paper has it. */
SqfFormula *sqf_typeset_power_of_c(SqfFormula *exponent);

/* "A v = w", marked so that a view can show where each entry of w comes from. */
SqfFormula *sqf_writer_show_product(const SqfWriter *writer, const SqfMatrix *a, const SqfPoly *v,
                                    const SqfPoly *w);
