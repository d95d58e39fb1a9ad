/* Copying a formula, for any widget that shows one. */
#pragma once

#include "notation/formula/formula.h"

#include <gtk/gtk.h>

/* A new reference to what the widget would copy now, or NULL. */
typedef SqfFormula *(*SqfCopySource)(GtkWidget *widget);

/* Gives the widgets of a class the actions "formula.copy-text", "formula.copy-latex" and
 * "formula.menu", with their keys. */
void sqf_copying_install(GtkWidgetClass *class);

/* Gives one of them the menu, on a right click or a long press. */
void sqf_copying_attach(GtkWidget *widget, SqfCopySource source);
/* For its dispose. */
void sqf_copying_detach(GtkWidget *widget);
