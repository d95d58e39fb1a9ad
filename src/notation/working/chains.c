#include "notation/working/chains.h"

#include "notation/read/regex.h"
#include "notation/read/scan/label.h"
#include "notation/working/lexemes.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* What the tokenizer would misread, and what to give it instead. */
static const char *const rewordings[][2] = {
    {"\r\n", "\n"},
    {"\r", "\n"},
    {"==>", "⇒"},
    {"<=>", "⇔"},
    {"=>", "⇒"},
    {"\\begin{vmatrix}", "\\det\\begin{pmatrix}"},
    {"\\end{vmatrix}", "\\end{pmatrix}"},
};

static void append_without_asides(GString *page, char *line)
{
    static GRegex *comment;
    if (g_once_init_enter(&comment))
        g_once_init_leave(&comment, g_regex_new("#|(?<!\\\\)%(?!pi|i\\b)", 0, 0, NULL));
    g_autoptr(GMatchInfo) match = NULL;
    int start;
    if (g_regex_match(comment, line, 0, &match) && g_match_info_fetch_pos(match, 0, &start, NULL))
        line[start] = '\0';

    const char *text = sqf_skip_blanks(line);
    g_string_append(page, strchr(text, '=') != NULL ? text + sqf_label_length(text) : text);
    g_string_append_c(page, '\n');
}

static gboolean write_prime(const GMatchInfo *match, GString *out, gpointer variable)
{
    g_autofree char *letter = g_match_info_fetch_named(match, "letter");
    const bool is_variable =
        g_str_equal(letter, variable) || (g_str_equal(letter, "x") && g_str_equal(variable, "X"));
    g_autofree char *text =
        g_match_info_expand_references(match, is_variable ? "\\g<operand>'" : "\\0", NULL);
    g_string_append(out, text);
    return FALSE;
}

/* d/dx (R) becomes (R)', if x is the variable and no more of the term follows the bracket. */
static char *write_with_primes(const char *text, const SqfReading *problem)
{
    static SqfRegex derivative = {
        .source = "(?: \\bd/d(?<letter>[a-zA-Z]) | \\\\frac\\{d\\}\\{d(?<letter>[a-zA-Z])\\} ) [ ]*"
                  "(?<operand> (?:\\\\left)? (?<group> \\( (?: [^()\\n]++ | (?&group) )*+ \\)) )"
                  "(?= [ ]* (?: [=+−$.,\\n-] | $ ) )"};
    char *primed =
        g_regex_replace_eval(sqf_regex(&derivative), text, -1, 0, 0, write_prime,
                             sqf_unconst(problem != NULL ? problem->variable : "x"), NULL);
    return primed != NULL ? primed : g_strdup(text);
}

/* Without comments and the numbering of lines, and with as many lines. */
static char *tidy(const char *text, const SqfReading *problem)
{
    g_autofree char *primed = write_with_primes(text, problem);
    g_autoptr(GString) page = g_string_new(primed);
    for (gsize i = 0; i < G_N_ELEMENTS(rewordings); i++) {
        g_auto(GStrv) parts = g_strsplit(page->str, rewordings[i][0], -1);
        g_autofree char *reworded = g_strjoinv(rewordings[i][1], parts);
        g_string_assign(page, reworded);
    }
    g_auto(GStrv) lines = g_strsplit(page->str, "\n", -1);
    g_string_truncate(page, 0);
    for (char **line = lines; *line != NULL; line++)
        append_without_asides(page, *line);
    return g_string_free(g_steal_pointer(&page), FALSE);
}

/* In the first member of a chain. */
typedef struct {
    gsize offset; /* 0 if there is none */
    guint lexeme;
} Slash;

typedef struct {
    const char *text;
    SqfLexemes *lexemes;
    GPtrArray *chains;
    guint matrix_end; /* before this lexeme, commas and semicolons are those of a matrix */
    guint looked_to;  /* and before this one, that has been looked into */
    guint counted_to; /* the byte up to which lines have been counted */
    guint line;
    Slash last_slash;
} Finder;

static SqfTokenKind kind_at(const Finder *self, guint index)
{
    return sqf_lexeme_kind(self->lexemes, index);
}

