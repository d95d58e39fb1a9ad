/* The idea, and then the lessons, revealed a line at a time, each with its proof. */
#pragma once

#include "app/views/problem-view.h"

#define SQF_TYPE_STEPS_VIEW (sqf_steps_view_get_type())
G_DECLARE_FINAL_TYPE(SqfStepsView, sqf_steps_view, SQF, STEPS_VIEW, SqfProblemView)

/* Goes to the first line of a step, from 1. */
void sqf_steps_view_open(SqfStepsView *self, guint step);
