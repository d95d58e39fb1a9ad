/* Runs of letters: a product such as abx, a name such as sqrt or lambda, or a word of prose. */
#include "notation/formula/write.h"
#include "notation/read/scan/scanner.h"

#include <string.h>

#define MAX_RUN 16
/* A longer run is a word, unless each of its letters is known. */
#define MAX_PRODUCT 6
/* Stands in a run for a letter that can be no symbol, such as é. */
#define FOREIGN '?'

typedef struct {
    char letters[MAX_RUN + 1];
    guint32 starts[MAX_RUN + 1]; /* of each letter, and then of what follows */
    guint length;
} Run;

/* Letters of a run that have one meaning together. */
typedef struct {
    guint first;
    guint end;
    SqfTokenKind kind;
    gunichar letter;
} Name;

static const char *const functions[] = {
    "arcsin", "arccos", "arctan", "floor", "ceil", "sinh", "cosh", "tanh", "sign", "sin", "cos",
    "tan",    "cot",    "sec",    "csc",   "exp",  "log",  "abs",  "sgn",  "ln",   "lg",  NULL,
};

bool sqf_is_function_name(const char *name)
{
    return g_strv_contains(functions, name);
}

static bool is_listed(const char *word, const char *const *list)
{
    while (*list != NULL && g_ascii_strcasecmp(word, *list) != 0)
        list++;
    return *list != NULL;
}

static char letter_at(const SqfScanner *self, guint32 *at)
{
    gunichar c = sqf_scan_plain(self, at);
    while (c == SQF_INVISIBLE)
        c = sqf_scan_plain(self, at);
    if (c < 0x80)
        return (char) (sqf_is_latin(c) ? c : '\0');
    const bool cased = g_unichar_isupper(c) || g_unichar_islower(c);
    return cased && sqf_greek_name(c) == NULL ? FOREIGN : '\0';
}

/* Moves past the whole run, and returns whether it fits into `run`. */
static bool collect(SqfScanner *self, Run *run)
{
    guint length = 0;
    run->starts[0] = self->at;
    guint32 next = self->at;
    for (char letter; (letter = letter_at(self, &next)) != '\0'; length++) {
        self->at = next;
        if (length < MAX_RUN) {
            run->letters[length] = letter;
            run->starts[length + 1] = next;
        }
    }
    run->length = MIN(length, MAX_RUN);
    run->letters[run->length] = '\0';
    return length <= MAX_RUN;
}

static bool is_known(const SqfScanner *self, char letter)
{
    return self->dialect.known != NULL && strchr(self->dialect.known, letter) != NULL;
}

static bool are_known(const SqfScanner *self, const char *letters, guint length)
{
    for (guint i = 0; i < length; i++)
        if (!is_known(self, letters[i]) && letters[i] != 'x')
            return false;
    return true;
}

/* People write a product of parameters in alphabetical order, or else it can hardly be spoken:
 * abc and kmb are products, while cab is a word. Nobody calls a number o. */
static bool looks_like_product(const SqfScanner *self, const char *letters, guint length)
{
    char rest[MAX_RUN];
    guint count = 0;
    for (guint i = 0; i < length; i++) {
        const char letter = letters[i];
        if (is_known(self, letter) || letter == 'x' || letter == 'X' || (letter == 'i' && i == 0))
            continue;
        if (letter == FOREIGN || (length > 1 && g_ascii_tolower(letter) == 'o'))
            return false;
        rest[count++] = letter;
    }

    bool ordered = true;
    bool speakable = false;
    for (guint i = 1; i < count; i++) {
        ordered = ordered && g_ascii_tolower(rest[i - 1]) < g_ascii_tolower(rest[i]);
        speakable = speakable || strchr("aeiuAEIU", rest[i]) != NULL;
    }
    return (length <= MAX_PRODUCT || are_known(self, letters, length)) &&
           (count <= 2 || (count <= 4 && (ordered || !speakable)));
}

/* Whether the run starts the text, or has only a space between it and an operand or a word. */
static bool follows_operand(const SqfScanner *self)
{
    const guint count = self->tokens->array->len;
    if (count == 0)
        return true;
    const SqfToken *last = sqf_token(self->tokens, count - 1);
    return self->gap != 0 && (sqf_token_ends_operand(last) || last->kind == SQF_TOKEN_WORD);
}

/* Whether it stands by itself before an operand, with no operator on either side. */
static bool stands_in_prose(const SqfScanner *self)
{
    const guint32 next = sqf_scan_past_spaces(self, self->at);
    const gunichar c = sqf_scan_peek(self, next);
    return follows_operand(self) && next > self->at &&
           (g_unichar_isalnum(c) || sqf_is_among(c, "(\\$}"));
}

