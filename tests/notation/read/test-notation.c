/* Every way of writing a polynomial over Q. */
#include "notation/read/reading.h"

#include <glib/gstdio.h>
#include <locale.h>

static void test_cases(void)
{
    g_autoptr(GPtrArray) cases = test_load_cases("notation.jsonl");
    for (guint i = 0; i < cases->len; i++) {
        JsonObject *sample = cases->pdata[i];
        g_autofree char *expected =
            json_object_has_member(sample, "means")
                ? g_strdup(json_object_get_string_member(sample, "means"))
                : g_strconcat("!", json_object_get_string_member(sample, "error"), NULL);
        assert_reads(json_object_get_string_member(sample, "typed"), expected);
    }
}

/* Puts each of `characters` in place of every # in `pattern`. */
static void assert_each_reads(const char *characters, const char *pattern, const char *expected)
{
    for (const char *p = characters; *p != '\0'; p = g_utf8_next_char(p)) {
        g_autofree char *character = g_utf8_substring(p, 0, 1);
        g_autoptr(GString) text = g_string_new(pattern);
        g_string_replace(text, "#", character, 0);
        assert_reads(text->str, expected);
    }
}

static void test_unicode(void)
{
    assert_each_reads("-‐‑‒–—―−﹘﹣－⁃˗➖", "x#1", "x - 1");
    assert_each_reads("*·⋅∙•∗×✕⨯＊", "2#x", "2*x");
    assert_each_reads("/÷⁄∕／", "x#2", "1/2*x");
    assert_each_reads(" \u00a0\u2002\u2003\u2007\u2009\u200a\u202f\u205f\u3000", "#2#x#+#1#",
                      "2*x + 1");
    assert_each_reads("\u200b\u200c\u200d\u200e\u200f\u2060\u2062\ufeff\u202a\u202c\u2066\u2069",
                      "#2#x#^#3#", "2*x^3");
    assert_each_reads("xXхХΧｘＸ𝐱𝑥𝒙𝓍𝔁𝔵𝕩𝖝𝗑𝘅𝘹𝙭𝚡𝑋𝐗", "#^2 + x", "x^2 + x");
    assert_each_reads("7７𝟕𝟟𝟩𝟳𝟽٧७", "1#x^#", "17*x^7");
    assert_each_reads("λ𝜆𝛌", "#^2 + \\lambda + lambda", "x^2 + 2*x");
    assert_each_reads("iI𝑖ⅈі", "#^2 x", "-x");

    /* These hide digits, or show text in another order than it has. */
    assert_each_reads("\u200b\u2060", "1#2x", "!ambiguous");
    assert_each_reads("\u200b", "si#n x", "!not-polynomial");
    assert_each_reads("\u00ad", "x#1", "!ambiguous");
    assert_each_reads("\x01\u0304\u2064①™°%?@", "x#+1", "!syntax");
    g_autofree char *reversed =
        g_ucs4_to_utf8((const gunichar[]){0x202e, 0x202b, 0x2067}, 3, NULL, NULL, NULL);
    assert_each_reads(reversed, "#x-1", "!syntax");

    static const Sample samples[] = {
        {"x²³", "x^23"},
        {"x²⁺¹", "x^3"},
        {"2⁻¹x", "1/2*x"},
        {"x⁻¹", "!not-polynomial"},
        {"xⁿ", "!not-polynomial"},
        {"2ˣ", "!not-polynomial"},
        {"⅞x + ⅒", "7/8*x + 1/10"},
        {"〖(x+1)〗^2", "x^2 + 2*x + 1"},
        {"f₀′ = x", "x"},
        {"x\xff", "!syntax"},
        {"x\xe2\x88", "!syntax"},
    };
    assert_all_read(samples);
}

