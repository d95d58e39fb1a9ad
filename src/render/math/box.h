/* Boxes, as in TeX: the pieces that compose.c puts together. A box is a run of a list's items and
 * breaks, first set at the origin and then moved into place. */
#pragma once

#include "render/math/display-list.h"

/* The height of the line through minus signs and fraction bars, in ems. */
#define SQF_AXIS 0.25

/* Where, and how, the next box is set. */
typedef struct {
    SqfDisplayList *list;
    const SqfTheme *theme;
    double size;
    bool small;  /* within a script or a small fraction */
    guint depth; /* of brackets, which make a break worse */
    guint multiplicity;
} SqfSetting;

typedef struct {
    guint first_item, end_item;
    guint first_break, end_break;
    double width, ascent, descent;
    double italic_correction; /* included in the width, but not before a subscript */
} SqfBox;

SqfBox sqf_box_empty(const SqfSetting *setting);
/* Of one item, whose text it takes over. */
SqfBox sqf_box_item(const SqfSetting *setting, SqfItem item);
SqfBox sqf_box_character(const SqfSetting *setting, gunichar character, bool italic);
/* In the text font. */
SqfBox sqf_box_text(const SqfSetting *setting, const char *text, gsize length);
/* Centred on the axis, to reach `extent` above and below it. */
SqfBox sqf_box_delimiter(const SqfSetting *setting, gunichar character, double extent);

/* Moves `part`, which was set after `box` was begun, to (x, y) within it. */
void sqf_box_place(const SqfSetting *setting, SqfBox *box, SqfBox part, double x, double y);
void sqf_box_append(const SqfSetting *setting, SqfBox *box, SqfBox part);

/* Adds a space at which the line may break. */
void sqf_box_add_break(const SqfSetting *setting, SqfBox *box, double space, guint penalty);
/* For the box that was set last. */
SqfBox sqf_box_unbreakable(const SqfSetting *setting, SqfBox box);
