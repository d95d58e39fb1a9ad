#include "app/printing.h"

#include "app/dialog.h"
#include "render/page/pages.h"

#include <glib/gi18n-lib.h>

typedef struct {
    GtkWindow *parent;
    GPtrArray *document;
    SqfPages *pages; /* once the paper is known */
} Printing;

static void free_printing(gpointer data)
{
    Printing *self = data;
    g_clear_pointer(&self->pages, sqf_pages_free);
    g_ptr_array_unref(self->document);
    g_clear_weak_pointer(&self->parent);
    g_free(self);
}

static void on_begin(GtkPrintOperation *operation, GtkPrintContext *context, Printing *self)
{
    sqf_replace(&self->pages,
                sqf_pages_new(self->document, gtk_print_context_get_width(context),
                              gtk_print_context_get_height(context)),
                sqf_pages_free);
    gtk_print_operation_set_n_pages(operation, (int) sqf_pages_count(self->pages));
}

static void on_draw(const Printing *self, GtkPrintContext *context, int page)
{
    sqf_pages_draw(self->pages, gtk_print_context_get_cairo_context(context), (guint) page);
}

static void on_done(GtkPrintOperation *operation, GtkPrintOperationResult result,
                    const Printing *self)
{
    g_autoptr(GError) error = NULL;
    if (result == GTK_PRINT_OPERATION_RESULT_ERROR)
        gtk_print_operation_get_error(operation, &error);
    if (error != NULL && self->parent != NULL)
        sqf_show_failure(GTK_WIDGET(self->parent), _("Could Not Print"), error->message);
}

void sqf_print(GtkWindow *parent, const GPtrArray *document)
{
    Printing *self = g_new0(Printing, 1);
    self->document = g_ptr_array_ref(sqf_unconst(document));
    g_set_weak_pointer(&self->parent, parent);

    g_autoptr(GtkPrintOperation) operation =
        g_object_new(GTK_TYPE_PRINT_OPERATION, "unit", GTK_UNIT_POINTS, "use-full-page", TRUE,
                     "embed-page-setup", TRUE, "allow-async", TRUE, NULL);
    g_object_set_data_full(G_OBJECT(operation), "sqf-printing", self, free_printing);
    g_signal_connect(operation, "begin-print", G_CALLBACK(on_begin), self);
    g_signal_connect_swapped(operation, "draw-page", G_CALLBACK(on_draw), self);
    g_signal_connect(operation, "done", G_CALLBACK(on_done), self);
    gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, parent, NULL);
}
