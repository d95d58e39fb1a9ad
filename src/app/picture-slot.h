/* One picture of a problem, worked out off the main thread, or the reason why there is none. */
#pragma once

#include "render/plot/picture.h"
#include "tutor/lesson/overview.h"

#include <adwaita.h>

#define SQF_TYPE_PICTURE_SLOT (sqf_picture_slot_get_type())
G_DECLARE_FINAL_TYPE(SqfPictureSlot, sqf_picture_slot, SQF, PICTURE_SLOT, AdwBin)

/* A compact one is for the Overview. */
GtkWidget *sqf_picture_slot_new(SqfPictureKind kind, bool compact);

/* An overview that is not finished empties it. */
void sqf_picture_slot_show(SqfPictureSlot *self, const SqfOverview *overview);
