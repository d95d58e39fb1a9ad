/* A typeset Formula, or a paragraph. It wraps to its width and follows its CSS font and colour.
 * A screen reader gets its spoken form as the label and its plain notation as the description.
 *
 * What cannot be broken sets its minimum width: put it in an SqfSideScroll if that may be large. */
#pragma once

#include "app/widgets/math-widget.h"

#define SQF_TYPE_FORMULA_VIEW (sqf_formula_view_get_type())
G_DECLARE_FINAL_TYPE(SqfFormulaView, sqf_formula_view, SQF, FORMULA_VIEW, SqfMathWidget)

/* `formula` may be NULL, to show nothing. */
GtkWidget *sqf_formula_view_new(const SqfFormula *formula);
void sqf_formula_view_set_formula(SqfFormulaView *self, const SqfFormula *formula);
/* The same, and it is hidden while it has none. */
void sqf_formula_view_show(SqfFormulaView *self, const SqfFormula *formula);
const SqfFormula *sqf_formula_view_get_formula(SqfMathWidget *self);

/* The multiplicity whose colour it has at a point, or 0. */
guint sqf_formula_view_multiplicity_at(SqfFormulaView *self, double x, double y);
/* Highlights all that has the colour of a multiplicity, or for 0 nothing. */
void sqf_formula_view_light(SqfFormulaView *self, guint multiplicity);
