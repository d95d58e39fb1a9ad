/* Buttons that give up their words in a narrow window. */
#pragma once

#include <gtk/gtk.h>

/* `button` is a GtkButton or a GtkMenuButton that has its label. In a narrow window
 * it shows the icon, with the label as its tooltip. `icon_name` is a static string. */
void sqf_button_make_brief(GtkWidget *button, const char *icon_name);
