/* The lines and pictures of a section, without its title. */
#pragma once

#include "document/section.h"

#include <gtk/gtk.h>

#define SQF_TYPE_SECTION_VIEW (sqf_section_view_get_type())
G_DECLARE_FINAL_TYPE(SqfSectionView, sqf_section_view, SQF, SECTION_VIEW, GtkBox)

/* Shows every line. `section` may be NULL. With the style class "centred", lines are centred. */
void sqf_section_view_set_section(SqfSectionView *self, const SqfSection *section);

/* Shows only the first `count` lines. With `emphasize`, the last of them and those that it comes
 * from stand out. */
void sqf_section_view_reveal(SqfSectionView *self, guint count, bool emphasize);

/* A width at which nothing need scroll sideways, and little need wrap. */
int sqf_section_view_comfortable_width(SqfSectionView *self);
