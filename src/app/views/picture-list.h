/* The pictures of a problem, or the lines that say why there are none. They are worked out in turn,
 * off the main thread, once the list is on screen. */
#pragma once

#include "tutor/steps/overview.h"

#include <gtk/gtk.h>

#define SQF_TYPE_PICTURE_LIST (sqf_picture_list_get_type())
G_DECLARE_FINAL_TYPE(SqfPictureList, sqf_picture_list, SQF, PICTURE_LIST, GtkBox)

/* Once: every picture under its caption, or if `compact` only a small one of the roots. */
void sqf_picture_list_build(SqfPictureList *self, bool compact);

/* `overview` is finished, or NULL to show nothing. */
void sqf_picture_list_show(SqfPictureList *self, const SqfOverview *overview);