static void test_latex(void)
{
    static const Sample samples[] = {
        {"$$x^2$$", "x^2"},
        {"\\(x^2\\).", "x^2"},
        {"\\[ x^{10} + x^10 \\]", "2*x^10"},
        {"\\begin{equation}\\label{eq:f} x^2 \\tag{1} \\end{equation}", "x^2"},
        {"\\begin{align*} f &= x^2 \\\\[2pt] &\\quad + 1 \\end{align*}", "x^2 + 1"},
        {"{\\displaystyle f(x)=x^{2}+{1 \\over 2}}", "x^2 + 1/2"},
        {"2\\,x\\;+\\:1\\!+\\ 1~+\\hspace{1em}1\\qquad{}", "2*x + 3"},
        {"\\bigl(x+1\\bigr)\\Big[x-1\\Big]\\left\\{x\\right\\}", "x^3 - x"},
        {"\\left.x\\right. + 2\\times x\\div 4", "3/2*x"},
        {"\\tfrac12x + \\frac1{4} + \\frac{3}4", "1/2*x + 1"},
        {"\\frac{1}{2}\\frac{1}{3}x + 2\\frac{x}{3}", "5/6*x"},
        {"1{,}5\\mathit{x} + \\mathbf{1}\\text{.}", "3/2*x + 1"},
        {"\\color{red}x + \\textcolor{blue}{2}", "x + 2"},
        {"x^\\mathbf{1+1}", "x^2"},
        {"\\sqrt[2]{9}x + \\sqrt4", "3*x + 2"},
        {"\\sin x", "!not-polynomial"},
        {"\\left|x\\right|", "!not-polynomial"},
        {"\\sum_k x^k", "!syntax"},
        {"x^3 + \\cdots + 1", "!syntax"},
        {"x\\label{", "!syntax"},
        {"x\\", "!syntax"},
        {"\\begin{pmatrix} x \\end{pmatrix}", "!syntax"},
    };
    assert_all_read(samples);
}

static void test_paper(void)
{
    static const Sample samples[] = {
        {"$f= X^4-4X + 3\\in \\mathbb Q[X]$.", "x^4 - 4*x + 3"},
        {"$$f'=4X^3-4", "4*x^3 - 4"},
        {"\\gcd(f,\\, f')= X-1,$$", "x - 1"},
        {"P_{1}= \\gcd(M_f-1, f_0)=  X^2+2X+3, \\,\\,\\,", "x^2 + 2*x + 3"},
        {"P_{2} = \\operatorname{gcd}(M_{f} - 2, f_{0}) = X - 1", "x - 1"},
        {"$$f_0=X^3+X^2+X-3, \\,\\,\\,", "x^3 + x^2 + x - 3"},
        {"f'_0= 3X^2+2X +1", "3*x^2 + 2*x + 1"},
        {"\\,P=4X^2+4X+4.$$", "4*x^2 + 4*x + 4"},
        {"$$g =(1/72)X^2+(1/9)X +(1/24),", "1/72*x^2 + 1/9*x + 1/24"},
        {"h=(-1/24)X -(23/72).$$", "-1/24*x - 23/72"},
        {"M_f= \\frac{1}{6}X^2 + \\frac 13X + \\frac 32.", "1/6*x^2 + 1/3*x + 3/2"},
        {"P_{1}=  X^2+2X+3,", "x^2 + 2*x + 3"},
        {"\\text{Char}_{{M_f}(C_{f_0})}=(X-1)^2(X-2)", "x^3 - 4*x^2 + 5*x - 2"},
    };
    assert_all_read(samples);
}

static void test_other_programs(void)
{
    static const Sample samples[] = {
        {"Out[1]= 3 - 4 x + x^4", "x^4 - 4*x + 3"},
        {"f[x_] := 2. x^2 - Sqrt[4]", "2*x^2 - 2"},
        {"x^2 == 1", "x^2 - 1"},
        {"f := t -> t^2 - 4^(1/2):", "x^2 - 2"},
        {"f: t ↦ t²", "x^2"},
        {"%12 = 1/6*x^2 + %i^2", "1/6*x^2 - 1"},
        {"2.*x.^2", "2*x^2"},
        {"\"x**2 - 1\",,", "x^2 - 1"},
        {"x^2 - 1 over Q", "x^2 - 1"},
        {"1.5*10^3x + 2.5E3", "1500*x + 2500"},
        {"Factor[x^2 - 1]", "!syntax"},
        {"x // 2", "!syntax"},
    };
    assert_all_read(samples);
}

