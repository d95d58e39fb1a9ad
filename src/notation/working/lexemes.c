#include "notation/working/lexemes.h"

#include "notation/read/scan/characters.h"

#include <string.h>

#define MAX_SUBSCRIPT_TOKENS 32
/* In characters. No name or function is longer. */
#define MAX_RUN 16

/* Words, and commands without their backslash. Each list has a space around every entry. */
static const struct {
    const char *words;
    SqfTokenKind kind;
    guint32 value;
    const char *spelling;
} keywords[] = {
    {" gcd GCD hcf ggT pgcd Pgcd PGCD mcd Mcd MCD ", SQF_TOKEN_FUNCTION, 0, "gcd"},
    {" det Det ", SQF_TOKEN_FUNCTION, 0, "det"},
    {" deg ", SQF_TOKEN_FUNCTION, 0, "deg"},
    {" tr Tr ", SQF_TOKEN_FUNCTION, 0, "tr"},
    {" equiv ≡ ", SQF_TOKEN_EQUALS, 0, "="},
    {" wedge land ∧ ", SQF_TOKEN_OTHER, SQF_SIGN_WEDGE, "∧"},
    {" | ∣ vert lvert rvert mid ", SQF_TOKEN_OTHER, SQF_SIGN_BAR, "|"},
    {" top intercal ", SQF_TOKEN_LETTER, 'T', "T"},
    {" sum prod ∑ ∏ ", SQF_TOKEN_ELLIPSIS, 0, "…"},
    {" remainder Remainder rem resto reste Rest ", SQF_TOKEN_WORD, SQF_WORD_REMAINDER, ""},
    {" < > <= >= != le ge leq geq ne neq approx ≠ ≤ ≥ ≈ ⇒ ⟹ ⇔ ∴ ✓ ✔ ? ", SQF_TOKEN_WORD, 0, ""},
};

typedef struct {
    SqfLexemes *out;
    const SqfVocabulary *vocabulary;
    GHashTable *problems; /* the spellings of the variable and the generators */
    guint at;
} Lexer;

static const SqfToken *peek(const Lexer *self, guint index)
{
    return sqf_token(self->out->tokens, MIN(index, sqf_tokens_all(self->out->tokens).end));
}

static bool is_joined(const Lexer *self, guint index, SqfTokenKind kind)
{
    return peek(self, index)->kind == kind && !(peek(self, index)->flags & SQF_TOKEN_SPACED);
}

/* The token as it was typed, without a command or a font in front of it. */
static char *word_of(const Lexer *self, const SqfToken *token)
{
    const char *start = self->out->tokens->text + token->span.start;
    const char *end = start + (token->span.end - token->span.start);
    while (end > start && (end[-1] == '}' || end[-1] == ' '))
        end--;
    const char *first = end;
    while (first > start && strchr("\\{ ", first[-1]) == NULL)
        first--;
    return g_strndup(first, (gsize) (end - first));
}

static void spell(const Lexer *self, const SqfToken *token, GString *out)
{
    static const char signs[] = {
        [SQF_TOKEN_PLUS] = '+',  [SQF_TOKEN_MINUS] = '-', [SQF_TOKEN_SLASH] = '/',
        [SQF_TOKEN_CARET] = '^', [SQF_TOKEN_TIMES] = '*', [SQF_TOKEN_COMMA] = ',',
        [SQF_TOKEN_PRIME] = '\''};
    const bool bracket = token->kind == SQF_TOKEN_OPEN || token->kind == SQF_TOKEN_CLOSE;
    if (token->kind == SQF_TOKEN_NUMBER)
        g_string_append(out, sqf_tokens_numeral(self->out->tokens, token));
    else if (token->kind == SQF_TOKEN_LETTER ||
             (token->kind == SQF_TOKEN_OPEN && token->value != '{'))
        g_string_append_unichar(out, token->value);
    else if (bracket && token->value != '{')
        g_string_append_c(out, token->value == '(' ? ')' : ']');
    else if (token->kind < sizeof signs && signs[token->kind] != '\0')
        g_string_append_c(out, signs[token->kind]);
    else if (!bracket && token->kind != SQF_TOKEN_SUBSCRIPT)
        g_string_append_c(out, '?');
}

