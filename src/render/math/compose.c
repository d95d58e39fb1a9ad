/* The rules of typesetting: TeX's, with its lengths in ems, for the few shapes that we need. */
#include "render/math/box.h"
#include "render/math/font.h"

#include <math.h>
#include <string.h>

#define THIN_SPACE (3.0 / 18)
#define MEDIUM_SPACE (4.0 / 18)
#define THICK_SPACE (5.0 / 18)
#define RULE_THICKNESS 0.045
#define SMALLEST_SCALE 0.56

/* Lines break best between words, then before a relation, between factors, and before a sign. */
enum {
    PENALTY_WORD,
    PENALTY_RELATION,
    PENALTY_FACTOR,
    PENALTY_SIGN,
};

static SqfBox set_formula(const SqfSetting *setting, const SqfFormula *formula);

static SqfSetting reduced(const SqfSetting *setting, double factor)
{
    SqfSetting smaller = *setting;
    smaller.size = fmax(setting->size * factor, setting->theme->math_size * SMALLEST_SCALE);
    smaller.small = setting->small || factor < 0.8;
    return smaller;
}

static SqfBox set_whole(const SqfSetting *setting, const SqfFormula *formula)
{
    return sqf_box_unbreakable(setting, set_formula(setting, formula));
}

static SqfBox set_characters(const SqfSetting *setting, const char *text, bool italic)
{
    SqfBox box = sqf_box_empty(setting);
    for (const char *p = text; *p != '\0'; p = g_utf8_next_char(p))
        sqf_box_append(setting, &box, sqf_box_character(setting, g_utf8_get_char(p), italic));
    return box;
}

static SqfBox set_symbol(const SqfSetting *setting, const char *text)
{
    if (sqf_letter_under_tilde(text) == 0)
        return set_characters(setting, text, true);

    /* The accent leans with the letter, and neither raises a script nor makes a bracket grow. */
    SqfBox box = sqf_box_character(setting, sqf_letter_under_tilde(text), true);
    const SqfBox letter = box;
    const SqfBox tilde = sqf_box_character(setting, U'~', false);
    sqf_box_place(setting, &box, tilde, (letter.width - tilde.width) / 2 + 0.13 * setting->size,
                  -letter.ascent - tilde.descent - 0.07 * setting->size);
    box.width = letter.width + 0.04 * setting->size;
    box.ascent = letter.ascent;
    return box;
}

/* As in a display, it is about as tall as a fraction, and centred on the axis. */
static SqfBox set_integral_sign(const SqfSetting *setting)
{
    SqfSetting larger = *setting;
    larger.size *= 1.55;
    SqfBox box = sqf_box_empty(setting);
    const SqfBox sign = sqf_box_character(&larger, U'∫', false);
    sqf_box_place(setting, &box, sign, 0,
                  (sign.ascent - sign.descent) / 2 - SQF_AXIS * setting->size);
    return box;
}

static SqfBox set_operator(const SqfSetting *setting, SqfOperator op)
{
    if (op == SQF_OP_INTEGRAL)
        return set_integral_sign(setting);
    return set_characters(setting, sqf_operator_info(op)->glyph, op == SQF_OP_DIFFERENTIAL);
}

static SqfBox set_prose(const SqfSetting *setting, const char *text)
{
    const double exact =
        0.3 * setting->theme->text_size * setting->size / setting->theme->math_size;
    const double space = setting->theme->paper ? exact : round(exact);
    SqfBox box = sqf_box_empty(setting);
    while (*text != '\0') {
        const gsize length = strcspn(text, " ");
        if (length > 0)
            sqf_box_append(setting, &box, sqf_box_text(setting, text, length));
        else
            sqf_box_add_break(setting, &box, space, PENALTY_WORD);
        text += MAX(length, 1);
    }
    return box;
}

/* Text within mathematics, such as the note on what was left out, is small and stays whole. */
static SqfBox set_aside(const SqfSetting *setting, const char *text)
{
    const SqfSetting smaller = reduced(setting, text[0] == ' ' ? 0.85 : 0.8);
    return sqf_box_text(&smaller, text, strlen(text));
}

