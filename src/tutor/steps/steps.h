/* The steps that apply to a problem, which views, handouts and the checker all go through. */
#pragma once

#include "tutor/working/writer.h"

/* A step is one entry, in a file of its own. steps.c puts them in order. */
typedef struct {
    const char *title;         /* untranslated */
    SqfQuantitySet quantities; /* that it finds, and asks the student for */
    /* Their values, of which any may be left out. */
    void (*panel)(const SqfWriter *writer);
    /* The hand computation, recorded from the textbook routines as they run. Working that would be
     * too long to read is begun, and a line says what is left out. */
    void (*lesson)(const SqfWriter *writer);
    /* Optional: what can still be said where the values that the lesson needs are left out. */
    void (*short_lesson)(const SqfWriter *writer);
    /* Optional: why the step works. A short proof that holds for every problem, and then this
     * problem's values in it, of which any may be left out. */
    void (*why)(const SqfWriter *writer);
    /* Optional: the part of the lesson that leads to one of its values, or to the k-th of them if k
     * is not 0. Its last line gives that value. */
    void (*working)(const SqfWriter *writer, SqfQuantity quantity, guint k);
    /* By the input alone, as nothing may be computed yet. NULL if it applies whenever f is not 1.
     */
    bool (*applies)(const SqfSolution *problem);
} SqfStep;

extern const SqfStep sqf_step_squarefree_part, sqf_step_bezout, sqf_step_companion,
    sqf_step_multiplicity, sqf_step_forecast, sqf_step_components, sqf_step_irreducible,
    sqf_step_cases, sqf_step_partial_fractions, sqf_step_hermite, sqf_step_logarithms;

/* Whether it goes on from the P_k, by whichever method they were found. */
static inline bool sqf_step_is_further(const SqfStep *self)
{
    return (self->quantities & SQF_FURTHER_QUANTITIES) != 0;
}

#define SQF_MAX_STEPS 16

/* A step's number is its place among these, from 1. */
typedef struct {
    guint count;
    const SqfStep *at[SQF_MAX_STEPS];
} SqfSteps;

SqfSteps sqf_steps_all(void);
/* With no problem, those that apply to every polynomial. */
SqfSteps sqf_steps_for(const SqfSolution *problem);
bool sqf_steps_equal(const SqfSteps *a, const SqfSteps *b);

/* Translated. */
const char *sqf_steps_title(const SqfSteps *self, guint number);
/* The number of the step that finds a quantity, or 0. */
guint sqf_steps_find(const SqfSteps *self, SqfQuantity quantity);
/* All that they find, with the input made monic. */
SqfQuantitySet sqf_steps_quantities(const SqfSteps *self);

/* A step of `solution`, which has been solved that far. Both run under the caller's guard. Where
 * values are left out, a panel may have no lines. */
SqfSection *sqf_step_panel(const SqfSolution *solution, guint number, const SqfStyle *style);
SqfSection *sqf_step_lesson(const SqfSolution *solution, guint number, const SqfStyle *style);
/* Only the working for one value, up to the line that would give it. */
SqfSection *sqf_step_working(const SqfSolution *solution, SqfQuantity quantity, guint k,
                             const SqfStyle *style);
/* Of a step that has a `why`. It may use any value of the method, so `solution` has them all. */
SqfSection *sqf_step_why(const SqfSolution *solution, guint number, const SqfStyle *style);
