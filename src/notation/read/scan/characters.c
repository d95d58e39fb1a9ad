#include "notation/read/scan/characters.h"

#include "notation/formula/write.h"

#include <stdlib.h>

static const struct {
    gunichar plain;
    const char *forms;
} look_alikes[] = {
    {'-', "−˗⁃➖─"},
    {'+', "➕˖"},
    {'*', "·⋅∙•∗⁎・･⸱\u0387"},
    {U'×', "✕✖⨯"},
    {'/', "÷⁄∕⧸➗"},
    {'^', "ˆ‸"},
    {'=', "≔≝≜"},
    {'\'', "\"`´‘’“”„′″ʹʼ«»"},
    {'|', "∣‖"},
    {'.', "。"},
    {',', "、٫"},
    {U'Δ', "∆"},
    {'\n', "\r\v\f\u2028\u2029"},
    /* Cyrillic, then Greek. */
    {'a', "а"},
    {'c', "с"},
    {'e', "е"},
    {'i', "і"},
    {'j', "ј"},
    {'k', "к"},
    {'o', "оο"},
    {'p', "р"},
    {'s', "ѕ"},
    {'x', "х"},
    {'y', "у"},
    {'A', "АΑ"},
    {'B', "ВΒ"},
    {'C', "С"},
    {'E', "ЕΕ"},
    {'H', "НΗ"},
    {'I', "ІΙ"},
    {'K', "КΚ"},
    {'M', "МΜ"},
    {'N', "Ν"},
    {'O', "ОΟ"},
    {'P', "РΡ"},
    {'T', "ТΤ"},
    {'X', "ХΧ"},
    {'Y', "У"},
    {'Z', "Ζ"},
};

typedef struct {
    gunichar form;
    gunichar plain;
} Form;

static bool is_between(gunichar c, gunichar first, gunichar last)
{
    return c >= first && c <= last;
}

/* The compatibility form of `c` if that is one character, or else `c`. */
static gunichar decompose(gunichar c)
{
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    return g_unichar_fully_decompose(c, TRUE, parts, G_N_ELEMENTS(parts)) == 1 ? parts[0] : c;
}

/* Only these blocks differ from their compatibility forms in nothing but font or width. Elsewhere
 * normalizing would turn x² into x2, and ① into 1. */
static bool is_font_variant(gunichar c)
{
    return c == U'µ' || is_between(c, U'ϐ', U'ϵ') || is_between(c, U'℀', U'⅏') ||
           is_between(c, U'﹐', U'﹫') || is_between(c, U'！', U'～') || is_between(c, U'𝐀', U'𝟿');
}

/* Left out are the controls that show text in reverse order, the soft hyphen, which some PDF files
 * have for a minus, and the invisible plus and comma. */
static bool is_invisible(gunichar c)
{
    return is_between(c, 0x200b, 0x200f) || is_between(c, 0x2060, 0x2062) ||
           is_between(c, 0xfe00, 0xfe0f) || c == 0x202a || c == 0x202c || c == 0x202d ||
           c == 0x2066 || c == 0x2068 || c == 0x2069 || c == 0x061c || c == 0x180e || c == 0xfeff;
}

static int compare_forms(const void *a, const void *b)
{
    return (int) ((const Form *) a)->form - (int) ((const Form *) b)->form;
}

static GArray *sort_look_alikes(void)
{
    GArray *forms = g_array_new(FALSE, FALSE, sizeof(Form));
    for (gsize i = 0; i < G_N_ELEMENTS(look_alikes); i++)
        for (const char *p = look_alikes[i].forms; *p != '\0'; p = g_utf8_next_char(p))
            g_array_append_vals(forms, &(Form){g_utf8_get_char(p), look_alikes[i].plain}, 1);
    g_array_sort(forms, compare_forms);
    return forms;
}

static gunichar replace_look_alike(gunichar c)
{
    static GArray *forms;
    if (g_once_init_enter(&forms))
        g_once_init_leave(&forms, sort_look_alikes());
    const Form *found =
        bsearch(&(Form){.form = c}, forms->data, forms->len, sizeof(Form), compare_forms);
    return found != NULL ? found->plain : c;
}

gunichar sqf_plain_character(gunichar c)
{
    const gunichar next_line = 0x85;
    if (is_font_variant(c))
        c = decompose(c);
    if (c < 0x80 && g_ascii_isalnum((char) c))
        return c;
    if (c == next_line)
        return '\n';
    if (is_invisible(c))
        return SQF_INVISIBLE;

    switch (g_unichar_type(c)) {
    case G_UNICODE_SPACE_SEPARATOR:
        return ' ';
    case G_UNICODE_DECIMAL_NUMBER:
        return '0' + (gunichar) g_unichar_digit_value(c);
    case G_UNICODE_DASH_PUNCTUATION:
        return sqf_is_among(c, "〜〰゠᐀⸗⹀⸚") ? c : '-';
    default:
        return replace_look_alike(c);
    }
}

gunichar sqf_raised_character(gunichar c)
{
    if (c == U'¹' || c == U'²' || c == U'³')
        return c == U'¹' ? '1' : '2' + (c - U'²');

    const bool raised = is_between(c, U'⁰', U'ⁿ') || is_between(c, U'ʰ', U'ʸ') ||
                        is_between(c, U'ˡ', U'ˣ') || is_between(c, U'ᴬ', U'ᵛ');
    return raised ? sqf_plain_character(decompose(c)) : 0;
}

gunichar sqf_lowered_character(gunichar c)
{
    const bool lowered = is_between(c, U'₀', U'ₜ') || is_between(c, U'ᵢ', U'ᵥ');
    return lowered ? sqf_plain_character(decompose(c)) : 0;
}

bool sqf_append_vulgar_fraction(GString *out, gunichar c)
{
    if (!is_between(c, U'¼', U'¾') && !is_between(c, U'⅐', U'⅞'))
        return false;

    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    const gsize length = g_unichar_fully_decompose(c, TRUE, parts, G_N_ELEMENTS(parts));
    for (gsize i = 0; i < length; i++)
        g_string_append_c(out, sqf_is_digit(parts[i]) ? (char) parts[i] : '/');
    return true;
}

static const char *without_var(const char *name)
{
    return g_str_has_prefix(name, "var") ? name + 3 : name;
}

gunichar sqf_greek_letter(const char *name)
{
    /* Most words are one letter, and no name is. */
    if (name[0] == '\0' || name[1] == '\0')
        return 0;

    gunichar variant = 0;
    for (gunichar letter = U'Α'; letter <= U'ω'; letter++) {
        const char *own = sqf_greek_name(letter);
        if (own == NULL || !g_str_equal(without_var(own), without_var(name)))
            continue;
        if (g_str_equal(own, name))
            return letter;
        variant = letter;
    }
    return variant;
}
