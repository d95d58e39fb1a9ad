#include "document/write.h"
#include "notation/formula/markup.h"
#include "notation/formula/write.h"

#include <string.h>

#define SOURCE_WIDTH 100

/* Formulas are set in running mode, where TeX itself breaks them at signs. Whatever is still too
 * wide is scaled down by \fitted, with a primitive of pdfTeX in place of graphicx. */
static const char preamble[] =
    "\\documentclass[a4paper]{article}\n"
    "\\usepackage{amsmath,amssymb}\n"
    "\\setlength{\\textwidth}{17cm}\\setlength{\\oddsidemargin}{-0.54cm}\n"
    "\\setlength{\\textheight}{24.5cm}\\setlength{\\topmargin}{-1.6cm}\n"
    "\\setlength{\\parindent}{0pt}\\setlength{\\parskip}{5pt}\n"
    "\\setlength{\\lineskip}{3pt}\\setlength{\\lineskiplimit}{2pt}\n"
    "\\raggedright\n"
    "\\makeatletter\n"
    "\\newcommand{\\fitted}[1]{{\\sbox0{#1}%\n"
    "  \\ifdim\\wd0>0.9\\linewidth\\ifdefined\\pdfliteral\n"
    "    \\dimen0=\\dimexpr0.9pt*\\linewidth/\\wd0\\relax\\edef\\factor{\\strip@pt\\dimen0}%\n"
    "    \\sbox2{\\pdfliteral{q \\factor\\space 0 0 \\factor\\space 0 0 "
    "cm}\\rlap{\\usebox0}\\pdfliteral{Q}}%\n"
    "    \\wd2=\\factor\\wd0 \\ht2=\\factor\\ht0 \\dp2=\\factor\\dp0 \\setbox0=\\box2\n"
    "  \\fi\\fi\\usebox0}}\n"
    "\\makeatother\n"
    "\\let\\wholefrac\\frac\n"
    "\\renewcommand{\\frac}[2]{\\fitted{$\\wholefrac{#1}{#2}$}}\n"
    "\\newcommand{\\formula}[1]{{\\par\\leftskip=3em\\hspace*{-1.5em}#1\\par}}\n"
    "\\newcommand{\\cell}[2]{\\parbox[t]{#1\\linewidth}{\\raggedright\\lineskip=3pt\\strut#2}}\n"
    "\\newcommand{\\tablerule}{\\par\\nobreak\\vspace{3pt}\\hrule height 0.2pt}\n"
    "\\begin{document}\n";

/* TeX reads a line into a buffer of fixed size. To it a line end is just another space. */
static void write_wrapped(GString *out, const char *latex)
{
    gsize column = 0;
    for (const char *p = latex; *p != '\0'; p++, column++) {
        const bool space = *p == ' ' && column >= SOURCE_WIDTH;
        const bool digits =
            column >= 2 * (gsize) SOURCE_WIDTH && g_ascii_isdigit(p[-1]) && g_ascii_isdigit(*p);
        if (space || digits) {
            g_string_append(out, space ? "\n" : "\\allowbreak\n");
            column = 0;
        }
        if (!space)
            g_string_append_c(out, *p);
    }
}

static void write_formula(GString *out, const SqfFormula *formula)
{
    g_autofree char *latex = sqf_formula_to_latex(formula);
    const char *shift = formula->kind == SQF_FORMULA_PARAGRAPH || *latex == '\0' ? "" : "$";
    g_string_append(out, shift);
    write_wrapped(out, latex);
    g_string_append(out, shift);
}

/* Matrices cannot be broken, so each side of an equation that has one is fitted by itself. */
static void write_display(GString *out, const SqfFormula *formula)
{
    g_string_append(out, "\\formula{");
    if (formula->kind != SQF_FORMULA_ROW || !sqf_formula_contains(formula, SQF_FORMULA_TABLE)) {
        write_formula(out, formula);
    } else {
        for (guint i = 0; i < formula->n_children;) {
            g_autoptr(SqfFormula) side = sqf_formula_row();
            do
                sqf_formula_append(side, sqf_formula_ref(formula->children[i++]));
            while (i < formula->n_children &&
                   !sqf_formula_is_operator(formula->children[i], SQF_OP_EQUALS));
            g_string_append(out, "\\fitted{");
            write_formula(out, side);
            g_string_append(out, i < formula->n_children ? "}\n" : "}");
        }
    }
    g_string_append(out, "}\n");
}

