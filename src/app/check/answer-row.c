#include "app/check/answer-row.h"

#include "app/check/field-split.h"
#include "app/check/form.h"
#include "app/check/matrix-grid.h"
#include "app/check/verdict-line.h"
#include "app/check/working-help.h"
#include "app/widgets/appearance.h"
#include "app/widgets/container.h"
#include "app/widgets/formula-view.h"
#include "app/widgets/side-scroll.h"
#include "notation/formula/write.h"
#include "tutor/check/feedback.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

struct _SqfAnswerRow {
    GtkWidget parent_instance;
    SqfOpenWorksheet *sheet;
    SqfQuestion question;
    char *name;       /* the symbol, spoken */
    GtkWidget *field; /* a GtkEntry or an SqfMatrixGrid */
    bool loading;
    bool typing; /* the answer has changed since it was handed in, so no verdict is about it */

    SqfFormulaView *symbol, *echo, *message, *hint, *value;
    AdwBin *field_bin;
    GtkWidget *verdict, *help_box, *value_box;
    SqfWorkingHelp *working;
    GtkButton *help_button;
};

G_DEFINE_FINAL_TYPE(SqfAnswerRow, sqf_answer_row, GTK_TYPE_WIDGET)

/* What the button offers at each stage, and how it says so to a screen reader. */
static const struct {
    const char *label;
    const char *spoken;
} offers[SQF_HELP_VALUE] = {
    [SQF_HELP_NONE] = {N_("Hint"), N_("Hint for #1")},
    [SQF_HELP_HINT] = {N_("Working"), N_("Show the working for #1")},
    [SQF_HELP_WORKING] = {N_("Reveal"), N_("Reveal #1")},
};

static const SqfAnswer *find_answer(SqfAnswerRow *self)
{
    return sqf_worksheet_find(sqf_workbook_current(self->sheet->workbook), self->question);
}

static SqfHelp help_taken(SqfAnswerRow *self)
{
    const SqfAnswer *answer = find_answer(self);
    return answer != NULL ? answer->help : SQF_HELP_NONE;
}

