/* LaTeX: whatever starts with a backslash. */
#include "notation/read/scan/scanner.h"

#include <string.h>

#define MAX_NAME 24

/* Each list of names has a space before and after every name. */
static const struct {
    const char *names;
    SqfTokenKind kind;
    guint32 value;
} token_commands[] = {
    {" frac dfrac tfrac cfrac nicefrac sfrac ", SQF_TOKEN_FRACTION, 0},
    {" cdot ast bullet centerdot * ", SQF_TOKEN_TIMES, 0},
    {" times ", SQF_TOKEN_TIMES, U'×'},
    {" div slash ", SQF_TOKEN_SLASH, 0},
    {" over ", SQF_TOKEN_OVER, 0},
    {" binom dbinom tbinom ", SQF_TOKEN_BINOMIAL, 0},
    {" choose ", SQF_TOKEN_CHOOSE, 0},
    {" sum ", SQF_TOKEN_SERIES, '+'},
    {" prod ", SQF_TOKEN_SERIES, '*'},
    {" int intop smallint ", SQF_TOKEN_INTEGRAL, 0},
    {" dd dif diff differentialD ", SQF_TOKEN_LETTER, 'd'},
    {" sqrt surd ", SQF_TOKEN_ROOT, 0},
    {" { lbrace ", SQF_TOKEN_OPEN, '{'},
    {" } rbrace ", SQF_TOKEN_CLOSE, '{'},
    {" lbrack ", SQF_TOKEN_OPEN, '['},
    {" rbrack ", SQF_TOKEN_CLOSE, '['},
    {" lparen ", SQF_TOKEN_OPEN, '('},
    {" rparen ", SQF_TOKEN_CLOSE, '('},
    {" coloneqq coloneq triangleq ", SQF_TOKEN_EQUALS, 0},
    {" mapsto to rightarrow longmapsto ", SQF_TOKEN_ARROW, 0},
    {" colon ", SQF_TOKEN_STOP, ':'},
    {" prime ", SQF_TOKEN_PRIME, 0},
    {" in ", SQF_TOKEN_IN, 0},
    {" le leq leqslant ge geq geqslant ne neq lt gt ", SQF_TOKEN_COMPARISON, 0},
    {" gcd det item question part task ", SQF_TOKEN_WORD, 0},
    {" imath imaginaryI ", SQF_TOKEN_LETTER, 'i'},
    {" ell ", SQF_TOKEN_LETTER, 'l'},
    {" Q ", SQF_TOKEN_LETTER, 'Q'},
    {" R ", SQF_TOKEN_LETTER, 'R'},
    {" C ", SQF_TOKEN_LETTER, 'C'},
    {" Z ", SQF_TOKEN_LETTER, 'Z'},
    {" mod bmod pmod ", SQF_TOKEN_MODULO, 0},
    {" | vert lvert rvert lfloor lceil ", SQF_TOKEN_FUNCTION, 0},
    {" dots ldots cdots vdots ddots dotsb dotsc ", SQF_TOKEN_ELLIPSIS, 0},
    {" pm ", SQF_TOKEN_TWO_WAYS, '+'},
    {" mp ", SQF_TOKEN_TWO_WAYS, '-'},
};

static const char spaces[] =
    " , ; : ! > / space thinspace medspace thickspace enspace enskip negthinspace negmedspace "
    "negthickspace nonumber notag allowbreak nobreak hline limits nolimits ";
/* They hold to the end of their group. */
static const char declarations[] = " displaystyle textstyle scriptstyle rm bf it sf tt boldmath "
                                   "small large Large ";
static const char wide_spaces[] = " ( ) [ ] quad qquad newline ";
static const char sizes[] = " left right mleft mright big Big bigg Bigg bigl bigr Bigl Bigr biggl "
                            "biggr Biggl Biggr ";
static const char fonts[] = " mathrm mathit mathbf mathsf mathtt mathbb mathnormal Bbb bm "
                            "boldsymbol text textrm textit textbf mbox operatorname boxed "
                            "ensuremath mathds mathbbm mathord mathbin emph underline fbox ";
