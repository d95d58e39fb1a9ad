/* Words, prompts and the brackets of a call cut a text into runs of mathematics. If only one run
 * has any arithmetic, and nothing around it would change its value, it is the polynomial. */
#include "notation/read/mend/proposals.h"
#include "notation/read/parse/ring.h"
#include "notation/read/problem.h"
#include "notation/read/regex.h"

/* More than surround any polynomial. It keeps the search linear in the length of the text. */
#define MAX_FOREIGN 200

typedef struct {
    const SqfTokens *tokens;
    SqfRange all;
    guint first_prime;
    bool *foreign; /* for each token, and for the end */
} Text;

static SqfTokenKind kind_at(const Text *self, guint index)
{
    return sqf_kind_at(self->tokens, self->all, index);
}

static bool has_flag(const Text *self, guint index, SqfTokenFlags flag)
{
    return sqf_token(self->tokens, index)->flags & flag;
}

/* Whether it is a word, or an operator's name that nothing follows: "a root of". */
static bool is_word(const Text *self, guint index)
{
    const SqfTokenKind kind = kind_at(self, index);
    return kind == SQF_TOKEN_WORD || kind == SQF_TOKEN_WHERE || kind == SQF_TOKEN_IN ||
           (kind == SQF_TOKEN_HIGHER_ROOT && kind_at(self, index + 1) == SQF_TOKEN_WORD);
}

static bool is_foreign(const Text *self, guint index)
{
    const bool follows_operand =
        index > 0 && sqf_token_ends_operand(sqf_token(self->tokens, index - 1));
    switch (kind_at(self, index)) {
    case SQF_TOKEN_COMMA:
    case SQF_TOKEN_SEMICOLON:
    case SQF_TOKEN_COMPARISON:
        return true;
    case SQF_TOKEN_STOP: /* some write x.y for a product, and x:2 for a quotient */
        return !follows_operand || has_flag(self, index + 1, SQF_TOKEN_SPACED) ||
               !sqf_token_starts_operand(sqf_token(self->tokens, index + 1));
    case SQF_TOKEN_PRIME: /* a quotation mark or the apostrophe of l'équation, but no derivative */
        return !follows_operand || is_word(self, index + 1) || index > self->first_prime ||
               kind_at(self, index - 1) == SQF_TOKEN_LETTER;
    case SQF_TOKEN_OTHER: /* an unknown command may well stand for a number */
        return !has_flag(self, index, SQF_TOKEN_COMMAND);
    case SQF_TOKEN_MINUS: /* square-free */
    case SQF_TOKEN_SUBSCRIPT:
        return (is_word(self, index - 1) || is_word(self, index + 1)) &&
               !has_flag(self, index, SQF_TOKEN_SPACED) &&
               !has_flag(self, index + 1, SQF_TOKEN_SPACED) &&
               (kind_at(self, index) == SQF_TOKEN_SUBSCRIPT ||
                (is_word(self, index - 1) && is_word(self, index + 1)));
    default:
        return is_word(self, index);
    }
}

/* Also that of MATLAB's @(x). */
static bool opens_call(const Text *self, guint open)
{
    return !has_flag(self, open, SQF_TOKEN_SPACED) &&
           (is_word(self, open - 1) ||
            sqf_is_at(self->tokens, self->all, open - 1, SQF_TOKEN_OTHER, '@'));
}

/* Brackets are foreign if they hold what is, or are a call's. Returns how many tokens are. */
static guint mark_foreign(Text *self)
{
    g_autoptr(GArray) opened = g_array_new(FALSE, FALSE, sizeof(guint));
    guint count = 0;
    guint latest = 0; /* the index after the latest foreign token */
    for (guint i = 0; i < self->all.end; i++) {
        self->foreign[i] = is_foreign(self, i);
        if (kind_at(self, i) == SQF_TOKEN_OPEN) {
            g_array_append_val(opened, i);
        } else if (kind_at(self, i) == SQF_TOKEN_CLOSE && opened->len > 0) {
            const guint open = g_array_index(opened, guint, opened->len - 1);
            g_array_set_size(opened, opened->len - 1);
            self->foreign[open] = self->foreign[i] = latest > open || opens_call(self, open);
        }
        count += self->foreign[i];
        latest = self->foreign[i] ? i + 1 : latest;
    }
    self->foreign[self->all.end] = true;
    return count;
}

