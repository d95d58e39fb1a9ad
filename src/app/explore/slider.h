/* One parameter: its value to type, its slider, Play, and a button for each special value. */
#pragma once

#include "app/model/exploration.h"

#include <gtk/gtk.h>

#define SQF_TYPE_SLIDER (sqf_slider_get_type())
G_DECLARE_FINAL_TYPE(SqfSlider, sqf_slider, SQF, SLIDER, GtkBox)

/* For the assignment at `index`. It follows the exploration by itself. */
GtkWidget *sqf_slider_new(SqfExploration *exploration, guint index);
