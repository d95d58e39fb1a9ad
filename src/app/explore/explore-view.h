/* The plane with its roots to move, the graphs and the values that follow them, and the sliders. */
#pragma once

#include "app/model/exploration.h"
#include "app/views/problem-view.h"

#define SQF_TYPE_EXPLORE_VIEW (sqf_explore_view_get_type())
G_DECLARE_FINAL_TYPE(SqfExploreView, sqf_explore_view, SQF, EXPLORE_VIEW, SqfProblemView)

void sqf_explore_view_set_exploration(SqfExploreView *self, SqfExploration *exploration);
