/* The window: the input, the views of its problem, and the actions that tie them together. */
#pragma once

#include <adwaita.h>

#define SQF_TYPE_WINDOW (sqf_window_get_type())
G_DECLARE_FINAL_TYPE(SqfWindow, sqf_window, SQF, WINDOW, AdwApplicationWindow)

SqfWindow *sqf_window_new(GtkApplication *application);

/* Brings back the work that was last left open, if there is any. */
void sqf_window_resume(SqfWindow *self);

/* As if it had been typed, so that it can be undone. */
void sqf_window_set_polynomial(SqfWindow *self, const char *text);
/* A worksheet, a list of polynomials, or a folder of worksheets to mark. */
void sqf_window_open_file(SqfWindow *self, GFile *file);
/* An array of GFile. Where there are several, they are marked. */
void sqf_window_open_files(SqfWindow *self, const GPtrArray *files);

/* From the command line: the name of `file`, or else a polynomial. */
void sqf_window_open_argument(SqfWindow *self, const char *argument, GFile *file);
