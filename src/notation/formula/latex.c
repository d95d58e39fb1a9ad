#include "core/algebra/letter.h"
#include "notation/formula/write.h"

/* amsmath's matrix environments stop at this many columns. */
#define MAX_MATRIX_COLUMNS 10

static void write_math(GString *out, const SqfFormula *formula);

const char *sqf_greek_name(gunichar letter)
{
    static const char *const small[] = {
        "alpha", "beta",   "gamma",   "delta",  "varepsilon", "zeta", "eta",   "theta", "iota",
        "kappa", "lambda", "mu",      "nu",     "xi",         NULL,   "pi",    "rho",   "varsigma",
        "sigma", "tau",    "upsilon", "varphi", "chi",        "psi",  "omega",
    };
    static const char *const capital[G_N_ELEMENTS(small)] = {
        [2] = "Gamma", [3] = "Delta", [7] = "Theta",  [10] = "Lambda",
        [13] = "Xi",   [15] = "Pi",   [18] = "Sigma", [20] = "Upsilon",
        [21] = "Phi",  [23] = "Psi",  [24] = "Omega",
    };
    if (letter >= U'α' && letter <= U'ω')
        return small[letter - U'α'];
    return letter >= U'Α' && letter <= U'Ω' ? capital[letter - U'Α'] : NULL;
}

/* Keeps a letter from running into the command before it, or from spelling a word such as ln. */
static void write_token(GString *out, const char *token)
{
    if (out->len > 0 && g_ascii_isalpha(out->str[out->len - 1]) && g_ascii_isalnum(token[0]))
        g_string_append_c(out, ' ');
    g_string_append(out, token);
}

static void write_symbol(GString *out, const char *letter)
{
    const char *greek = sqf_greek_name(g_utf8_get_char(letter));
    if (sqf_letter_under_tilde(letter) != 0) {
        g_string_append(out, "\\tilde{");
        write_symbol(out, sqf_letter_name(sqf_letter_under_tilde(letter)).text);
        g_string_append_c(out, '}');
    } else if (greek != NULL)
        g_string_append_printf(out, "\\%s", greek);
    else if (sqf_blackboard_letter(letter) != NULL)
        g_string_append_printf(out, "\\mathbb{%s}", sqf_blackboard_letter(letter));
    else
        write_token(out, letter);
}

