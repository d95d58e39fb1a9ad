/* Every operator that a Formula can hold, with its spelling in each output. */
#pragma once

#include "core/shared.h"

typedef enum {
    SQF_OP_PLUS,
    SQF_OP_MINUS,
    SQF_OP_PLUS_MINUS,
    SQF_OP_TIMES, /* juxtaposition: seen only in plain text */
    SQF_OP_DOT,
    SQF_OP_CROSS,
    SQF_OP_SLASH,
    SQF_OP_MOD,
    SQF_OP_SUM,
    SQF_OP_INTEGRAL,
    SQF_OP_DIFFERENTIAL, /* the d of dx */
    SQF_OP_EQUALS,
    SQF_OP_NOT_EQUALS,
    SQF_OP_APPROXIMATELY,
    SQF_OP_LESS,
    SQF_OP_GREATER,
    SQF_OP_COMMA,
    SQF_OP_PRIME,
    SQF_OP_ELLIPSIS,
    SQF_OP_VERTICAL_ELLIPSIS,
    SQF_OP_DIAGONAL_ELLIPSIS,
    SQF_N_OPERATORS,
} SqfOperator;

/* TeX's classes, which decide the space around an operator and where a line may break. */
typedef enum {
    SQF_SPACING_ORDINARY,
    SQF_SPACING_BINARY,
    SQF_SPACING_RELATION,
    SQF_SPACING_PUNCTUATION,
} SqfSpacing;

typedef struct {
    const char *glyph;
    const char *plain;
    const char *latex;  /* also its name in the markup of sqf_markup_math() */
    const char *spoken; /* untranslated */
    SqfSpacing spacing;
} SqfOperatorInfo;

const SqfOperatorInfo *sqf_operator_info(SqfOperator op);
