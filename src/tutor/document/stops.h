/* Reading a section a line at a time. A position is the number of lines revealed, from 1; those at
 * which a reader stops leave no heading or table header without the line after it. */
#pragma once

#include "tutor/document/section.h"

/* The next stop after a position that is not the last, and the one before one that is not 1. */
guint sqf_section_next_stop(const SqfSection *self, guint position);
guint sqf_section_previous_stop(const SqfSection *self, guint position);

/* How many stops there are up to a position, itself included. */
guint sqf_section_count_stops(const SqfSection *self, guint position);
