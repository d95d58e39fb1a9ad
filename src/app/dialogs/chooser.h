/* Asking for a file to open or to save. */
#pragma once

#include <gtk/gtk.h>

/* All is borrowed. */
typedef struct {
    GtkWindow *parent;
    const char *title;
    GtkFileChooserAction action;
    GFile *file;      /* to start on; may be NULL */
    const char *name; /* to suggest if there is no file; may be NULL */
} SqfFileRequest;

/* It borrows the file. */
typedef void (*SqfFileChosen)(gpointer owner, GFile *file);
/* And this an array of them. */
typedef void (*SqfFilesChosen)(gpointer owner, const GPtrArray *files);

/* Does nothing while `*handle`, a field of `owner`, holds a chooser that is still open. `chosen` is
 * called only if a file is accepted. No reference is taken: the owner calls sqf_chooser_cancel()
 * when it is disposed of. */
void sqf_chooser_show(GtkFileChooserNative **handle, gpointer owner, const SqfFileRequest *request,
                      SqfFileChosen chosen);
void sqf_chooser_show_several(GtkFileChooserNative **handle, gpointer owner,
                              const SqfFileRequest *request, SqfFilesChosen chosen);
void sqf_chooser_cancel(GtkFileChooserNative **handle);