static const SqfToken *token_at(const Finder *self, guint index)
{
    return &sqf_lexeme(self->lexemes, index)->token;
}

static guint past(const Finder *self, guint index)
{
    return MAX(index, sqf_lexeme(self->lexemes, index)->partner) + 1;
}

/* Brackets that hold prose or an equation are those of a sentence. So is a stray brace. */
static void demote_brackets(const Finder *self)
{
    guint last_foreign = 0;
    for (guint i = 0; i < self->lexemes->array->len; i++) {
        SqfLexeme *lexeme = sqf_lexeme(self->lexemes, i);
        SqfLexeme *partner = sqf_lexeme(self->lexemes, lexeme->partner);
        const SqfTokenKind kind = lexeme->token.kind;
        const bool bracket = kind == SQF_TOKEN_OPEN || kind == SQF_TOKEN_CLOSE;
        if (kind == SQF_TOKEN_OPEN && i > 0 && kind_at(self, i - 1) == SQF_TOKEN_SUBSCRIPT) {
            i = past(self, i) - 1;
        } else if (kind == SQF_TOKEN_WORD || kind == SQF_TOKEN_EQUALS) {
            last_foreign = i;
        } else if ((kind == SQF_TOKEN_CLOSE && partner != lexeme &&
                    last_foreign > lexeme->partner) ||
                   (bracket && partner == lexeme && lexeme->token.value == '{')) {
            partner->token.kind = lexeme->token.kind = SQF_TOKEN_WORD;
            partner->partner = lexeme->partner;
            lexeme->partner = i;
        }
    }
}

/* Whether the text before a lexeme, which no token has, holds one of these. */
static bool gap_has(const Finder *self, guint index, const char *const *marks)
{
    const guint32 start = token_at(self, index - 1)->span.end;
    const guint32 end = MAX(start, token_at(self, index)->span.start);
    while (*marks != NULL &&
           g_strstr_len(self->text + start, (gssize) (end - start), *marks) == NULL)
        marks++;
    return *marks != NULL;
}

static bool starts_line(const Finder *self, guint index)
{
    return index == 0 || token_at(self, index)->flags & SQF_TOKEN_NEW_LINE ||
           kind_at(self, index - 1) == SQF_TOKEN_NEXT_ROW;
}

static bool line_has_equals(const Finder *self, guint index)
{
    do {
        if (kind_at(self, index) == SQF_TOKEN_EQUALS)
            return true;
        index++;
    } while (kind_at(self, index) != SQF_TOKEN_END && !starts_line(self, index));
    return false;
}

static bool is_operator(SqfTokenKind kind)
{
    return kind == SQF_TOKEN_PLUS || kind == SQF_TOKEN_MINUS || kind == SQF_TOKEN_TIMES ||
           kind == SQF_TOKEN_EQUALS;
}

/* The & and \\ that lay a formula out. */
static bool is_layout(SqfTokenKind kind)
{
    return kind == SQF_TOKEN_NEXT_CELL || kind == SQF_TOKEN_NEXT_ROW;
}

/* Whether a formula that has reached `last` goes on at `next`, over what lies between. */
static bool goes_on(const Finder *self, guint last, guint next)
{
    static const char *const delimiters[] = {"$", "\\[", "\\]", "\\(", "\\)", "\\end", NULL};
    const SqfToken *token = token_at(self, next);
    if (token->kind == SQF_TOKEN_EQUALS)
        return true;
    const bool full_stop = kind_at(self, last) == SQF_TOKEN_NUMBER &&
                           self->text[token_at(self, last)->span.end - 1] == '.';
    if (full_stop || gap_has(self, next, delimiters))
        return false;
    const bool new_line = starts_line(self, next) || starts_line(self, last + 1);
    if (!new_line && !(token->flags & SQF_TOKEN_APART) && next == last + 1)
        return true;

    if (is_operator(kind_at(self, last)))
        return !new_line || token->kind != SQF_TOKEN_LETTER ||
               kind_at(self, next + 1) != SQF_TOKEN_EQUALS;
    if (is_operator(token->kind))
        return !new_line || !line_has_equals(self, next);
    /* One matrix after another. */
    return kind_at(self, last) == SQF_TOKEN_CLOSE && token->kind == SQF_TOKEN_OPEN &&
           self->text[token->span.start] == '\\' && !is_layout(kind_at(self, last + 1));
}

