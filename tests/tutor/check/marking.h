/* Marking answers that are given as text. */
#pragma once

#include "support/support.h"
#include "tutor/check/review.h"

SqfQuestion test_question(const char *key);
void test_answer(SqfWorksheet *worksheet, const char *key, const char *text);
SqfReview *test_review(const SqfWorksheet *worksheet);

/* `answers` is such as "g = x + 1 | C = 0 1; 1 0". */
SqfWorksheet *test_worksheet(const char *f, const char *answers);

/* The diagnosis of a wrong answer, and otherwise the verdict. */
const char *test_outcome(const SqfMark *mark);
