/* A derivative, term by term. */
#pragma once

#include "tutor/working/writer.h"

/* The polynomial `of`, a table of its terms with their derivatives, and then `derivative`. */
void sqf_writer_add_derivative(const SqfWriter *writer, SqfQuantity of, SqfQuantity derivative);
