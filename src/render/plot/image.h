/* Plots as an image file, dark on white whatever the screen's theme. */
#pragma once

#include "render/plot/plot.h"

typedef enum {
    SQF_IMAGE_SVG,
    SQF_IMAGE_PNG,
} SqfImageFormat;

/* The first plot, and to its right the others one below another, sharing its height, over the
 * caption. Their themes give only the font. */
GBytes *sqf_plots_to_image(const SqfPlot *plots, guint count, const SqfFormula *caption,
                           SqfImageFormat format, GError **error);
