/* A widget that shows a formula which can be copied: by its menu, on a right click or a long press,
 * and by the actions "formula.copy-text" and "formula.copy-latex" with their keys. */
#pragma once

#include "notation/formula/formula.h"

#include <gtk/gtk.h>

#define SQF_TYPE_MATH_WIDGET (sqf_math_widget_get_type())
G_DECLARE_DERIVABLE_TYPE(SqfMathWidget, sqf_math_widget, SQF, MATH_WIDGET, GtkWidget)

struct _SqfMathWidgetClass {
    GtkWidgetClass parent_class;
    /* What it would copy now, or NULL. */
    const SqfFormula *(*get_formula)(SqfMathWidget *self);
};
