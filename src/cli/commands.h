/* What the command line can do. Each prints its results, and returns the exit status. */
#pragma once

#include "cli/output.h"
#include "notation/lists/list.h"
#include "notation/read/read.h"

/* A polynomial that comes from no file is line 0. */
SqfExit sqf_cli_solve_line(const SqfOptions *options, const SqfListLine *line, SqfOutput *output);
SqfExit sqf_cli_solve_file(const SqfOptions *options, SqfOutput *output);

/* Reports an SQF_INPUT_ERROR as JSON or on standard error, as the format calls for. */
SqfExit sqf_cli_refuse_line(const SqfOptions *options, const SqfListLine *line, const GError *error,
                            SqfOutput *output);
/* Prints any warning of `reading`, which may be NULL, unless JSON will hold it. */
void sqf_cli_warn(const SqfOptions *options, const SqfListLine *line, const SqfReading *reading);

/* --check and --check-working: the verdicts on answers and lines, as text or JSON. */
SqfExit sqf_cli_check(const SqfOptions *options, SqfOutput *output);

/* --exercises: a list, a sheet or worksheets, with or without their answers. */
SqfExit sqf_cli_exercises(const SqfOptions *options, SqfOutput *output);

/* --mark: the table of marks. */
SqfExit sqf_cli_mark(const SqfOptions *options, SqfOutput *output);