/* Whether the comma or semicolon at `index` is within a matrix such as 0, 3; 1, -1. */
static bool is_in_matrix(Finder *self, guint index)
{
    if (index < self->looked_to)
        return index < self->matrix_end;
    guint end = index;
    bool has_rows = false;
    for (; kind_at(self, end) != SQF_TOKEN_END && kind_at(self, end) != SQF_TOKEN_WORD &&
           (end == index || !starts_line(self, end));
         end = past(self, end)) {
        if (kind_at(self, end) == SQF_TOKEN_EQUALS || sqf_lexeme(self->lexemes, end)->is_name) {
            self->looked_to = end;
            return false;
        }
        has_rows |= end > index && kind_at(self, end - 1) == SQF_TOKEN_SEMICOLON;
    }
    self->looked_to = end;
    self->matrix_end = has_rows ? end - 1 : 0;
    return has_rows;
}

static bool ends_formula(Finder *self, guint index)
{
    const SqfTokenKind kind = kind_at(self, index);
    if (kind != SQF_TOKEN_COMMA && kind != SQF_TOKEN_SEMICOLON)
        return kind == SQF_TOKEN_WORD || kind == SQF_TOKEN_END;
    const bool decimal =
        kind == SQF_TOKEN_COMMA && index > 0 && kind_at(self, index - 1) == SQF_TOKEN_NUMBER &&
        kind_at(self, index + 1) == SQF_TOKEN_NUMBER &&
        !((token_at(self, index)->flags | token_at(self, index + 1)->flags) & SQF_TOKEN_SPACED);
    return !decimal && !is_in_matrix(self, index);
}

/* Appends a lexeme or a whole group. Within square brackets, a line break ends a row. */
static void append_item(const Finder *self, GString *member, guint first)
{
    const guint end = past(self, first);
    for (guint i = first; i < end; i++) {
        const SqfToken *token = token_at(self, i);
        const bool ends_row = i > first && token_at(self, first)->value == '[' &&
                              token->flags & SQF_TOKEN_NEW_LINE &&
                              sqf_token_ends_operand(token_at(self, i - 1)) &&
                              (token->kind == SQF_TOKEN_NUMBER || token->kind == SQF_TOKEN_MINUS);
        if (member->len > 0 && token->flags & SQF_TOKEN_SPACED)
            g_string_append(member, ends_row ? "; " : " ");
        /* The power in C^2_{f_0} lies within its name. */
        const guint32 start = MAX(token->span.start, i > 0 ? token_at(self, i - 1)->span.end : 0);
        g_string_append_len(member, self->text + start,
                            (gssize) (MAX(token->span.end, start) - start));
    }
}

static void free_chain(gpointer data)
{
    g_ptr_array_unref(((SqfChain *) data)->members);
    g_free(data);
}

static void end_member(SqfChain *chain, GString *member)
{
    if (member->len > 0 && member->str[member->len - 1] == '.')
        g_string_truncate(member, member->len - 1);
    g_ptr_array_add(chain->members, g_strdelimit(g_strdup(member->str), "\n", ' '));
    g_string_truncate(member, 0);
}

static guint line_of(Finder *self, guint index)
{
    for (; self->counted_to < token_at(self, index)->span.start; self->counted_to++)
        self->line += self->text[self->counted_to] == '\n';
    return self->line;
}

/* Adds the members of the formula at `first` to the chain, and returns where it ends. */
static guint take_members(Finder *self, SqfChain *chain, guint first)
{
    g_autoptr(GString) member = g_string_new(NULL);
    guint at = first;
    for (guint last = first; !ends_formula(self, at) && (at == first || goes_on(self, last, at));) {
        chain->is_general |= kind_at(self, at) == SQF_TOKEN_ELLIPSIS;
        chain->has_calculus |= kind_at(self, at) == SQF_TOKEN_INTEGRAL;
        if (kind_at(self, at) == SQF_TOKEN_SLASH && chain->members->len == 0)
            self->last_slash = (Slash){member->len, at};
        if (kind_at(self, at) != SQF_TOKEN_EQUALS)
            append_item(self, member, at);
        else if (at > first)
            end_member(chain, member);
        last = past(self, at) - 1;
        for (at = last + 1; is_layout(kind_at(self, at));)
            at++;
    }
    end_member(chain, member);
    return at;
}

