/* LaTeX and Markdown: prose, with formulas between delimiters. */
#include "notation/lists/list-private.h"
#include "notation/read/limits.h"
#include "notation/read/problem.h"
#include "notation/read/regex.h"
#include "notation/read/scan/label.h"

#include <string.h>

#define MAX_LABEL_BYTES 24

typedef struct {
    const char *open;
    const char *close;
    bool whole; /* it holds one formula, however it is broken */
} Delimiters;

#define ENVIRONMENT(name, whole)                                                                   \
    {"\\begin{" name "}", "\\end{" name "}", whole},                                               \
    {                                                                                              \
        "\\begin{" name "*}", "\\end{" name "*}", whole                                            \
    }

static const Delimiters delimiters[] = {
    {"$$", "$$", false},
    {"$", "$", false},
    {"\\[", "\\]", false},
    {"\\(", "\\)", false},
    {"`", "`", false},
    ENVIRONMENT("equation", false),
    ENVIRONMENT("align", false),
    ENVIRONMENT("flalign", false),
    ENVIRONMENT("gather", false),
    ENVIRONMENT("eqnarray", false),
    ENVIRONMENT("displaymath", false),
    ENVIRONMENT("math", false),
    ENVIRONMENT("multline", true),
};

typedef struct {
    const char *start;
    const char *end;
    const char *next; /* after the closing delimiter */
    bool whole;
} Formula;

typedef struct {
    SqfCollector *collector;
    GArray *pieces;          /* of the current paragraph or item */
    SqfNumbering *numbering; /* NULL in Markdown */
    char *label;             /* of that item */
} Sheet;

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static bool is_blank_line(const char *line)
{
    return strchr("\n", line[strspn(line, " \t")]) != NULL;
}

/* The place after one character, or after a backslash and the character that it escapes. */
static const char *step(const char *p)
{
    return p + (p[0] == '\\' && p[1] != '\0' && p[1] != '\n' ? 2 : 1);
}

/* No formula holds its own opening, and none in a line of prose holds a paragraph's end. */
static const char *find_close(const char *p, const Delimiters *pair)
{
    const bool is_inline = pair->open[1] == '\0';
    for (; *p != '\0' && !(is_inline && *p == '\n' && is_blank_line(p + 1)); p = step(p)) {
        if (*p == pair->close[0] && starts_with(p, pair->close))
            return p;
        if (*p == pair->open[0] && starts_with(p, pair->open))
            break;
    }
    return NULL;
}

static bool find_formula(const char *at, bool is_latex, Formula *formula)
{
    /* To LaTeX a backtick is a quotation mark. */
    if (*at == '\0' || strchr(is_latex ? "$\\" : "$\\`", *at) == NULL)
        return false;
    for (const Delimiters *pair = delimiters; pair < delimiters + G_N_ELEMENTS(delimiters);
         pair++) {
        if (!starts_with(at, pair->open))
            continue;
        const char *start = at + strlen(pair->open);
        const char *end = find_close(start, pair);
        if (end != NULL)
            *formula = (Formula){start, end, end + strlen(pair->close), pair->whole};
        return end != NULL;
    }
    return false;
}