static const char *escape(gunichar c)
{
    static const struct {
        gunichar c;
        const char *latex;
    } escapes[] = {
        {'\\', "\\textbackslash{}"},
        {'{', "\\{"},
        {'}', "\\}"},
        {'$', "\\$"},
        {'&', "\\&"},
        {'#', "\\#"},
        {'%', "\\%"},
        {'_', "\\_"},
        {'^', "\\^{}"},
        {'~', "\\~{}"},
        {'<', "$<$"},
        {'>', "$>$"},
        {'|', "$|$"},
        {'[', "{[}"},
        {']', "{]}"},
        {'"', "''"},
        {U'“', "``"},
        {U'”', "''"},
        {U'«', "``"},
        {U'»', "''"},
        {U'‘', "`"},
        {U'’', "'"},
        {U'–', "--"},
        {U'—', "---"},
        {U'…', "\\dots{}"},
        {U'−', "$-$"},
        {U'×', "$\\times$"},
        {U'≈', "$\\approx$"},
        {U'\u00a0', "~"},
        {U'\u202f', "\\,"},
        {U'œ', "\\oe{}"},
        {U'·', "\\textperiodcentered{}"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(escapes); i++)
        if (escapes[i].c == c)
            return escapes[i].latex;
    return NULL;
}

/* LaTeX's default fonts have the accented letters up to Latin Extended-A, apart from these. */
static bool latex_has(gunichar c)
{
    if (c < 0x80)
        return g_ascii_isprint((char) c);
    return c == U'¿' || c == U'¡' ||
           (c >= U'À' && c <= U'ž' && !g_utf8_strchr("ÐðÞþ÷ĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų", -1, c));
}

/* Returns false, having written nothing, unless it is a letter that LaTeX has, with any accents. */
static bool write_letter(GString *out, gunichar c)
{
    static const struct {
        gunichar mark;
        char command;
    } accents[] = {{0x300, '`'}, {0x301, '\''}, {0x302, '^'}, {0x303, '~'},
                   {0x304, '='}, {0x306, 'u'},  {0x307, '.'}, {0x308, '"'},
                   {0x30c, 'v'}, {0x323, 'd'},  {0x326, 'c'}, {0x327, 'c'}};
    if (latex_has(c)) {
        g_string_append_unichar(out, c);
        return true;
    }
    gunichar base, mark;
    const gsize start = out->len;
    for (gsize i = 0; g_unichar_decompose(c, &base, &mark) && i < G_N_ELEMENTS(accents); i++) {
        if (accents[i].mark == mark && write_letter(out, base)) {
            const char command[] = {'\\', accents[i].command, '{', '\0'};
            g_string_append_c(g_string_insert(out, (gssize) start, command), '}');
            return true;
        }
    }
    return false;
}

static void write_text(GString *out, const char *text)
{
    for (const char *p = text; *p != '\0'; p = g_utf8_next_char(p)) {
        const gunichar c = g_utf8_get_char(p);
        if (escape(c) != NULL)
            g_string_append(out, escape(c));
        else if (sqf_greek_name(c) != NULL)
            g_string_append_printf(out, "$\\%s$", sqf_greek_name(c));
        else if (g_unichar_isspace(c))
            g_string_append_c(out, ' ');
        else if (!write_letter(out, c))
            g_string_append_printf(out, "{[U+%04X]}", c);
    }
}

static void write_group(GString *out, const char *command, const SqfFormula *formula)
{
    g_string_append_printf(out, "%s{", command);
    write_math(out, formula);
    g_string_append_c(out, '}');
}

static void write_script(GString *out, const SqfFormula *script)
{
    const SqfFormula *base = script->children[0];
    if (sqf_formula_content(base)->kind == SQF_FORMULA_SCRIPT ||
        (base->kind == SQF_FORMULA_ALIAS && base->children[0]->kind != SQF_FORMULA_SYMBOL))
        write_group(out, "", base);
    else
        write_math(out, base);

    if (script->children[1] != NULL)
        write_group(out, "_", script->children[1]);
    if (sqf_formula_is_operator(script->children[2], SQF_OP_PRIME))
        g_string_append_c(out, '\'');
    else if (script->children[2] != NULL)
        write_group(out, "^", script->children[2]);
}

static void write_entries(GString *out, const SqfFormula *table)
{
    const bool tall = sqf_formula_contains(table, SQF_FORMULA_FRACTION);
    for (guint i = 0; i < table->n_children; i++) {
        if (i > 0 && i % table->n_columns == 0)
            g_string_append(out, tall ? " \\\\[3pt] " : " \\\\ ");
        else if (i > 0)
            g_string_append(out, " & ");
        write_math(out, table->children[i]);
    }
}

static void write_table(GString *out, const SqfFormula *table)
{
    g_string_append_printf(out, "\\begin{array}{*{%u}{c}} ", table->n_columns);
    write_entries(out, table);
    g_string_append(out, " \\end{array}");
}

static void write_fence(GString *out, const SqfFormula *fence)
{
    static const char *const open[] = {"(", "[", "|"};
    static const char *const close[] = {")", "]", "|"};
    static const char *const environment[] = {"pmatrix", "bmatrix", "vmatrix"};
    const SqfFormula *body = fence->children[0];

    if (body->kind == SQF_FORMULA_TABLE && body->n_columns <= MAX_MATRIX_COLUMNS) {
        g_string_append_printf(out, "\\begin{%s} ", environment[fence->fence]);
        write_entries(out, body);
        g_string_append_printf(out, " \\end{%s}", environment[fence->fence]);
        return;
    }

    /* TeX breaks no line between \left and \right, so only a matrix gets those. */
    const bool matrix = sqf_formula_contains(body, SQF_FORMULA_TABLE);
    const bool tall = sqf_formula_contains(body, SQF_FORMULA_FRACTION);
    g_string_append(out, matrix ? "\\left" : tall ? "\\bigl" : "");
    g_string_append(out, open[fence->fence]);
    write_math(out, body);
    g_string_append(out, matrix ? "\\right" : tall ? "\\bigr" : "");
    g_string_append(out, close[fence->fence]);
}

static void write_in_text_mode(GString *out, const SqfFormula *formula)
{
    if (formula->kind == SQF_FORMULA_TEXT || formula->kind == SQF_FORMULA_WORD) {
        write_text(out, formula->text);
    } else if (formula->kind == SQF_FORMULA_PARAGRAPH) {
        for (guint i = 0; i < formula->n_children; i++)
            write_in_text_mode(out, formula->children[i]);
    } else {
        g_string_append_c(out, '$');
        write_math(out, formula);
        g_string_append_c(out, '$');
    }
}

static void write_math(GString *out, const SqfFormula *formula)
{
    switch (formula->kind) {
    case SQF_FORMULA_ROW:
        sqf_formula_write_row(out, formula, write_math);
        break;
    case SQF_FORMULA_NUMBER:
        write_token(out, formula->text);
        break;
    case SQF_FORMULA_SYMBOL:
        write_symbol(out, formula->text);
        break;
    case SQF_FORMULA_OPERATOR:
        g_string_append(out, sqf_operator_info(formula->op)->latex);
        break;
    case SQF_FORMULA_FRACTION:
        write_group(out, "\\frac", formula->children[0]);
        write_group(out, "", formula->children[1]);
        break;
    case SQF_FORMULA_SCRIPT:
        write_script(out, formula);
        break;
    case SQF_FORMULA_RADICAL:
        write_group(out, "\\sqrt", formula->children[0]);
        break;
    case SQF_FORMULA_FENCE:
        write_fence(out, formula);
        break;
    case SQF_FORMULA_TABLE:
        write_table(out, formula);
        break;
    case SQF_FORMULA_TAG:
    case SQF_FORMULA_MARK:
    case SQF_FORMULA_ALIAS:
    case SQF_FORMULA_ABRIDGED:
        write_math(out, formula->children[0]);
        break;
    case SQF_FORMULA_WORD:
    case SQF_FORMULA_TEXT:
    case SQF_FORMULA_PARAGRAPH:
        g_string_append(out, formula->kind == SQF_FORMULA_WORD ? "\\operatorname{" : "\\text{");
        write_in_text_mode(out, formula);
        g_string_append_c(out, '}');
        break;
    }
}

char *sqf_formula_to_latex(const SqfFormula *self)
{
    GString *out = g_string_new(NULL);
    if (self->kind == SQF_FORMULA_PARAGRAPH)
        write_in_text_mode(out, self);
    else
        write_math(out, self);
    return g_string_free(out, FALSE);
}
