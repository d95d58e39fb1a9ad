/* The window's size and zoom, kept in GSettings. */
#pragma once

#include <gtk/gtk.h>

/* Restores them, and adds the actions "zoom-in", "zoom-out" and "zoom-reset", which scale whatever
 * has the style class "zoomed". */
void sqf_settings_install(GtkApplicationWindow *window);
