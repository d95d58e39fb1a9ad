/* What the tests of the translations share. */
#pragma once

#include "support/run.h"

/* The entries of a list in po/, such as LINGUAS, without comments and blank lines. */
GStrv test_po_list(const char *name);

/* The standard output of a run, which must have succeeded. Consumes the run. */
char *test_output_of(TestRun run);
