#include "tutor/worksheet/worksheet.h"

static void clear_typed(SqfAnswer *self)
{
    g_clear_pointer(&self->text, g_free);
    g_clear_pointer(&self->cells, g_strfreev);
    self->n_columns = 0;
}

static void free_answer(gpointer answer)
{
    clear_typed(answer);
    g_free(answer);
}

static void free_line(gpointer line)
{
    g_free(((SqfWorkingLine *) line)->text);
    g_free(line);
}

void sqf_answer_set_text(SqfAnswer *self, const char *text)
{
    clear_typed(self);
    self->text = g_strdup(text);
}

void sqf_answer_set_cells(SqfAnswer *self, const char *const *cells, guint n_columns)
{
    clear_typed(self);
    self->cells = g_strdupv(sqf_unconst(cells));
    self->n_columns = n_columns;
}

bool sqf_text_is_blank(const char *text)
{
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at))
        if (!g_unichar_isspace(g_utf8_get_char_validated(at, -1)))
            return false;
    return true;
}

bool sqf_answer_is_blank(const SqfAnswer *self)
{
    for (char **cell = self->cells; cell != NULL && *cell != NULL; cell++)
        if (!sqf_text_is_blank(*cell))
            return false;
    return self->text == NULL || sqf_text_is_blank(self->text);
}

SqfWorksheet *sqf_worksheet_new(const char *polynomial)
{
    SqfWorksheet *self = g_new0(SqfWorksheet, 1);
    self->polynomial = g_strdup(polynomial);
    self->name = g_strdup("");
    self->slips = g_string_new(NULL);
    self->answers = g_ptr_array_new_with_free_func(free_answer);
    self->lines = g_ptr_array_new_with_free_func(free_line);
    return self;
}

SqfWorksheet *sqf_worksheet_copy(const SqfWorksheet *self)
{
    SqfWorksheet *copy = sqf_worksheet_new(self->polynomial);
    sqf_replace(&copy->name, g_strdup(self->name), g_free);
    g_string_assign(copy->slips, self->slips->str);
    copy->level = self->level;
    copy->covered = self->covered;
    for (guint i = 0; i < self->answers->len; i++) {
        SqfAnswer *answer = g_memdup2(self->answers->pdata[i], sizeof *answer);
        answer->text = g_strdup(answer->text);
        answer->cells = g_strdupv(answer->cells);
        g_ptr_array_add(copy->answers, answer);
    }
    for (guint i = 0; i < self->lines->len; i++) {
        SqfWorkingLine *line = g_memdup2(self->lines->pdata[i], sizeof *line);
        line->text = g_strdup(line->text);
        g_ptr_array_add(copy->lines, line);
    }
    return copy;
}

void sqf_worksheet_free(SqfWorksheet *self)
{
    g_ptr_array_unref(self->answers);
    g_ptr_array_unref(self->lines);
    g_string_free(self->slips, TRUE);
    g_free(self->polynomial);
    g_free(self->name);
    g_free(self);
}

/* Whether the question is there. Either way `*position` is where it belongs. */
static bool locate(const SqfWorksheet *self, SqfQuestion question, guint *position)
{
    *position = 0;
    for (guint end = self->answers->len; *position < end;) {
        const guint middle = (*position + end) / 2;
        const SqfAnswer *answer = self->answers->pdata[middle];
        const int order = sqf_question_compare(answer->question, question);
        if (order == 0) {
            *position = middle;
            return true;
        }
        if (order < 0)
            *position = middle + 1;
        else
            end = middle;
    }
    return false;
}

const SqfAnswer *sqf_worksheet_find(const SqfWorksheet *self, SqfQuestion question)
{
    guint position;
    return locate(self, question, &position) ? self->answers->pdata[position] : NULL;
}

SqfAnswer *sqf_worksheet_edit(SqfWorksheet *self, SqfQuestion question)
{
    guint position;
    if (!locate(self, question, &position)) {
        SqfAnswer *answer = g_new0(SqfAnswer, 1);
        answer->question = question;
        g_ptr_array_insert(self->answers, (int) position, answer);
    }
    return self->answers->pdata[position];
}

static SqfWorkingLine *line_at(const SqfWorksheet *self, guint index)
{
    return self->lines->pdata[index];
}

static guint count_lines_before(const SqfWorksheet *self, guint step)
{
    guint count = 0;
    for (guint end = self->lines->len; count < end;) {
        const guint middle = (count + end) / 2;
        if (line_at(self, middle)->step < step)
            count = middle + 1;
        else
            end = middle;
    }
    return count;
}

