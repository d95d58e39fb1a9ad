/* With several parameters, a discriminant or an inverse costs far less from a polynomial's factors
 * than from the whole, and the factors are cheap beside either. */
#pragma once

#include "core/algebra/components.h"

/* Appends monic factors whose product is the component, each with its multiplicity: the component
 * itself, unless splitting it is likely to pay. */
void sqf_append_pieces(SqfComponents *pieces, const SqfComponent *component);
