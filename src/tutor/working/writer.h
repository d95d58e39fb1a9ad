/* Writing the lines of a step. It computes, so it runs under the caller's guard. */
#pragma once

#include "core/guard.h"
#include "tutor/results/summary.h"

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

static inline const SqfPoly *sqf_writer_poly(const SqfWriter *writer, SqfQuantity quantity)
{
    return sqf_solution_poly(writer->solution, quantity);
}

static inline SqfFormula *sqf_writer_show(const SqfWriter *writer, const SqfPoly *poly)
{
    return sqf_typeset_poly(poly, writer->style);
}

static inline SqfFormula *sqf_writer_show_value(const SqfWriter *writer, const SqfValue *value)
{
    return sqf_typeset_value(value, writer->style);
}

/* Consumes the formula or paragraph. `source` may be NULL. */
static inline SqfLine *sqf_writer_add(const SqfWriter *writer, const SqfLine *source,
                                      SqfFormula *formula)
{
    return sqf_line_from(sqf_section_add(writer->section, formula), source);
}

static inline SqfLine *sqf_writer_add_quantity(const SqfWriter *writer, const SqfLine *source,
                                               SqfQuantity quantity)
{
    return sqf_line_from(
        sqf_section_add_quantity(writer->section, writer->solution, quantity, writer->style),
        source);
}

static inline void sqf_writer_add_heading(const SqfWriter *writer, const char *markup)
{
    sqf_section_add_heading(writer->section, sqf_prose(markup));
}

/* For a panel, which shows a value unless it is left out. A minor line supports the others. */
static inline void sqf_writer_add_result(const SqfWriter *writer, SqfQuantity quantity, bool minor)
{
    if (sqf_solution_has(writer->solution, SQF_SET(quantity)))
        sqf_writer_add_quantity(writer, NULL, quantity)->minor = minor;
}

/* "name = value = other", or without `other` if that reads the same. It consumes all three. */
SqfLine *sqf_writer_add_two_forms(const SqfWriter *writer, SqfFormula *name, SqfFormula *value,
                                  SqfFormula *other);
