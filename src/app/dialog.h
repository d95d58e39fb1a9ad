/* Secondary windows, over the window that holds `widget`. */
#pragma once

#include <adwaita.h>

/* Presents `content` under a header bar. Escape closes it. A size of -1 is the natural one. */
GtkWindow *sqf_show_dialog(GtkWidget *widget, const char *title, GtkWidget *content, int width,
                           int height);

/* `message` is plain text. */
void sqf_show_failure(GtkWidget *widget, const char *heading, const char *message);
