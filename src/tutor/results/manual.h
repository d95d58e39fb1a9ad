/* The help that the window shows: a short tour, and the notation. */
#pragma once

#include "document/section.h"

SqfSection *sqf_manual(void);
