/* Words in the text font, shaped by Pango. */
#pragma once

#include "core/shared.h"

#include <pango/pango.h>

typedef struct {
    const char *family;
    double size;
    bool bold;
    bool italic;
    bool paper;
} SqfTextStyle;

/* A new reference to a layout of one line, which belongs to this thread and must not be changed. */
PangoLayout *sqf_text_shape(const char *text, gsize length, const SqfTextStyle *style);
