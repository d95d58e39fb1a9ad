/* A simulated student, who works the method by hand, may slip once, and carries on honestly. It
 * shares nothing with the checker but arithmetic. */
#pragma once

#include "marking.h"

typedef enum {
    WRITES_RESULTS,
    WRITES_REMAINDERS, /* and the results; so do the next two */
    WRITES_TABLES,
    WRITES_LINES,       /* D = q d + r, and back-substitution */
    WRITES_NAMED_LINES, /* r1 = D - q d = r, and no results */
    N_WRITINGS,
} Writing;

typedef struct {
    Writing writing;
    bool scales;      /* makes each remainder monic, but a constant one */
    bool by_matrices; /* or finds M_f as P g mod f0 */
    bool keeps_unit;
} Habits;

typedef struct {
    SqfWorksheet *worksheet;
    guint n_chances; /* to slip */
    char *slip;      /* the key of the answer that has it, or "line" and its index; or NULL */
} Script;

/* It slips at that chance, counted from 1, or not at all for 0. */
Script student_works(const SqfReading *problem, Habits habits, guint slip_at, GRand *random);
void script_clear(Script *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Script, script_clear)
