/* The checker's sentences, as paragraphs. They help without giving a value away. */
#pragma once

#include "notation/working/amount.h"
#include "tutor/check/diagnosis.h"
#include "tutor/worksheet/question.h"

/* Names the slip: the entry if there is only one, and the identity that fails if nothing fits. */
SqfFormula *sqf_explain_slip(const SqfSlip *slip, const SqfFinding *finding, const SqfStyle *style);

/* For a polynomial that is right but for one coefficient. */
SqfFormula *sqf_explain_coefficient(guint power, const SqfStyle *style);

/* The symbols of a set of quantities, with commas between them. */
SqfFormula *sqf_list_symbols(SqfQuantitySet quantities);

/* The phrase for the student's values of the consumed symbols. attempt.h says what a source is. */
SqfFormula *sqf_source_of(SqfFormula *symbols);
SqfFormula *sqf_explain_following(const SqfFormula *source);
/* Consumes the message, which is about a value that follows from `source`. */
SqfFormula *sqf_explain_comparison(const SqfFormula *source, SqfFormula *message);
/* For a result that a line has given. */
SqfFormula *sqf_explain_filling(const SqfFormula *line);

/* What stands above an empty worksheet. `problem` may be NULL. */
SqfFormula *sqf_invite_work(const SqfReading *problem);

SqfFormula *sqf_explain_error(const GError *error);
const char *sqf_why_left_out(const SqfReading *problem);

/* difference.c: what differs between the two sides of a false equals sign. */
SqfFormula *sqf_explain_difference(const SqfAmount *left, const SqfAmount *right,
                                   const SqfStyle *style);
/* The subtraction in which a false long division first shows its slip, by the student's quotient.
 * It consumes the name of the divisor. */
SqfFormula *sqf_explain_division(const SqfPoly *dividend, const SqfPoly *divisor,
                                 SqfFormula *divisor_name, const SqfPoly *quotient,
                                 const SqfStyle *style);

/* The symbol of the cell that is some rows above. The remainders run on from the polynomial and its
 * derivative. */
SqfFormula *sqf_cell_above(SqfQuestion cell, guint rows);

/* A paragraph on how to find the answer, which holds no value of any particular problem. */
SqfFormula *sqf_hint(SqfQuestion question, const char *variable);
