/* One display may hold several formulas, and one polynomial may have its values in the next. */
#include "core/guard.h"
#include "notation/lists/list-private.h"
#include "notation/read/regex.h"
#include "notation/read/scan/label.h"

#include <string.h>

/* How many pieces, and how much prose before each, a polynomial's values may take. */
#define MAX_JOINED 8
#define MAX_PROSE_BYTES 48

#define SEPARATOR                                                                                  \
    "(?: \\\\ (?: q?quad | hfill ) (?! [a-z] ) | \\\\hspace \\*? \\{ [^{}]* \\} | \\\\\\\\ (?: "   \
    "\\[ [\\d.-]+ \\w\\w \\] )?"                                                                   \
    "  | [&;] | (?<! \\d ) , | , (?! \\d )"                                                        \
    "  | \\\\ (?: text\\w* | mbox ) \\{ \\s* (?: and | or | et | ou | y | o ) \\s* \\}"            \
    "  | \\\\ (?: begin | end ) \\{ (?: array | aligned | gathered ) \\} (?: \\{ [lcr|\\s]+ \\} "  \
    ")? )"

static SqfRegex marks = {.source =
                             "(?<gap>" SEPARATOR "(?:" SEPARATOR "| \\s | \\\\[,;:\\s] ){0,32} )"
                             "| (?<open> \\\\left (?! [a-z] ) \\s* \\\\? . | \\\\begin \\{ \\w* "
                             "(?: matrix | cases ) \\} | \\\\? [({] | \\[ )"
                             "| (?<close> \\\\right (?! [a-z] ) \\s* \\\\? . | \\\\end \\{ \\w* "
                             "(?: matrix | cases ) \\} | \\\\? [)}] | \\] )"
                             "| \\\\ ."};

static void clear_piece(gpointer piece)
{
    g_free(((SqfSheetPiece *) piece)->label);
}

GArray *sqf_pieces_new(void)
{
    GArray *pieces = g_array_new(FALSE, FALSE, sizeof(SqfSheetPiece));
    g_array_set_clear_func(pieces, clear_piece);
    return pieces;
}

static bool has_group(const GMatchInfo *match, const char *name)
{
    int start;
    return g_match_info_fetch_named_pos(match, name, &start, NULL) && start >= 0;
}

/* Whether the formula that starts at `start` goes on across a gap. */
static bool goes_on(const char *start, const char *gap, const char *next)
{
    const char *last = gap;
    while (last > start && g_ascii_isspace(last[-1]))
        last--;
    if (last == start)
        return false;
    if (strchr("+-=*/", last[-1]) != NULL || *next == '=' || g_str_has_prefix(next, "\\in") ||
        g_str_has_prefix(next, "\\cdot") || g_str_has_prefix(next, "\\times"))
        return true;

    /* A line that is broken before a sign, or is indented under its start. */
    g_autofree char *between = g_strndup(gap, (gsize) (next - gap));
    const char *row = g_str_has_prefix(between, "\\\\") ? between + 2 : "";
    const bool is_aligned = strchr(row, '&') != NULL;
    const bool is_indented = strstr(row, "quad") != NULL;
    return (*next == '+' && strpbrk(between, ",;") == NULL) ||
           (*next == '-' && (is_aligned || is_indented)) || (is_aligned && is_indented);
}

/* Takes a label such as \text{a)}\; off the front of a piece. */
static char *take_label(const char **start, const char *end)
{
    static SqfRegex dressed = {
        .source =
            "^ (?: \\\\[a-z]+ \\{ \\s* (?<label> [(\\w.)]{2,6} ) \\s* \\} | (?<label> \\w{1,4} \\) "
            ")"
            "    | (?<label> \\( \\w{1,4} \\) | \\w{1,3} \\. ) (?= [\\s~&] | \\\\[,;:\\s] | $ ) )"
            "  (?: [\\s~&] | \\\\[,;:\\s] )*+"};
    g_autofree char *text = g_strndup(*start, (gsize) (end - *start));
    g_autoptr(GMatchInfo) match = NULL;
    int length;
    if (!g_regex_match(sqf_regex(&dressed), text, 0, &match) ||
        !g_match_info_fetch_pos(match, 0, NULL, &length))
        return NULL;

    g_autofree char *label = g_match_info_fetch_named(match, "label");
    g_autofree char *bare = g_strjoin(" ", label, text[length] != '\0' ? text + length : "x", NULL);
    if (sqf_label_length(bare) == 0 || sqf_label_point(bare) == SQF_POINT_IS_DECIMAL)
        return NULL;
    *start += length;
    return g_steal_pointer(&label);
}

/* Past spaces and the key of a reference. */
static const char *skip_unprinted(const char *start, const char *end)
{
    static const char key[] = "\\label{";
    start += strspn(start, " \t\n");
    if (strncmp(start, key, strlen(key)) == 0 && start < end) {
        const char *close = memchr(start, '}', (gsize) (end - start));
        start = close != NULL ? close + 1 + strspn(close + 1, " \t\n") : start;
    }
    return MIN(start, end);
}

