#include "app/check/working-row.h"

#include "app/check/field-split.h"
#include "app/check/form.h"
#include "app/check/verdict-line.h"
#include "app/widgets/appearance.h"
#include "app/widgets/side-scroll.h"
#include "tutor/check/page.h"

#include <glib/gi18n-lib.h>

struct _SqfWorkingRow {
    GtkWidget parent_instance;
    SqfOpenWorksheet *sheet;
    guint step, place;
    bool loading;
    bool typing; /* the line has changed since it was handed in, so no verdict is about it */
    guint paste_source;

    GtkLabel *number;
    GtkEditable *field;
    GtkWidget *verdict;
    SqfFormulaView *echo, *message;
};

G_DEFINE_FINAL_TYPE(SqfWorkingRow, sqf_working_row, GTK_TYPE_WIDGET)

static SqfWorksheet *worksheet_of(SqfWorkingRow *self)
{
    return sqf_workbook_current(self->sheet->workbook);
}

static void show_mark(SqfWorkingRow *self)
{
    static const SqfLineMark blank = {0};
    const SqfReview *review = self->typing ? NULL : self->sheet->review;
    const SqfLineMark *found =
        review != NULL ? sqf_review_find_line(review, self->step, self->place) : NULL;
    const SqfLineMark *mark = found != NULL ? found : &blank;
    sqf_form_show_verdict(GTK_WIDGET(self), self->verdict, mark->verdict);
    sqf_form_show_formula(self->echo, mark->echo);
    sqf_form_show_formula(self->message, mark->message);
    const bool judged = mark->verdict != SQF_VERDICT_BLANK || mark->echo != NULL;
    gtk_widget_set_visible(gtk_widget_get_parent(self->verdict), judged);
    sqf_widget_set_css_class(GTK_WIDGET(self), "prose", !judged);

    g_autoptr(GString) speech = sqf_form_speech_new(mark->verdict, mark->message);
    sqf_form_say(speech, mark->echo);
    sqf_form_describe(GTK_WIDGET(self->field), mark->verdict, speech);
}

static void load(SqfWorkingRow *self)
{
    self->loading = true;
    sqf_editable_load(self->field,
                      sqf_worksheet_get_line(worksheet_of(self), self->step, self->place));
    self->loading = self->typing = false;
    show_mark(self);
}

static void on_changed(SqfWorkingRow *self)
{
    if (self->loading || self->paste_source != 0)
        return;
    sqf_worksheet_set_line(worksheet_of(self), self->step, self->place,
                           gtk_editable_get_text(self->field));
    sqf_workbook_keep(self->sheet->workbook);
    self->typing = true;
    show_mark(self);
    g_signal_emit_by_name(self, "edited");
}

static void hand_in(SqfWorkingRow *self)
{
    if (!self->typing || self->sheet == NULL)
        return;
    self->typing = false;
    sqf_open_worksheet_judge(self->sheet);
}

static gboolean finish_paste(gpointer data)
{
    SqfWorkingRow *self = data;
    self->paste_source = 0;
    sqf_open_worksheet_rearrange(self->sheet);
    return G_SOURCE_REMOVE;
}

/* A page goes in line by line. The field is in the middle of an edit, so it is loaded afterwards.
 */
static void on_insert(SqfWorkingRow *self, const char *text, int length, const int *position,
                      GtkWidget *delegate)
{
    g_autofree char *page =
        g_strstrip(length < 0 ? g_strdup(text) : g_strndup(text, (gsize) length));
    if (self->loading || self->paste_source != 0 || strpbrk(page, "\r\n") == NULL)
        return;
    /* What the paste replaces has been deleted, though "changed" is yet to tell of that. */
    const char *left = gtk_editable_get_text(self->field);
    sqf_worksheet_set_line(worksheet_of(self), self->step, self->place, left);
    if (sqf_worksheet_add_page(worksheet_of(self), self->sheet->reading, page, self->step,
                               self->place + (*left != '\0'), false, NULL) == 0)
        return;
    g_signal_stop_emission_by_name(delegate, "insert-text");
    self->paste_source = g_idle_add(finish_paste, self);
}