/* The run that starts at `first`. It also ends at a dollar sign or a new line with no operator. */
static SqfRange run_from(const Text *self, guint first)
{
    guint end = first + 1;
    while (!self->foreign[end] && !(has_flag(self, end, SQF_TOKEN_APART) &&
                                    !sqf_token_is_operator(sqf_token(self->tokens, end - 1)) &&
                                    !sqf_token_is_operator(sqf_token(self->tokens, end))))
        end++;
    return (SqfRange){first, end};
}

static bool has_arithmetic(const Text *self, SqfRange run)
{
    for (guint i = run.first; i < run.end; i++) {
        const SqfToken *token = sqf_token(self->tokens, i);
        const bool is_product = i > run.first && token[-1].kind == SQF_TOKEN_NUMBER &&
                                sqf_is_at(self->tokens, run, i, SQF_TOKEN_LETTER, 'x');
        const bool is_operation = sqf_token_starts_operand(token) &&
                                  !sqf_token_ends_operand(token) && token->kind != SQF_TOKEN_OPEN;
        if (is_product || is_operation ||
            (sqf_token_is_operator(token) && token->kind != SQF_TOKEN_EQUALS))
            return true;
    }
    return false;
}

/* Takes in the values that follow, as far as the first word that is none of theirs. */
static SqfRange with_clause(const Text *self, SqfRange run)
{
    const SqfTokenKind next = kind_at(self, run.end);
    guint end = run.end;
    for (int depth = 0; end < self->all.end; end++) {
        const SqfToken *token = sqf_token(self->tokens, end);
        depth += (token->kind == SQF_TOKEN_OPEN) - (token->kind == SQF_TOKEN_CLOSE);
        if (depth < 0 || token->kind == SQF_TOKEN_STOP ||
            (token->kind == SQF_TOKEN_WORD && token->value != '&'))
            break;
    }
    const bool has_values =
        sqf_tokens_find(self->tokens, (SqfRange){run.end, end}, SQF_TOKEN_EQUALS) < end;
    if (!has_values || (next != SQF_TOKEN_WHERE && next != SQF_TOKEN_COMMA && next != SQF_TOKEN_IN))
        return run;
    while (is_word(self, end - 1))
        end--;
    return sqf_tokens_trim(self->tokens, (SqfRange){run.first, end});
}

/* Empty unless exactly one run has arithmetic. */
static SqfRange find_run(const Text *self)
{
    SqfRange found = {0};
    for (guint i = 0; i < self->all.end; i++) {
        if (self->foreign[i])
            continue;
        SqfRange run = run_from(self, i);
        const bool gives_value =
            kind_at(self, i + 1) == SQF_TOKEN_EQUALS && kind_at(self, i) == SQF_TOKEN_LETTER &&
            sqf_tokens_have_letter(self->tokens, found, sqf_token(self->tokens, i)->value);
        if (found.end > 0 && (gives_value || has_arithmetic(self, run)))
            return (SqfRange){0};
        if (has_arithmetic(self, run))
            found = run = with_clause(self, run);
        i = run.end - 1;
    }
    return found;
}

/* The number of letters from `at` on, in either direction, that stand as a word by themselves. */
static guint measure_word(const Text *self, SqfRange run, guint at, int step)
{
    for (guint count = 1;; count++, at += (guint) step) {
        const guint next = at + (guint) step;
        if (sqf_kind_at(self->tokens, run, at) != SQF_TOKEN_LETTER ||
            sqf_token(self->tokens, at)->value == 'x' ||
            sqf_kind_at(self->tokens, run, next) == SQF_TOKEN_END)
            return 0;
        if (has_flag(self, MAX(at, next), SQF_TOKEN_SPACED))
            return sqf_token_is_operator(sqf_token(self->tokens, next)) ? 0 : count;
    }
}

/* Short words such as "del" and "un" come as letters. One letter before a word could be either. */
static SqfRange without_short_words(const Text *self, SqfRange run)
{
    run.first += kind_at(self, run.first) == SQF_TOKEN_EQUALS;
    for (guint count;
         is_word(self, run.first - 1) && (count = measure_word(self, run, run.first, 1)) > 1;)
        run.first += count;
    const guint count = is_word(self, run.end) ? measure_word(self, run, run.end - 1, -1) : 0;
    const bool is_in_use =
        count == 1 && sqf_tokens_have_letter(self->tokens, (SqfRange){run.first, run.end - 1},
                                             sqf_token(self->tokens, run.end - 1)->value);
    if (count == 1)
        return is_in_use || kind_at(self, run.end) != SQF_TOKEN_WORD ? run : (SqfRange){0};
    return (SqfRange){run.first, run.end - count};
}

