/* The factorization, and a panel for each step. */
#pragma once

#include "app/model/exploration.h"
#include "app/views/problem-view.h"

#define SQF_TYPE_OVERVIEW_VIEW (sqf_overview_view_get_type())
G_DECLARE_FINAL_TYPE(SqfOverviewView, sqf_overview_view, SQF, OVERVIEW_VIEW, SqfProblemView)

/* Where its picture comes from. That must last for as long as the view is shown. */
void sqf_overview_view_set_exploration(SqfOverviewView *self, SqfExploration *exploration);
