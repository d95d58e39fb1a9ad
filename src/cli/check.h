/* --check: the verdicts on answers, as text or JSON. */
#pragma once

#include "cli/output.h"

SqfExit sqf_cli_check(const SqfOptions *options, SqfOutput *output);