static void label_help(SqfAnswerRow *self, SqfHelp stage)
{
    GtkWidget *button = GTK_WIDGET(self->help_button);
    g_autoptr(GString) spoken = g_string_new(_(offers[stage].spoken));
    g_string_replace(spoken, "#1", self->name, 1);
    gtk_accessible_reset_relation(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    sqf_widget_set_accessible_label(button, spoken->str);
}

static void show_help(SqfAnswerRow *self, const SqfFormula *value, bool correct, GString *speech)
{
    const SqfHelp help = help_taken(self);
    const SqfOverview *overview = sqf_problem_state(self->sheet->problem)->overview;
    g_autoptr(SqfFormula) hint =
        help == SQF_HELP_NONE || correct
            ? NULL
            : sqf_hint(self->question, overview != NULL ? overview->style.variable : "x");
    sqf_form_show_formula(self->hint, hint);
    sqf_form_show_formula(self->value, value);
    gtk_widget_set_visible(self->value_box, value != NULL);
    gtk_widget_set_visible(self->help_box, hint != NULL || value != NULL);
    const bool worked = hint != NULL && help >= SQF_HELP_WORKING;
    sqf_working_help_show(self->working, worked ? self->sheet : NULL, self->question);
    sqf_form_say(speech, hint);
    if (worked)
        g_string_append_printf(speech, " %s", _("The working is shown below."));
    if (value != NULL)
        g_string_append_printf(speech, " %s:", _("Revealed"));
    sqf_form_say(speech, value);

    const bool offered = help < SQF_HELP_VALUE && !correct;
    if (!offered && gtk_widget_has_focus(GTK_WIDGET(self->help_button)))
        gtk_widget_child_focus(GTK_WIDGET(gtk_widget_get_root(self->field)), GTK_DIR_TAB_FORWARD);
    gtk_widget_set_visible(GTK_WIDGET(self->help_button), offered);
    if (offered) {
        gtk_button_set_label(self->help_button, _(offers[help].label));
        label_help(self, help);
    }
}

/* A field that is left empty says which line has filled it in, and a grid takes the size of f0. */
static void show_filling(SqfAnswerRow *self, const SqfMark *mark, const SqfReview *review)
{
    g_autofree char *filling = mark->line != NULL ? sqf_formula_to_plain(mark->message) : NULL;
    if (GTK_IS_ENTRY(self->field))
        gtk_entry_set_placeholder_text(GTK_ENTRY(self->field), filling != NULL ? filling : "");
    else if (review != NULL && !self->typing)
        sqf_matrix_grid_offer(SQF_MATRIX_GRID(self->field), filling != NULL ? 1 : review->order,
                              filling);
}

static void show_symbol(SqfAnswerRow *self)
{
    g_autoptr(SqfFormula) symbol = sqf_question_symbol(self->question);
    g_autofree char *name = sqf_formula_to_speech(symbol);
    if (g_strcmp0(name, self->name) == 0)
        return;
    sqf_replace(&self->name, g_steal_pointer(&name), g_free);
    g_autoptr(SqfFormula) left_side = sqf_question_label(self->question);
    sqf_form_show_formula(self->symbol, left_side);
    sqf_widget_set_accessible_label(self->field, self->name);
    if (SQF_IS_MATRIX_GRID(self->field))
        sqf_matrix_grid_set_name(SQF_MATRIX_GRID(self->field), self->name);
}

static void show_mark(SqfAnswerRow *self)
{
    /* While f is being typed, the letters are still those of the last one that was read. */
    const SqfOverview *overview = sqf_problem_state(self->sheet->problem)->overview;
    SQF_USE_LETTERS(overview != NULL ? overview->style.letters : (SqfLetters){0});
    show_symbol(self);

    static const SqfMark blank = {0};
    const SqfReview *review = self->sheet->review;
    const SqfMark *found = review != NULL ? sqf_marks_find(review->marks, self->question) : NULL;
    const SqfMark *mark = found != NULL && !self->typing ? found : &blank;

    g_autoptr(GString) speech = sqf_form_speech_new(mark->verdict, mark->message);
    sqf_form_show_verdict(GTK_WIDGET(self), self->verdict, mark->verdict);
    sqf_widget_set_css_class(GTK_WIDGET(self), "filled", mark->line != NULL);
    sqf_form_show_formula(self->echo, mark->echo);
    sqf_form_show_formula(self->message, mark->line == NULL ? mark->message : NULL);
    show_filling(self, mark, review);
    show_help(self, found != NULL ? found->revealed : NULL, mark->verdict == SQF_VERDICT_CORRECT,
              speech);
    if (SQF_IS_MATRIX_GRID(self->field))
        sqf_matrix_grid_mark(SQF_MATRIX_GRID(self->field), mark->wrong_cells, speech->str);

    sqf_form_describe(self->field, mark->verdict, speech);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->help_button),
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   help_taken(self) != SQF_HELP_NONE ? speech->str : "", -1);
}

static void load(SqfAnswerRow *self)
{
    const SqfAnswer *answer = find_answer(self);
    const char *text = answer != NULL && answer->text != NULL ? answer->text : "";
    self->loading = true;
    if (SQF_IS_MATRIX_GRID(self->field))
        sqf_matrix_grid_load(SQF_MATRIX_GRID(self->field), answer);
    else
        sqf_editable_load(GTK_EDITABLE(self->field), text);
    self->loading = self->typing = false;
    show_mark(self);
}

static void on_changed(SqfAnswerRow *self)
{
    if (self->loading)
        return;
    SqfAnswer *answer =
        sqf_worksheet_edit(sqf_workbook_current(self->sheet->workbook), self->question);
    if (SQF_IS_MATRIX_GRID(self->field))
        sqf_matrix_grid_store(SQF_MATRIX_GRID(self->field), answer);
    else
        sqf_answer_set_text(answer, gtk_editable_get_text(GTK_EDITABLE(self->field)));
    sqf_workbook_keep(self->sheet->workbook);
    if (!self->typing) {
        self->typing = true;
        show_mark(self);
    }
}

static void hand_in(SqfAnswerRow *self)
{
    if (!self->typing || self->sheet == NULL)
        return;
    self->typing = false;
    sqf_open_worksheet_judge(self->sheet);
}

static void on_help(SqfAnswerRow *self)
{
    self->typing = false;
    sqf_open_worksheet_help(self->sheet, self->question);
}

static gboolean on_help_key(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    SqfAnswerRow *self = SQF_ANSWER_ROW(widget);
    if (gtk_widget_get_visible(GTK_WIDGET(self->help_button)))
        on_help(self);
    return TRUE;
}

/* Tab goes from field to field whatever the verdict, and through any working that is shown. The
 * button has a key of its own. */
