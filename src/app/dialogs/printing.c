#include "app/dialogs/dialog.h"
#include "render/page/pages.h"

#include <glib/gi18n-lib.h>

G_DECLARE_FINAL_TYPE(SqfPrinting, sqf_printing, SQF, PRINTING, GtkPrintOperation)

struct _SqfPrinting {
    GtkPrintOperation parent_instance;
    GPtrArray *document;
    SqfPages *pages; /* once the paper is known */
};

G_DEFINE_FINAL_TYPE(SqfPrinting, sqf_printing, GTK_TYPE_PRINT_OPERATION)

static void begin_print(GtkPrintOperation *operation, GtkPrintContext *context)
{
    SqfPrinting *self = SQF_PRINTING(operation);
    sqf_replace(&self->pages,
                sqf_pages_new(self->document, gtk_print_context_get_width(context),
                              gtk_print_context_get_height(context)),
                sqf_pages_free);
    gtk_print_operation_set_n_pages(operation, (int) sqf_pages_count(self->pages));
}

static void draw_page(GtkPrintOperation *operation, GtkPrintContext *context, int page)
{
    sqf_pages_draw(SQF_PRINTING(operation)->pages, gtk_print_context_get_cairo_context(context),
                   (guint) page);
}

static void finalize(GObject *object)
{
    g_clear_pointer(&SQF_PRINTING(object)->pages, sqf_pages_free);
    g_ptr_array_unref(SQF_PRINTING(object)->document);
    G_OBJECT_CLASS(sqf_printing_parent_class)->finalize(object);
}

static void sqf_printing_class_init(SqfPrintingClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    GTK_PRINT_OPERATION_CLASS(class)->begin_print = begin_print;
    GTK_PRINT_OPERATION_CLASS(class)->draw_page = draw_page;
}

static void sqf_printing_init(SqfPrinting *self)
{
}

static void on_done(GtkPrintOperation *operation, GtkPrintOperationResult result, GtkWidget *parent)
{
    g_autoptr(GError) error = NULL;
    if (result == GTK_PRINT_OPERATION_RESULT_ERROR)
        gtk_print_operation_get_error(operation, &error);
    if (error != NULL)
        sqf_dialog_show_failure(parent, _("Could Not Print"), error->message);
}

void sqf_print(GtkWindow *parent, const GPtrArray *document)
{
    g_autoptr(SqfPrinting) self =
        g_object_new(sqf_printing_get_type(), "unit", GTK_UNIT_POINTS, "use-full-page", TRUE,
                     "embed-page-setup", TRUE, "allow-async", TRUE, NULL);
    self->document = g_ptr_array_ref(sqf_unconst(document));
    g_signal_connect_object(self, "done", G_CALLBACK(on_done), parent, G_CONNECT_DEFAULT);
    gtk_print_operation_run(GTK_PRINT_OPERATION(self), GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG,
                            parent, NULL);
}
