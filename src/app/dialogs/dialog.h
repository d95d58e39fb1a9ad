/* Secondary windows, over the window that holds `widget` and no larger. Escape closes them. */
#pragma once

#include "document/section.h"

#include <adwaita.h>
#include <gtk/gtk.h>

/* At its default size, as far as the window that it is transient for allows. */
void sqf_dialog_present(GtkWindow *dialog);

void sqf_dialog_show_matrix(GtkWidget *widget, const SqfMatrix *matrix, const char *variable);

/* Presents a section under its title, in a window that suits its size. */
void sqf_dialog_show_section(GtkWidget *widget, const SqfSection *section);

/* `message` is plain text. */
void sqf_dialog_show_failure(GtkWidget *widget, const char *heading, const char *message);

/* A button, whose callback gets the dialog's parent. */
typedef struct {
    const char *label;
    GCallback chosen;
} SqfChoice;

/* Asks before something that cannot be undone. `safe` is a way round it, and may have no label. */
void sqf_dialog_confirm(GtkWindow *parent, const char *heading, const char *message,
                        SqfChoice destructive, SqfChoice safe);

void sqf_dialog_show_help(GtkWidget *window);
void sqf_dialog_show_about(GtkWidget *window);

/* Opens the print dialog for an array of SqfSection, with the same pages as the PDF. */
void sqf_print(GtkWindow *parent, const GPtrArray *document);