static void test_names_and_equations(void)
{
    static const Sample samples[] = {
        {"x = 3", "x - 3"},
        {"y = y^2 - 1", "-x^2 + x + 1"},
        {"x(x+1) = 2", "x^2 + x - 2"},
        {"0 = x^2 - 1", "x^2 - 1"},
        {"f(x) = x^2 - 1 = 0", "x^2 - 1"},
        {"f^{\\prime}(x) = x", "x"},
        {"p(x) = x^3 + px", "x^3 + p*x"},
        {"ax = b", "a*x - b"},
        {"f = 7", "!constant"},
        {"f(x) = t", "!constant"},
        {"f =", "!syntax"},
        {"f = (x-1)^2 = x^2 - 2x - 1", "!syntax"},
    };
    assert_all_read(samples);
}

static void test_products_and_quotients(void)
{
    static const Sample samples[] = {
        {"1/2 x", "1/2*x"},
        {"1/2(x+1)", "1/2*x + 1/2"},
        {"x^2/2/3", "1/6*x^2"},
        {"x/2*x", "1/2*x^2"},
        {"1/2at^2", "a/2*x^2"},
        {"x/-2 - -1", "-1/2*x + 1"},
        {"-2^2x", "-4*x"},
        {"2 × -x", "-2*x"},
        {"x^3/x - (x - (1 - x))", "x^2 - 2*x + 1"},
        {"(x^2+x)/x", "x + 1"},
        {"(x) (x+1)", "x^2 + x"},
        {"(t) (t+1)", "x^2 + x"},
        {"x^(6/3) + x^2.0", "2*x^2"},
        {"0/x + x", "x"},
        {"0,125x", "1/8*x"},
        {"x/(x-x)", "!not-polynomial"},
        {"0^-1x", "!not-polynomial"},
        {"0^0x", "!not-polynomial"},
    };
    assert_all_read(samples);
}

static void test_unseen_groups(void)
{
    static const Sample samples[] = {
        {"\\color{red}{x^2}\\color[rgb]{0,0,1}{-6x}{\\bf +9}", "x^2 - 6*x + 9"},
        {"\\frac{\\color{red}x+1}\\color{blue}{1+1}", "1/2*x + 1/2"},
        {"x^{\\color{red}1+1}{+}{\\color{red}1 \\over 2}", "x^2 + 1/2"},
        {"x^2-〖6x+9〗", "x^2 - 6*x + 9"},
        {"〖x+1〗/2", "1/2*x + 1/2"},
        {"(x+1){\\color{red}2x}", "2*x^2 + 2*x"},
        {"1{\\color{red}2x}", "!ambiguous"},
        {"x/〖2a〗^2", "!syntax"},
        {"x{\\color{red}x", "!syntax"},
        {"x {\\color{red}x}", "x^2"},
        {"1 2 x + a 0 {\\displaystyle {\\frac {1}{2}}x+a_{0}}", "1/2*x + a_0"},
        {"2 x {\\displaystyle x}", "2*x^2"},
    };
    assert_all_read(samples);
}

static void test_chains(void)
{
    static const Sample samples[] = {
        {"y = f(x) = x^2 - 1", "x^2 - 1"},
        {"0 = (x - i)(x + i) = x^2 + 1", "x^2 + 1"},
        {"P = (x-1)^3 = (x-1)(x^2-2x+1) = x^3-3x^2+3x-1", "x^3 - 3*x^2 + 3*x - 1"},
        {"x^2 = x = 0", "!syntax"},
        {"f = x^2 = 4", "!syntax"},
        {"2 = 2", "!constant"},
    };
    assert_all_read(samples);
}