/* Each column's share of the line, in hundredths, by the length of its longest entry. */
static guint *share_columns(const SqfSection *section, guint first, guint end, guint n_columns)
{
    guint *shares = g_new0(guint, n_columns);
    guint total = 0;
    for (guint j = 0; j < n_columns; j++) {
        for (guint i = first; i < end; i++) {
            g_autofree char *plain =
                sqf_formula_to_plain(sqf_section_line(section, i)->cells->pdata[j]);
            const guint length = (guint) MIN(strlen(plain), 60) + 6;
            shares[j] = MAX(shares[j], length);
        }
        total += shares[j];
    }
    for (guint j = 0; j < n_columns; j++)
        shares[j] = shares[j] * (99 - 2 * n_columns) / MAX(total, 1);
    return shares;
}

/* Row by row rather than as a tabular, so that a page can end inside it. */
static void write_table(GString *out, const SqfSection *section, guint first, guint end)
{
    const guint n_columns = sqf_section_line(section, first)->cells->len;
    g_autofree guint *shares = share_columns(section, first, end, n_columns);
    for (guint i = first; i < end; i++) {
        for (guint j = 0; j < n_columns; j++) {
            g_string_append_printf(out, "%s\\cell{0.%02u}{", j > 0 ? "\\hfill\n" : "", shares[j]);
            write_formula(out, sqf_section_line(section, i)->cells->pdata[j]);
            g_string_append_c(out, '}');
        }
        g_string_append(out, i == first ? "\\tablerule\\nobreak\n" : "\\tablerule\n");
    }
    g_string_append(out, "\\medskip\n");
}

static void write_scheme(GString *out, const SqfSection *section, guint first, guint end)
{
    const guint n_columns = sqf_section_line(section, first)->cells->len;
    g_string_append_printf(out,
                           "\\formula{\\fitted{\\renewcommand{\\arraystretch}{1.35}"
                           "\\begin{tabular}{*{%u}{@{\\,}r}@{}}\n",
                           n_columns);
    for (guint i = first; i < end; i++) {
        const SqfLine *line = sqf_section_line(section, i);
        for (guint j = 0; j < n_columns; j++) {
            g_string_append(out, j > 0 ? " & " : "");
            write_formula(out, line->cells->pdata[j]);
        }
        g_string_append(out, " \\\\\n");
        if (line->rule_to > 0)
            g_string_append_printf(out, "\\cline{%u-%u}\n", line->rule_from + 1, line->rule_to);
    }
    g_string_append(out, "\\end{tabular}}}\n");
}

static void write_block(GString *out, const SqfSection *section, guint first)
{
    const SqfLine *line = sqf_section_line(section, first);
    const guint end = sqf_section_block_end(section, first);
    if (line->kind == SQF_LINE_HEADER) {
        write_table(out, section, first, end);
    } else if (line->kind == SQF_LINE_SCHEME) {
        write_scheme(out, section, first, end);
    } else if (line->kind == SQF_LINE_FORMULA) {
        write_display(out, line->cells->pdata[0]);
    } else {
        g_string_append(out, line->kind == SQF_LINE_HEADING ? "\\subsubsection*{" : "");
        write_formula(out, line->cells->pdata[0]);
        g_string_append(out, line->kind == SQF_LINE_HEADING ? "}\n" : "\n");
    }
    g_string_append_c(out, '\n');
}

static void write_section(GString *out, const SqfSection *section)
{
    if (section->starts_page)
        g_string_append(out, "\\clearpage\n");
    if (section->title != NULL) {
        g_autoptr(SqfFormula) title = sqf_plain_prose(section->title);
        g_string_append(out, "\\subsection*{");
        if (section->number > 0)
            g_string_append_printf(out, "%u\\quad ", section->number);
        write_formula(out, title);
        g_string_append(out, "}\n");
    }
    for (guint i = 0; i < section->lines->len; i = sqf_section_block_end(section, i))
        write_block(out, section, i);
}

char *sqf_document_to_latex(const GPtrArray *document)
{
    GString *out = g_string_new(preamble);
    for (guint i = 0; i < document->len; i++) {
        const SqfSection *section = document->pdata[i];
        if (section->lines->len > 0)
            write_section(out, section);
    }
    g_string_append(out, "\\end{document}\n");
    return g_string_free(out, FALSE);
}
