/* Children in a row, which goes on below where they do not fit. Those that expand share the spare
 * width of their row, and the rows share the spare height. */
#pragma once

#include "app/widgets/container.h"

#define SQF_TYPE_WRAP_BOX (sqf_wrap_box_get_type())
G_DECLARE_FINAL_TYPE(SqfWrapBox, sqf_wrap_box, SQF, WRAP_BOX, SqfContainer)

/* The width that a child needs to stay in its row, in place of its natural one. */
void sqf_wrap_box_set_basis(GtkWidget *child, guint ems);
