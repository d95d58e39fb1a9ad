#include "app/widgets/list-row.h"

G_DEFINE_FINAL_TYPE(SqfListRow, sqf_list_row, G_TYPE_OBJECT)

static void finalize(GObject *object)
{
    SqfListRow *self = SQF_LIST_ROW(object);
    g_free(self->title);
    g_free(self->note);
    g_free(self->value);
    G_OBJECT_CLASS(sqf_list_row_parent_class)->finalize(object);
}

static void sqf_list_row_class_init(SqfListRowClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
}

static void sqf_list_row_init(SqfListRow *self)
{
}

void sqf_list_row_append(GListStore *store, char *title, char *note, char *value)
{
    g_autoptr(SqfListRow) self = g_object_new(SQF_TYPE_LIST_ROW, NULL);
    self->title = title;
    self->note = note;
    self->value = value;
    g_list_store_append(store, self);
}
