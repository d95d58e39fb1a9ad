/* Saving what some plots show as an image file. */
#pragma once

#include "render/plot/image.h"

#include <gtk/gtk.h>

#define SQF_MAX_SAVED_PLOTS 3

/* A member of the widget that saves. It starts as zeros. */
typedef struct {
    GtkWidget *owner;
    GtkFileChooserNative *chooser;
    struct SqfSnapshot *snapshot;
    GCancellable *job;
} SqfPictureSaver;

/* Asks where to save the plots as they are now. A name that ends in .svg or .png has that format,
 * and any other has `format`. */
void sqf_picture_saver_ask(SqfPictureSaver *self, GtkWidget *owner, const SqfPlot *plots,
                           guint count, const SqfFormula *caption, SqfImageFormat format);
void sqf_picture_saver_clear(SqfPictureSaver *self);
