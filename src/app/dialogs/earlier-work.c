#include "app/dialogs/earlier-work.h"

#include "app/dialogs/dialog.h"
#include "app/model/job.h"
#include "app/widgets/appearance.h"
#include "app/widgets/container.h"
#include "app/widgets/formula-view.h"
#include "app/widgets/list-row.h"
#include "app/widgets/side-scroll.h"
#include "notation/formula/write.h"
#include "tutor/marking/history.h"

#include <glib/gi18n-lib.h>

/* Files are read so many at a time, newest first, so that the top of a long list shows at once. */
#define BATCH 25

struct _SqfEarlierWork {
    AdwWindow parent_instance;
    SqfWorkbook *workbook;
    GPtrArray *shown;   /* of Entry, one for each row */
    GPtrArray *waiting; /* of those that are still to be read */
    SqfPastWork *open;  /* the open worksheet, which has no row; or NULL */
    GCancellable *job;
    guint to_delete; /* the row that the student is being asked about */

    /* From the template. */
    GtkStack *stack;
    GListStore *rows;
    GtkBox *advice;
};

G_DEFINE_FINAL_TYPE(SqfEarlierWork, sqf_earlier_work, ADW_TYPE_WINDOW)

typedef struct {
    SqfAutosaved *saved;
    SqfPastWork *work; /* NULL until it is read, and if it cannot be */
} Entry;

static void free_entry(gpointer data)
{
    Entry *entry = data;
    sqf_autosaved_free(entry->saved);
    g_clear_pointer(&entry->work, sqf_past_work_free);
    g_free(entry);
}

static GPtrArray *entries_new(void)
{
    return g_ptr_array_new_with_free_func(free_entry);
}

static void move_entries(GPtrArray *from, GPtrArray *to, guint most)
{
    for (guint i = 0; i < most && from->len > 0; i++)
        g_ptr_array_add(to, g_ptr_array_steal_index(from, 0));
}

static const Entry *entry_at(const SqfEarlierWork *self, guint position)
{
    return self->shown->pdata[position];
}

static void follow_advice_action(GtkWidget *widget, const char *action, GVariant *advice)
{
    GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(widget));
    gtk_widget_activate_action_variant(GTK_WIDGET(parent), "win.follow-advice", advice);
    gtk_window_close(GTK_WINDOW(widget));
}

/* Consumes the advice and the label of its button. */
static void add_advice(const SqfEarlierWork *self, SqfAdvice advice, char *label)
{
    if (advice.text != NULL) {
        g_autoptr(GtkBuilder) builder =
            gtk_builder_new_from_resource(SQF_RESOURCE("dialogs/advice.ui"));
        sqf_formula_view_set_formula(SQF_FORMULA_VIEW(gtk_builder_get_object(builder, "text")),
                                     advice.text);
        g_object_set(gtk_builder_get_object(builder, "button"), "label", label, "action-target",
                     g_variant_new("(uu)", advice.level, advice.focus), "action-name",
                     "work.follow-advice", NULL);
        gtk_box_append(self->advice, GTK_WIDGET(gtk_builder_get_object(builder, "advice")));
    }
    sqf_advice_clear(&advice);
    g_free(label);
}

static void show_advice(const SqfEarlierWork *self)
{
    g_autoptr(GPtrArray) history = g_ptr_array_new();
    if (self->open != NULL)
        g_ptr_array_add(history, self->open);
    for (guint i = 0; i < self->shown->len; i++)
        if (entry_at(self, i)->work != NULL)
            g_ptr_array_add(history, entry_at(self, i)->work);

    sqf_widget_remove_children(GTK_WIDGET(self->advice));
    add_advice(self, sqf_advise_on_slips(history), g_strdup(_("Practise This")));
    const SqfAdvice next = sqf_advise_on_level(history);
    add_advice(self, next, g_strdup_printf(_("Try Level %u"), next.level));
}

/* The advice waits for the whole list, so that it does not change under the student's eyes. */
static void show_page(SqfEarlierWork *self)
{
    const bool whole = self->waiting->len == 0 && self->job == NULL;
    if (whole)
        show_advice(self);
    gtk_widget_action_set_enabled(
        GTK_WIDGET(self), "work.clear",
        whole &&
            (self->shown->len > 0 || gtk_widget_get_first_child(GTK_WIDGET(self->advice)) != NULL));
    gtk_stack_set_visible_child_name(self->stack, self->shown->len > 0 ? "list" : "empty");
}