/* Adds a lexeme for the tokens up to `end`, and moves past them. */
static SqfLexeme *emit(Lexer *self, guint end, SqfTokenKind kind, const char *spelling)
{
    SqfLexeme lexeme = {*peek(self, self->at), g_strdup(spelling), .partner = self->out->array->len,
                        .source = self->at};
    lexeme.token.kind = (guint16) kind;
    lexeme.token.span.end = peek(self, end - 1)->span.end;
    g_array_append_val(self->out->array, lexeme);
    self->at = end;
    return sqf_lexeme(self->out, lexeme.partner);
}

static SqfLexeme *emit_token(Lexer *self, SqfTokenKind kind)
{
    g_autoptr(GString) spelling = g_string_new(NULL);
    spell(self, peek(self, self->at), spelling);
    return emit(self, self->at + 1, kind, spelling->str);
}

/* The index after the script whose ^ or _ is at `sign`, or `sign` if it has no argument. */
static guint skip_script(const Lexer *self, guint sign)
{
    const SqfTokens *tokens = self->out->tokens;
    const SqfRange reach = {sign, MIN(sign + MAX_SUBSCRIPT_TOKENS, sqf_tokens_all(tokens).end)};
    const SqfTokenKind kind = peek(self, sign + 1)->kind;
    if (kind == SQF_TOKEN_OPEN) {
        const guint end = sqf_tokens_skip_group(tokens, reach, sign + 1);
        return end > sign + 1 ? end : sign;
    }
    return kind == SQF_TOKEN_LETTER || kind == SQF_TOKEN_NUMBER || kind == SQF_TOKEN_PRIME
               ? sign + 2
               : sign;
}

static void spell_range(const Lexer *self, guint first, guint end, GString *out)
{
    for (guint i = first; i < end; i++)
        spell(self, peek(self, i), out);
}

/* What follows the stem of a name, in whichever order: f_0', f'_0, f0^\prime, C^2_{f_0}. */
typedef struct {
    GString *subscript;
    guint n_primes;
    SqfRange power; /* that stands before the subscript */
    guint end;
} Marks;

static bool take_raised(const Lexer *self, Marks *marks)
{
    const guint end = skip_script(self, marks->end);
    g_autoptr(GString) raised = g_string_new(NULL);
    spell_range(self, marks->end + 1, end, raised);
    if (raised->len > 0 && strspn(raised->str, "'") == raised->len)
        marks->n_primes += (guint) raised->len;
    else if (end > marks->end && peek(self, end)->kind == SQF_TOKEN_SUBSCRIPT)
        marks->power = (SqfRange){marks->end, end};
    else
        return false;
    marks->end = end;
    return true;
}

static bool take_mark(const Lexer *self, Marks *marks, bool takes_digits)
{
    const SqfTokenKind kind = peek(self, marks->end)->kind;
    const GString *subscript = marks->subscript;
    guint end = marks->end + 1;
    if (kind == SQF_TOKEN_CARET)
        return take_raised(self, marks);
    if (kind == SQF_TOKEN_SUBSCRIPT)
        end = skip_script(self, marks->end);
    else if (is_joined(self, marks->end, SQF_TOKEN_PRIME))
        marks->n_primes++;
    else if (!takes_digits || !is_joined(self, marks->end, SQF_TOKEN_NUMBER) ||
             (subscript->len > 0 && !g_ascii_isalpha(subscript->str[subscript->len - 1])))
        return false;

    if (kind != SQF_TOKEN_PRIME)
        spell_range(self, marks->end, end, marks->subscript);
    const bool taken = end > marks->end;
    marks->end = end;
    return taken;
}

static bool is_variable(const Lexer *self, const char *spelling)
{
    const SqfReading *problem = self->vocabulary->problem;
    return g_str_equal(spelling, "x") ||
           (problem != NULL && g_str_equal(spelling, problem->variable));
}

