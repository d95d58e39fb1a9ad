/* Standard input as a GInputStream, on any system. */
#pragma once

#include <gio/gio.h>

GInputStream *sqf_standard_input_new(void);
