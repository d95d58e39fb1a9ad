/* What there is to read: a section is a titled run of lines, and a document is an array of them.
 * Panels, lessons, help and handouts all take this form, so each output is written once.
 *
 * A section is immutable once it is shared. */
#pragma once

#include "core/algebra/matrix.h"
#include "notation/formula/formula.h"

typedef enum {
    SQF_LINE_HEADING,
    SQF_LINE_PROSE,
    SQF_LINE_FORMULA,
    SQF_LINE_HEADER, /* begins a table */
    SQF_LINE_ROW,    /* of the table above it */
    SQF_LINE_SCHEME, /* a row of a long division, with its cells flush right */
} SqfLineKind;

typedef struct {
    SqfLineKind kind;
    GPtrArray *cells;         /* of SqfFormula; one, except in a table or a scheme */
    bool minor;               /* it supports the lines around it */
    guint rule_from, rule_to; /* in a scheme, the cells from one up to the other are underlined */
    GPtrArray *sources;       /* the earlier SqfLines that it comes from, borrowed */
    GPtrArray *divisions;     /* SqfPolys in pairs, dividend and divisor, that it can open into */
    SqfMatrix *matrix;        /* one that it shows only in part, or NULL */
    char *clause; /* the items of a `where` clause, for the case that it states, or NULL */
} SqfLine;

typedef struct {
    guint number;        /* 0 if it has none */
    char *title;         /* may be NULL */
    GPtrArray *lines;    /* of SqfLine */
    GPtrArray *pictures; /* of SqfPicture: they follow the lines, where an output can draw */
    bool starts_page;
} SqfSection;

SQF_DECLARE_SHARED(SqfSection, sqf_section)

SqfSection *sqf_section_new(guint number, const char *title);

/* These consume the formulas, and lend out the new line. */
#define sqf_section_add_cells(self, kind, ...)                                                     \
    sqf_section_add_line(self, kind, SQF_FORMULAS(__VA_ARGS__))
SqfLine *sqf_section_add_line(SqfSection *self, SqfLineKind kind, SqfFormula *const *cells,
                              guint n_cells);
/* A line of prose if `formula` is a paragraph, else a displayed formula. */
SqfLine *sqf_section_add(SqfSection *self, SqfFormula *formula);
/* A minor line, unless `formula` is NULL. */
void sqf_section_add_note(SqfSection *self, SqfFormula *formula);
#define sqf_section_add_heading(self, ...)                                                         \
    sqf_section_add_cells(self, SQF_LINE_HEADING, __VA_ARGS__)

const SqfLine *sqf_section_line(const SqfSection *self, guint index);

/* A block is a table, a scheme, or any other single line. This gives the index that follows the
 * block beginning at `first`. */
guint sqf_section_block_end(const SqfSection *self, guint first);

/* Whether the block that ends before `index` is a sentence that leads up to the line there, and so
 * belongs on its page. */
bool sqf_section_is_introduced(const SqfSection *self, guint index);

/* `source` may be NULL. Both return `self`. */
SqfLine *sqf_line_from(SqfLine *self, const SqfLine *source);
SqfLine *sqf_line_divides(SqfLine *self, const SqfPoly *dividend, const SqfPoly *divisor);

/* An empty array that owns its SqfSections. */
#define sqf_document_new() g_ptr_array_new_with_free_func((GDestroyNotify) sqf_section_unref)

/* For reading a line at a time. A position is the number of lines revealed, from 1, and at a stop
 * no heading or table header is without the line after it. These give the next stop after a
 * position that is not the last, and the stop before one that is not 1. */
guint sqf_section_next_stop(const SqfSection *self, guint position);
guint sqf_section_previous_stop(const SqfSection *self, guint position);

/* How many stops there are up to a position, itself included. */
guint sqf_section_count_stops(const SqfSection *self, guint position);