static bool is_fraction(const Lexer *self)
{
    return self->vocabulary->problem != NULL && self->vocabulary->problem->numerator != NULL;
}

/* Whether it is a letter of the problem's, or one that the reader gives a meaning of its own. */
static bool is_problems(const Lexer *self, const char *spelling)
{
    return is_variable(self, spelling) || g_hash_table_contains(self->problems, spelling) ||
           g_str_equal(spelling, "i") || g_str_equal(spelling, "π");
}

static bool is_in_vocabulary(const Lexer *self, const char *letter)
{
    return *g_utf8_next_char(letter) == '\0' && strstr(self->vocabulary->letters, letter) != NULL;
}

/* A tilde on a name is passed over. Typed as ~, it has come through as a space. */
static guint pass_tilde(const Lexer *self, guint stem_end)
{
    const guint32 end = peek(self, stem_end - 1)->span.end;
    const char *after = self->out->tokens->text + end;
    if (g_str_has_prefix(after, SQF_TILDE) && peek(self, stem_end)->span.start == end)
        stem_end++;
    else if (*after == '~' && peek(self, stem_end)->kind == SQF_TOKEN_PRIME)
        g_array_index(self->out->tokens->array, SqfToken, stem_end).flags &=
            (guint16) ~SQF_TOKEN_SPACED;
    return stem_end;
}

static void emit_name(Lexer *self, guint stem_end, const char *stem)
{
    g_autoptr(GString) spelling = g_string_new(NULL);
    Marks marks = {spelling, .end = pass_tilde(self, stem_end)};
    const bool takes_digits = !is_variable(self, stem) || is_in_vocabulary(self, stem);
    while (take_mark(self, &marks, takes_digits))
        continue;
    g_string_prepend(spelling, stem);
    for (guint i = 0; i < marks.n_primes; i++)
        g_string_append_c(spelling, '\'');

    SqfLexeme *name = emit(self, marks.end, SQF_TOKEN_LETTER, spelling->str);
    name->is_problems = is_problems(self, spelling->str);
    name->is_name = !name->is_problems || is_in_vocabulary(self, stem);
    for (self->at = marks.power.first; self->at < marks.power.end;)
        emit_token(self, peek(self, self->at)->kind)->token.span.end =
            peek(self, marks.end - 1)->span.end;
    self->at = marks.end;
}

static bool emit_keyword(Lexer *self, guint end, const char *word)
{
    g_autofree char *padded = g_strconcat(" ", word, " ", NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(keywords) && *word != '\0'; i++) {
        if (strstr(keywords[i].words, padded) != NULL) {
            SqfLexeme *lexeme = emit(self, end, keywords[i].kind, keywords[i].spelling);
            lexeme->token.value = keywords[i].value;
            lexeme->is_name = keywords[i].kind == SQF_TOKEN_LETTER;
            return true;
        }
    }
    return false;
}

/* The longest of the vocabulary's words that `run` starts with, or NULL. */
static const char *word_at_start(const Lexer *self, const char *run)
{
    const char *longest = NULL;
    for (const char *const *word = self->vocabulary->words; *word != NULL; word++)
        if (g_str_has_prefix(run, *word) && (longest == NULL || strlen(*word) > strlen(longest)))
            longest = *word;
    return longest;
}