/* The meaning of the run as a whole, or SQF_TOKEN_END. */
static SqfTokenKind classify(const SqfScanner *self, const Run *run)
{
    /* The window shows a field in the user's language. "où" ends in a foreign letter. */
    static const char *const where[] = {"where", "with", "when", "for",  "donde", "con",
                                        "para",  "o?",   "avec", "pour", NULL};
    static const char *const over[] = {"over", "sobre", "dans", "sur", NULL};
    static const char *const modulo[] = {"mod", "modulo", "modulus", "GF", NULL};
    static const char *const higher_roots[] = {"cbrt", "root", "surd", "CubeRoot", NULL};
    static const char *const words[] = {"gcd", "hcf",  "ggt",  "pgcd", "mcd", "det",
                                        "and", "und",  "ans",  "any",  "ist", "est",
                                        "inf", "unit", "char", "sqf",  NULL};
    static const char *const short_words[] = {"an", "as", "at", "be", "by", "de", "es", "et",
                                              "ex", "if", "is", "it", "la", "le", NULL};
    const char *word = run->letters;
    if (is_listed(word, where))
        return SQF_TOKEN_WHERE;
    if (g_strv_contains(over, word) || (g_str_equal(word, "in") && follows_operand(self)))
        return SQF_TOKEN_IN;
    if (are_known(self, word, run->length))
        return SQF_TOKEN_END;
    if (g_ascii_strcasecmp(word, "en") == 0 && stands_in_prose(self))
        return SQF_TOKEN_IN;
    if (is_listed(word, modulo))
        return SQF_TOKEN_MODULO;
    if (is_listed(word, higher_roots))
        return SQF_TOKEN_HIGHER_ROOT;
    if (g_str_equal(word, "xi"))
        return SQF_TOKEN_TWO_WAYS;
    if (is_listed(word, words) || g_str_equal(word, "Ex") ||
        (g_str_equal(word, "In") && sqf_scan_peek(self, self->at) == '[') ||
        (is_listed(word, short_words) && stands_in_prose(self)))
        return SQF_TOKEN_WORD;
    return SQF_TOKEN_END;
}

static bool identify(const SqfScanner *self, const Run *run, Name *name)
{
    const guint length = name->end - name->first;
    char spelling[MAX_RUN + 1];
    g_strlcpy(spelling, run->letters + name->first, length + 1);

    if (g_ascii_strcasecmp(spelling, "sqrt") == 0) {
        name->kind = SQF_TOKEN_ROOT;
        return true;
    }
    const bool is_pi = g_ascii_strcasecmp(spelling, "pi") == 0;
    if (!is_pi && are_known(self, spelling, length))
        return false;
    if (is_listed(spelling, functions)) {
        name->kind = SQF_TOKEN_FUNCTION;
        return true;
    }
    /* Other short names, such as mu and eta, turn up by chance within products. */
    if (!is_pi && length < 4 && length < run->length)
        return false;
    name->kind = SQF_TOKEN_LETTER;
    name->letter = is_pi ? U'π' : sqf_greek_letter(spelling);
    return name->letter != 0;
}

/* The longest name in the run, such as the sqrt of isqrt. */
static bool find_name(const SqfScanner *self, const Run *run, Name *name)
{
    for (guint length = run->length; length >= 2; length--) {
        for (guint first = 0; first + length <= run->length; first++) {
            *name = (Name){.first = first, .end = first + length};
            if (first <= 2 && run->length - name->end <= 2 && identify(self, run, name))
                return true;
        }
    }
    return false;
}

static void emit_letters(SqfScanner *self, const Run *run, guint first, guint end)
{
    for (guint i = first; i < end; i++) {
        self->at = run->starts[i + 1];
        sqf_scan_emit_letter(self, (gunichar) run->letters[i], run->starts[i]);
    }
}

static void emit_with_name(SqfScanner *self, const Run *run, const Name *name)
{
    emit_letters(self, run, 0, name->first);
    self->at = run->starts[name->end];
    sqf_scan_emit(self, name->kind, name->letter, run->starts[name->first])->flags |=
        SQF_TOKEN_SPELLED;
    emit_letters(self, run, name->end, run->length);
}

/* Emits nothing, and returns false, if the run is a word. */
static bool scan_product(SqfScanner *self, const Run *run)
{
    Name name;
    if (!find_name(self, run, &name)) {
        if (!looks_like_product(self, run->letters, run->length))
            return false;
        emit_letters(self, run, 0, run->length);
        return true;
    }
    if (!looks_like_product(self, run->letters, name.first) ||
        !looks_like_product(self, run->letters + name.end, run->length - name.end))
        return false;
    emit_with_name(self, run, &name);
    return true;
}

static guint32 value_of(SqfTokenKind kind, const Run *run)
{
    static const char *const conjunctions[] = {"and", "et", NULL};
    if (kind == SQF_TOKEN_TWO_WAYS)
        return U'ξ';
    return is_listed(run->letters, conjunctions) ? '&' : 0;
}

void sqf_scan_word(SqfScanner *self)
{
    Run run;
    const bool fits = collect(self, &run);
    if (run.length == 1 && run.letters[0] != FOREIGN) {
        emit_letters(self, &run, 0, 1);
        return;
    }

    const SqfTokenKind kind = fits ? classify(self, &run) : SQF_TOKEN_WORD;
    if (kind != SQF_TOKEN_END)
        sqf_scan_emit(self, kind, value_of(kind, &run), run.starts[0]);
    else if (!scan_product(self, &run))
        sqf_scan_emit(self, SQF_TOKEN_WORD, 0, run.starts[0]);
}
