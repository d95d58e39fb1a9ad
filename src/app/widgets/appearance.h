/* How a widget looks, and what a screen reader calls it. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

/* A template in ui/. */
#define SQF_RESOURCE(name) "/org/squarefree/Squarefree/" name

void sqf_widget_set_css_class(GtkWidget *widget, const char *css_class, bool set);
void sqf_widget_set_accessible_label(GtkWidget *widget, const char *label);
void sqf_widget_set_accessible_description(GtkWidget *widget, const char *description);
/* Text that the student did not type there, so Ctrl+Z must not bring back what it replaces. */
void sqf_editable_load(GtkEditable *editable, const char *text);
/* A number in a disc. */
GtkWidget *sqf_number_badge_new(guint count);
