/* An item of a list model: a title, a note under it, and what it stands for. Any thread may make
 * one. */
#pragma once

#include <gio/gio.h>

#define SQF_TYPE_LIST_ROW (sqf_list_row_get_type())
G_DECLARE_FINAL_TYPE(SqfListRow, sqf_list_row, SQF, LIST_ROW, GObject)

/* The strings are owned, and are plain text. */
struct _SqfListRow {
    GObject parent_instance;
    char *title;
    char *note; /* may be NULL */
    char *value;
};

/* Consumes the strings. */
void sqf_list_row_append(GListStore *store, char *title, char *note, char *value);
