/* The Formula tree: mathematics, and prose around it, as it is written on a page. The screen, PDF,
 * plain text, LaTeX and speech are each a walk over it.
 *
 * Constructors consume their children. A formula is immutable once it is shared. */
#pragma once

#include "notation/formula/operator.h"

#define SQF_TILDE "\u0303"

typedef enum {
    SQF_FORMULA_ROW,       /* children side by side */
    SQF_FORMULA_NUMBER,    /* `text` */
    SQF_FORMULA_SYMBOL,    /* `text`: one letter, set in italics, and perhaps SQF_TILDE */
    SQF_FORMULA_WORD,      /* `text`, set upright, such as gcd */
    SQF_FORMULA_OPERATOR,  /* `op` */
    SQF_FORMULA_FRACTION,  /* numerator, denominator */
    SQF_FORMULA_SCRIPT,    /* base, subscript, superscript; either script may be NULL */
    SQF_FORMULA_RADICAL,   /* radicand */
    SQF_FORMULA_FENCE,     /* one child, inside `fence` */
    SQF_FORMULA_TABLE,     /* entries row by row, `n_columns` wide */
    SQF_FORMULA_TAG,       /* one child, in the colour of `multiplicity` */
    SQF_FORMULA_MARK,      /* one child, which a view can find and highlight by `mark` */
    SQF_FORMULA_ALIAS,     /* one child, which is `text` in plain notation */
    SQF_FORMULA_ABRIDGED,  /* one child, the short form of a large value */
    SQF_FORMULA_TEXT,      /* `text`: prose */
    SQF_FORMULA_PARAGRAPH, /* prose, and formulas within it */
} SqfFormulaKind;

typedef enum {
    SQF_FENCE_ROUND,
    SQF_FENCE_SQUARE,
    SQF_FENCE_BARS, /* a determinant if it holds a table, and otherwise an absolute value */
} SqfFence;

typedef struct SqfFormula SqfFormula;
typedef struct SqfAbridgement SqfAbridgement;

struct SqfFormula {
    SqfFormulaKind kind;
    guint n_children;
    SqfFormula **children;
    char *text;
    union {
        SqfOperator op;
        SqfFence fence;
        guint n_columns;
        guint multiplicity;
        guint mark;
        SqfAbridgement *abridgement;
    };
};

SQF_DECLARE_SHARED(SqfFormula, sqf_formula)

/* An array and its length, as the arguments of a function. */
#define SQF_FORMULAS(...)                                                                          \
    (SqfFormula *[]){NULL, __VA_ARGS__} + 1,                                                       \
        (guint) (sizeof((SqfFormula *[]){NULL, __VA_ARGS__}) / sizeof(SqfFormula *) - 1)

#define sqf_formula_row(...) sqf_formula_row_of(SQF_FORMULAS(__VA_ARGS__))
SqfFormula *sqf_formula_row_of(SqfFormula *const *children, guint n_children);
SqfFormula *sqf_formula_leaf(SqfFormulaKind kind, const char *text);
#define sqf_formula_number(digits) sqf_formula_leaf(SQF_FORMULA_NUMBER, digits)
SqfFormula *sqf_formula_count(guint64 count);
/* A letter, which may have a subscript, as in "a_0". */
SqfFormula *sqf_formula_symbol(const char *name);
#define sqf_formula_word(word) sqf_formula_leaf(SQF_FORMULA_WORD, word)
/* A function by its English name. It is gcd, mcd or pgcd, as the user's language has it. */
SqfFormula *sqf_formula_function(const char *name);
SqfFormula *sqf_formula_operator(SqfOperator op);
SqfFormula *sqf_formula_fraction(SqfFormula *numerator, SqfFormula *denominator);
SqfFormula *sqf_formula_script(SqfFormula *base, SqfFormula *subscript, SqfFormula *superscript);
/* `base` itself if the exponent is 1. */
SqfFormula *sqf_formula_power(SqfFormula *base, guint exponent);
SqfFormula *sqf_formula_radical(SqfFormula *radicand);
SqfFormula *sqf_formula_fence(SqfFence fence, SqfFormula *body);
SqfFormula *sqf_formula_tag(guint multiplicity, SqfFormula *child);
SqfFormula *sqf_formula_mark(guint mark, SqfFormula *child);
SqfFormula *sqf_formula_alias(const char *plain, SqfFormula *child);
#define sqf_formula_text(text) sqf_formula_leaf(SQF_FORMULA_TEXT, text)

/* These two start empty, like a row may, and are filled by sqf_formula_append(). */
SqfFormula *sqf_formula_table(guint n_columns);
#define sqf_formula_paragraph() sqf_formula_leaf(SQF_FORMULA_PARAGRAPH, NULL)

/* Only before `self` is shared. A row appended to a row is spliced in, and so is a paragraph
 * appended to a paragraph. */
void sqf_formula_append(SqfFormula *self, SqfFormula *child);

/* Shows `shown` in place of a value that `expand(data)` writes in full, on any thread. */
typedef SqfFormula *(*SqfExpandFunc)(gconstpointer data);
SqfFormula *sqf_formula_abridged(SqfFormula *shown, SqfExpandFunc expand, gpointer data,
                                 GDestroyNotify free_data);
/* With every abridged part in full. That may take long, and is meaningless once halted. */
SqfFormula *sqf_formula_unabridged(const SqfFormula *self);

bool sqf_formula_contains(const SqfFormula *self, SqfFormulaKind kind);
/* The letter of a symbol that has a tilde, or else 0. */
gunichar sqf_letter_under_tilde(const char *symbol);
bool sqf_formula_is_operator(const SqfFormula *self, SqfOperator op);
/* What is left inside tags, marks, abridgements and rows of one. */
const SqfFormula *sqf_formula_content(const SqfFormula *self);
/* Whether it has a sign or a binary operator outside any bracket. */
bool sqf_formula_is_sum(const SqfFormula *self);
/* Whether it is one number, letter, radical or bracket, and so can bear an exponent. */
bool sqf_formula_is_atom(const SqfFormula *self);

/* The spacing of a row's child. A sign with no operand before it is ordinary. */
SqfSpacing sqf_formula_spacing_at(const SqfFormula *row, guint index);

/* In round brackets, if it needs them to be a factor, or to be the base of a power. */
SqfFormula *sqf_formula_as_factor(SqfFormula *self);
SqfFormula *sqf_formula_as_base(SqfFormula *self);