/* `own` is the latest label within the display, which is kept until a piece has had it. */
static void add_piece(GArray *pieces, SqfSheetPiece piece, const char *label, char **own)
{
    piece.start = skip_unprinted(piece.start, piece.end);
    char *taken = take_label(&piece.start, piece.end);
    if (taken != NULL)
        sqf_replace(own, taken, g_free);
    if (piece.start + strspn(piece.start, ". \n") >= piece.end)
        return;
    piece.label = label != NULL && *own != NULL ? g_strjoin(" ", label, *own, NULL)
                                                : g_strdup(label != NULL ? label : *own);
    g_clear_pointer(own, g_free);
    g_array_append_val(pieces, piece);
}

void sqf_pieces_add(GArray *pieces, const char *start, const char *end, const char *label,
                    bool whole)
{
    g_autofree char *own = NULL;
    const char *piece = start;
    guint depth = 0;
    g_autoptr(GMatchInfo) match = NULL;
    int from;
    int to;
    for (g_regex_match_full(sqf_regex(&marks), start, end - start, 0, 0, &match, NULL);
         !whole && g_match_info_matches(match) && g_match_info_fetch_pos(match, 0, &from, &to) &&
         !sqf_halted();
         g_match_info_next(match, NULL)) {
        if (has_group(match, "open")) {
            depth++;
        } else if (has_group(match, "close")) {
            depth -= depth > 0;
        } else if (depth == 0 && has_group(match, "gap") &&
                   !goes_on(piece, start + from, start + to)) {
            add_piece(pieces, (SqfSheetPiece){piece, start + from, end, NULL}, label, &own);
            piece = start + to;
        }
    }
    add_piece(pieces, (SqfSheetPiece){piece, end, end, NULL}, label, &own);
}

/* On one line, without the delimiters between its formulas or the marks that align its signs. */
static char *copy_text(const char *start, const char *end)
{
    static SqfRegex breaks = {
        .source =
            "(?: (?<! \\h ) \\h*+ (?: [$`\\n] | (?<! \\\\ ) \\\\[][()]"
            "  | \\\\end \\{ (?: equation | align | gather ) \\*? \\}"
            "  | (?: \\\\\\\\ \\s* &? \\h* (?: \\\\q?quad )? | & ) (?= \\s* [-+=] ) | (?<= = ) &"
            ") ){1,16} \\h*"};
    char *text = g_regex_replace_literal(sqf_regex(&breaks), start, end - start, 0, " ", 0, NULL);
    return g_strstrip(text != NULL ? text : g_strndup(start, (gsize) (end - start)));
}

/* The index after the pieces that give values to the one at `first`, whose `end` moves past them.
 */
static guint take_values(const GArray *pieces, guint first, const char **end)
{
    const SqfSheetPiece *all = &g_array_index(pieces, SqfSheetPiece, 0);
    guint next = first + 1;
    for (guint i = next; i < MIN(pieces->len, first + MAX_JOINED) &&
                         all[i].start - all[i - 1].end <= MAX_PROSE_BYTES;
         i++) {
        /* Of "a = 1, 2, 3" in a formula of its own, it takes all or nothing. */
        if (all[i].whole_end != all[first].whole_end && i + 1 < pieces->len &&
            all[i + 1].whole_end == all[i].whole_end)
            continue;
        g_autofree char *text = copy_text(all[first].start, all[i].end);
        if (sqf_has_clause(text) && sqf_is_readable(text)) {
            *end = all[i].end;
            next = i + 1;
        }
    }
    return next;
}

static bool is_exercise(SqfReadMode mode, const SqfSheetPiece *piece)
{
    g_autofree char *text = copy_text(piece->start, piece->end);
    return sqf_is_exercise(mode, text);
}

void sqf_pieces_collect(GArray *pieces, SqfCollector *collector)
{
    for (guint i = 0; i < pieces->len && sqf_collector_has_room(collector);) {
        const SqfSheetPiece *piece = &g_array_index(pieces, SqfSheetPiece, i);
        const char *end = piece->end;
        const bool taken = is_exercise(collector->mode, piece);
        i = taken ? take_values(pieces, i, &end) : i + 1;

        /* What is passed over, such as a, b \in R, counts as one formula. */
        for (; !taken && i < pieces->len &&
               g_array_index(pieces, SqfSheetPiece, i).whole_end == piece->whole_end &&
               !is_exercise(collector->mode, &g_array_index(pieces, SqfSheetPiece, i));
             i++)
            end = g_array_index(pieces, SqfSheetPiece, i).end;
        sqf_collect(collector, piece->start, piece->label, copy_text(piece->start, end), taken);
    }
    g_array_set_size(pieces, 0);
}
