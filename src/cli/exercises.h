/* --exercises: as text one polynomial a line, and otherwise each of them solved. */
#pragma once

#include "cli/output.h"

SqfExit sqf_cli_exercises(const SqfOptions *options, SqfOutput *output);
