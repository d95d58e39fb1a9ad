/* Immutable, reference-counted objects, which any thread may hold.
 *
 * Throughout Squarefree a `const T *` is borrowed and a `T *` is owned: a function that returns
 * `T *` hands over a reference, and a constructor that takes `T *` consumes one. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* For the bookkeeping of an immutable object: its reference count, or a cache. */
static inline gpointer sqf_unconst(gconstpointer object)
{
    const union {
        gconstpointer borrowed;
        gpointer mutable;
    } pointer = {object};
    return pointer.mutable;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses. */

/* Declares prefix_ref(), prefix_unref() and g_autoptr() support. */
#define SQF_DECLARE_SHARED(Type, prefix)                                                           \
    Type *prefix##_ref(const Type *self);                                                          \
    void prefix##_unref(Type *self);                                                               \
    G_DEFINE_AUTOPTR_CLEANUP_FUNC(Type, prefix##_unref)

/* Defines them for a type allocated with g_atomic_rc_box_new0(). */
#define SQF_DEFINE_SHARED(Type, prefix, clear)                                                     \
    Type *prefix##_ref(const Type *self)                                                           \
    {                                                                                              \
        return g_atomic_rc_box_acquire(sqf_unconst(self));                                         \
    }                                                                                              \
    void prefix##_unref(Type *self)                                                                \
    {                                                                                              \
        g_atomic_rc_box_release_full(self, (GDestroyNotify) (clear));                              \
    }

/* NOLINTEND(bugprone-macro-parentheses) */

/* Moves the owned `value` into `*target`, then releases what was there. `value` may be computed
 * from the old one. */
#define sqf_replace(target, value, unref)                                                          \
    G_STMT_START                                                                                   \
    {                                                                                              \
        __typeof__(*(target)) replaced_ = *(target);                                               \
        *(target) = (value);                                                                       \
        if (replaced_ != NULL)                                                                     \
            unref(replaced_);                                                                      \
    }                                                                                              \
    G_STMT_END
