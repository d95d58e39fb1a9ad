/* det(XI - A) by cofactors along the first row. */
#pragma once

#include "tutor/working/writer.h"

/* For up to 4 rows. Returns the line with the result. */
const SqfLine *sqf_writer_add_determinant(const SqfWriter *writer, const SqfLine *source,
                                          const SqfMatrix *a);
