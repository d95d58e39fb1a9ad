/* What the kinds of file share. Their text is UTF-8, and each of its lines ends in '\n' or NUL. */
#pragma once

#include "notation/lists/list.h"

/* Fills a list from a text, from front to back. */
typedef struct {
    SqfList *list;
    SqfReadMode mode;
    const char *at; /* the latest place that was added */
    guint number;   /* its line */
    guint offset;   /* and the characters before it there */
} SqfCollector;

/* Consumes `text`, which stands at `place`. `label` may be NULL, and is kept if it is taken. */
void sqf_collect(SqfCollector *self, const char *place, const char *label, char *text, bool taken);
/* Whether to go on: the guard is not halted, and the list is within its limit. */
bool sqf_collector_has_room(const SqfCollector *self);

const char *sqf_line_end(const char *line);
const char *sqf_next_line(const char *line);
/* A copy of the rest of the line, without the spaces at its end. */
char *sqf_line_copy(const char *line);
/* Whether such a copy is blank, a comment, or a spreadsheet's empty row. */
bool sqf_line_is_void(const char *line);

/* judge.c */

/* Whether a formula is a problem to solve, or one that needs only to be mended. A ring, a lone
 * letter, x = 1 and P(X + 1) are not, though they would read. */
bool sqf_is_exercise(SqfReadMode mode, const char *formula);
bool sqf_is_readable(const char *formula);
/* Whether values or remarks follow its polynomial. */
bool sqf_has_clause(const char *formula);

/* pieces.c */

/* One of the formulas that are set side by side between a pair of delimiters. */
typedef struct {
    const char *start;
    const char *end;
    const char *whole_end; /* of all of them */
    char *label;           /* may be NULL */
} SqfSheetPiece;

/* An empty array of SqfSheetPiece, which owns their labels. */
GArray *sqf_pieces_new(void);
/* Adds the formula from `start` to `end`: as one piece if `whole`, or else cut up. Their own labels
 * are put after `label`, which may be NULL. */
void sqf_pieces_add(GArray *pieces, const char *start, const char *end, const char *label,
                    bool whole);
/* Collects them, each with any values that follow it, and leaves the array empty. */
void sqf_pieces_collect(GArray *pieces, SqfCollector *collector);

/* numbering.c */

/* LaTeX's lists. */
typedef struct SqfNumbering SqfNumbering;

SqfNumbering *sqf_numbering_new(void);
void sqf_numbering_free(SqfNumbering *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfNumbering, sqf_numbering_free)

/* Follows the command at `at`, and returns whether it starts or ends a list or an item. */
bool sqf_numbering_follow(SqfNumbering *self, const char *at);
/* Such as "2. (b)", or NULL outside any numbered item. */
char *sqf_numbering_label(const SqfNumbering *self);

/* Each kind of file. Those that return false have found the text to be of another kind. */

bool sqf_collect_latex(SqfCollector *collector, char *text, bool is_named);
bool sqf_collect_table(SqfCollector *collector, const char *text);
bool sqf_collect_markdown(SqfCollector *collector, char *text, bool is_named);
void sqf_collect_lines(SqfCollector *collector, const char *text);
