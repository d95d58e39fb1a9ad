/* A matrix of any size, for a GtkScrolledWindow. Only the entries in view are computed and drawn.
 * One of them is selected, by the pointer or the arrow keys, and can be copied whole. */
#pragma once

#include "app/widgets/math-widget.h"
#include "notation/typeset/typeset.h"

#define SQF_TYPE_MATRIX_VIEW (sqf_matrix_view_get_type())
G_DECLARE_FINAL_TYPE(SqfMatrixView, sqf_matrix_view, SQF, MATRIX_VIEW, SqfMathWidget)

GtkWidget *sqf_matrix_view_new(const SqfMatrix *matrix, const char *variable);