/* A colour, then what has it. */
static const char tints[] = " textcolor mathcolor colorbox ";
/* Their argument is not part of the formula. */
static const char asides[] = " label tag hspace phantom hphantom vphantom ";

static const char displays[] = " equation equation* align align* aligned gather gather* gathered "
                               "multline multline* split eqnarray eqnarray* displaymath math ";
static const char matrices[] = " matrix pmatrix bmatrix Bmatrix smallmatrix psmallmatrix "
                               "bsmallmatrix array ";

/* A name with a space on each side, ready to be looked up in a list. */
typedef struct {
    char padded[MAX_NAME + 3];
    char bare[MAX_NAME + 1];
} Name;

static bool is_in(const Name *name, const char *list)
{
    return strstr(list, name->padded) != NULL;
}

static void finish_name(Name *name, guint length)
{
    name->bare[length] = '\0';
    name->padded[0] = ' ';
    memcpy(name->padded + 1, name->bare, length);
    name->padded[length + 1] = ' ';
    name->padded[length + 2] = '\0';
}

/* A name that is too long is cut short, and then matches nothing. */
static guint read_letters(SqfScanner *self, Name *name)
{
    guint length = 0;
    while (sqf_is_latin(sqf_scan_peek(self, self->at))) {
        const char letter = (char) sqf_scan_plain(self, &self->at);
        if (length < MAX_NAME - 1)
            name->bare[length++] = letter;
    }
    return length;
}

/* Letters, or else any one character. */
static Name read_command_name(SqfScanner *self)
{
    Name name;
    guint length = read_letters(self, &name);
    if (length == 0) {
        const gunichar c = sqf_scan_plain(self, &self->at);
        if (sqf_is_among(c, " \t\n"))
            name.bare[length++] = ',';
        else
            name.bare[length++] = (char) (c > ' ' && c < 0x80 ? c : '?');
    }
    finish_name(&name, length);
    return name;
}

static bool accept_after_spaces(SqfScanner *self, const char *ascii)
{
    const guint32 start = self->at;
    self->at = sqf_scan_past_spaces(self, start);
    if (sqf_scan_accept(self, ascii))
        return true;
    self->at = start;
    return false;
}

/* Passes an argument in braces, and returns whether there was a whole one. */
static bool skip_argument(SqfScanner *self)
{
    if (!accept_after_spaces(self, "{"))
        return false;
    guint depth = 1;
    while (depth > 0 && self->at < self->end) {
        const gunichar c = sqf_scan_raw(self, &self->at);
        if (c == '{')
            depth++;
        else if (c == '}')
            depth--;
    }
    return depth == 0;
}

/* Passes the [3pt] of \\[3pt]. Brackets with anything but a length in them are the formula's. */
static void skip_row_spacing(SqfScanner *self)
{
    static const char *const ends[] = {"pt]", "mm]", "cm]", "em]", "ex]", "in]"};
    const guint32 start = self->at;
    if (!sqf_scan_accept(self, "["))
        return;
    while (sqf_is_among(sqf_scan_peek(self, self->at), "0123456789.- "))
        sqf_scan_raw(self, &self->at);
    for (gsize i = 0; i < G_N_ELEMENTS(ends); i++)
        if (sqf_scan_accept(self, ends[i]))
            return;
    self->at = start;
}

static void scan_line_end(SqfScanner *self, guint32 start)
{
    skip_row_spacing(self);
    if (self->dialect.matrix)
        sqf_scan_emit(self, SQF_TOKEN_NEXT_ROW, 0, start);
    else
        self->gap |= SQF_TOKEN_APART;
}

