#pragma once

#include "notation/read/read.h"

/* Text that has to be readable. */
static inline SqfReading *read_text(const char *text)
{
    g_autoptr(GError) error = NULL;
    SqfReading *reading = sqf_read(text, NULL, &error);
    g_assert_no_error(error);
    return reading;
}
