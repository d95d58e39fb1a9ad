/* The factorization, and a panel for each step. */
#pragma once

#include "app/views/problem-view.h"

#define SQF_TYPE_OVERVIEW_VIEW (sqf_overview_view_get_type())
G_DECLARE_FINAL_TYPE(SqfOverviewView, sqf_overview_view, SQF, OVERVIEW_VIEW, SqfProblemView)
