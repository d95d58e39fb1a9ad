/* A formula set on one endless line: what to draw where, and where the line may be cut.
 * y grows downwards from the baseline. */
#pragma once

#include "notation/formula/formula.h"
#include "render/math/theme.h"

#include <pango/pango.h>

typedef enum {
    SQF_ITEM_GLYPH,
    SQF_ITEM_TEXT,
    SQF_ITEM_RULE,
    SQF_ITEM_RADICAL, /* the sign and its bar */
    SQF_ITEM_MARK,    /* not drawn */
} SqfItemKind;

typedef struct {
    SqfItemKind kind;
    double x, y;
    double width, ascent, descent;
    double size;        /* of the font */
    guint multiplicity; /* 0 for the foreground colour */
    union {
        struct {
            guint glyph;
            gunichar character; /* for selecting text in a PDF */
            double stretch;     /* vertical, where the font has no taller form */
        };
        PangoLayout *text; /* owned */
        guint mark;
    };
} SqfItem;

/* A line may end at `end`, and the next one then begins at `resume`. */
typedef struct {
    double end, resume;
    guint penalty; /* lower is better */
} SqfBreak;

typedef struct {
    GArray *items;  /* of SqfItem */
    GArray *breaks; /* of SqfBreak, from left to right */
    double width;
} SqfDisplayList;

/* The width of a radical sign, in ems. */
#define SQF_RADICAL_WIDTH 0.72

SqfDisplayList sqf_display_list_compose(const SqfFormula *formula, const SqfTheme *theme);
void sqf_display_list_clear(SqfDisplayList *self);