/* Letters that touch no other operand are a product only if each has a meaning, unlike "we". */
static bool is_prose(const Lexer *self, const char *run, guint end)
{
    const bool touched = self->at > 0 && is_joined(self, self->at, SQF_TOKEN_LETTER) &&
                         sqf_token_ends_operand(peek(self, self->at - 1));
    if (touched || is_joined(self, end, SQF_TOKEN_NUMBER) ||
        is_joined(self, end, SQF_TOKEN_SUBSCRIPT))
        return false;
    if (end == self->at + 1)
        /* Spanish for "and". */
        return g_str_equal(run, "y") && !is_problems(self, run) &&
               peek(self, end)->flags & SQF_TOKEN_SPACED && self->at > 0 &&
               sqf_token_ends_operand(peek(self, self->at - 1));

    /* An unknown coefficient, as in bx or cI. */
    const char *second = g_utf8_next_char(run);
    if (is_fraction(self) && (is_variable(self, second) || g_str_equal(second, "I")))
        return false;
    for (const char *p = run; *p != '\0'; p = g_utf8_next_char(p)) {
        char letter[8] = {0};
        g_utf8_strncpy(letter, p, 1);
        if (!is_problems(self, letter) && !is_in_vocabulary(self, letter))
            return word_at_start(self, run) == NULL;
    }
    return false;
}

static void take_letters(Lexer *self)
{
    guint end = self->at + 1;
    while (end < self->at + MAX_RUN && is_joined(self, end, SQF_TOKEN_LETTER))
        end++;
    g_autoptr(GString) run = g_string_new(NULL);
    spell_range(self, self->at, end, run);
    if (emit_keyword(self, end, run->str))
        return;

    const char *word = word_at_start(self, run->str);
    char letter[8] = {0};
    if (is_prose(self, run->str, end))
        emit(self, end, SQF_TOKEN_WORD, "");
    else if (word != NULL)
        emit_name(self, self->at + (guint) strlen(word), word);
    else
        emit_name(self, self->at + 1, g_utf8_strncpy(letter, run->str, 1));
}

/* Any other token, which may be a word or a sign that the reader has no use for. */
static void take_other(Lexer *self)
{
    const SqfToken *token = peek(self, self->at);
    g_autofree char *word = word_of(self, token);
    if (emit_keyword(self, self->at + 1, word))
        return;
    if (token->flags & SQF_TOKEN_COMMAND && g_str_equal(word, "tilde"))
        self->at++;
    else if (g_strv_contains(self->vocabulary->words, word))
        emit_name(self, self->at + 1, word);
    else if (token->kind == SQF_TOKEN_WORD ||
             (token->kind == SQF_TOKEN_OTHER && token->flags & SQF_TOKEN_COMMAND))
        emit_token(self, SQF_TOKEN_WORD);
    else
        emit_token(self, token->kind == SQF_TOKEN_FUNCTION ? SQF_TOKEN_OTHER : token->kind);
}

/* The colon of f : g, which stands apart from the formula before it as that of a heading does not.
 */
static bool is_division_sign(const Lexer *self)
{
    const guint count = self->out->array->len;
    return peek(self, self->at)->value == ':' && peek(self, self->at)->flags & SQF_TOKEN_SPACED &&
           count > 0 && sqf_lexeme_kind(self->out, count - 1) != SQF_TOKEN_NUMBER &&
           sqf_token_ends_operand(&sqf_lexeme(self->out, count - 1)->token);
}

/* An integral, a d/dx that was left as it is, or a function that a fraction's integral may have. */
static bool is_calculus(const Lexer *self)
{
    const SqfToken *token = peek(self, self->at);
    const char *text = self->out->tokens->text + token->span.start;
    if (token->kind == SQF_TOKEN_FUNCTION && is_fraction(self)) {
        g_autofree char *word = word_of(self, token);
        return g_strv_contains((const char *const[]){"ln", "log", "arctan", NULL}, word);
    }
    return token->kind == SQF_TOKEN_INTEGRAL || g_str_has_prefix(text, "d/d") ||
           g_str_has_prefix(text, "\\frac{d}{d");
}

/* One lexeme up to the next equals sign, since its "dx" would be prose and end the formula. */
static void take_calculus(Lexer *self)
{
    guint end = self->at + 1;
    while (end + 1 < self->out->tokens->array->len && peek(self, end)->kind != SQF_TOKEN_EQUALS &&
           !(peek(self, end)->flags & SQF_TOKEN_NEW_LINE))
        end++;
    emit(self, end, SQF_TOKEN_INTEGRAL, "?");
}

