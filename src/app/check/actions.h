/* What a window does with worksheets and exercises. */
#pragma once

#include "app/check/desk.h"

#include <adwaita.h>

/* Gives the window the actions "new-exercise", with a level as a uint32 or 0 for the same again,
 * "uncover", "save", "save-as", "earlier-work" and "go-back". It also tells the student what the
 * desk has to say, and asks before closing on work that could not be kept. */
void sqf_check_install(GtkApplicationWindow *window, AdwViewStack *views, SqfDesk *desk);

typedef void (*SqfOpenFunc)(GtkApplicationWindow *window, GFile *file);

/* Opens a worksheet, or else says why not and changes nothing. A file that is no worksheet, by its
 * name or its contents, goes to `open_other`. */
void sqf_check_open(GtkApplicationWindow *window, GFile *file, SqfOpenFunc open_other);
