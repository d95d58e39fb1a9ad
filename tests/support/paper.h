/* What is asked of every printed page. */
#pragma once

/* Returns the path of the PDF. An error fails the test, and so does an overfull line or page. */
char *test_compile_latex(const char *source);

/* All text is within the margins of A4. The variable x, which is never a script, is no smaller than
 * a footnote, and nothing is smaller than a footnote's least script. */
void test_assert_legible(const char *pdf);
