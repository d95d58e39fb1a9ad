/* What our widgets have in common. */
#pragma once

#include "render/math/theme.h"

#include <adwaita.h>

#define SQF_RESOURCE(name) "/org/squarefree/Squarefree/" name

/* From the widget's CSS font and colour, and the dark and high-contrast styles. GTK asks a widget
 * that has called this to measure or draw itself again when those change. */
SqfTheme sqf_widget_theme(GtkWidget *widget);
/* Whether something laid out under one theme fits the other. */
bool sqf_theme_same_metrics(const SqfTheme *a, const SqfTheme *b);

/* A context for drawing the whole widget, and a little around it. */
cairo_t *sqf_widget_begin_drawing(GtkWidget *widget, GtkSnapshot *snapshot);

void sqf_widget_remove_children(GtkWidget *widget);
void sqf_widget_set_css_class(GtkWidget *widget, const char *css_class, bool set);
void sqf_widget_set_accessible_label(GtkWidget *widget, const char *label);
void sqf_widget_allocate(GtkWidget *child, double x, double y, int width, int height);
int sqf_widget_minimum_width(GtkWidget *widget);
int sqf_widget_natural_width(GtkWidget *widget);
int sqf_widget_height_for_width(GtkWidget *widget, int width);

/* For the get_request_mode of a widget whose contents wrap. */
GtkSizeRequestMode sqf_widget_wraps(GtkWidget *widget);

/* Shows plain text in a toast of the widget's window. */
void sqf_widget_toast(GtkWidget *widget, const char *message);

/* A step's number, in a disc. */
GtkWidget *sqf_step_badge_new(guint step);
/* An icon that a screen reader passes over. */
GtkWidget *sqf_decorative_icon_new(const char *name);
