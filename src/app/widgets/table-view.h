/* A table or a long division: one block of a section. */
#pragma once

#include "app/widgets/container.h"
#include "document/section.h"

typedef enum {
    SQF_EMPHASIS_NONE,
    SQF_EMPHASIS_SOURCE, /* the new line comes from this one */
    SQF_EMPHASIS_NEW,
    SQF_EMPHASIS_HIDDEN, /* not yet revealed */
} SqfEmphasis;

#define SQF_TYPE_TABLE_VIEW (sqf_table_view_get_type())
G_DECLARE_FINAL_TYPE(SqfTableView, sqf_table_view, SQF, TABLE_VIEW, SqfContainer)

GtkWidget *sqf_table_view_new(const SqfSection *section, guint first);

/* Hidden rows come last. */
void sqf_table_view_set_emphasis(SqfTableView *self, guint row, SqfEmphasis emphasis);

/* Gives a line's widget the style class of an emphasis, or hides it. */
void sqf_emphasis_apply(GtkWidget *widget, SqfEmphasis emphasis);
