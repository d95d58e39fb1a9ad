#include "app/input/list-picker.h"

#include "app/dialogs/dialog.h"
#include "app/model/job.h"
#include "app/widgets/appearance.h"
#include "app/widgets/list-row.h"
#include "notation/lists/list.h"
#include "notation/read/read.h"
#include "storage/text.h"

#include <glib/gi18n-lib.h>

typedef struct {
    char *name;
    GListStore *rows; /* of SqfListRow, whose note says why a line cannot be read */
    guint n_unreadable;
    GListStore *passed_over; /* of SqfListRow */
    char *count;             /* of those, as a sentence */
} Listing;

struct _SqfListPicker {
    AdwBin parent_instance;
    GCancellable *job;

    /* From the template. */
    GtkMenuButton *button;
    GtkLabel *name;
    GtkLabel *summary;
    GtkListView *list;
    GtkExpander *others;
    GtkListView *passed_over;
};

G_DEFINE_FINAL_TYPE(SqfListPicker, sqf_list_picker, ADW_TYPE_BIN)

static void free_listing(gpointer data)
{
    Listing *listing = data;
    g_free(listing->name);
    g_object_unref(listing->rows);
    g_object_unref(listing->passed_over);
    g_free(listing->count);
    g_free(listing);
}

static void add_row(Listing *listing, const SqfListLine *line, GCancellable *cancellable)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfReading) reading = sqf_read_as(SQF_READ_EITHER, line->text, cancellable, &error);
    listing->n_unreadable += reading == NULL;
    sqf_list_row_append(
        listing->rows, sqf_list_line_preview(line),
        reading == NULL ? g_strdup_printf(_("Line %u: %s"), line->number, error->message) : NULL,
        g_strdup(line->text));
}

static gpointer load(gconstpointer file, GCancellable *cancellable, GError **error)
{
    g_autoptr(SqfList) list = sqf_list_load(SQF_READ_EITHER, sqf_unconst(file), cancellable, error);
    if (list == NULL)
        return NULL;
    Listing *listing = g_new(Listing, 1);
    *listing = (Listing){
        .name = sqf_file_display_name(sqf_unconst(file)),
        .rows = g_list_store_new(SQF_TYPE_LIST_ROW),
        .passed_over = g_list_store_new(SQF_TYPE_LIST_ROW),
        .count = sqf_list_count_passed_over(list),
    };
    for (guint i = 0; i < list->lines->len && !g_cancellable_is_cancelled(cancellable); i++)
        add_row(listing, list->lines->pdata[i], cancellable);
    for (guint i = 0; i < list->passed_over->len; i++) {
        const SqfListLine *line = list->passed_over->pdata[i];
        g_autofree char *preview = sqf_list_line_preview(line);
        sqf_list_row_append(listing->passed_over,
                            g_strdup_printf(_("Line %u: %s"), line->number, preview), NULL,
                            g_strdup(line->text));
    }
    return listing;
}

static void pick(SqfListPicker *self, guint index, GtkListView *list)
{
    g_autoptr(SqfListRow) row =
        g_list_model_get_item(G_LIST_MODEL(gtk_list_view_get_model(list)), index);
    gtk_menu_button_popdown(self->button);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.set-polynomial", "s", row->value);
}

/* Returns how many there are. */
static guint show_rows(GtkListView *list, GListStore *rows)
{
    g_autoptr(GtkNoSelection) model = gtk_no_selection_new(G_LIST_MODEL(g_object_ref(rows)));
    gtk_list_view_set_model(list, GTK_SELECTION_MODEL(model));
    return g_list_model_get_n_items(G_LIST_MODEL(rows));
}

