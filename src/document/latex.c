#include "document/extent.h"
#include "document/fit.h"
#include "document/write.h"
#include "notation/formula/markup.h"
#include "notation/formula/write.h"

#define SOURCE_WIDTH 100
/* 17 cm, in ems of 10 points. */
#define LINE_WIDTH 48.3

/* Formulas are set in running mode, where TeX itself breaks them at signs, and here at commas too.
 * A table is set row by row rather than as a tabular, so that a page can end inside it: \nextrow
 * first lets TeX break where it must, and then turns the page itself if the row does not fit. */
static const char preamble[] =
    "\\documentclass[a4paper]{article}\n"
    "\\usepackage{amsmath,amssymb}\n"
    "\\setlength{\\textwidth}{17cm}\\setlength{\\oddsidemargin}{-0.54cm}\n"
    "\\setlength{\\textheight}{24.5cm}\\setlength{\\topmargin}{-1.6cm}\n"
    "\\setlength{\\parindent}{0pt}\\setlength{\\parskip}{5pt}\n"
    "\\setlength{\\lineskip}{3pt}\\setlength{\\lineskiplimit}{2pt}\n"
    "\\raggedright\n"
    "\\mathchardef\\plaincomma=\\mathcode`\\,\n"
    "{\\catcode`\\,=13 \\gdef,{\\plaincomma\\penalty700\\relax}}\n"
    "\\AtBeginDocument{\\mathcode`\\,=\"8000 }\n"
    "\\newcommand{\\largefractions}{\\let\\bigl\\biggl\\let\\bigr\\biggr%\n"
    "  \\def\\int{\\mathop{\\displaystyle\\intop}\\nolimits}%\n"
    "  \\def\\frac##1##2{\\dfrac{##1}{##2}\\rule[-1em]{0pt}{2.6em}}}\n"
    "\\newcommand{\\formula}[1]{{\\par\\leftskip=3em\\hspace*{-1.5em}#1\\par}}\n"
    "\\newcommand{\\cell}[2]{\\parbox[t]{#1em}{\\raggedright\\lineskip=3pt\\strut#2}\\hfill}\n"
    "\\newcommand{\\tablerule}{\\par\\nobreak\\vspace{3pt}\\hrule height 0.2pt}\n"
    "\\newsavebox{\\headbox}\\newsavebox{\\rowbox}\n"
    "\\newcommand{\\putrow}[1]{\\noindent\\usebox{#1}\\tablerule}\n"
    "\\newcommand{\\headrow}[1]{\\sbox{\\headbox}{\\makebox[\\linewidth][s]{#1}}\\putrow{\\headbox}"
    "}\n"
    "\\newcommand{\\setrow}[1]{\\sbox{\\rowbox}{\\makebox[\\linewidth][s]{#1}}}\n"
    "\\newcommand{\\firstrow}[1]{\\setrow{#1}\\nobreak\\putrow{\\rowbox}}\n"
    "\\newcommand{\\nextrow}[1]{\\setrow{#1}\\penalty9999\n"
    "  \\ifdim\\dimexpr\\pagetotal+\\ht\\rowbox+\\dp\\rowbox+22pt\\relax>\\pagegoal\n"
    "    \\newpage\\putrow{\\headbox}\\fi\n"
    "  \\nobreak\\putrow{\\rowbox}}\n"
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
    const bool large = sqf_formula_has_large_fraction(formula);
    g_string_append(out, large ? "{\\largefractions " : "");
    g_string_append(out, shift);
    write_wrapped(out, latex);
    g_string_append(out, shift);
    g_string_append(out, large ? "}" : "");
}

static void write_display(GString *out, const SqfLine *line)
{
    g_string_append(out, "\\formula{");
    write_formula(out, line->cells->pdata[0]);
    g_string_append(out, line->rule_to > 0 ? "}\\tablerule\\vspace{2pt}\n" : "}\n");
}

static void write_table(GString *out, const SqfSection *section, guint first, guint end)
{
    const guint n_columns = sqf_section_line(section, first)->cells->len;
    g_autofree SqfWidths *columns = sqf_block_extents(section, first);
    const double cap = sqf_columns_cap(columns, n_columns, LINE_WIDTH - n_columns * SQF_COLUMN_GAP);
    for (guint i = first; i < end; i++) {
        g_string_append(out, i == first       ? "\\headrow{"
                             : i == first + 1 ? "\\firstrow{"
                                              : "\\nextrow{");
        for (guint j = 0; j < n_columns; j++) {
            const guint tenths = (guint) (10 * sqf_extent_under_cap(columns[j], cap)) + 1;
            g_string_append_printf(out, "%%\n\\cell{%u.%u}{", tenths / 10, tenths % 10);
            write_formula(out, sqf_section_line(section, i)->cells->pdata[j]);
            g_string_append_c(out, '}');
        }
        g_string_append(out, "}\n");
    }
    g_string_append(out, "\\medskip\n");
}

static void write_scheme(GString *out, const SqfSection *section, guint first, guint end)
{
    const guint n_columns = sqf_section_line(section, first)->cells->len;
    const bool small = sqf_scheme_width(section, first) > sqf_display_room(LINE_WIDTH);
    g_string_append_printf(out,
                           "\\formula{{%s\\renewcommand{\\arraystretch}{1.35}"
                           "\\begin{tabular}{*{%u}{@{\\,}r}@{}}\n",
                           small ? "\\footnotesize" : "", n_columns);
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
        write_display(out, line);
    } else {
        g_string_append(out, line->kind == SQF_LINE_HEADING ? "\\subsubsection*{" : "");
        write_formula(out, line->cells->pdata[0]);
        g_string_append(out, line->kind == SQF_LINE_HEADING ? "}\n" : "\n");
    }
    if (sqf_section_is_introduced(section, end))
        g_string_append(out, "\\par\\nobreak\n");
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
    g_autoptr(GPtrArray) fitted = sqf_document_fit(document, LINE_WIDTH);
    for (guint i = 0; i < fitted->len; i++) {
        const SqfSection *section = fitted->pdata[i];
        if (section->lines->len > 0)
            write_section(out, section);
    }
    g_string_append(out, "\\end{document}\n");
    return g_string_free(out, FALSE);
}
