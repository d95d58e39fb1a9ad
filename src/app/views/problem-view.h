/* A view of the problem. It is dimmed while it shows an earlier text's results, and is only asked
 * to work while it can be seen. */
#pragma once

#include "app/model/problem.h"

#include <adwaita.h>

#define SQF_TYPE_PROBLEM_VIEW (sqf_problem_view_get_type())
G_DECLARE_DERIVABLE_TYPE(SqfProblemView, sqf_problem_view, SQF, PROBLEM_VIEW, AdwBin)

struct _SqfProblemViewClass {
    AdwBinClass parent_class;

    /* Whether the view can show an overview that is not finished. */
    bool shows_progress;
    /* There is another overview to show. */
    void (*refresh)(SqfProblemView *self, const SqfOverview *overview);
    /* Optional: in its place, if the overview only has further steps than the one shown. */
    void (*go_further)(SqfProblemView *self, const SqfOverview *overview);
};

void sqf_problem_view_set_problem(SqfProblemView *self, SqfProblem *problem);

/* The one that it shows, or NULL. */
const SqfOverview *sqf_problem_view_get_overview(SqfProblemView *self);
