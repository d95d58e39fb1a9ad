/* The special values of parameters: those at which f changes its degree or its multiplicities, or
 * ceases to be defined. The denominator f of a fraction does so too where a factor cancels. */
#pragma once

#include "core/algebra/components.h"
#include "core/algebra/factoring/zeros.h"
#include "core/algebra/letter.h"

typedef enum {
    SQF_OUTCOME_FACTORED,
    SQF_OUTCOME_CONSTANT,
    SQF_OUTCOME_UNDEFINED,
    SQF_OUTCOME_UNKNOWN, /* the search was stopped, a limit was met, or a relation is reducible */
} SqfOutcome;

/* f where its parameters take values. */
typedef struct {
    /* Of SqfValue: what stands for each generator of f's field, ready for sqf_poly_substitute().
     * NULL for any root of an equation: the rest is then over f's field, reduced by the equation.
     */
    GPtrArray *images;
    SqfOutcome outcome;
    SqfPoly *poly;          /* if it is factored or constant */
    SqfComponents *factors; /* if it is factored */
} SqfInstance;

/* The zeros of one irreducible polynomial in the parameters. With several parameters it may have
 * no instance, and an instance holds for generic values of those that remain. */
typedef struct {
    SqfZero *zero;
    GPtrArray *instances; /* of SqfInstance: at each root of the zero, or along its curve */
    /* These are for an equation of degree at least 2 in the only parameter, and else NULL. */
    SqfInstance *any_root;
    SqfField *numbers; /* the field without that parameter */
    GArray *decimals;  /* of SqfDecimal: its roots; also NULL where they could not be found */
} SqfCase;

typedef struct {
    GPtrArray *list; /* of SqfCase: by the degree of the equation, and rational values ascending */
} SqfCases;
SQF_DECLARE_SHARED(SqfCases, sqf_cases)

/* All is borrowed, and as SqfSolution has it. */
typedef struct {
    const SqfPoly *input;
    const SqfComponents *factors;
    const GPtrArray *divisors;
    SqfLetter spare;
    const SqfPoly *numerator;
} SqfFamily;

/* Those among the zeros of the generic `conditions` at which something does change. It runs under
 * the caller's guard, and once that guard's search is stopped the outcomes are unknown. */
SqfCases *sqf_cases_new(const SqfFamily *family, const GPtrArray *conditions);
bool sqf_cases_equal(const SqfCases *a, const SqfCases *b);

/* Whether a polynomial in the parameters vanishes in a case, and whether it does in any. */
bool sqf_case_is_zero_of(const SqfCase *self, const SqfValue *polynomial);
bool sqf_cases_meet(const SqfCases *self, const SqfValue *polynomial);
/* One instance, which has the outcome and the multiplicities of all. NULL if there is none. */
const SqfInstance *sqf_case_instance(const SqfCase *self);