/* Not so in "foo + x^2", "3 foo x^2", Eq(4, x^2) and 4 < x^2. */
static bool starts_freely(const Text *self, SqfRange run)
{
    const SqfToken *first = sqf_token(self->tokens, run.first);
    const SqfTokenKind before = kind_at(self, run.first - 1);
    if (run.first == 0 || first->flags & SQF_TOKEN_APART)
        return true;
    if (first->kind == SQF_TOKEN_PLUS)
        return false;
    if (is_word(self, run.first - 1))
        return first->flags & SQF_TOKEN_SPACED &&
               kind_at(self, run.first - 2) != SQF_TOKEN_NUMBER &&
               !(first->kind == SQF_TOKEN_MINUS && first[1].flags & SQF_TOKEN_SPACED);
    /* What follows a call, unlike what follows a prompt, goes on from its value. */
    if (before == SQF_TOKEN_CLOSE)
        return first->flags & SQF_TOKEN_SPACED &&
               !(is_word(self, 0) && first->kind == SQF_TOKEN_MINUS);
    return kind_at(self, run.first - 2) != SQF_TOKEN_NUMBER ||
           (before != SQF_TOKEN_COMMA && before != SQF_TOKEN_OTHER &&
            before != SQF_TOKEN_COMPARISON);
}

/* Not so in "x^2 + 3foo", "x^2 plus 3", Eq(x^2, 4) and x^2 > 4. */
static bool ends_freely(const Text *self, SqfRange run)
{
    const SqfToken *after = sqf_token(self->tokens, run.end);
    const guint beyond = run.end + 1;
    const bool is_joined = !(after->flags & SQF_TOKEN_SPACED) && after->value != '?';
    if ((after->kind == SQF_TOKEN_WORD || after->kind == SQF_TOKEN_OTHER) && is_joined)
        return false;
    if (kind_at(self, beyond) == SQF_TOKEN_END || self->foreign[beyond])
        return true;
    if (after->kind == SQF_TOKEN_WORD)
        return after->flags & SQF_TOKEN_APART || is_word(self, run_from(self, beyond).end);
    if (after->kind != SQF_TOKEN_COMMA && after->kind != SQF_TOKEN_OTHER &&
        after->kind != SQF_TOKEN_COMPARISON && after->value != ':')
        return true;
    return sqf_is_zero_at(self->tokens, self->all, beyond) ||
           (after[1].kind == SQF_TOKEN_LETTER &&
            (after[2].kind == SQF_TOKEN_LETTER ||
             sqf_tokens_have_letter(self->tokens, run, after[1].value)));
}

/* The same digits are another polynomial there. */
static bool names_finite_field(const SqfTokens *tokens, SqfRange all)
{
    for (guint i = all.first; i < all.end; i++)
        if (sqf_token(tokens, i)->kind == SQF_TOKEN_MODULO ||
            (sqf_token(tokens, i)->kind == SQF_TOKEN_IN &&
             sqf_ring_kind(tokens, (SqfRange){i + 1, all.end}) == SQF_RING_FINITE))
            return true;
    return false;
}

char *sqf_propose_inside(const char *text)
{
    /* What these give is not the polynomial within them. */
    static SqfRegex operations = {
        .source =
            "(?i) \\b (?: diff | d[eé]riv | int \\b | int[eé]gr"
            "  | (?: sum | add | mul | prod\\w* | subs | binomial | factorial ) \\h* [(\\[] )"};
    g_autoptr(SqfTokens) tokens = sqf_tokenize_problem(text);
    const SqfRange all = sqf_tokens_all(tokens);
    g_autofree bool *foreign = g_new0(bool, all.end + 1);
    Text self = {tokens, all, sqf_tokens_find(tokens, all, SQF_TOKEN_PRIME), foreign};
    if (mark_foreign(&self) > MAX_FOREIGN || names_finite_field(tokens, all) ||
        sqf_regex_matches(&operations, text))
        return NULL;

    SqfRange run = find_run(&self);
    if (run.first < run.end)
        run = without_short_words(&self, run);
    if (run.first >= run.end || run.end - run.first == all.end || !starts_freely(&self, run) ||
        !ends_freely(&self, run))
        return NULL;

    const SqfSpan span = sqf_tokens_span(tokens, run);
    g_autoptr(GString) inside =
        g_string_new_len(text + span.start, (gssize) (span.end - span.start));
    g_string_replace(inside, "$", "", 0);
    if (g_str_has_suffix(inside->str, "."))
        g_string_truncate(inside, inside->len - 1);
    return g_string_free(g_steal_pointer(&inside), FALSE);
}