/* "D / d = q, remainder r" becomes D = (q)(d) + (r). `at` is after q. Returns where it ends. */
static guint take_remainder(Finder *self, SqfChain *chain, guint at)
{
    const guint word = at + (kind_at(self, at) == SQF_TOKEN_COMMA);
    if (chain->members->len != 2 || self->last_slash.offset == 0 || starts_line(self, word) ||
        kind_at(self, word) != SQF_TOKEN_WORD || token_at(self, word)->value != SQF_WORD_REMAINDER)
        return at;
    const guint end = take_members(self, chain, word + 1);
    char **texts = (char **) chain->members->pdata;
    const SqfSpan sign = token_at(self, self->last_slash.lexeme)->span;
    const char *rest = g_strchug(texts[0] + self->last_slash.offset);
    const char *divisor = rest + MIN(sign.end - sign.start, strlen(rest));
    char *sum =
        g_strdup_printf("(%s)(%s) + (%s)", texts[1], divisor, texts[chain->members->len - 1]);
    texts[0][self->last_slash.offset] = '\0';
    g_ptr_array_set_size(chain->members, 1);
    g_ptr_array_add(chain->members, sum);
    return end;
}

/* Takes the formula at `first`, keeps it if it is a chain, and returns where it ends. */
static guint take_formula(Finder *self, guint first)
{
    SqfChain *chain = g_new(SqfChain, 1);
    *chain = (SqfChain){line_of(self, first), .members = g_ptr_array_new_with_free_func(g_free)};
    chain->continues = kind_at(self, first) == SQF_TOKEN_EQUALS &&
                       (first == 0 || (first == 1 && is_layout(kind_at(self, 0))));
    self->last_slash.offset = 0;
    const guint end = take_remainder(self, chain, take_members(self, chain, first));
    if (chain->members->len > 1 || chain->continues)
        g_ptr_array_add(self->chains, chain);
    else
        free_chain(chain);
    return end;
}

static bool check_size(const GPtrArray *chains, GError **error)
{
    const SqfChain *last = chains->len > 0 ? chains->pdata[chains->len - 1] : NULL;
    if (chains->len <= SQF_MAX_CHAINS && (last == NULL || last->members->len <= SQF_MAX_MEMBERS))
        return true;
    return sqf_input_fail(error, SQF_INPUT_ERROR_TOO_LARGE,
                          _("The limit is %d chains of equations, with %d members in each."),
                          SQF_MAX_CHAINS, SQF_MAX_MEMBERS);
}

GPtrArray *sqf_chains_find(const char *page, const SqfVocabulary *vocabulary, GError **error)
{
    SqfSpan whole;
    if (!sqf_text_check(page, &whole, error))
        return NULL;
    g_autofree char *text = tidy(page, vocabulary->problem);
    g_autoptr(SqfLexemes) lexemes = sqf_lexemes_new(text, vocabulary);
    g_autoptr(GPtrArray) chains = g_ptr_array_new_with_free_func(free_chain);
    Finder finder = {text, lexemes, chains, .line = 1};
    demote_brackets(&finder);
    for (guint at = 0; kind_at(&finder, at) != SQF_TOKEN_END;) {
        const bool passed = ends_formula(&finder, at) || is_layout(kind_at(&finder, at));
        at = passed ? at + 1 : take_formula(&finder, at);
        if (!check_size(chains, error))
            return NULL;
    }
    return g_steal_pointer(&chains);
}

char *sqf_chain_text(const SqfChain *self)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < self->members->len; i++)
        g_string_append_printf(text, "%s%s",
                               i > 0             ? " = "
                               : self->continues ? "= "
                                                 : "",
                               (const char *) self->members->pdata[i]);
    return g_string_free(text, FALSE);
}
