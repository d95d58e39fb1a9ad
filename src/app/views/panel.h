/* A card with a title and a section. That of a step has its number, and opens its lesson. */
#pragma once

#include "document/section.h"

#include <gtk/gtk.h>

#define SQF_TYPE_PANEL (sqf_panel_get_type())
G_DECLARE_FINAL_TYPE(SqfPanel, sqf_panel, SQF, PANEL, GtkBox)

/* `step` is 0 for any other card. */
GtkWidget *sqf_panel_new(guint step, const char *title);

/* NULL shows that the section is still to come. */
void sqf_panel_set_section(SqfPanel *self, const SqfSection *section);
int sqf_panel_comfortable_width(SqfPanel *self);

/* For a panel that stands out of the steps' order. */
void sqf_panel_hide_number(SqfPanel *self);
