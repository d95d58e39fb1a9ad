#include "app/dialogs/marks-columns.h"

#include "app/widgets/appearance.h"
#include "tutor/worksheet/file.h"

#define ROW_KEY "sqf-row"
#define TEXT_CHARACTERS 28
#define LEAST_CHARACTERS 14

/* What a lecturer looks for first comes first, since the rest may have to scroll. */
static const SqfMarksColumn order[SQF_N_MARKS_COLUMNS] = {
    SQF_MARKS_FILE,       SQF_MARKS_NAME,    SQF_MARKS_FINISHED,   SQF_MARKS_INTEGRATED,
    SQF_MARKS_FIRST_SLIP, SQF_MARKS_CORRECT, SQF_MARKS_FOLLOWS,    SQF_MARKS_WRONG,
    SQF_MARKS_REVEALED,   SQF_MARKS_HELPED,  SQF_MARKS_UNFINISHED, SQF_MARKS_UNREADABLE,
    SQF_MARKS_INPUT,
};

GObject *sqf_marks_item_new(const SqfSubmission *row)
{
    GObject *item = g_object_new(G_TYPE_OBJECT, NULL);
    g_object_set_data_full(item, ROW_KEY, sqf_submission_ref(row),
                           (GDestroyNotify) sqf_submission_unref);
    return item;
}

const SqfSubmission *sqf_marks_item_get_row(GObject *item)
{
    return g_object_get_data(item, ROW_KEY);
}

static void on_setup(GtkListItemFactory *factory, GtkListItem *item, gpointer data)
{
    const SqfMarksColumn column = GPOINTER_TO_UINT(data);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, NULL);
    if (column <= SQF_MARKS_INPUT)
        g_object_set(label, "ellipsize",
                     column == SQF_MARKS_FILE ? PANGO_ELLIPSIZE_MIDDLE : PANGO_ELLIPSIZE_END,
                     "max-width-chars", TEXT_CHARACTERS, NULL);
    gtk_list_item_set_child(item, label);
}

static void on_bind(GtkListItemFactory *factory, GtkListItem *item, gpointer data)
{
    const SqfMarksColumn column = GPOINTER_TO_UINT(data);
    const SqfSubmission *row = sqf_marks_item_get_row(gtk_list_item_get_item(item));
    GtkWidget *label = gtk_list_item_get_child(item);
    g_autofree char *text = sqf_marks_cell(row, column);
    if (column == SQF_MARKS_FILE && g_str_has_suffix(text, SQF_WORKSHEET_SUFFIX))
        text[strlen(text) - strlen(SQF_WORKSHEET_SUFFIX)] = '\0';
    gtk_label_set_text(GTK_LABEL(label), text);
    /* In a narrow window the table scrolls, rather than lose what tells its rows apart. */
    if (column <= SQF_MARKS_INPUT)
        gtk_label_set_width_chars(GTK_LABEL(label),
                                  (int) MIN(g_utf8_strlen(text, -1), LEAST_CHARACTERS));
    sqf_widget_set_css_class(label, "dim-label",
                             sqf_marks_is_count(column) && g_str_equal(text, "0"));
    sqf_widget_set_css_class(label, "error", column == SQF_MARKS_FINISHED && row->error != NULL);
    gtk_widget_set_tooltip_text(label, row->error != NULL ? row->error->message : NULL);
}

/* Keys for file names put 9 before 10, which suits the counts too. */
static int compare_items(gconstpointer a, gconstpointer b, gpointer column)
{
    g_autofree char *text_a =
        sqf_marks_cell(sqf_marks_item_get_row(sqf_unconst(a)), GPOINTER_TO_UINT(column));
    g_autofree char *text_b =
        sqf_marks_cell(sqf_marks_item_get_row(sqf_unconst(b)), GPOINTER_TO_UINT(column));
    g_autofree char *key_a = g_utf8_collate_key_for_filename(text_a, -1);
    g_autofree char *key_b = g_utf8_collate_key_for_filename(text_b, -1);
    return gtk_ordering_from_cmpfunc(strcmp(key_a, key_b));
}

void sqf_marks_columns_add(GtkColumnView *view)
{
    for (guint place = 0; place < SQF_N_MARKS_COLUMNS; place++) {
        const SqfMarksColumn index = order[place];
        GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
        g_signal_connect(factory, "setup", G_CALLBACK(on_setup), GUINT_TO_POINTER(index));
        g_signal_connect(factory, "bind", G_CALLBACK(on_bind), GUINT_TO_POINTER(index));
        g_autoptr(GtkColumnViewColumn) column =
            gtk_column_view_column_new(sqf_marks_title(index), factory);
        g_autoptr(GtkSorter) sorter =
            GTK_SORTER(gtk_custom_sorter_new(compare_items, GUINT_TO_POINTER(index), NULL));
        g_object_set(column, "sorter", sorter, "resizable", TRUE, "expand",
                     index <= SQF_MARKS_INPUT, NULL);
        gtk_column_view_append_column(view, column);
    }
}

void sqf_marks_columns_fit(GtkColumnView *view, const GPtrArray *rows)
{
    for (guint place = 0; place < SQF_N_MARKS_COLUMNS; place++) {
        g_autoptr(GtkColumnViewColumn) column =
            g_list_model_get_item(gtk_column_view_get_columns(view), place);
        gtk_column_view_column_set_visible(column, sqf_marks_is_shown(order[place], rows));
    }
}
