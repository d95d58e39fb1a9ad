#include "app/list-picker.h"

#include "app/dialog.h"
#include "app/job.h"
#include "app/widget.h"
#include "notation/read/list.h"
#include "notation/read/read.h"

#include <glib/gi18n-lib.h>

#define PREVIEW_CHARACTERS 120

typedef struct {
    char *name;
    GPtrArray *lines;    /* of SqfListLine */
    GPtrArray *problems; /* for each, a message or NULL */
} Listing;

struct _SqfListPicker {
    AdwBin parent_instance;
    GCancellable *job;
    Listing *listing;

    /* From the template. */
    GtkMenuButton *button;
    GtkLabel *name;
    GtkLabel *summary;
    GtkListView *list;
};

G_DEFINE_FINAL_TYPE(SqfListPicker, sqf_list_picker, ADW_TYPE_BIN)

static void clear_listing(gpointer data)
{
    Listing *listing = data;
    g_free(listing->name);
    g_ptr_array_unref(listing->lines);
    g_ptr_array_unref(listing->problems);
}

static void unref_listing(gpointer listing)
{
    g_atomic_rc_box_release_full(listing, clear_listing);
}

static gpointer load(gconstpointer input, GCancellable *cancellable, GError **error)
{
    GFile *file = sqf_unconst(input);
    GPtrArray *lines = sqf_list_load(file, cancellable, error);
    if (lines == NULL)
        return NULL;

    g_autofree char *base = g_file_get_basename(file);
    Listing *listing = g_atomic_rc_box_new(Listing);
    *listing =
        (Listing){g_filename_display_name(base), lines, g_ptr_array_new_with_free_func(g_free)};
    for (guint i = 0; i < lines->len && !g_cancellable_is_cancelled(cancellable); i++) {
        g_autoptr(GError) problem = NULL;
        g_autoptr(SqfReading) reading =
            sqf_read(((const SqfListLine *) lines->pdata[i])->text, cancellable, &problem);
        g_ptr_array_add(listing->problems, reading == NULL ? g_strdup(problem->message) : NULL);
    }
    return listing;
}

static void pick(SqfListPicker *self, guint index)
{
    const SqfListLine *line = self->listing->lines->pdata[index];
    gtk_menu_button_popdown(self->button);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.set-polynomial", "s", line->text);
}

static void show_summary(SqfListPicker *self)
{
    guint n_bad = 0;
    for (guint i = 0; i < self->listing->problems->len; i++)
        n_bad += self->listing->problems->pdata[i] != NULL;
    g_autofree char *summary =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u line could not be read.",
                                    "%u lines could not be read.", n_bad),
                        n_bad);
    gtk_label_set_label(self->summary, summary);
    gtk_widget_set_visible(GTK_WIDGET(self->summary), n_bad > 0);
    gtk_label_set_label(self->name, self->listing->name);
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
    if (error != NULL || listing->lines->len == 0) {
        sqf_show_failure(GTK_WIDGET(self), _("Could Not Open the File"),
                         error != NULL ? error->message : _("The file has no polynomials in it."));
        return;
    }

    gtk_list_view_set_model(self->list, NULL);
    sqf_replace(&self->listing, g_atomic_rc_box_acquire(sqf_unconst(result)), unref_listing);
    GtkStringList *rows = gtk_string_list_new(NULL);
    for (guint i = 0; i < listing->lines->len; i++)
        gtk_string_list_append(rows, "");
    g_autoptr(GtkSelectionModel) model =
        GTK_SELECTION_MODEL(gtk_no_selection_new(G_LIST_MODEL(rows)));
    gtk_list_view_set_model(self->list, model);
    show_summary(self);

    gtk_widget_set_visible(GTK_WIDGET(self), listing->lines->len > 1);
    if (listing->lines->len == 1)
        pick(self, 0);
    else
        gtk_widget_add_tick_callback(GTK_WIDGET(self), open_when_placed, NULL, NULL);
}

void sqf_list_picker_open(SqfListPicker *self, GFile *file)
{
    static const SqfJob job = {load, on_loaded, g_object_unref, unref_listing};
    sqf_job_start(&self->job, self, &job, g_object_ref(file));
}

static GtkWidget *make_label(const char *text, const char *css_class)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "max-width-chars", 44,
                        "css-classes", (const char *[]){css_class, NULL}, NULL);
}

static void on_bind(SqfListPicker *self, GtkListItem *item)
{
    const guint index = gtk_list_item_get_position(item);
    const SqfListLine *line = self->listing->lines->pdata[index];
    const char *problem = self->listing->problems->pdata[index];
    g_autofree char *start =
        g_utf8_substring(line->text, 0, MIN(g_utf8_strlen(line->text, -1), PREVIEW_CHARACTERS));
    g_autofree char *text =
        line->label != NULL ? g_strjoin("\u2002", line->label, start, NULL) : g_strdup(start);

    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 2));
    GtkWidget *label = make_label(text, "body");
    gtk_label_set_ellipsize(GTK_LABEL(label), PANGO_ELLIPSIZE_END);
    gtk_box_append(box, label);
    if (problem != NULL) {
        g_autofree char *message = g_strdup_printf(_("Line %u: %s"), line->number, problem);
        GtkWidget *note = make_label(message, "error");
        gtk_widget_add_css_class(note, "caption");
        gtk_label_set_wrap(GTK_LABEL(note), TRUE);
        gtk_box_append(box, note);
    }
    gtk_list_item_set_child(item, GTK_WIDGET(box));
    sqf_widget_set_accessible_label(gtk_widget_get_parent(GTK_WIDGET(box)), text);
}

static void dispose(GObject *object)
{
    SqfListPicker *self = SQF_LIST_PICKER(object);
    sqf_job_cancel(&self->job);
    G_OBJECT_CLASS(sqf_list_picker_parent_class)->dispose(object);
    g_clear_pointer(&self->listing, unref_listing);
}

static void sqf_list_picker_class_init(SqfListPickerClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("list-picker.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfListPicker, button);
    gtk_widget_class_bind_template_child(widget_class, SqfListPicker, name);
    gtk_widget_class_bind_template_child(widget_class, SqfListPicker, summary);
    gtk_widget_class_bind_template_child(widget_class, SqfListPicker, list);
    gtk_widget_class_bind_template_callback(widget_class, on_bind);
    gtk_widget_class_bind_template_callback(widget_class, pick);
}

static void sqf_list_picker_init(SqfListPicker *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
