/* The complex plane, in which the roots are taken hold of, with its tools and remarks.
 *
 * Its signal "marked" says that its plot has another picture, viewport or emphasis. */
#pragma once

#include "app/model/exploration.h"
#include "render/plot/plot.h"

#include <gtk/gtk.h>

#define SQF_TYPE_PLANE (sqf_plane_get_type())
G_DECLARE_FINAL_TYPE(SqfPlane, sqf_plane, SQF, PLANE, GtkBox)

void sqf_plane_set_exploration(SqfPlane *self, SqfExploration *exploration);

/* Catch up with the exploration: with its scene, and with its trail. */
void sqf_plane_show_scene(SqfPlane *self);
void sqf_plane_show_trail(SqfPlane *self);

/* Its picture is NULL if it has none. */
SqfPlot sqf_plane_get_plot(SqfPlane *self);

/* Marks what is pointed at elsewhere: a root of the scene, or all those of a multiplicity. NULL and
 * 0 mark nothing. */
void sqf_plane_mark(SqfPlane *self, const SqfRoot *root, guint multiplicity);
