/* Choosing a viewport. Those functions of plot.h that do so are here too. */
#pragma once

#include "render/plot/plot.h"

/* The least width that doubles can still resolve about the viewport's centre. */
double sqf_viewport_least_width(SqfViewport viewport);

/* `viewport` with the vertical range that suits a graph over its horizontal one. */
SqfViewport sqf_viewport_fit_graph(SqfViewport viewport, const SqfPicture *picture);
