/* The one loop in which the modular routines spend their time. */
#pragma once

#include "core/algebra/modular/prime.h"

/* A kernel may go on to the next multiple of this many residues. */
#define SQF_KERNEL_BLOCK 8

/* x[i] = a x[i] + b y[i] + c z[i] for each i below `count`. x overlaps neither y nor z. */
typedef void (*SqfKernel)(const SqfPrime *prime, guint count, SqfResidue a, SqfResidue *x,
                          SqfResidue b, const SqfResidue *y, SqfResidue c, const SqfResidue *z);

/* The fastest that this processor can run, and the one that any can. */
SqfKernel sqf_kernel(void);
SqfKernel sqf_kernel_portable(void);
