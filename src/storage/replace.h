/* Replacing a file safely. */
#pragma once

#include "core/shared.h"

#include <gio/gio.h>

/* After a failure or a crash the file is whole, either as it was or as it should be. */
bool sqf_replace_text(GFile *file, const char *text, GError **error);
