#include "app/check/working-list.h"

#include "app/check/working-row.h"

/* A page could have any number of lines. Those beyond are kept and marked, but not shown. */
#define MAX_ROWS 200

struct _SqfWorkingList {
    GtkBox parent_instance;
    SqfOpenWorksheet *sheet;
    GtkSizeGroup *symbols;
    guint step;
    guint n_rows;
};

G_DEFINE_FINAL_TYPE(SqfWorkingList, sqf_working_list, GTK_TYPE_BOX)

static void fit_rows(SqfWorkingList *self)
{
    const SqfWorksheet *worksheet = sqf_workbook_current(self->sheet->workbook);
    const guint wanted = MIN(sqf_worksheet_count_lines(worksheet, self->step, NULL) + 1, MAX_ROWS);
    for (; self->n_rows < wanted; self->n_rows++) {
        GtkWidget *row = sqf_working_row_new(self->sheet, self->step, self->n_rows, self->symbols);
        g_signal_connect_swapped(row, "edited", G_CALLBACK(fit_rows), self);
        gtk_box_append(GTK_BOX(self), row);
    }
    for (; self->n_rows > wanted; self->n_rows--) {
        GtkWidget *row = gtk_widget_get_last_child(GTK_WIDGET(self));
        if (gtk_widget_get_focus_child(GTK_WIDGET(self)) == row)
            break;
        gtk_box_remove(GTK_BOX(self), row);
    }
}

static void dispose(GObject *object)
{
    SqfWorkingList *self = SQF_WORKING_LIST(object);
    g_clear_object(&self->sheet);
    g_clear_object(&self->symbols);
    G_OBJECT_CLASS(sqf_working_list_parent_class)->dispose(object);
}

static void sqf_working_list_class_init(SqfWorkingListClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "workinglist");
}

static void sqf_working_list_init(SqfWorkingList *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
}

GtkWidget *sqf_working_list_new(SqfOpenWorksheet *worksheet, guint step, GtkSizeGroup *symbols)
{
    SqfWorkingList *self = g_object_new(SQF_TYPE_WORKING_LIST, NULL);
    self->sheet = g_object_ref(worksheet);
    self->symbols = g_object_ref(symbols);
    self->step = step;
    const char *const signals[] = {"replaced", "rearranged", "reviewed"};
    for (gsize i = 0; i < G_N_ELEMENTS(signals); i++)
        g_signal_connect_object(worksheet, signals[i], G_CALLBACK(fit_rows), self,
                                G_CONNECT_SWAPPED);
    fit_rows(self);
    return GTK_WIDGET(self);
}