static void test_values(void)
{
    static const Sample samples[] = {
        {"x^2 + px + q con p = -6 y q = 9", "x^2 - 6*x + 9"},
        {"x^2 + px + q \\text{ avec } p = -6 \\text{ et } q = 9", "x^2 - 6*x + 9"},
        {"x^2 + px + q \\quad p = 0,5 \\quad q = 1", "x^2 + 1/2*x + 1"},
        {"x^n - 1 (n = 3)", "x^3 - 1"},
        {"x^2 + ax + b for a = b = -1", "x^2 - x - 1"},
        {"x - a^2 where a = -1 - b, b = 2", "x - 9"},
        {"u^2 where u = x + 1", "x^2 + 2*x + 1"},
        {"x + a_0, a_0 = 2", "x + 2"},
        {"x^2 + ax + b, a, b \\in \\R, a \\neq 0", "x^2 + a*x + b"},
        {"x + a, a \\in \\mathbb F_5", "!field"},
        {"f = x^2, g = x^3", "!syntax"},
        {"x^2, x = 3", "!syntax"},
        {"x^2 where x = 3", "!field"},
        {"x + a where a = 1, a = 2", "!field"},
        {"x + a where a = b, b = a", "!field"},
        {"x + a + b where a^2 = 2, b^2 = 3", "!field"},
        {"x^n where n = 1/2", "!not-polynomial"},
        {"x/2a where a = 3", "!ambiguous"},
        {"x^2 \\in \\mathbb{R}_3[X]", "x^2"},
        {"x^2 in QQ[x]", "x^2"},
        {"x^2 \\in \\Fp[X]", "!field"},
        {"x^2 \\in \\ZZ/5\\ZZ[X]", "!field"},
    };
    assert_all_read(samples);
}

static void test_sums_and_products(void)
{
    static const Sample samples[] = {
        {"\\sum_{k=0}^{3} \\binom{3}{k} x^k", "x^3 + 3*x^2 + 3*x + 1"},
        {"\\sum\\limits^{2}_{i=0} (-1)^i {2 \\choose i} x^i + 1", "x^2 - 2*x + 2"},
        {"∑_(k=0)^2▒x^k/k!", "1/2*x^2 + x + 1"},
        {"\\sum_{k=0}^2 a_k t^k", "a_2*x^2 + a_1*x + a_0"},
        {"\\sum_{k=0}^2 \\sum_{j=0}^k x^j", "x^2 + 2*x + 3"},
        {"\\prod_{j=-1}^1 (x - j)^{j+2}", "x^6 - 2*x^5 + 2*x^3 - x^2"},
        {"\\prod_{j=1}^2 (x - j) \\prod_{j=1}^2 (x + j)", "x^4 - 5*x^2 + 4"},
        {"x \\prod_{k=1}^0 k + \\sum_{k=1}^0 k", "x"},
        {"\\binom42 x + \\binom{2}{3} + \\binom{2}{-1} + 2!3! - 0!", "6*x + 11"},
        {"\\prod_{j=1}^2 (x - j)(x + 5)", "!ambiguous"},
        {"\\prod_{j=1}^2 x - j", "!ambiguous"},
        {"\\sum_{k=0}^32x^k", "!ambiguous"},
        {"x^2!", "!ambiguous"},
        {"50001!/50000! x + 100002!/100001!", "50001*x + 100002"},
        {"x + 5!!", "!syntax"},
        {"x + (-1)!", "!not-polynomial"},
        {"x + (1/2)!", "!not-polynomial"},
        {"x!", "!not-polynomial"},
        {"\\sum_{k=0}^x k", "!not-polynomial"},
    };
    assert_all_read(samples);
}

