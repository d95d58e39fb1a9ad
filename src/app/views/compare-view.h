/* The companion method beside the classical ones. */
#pragma once

#include "app/views/problem-view.h"

#define SQF_TYPE_COMPARE_VIEW (sqf_compare_view_get_type())
G_DECLARE_FINAL_TYPE(SqfCompareView, sqf_compare_view, SQF, COMPARE_VIEW, SqfProblemView)
