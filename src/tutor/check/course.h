/* Euclid's algorithm as the student ran it: on f and f' for their gcd, or on f0 and f0' for g.
 *
 * A row may have been scaled, and its quotient may be left blank, so what a slip leads to is not
 * always plain. Each way to account for what was written is one course. */
#pragma once

#include "tutor/check/attempt.h"

typedef struct {
    SqfPoly *q, *r, *u, *v; /* `q` is NULL in the two rows at the start */
    SqfValue *scale;        /* that the row was multiplied by after its division */
} SqfRow;

typedef struct {
    SqfRow older, newer; /* the next division is of the one by the other */
    SqfFormula *source;  /* of its last slip, or NULL */
} SqfCourse;

/* An array of one or more SqfCourse, the likeliest first, after `n_rows` divisions on the values in
 * `known`. It is empty if the algorithm ends sooner. With no attempt it is the textbook's. */
GPtrArray *sqf_courses_after(const SqfAttempt *attempt, const SqfSolution *known, SqfQuantity table,
                             guint n_rows);

/* What the row's remainder may have been multiplied by before it is used: an array of SqfValue. */
GPtrArray *sqf_row_scales(const SqfRow *self);
/* And so what the next quotient may have been multiplied by. */
GPtrArray *sqf_course_quotient_scales(const SqfCourse *self);

/* The gcd, g or h that it ends in if no more goes wrong, or NULL if it cannot. */
SqfPoly *sqf_course_finish(const SqfCourse *self, SqfQuantity result);

/* The courses that have a slip, as far as anything was written. */
GPtrArray *sqf_courses_astray(const SqfAttempt *attempt, const SqfSolution *known,
                              SqfQuantity table);

/* The quotient that goes with `remainder` if one coefficient of the dividend, at `power`, was
 * mistaken, and the row then multiplied by `*scale`. NULL if that does not account for it. */
SqfPoly *sqf_course_explain(const SqfCourse *self, const SqfPoly *remainder, guint power,
                            SqfValue **scale);

/* The number of the row that a division is, or 0. It replaces `*source` if that row has one. */
guint sqf_course_find_row(const SqfAttempt *attempt, const SqfSolution *known, SqfQuantity table,
                          const SqfDivision *division, SqfFormula **source);