/* The "b)" that ends the prose before a formula, or NULL. */
static char *find_label(const char *prose, const char *end)
{
    static SqfRegex last = {
        .source = "(?: ^ | [\\s{*] ) ( \\(? (?: \\d+ | [a-z] | [ivx]+ ) \\) ) [\\s}*~\\\\]* $"};
    const char *start = end - MIN(end - prose, MAX_LABEL_BYTES);
    g_autofree char *text = g_utf8_make_valid(start, end - start);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(sqf_regex(&last), text, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
}

/* Consumes `label`. */
static void begin_item(Sheet *self, char *label)
{
    sqf_pieces_collect(self->pieces, self->collector);
    sqf_replace(&self->label, label, g_free);
}

static void add_formula(Sheet *self, const Formula *formula, const char *prose,
                        const char *prose_end)
{
    g_autofree char *own = find_label(prose, prose_end);
    g_autofree char *label = own != NULL && self->label != NULL
                                 ? g_strjoin(" ", self->label, own, NULL)
                                 : g_strdup(own != NULL ? own : self->label);
    sqf_pieces_add(self->pieces, formula->start, formula->end, label, formula->whole);
}

/* Returns the next line, which a formula may put further down. */
static const char *scan_line(Sheet *self, const char *line)
{
    const char *prose = line;
    const char *p = line;
    while (*p != '\n' && *p != '\0' && sqf_collector_has_room(self->collector)) {
        Formula formula;
        if (find_formula(p, self->numbering != NULL, &formula)) {
            add_formula(self, &formula, prose, p);
            prose = p = formula.next;
            if (self->pieces->len > SQF_MAX_FILE_LINES)
                sqf_pieces_collect(self->pieces, self->collector);
            continue;
        }
        if (*p == '\\' && self->numbering != NULL && sqf_numbering_follow(self->numbering, p))
            begin_item(self, sqf_numbering_label(self->numbering));
        p = step(p);
    }
    return sqf_next_line(p);
}

/* Overwrites with spaces, so that all else keeps its line. */
static void blank(char *start, const char *end)
{
    for (char *p = start; p < end; p++)
        *p = *p == '\n' ? '\n' : ' ';
}

static void blank_between(char *text, const char *open, const char *close)
{
    for (char *start = text; (start = strstr(start, open)) != NULL;) {
        const char *end = strstr(start, close);
        if (end == NULL)
            return;
        blank(start, end + strlen(close));
    }
}

static void blank_unprinted(char *text)
{
    for (char *p = text; *p != '\0'; p += step(p) - p)
        if (*p == '%')
            blank(p, sqf_line_end(p));
    const char *begin = strstr(text, "\\begin{document}");
    char *end = strstr(text, "\\end{document}");
    blank(text, begin != NULL ? begin : text);
    if (end != NULL)
        *end = '\0';
    blank_between(text, "\\begin{comment}", "\\end{comment}");
    blank_between(text, "\\begin{verbatim}", "\\end{verbatim}");
    blank_between(text, "\\iffalse", "\\fi");
}

bool sqf_collect_latex(SqfCollector *collector, char *text, bool is_named)
{
    static SqfRegex structure = {.source = "\\\\ (?: documentclass | (?: sub )? section | item | "
                                           "begin \\{ (?: document | enumerate ) ) \\b"};
    static SqfRegex mathematics = {.source = "\\$ | \\\\ [[(] | \\\\begin"};
    if (strpbrk(text, "\\$") == NULL ||
        !sqf_regex_matches(is_named ? &mathematics : &structure, text))
        return false;

    blank_unprinted(text);
    g_autoptr(GArray) pieces = sqf_pieces_new();
    g_autoptr(SqfNumbering) numbering = sqf_numbering_new();
    Sheet sheet = {collector, pieces, numbering, NULL};
    for (const char *line = text; *line != '\0' && sqf_collector_has_room(collector);)
        line = scan_line(&sheet, line);
    begin_item(&sheet, NULL);
    return true;
}

/* Whether the line is one formula between delimiters, and perhaps its punctuation. */
static bool is_one_formula(const char *line)
{
    Formula formula;
    return find_formula(line, false, &formula) &&
           formula.next[strspn(formula.next, ".,; ")] == '\0';
}

static bool has_delimiter(const char *text)
{
    return strpbrk(text, "$`") != NULL || strstr(text, "\\(") != NULL ||
           strstr(text, "\\[") != NULL || strstr(text, "\\begin{") != NULL;
}

static bool starts_with_word(const char *line)
{
    SqfSpan whole;
    g_autoptr(SqfTokens) tokens =
        sqf_text_check(line, &whole, NULL) ? sqf_tokenize_problem(line) : NULL;
    return tokens != NULL && sqf_token(tokens, 0)->kind == SQF_TOKEN_WORD && !sqf_is_readable(line);
}

/* A list with one formula a line and nothing else is a plain one, whose bad lines are reported. */
static bool has_prose(const char *text)
{
    for (const char *p = text; *p != '\0' && !sqf_halted(); p = sqf_next_line(p)) {
        g_autofree char *line = sqf_line_copy(p);
        const char *start = sqf_skip_blanks(line);
        const char *rest = sqf_skip_blanks(start + sqf_label_length(start));
        if (sqf_line_is_void(line))
            continue;
        const bool is_single = is_one_formula(rest) && strstr(rest, "quad") == NULL;
        if (has_delimiter(rest) ? !is_single && !sqf_is_readable(rest) : starts_with_word(rest))
            return true;
    }
    return false;
}

/* Takes a line that is a formula as it stands, and returns whether it was one. */
static bool take_bare_line(Sheet *self, const char *place, const char *rest)
{
    const bool has_dollars = has_delimiter(rest);
    if (is_one_formula(rest) || (has_dollars && !sqf_is_readable(rest)))
        return false;
    const bool taken = sqf_is_exercise(self->collector->mode, rest);
    if (!taken && (has_dollars || (strchr(rest, '^') == NULL && strstr(rest, "²") == NULL)))
        return false;
    sqf_pieces_collect(self->pieces, self->collector);
    sqf_collect(self->collector, place, self->label, g_strdup(rest), taken);
    return true;
}

/* Unless the file is known to have headings, # starts a comment. */
static const char *scan_markdown_line(Sheet *self, const char *place, bool has_headings)
{
    g_autofree char *line = sqf_line_copy(place);
    const char *start = line + strspn(line, " \t>");
    const bool has_bullet = *start != '\0' && strchr("-+*", *start) != NULL && start[1] == ' ';
    const gsize length = has_bullet ? 1 : sqf_label_length(start);
    const char *rest = sqf_skip_blanks(start + length);
    const bool is_skipped = sqf_line_is_void(start) || starts_with(start, "```");
    if (length > 0 || *start == '#')
        begin_item(self, length > 0 && !has_bullet ? g_strndup(start, length) : NULL);
    else if (start == line && !is_skipped)
        g_clear_pointer(&self->label, g_free);

    if (*start == '#' && has_headings)
        return scan_line(self, place);
    if (is_skipped || take_bare_line(self, place + (rest - line), rest))
        return sqf_next_line(place);
    return scan_line(self, place + (rest - line));
}

bool sqf_collect_markdown(SqfCollector *collector, char *text, bool is_named)
{
    if (!is_named && !(has_delimiter(text) && has_prose(text)))
        return false;

    blank_between(text, "<!--", "-->");
    g_autoptr(GArray) pieces = sqf_pieces_new();
    Sheet sheet = {collector, pieces, NULL, NULL};
    for (const char *line = text; *line != '\0' && sqf_collector_has_room(collector);)
        line = scan_markdown_line(&sheet, line, is_named);
    begin_item(&sheet, NULL);
    return true;
}
