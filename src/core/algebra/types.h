/* The algebra's objects, which refer to each other. All are immutable and shared. */
#pragma once

#include "core/shared.h"

typedef struct SqfField SqfField;
typedef struct SqfValue SqfValue;
typedef struct SqfPoly SqfPoly;
typedef struct SqfMatrix SqfMatrix;

SQF_DECLARE_SHARED(SqfField, sqf_field)
SQF_DECLARE_SHARED(SqfValue, sqf_value)
SQF_DECLARE_SHARED(SqfPoly, sqf_poly)
SQF_DECLARE_SHARED(SqfMatrix, sqf_matrix)
