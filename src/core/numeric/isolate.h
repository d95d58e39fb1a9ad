/* Enclosing each root in a disc of its own. */
#pragma once

#include "core/numeric/roots.h"

/* A GArray of SqfRoot, in no order and with `is_real` unset. Each radius is at most 2^-accuracy of
 * both the root's modulus and its gap. Meaningless once halted. */
GArray *sqf_isolate_roots(const SqfComponents *components, SqfEmbedding *embedding,
                          gulong accuracy);
