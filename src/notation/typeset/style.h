/* Abridging and sharing, for the files of this folder. */
#pragma once

#include "notation/typeset/typeset.h"

typedef SqfFormula *(*SqfTypesetFunc)(gconstpointer value, const SqfStyle *style);

/* Consumes `shown`, and keeps the consumed `value` to be typeset in full on demand. */
SqfFormula *sqf_style_abridge(const SqfStyle *style, SqfFormula *shown, SqfTypesetFunc typeset,
                              gpointer value, GDestroyNotify release);

/* The fractions of one polynomial or matrix have few denominators among them. With this style each
 * long one is converted to digits once, and shared, and their factors are looked for once. */
typedef SqfStyle SqfSharingStyle;
SqfSharingStyle sqf_style_sharing(const SqfStyle *style, const SqfField *field);
void sqf_sharing_style_clear(SqfSharingStyle *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfSharingStyle, sqf_sharing_style_clear)

/* The factors of a value's denominator as a row, with the value times those in `*rest`. NULL if
 * there is none to show. */
SqfFormula *sqf_typeset_poles(const SqfValue *value, const SqfStyle *style, SqfValue **rest);

/* Of `count` items with at most `limit` shown, whether `index` is one of those left out. The first
 * ones and the last two are kept. */
bool sqf_is_left_out(guint index, guint count, guint limit);

/* An ellipsis that says what it stands for, in a translated plural such as "#1 terms". */
SqfFormula *sqf_omission(const char *markup, gsize count);
