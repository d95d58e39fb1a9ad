/* The special values of the parameters, and what f is there, without the working. */
#pragma once

#include "document/section.h"
#include "tutor/results/quantities.h"

/* Where an instance of a case is: "a = 2", "p = -3t^2, q = 2t^3", or the case's equation for its
 * `any_root` and for NULL. */
SqfFormula *sqf_typeset_where(const SqfCase *self, const SqfInstance *instance,
                              const SqfStyle *style);
/* That as plain text. To work the case, give it to sqf_text_add_item(), or to the window's action
 * win.work-case. NULL if f has no factors there, or if the reader takes no such clause. */
char *sqf_case_clause(const SqfCase *self, const SqfInstance *instance);

/* An array of the borrowed SqfInstances that a person is shown: one for each root where those are
 * exact. It is empty for a condition that is not solved. */
GPtrArray *sqf_case_shown_instances(const SqfCase *self);

/* "a = ±2 or a = 3", or a word for there being none. */
SqfFormula *sqf_typeset_cases(const SqfCases *cases, const SqfStyle *style);

/* "At a = 2, f = (x + 2)(x - 1)^2." */
SqfFormula *sqf_explain_instance(const SqfCase *self, const SqfInstance *instance,
                                 const SqfStyle *style);
/* Every case, with what qualifies them. */
void sqf_section_add_cases(SqfSection *section, const SqfSolution *solution, const SqfStyle *style);
