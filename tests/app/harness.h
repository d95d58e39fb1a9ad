/* The real window, in the test's own process: typed into through X, and read back from its widgets.
 */
#pragma once

#include "app/window-private.h"
#include "app/xdotool.h"

/* In place of g_test_init(). It starts the application. */
void test_app_init(int *argc, char ***argv);

/* Shown, focused, and with the paper's example solved. Nothing is left of an earlier window's work.
 */
SqfWindow *test_window_open(void);
/* As a plain start does. */
SqfWindow *test_window_reopen(void);
void test_window_close(SqfWindow *window);

/* Sends the keyboard to a window, as no window manager is there to do it. */
void test_focus(GtkWindow *window);
/* The visible window that was opened over `parent`, or NULL. */
GtkWindow *test_dialog_of(gpointer parent);

/* Replaces f by typing, and waits until it is solved or refused. */
void test_type_polynomial(SqfWindow *window, const char *text);
void test_wait_for_problem(SqfWindow *window);
/* Waits until what has changed is laid out and drawn. */
void test_wait_for_frame(gpointer widget);

/* Moves the pointer to a place in a widget, or clicks its middle. */
void test_point_at(gpointer widget, double x, double y);
void test_click(gpointer widget, const char *button);

/* The mapped widgets of a type under `root`, borrowed, in order. */
GPtrArray *test_find_all(gpointer root, GType type);
/* The first of them, or NULL. */
gpointer test_find(gpointer root, GType type);
/* The first mapped one whose plain notation, or whose text, begins with `start`; or NULL. */
GtkWidget *test_find_formula(gpointer root, const char *start);
GtkWidget *test_find_label(gpointer root, const char *start);

char *test_read_clipboard(void);
