#include "app/dialogs/chooser.h"

typedef struct {
    GtkFileChooserNative **handle;
    gpointer owner;
    SqfFileChosen chosen; /* one of these two */
    SqfFilesChosen several;
} Reply;

static void free_reply(gpointer reply, GClosure *closure)
{
    g_free(reply);
}

static void on_response(const Reply *reply, int response)
{
    g_autoptr(GtkFileChooserNative) chooser = g_steal_pointer(reply->handle);
    if (response != GTK_RESPONSE_ACCEPT)
        return;
    g_autoptr(GListModel) model = gtk_file_chooser_get_files(GTK_FILE_CHOOSER(chooser));
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_object_unref);
    for (guint i = 0; i < g_list_model_get_n_items(model); i++)
        g_ptr_array_add(files, g_list_model_get_item(model, i));
    if (reply->several != NULL)
        reply->several(reply->owner, files);
    else if (files->len > 0)
        reply->chosen(reply->owner, files->pdata[0]);
}

static void show(const SqfFileRequest *request, Reply reply)
{
    GtkFileChooserNative **handle = reply.handle;
    if (*handle != NULL)
        return;
    *handle =
        gtk_file_chooser_native_new(request->title, request->parent, request->action, NULL, NULL);
    if (request->file != NULL)
        gtk_file_chooser_set_file(GTK_FILE_CHOOSER(*handle), request->file, NULL);
    else if (request->name != NULL)
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(*handle), request->name);

    gtk_file_chooser_set_select_multiple(GTK_FILE_CHOOSER(*handle), reply.several != NULL);
    g_signal_connect_data(*handle, "response", G_CALLBACK(on_response),
                          g_memdup2(&reply, sizeof reply), free_reply, G_CONNECT_SWAPPED);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(*handle), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(*handle));
}

void sqf_chooser_show(GtkFileChooserNative **handle, gpointer owner, const SqfFileRequest *request,
                      SqfFileChosen chosen)
{
    show(request, (Reply){handle, owner, .chosen = chosen});
}

void sqf_chooser_show_several(GtkFileChooserNative **handle, gpointer owner,
                              const SqfFileRequest *request, SqfFilesChosen chosen)
{
    show(request, (Reply){handle, owner, .several = chosen});
}

void sqf_chooser_cancel(GtkFileChooserNative **handle)
{
    if (*handle != NULL)
        gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(*handle));
    g_clear_object(handle);
}
