/* Holds an AdwToastOverlay, and keeps its toasts from piling up. */
#pragma once

#include <adwaita.h>

#define SQF_TYPE_TOAST_AREA (sqf_toast_area_get_type())
G_DECLARE_FINAL_TYPE(SqfToastArea, sqf_toast_area, SQF, TOAST_AREA, AdwBin)

/* Shows plain text in the area that holds `widget`, or that is the content of that main window. */
void sqf_widget_toast(GtkWidget *widget, const char *message);
