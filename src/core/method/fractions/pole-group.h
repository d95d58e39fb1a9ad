/* The logarithms and arctangents for the poles whose residues are the roots of one polynomial. */
#pragma once

#include "core/algebra/poly.h"

typedef enum {
    SQF_LOG,     /* of a complex argument, or of a positive one */
    SQF_LOG_ABS, /* of an absolute value */
    SQF_ARCTAN,
} SqfLogKind;

/* The coefficient times that function of the argument. */
typedef struct {
    SqfLogKind kind;
    SqfValue *coefficient;
    SqfPoly *argument;
} SqfLogTerm;

/* A residue, with the monic polynomial whose roots are the poles that have it. In a real form a
 * conjugate pair is one entry, with the imaginary parts of both. Otherwise those are NULL. */
typedef struct {
    SqfValue *value, *value_im;
    SqfPoly *poles, *poles_im;
} SqfResidueClass;

typedef struct {
    SqfPoly *equation; /* monic and square-free: its roots are the residues */
    SqfPoly *poles;    /* monic, over the same field */
    /* The rest lies in one field: that one with the square roots of some rationals, or with that of
     * `radicand` if it is not NULL. Then it is the residue field of X^2 - radicand. */
    SqfValue *radicand;
    GArray *classes; /* of SqfResidueClass */
    GArray *terms;   /* of SqfLogTerm; none for the residue 0 */
} SqfPoleGroup;

typedef enum {
    SQF_FORM_COMPLEX,
    SQF_FORM_REAL, /* there is none if it depends on a sign */
    SQF_FORM_IF_REAL_RESIDUES,
    SQF_FORM_IF_COMPLEX_RESIDUES,
} SqfLogForm;

/* The residue at a root of `poles` is the value there of `residue`, and a root of `equation`. NULL
 * unless square roots solve that without nesting. It never halts the guard itself. */
SqfPoleGroup *sqf_pole_group_new(const SqfPoly *equation, const SqfPoly *poles,
                                 const SqfPoly *residue, SqfLogForm form);
void sqf_pole_group_free(SqfPoleGroup *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfPoleGroup, sqf_pole_group_free)

/* The derivative of a term, as a numerator over a monic denominator. */
SqfPoly *sqf_log_term_derivative(const SqfLogTerm *term, SqfPoly **denominator);
/* The sum of those, as a numerator over `poles`. It halts if the sum is no such fraction. */
SqfPoly *sqf_pole_group_derivative(const SqfPoleGroup *self);

/* For a group with a radicand: the U of poly = U + V sqrt(radicand), with V in `odd`. */
SqfPoly *sqf_poly_split_surd(const SqfPoleGroup *group, const SqfPoly *poly, SqfPoly **odd);
