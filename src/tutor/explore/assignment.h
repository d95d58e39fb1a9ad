/* Exact values for the parameters of a problem. Each is an item of a `where` clause, so the
 * polynomial that Explore shows is the very one that the other views get. */
#pragma once

#include "tutor/explore/scene.h"
#include "tutor/steps/overview.h"

/* A value for one parameter. Immutable. */
typedef struct {
    char *letter;
    char *item;          /* such as "a = 3/2", or "a^3 - 2 = 0" */
    char *text;          /* the value alone, as it could be typed; rounded if `is_implicit` */
    SqfFormula *formula; /* such as a = 3/2 */
    double position;     /* NAN if it is not real */
    bool is_implicit;    /* it is that root of the equation in `item` which is at `position` */
} SqfAssignment;
SQF_DECLARE_SHARED(SqfAssignment, sqf_assignment)

/* `value` is in a numeric field, and `near` is as for sqf_embedding_new_near(). */
SqfAssignment *sqf_assignment_new(const char *letter, const SqfValue *value, double near);
/* Consumes `equation`. */
SqfAssignment *sqf_assignment_new_implicit(const char *letter, char *equation, const SqfRoot *root);
/* A number that was typed. Fails with a message for the student. */
SqfAssignment *sqf_assignment_read(const char *letter, const char *text, GCancellable *cancellable,
                                   GError **error);
bool sqf_assignment_equal(const SqfAssignment *a, const SqfAssignment *b);

/* What follows takes an array with an SqfAssignment for each free parameter, in their order. Once
 * it is shared it does not change. Those that compute run under the caller's guard. */
#define sqf_assignments_new() g_ptr_array_new_with_free_func((GDestroyNotify) sqf_assignment_unref)

/* Small whole numbers, at which the solved problem is generic if there are such. A letter that has
 * a value in `earlier`, which may be NULL, keeps it. */
GPtrArray *sqf_assignments_default(const SqfOverview *overview, const GPtrArray *earlier);
/* A copy with one replaced. */
GPtrArray *sqf_assignments_with(const GPtrArray *self, guint index,
                                const SqfAssignment *assignment);

/* Their items with commas between, but for `left_free` unless that is NULL. */
char *sqf_assignments_clause(const GPtrArray *self, const SqfAssignment *left_free);
/* For sqf_embedding_new_near(). */
double sqf_assignments_near(const GPtrArray *self);

/* The problem at these values, with its unit and factors; `left_free` is as above. Fails as reading
 * and solving do. */
SqfSolution *sqf_assignments_solve(const GPtrArray *self, const SqfOverview *overview,
                                   const SqfAssignment *left_free, GError **error);
/* The scene of a solved problem at these values, of which there may be none. It may not be whole.
 */
SqfScene *sqf_assignments_scene(const GPtrArray *self, const SqfOverview *overview);