static void test_variable(void)
{
    static const Sample samples[] = {
        {"X^2 + x", "X"},
        {"x^2 + X", "x"},
        {"f(X) = x", "X"},
        {"u^2 + 1", "u"},
        {"at^2 + s", "t"},
        {"y + z", "z"},
        {"z - \\lambda", "λ"},
        {"aT^2 + 1", "T"},
        {"f(t) = xt", "t"},
        {"u + iπ", "u"},
        {"u + a where a^2 = 2", "u"},
        {"uv \\in Q(u)[v]", "v"},
        {"u^2 + a_1u + a_0", "u"},
        {"X_1^2 - x_1", "X_1"},
        {"u^n where n = 2", "u"},
        {"µ + 1", "μ"},
        {"ϕ + \\varphi + \\phi", "φ"},
        {"\\sigma", "σ"},
        {"\\varsigma", "ς"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autoptr(SqfReading) reading = read_problem(samples[i].typed);
        assert_outcome(samples[i].typed, reading->variable, samples[i].outcome);
        g_assert_cmpstr(reading->text, ==, samples[i].typed);
    }
}

static void test_prose(void)
{
    static const char *const titles[] = {
        "Homework 3", "Quiz",     "Test",          "Exam",        "Set A",
        "Ex. 2",      "Ex - 3",   "Ex a",          "HW",          "Part a",
        "Max",        "next",     "text",          "to do",       "Week 3: square-free",
        "Übung",      "Задача",   "作业",          "Άσκηση",      "Q1",
        "polynomial", "f(x)",     "solve x^2 - 1", "let f = x^2", "x^2 and x^3",
        "x^2 or x",   "if x + 1", "x^2 is x",      "x^2 in",      "2024-01-15",
        "A - B",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(titles); i++) {
        g_autoptr(SqfReading) reading = sqf_read(titles[i], NULL, NULL);
        assert_outcome(titles[i], reading == NULL ? "refused" : "read", "refused");
    }

    static const Sample products[] = {
        {"ax", "a*x"},
        {"abcx", "a*b*c*x"},
        {"kmbx + 1", "b*k*m*x + 1"},
        {"by + at", "b*x + a*t"},
        {"xx + 1", "x^2 + 1"},
        {"Ax^2 + Bx", "A*x^2 + B*x"},
        {"2pix", "2*pi*x"},
        {"xsqrt(4)", "2*x"},
    };
    assert_all_read(products);
}

static void remove_tree(const char *path)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    for (const char *name; folder != NULL && (name = g_dir_read_name(folder)) != NULL;) {
        g_autofree char *child = g_build_filename(path, name, NULL);
        remove_tree(child);
    }
    g_assert_no_errno(g_remove(path));
}

static void test_under_decimal_comma(void)
{
    if (g_test_subprocess()) {
        g_assert_nonnull(setlocale(LC_ALL, "de_DE.ISO-8859-1"));
        g_assert_cmpstr(localeconv()->decimal_point, ==, ",");
        test_cases();
        test_other_programs();
        return;
    }

    g_autoptr(GError) error = NULL;
    g_autofree char *folder = g_dir_make_tmp("squarefree-locale-XXXXXX", &error);
    g_assert_no_error(error);
    g_autofree char *locale = g_build_filename(folder, "de_DE.ISO-8859-1", NULL);
    g_autoptr(GSubprocess) localedef =
        g_subprocess_new(G_SUBPROCESS_FLAGS_NONE, &error, "localedef", "-i", "de_DE", "-f",
                         "ISO-8859-1", locale, NULL);
    g_assert_no_error(error);
    g_subprocess_wait_check(localedef, NULL, &error);
    g_assert_no_error(error);

    g_setenv("LOCPATH", folder, TRUE);
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_DEFAULT);
    g_unsetenv("LOCPATH");
    remove_tree(folder);
    g_test_trap_assert_passed();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/read/cases", test_cases);
    g_test_add_func("/read/unicode", test_unicode);
    g_test_add_func("/read/latex", test_latex);
    g_test_add_func("/read/paper", test_paper);
    g_test_add_func("/read/other-programs", test_other_programs);
    g_test_add_func("/read/names-and-equations", test_names_and_equations);
    g_test_add_func("/read/products-and-quotients", test_products_and_quotients);
    g_test_add_func("/read/unseen-groups", test_unseen_groups);
    g_test_add_func("/read/chains", test_chains);
    g_test_add_func("/read/values", test_values);
    g_test_add_func("/read/sums-and-products", test_sums_and_products);
    g_test_add_func("/read/variable", test_variable);
    g_test_add_func("/read/prose", test_prose);
    g_test_add_func("/read/decimal-comma-locale", test_under_decimal_comma);
    return g_test_run();
}
