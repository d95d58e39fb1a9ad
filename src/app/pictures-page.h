/* The three pictures of a problem, each under its caption. */
#pragma once

#include "tutor/lesson/overview.h"

#include <gtk/gtk.h>

#define SQF_TYPE_PICTURES_PAGE (sqf_pictures_page_get_type())
G_DECLARE_FINAL_TYPE(SqfPicturesPage, sqf_pictures_page, SQF, PICTURES_PAGE, GtkBox)

void sqf_pictures_page_show(SqfPicturesPage *self, const SqfOverview *overview);
