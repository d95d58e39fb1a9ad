#include "app/check/answer-list.h"

#include "app/check/answer-row.h"
#include "app/check/form.h"
#include "app/widgets/appearance.h"
#include "app/widgets/formula-view.h"
#include "app/widgets/narrow-box.h"

#include <glib/gi18n-lib.h>

/* A file could ask for any number of rows. Those beyond are kept and marked, but not shown. */
#define MAX_ROWS 200

struct _SqfAnswerList {
    GtkBox parent_instance;
    SqfOpenWorksheet *sheet;
    SqfQuantity quantity;
    GtkSizeGroup *symbols;
    GtkBox *rows;
    guint n_rows;
    GtkWidget *indent;
    SqfFormulaView *introduction;
    GtkButton *add_button;
    GtkLabel *add_label;
    GtkWidget *index_box;
    GtkSpinButton *index; /* of the row that is added next */
};

G_DEFINE_FINAL_TYPE(SqfAnswerList, sqf_answer_list, GTK_TYPE_BOX)

static guint index_of(GtkWidget *row)
{
    return row != NULL ? sqf_answer_row_get_question(SQF_ANSWER_ROW(row)).index : 0;
}

static const char *name_the_button(SqfQuantity quantity, bool begun)
{
    if (sqf_quantity_is_asked_by_k(quantity))
        return quantity == SQF_FACTORS ? _("Add a Factor") : _("Add a Degree");
    return begun ? _("Next Division") : _("Check the Divisions One by One");
}

static void update_controls(SqfAnswerList *self)
{
    const guint last = index_of(gtk_widget_get_last_child(GTK_WIDGET(self->rows)));
    const bool by_k = sqf_quantity_is_asked_by_k(self->quantity);
    gtk_spin_button_set_value(self->index, last + 1);
    gtk_widget_set_visible(self->index_box, by_k);
    gtk_widget_set_visible(GTK_WIDGET(self->introduction), !by_k && last > 0);
    sqf_widget_set_css_class(GTK_WIDGET(self), "table", !by_k && last > 0);
    sqf_widget_set_css_class(GTK_WIDGET(self->add_button), SQF_FORM_STOP, last > 0);
    gtk_label_set_text(self->add_label, name_the_button(self->quantity, last > 0));
}

/* Returns the first field for that index. Its fields are added in their place if they are new. */
static GtkWidget *show_row(SqfAnswerList *self, guint index)
{
    GtkWidget *before = gtk_widget_get_last_child(GTK_WIDGET(self->rows));
    GtkWidget *first = NULL;
    for (; index_of(before) >= index; before = gtk_widget_get_prev_sibling(before))
        first = before;
    if (index_of(first) == index)
        return first;

    const SqfColumn *columns = sqf_quantity_columns(self->quantity);
    guint count = 1;
    while (columns[0] != SQF_COLUMN_NONE && columns[count] != SQF_COLUMN_NONE)
        count++;
    for (self->n_rows += count; count-- > 0;) {
        first = sqf_answer_row_new(
            self->sheet, sqf_question_cell(self->quantity, index, columns[count]), self->symbols);
        gtk_box_insert_child_after(self->rows, first, before);
    }
    gtk_widget_add_css_class(first, "first");
    return first;
}

static void on_add(SqfAnswerList *self)
{
    gtk_spin_button_update(self->index);
    gtk_widget_grab_focus(show_row(self, (guint) gtk_spin_button_get_value_as_int(self->index)));
    update_controls(self);
}

static void show_question(SqfAnswerList *self, SqfQuestion question)
{
    const guint n_rows = self->n_rows;
    if (question.quantity == self->quantity && question.index > 0 && n_rows < MAX_ROWS)
        show_row(self, question.index);
    if (self->n_rows > n_rows)
        update_controls(self);
}

static void introduce(SqfAnswerList *self)
{
    SQF_USE_LETTERS(sqf_letters_for(self->sheet->reading));
    const SqfQuantityGuide *guide = sqf_quantity_guide(self->quantity);
    g_autoptr(SqfFormula) introduction = sqf_prose(
        guide->euclid.extended
            ? _("Euclid’s algorithm, from #1 divided by #2, with $r = #2 u + #1 v$ in each row. "
                "You may scale a row.")
            : _("Euclid’s algorithm, from #1 divided by #2. You may scale a remainder."),
        sqf_typeset_symbol(guide->euclid.dividend), sqf_typeset_symbol(guide->euclid.divisor));
    sqf_formula_view_set_formula(self->introduction, introduction);
}

/* A line of working may have given one that has no row yet. */
static void show_marked(SqfAnswerList *self)
{
    const SqfReview *review = self->sheet->review;
    introduce(self);
    for (guint i = 0; review != NULL && i < review->marks->len; i++)
        show_question(self, ((const SqfMark *) review->marks->pdata[i])->question);
}

static void load(SqfAnswerList *self)
{
    for (GtkWidget *row; (row = gtk_widget_get_last_child(GTK_WIDGET(self->rows))) != NULL;)
        gtk_box_remove(self->rows, row);
    self->n_rows = 0;
    if (sqf_quantity_is_asked_by_k(self->quantity))
        show_row(self, 1);

    const GPtrArray *answers = sqf_workbook_current(self->sheet->workbook)->answers;
    for (guint i = 0; i < answers->len; i++)
        show_question(self, ((const SqfAnswer *) answers->pdata[i])->question);
    show_marked(self);
    update_controls(self);
}

static void dispose(GObject *object)
{
    SqfAnswerList *self = SQF_ANSWER_LIST(object);
    g_clear_object(&self->sheet);
    g_clear_object(&self->symbols);
    G_OBJECT_CLASS(sqf_answer_list_parent_class)->dispose(object);
}

static void sqf_answer_list_class_init(SqfAnswerListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    g_type_ensure(SQF_TYPE_FORMULA_VIEW);
    g_type_ensure(SQF_TYPE_NARROW_BOX);
    gtk_widget_class_set_css_name(widget_class, "answerlist");
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("check/answer-list.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerList, rows);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerList, indent);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerList, introduction);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerList, add_button);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerList, add_label);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerList, index_box);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerList, index);
    gtk_widget_class_bind_template_callback(widget_class, on_add);
}

static void sqf_answer_list_init(SqfAnswerList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    sqf_form_ignore_wheel(self->index);
}

GtkWidget *sqf_answer_list_new(SqfOpenWorksheet *worksheet, SqfQuantity quantity,
                               GtkSizeGroup *symbols)
{
    SqfAnswerList *self = g_object_new(SQF_TYPE_ANSWER_LIST, NULL);
    self->sheet = g_object_ref(worksheet);
    self->quantity = quantity;
    self->symbols = g_object_ref(symbols);
    gtk_size_group_add_widget(symbols, self->indent);

    g_signal_connect_object(worksheet, "replaced", G_CALLBACK(load), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(worksheet, "reviewed", G_CALLBACK(show_marked), self,
                            G_CONNECT_SWAPPED);
    load(self);
    return GTK_WIDGET(self);
}
