#include "core/guard.h"

#include "core/algebra/poly.h"

typedef struct {
    SqfField *extension;
    SqfPoly *factor;
} SqfAlgebraErrorPrivate;

static void sqf_algebra_error_private_init(SqfAlgebraErrorPrivate *self)
{
    *self = (SqfAlgebraErrorPrivate){0};
}

static void sqf_algebra_error_private_copy(const SqfAlgebraErrorPrivate *source,
                                           SqfAlgebraErrorPrivate *copy)
{
    if (source->factor != NULL) {
        copy->extension = sqf_field_ref(source->extension);
        copy->factor = sqf_poly_ref(source->factor);
    }
}

static void sqf_algebra_error_private_clear(SqfAlgebraErrorPrivate *self)
{
    g_clear_pointer(&self->factor, sqf_poly_unref);
    g_clear_pointer(&self->extension, sqf_field_unref);
}

G_DEFINE_EXTENDED_ERROR(SqfAlgebraError, sqf_algebra_error)

const SqfPoly *sqf_algebra_error_factor(const GError *error)
{
    return sqf_algebra_error_get_private(error)->factor;
}

const SqfField *sqf_algebra_error_extension(const GError *error)
{
    return sqf_algebra_error_get_private(error)->extension;
}

struct SqfGuard {
    SqfGuard *outer;           /* borrowed */
    GCancellable *cancellable; /* borrowed */
    SqfSearch *search;         /* borrowed */
    GError *failure;
};

static _Thread_local SqfGuard *innermost;

SqfGuard *sqf_guard_enter(GCancellable *cancellable)
{
    SqfGuard *self = g_new(SqfGuard, 1);
    *self = (SqfGuard){.outer = innermost,
                       .cancellable = cancellable,
                       .search = innermost != NULL ? innermost->search : NULL};
    innermost = self;
    return self;
}

void sqf_guard_leave(SqfGuard *self)
{
    g_assert(self == innermost);
    innermost = self->outer;
    g_clear_error(&self->failure);
    g_free(self);
}

bool sqf_guard_check(const SqfGuard *self, GError **error)
{
    for (const SqfGuard *guard = self; guard != NULL; guard = guard->outer)
        if (g_cancellable_set_error_if_cancelled(guard->cancellable, error))
            return false;

    for (const SqfGuard *guard = self; guard != NULL; guard = guard->outer) {
        if (guard->failure != NULL) {
            g_propagate_error(error, g_error_copy(guard->failure));
            return false;
        }
    }
    return true;
}

bool sqf_halted(void)
{
    for (const SqfGuard *guard = innermost; guard != NULL; guard = guard->outer)
        if (guard->failure != NULL || g_cancellable_is_cancelled(guard->cancellable))
            return true;
    return false;
}

void sqf_guard_watch(SqfGuard *self, const SqfSearch *search)
{
    self->search = sqf_unconst(search);
}

GCancellable *sqf_search_stopper(void)
{
    return innermost != NULL && innermost->search != NULL ? innermost->search->stopper : NULL;
}

bool sqf_search_goes_on(double fraction_done)
{
    if (sqf_search_stopper() != NULL)
        g_atomic_int_set(&innermost->search->permille, (int) (1000 * CLAMP(fraction_done, 0, 1)));
    return !g_cancellable_is_cancelled(sqf_search_stopper()) && !sqf_halted();
}

SqfGuard *sqf_guard_innermost(void)
{
    return innermost;
}

void sqf_guard_adopt(SqfGuard *guard)
{
    innermost = guard;
}

void sqf_halt(SqfAlgebraError code)
{
    g_assert(innermost != NULL);
    if (!sqf_halted())
        g_set_error(&innermost->failure, SQF_ALGEBRA_ERROR, (int) code, "algebra error %u", code);
}

void sqf_halt_on_zero_divisor(const SqfField *extension, const SqfPoly *factor)
{
    sqf_halt(SQF_ALGEBRA_ERROR_ZERO_DIVISOR);
    if (!g_error_matches(innermost->failure, SQF_ALGEBRA_ERROR, SQF_ALGEBRA_ERROR_ZERO_DIVISOR))
        return;

    SqfAlgebraErrorPrivate *details = sqf_algebra_error_get_private(innermost->failure);
    if (details->factor == NULL)
        *details = (SqfAlgebraErrorPrivate){sqf_field_ref(extension), sqf_poly_ref(factor)};
}