static gboolean focus(GtkWidget *widget, GtkDirectionType direction)
{
    SqfAnswerRow *self = SQF_ANSWER_ROW(widget);
    if (direction != GTK_DIR_TAB_FORWARD && direction != GTK_DIR_TAB_BACKWARD)
        return GTK_WIDGET_CLASS(sqf_answer_row_parent_class)->focus(widget, direction);
    GtkWidget *field = GTK_WIDGET(self->field_bin);
    GtkWidget *working = GTK_WIDGET(self->working);
    const bool in_working = gtk_widget_get_focus_child(working) != NULL;
    if (direction == GTK_DIR_TAB_BACKWARD)
        return (in_working && gtk_widget_child_focus(working, direction)) ||
               gtk_widget_child_focus(field, direction);
    const bool past_field = in_working || gtk_widget_is_focus(GTK_WIDGET(self->help_button));
    return (!past_field && gtk_widget_child_focus(field, direction)) ||
           gtk_widget_child_focus(working, direction);
}

static gboolean grab_focus(GtkWidget *widget)
{
    GtkWidget *field = SQF_ANSWER_ROW(widget)->field;
    return GTK_IS_ENTRY(field) ? gtk_entry_grab_focus_without_selecting(GTK_ENTRY(field))
                               : gtk_widget_grab_focus(field);
}

static void dispose(GObject *object)
{
    SqfAnswerRow *self = SQF_ANSWER_ROW(object);
    self->loading = true;
    g_clear_object(&self->sheet);
    g_clear_pointer(&self->name, g_free);
    sqf_widget_remove_children(GTK_WIDGET(self));
    G_OBJECT_CLASS(sqf_answer_row_parent_class)->dispose(object);
}

static void sqf_answer_row_class_init(SqfAnswerRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->grab_focus = grab_focus;
    widget_class->focus = focus;
    gtk_widget_class_add_binding(widget_class, GDK_KEY_h, GDK_CONTROL_MASK, on_help_key, NULL);
    g_type_ensure(SQF_TYPE_FIELD_SPLIT);
    g_type_ensure(SQF_TYPE_FORMULA_VIEW);
    g_type_ensure(SQF_TYPE_SIDE_SCROLL);
    g_type_ensure(SQF_TYPE_VERDICT_LINE);
    g_type_ensure(SQF_TYPE_WORKING_HELP);
    gtk_widget_class_set_css_name(widget_class, "answer");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("check/answer-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerRow, symbol);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerRow, echo);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerRow, message);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerRow, hint);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerRow, value);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerRow, field_bin);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerRow, verdict);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerRow, help_box);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerRow, value_box);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerRow, working);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerRow, help_button);
    gtk_widget_class_bind_template_callback(widget_class, on_help);
}

static void sqf_answer_row_init(SqfAnswerRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

static void add_field(SqfAnswerRow *self)
{
    if (sqf_question_is_matrix(self->question))
        self->field = GTK_WIDGET(sqf_matrix_grid_new());
    else
        self->field =
            g_object_new(GTK_TYPE_ENTRY, "input-hints", GTK_INPUT_HINT_NO_SPELLCHECK, NULL);
    sqf_widget_set_css_class(GTK_WIDGET(self), "matrix", SQF_IS_MATRIX_GRID(self->field));
    sqf_form_watch(self->field, G_CALLBACK(on_changed), G_CALLBACK(hand_in), self);
    if (SQF_IS_MATRIX_GRID(self->field))
        g_signal_connect_swapped(self->field, "pasted", G_CALLBACK(hand_in), self);
    adw_bin_set_child(self->field_bin, self->field);
}

GtkWidget *sqf_answer_row_new(SqfOpenWorksheet *worksheet, SqfQuestion question,
                              GtkSizeGroup *symbols)
{
    g_autofree char *key = sqf_question_key(question);
    SqfAnswerRow *self = g_object_new(SQF_TYPE_ANSWER_ROW, "name", key, NULL);
    self->sheet = g_object_ref(worksheet);
    self->question = question;

    gtk_size_group_add_widget(symbols, gtk_widget_get_parent(GTK_WIDGET(self->symbol)));
    add_field(self);

    g_signal_connect_object(worksheet, "replaced", G_CALLBACK(load), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(worksheet, "reviewed", G_CALLBACK(show_mark), self, G_CONNECT_SWAPPED);
    load(self);
    return GTK_WIDGET(self);
}

SqfQuestion sqf_answer_row_get_question(SqfAnswerRow *self)
{
    return self->question;
}