static SqfBox set_paragraph(const SqfSetting *setting, const SqfFormula *paragraph)
{
    SqfBox box = sqf_box_empty(setting);
    for (guint i = 0; i < paragraph->n_children; i++) {
        const SqfFormula *child = paragraph->children[i];
        sqf_box_append(setting, &box,
                       child->kind == SQF_FORMULA_TEXT ? set_prose(setting, child->text)
                                                       : set_formula(setting, child));
    }
    return box;
}

static bool starts_with_fence(const SqfFormula *formula)
{
    formula = sqf_formula_content(formula);
    if (formula->kind == SQF_FORMULA_SCRIPT ||
        (formula->kind == SQF_FORMULA_ROW && formula->n_children > 0))
        return starts_with_fence(formula->children[0]);
    return formula->kind == SQF_FORMULA_FENCE;
}

/* As between k and "deg" in k deg P. */
static bool wants_room(const SqfFormula *before, const SqfFormula *formula)
{
    formula = formula->kind == SQF_FORMULA_ALIAS ? formula->children[0] : formula;
    return sqf_formula_is_operator(before, SQF_OP_SUM) ||
           sqf_formula_is_operator(formula, SQF_OP_DIFFERENTIAL) ||
           sqf_formula_is_operator(formula, SQF_OP_ELLIPSIS) ||
           (formula->kind == SQF_FORMULA_WORD && g_ascii_isalpha(formula->text[0]));
}

static SqfBox set_row(const SqfSetting *setting, const SqfFormula *row)
{
    static const double spaces[] = {[SQF_SPACING_BINARY] = MEDIUM_SPACE,
                                    [SQF_SPACING_RELATION] = THICK_SPACE,
                                    [SQF_SPACING_PUNCTUATION] = THIN_SPACE};
    const guint nesting = setting->depth * PENALTY_SIGN;
    SqfBox box = sqf_box_empty(setting);
    for (guint i = 0; i < row->n_children; i++) {
        const SqfSpacing spacing = sqf_formula_spacing_at(row, i);
        const double space = spaces[spacing] * setting->size * (setting->small ? 0.3 : 1);
        const bool between_factors = sqf_formula_is_operator(row->children[i], SQF_OP_TIMES) &&
                                     i > 0 && i + 1 < row->n_children &&
                                     starts_with_fence(row->children[i - 1]) &&
                                     starts_with_fence(row->children[i + 1]);
        if (i > 0 && spacing == SQF_SPACING_BINARY)
            sqf_box_add_break(setting, &box, space, nesting + PENALTY_SIGN);
        else if (i > 0 && spacing == SQF_SPACING_RELATION)
            sqf_box_add_break(setting, &box, space, nesting + PENALTY_RELATION);
        else if (between_factors)
            sqf_box_add_break(setting, &box, 0, nesting + PENALTY_FACTOR);
        else if (i > 0 && wants_room(row->children[i - 1], row->children[i]) &&
                 sqf_formula_spacing_at(row, i - 1) == SQF_SPACING_ORDINARY)
            box.width += THIN_SPACE * setting->size;

        sqf_box_append(setting, &box, set_formula(setting, row->children[i]));
        if (spacing == SQF_SPACING_PUNCTUATION)
            sqf_box_add_break(setting, &box, space, nesting + PENALTY_FACTOR);
        else
            box.width += space;
    }
    return box;
}

static SqfBox set_fraction(const SqfSetting *setting, const SqfFormula *fraction)
{
    /* A numerical coefficient is small, as in running text. Letters need to stay legible. */
    const bool numerical = !sqf_formula_contains(fraction, SQF_FORMULA_SYMBOL);
    const SqfSetting inner = reduced(setting, numerical ? 0.74 : 0.9);
    const double em = setting->size;
    const double gap = (numerical ? 0.14 : 0.17) * em;
    const double margin = 0.1 * em;

    SqfBox box = sqf_box_empty(setting);
    const SqfBox above = set_whole(&inner, fraction->children[0]);
    const SqfBox below = set_whole(&inner, fraction->children[1]);
    const double width = fmax(above.width, below.width) + margin;
    const SqfBox bar = sqf_box_item(setting, (SqfItem){.kind = SQF_ITEM_RULE,
                                                       .width = width,
                                                       .ascent = RULE_THICKNESS * em / 2,
                                                       .descent = RULE_THICKNESS * em / 2});

    const double axis = -SQF_AXIS * em;
    sqf_box_place(setting, &box, above, margin + (width - above.width) / 2,
                  axis - gap - above.descent);
    sqf_box_place(setting, &box, below, margin + (width - below.width) / 2,
                  axis + gap + fmax(below.ascent, 0.66 * inner.size));
    sqf_box_place(setting, &box, bar, margin, axis);
    box.width += margin;
    return box;
}

