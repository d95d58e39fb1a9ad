/* The checker's sentences, as paragraphs. They help without giving a value away. */
#pragma once

#include "tutor/check/diagnosis.h"
#include "tutor/worksheet/question.h"

/* Names the slip: the entry if there is only one, and the identity that fails if nothing fits. */
SqfFormula *sqf_explain_slip(const SqfSlip *slip, const SqfFinding *finding, const SqfStyle *style);

/* For a polynomial that is right but for one coefficient. */
SqfFormula *sqf_explain_coefficient(guint power, const SqfStyle *style);

/* The symbols of a set of quantities, with commas between them. */
SqfFormula *sqf_list_symbols(SqfQuantitySet quantities);

/* For an answer that follows from the consumed symbols. */
SqfFormula *sqf_explain_following(SqfFormula *sources);

/* A paragraph on how to find the answer, which holds no value of any particular problem. */
SqfFormula *sqf_hint(SqfQuestion question, const char *variable);
