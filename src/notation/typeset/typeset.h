/* Values as Formulas, the way a person would write them. */
#pragma once

#include "core/algebra/components.h"
#include "core/algebra/matrix.h"
#include "core/algebra/tower/locus.h"
#include "notation/formula/markup.h"

#define SQF_MAX_REPLACED_LETTERS 24

/* For the sentences around a problem's values: each of `usual` is written as that of `chosen`. */
typedef struct {
    gunichar usual[SQF_MAX_REPLACED_LETTERS], chosen[SQF_MAX_REPLACED_LETTERS];
    bool has_unit; /* the problem is not monic */
} SqfLetters;

/* Past a limit a value is abridged, and sqf_formula_unabridged() has the rest. Zero is no limit. */
typedef struct {
    char variable[8];   /* a letter, as in "x" or "x_1" */
    guint max_digits;   /* in a number */
    guint max_terms;    /* in a sum */
    guint max_order;    /* rows or columns in a matrix */
    SqfLetters letters; /* at first, none is replaced */
    bool factored;      /* a denominator with parameters is a product, and may hold radicals */
    /* NULL but while one polynomial or matrix is being typeset. */
    GHashTable *denominators;
    SqfLocus *poles;
} SqfStyle;

/* With no limits; with those that suit a screen; and with those for results on paper. The last two
 * are factored. */
SqfStyle sqf_style_whole(const char *variable);
SqfStyle sqf_style_abridged(const char *variable);
SqfStyle sqf_style_printed(const char *variable);

SqfFormula *sqf_typeset_value(const SqfValue *value, const SqfStyle *style);
/* The same, but a polynomial in the parameters is a product as far as that is cheap to see. */
SqfFormula *sqf_typeset_factored(const SqfValue *value, const SqfStyle *style);
SqfFormula *sqf_typeset_poly(const SqfPoly *poly, const SqfStyle *style);

/* coefficient * X^power without its sign, which is reported instead. A constant that is a sum has
 * brackets only if `bracket_constant`; without them its first term is the one that is unsigned. */
SqfFormula *sqf_typeset_term(const SqfValue *coefficient, guint power, bool bracket_constant,
                             const SqfStyle *style, bool *negative);

/* These may have to compute the entries that they show. */
SqfFormula *sqf_typeset_matrix(const SqfMatrix *matrix, const SqfStyle *style);
/* The coordinate column [R]. */
SqfFormula *sqf_typeset_vector(const SqfPoly *vector, guint n_rows, const SqfStyle *style);

/* The first `count` coefficients, whole, as the children of a table. */
SqfFormula *sqf_typeset_entries(const SqfPoly *row, guint count);

/* Such as Q(sqrt(2), sqrt(3)), or Q(a) where a^3 - 5 = 0. Its plain form is never translated. */
SqfFormula *sqf_typeset_field(const SqfField *field);

/* `unit`, which may be NULL, times the components, each in its multiplicity's colour. */
SqfFormula *sqf_typeset_product(const SqfValue *unit, const SqfComponents *components,
                                const SqfStyle *style);

/* `scale` in front of the consumed `factors`, which have the brackets that they need. */
SqfFormula *sqf_typeset_multiple(const SqfValue *scale, SqfFormula *factors, const SqfStyle *style);

/* Appends a term with its sign to the row `sum`. */
void sqf_sum_append(SqfFormula *sum, bool negative, SqfFormula *term);
/* Appends a factor to the row `product`. */
void sqf_product_append(SqfFormula *product, SqfFormula *factor);
