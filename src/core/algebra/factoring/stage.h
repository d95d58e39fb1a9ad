/* A part of a search, as the stretch of its progress bar that it fills. */
#pragma once

#include "core/guard.h"

typedef struct {
    double start;
    double width;
} SqfStage;

#define SQF_WHOLE_SEARCH ((SqfStage){0, 1})
/* For work that follows it. */
#define SQF_END_OF_SEARCH ((SqfStage){1, 0})

/* The stage for the next `size` out of `total`, after `done` of it. */
static inline SqfStage sqf_stage_part(SqfStage self, guint done, guint size, guint total)
{
    return (SqfStage){self.start + self.width * done / total, self.width * size / total};
}

/* For work that comes first and is small beside the rest, so that the bar waits for it. */
static inline SqfStage sqf_stage_prelude(SqfStage self)
{
    return (SqfStage){self.start, 0};
}

/* Only long work asks. So what is quick gets done even once the search is stopped. */
static inline bool sqf_stage_goes_on(SqfStage self, double fraction_done)
{
    return sqf_search_goes_on(self.start + self.width * fraction_done);
}

/* Most work is long only on a polynomial of many terms. */
static inline bool sqf_stage_is_long(guint n_terms)
{
    return n_terms > 500;
}

static inline bool sqf_stage_goes_on_at(SqfStage self, guint n_terms, double fraction_done)
{
    return sqf_stage_is_long(n_terms) ? sqf_stage_goes_on(self, fraction_done) : !sqf_halted();
}
