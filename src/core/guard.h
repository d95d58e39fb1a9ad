/* Cancellation and failure for the algebra, after the model of a Cairo context.
 *
 * Arithmetic never returns NULL and takes no GError, so that it reads like the mathematics. A
 * computation runs under a guard instead. Once the guard is halted, by its GCancellable or by a
 * failure, loops end early and every operation returns some well-formed but meaningless value.
 * Whoever entered the guard asks sqf_guard_check() before believing, keeping or caching a result:
 *
 *     g_autoptr(SqfGuard) guard = sqf_guard_enter(cancellable);
 *     g_autoptr(SqfPoly) gcd = sqf_poly_gcd(a, b);
 *     return sqf_guard_check(guard, error) ? g_steal_pointer(&gcd) : NULL;
 *
 * A guard belongs to the thread that entered it. Guards nest: an inner one is halted with its
 * outer ones, and keeps its own failure to itself. */
#pragma once

#include "core/algebra/types.h"
#include "core/search.h"

#include <gio/gio.h>

#define SQF_ALGEBRA_ERROR (sqf_algebra_error_quark())
GQuark sqf_algebra_error_quark(void);

/* The messages of these errors are for developers: the core holds no prose. */
typedef enum {
    SQF_ALGEBRA_ERROR_DIVISION_BY_ZERO,
    SQF_ALGEBRA_ERROR_NOT_EXACT,    /* a division that had to be exact left a remainder */
    SQF_ALGEBRA_ERROR_NOT_COPRIME,  /* so there is no Bezout identity equal to 1 */
    SQF_ALGEBRA_ERROR_ZERO_DIVISOR, /* the defining polynomial of an extension is reducible */
    SQF_ALGEBRA_ERROR_SHAPE,        /* a degree or a matrix size that does not fit */
    SQF_ALGEBRA_ERROR_TOO_LARGE,
} SqfAlgebraError;

/* For SQF_ALGEBRA_ERROR_ZERO_DIVISOR: the factor that was met, and the extension at fault. */
const SqfPoly *sqf_algebra_error_factor(const GError *error);
const SqfField *sqf_algebra_error_extension(const GError *error);

typedef struct SqfGuard SqfGuard;

/* `cancellable` may be NULL. */
SqfGuard *sqf_guard_enter(GCancellable *cancellable);
void sqf_guard_leave(SqfGuard *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfGuard, sqf_guard_leave)

/* False once halted, with G_IO_ERROR_CANCELLED or the first SQF_ALGEBRA_ERROR. */
bool sqf_guard_check(const SqfGuard *self, GError **error);

/* Cheap. Every loop that may run long, or that ends only for meaningful values, polls it. */
bool sqf_halted(void);

/* For the searches under this guard and its inner ones. `search` is borrowed, and may be NULL. */
void sqf_guard_watch(SqfGuard *self, const SqfSearch *search);
/* For a search to call now and then. False once it is stopped or halted. */
bool sqf_search_goes_on(double fraction_done);
/* For an inner guard that is to halt when the search is stopped. NULL if none is watched. */
GCancellable *sqf_search_stopper(void);

/* For a helper thread with no guard of its own: it adopts that of the thread that it works for,
 * only to poll it, and adopts NULL when it is done. */
SqfGuard *sqf_guard_innermost(void);
void sqf_guard_adopt(SqfGuard *guard);

/* Halt the innermost guard. Failing outside any guard is a programming error. */
void sqf_halt(SqfAlgebraError code);
void sqf_halt_on_zero_divisor(const SqfField *extension, const SqfPoly *factor);
