/* How the entries of a matrix product A v = w are marked, so that a view can show where each
 * entry of w comes from. */
#pragma once

#include "core/shared.h"

/* Not an entry: the mark of a part that is at fault, such as a false equals sign. */
#define SQF_FAULT_MARK 1

typedef enum {
    SQF_PRODUCT_MATRIX = 1,
    SQF_PRODUCT_VECTOR,
    SQF_PRODUCT_RESULT,
} SqfProductRole;

static inline guint sqf_product_mark(SqfProductRole role, guint row)
{
    return (guint) role << 16 | row;
}

static inline SqfProductRole sqf_product_mark_role(guint mark)
{
    return mark >> 16;
}

static inline guint sqf_product_mark_row(guint mark)
{
    return mark & 0xffff;
}
