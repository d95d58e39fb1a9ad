/* Secondary windows, over the window that holds `widget`. */
#pragma once

#include "tutor/document/section.h"

#include <adwaita.h>

/* Presents `content` under a header bar, no larger than that window. Escape closes it. */
void sqf_show_dialog(GtkWidget *widget, const char *title, GtkWidget *content, int width,
                     int height);

/* Presents a section under its title, in a window that suits its size. */
void sqf_show_section(GtkWidget *widget, const SqfSection *section);

/* `message` is plain text. */
void sqf_show_failure(GtkWidget *widget, const char *heading, const char *message);
