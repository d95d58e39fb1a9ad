/* How the entries of a matrix product A v = w are marked, so that a view can show where each
 * entry of w comes from. */
#pragma once

#include "core/shared.h"

typedef enum {
    SQF_MARK_MATRIX = 1,
    SQF_MARK_VECTOR,
    SQF_MARK_RESULT,
} SqfMarkRole;

static inline guint sqf_mark(SqfMarkRole role, guint row)
{
    return (guint) role << 16 | row;
}

static inline SqfMarkRole sqf_mark_role(guint mark)
{
    return mark >> 16;
}

static inline guint sqf_mark_row(guint mark)
{
    return mark & 0xffff;
}
