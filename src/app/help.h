/* Help and About. */
#pragma once

#include <gtk/gtk.h>

/* Adds the actions "help" and "about". */
void sqf_help_install(GtkApplicationWindow *window);