/* A math font's prime is large and low, to be raised like any script. A text font's is not. */
static bool is_raised_already(const SqfFormula *superscript)
{
    return sqf_formula_is_operator(superscript, SQF_OP_PRIME) &&
           sqf_font_glyph(U'′', true).descent < -0.3;
}

static SqfBox set_script(const SqfSetting *setting, const SqfFormula *script)
{
    const SqfSetting inner = reduced(setting, 0.7);
    const double em = setting->size;
    SqfBox box = set_formula(setting, script->children[0]);
    const SqfBox base = box;

    if (script->children[1] != NULL) {
        const double least = script->children[2] != NULL ? 0.27 * em : 0.2 * em;
        sqf_box_place(setting, &box, set_whole(&inner, script->children[1]),
                      base.width - base.italic_correction, fmax(least, base.descent - 0.1 * em));
    }
    if (is_raised_already(script->children[2]))
        sqf_box_place(setting, &box, set_whole(setting, script->children[2]), base.width, 0);
    else if (script->children[2] != NULL)
        sqf_box_place(setting, &box, set_whole(&inner, script->children[2]), base.width,
                      -fmax(0.38 * em, base.ascent - 0.34 * em));
    box.width += 0.04 * em;
    box.italic_correction = 0;
    return box;
}

static SqfBox set_radical(const SqfSetting *setting, const SqfFormula *radical)
{
    const double em = setting->size;
    SqfBox box = sqf_box_empty(setting);
    const SqfBox body = set_whole(setting, radical->children[0]);
    const SqfBox sign =
        sqf_box_item(setting, (SqfItem){.kind = SQF_ITEM_RADICAL,
                                        .width = body.width + (SQF_RADICAL_WIDTH + 0.08) * em,
                                        .ascent = body.ascent + 0.18 * em,
                                        .descent = body.descent + 0.08 * em});
    sqf_box_place(setting, &box, body, (SQF_RADICAL_WIDTH + 0.02) * em, 0);
    sqf_box_place(setting, &box, sign, 0, 0);
    box.width += 0.06 * em;
    return box;
}

static SqfBox set_fence(const SqfSetting *setting, const SqfFormula *fence)
{
    static const char pairs[][3] = {"()", "[]", "||"};
    const double em = setting->size;
    const bool matrix = fence->children[0]->kind == SQF_FORMULA_TABLE;
    SqfSetting inner = *setting;
    inner.depth++;

    SqfBox box = sqf_box_empty(setting);
    const SqfBox body = set_formula(&inner, fence->children[0]);
    /* Scripts alone do not make a bracket grow. */
    double extent = fmax(body.ascent - SQF_AXIS * em, body.descent + SQF_AXIS * em);
    if (!matrix)
        extent = extent < 0.66 * em ? 0 : 0.88 * extent;

    const double outside = !matrix ? 0 : fence->fence == SQF_FENCE_BARS ? 0.14 * em : 0.06 * em;
    box.width = outside;
    sqf_box_append(setting, &box,
                   sqf_box_delimiter(setting, (guchar) pairs[fence->fence][0], extent));
    sqf_box_append(setting, &box, body);
    sqf_box_append(setting, &box,
                   sqf_box_delimiter(setting, (guchar) pairs[fence->fence][1], extent));
    box.width += outside;
    return box;
}

