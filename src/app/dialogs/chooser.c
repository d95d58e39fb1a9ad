#include "app/dialogs/chooser.h"

typedef struct {
    GtkFileChooserNative **handle;
    gpointer owner;
    SqfFileChosen chosen;
} Reply;

static void free_reply(gpointer reply, GClosure *closure)
{
    g_free(reply);
}

static void on_response(const Reply *reply, int response)
{
    g_autoptr(GtkFileChooserNative) chooser = g_steal_pointer(reply->handle);
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser))
                                : NULL;
    if (file != NULL)
        reply->chosen(reply->owner, file);
}

void sqf_chooser_show(GtkFileChooserNative **handle, gpointer owner, const SqfFileRequest *request,
                      SqfFileChosen chosen)
{
    if (*handle != NULL)
        return;
    *handle =
        gtk_file_chooser_native_new(request->title, request->parent, request->action, NULL, NULL);
    if (request->file != NULL)
        gtk_file_chooser_set_file(GTK_FILE_CHOOSER(*handle), request->file, NULL);
    else if (request->name != NULL)
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(*handle), request->name);

    Reply *reply = g_new(Reply, 1);
    *reply = (Reply){handle, owner, chosen};
    g_signal_connect_data(*handle, "response", G_CALLBACK(on_response), reply, free_reply,
                          G_CONNECT_SWAPPED);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(*handle), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(*handle));
}

void sqf_chooser_cancel(GtkFileChooserNative **handle)
{
    if (*handle != NULL)
        gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(*handle));
    g_clear_object(handle);
}
