/* The help that the window shows: a short tour, and the notation. */
#pragma once

#include "tutor/document/section.h"

SqfSection *sqf_manual(void);