guint sqf_worksheet_count_lines(const SqfWorksheet *self, guint step, guint *first)
{
    const guint start = count_lines_before(self, step);
    if (first != NULL)
        *first = start;
    return count_lines_before(self, step + 1) - start;
}

const char *sqf_worksheet_get_line(const SqfWorksheet *self, guint step, guint place)
{
    guint first;
    return place < sqf_worksheet_count_lines(self, step, &first)
               ? line_at(self, first + place)->text
               : "";
}

SqfWorkingLine *sqf_worksheet_insert_line(SqfWorksheet *self, guint step, guint place,
                                          const char *text)
{
    guint first;
    const guint count = sqf_worksheet_count_lines(self, step, &first);
    SqfWorkingLine *line = g_new(SqfWorkingLine, 1);
    *line = (SqfWorkingLine){step, .text = g_strdup(text)};
    g_ptr_array_insert(self->lines, (int) (first + MIN(place, count)), line);
    return line;
}

void sqf_worksheet_remove_line(SqfWorksheet *self, guint step, guint place)
{
    guint first;
    if (place < sqf_worksheet_count_lines(self, step, &first))
        g_ptr_array_remove_index(self->lines, first + place);
}

void sqf_worksheet_set_line(SqfWorksheet *self, guint step, guint place, const char *text)
{
    guint first;
    guint count = sqf_worksheet_count_lines(self, step, &first);
    for (; count <= place; count++)
        sqf_worksheet_insert_line(self, step, count, "");
    sqf_replace(&line_at(self, first + place)->text, g_strdup(text), g_free);
    while (count > 0 && *line_at(self, first + count - 1)->text == '\0')
        sqf_worksheet_remove_line(self, step, --count);
}

static void fill_lines_from(SqfWorksheet *self, const SqfWorksheet *source)
{
    bool wanted = false;
    for (guint i = 0; i < source->lines->len; i++) {
        const SqfWorkingLine *line = line_at(source, i);
        if (i == 0 || line->step != line_at(source, i - 1)->step)
            wanted = sqf_worksheet_count_lines(self, line->step, NULL) == 0;
        if (wanted)
            sqf_worksheet_insert_line(self, line->step, G_MAXUINT, line->text);
    }
}

void sqf_worksheet_fill_from(SqfWorksheet *self, const SqfWorksheet *source)
{
    fill_lines_from(self, source);
    for (guint i = 0; i < source->answers->len; i++) {
        const SqfAnswer *from = source->answers->pdata[i];
        SqfAnswer *to = sqf_worksheet_edit(self, from->question);
        if (sqf_is_same_text(self->polynomial, source->polynomial))
            to->help = MAX(to->help, from->help);
        if (!sqf_answer_is_blank(to))
            continue;
        if (from->cells != NULL)
            sqf_answer_set_cells(to, (const char *const *) from->cells, from->n_columns);
        else
            sqf_answer_set_text(to, from->text);
    }
}

bool sqf_worksheet_add_slips(SqfWorksheet *self, const char *slips)
{
    const gsize length = self->slips->len;
    g_auto(GStrv) added = g_strsplit(slips, "\n", -1);
    for (char **slip = added; *slip != NULL; slip++) {
        g_auto(GStrv) known = g_strsplit(self->slips->str, "\n", -1);
        if (**slip != '\0' && !g_strv_contains((const char *const *) known, *slip))
            g_string_append_printf(self->slips, "%s\n", *slip);
    }
    return self->slips->len > length;
}

guint sqf_worksheet_count_answers(const SqfWorksheet *self)
{
    guint count = 0;
    for (guint i = 0; i < self->answers->len; i++)
        count += !sqf_answer_is_blank(self->answers->pdata[i]);
    for (guint i = 0; i < self->lines->len; i++)
        count += !sqf_text_is_blank(line_at(self, i)->text);
    return count;
}

bool sqf_worksheet_has_work(const SqfWorksheet *self)
{
    for (guint i = 0; i < self->answers->len; i++)
        if (((const SqfAnswer *) self->answers->pdata[i])->help != SQF_HELP_NONE)
            return true;
    return sqf_worksheet_count_answers(self) > 0;
}

bool sqf_is_same_text(const char *a, const char *b)
{
    for (;; a++, b++) {
        while (g_ascii_isspace(*a))
            a++;
        while (g_ascii_isspace(*b))
            b++;
        if (*a != *b || *a == '\0')
            return *a == *b;
    }
}