static SqfBox set_table(const SqfSetting *setting, const SqfFormula *table)
{
    const double em = setting->size;
    const double margin = 0.16 * em;
    const double column_gap = 0.85 * em;
    const guint n_columns = table->n_columns;
    const guint n_rows = table->n_children / n_columns;

    /* All rows have one height, so that matrices side by side line up. */
    SqfBox box = sqf_box_empty(setting);
    g_autofree SqfBox *cells = g_new(SqfBox, table->n_children);
    g_autofree double *widths = g_new0(double, n_columns);
    double ascent = 0.74 * em;
    double descent = 0.24 * em;
    for (guint i = 0; i < table->n_children; i++) {
        cells[i] = set_whole(setting, table->children[i]);
        widths[i % n_columns] = fmax(widths[i % n_columns], cells[i].width);
        ascent = fmax(ascent, cells[i].ascent);
        descent = fmax(descent, cells[i].descent);
    }

    const double pitch = ascent + descent + (ascent + descent > 1.2 * em ? 0.36 : 0.26) * em;
    const double height = (n_rows - 1) * pitch + ascent + descent;
    double x = margin;
    for (guint j = 0; j < n_columns; j++) {
        for (guint i = 0; i < n_rows; i++) {
            const SqfBox cell = cells[i * n_columns + j];
            sqf_box_place(setting, &box, cell, x + (widths[j] - cell.width) / 2,
                          -SQF_AXIS * em - height / 2 + ascent + i * pitch);
        }
        x += widths[j] + column_gap;
    }
    box.width = x - column_gap + margin;
    box.ascent = height / 2 + (SQF_AXIS + 0.06) * em;
    box.descent = height / 2 - (SQF_AXIS - 0.06) * em;
    return box;
}

static SqfBox set_tag(const SqfSetting *setting, const SqfFormula *tag)
{
    SqfSetting coloured = *setting;
    coloured.multiplicity = tag->multiplicity;
    return set_formula(&coloured, tag->children[0]);
}

static SqfBox set_mark(const SqfSetting *setting, const SqfFormula *mark)
{
    SqfBox box = set_whole(setting, mark->children[0]);
    const SqfItem item = {.kind = SQF_ITEM_MARK,
                          .width = box.width,
                          .ascent = fmax(box.ascent, 0.7 * setting->size),
                          .descent = box.descent,
                          .mark = mark->mark};
    sqf_box_place(setting, &box, sqf_box_item(setting, item), 0, 0);
    return box;
}

static SqfBox set_formula(const SqfSetting *setting, const SqfFormula *formula)
{
    switch (formula->kind) {
    case SQF_FORMULA_ROW:
        return set_row(setting, formula);
    case SQF_FORMULA_NUMBER:
    case SQF_FORMULA_WORD:
        return set_characters(setting, formula->text, false);
    case SQF_FORMULA_SYMBOL:
        return set_symbol(setting, formula->text);
    case SQF_FORMULA_OPERATOR:
        return set_operator(setting, formula->op);
    case SQF_FORMULA_FRACTION:
        return set_fraction(setting, formula);
    case SQF_FORMULA_SCRIPT:
        return set_script(setting, formula);
    case SQF_FORMULA_RADICAL:
        return set_radical(setting, formula);
    case SQF_FORMULA_FENCE:
        return set_fence(setting, formula);
    case SQF_FORMULA_TABLE:
        return set_table(setting, formula);
    case SQF_FORMULA_TAG:
        return set_tag(setting, formula);
    case SQF_FORMULA_MARK:
        return set_mark(setting, formula);
    case SQF_FORMULA_ALIAS:
    case SQF_FORMULA_ABRIDGED:
        return set_formula(setting, formula->children[0]);
    case SQF_FORMULA_TEXT:
        return set_aside(setting, formula->text);
    case SQF_FORMULA_PARAGRAPH:
        return set_paragraph(setting, formula);
    }
    g_assert_not_reached();
}

SqfDisplayList sqf_display_list_compose(const SqfFormula *formula, const SqfTheme *theme)
{
    SqfDisplayList list = {
        .items = g_array_new(FALSE, FALSE, sizeof(SqfItem)),
        .breaks = g_array_new(FALSE, FALSE, sizeof(SqfBreak)),
    };
    const SqfSetting setting = {.list = &list, .theme = theme, .size = theme->math_size};
    list.width = set_formula(&setting, formula).width;
    return list;
}

void sqf_display_list_clear(SqfDisplayList *self)
{
    for (guint i = 0; i < self->items->len; i++) {
        const SqfItem *item = &g_array_index(self->items, SqfItem, i);
        if (item->kind == SQF_ITEM_TEXT)
            g_object_unref(item->text);
    }
    g_array_unref(self->items);
    g_array_unref(self->breaks);
}
