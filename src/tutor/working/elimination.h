/* Linear equations in the unknowns c_1, c_2, ..., solved by substitution as people do. */
#pragma once

#include "tutor/working/writer.h"

/* There are at most so many unknowns, and so many equations. */
#define SQF_MAX_UNKNOWNS 12

typedef struct SqfSystem SqfSystem;

/* It borrows the writer, and adds its lines there. */
SqfSystem *sqf_system_new(const SqfWriter *writer);
void sqf_system_free(SqfSystem *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfSystem, sqf_system_free)

/* Unknowns count from 1. */
SqfFormula *sqf_typeset_unknown(guint unknown);

/* For an unknown that was found in another way. */
void sqf_system_set(SqfSystem *self, guint unknown, const SqfValue *value);
/* Adds an equation as a row of a table, beside the consumed `name` that the working calls it by.
 * It has one of the SqfValues `coefficients` for each unknown. */
SqfLine *sqf_system_add_row(SqfSystem *self, SqfFormula *name, const GPtrArray *coefficients,
                            const SqfValue *right_side);
/* The equations have just one solution. */
void sqf_system_solve(SqfSystem *self);
