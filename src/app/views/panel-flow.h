/* Sets its children, which are panels, in as many equal columns as give each a comfortable width.
 */
#pragma once

#include "app/views/panel.h"
#include "app/widgets/container.h"

#define SQF_TYPE_PANEL_FLOW (sqf_panel_flow_get_type())
G_DECLARE_FINAL_TYPE(SqfPanelFlow, sqf_panel_flow, SQF, PANEL_FLOW, SqfContainer)

void sqf_panel_flow_set_max_columns(SqfPanelFlow *self, guint max_columns);