static bool scan_environment(SqfScanner *self, bool begins, guint32 start)
{
    if (!accept_after_spaces(self, "{"))
        return false;
    Name name;
    guint length = read_letters(self, &name);
    if (sqf_scan_accept(self, "*"))
        name.bare[length++] = '*';
    finish_name(&name, length);
    if (!sqf_scan_accept(self, "}"))
        return false;

    if (is_in(&name, displays)) {
        self->gap |= SQF_TOKEN_APART;
        return true;
    }
    if (!is_in(&name, matrices) || (begins && is_in(&name, " array ") && !skip_argument(self)))
        return false;
    sqf_scan_emit(self, begins ? SQF_TOKEN_MATRIX_BEGIN : SQF_TOKEN_MATRIX_END, 0, start);
    return true;
}

/* A font's braces group nothing, unless they hold the argument of what came before. */
static void scan_font(SqfScanner *self, guint32 start)
{
    self->lead = MIN(self->lead, start);
    if (!sqf_takes_argument(sqf_scan_last_kind(self)) && accept_after_spaces(self, "{"))
        g_byte_array_append(self->braces, &(const guint8){true}, 1);
}

/* Passes {red} or [rgb]{1,0,0}. */
static bool skip_colour(SqfScanner *self)
{
    if (sqf_scan_accept(self, "[")) {
        read_letters(self, &(Name){0});
        sqf_scan_accept(self, "]");
    }
    return skip_argument(self);
}

/* A group that starts with a declaration is there only to limit its reach. */
static void scan_declaration(SqfScanner *self)
{
    self->gap |= SQF_TOKEN_SPACED;
    if (sqf_scan_last_kind(self) != SQF_TOKEN_OPEN)
        return;
    SqfToken *open = &g_array_index(self->tokens->array, SqfToken, self->tokens->array->len - 1);
    if (open->value == '{' && !(open->flags & SQF_TOKEN_COMMAND))
        open->flags |= SQF_TOKEN_UNSEEN;
}

static void scan_size(SqfScanner *self, guint32 start)
{
    /* \left. is a bracket that does not show. */
    if (!accept_after_spaces(self, "."))
        self->lead = MIN(self->lead, start);
}

static bool scan_layout(SqfScanner *self, const Name *name, guint32 start)
{
    if (is_in(name, sizes)) {
        scan_size(self, start);
    } else if (is_in(name, spaces) || (is_in(name, asides) && skip_argument(self))) {
        self->gap |= SQF_TOKEN_SPACED;
    } else if (is_in(name, declarations)) {
        scan_declaration(self);
    } else if (is_in(name, " color ") && skip_colour(self)) {
        scan_declaration(self);
        self->coloured = sqf_scan_past_spaces(self, self->at);
    } else if (is_in(name, wide_spaces)) {
        self->gap |= SQF_TOKEN_APART;
    } else if (is_in(name, fonts) || (is_in(name, tints) && skip_colour(self))) {
        scan_font(self, start);
    } else if (is_in(name, " \\ cr ")) {
        scan_line_end(self, start);
    } else {
        return is_in(name, " begin end ") && scan_environment(self, name->bare[0] == 'b', start);
    }
    return true;
}

static void emit_command(SqfScanner *self, SqfTokenKind kind, guint32 value, guint32 start)
{
    if (kind == SQF_TOKEN_ROOT && !accept_after_spaces(self, "[2]") &&
        accept_after_spaces(self, "["))
        kind = SQF_TOKEN_HIGHER_ROOT;
    sqf_scan_emit(self, kind, value, start)->flags |= SQF_TOKEN_COMMAND;
}

void sqf_scan_command(SqfScanner *self)
{
    const guint32 start = self->at;
    sqf_scan_raw(self, &self->at);
    const Name name = read_command_name(self);

    for (gsize i = 0; i < G_N_ELEMENTS(token_commands); i++) {
        if (is_in(&name, token_commands[i].names)) {
            emit_command(self, token_commands[i].kind, token_commands[i].value, start);
            return;
        }
    }
    if (scan_layout(self, &name, start))
        return;

    const gunichar greek = sqf_greek_letter(name.bare);
    if (greek != 0)
        emit_command(self, SQF_TOKEN_LETTER, greek, start);
    else
        emit_command(self, sqf_is_function_name(name.bare) ? SQF_TOKEN_FUNCTION : SQF_TOKEN_OTHER,
                     0, start);
}