/* Shift+Enter opens a line below, and Backspace closes an empty one. */
static gboolean on_key(SqfWorkingRow *self, guint key, guint code, GdkModifierType modifiers)
{
    const bool opens =
        (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) && modifiers & GDK_SHIFT_MASK;
    const bool closes = key == GDK_KEY_BackSpace && *gtk_editable_get_text(self->field) == '\0';
    if (!(opens || closes) ||
        self->place >= sqf_worksheet_count_lines(worksheet_of(self), self->step, NULL))
        return FALSE;
    if (closes)
        sqf_worksheet_remove_line(worksheet_of(self), self->step, self->place);
    else if (self->place + 1 < sqf_worksheet_count_lines(worksheet_of(self), self->step, NULL))
        sqf_worksheet_insert_line(worksheet_of(self), self->step, self->place + 1, "");
    sqf_open_worksheet_rearrange(self->sheet);
    if (opens)
        g_signal_emit_by_name(self->field, "activate");
    return TRUE;
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_entry_grab_focus_without_selecting(GTK_ENTRY(SQF_WORKING_ROW(widget)->field));
}

static gboolean focus(GtkWidget *widget, GtkDirectionType direction)
{
    return gtk_widget_child_focus(GTK_WIDGET(SQF_WORKING_ROW(widget)->field), direction);
}

static void dispose(GObject *object)
{
    SqfWorkingRow *self = SQF_WORKING_ROW(object);
    self->loading = true;
    g_clear_handle_id(&self->paste_source, g_source_remove);
    g_clear_object(&self->sheet);
    sqf_widget_remove_children(GTK_WIDGET(self));
    G_OBJECT_CLASS(sqf_working_row_parent_class)->dispose(object);
}

static void sqf_working_row_class_init(SqfWorkingRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->grab_focus = grab_focus;
    widget_class->focus = focus;
    g_signal_new("edited", SQF_TYPE_WORKING_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
    g_type_ensure(SQF_TYPE_FIELD_SPLIT);
    g_type_ensure(SQF_TYPE_FORMULA_VIEW);
    g_type_ensure(SQF_TYPE_SIDE_SCROLL);
    g_type_ensure(SQF_TYPE_VERDICT_LINE);
    gtk_widget_class_set_css_name(widget_class, "answer");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("check/working-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfWorkingRow, number);
    gtk_widget_class_bind_template_child(widget_class, SqfWorkingRow, field);
    gtk_widget_class_bind_template_child(widget_class, SqfWorkingRow, verdict);
    gtk_widget_class_bind_template_child(widget_class, SqfWorkingRow, echo);
    gtk_widget_class_bind_template_child(widget_class, SqfWorkingRow, message);
    gtk_widget_class_bind_template_callback(widget_class, on_key);
}

static void sqf_working_row_init(SqfWorkingRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    sqf_form_watch(GTK_WIDGET(self->field), G_CALLBACK(on_changed), G_CALLBACK(hand_in), self);
    g_signal_connect_swapped(gtk_editable_get_delegate(self->field), "insert-text",
                             G_CALLBACK(on_insert), self);
}

char *sqf_working_row_name(guint step, guint place)
{
    return g_strdup_printf("line %u.%u", step, place + 1);
}

GtkWidget *sqf_working_row_new(SqfOpenWorksheet *worksheet, guint step, guint place,
                               GtkSizeGroup *symbols)
{
    g_autofree char *name = sqf_working_row_name(step, place);
    SqfWorkingRow *self = g_object_new(SQF_TYPE_WORKING_ROW, "name", name, NULL);
    self->sheet = g_object_ref(worksheet);
    self->step = step;
    self->place = place;

    g_autofree char *number = g_strdup_printf("%u", place + 1);
    g_autofree char *label = g_strdup_printf(_("Line %u of step %u"), place + 1, step);
    gtk_label_set_text(self->number, number);
    gtk_size_group_add_widget(symbols, GTK_WIDGET(self->number));
    sqf_widget_set_accessible_label(GTK_WIDGET(self->field), label);
    if (place == 0)
        gtk_entry_set_placeholder_text(GTK_ENTRY(self->field), _("Your working, as on paper"));

    g_signal_connect_object(worksheet, "replaced", G_CALLBACK(load), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(worksheet, "rearranged", G_CALLBACK(load), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(worksheet, "reviewed", G_CALLBACK(show_mark), self, G_CONNECT_SWAPPED);
    load(self);
    return GTK_WIDGET(self);
}
