/* Holds a view, and puts a notice in its place while the problem is covered. The view is then
 * hidden from screen readers too. In a template, it is an ordinary <child>. */
#pragma once

#include "app/model/problem.h"

#include <gtk/gtk.h>

#define SQF_TYPE_COVER (sqf_cover_get_type())
G_DECLARE_FINAL_TYPE(SqfCover, sqf_cover, SQF, COVER, GtkBox)

void sqf_cover_set_problem(SqfCover *self, SqfProblem *problem);
