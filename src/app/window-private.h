/* What the window's files share. */
#pragma once

#include "app/check/check-view.h"
#include "app/explore/explore-view.h"
#include "app/input/input-bar.h"
#include "app/views/steps-view.h"
#include "app/window.h"

struct _SqfWindow {
    AdwApplicationWindow parent_instance;
    SqfProblem *problem;
    SqfExploration *exploration;
    SqfWorkbook *workbook;
    SqfOpenWorksheet *worksheet;
    guint bar_update;

    /* window-worksheets.c and window-saving.c */
    GtkFileChooserNative *chooser;
    SqfWorksheetFile *opening;
    char *argument; /* a polynomial, unless `opening` turns out to exist */
    GCancellable *job;
    GFile *conflict;      /* that the student is being asked whether to replace */
    SqfWorksheet *unkept; /* that stopped the window from closing */
    bool closing;
    guint crash_watch; /* a timeout */

    /* window-settings.c */
    GSettings *settings; /* NULL if the schema is not to be found */
    GtkCssProvider *zoom_style;
    int zoom; /* in percent */

    /* From the template. */
    GtkWidget *examples, *new_exercise;
    SqfInputBar *input;
    AdwViewSwitcherTitle *switcher;
    GtkWidget *switcher_bar;
    AdwViewStack *views;
    SqfProblemView *overview;
    SqfStepsView *steps;
    SqfExploreView *explore;
    GMenu *explore_menu;
    SqfCheckView *check;
    SqfProblemView *compare;
};

/* Each other file adds its actions to the class, and sets up and clears its own members. */
void sqf_window_worksheets_class_init(GtkWidgetClass *class);
void sqf_window_worksheets_init(SqfWindow *self);
void sqf_window_worksheets_dispose(SqfWindow *self);

void sqf_window_saving_class_init(GtkWidgetClass *class);
void sqf_window_saving_init(SqfWindow *self);
void sqf_window_saving_dispose(SqfWindow *self);

void sqf_window_settings_class_init(GtkWidgetClass *class);
void sqf_window_settings_init(SqfWindow *self);
void sqf_window_settings_dispose(SqfWindow *self);
