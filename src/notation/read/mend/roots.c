/* x^2 - 2∛2x + ∛4 becomes x^2 - 2ax + a^2 where a^3 = 2. */
#include "core/algebra/integer/integer.h"
#include "notation/read/mend/proposals.h"
#include "notation/read/problem.h"
#include "notation/read/regex.h"

#include <stdlib.h>
#include <string.h>

#define RADICAND                                                                                   \
    "(?: [({\\[] \\h* (?<radicand> -? [0-9]{1,9} ) \\h* [)}\\]] | (?<radicand> [0-9]{1,9} ) (?! "  \
    "[.,]? \\d ) )"
#define INDEX "(?<index> [3-9] | [1-9][0-9] )"
#define POWER "(?<power> [1-9][0-9]? )"

static SqfRegex roots = {
    .source = "\\\\sqrt \\h* \\[" INDEX "\\] \\h*" RADICAND
              "| (?: ∛ | ∜ | cbrt | CubeRoot ) \\h*" RADICAND
              "| (?i: root | surd ) [(\\[] (?<radicand> -? [0-9]{1,9} ) , \\h*" INDEX "[)\\]]"
              "| (?<! [\\w.,^}] )" RADICAND "(?: \\^ | \\*\\* ) [({]"
              "  (?:" POWER "/" INDEX "| \\\\[dt]?frac \\{" POWER "\\} \\{" INDEX "\\} ) [)}]"};

/* The power of the root of a radicand. */
typedef struct {
    long radicand;
    gulong index;
    gulong power;
    SqfSpan span;
} Root;

static long number_named(const GMatchInfo *match, const char *name, long otherwise)
{
    g_autofree char *digits = g_match_info_fetch_named(match, name);
    return digits != NULL && *digits != '\0' ? strtol(digits, NULL, 10) : otherwise;
}

static GArray *find_roots(const char *text)
{
    GArray *found = g_array_new(FALSE, FALSE, sizeof(Root));
    g_autoptr(GMatchInfo) match = NULL;
    int start;
    int end;
    for (g_regex_match(sqf_regex(&roots), text, 0, &match);
         g_match_info_matches(match) && g_match_info_fetch_pos(match, 0, &start, &end) &&
         !sqf_halted();
         g_match_info_next(match, NULL)) {
        const Root root = {
            .radicand = number_named(match, "radicand", 0),
            .index =
                (gulong) number_named(match, "index", g_str_has_prefix(text + start, "∜") ? 4 : 3),
            .power = (gulong) number_named(match, "power", 1),
            .span = {(guint32) start, (guint32) end},
        };
        g_array_append_val(found, root);
    }
    return found;
}

/* Whether `root` is an integer `factor` times a `power` of the root of `base`. */
static bool express(const Root *root, const Root *base, mpz_ptr factor, gulong *power)
{
    SQF_LOCAL_INTEGER(rest);
    SQF_LOCAL_INTEGER(divisor);
    mpz_set_si(rest, root->radicand);
    mpz_pow_ui(rest, rest, root->power);
    mpz_set_si(divisor, base->radicand);
    if (root->index != base->index || (root->radicand < 0 && root->index % 2 == 0))
        return false;
    for (*power = 0; !mpz_root(factor, rest, root->index); ++*power) {
        if (*power + 1 == root->index || base->radicand == 0 || !mpz_divisible_p(rest, divisor))
            return false;
        mpz_divexact(rest, rest, divisor);
    }
    return true;
}

/* The root with the smallest radicand that is not an integer, or else NULL. */
static const Root *choose_base(const GArray *found)
{
    SQF_LOCAL_INTEGER(size);
    const Root *base = NULL;
    for (guint i = 0; i < found->len; i++) {
        const Root *root = &g_array_index(found, Root, i);
        mpz_set_si(size, labs(root->radicand));
        if (!mpz_root(size, size, root->index) &&
            (base == NULL || labs(root->radicand) < labs(base->radicand)))
            base = root;
    }
    return base;
}

static char choose_letter(const char *text)
{
    g_autoptr(SqfTokens) tokens = sqf_tokenize_problem(text);
    const char *letter = "abcuvw";
    while (*letter != '\0' &&
           sqf_tokens_have_letter(tokens, sqf_tokens_all(tokens), (SqfLetter) *letter))
        letter++;
    return *letter;
}

/* `next` is the text that will follow. */
static void append_multiple(GString *out, mpz_srcptr factor, char letter, gulong power,
                            const char *next)
{
    g_autoptr(GString) term = g_string_sized_new(mpz_sizeinbase(factor, 10) + 8);
    const bool is_plain = power > 0 && mpz_cmp_ui(factor, 1) == 0;
    if (!is_plain)
        g_string_set_size(term, strlen(mpz_get_str(term->str, 10, factor)));
    if (power > 0)
        g_string_append_c(term, letter);
    if (power > 1)
        g_string_append_printf(term, "^%lu", power);

    const bool is_raised = *next == '^' || g_str_has_prefix(next, "**") || (guchar) *next >= 0x80;
    const bool follows_letter = out->len > 0 && g_ascii_isalpha(out->str[out->len - 1]);
    const bool bracketed = !is_plain || (power > 1 && is_raised);
    g_string_append_printf(out, bracketed ? "(%s)" : follows_letter ? " %s" : "%s", term->str);
}

char *sqf_propose_named_root(const char *text)
{
    g_autoptr(GArray) found = find_roots(text);
    const Root *base = choose_base(found);
    const char letter = choose_letter(text);
    if (found->len == 0 || letter == '\0')
        return NULL;

    g_autoptr(GString) named = g_string_new(NULL);
    SQF_LOCAL_INTEGER(factor);
    guint32 copied = 0;
    for (guint i = 0; i < found->len; i++) {
        const Root *root = &g_array_index(found, Root, i);
        gulong power;
        if (!express(root, base != NULL ? base : root, factor, &power))
            return NULL;
        g_string_append_len(named, text + copied, (gssize) (root->span.start - copied));
        copied = root->span.end;
        append_multiple(named, factor, letter, power, text + copied);
    }
    g_string_append(named, text + copied);
    if (base == NULL)
        return g_string_free(g_steal_pointer(&named), FALSE);
    g_autofree char *equation =
        g_strdup_printf("%c^%lu = %ld", letter, base->index, base->radicand);
    return sqf_text_add_item(named->str, equation);
}
