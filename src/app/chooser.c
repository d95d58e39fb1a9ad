#include "app/chooser.h"

typedef struct {
    GtkFileChooserNative **slot;
    gpointer owner;
    SqfFileChosen chosen;
} Reply;

static void on_response(const Reply *reply, int response)
{
    g_autoptr(GtkFileChooserNative) chooser = g_steal_pointer(reply->slot);
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser))
                                : NULL;
    if (file != NULL)
        reply->chosen(reply->owner, file);
}

void sqf_chooser_show(GtkFileChooserNative **slot, gpointer owner, const SqfFileRequest *request,
                      SqfFileChosen chosen)
{
    if (*slot != NULL)
        return;
    *slot =
        gtk_file_chooser_native_new(request->title, request->parent, request->action, NULL, NULL);
    if (request->file != NULL)
        gtk_file_chooser_set_file(GTK_FILE_CHOOSER(*slot), request->file, NULL);
    else if (request->name != NULL)
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(*slot), request->name);

    Reply *reply = g_new(Reply, 1);
    *reply = (Reply){slot, owner, chosen};
    g_object_set_data_full(G_OBJECT(*slot), "sqf-reply", reply, g_free);
    g_signal_connect_swapped(*slot, "response", G_CALLBACK(on_response), reply);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(*slot), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(*slot));
}

void sqf_chooser_cancel(GtkFileChooserNative **slot)
{
    if (*slot != NULL)
        gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(*slot));
    g_clear_object(slot);
}
