/* Solving what was given, and printing it. */
#pragma once

#include "cli/output.h"
#include "notation/read/list.h"

/* A polynomial that comes from no file is line 0. */
SqfExit sqf_cli_solve_line(const SqfOptions *options, const SqfListLine *line, SqfOutput *output);
SqfExit sqf_cli_solve_file(const SqfOptions *options, SqfOutput *output);

/* Reports an SQF_INPUT_ERROR as JSON or on standard error, as the format calls for. */
SqfExit sqf_cli_refuse_line(const SqfOptions *options, const SqfListLine *line, const GError *error,
                            SqfOutput *output);