static void show_listing(SqfListPicker *self, const Listing *listing)
{
    const bool has_rows = show_rows(self->list, listing->rows) > 0;
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->list)), has_rows);
    gtk_widget_set_visible(GTK_WIDGET(self->others),
                           show_rows(self->passed_over, listing->passed_over) > 0);
    gtk_expander_set_label(self->others, listing->count);
    gtk_expander_set_expanded(self->others, !has_rows);
    g_autofree char *summary =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u line could not be read.",
                                    "%u lines could not be read.", listing->n_unreadable),
                        listing->n_unreadable);
    gtk_label_set_label(self->summary, summary);
    gtk_widget_set_visible(GTK_WIDGET(self->summary), listing->n_unreadable > 0);
    gtk_label_set_label(self->name, listing->name);
}

/* A menu cannot point at a button that has no place yet. */
static gboolean open_when_placed(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    if (gtk_widget_get_width(widget) == 0)
        return G_SOURCE_CONTINUE;
    gtk_menu_button_popup(SQF_LIST_PICKER(widget)->button);
    return G_SOURCE_REMOVE;
}

static void on_loaded(gpointer owner, gconstpointer result, const GError *error)
{
    SqfListPicker *self = owner;
    const Listing *listing = result;
    const guint count = listing != NULL ? g_list_model_get_n_items(G_LIST_MODEL(listing->rows)) : 0;
    const bool has_others =
        listing != NULL && g_list_model_get_n_items(G_LIST_MODEL(listing->passed_over)) > 0;
    if (count == 0 && !has_others) {
        sqf_dialog_show_failure(GTK_WIDGET(self), _("Could Not Open the File"),
                                error != NULL ? error->message
                                              : _("The file has no polynomials in it."));
        return;
    }

    show_listing(self, listing);
    gtk_widget_set_visible(GTK_WIDGET(self), count > 1 || has_others);
    if (count == 1)
        pick(self, 0, self->list);
    if (count > 1 || has_others)
        gtk_widget_add_tick_callback(GTK_WIDGET(self), open_when_placed, NULL, NULL);
}

void sqf_list_picker_open(SqfListPicker *self, GFile *file)
{
    static const SqfJob job = {load, on_loaded, g_object_unref, free_listing};
    sqf_job_start(&self->job, self, &job, g_object_ref(file));
}

static GtkWidget *make_label(const char *text, const char *css_class)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "max-width-chars", 44,
                        "css-classes", (const char *[]){css_class, NULL}, NULL);
}

static void on_bind(SqfListPicker *self, GtkListItem *item)
{
    const SqfListRow *row = gtk_list_item_get_item(item);

    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 2));
    GtkWidget *label = make_label(row->title, "body");
    gtk_label_set_ellipsize(GTK_LABEL(label), PANGO_ELLIPSIZE_END);
    gtk_box_append(box, label);
    if (row->note != NULL) {
        GtkWidget *note = make_label(row->note, "error");
        gtk_widget_add_css_class(note, "caption");
        gtk_label_set_wrap(GTK_LABEL(note), TRUE);
        gtk_box_append(box, note);
    }
    gtk_list_item_set_child(item, GTK_WIDGET(box));
    sqf_widget_set_accessible_label(gtk_widget_get_parent(GTK_WIDGET(box)), row->title);
}

static void dispose(GObject *object)
{
    sqf_job_cancel(&SQF_LIST_PICKER(object)->job);
    G_OBJECT_CLASS(sqf_list_picker_parent_class)->dispose(object);
}

static void sqf_list_picker_class_init(SqfListPickerClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("input/list-picker.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfListPicker, button);
    gtk_widget_class_bind_template_child(widget_class, SqfListPicker, name);
    gtk_widget_class_bind_template_child(widget_class, SqfListPicker, summary);
    gtk_widget_class_bind_template_child(widget_class, SqfListPicker, list);
    gtk_widget_class_bind_template_child(widget_class, SqfListPicker, others);
    gtk_widget_class_bind_template_child(widget_class, SqfListPicker, passed_over);
    gtk_widget_class_bind_template_callback(widget_class, on_bind);
    gtk_widget_class_bind_template_callback(widget_class, pick);
}

static void sqf_list_picker_init(SqfListPicker *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