static void on_activate(SqfEarlierWork *self, guint position)
{
    const SqfAutosaved *entry = entry_at(self, position)->saved;
    if (entry->worksheet == NULL)
        return;
    sqf_workbook_open(self->workbook, entry->worksheet, NULL);
    gtk_window_close(GTK_WINDOW(self));
}

static void delete_entry(SqfEarlierWork *self)
{
    sqf_workbook_delete(self->workbook, entry_at(self, self->to_delete)->saved);
    g_ptr_array_remove_index(self->shown, self->to_delete);
    g_list_store_remove(self->rows, self->to_delete);
    show_page(self);
}

static void delete_action(GtkWidget *widget, const char *action, GVariant *position)
{
    SQF_EARLIER_WORK(widget)->to_delete = g_variant_get_uint32(position);
    sqf_dialog_confirm(GTK_WINDOW(widget), _("Delete This Work?"),
                       _("Its answers will be lost, unless you have saved them to a file."),
                       (SqfChoice){_("_Delete"), G_CALLBACK(delete_entry)}, (SqfChoice){0});
}

static void clear_all(SqfEarlierWork *self)
{
    for (guint i = 0; i < self->shown->len; i++)
        sqf_workbook_delete(self->workbook, entry_at(self, i)->saved);
    g_string_truncate(sqf_workbook_current(self->workbook)->slips, 0);
    sqf_workbook_keep(self->workbook);
    g_clear_pointer(&self->open, sqf_past_work_free);
    g_list_store_remove_all(self->rows);
    g_ptr_array_set_size(self->shown, 0);
    show_page(self);
}

static void clear_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    sqf_dialog_confirm(GTK_WINDOW(widget), _("Clear All Earlier Work?"),
                       _("Its answers and the record of your slips will be lost. The worksheet "
                         "that is open stays, and so do the files that you have saved."),
                       (SqfChoice){_("C_lear All"), G_CALLBACK(clear_all)}, (SqfChoice){0});
}

static void ask_to_delete(GtkListItem *item)
{
    gtk_widget_activate_action(gtk_list_item_get_child(item), "work.delete", "u",
                               gtk_list_item_get_position(item));
}

static SqfFormula *title_of(const Entry *entry)
{
    return entry->work != NULL ? sqf_formula_ref(entry->work->f)
                               : sqf_plain_prose(entry->saved->error->message);
}

static void on_bind(SqfEarlierWork *self, GtkListItem *item)
{
    const SqfListRow *row = gtk_list_item_get_item(item);
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(SQF_RESOURCE("dialogs/earlier-work-row.ui"));
    GtkWidget *box = GTK_WIDGET(gtk_builder_get_object(builder, "row"));
    const Entry *entry = entry_at(self, gtk_list_item_get_position(item));
    g_autoptr(SqfFormula) title = title_of(entry);
    SqfFormulaView *view = SQF_FORMULA_VIEW(gtk_builder_get_object(builder, "title"));
    sqf_formula_view_set_formula(view, title);
    gtk_widget_set_focusable(GTK_WIDGET(view), FALSE);
    sqf_widget_set_css_class(box, "solved", entry->work != NULL && entry->work->solved);
    gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(builder, "note")), row->note);
    g_signal_connect_object(gtk_builder_get_object(builder, "delete"), "clicked",
                            G_CALLBACK(ask_to_delete), item, G_CONNECT_SWAPPED);
    gtk_list_item_set_child(item, box);
    sqf_widget_set_accessible_label(gtk_widget_get_parent(box), row->title);
}

static char *write_note(const Entry *entry)
{
    g_autoptr(GDateTime) local = g_date_time_to_local(entry->saved->modified);
    g_autofree char *when = entry->saved->name != NULL ? g_date_time_format(local, "%x %R")
                                                       : g_strdup(_("kept only until you quit"));
    if (entry->work == NULL)
        return g_steal_pointer(&when);
    const guint count = sqf_worksheet_count_answers(entry->saved->worksheet);
    g_autofree char *standing = sqf_past_work_describe(entry->work);
    /* Translators: %s is a date and time. */
    g_autofree char *rest = g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%u answer · %s", "%u answers · %s", count), count, when);
    return g_strconcat(standing, *standing != '\0' ? " · " : "", rest, NULL);
}

static gpointer load(gconstpointer input, GCancellable *cancellable, GError **error)
{
    GPtrArray *batch = g_ptr_array_ref(sqf_unconst(input));
    for (guint i = 0; i < batch->len; i++) {
        Entry *entry = batch->pdata[i];
        if (sqf_autosaved_load(entry->saved) != NULL)
            entry->work = sqf_past_work_new(entry->saved->worksheet);
    }
    return batch;
}

