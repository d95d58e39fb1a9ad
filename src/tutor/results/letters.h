/* One letter, one meaning. Markup is written in the paper's letters, and those that the problem
 * uses itself are replaced as it is scanned, so no sentence has to know of the problem's. */
#pragma once

#include "notation/read/read.h"
#include "notation/typeset/typeset.h"

/* Markup with the method's names: \C is the paper's C_{f_0}, \Char the characteristic polynomial of
 * M_f(\C), f the polynomial as it was given, and \f that made monic. The problem's own letters go
 * in as arguments.
 *
 *     sqf_math("P_#1 = \\gcd(M_f - #1, f_0)", sqf_formula_count(k))
 *     sqf_prose(_("Divide by #1 to get $g$ and $h$."), remainder) */
#define sqf_math(...) sqf_markup_math(sqf_method_name, __VA_ARGS__)
#define sqf_prose(...) sqf_markup_prose(sqf_method_name, __VA_ARGS__)
SqfFormula *sqf_method_name(const char *name);
/* One paragraph. It consumes both, and either may be NULL. */
SqfFormula *sqf_join_sentences(SqfFormula *first, SqfFormula *second);

/* Those that avoid the variable, the parameters and the letters of a `where` clause. With no
 * problem, the paper's. */
SqfLetters sqf_letters_for(const SqfReading *problem);
/* The style for a screen, with those letters. */
SqfStyle sqf_style_for(const SqfReading *problem);

/* To the end of the block, this thread's markup has these letters. Elsewhere it has the paper's. */
#define SQF_USE_LETTERS(letters)                                                                   \
    G_GNUC_UNUSED g_auto(SqfOuterLetters) outer_letters = sqf_letters_enter(letters)

typedef SqfLetters SqfOuterLetters;
SqfOuterLetters sqf_letters_enter(SqfLetters letters);
void sqf_letters_leave(const SqfOuterLetters *outer);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfOuterLetters, sqf_letters_leave)

/* The rest is about the letters in use. */

/* Those letters, but with f and \f written alike. */
SqfLetters sqf_letters_unmarked(void);

/* The letters that name the paper's values, which a student may write too. */
#define SQF_PAPER_NAMES "fghPCMI"
/* A text with those names in the letters in use, and the other way about. */
char *sqf_letters_replace_names(const char *text);
char *sqf_letters_restore_names(const char *text);
/* The same for the word f in a sentence that is no markup. */
char *sqf_letters_replace_f(const char *sentence);

/* Sentences that say which of those names are replaced, and what \f is. NULL if there is no need.
 */
SqfFormula *sqf_explain_names(void);
SqfFormula *sqf_explain_monic(void);
