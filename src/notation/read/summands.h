/* An answer that is a sum of fractions, or an integral of one, term by term as it was written. */
#pragma once

#include "core/algebra/ratio.h"
#include "notation/read/call.h"
#include "notation/read/read.h"

/* `factor`, or that constant times a function of `argument`. Both are in lowest terms. */
typedef struct {
    SqfRatio factor;
    SqfCall call; /* never SQF_CALL_ABS */
    SqfRatio argument;
    bool absolute; /* the argument of a logarithm stands between bars */
} SqfSummand;

/* All is over one field: the problem's, with any other letters and square roots of the text. */
typedef struct {
    GArray *summands; /* of SqfSummand */
    SqfRatio total;   /* their sum; or that of their derivatives, if they are an integral */
} SqfSummands;

void sqf_summands_free(SqfSummands *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfSummands, sqf_summands_free)

/* Reads what follows the last equals sign, and fails as sqf_read_answer() does. Constants are
 * multiplied into brackets, and the logarithm of a product of roots and absolute values is taken
 * apart. Only an integral may hold functions. */
SqfSummands *sqf_read_summands(const SqfReading *problem, const char *text, bool is_integral,
                               GError **error);
