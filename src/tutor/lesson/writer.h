/* What the files that write the steps share. */
#pragma once

#include "core/guard.h"
#include "tutor/lesson/lesson.h"
#include "tutor/lesson/summary.h"

#include <glib/gi18n-lib.h>

/* Matrices and sums are worked entry by entry up to this many distinct roots. */
#define SQF_MAX_WORKED_ORDER 8

/* A step being written. All is borrowed. */
typedef struct {
    SqfSection *section;
    const SqfSolution *solution;
    const SqfStyle *style;
    guint n; /* the degree of f */
    guint s; /* and of f0 */
} SqfWriter;

void sqf_write_squarefree_part(const SqfWriter *writer);
void sqf_write_bezout(const SqfWriter *writer);
void sqf_write_companion(const SqfWriter *writer);
void sqf_write_multiplicity(const SqfWriter *writer);
void sqf_write_forecast(const SqfWriter *writer);
void sqf_write_components(const SqfWriter *writer);

static inline const SqfPoly *sqf_known(const SqfWriter *writer, SqfQuantity quantity)
{
    return sqf_solution_poly(writer->solution, quantity);
}

static inline SqfFormula *sqf_show(const SqfWriter *writer, const SqfPoly *poly)
{
    return sqf_typeset_poly(poly, writer->style);
}

static inline SqfFormula *sqf_show_value(const SqfWriter *writer, const SqfValue *value)
{
    return sqf_typeset_value(value, writer->style);
}

/* Consumes the formula or paragraph. `source` may be NULL. */
static inline SqfLine *sqf_write(const SqfWriter *writer, const SqfLine *source,
                                 SqfFormula *formula)
{
    return sqf_line_from(sqf_section_add(writer->section, formula), source);
}

static inline SqfLine *sqf_write_quantity(const SqfWriter *writer, const SqfLine *source,
                                          SqfQuantity quantity)
{
    return sqf_line_from(
        sqf_section_add_quantity(writer->section, writer->solution, quantity, writer->style),
        source);
}

static inline void sqf_write_heading(const SqfWriter *writer, const char *markup)
{
    sqf_section_add_heading(writer->section, sqf_prose(markup));
}

/* Where a table of Euclid's algorithm ended. */
typedef struct {
    SqfPoly *last; /* the last remainder that is not zero; NULL if the table was cut short */
    SqfPoly *u;    /* if extended, last = b u + a v */
    SqfPoly *v;
    const SqfLine *line; /* that shows `last`, or that says what was left out */
} SqfEuclidEnd;

void sqf_euclid_end_clear(SqfEuclidEnd *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfEuclidEnd, sqf_euclid_end_clear)

/* Divides a by b, which is not zero, and so on. It consumes their names, and stops at a constant.
 */
SqfEuclidEnd sqf_write_euclid(const SqfWriter *writer, SqfFormula *a_name, const SqfPoly *a,
                              SqfFormula *b_name, const SqfPoly *b, bool extended);

/* The columns [R], C[R], ... of the matrix `matrix`, which is R(C), and then the matrix. */
const SqfLine *sqf_write_columns(const SqfWriter *writer, SqfQuantity r, SqfQuantity matrix);

/* "A v = w", marked so that a view can show where each entry of w comes from. */
SqfFormula *sqf_show_product(const SqfWriter *writer, const SqfMatrix *a, const SqfPoly *v,
                             const SqfPoly *w);

/* det(XI - A) by cofactors, for up to 4 rows. Returns the line with the result. */
const SqfLine *sqf_write_determinant(const SqfWriter *writer, const SqfLine *source,
                                     const SqfMatrix *a);
