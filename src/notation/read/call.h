/* The functions that an integral of a fraction may hold. */
#pragma once

typedef enum {
    SQF_CALL_NONE,
    SQF_CALL_LN,
    SQF_CALL_ABS,
    SQF_CALL_ATAN,
    SQF_CALL_ACOT,
    SQF_CALL_ARTANH,
    SQF_CALL_ARCOTH,
} SqfCall;