static void load_next_batch(SqfEarlierWork *self);

static void on_loaded(gpointer owner, gconstpointer batch, const GError *error)
{
    SqfEarlierWork *self = owner;
    const guint first = self->shown->len;
    move_entries(sqf_unconst(batch), self->shown, BATCH);
    if (self->shown->len > 0 && entry_at(self, 0)->saved->modified == NULL) {
        self->open = g_steal_pointer(&((Entry *) self->shown->pdata[0])->work);
        g_ptr_array_remove_index(self->shown, 0);
    }
    for (guint i = first; i < self->shown->len; i++) {
        g_autoptr(SqfFormula) title = title_of(entry_at(self, i));
        g_autofree char *spoken = sqf_formula_to_speech(title);
        char *note = write_note(entry_at(self, i));
        sqf_list_row_append(self->rows, g_strconcat(spoken, ". ", note, NULL), note, NULL);
    }
    if (self->waiting->len > 0)
        load_next_batch(self);
    show_page(self);
}

static void load_next_batch(SqfEarlierWork *self)
{
    static const SqfJob job = {load, on_loaded, (GDestroyNotify) g_ptr_array_unref,
                               (GDestroyNotify) g_ptr_array_unref};
    GPtrArray *batch = entries_new();
    move_entries(self->waiting, batch, BATCH);
    sqf_job_start(&self->job, self, &job, batch);
}

/* It is judged with the others, and is told from them by having no date. */
static Entry *entry_for_open_work(SqfWorkbook *workbook)
{
    const SqfWorksheet *worksheet = sqf_workbook_current(workbook);
    if (!sqf_worksheet_has_work(worksheet))
        return NULL;
    const SqfAutosaved saved = {.worksheet = sqf_worksheet_copy(worksheet)};
    return g_memdup2(&(Entry){.saved = g_memdup2(&saved, sizeof saved)}, sizeof(Entry));
}

static void on_listed(SqfEarlierWork *self, GPtrArray *entries)
{
    g_signal_handlers_disconnect_by_data(self->workbook, self);
    while (entries->len > 0) {
        const Entry entry = {.saved = g_ptr_array_steal_index(entries, 0)};
        g_ptr_array_add(self->waiting, g_memdup2(&entry, sizeof entry));
    }
    Entry *open = entry_for_open_work(self->workbook);
    if (open != NULL)
        g_ptr_array_insert(self->waiting, 0, open);
    load_next_batch(self);
}

static void dispose(GObject *object)
{
    SqfEarlierWork *self = SQF_EARLIER_WORK(object);
    sqf_job_cancel(&self->job);
    g_clear_object(&self->workbook);
    G_OBJECT_CLASS(sqf_earlier_work_parent_class)->dispose(object);
    g_clear_pointer(&self->shown, g_ptr_array_unref);
    g_clear_pointer(&self->waiting, g_ptr_array_unref);
    g_clear_pointer(&self->open, sqf_past_work_free);
}

static void sqf_earlier_work_class_init(SqfEarlierWorkClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    g_type_ensure(SQF_TYPE_FORMULA_VIEW);
    g_type_ensure(SQF_TYPE_LIST_ROW);
    g_type_ensure(SQF_TYPE_SIDE_SCROLL);
    gtk_widget_class_install_action(widget_class, "work.clear", NULL, clear_action);
    gtk_widget_class_install_action(widget_class, "work.follow-advice", "(uu)",
                                    follow_advice_action);
    gtk_widget_class_install_action(widget_class, "work.delete", "u", delete_action);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                SQF_RESOURCE("dialogs/earlier-work.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfEarlierWork, stack);
    gtk_widget_class_bind_template_child(widget_class, SqfEarlierWork, rows);
    gtk_widget_class_bind_template_child(widget_class, SqfEarlierWork, advice);
    gtk_widget_class_bind_template_callback(widget_class, on_activate);
    gtk_widget_class_bind_template_callback(widget_class, on_bind);
}

static void sqf_earlier_work_init(SqfEarlierWork *self)
{
    self->shown = entries_new();
    self->waiting = entries_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "work.clear", FALSE);
}

void sqf_earlier_work_present(GtkWindow *parent, SqfWorkbook *workbook)
{
    SqfEarlierWork *self = g_object_new(SQF_TYPE_EARLIER_WORK, "transient-for", parent, NULL);
    self->workbook = g_object_ref(workbook);
    g_signal_connect_object(workbook, "listed", G_CALLBACK(on_listed), self, G_CONNECT_SWAPPED);
    sqf_workbook_list(workbook);
    sqf_dialog_present(GTK_WINDOW(self));
}
