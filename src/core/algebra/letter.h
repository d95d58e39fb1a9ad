/* The name of a variable or a generator, as one number that can be compared. */
#pragma once

#include "core/shared.h"

/* A Latin or Greek letter, as its gunichar. The upper half holds any subscript, plus 1. */
typedef guint32 SqfLetter;

#define SQF_MAX_SUBSCRIPT 9999

/* In UTF-8, such as "a", "λ" or "a_12". */
typedef struct {
    char text[8];
} SqfLetterName;

SqfLetter sqf_letter_from_name(const char *name);
SqfLetterName sqf_letter_name(SqfLetter self);

static inline SqfLetter sqf_letter_subscripted(gunichar base, guint subscript)
{
    return base | (subscript + 1) << 16;
}

/* Without its subscript. */
static inline gunichar sqf_letter_base(SqfLetter self)
{
    return self & 0xffff;
}

/* -1 if it has none. */
static inline int sqf_letter_subscript(SqfLetter self)
{
    return (int) (self >> 16) - 1;
}
