/* A small picture of the roots, or the line that says why there is none. */
#pragma once

#include "app/model/exploration.h"

#include <gtk/gtk.h>

#define SQF_TYPE_ROOT_PICTURE (sqf_root_picture_get_type())
G_DECLARE_FINAL_TYPE(SqfRootPicture, sqf_root_picture, SQF, ROOT_PICTURE, GtkBox)

SqfRootPicture *sqf_root_picture_new(SqfExploration *exploration);

/* `overview` is solved, or NULL to show nothing. */
void sqf_root_picture_show(SqfRootPicture *self, const SqfOverview *overview);
