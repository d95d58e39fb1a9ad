#include "app/picture-slot.h"

#include "app/job.h"
#include "app/widget.h"

struct _SqfPictureSlot {
    AdwBin parent_instance;
    SqfPictureKind kind;
    GCancellable *job;
};

G_DEFINE_FINAL_TYPE(SqfPictureSlot, sqf_picture_slot, ADW_TYPE_BIN)

void sqf_picture_slot_show(SqfPictureSlot *self, const SqfOverview *overview)
{
}

static void sqf_picture_slot_class_init(SqfPictureSlotClass *class)
{
}

static void sqf_picture_slot_init(SqfPictureSlot *self)
{
}

GtkWidget *sqf_picture_slot_new(SqfPictureKind kind, bool compact)
{
    return g_object_new(SQF_TYPE_PICTURE_SLOT, NULL);
}