static void take_next(Lexer *self)
{
    const SqfTokenKind kind = peek(self, self->at)->kind;
    switch (kind) {
    case SQF_TOKEN_LETTER:
        take_letters(self);
        break;
    case SQF_TOKEN_MATRIX_BEGIN:
    case SQF_TOKEN_MATRIX_END:
        emit_token(self, kind == SQF_TOKEN_MATRIX_END ? SQF_TOKEN_CLOSE : SQF_TOKEN_OPEN)
            ->token.value = SQF_BRACKET_MATRIX;
        break;
    case SQF_TOKEN_STOP:
        emit_token(self, is_division_sign(self) ? SQF_TOKEN_SLASH : SQF_TOKEN_WORD);
        break;
    case SQF_TOKEN_ARROW:
    case SQF_TOKEN_WHERE:
    case SQF_TOKEN_IN:
        emit_token(self, SQF_TOKEN_WORD);
        break;
    case SQF_TOKEN_NUMBER:
        emit_token(self, kind);
        break;
    default:
        take_other(self);
    }
}

static void pair_brackets(SqfLexemes *self)
{
    g_autoptr(GPtrArray) open = g_ptr_array_new();
    for (guint i = 0; i < self->array->len; i++) {
        SqfLexeme *lexeme = sqf_lexeme(self, i);
        SqfLexeme *last = open->len > 0 ? open->pdata[open->len - 1] : NULL;
        if (lexeme->token.kind == SQF_TOKEN_OPEN) {
            g_ptr_array_add(open, lexeme);
        } else if (lexeme->token.kind == SQF_TOKEN_CLOSE && last != NULL &&
                   last->token.value == lexeme->token.value) {
            lexeme->partner = last->partner;
            last->partner = i;
            g_ptr_array_remove_index(open, open->len - 1);
        }
    }
}

/* Fills in `problems`, and returns the same letters as one string. */
static char *collect_letters(const Lexer *self)
{
    const SqfReading *problem = self->vocabulary->problem;
    const SqfField *field = problem != NULL ? sqf_poly_field(problem->poly) : sqf_field_rationals();
    GString *letters = g_string_new(problem != NULL ? problem->variable : "");
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        const char *name = sqf_field_generator(field, i)->name;
        if (name == NULL)
            continue;
        GString *spelling = g_string_new(name);
        g_string_replace(spelling, "_", "", 0);
        g_hash_table_add(self->problems, g_string_free(spelling, FALSE));
        g_string_append(letters, name);
    }
    if (sqf_field_has_generator(field, SQF_GENERATOR_IMAGINARY))
        g_hash_table_add(self->problems, g_strdup("I"));
    return g_string_free(letters, FALSE);
}

static void clear_lexeme(gpointer lexeme)
{
    g_free(((SqfLexeme *) lexeme)->spelling);
}

SqfLexemes *sqf_lexemes_new(const char *text, const SqfVocabulary *vocabulary)
{
    g_autoptr(GHashTable) problems = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    SqfLexemes *self = g_new(SqfLexemes, 1);
    Lexer lexer = {self, vocabulary, problems, 0};
    g_autofree char *letters = collect_letters(&lexer);
    self->tokens = sqf_tokenize(text, (SqfSpan){0, (guint32) strlen(text)},
                                (SqfDialect){.matrix = true, .known = letters});
    self->array = g_array_new(FALSE, FALSE, sizeof(SqfLexeme));
    g_array_set_clear_func(self->array, clear_lexeme);
    while (lexer.at < self->tokens->array->len)
        (is_calculus(&lexer) ? take_calculus : take_next)(&lexer);
    pair_brackets(self);
    return self;
}

void sqf_lexemes_free(SqfLexemes *self)
{
    sqf_tokens_free(self->tokens);
    g_array_unref(self->array);
    g_free(self);
}

SqfSpan sqf_lexemes_span(const SqfLexemes *self, SqfRange range)
{
    return (SqfSpan){sqf_lexeme(self, range.first)->token.span.start,
                     sqf_lexeme(self, range.end - 1)->token.span.end};
}
