#include "app/check/answer-list.h"

#include "app/check/answer-row.h"
#include "app/widgets/appearance.h"
#include "app/widgets/formula-view.h"

#include <glib/gi18n-lib.h>

/* A file could ask for any number of rows. Those beyond are kept and marked, but not shown. */
#define MAX_ROWS 200

struct _SqfAnswerList {
    GtkBox parent_instance;
    SqfOpenWorksheet *sheet;
    SqfQuantity quantity;
    GtkSizeGroup *symbols;
    GtkBox *rows;
    GtkWidget *indent;
    SqfFormulaView *introduction;
    GtkButton *add_button;
    GtkWidget *index_box;
    GtkSpinButton *index; /* of the row that is added next */
};

G_DEFINE_FINAL_TYPE(SqfAnswerList, sqf_answer_list, GTK_TYPE_BOX)

static guint index_of(GtkWidget *row)
{
    return row != NULL ? sqf_answer_row_get_question(SQF_ANSWER_ROW(row)).index : 0;
}

static void update_controls(SqfAnswerList *self)
{
    const guint last = index_of(gtk_widget_get_last_child(GTK_WIDGET(self->rows)));
    const bool factors = self->quantity == SQF_FACTORS;
    const char *for_remainders =
        last > 0 ? _("Next Remainder") : _("Check the Remainders One by One");
    gtk_spin_button_set_value(self->index, last + 1);
    gtk_widget_set_visible(self->index_box, factors);
    gtk_widget_set_visible(GTK_WIDGET(self->introduction), !factors && last > 0);
    sqf_widget_set_css_class(GTK_WIDGET(self), "remainders", !factors && last > 0);
    gtk_button_set_label(self->add_button, factors ? _("Add a Factor") : for_remainders);
}

/* Returns the row, which is added in its place if it is new. */
static GtkWidget *show_row(SqfAnswerList *self, guint index)
{
    GtkWidget *before = gtk_widget_get_last_child(GTK_WIDGET(self->rows));
    while (index_of(before) > index)
        before = gtk_widget_get_prev_sibling(before);
    if (index_of(before) == index)
        return before;
    GtkWidget *row =
        sqf_answer_row_new(self->sheet, (SqfQuestion){self->quantity, index}, self->symbols);
    gtk_box_insert_child_after(self->rows, row, before);
    return row;
}

static void on_add(SqfAnswerList *self)
{
    gtk_spin_button_update(self->index);
    const guint index = (guint) gtk_spin_button_get_value_as_int(self->index);
    sqf_worksheet_edit(sqf_workbook_current(self->sheet->workbook),
                       (SqfQuestion){self->quantity, index});
    gtk_widget_grab_focus(show_row(self, index));
    update_controls(self);
}

static void load(SqfAnswerList *self)
{
    for (GtkWidget *row; (row = gtk_widget_get_last_child(GTK_WIDGET(self->rows))) != NULL;)
        gtk_box_remove(self->rows, row);
    if (self->quantity == SQF_FACTORS)
        show_row(self, 1);

    const GPtrArray *answers = sqf_workbook_current(self->sheet->workbook)->answers;
    for (guint i = 0, count = 0; i < answers->len && count < MAX_ROWS; i++) {
        const SqfQuestion question = ((const SqfAnswer *) answers->pdata[i])->question;
        if (question.quantity == self->quantity && question.index > 0) {
            show_row(self, question.index);
            count++;
        }
    }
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
    gtk_widget_class_set_css_name(widget_class, "answerlist");
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("check/answer-list.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerList, rows);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerList, indent);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerList, introduction);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerList, add_button);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerList, index_box);
    gtk_widget_class_bind_template_child(widget_class, SqfAnswerList, index);
    gtk_widget_class_bind_template_callback(widget_class, on_add);
}

static void sqf_answer_list_init(SqfAnswerList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *sqf_answer_list_new(SqfOpenWorksheet *worksheet, SqfQuantity quantity,
                               GtkSizeGroup *symbols)
{
    SqfAnswerList *self = g_object_new(SQF_TYPE_ANSWER_LIST, NULL);
    self->sheet = g_object_ref(worksheet);
    self->quantity = quantity;
    self->symbols = g_object_ref(symbols);
    gtk_size_group_add_widget(symbols, self->indent);

    const SqfQuantityGuide *guide = sqf_quantity_guide(quantity);
    g_autoptr(SqfFormula) introduction = sqf_prose(
        _("The remainders in Euclid’s algorithm, from #1 divided by #2. Any multiple but $0$ will "
          "do."),
        sqf_typeset_symbol(guide->euclid.dividend), sqf_typeset_symbol(guide->euclid.divisor));
    sqf_formula_view_set_formula(self->introduction, introduction);

    g_signal_connect_object(worksheet, "replaced", G_CALLBACK(load), self, G_CONNECT_SWAPPED);
    load(self);
    return GTK_WIDGET(self);
}
