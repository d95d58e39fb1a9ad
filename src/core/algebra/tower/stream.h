/* The terms of a product, highest first, without storing it. */
#pragma once

#include "core/algebra/tower/mpoly.h"

typedef struct SqfStreamRow SqfStreamRow;
typedef struct SqfStreamNode SqfStreamNode;

/* Only stream.c reads its members. */
typedef struct {
    const SqfMpoly *right;
    guint first; /* of the right factor's terms that take part */
    const SqfMpoly *left;
    SqfStreamRow *rows; /* one for each term of the left factor */
    guint n_rows;
    guint capacity;
    SqfStreamNode *heap;
    guint length;
} SqfStream;

/* Of `left` times the terms of `right` from `first` on. It borrows both. */
SqfStream sqf_stream_new(const SqfMpoly *left, const SqfMpoly *right, guint first);
void sqf_stream_clear(SqfStream *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfStream, sqf_stream_clear)

/* Takes in the terms that have been appended to the left factor. Their products are below all that
 * have been taken. */
void sqf_stream_grow(SqfStream *self);

/* The highest monomial to come, or NULL at the end. It is valid until the stream changes. */
const SqfMonomial *sqf_stream_peek(const SqfStream *self);
/* Moves past that monomial, and adds its coefficient, which may be zero, to `sum`. */
void sqf_stream_take(SqfStream *self, mpz_ptr sum);
