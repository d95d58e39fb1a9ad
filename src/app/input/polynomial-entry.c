#include "app/input/polynomial-entry.h"

#include "app/input/undo-history.h"
#include "notation/read/error.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_SHOWN_BYTES 12000
#define PREVIEW_CHARACTERS 60

struct _SqfPolynomialEntry {
    GtkEntry parent_instance;
    char *held; /* the whole text, while the entry itself is empty */
    bool replacing;
    SqfUndoHistory *history;
};

G_DEFINE_FINAL_TYPE(SqfPolynomialEntry, sqf_polynomial_entry, GTK_TYPE_ENTRY)

static guint edited_signal;

const char *sqf_polynomial_entry_get_whole_text(SqfPolynomialEntry *self)
{
    return self->held != NULL ? self->held : gtk_editable_get_text(GTK_EDITABLE(self));
}

static char *describe_held(const char *text)
{
    const gulong length = (gulong) g_utf8_strlen(text, -1);
    g_autofree char *start = g_utf8_substring(text, 0, PREVIEW_CHARACTERS);
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE,
                                       "%s… (%lu character; type or paste to replace)",
                                       "%s… (%lu characters; type or paste to replace)", length),
                           g_strdelimit(start, "\r\n", ' '), length);
}

static void hold(SqfPolynomialEntry *self, const char *text)
{
    sqf_replace(&self->held, g_strdup(text), g_free);
    g_autofree char *placeholder =
        text != NULL ? describe_held(text) : g_strdup(_("Type a polynomial, such as x^4 - 4x + 3"));
    gtk_entry_set_placeholder_text(GTK_ENTRY(self), placeholder);
}

void sqf_polynomial_entry_replace_text(SqfPolynomialEntry *self, const char *text)
{
    g_autofree char *copy = g_strdup(text);
    const bool too_long = strlen(copy) > MAX_SHOWN_BYTES;
    self->replacing = true;
    gtk_editable_set_text(GTK_EDITABLE(self), too_long ? "" : copy);
    gtk_editable_set_position(GTK_EDITABLE(self), -1);
    self->replacing = false;
    hold(self, too_long ? copy : NULL);
    sqf_undo_history_record(self->history, copy, false);
    g_signal_emit(self, edited_signal, 0);
}

static void on_insert(GtkEditable *delegate, const char *added, int length, int *position,
                      SqfPolynomialEntry *self)
{
    const char *old = gtk_editable_get_text(delegate);
    if (strlen(old) + (length < 0 ? strlen(added) : (gsize) length) <= MAX_SHOWN_BYTES)
        return;

    g_signal_stop_emission_by_name(delegate, "insert-text");
    g_autoptr(GString) whole = g_string_new(old);
    g_string_insert_len(whole, g_utf8_offset_to_pointer(old, *position) - old, added, length);
    sqf_polynomial_entry_replace_text(self, whole->str);
    *position = 0;
}

static void on_changed(SqfPolynomialEntry *self)
{
    /* A paste reports its change afterwards, when the entry has been emptied for the held text. */
    if (self->replacing || (self->held != NULL && gtk_entry_get_text_length(GTK_ENTRY(self)) == 0))
        return;
    if (self->held != NULL)
        hold(self, NULL);
    sqf_undo_history_record(self->history, sqf_polynomial_entry_get_whole_text(self), true);
    g_signal_emit(self, edited_signal, 0);
}

void sqf_polynomial_entry_undo(SqfPolynomialEntry *self, int direction)
{
    const char *text = sqf_undo_history_move(self->history, direction);
    if (text != NULL)
        sqf_polynomial_entry_replace_text(self, text);
}

static gboolean on_undo(GtkWidget *widget, GVariant *arguments, gpointer direction)
{
    sqf_polynomial_entry_undo(SQF_POLYNOMIAL_ENTRY(widget), *(const int *) direction);
    return TRUE;
}

static void take_over_undo(SqfPolynomialEntry *self)
{
    static const struct {
        const char *keys;
        int direction;
    } moves[] = {{"<Control>z", -1}, {"<Control><Shift>z|<Control>y", 1}};
    self->history = sqf_undo_history_new();
    gtk_editable_set_enable_undo(GTK_EDITABLE(self), FALSE);

    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    for (gsize i = 0; i < G_N_ELEMENTS(moves); i++)
        gtk_shortcut_controller_add_shortcut(
            GTK_SHORTCUT_CONTROLLER(keys),
            gtk_shortcut_new(
                gtk_shortcut_trigger_parse_string(moves[i].keys),
                gtk_callback_action_new(on_undo, sqf_unconst(&moves[i].direction), NULL)));
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}

static guint byte_at(const char *text, glong character)
{
    return (guint) (g_utf8_offset_to_pointer(text, character) - text);
}

void sqf_polynomial_entry_mark_error(SqfPolynomialEntry *self, const GError *error, bool is_warning)
{
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self));
    const glong length = g_utf8_strlen(text, -1);
    g_autoptr(PangoAttrList) attributes = NULL;
    if (error != NULL && sqf_input_error_column(error) > 0 && length > 0) {
        /* Where something is missing at the end, the last character stands for the place. */
        const glong start = MIN((glong) sqf_input_error_column(error) - 1, length - 1);
        const glong end = MIN(start + MAX((glong) sqf_input_error_length(error), 1), length);
        const PangoColor tint = is_warning ? (PangoColor){0xe5e5, 0xa5a5, 0x0a0a}
                                           : (PangoColor){0xe0e0, 0x1b1b, 0x2424};
        PangoAttribute *marks[] = {pango_attr_underline_new(PANGO_UNDERLINE_ERROR),
                                   pango_attr_underline_color_new(tint.red, tint.green, tint.blue),
                                   pango_attr_background_new(tint.red, tint.green, tint.blue),
                                   pango_attr_background_alpha_new(0x3000)};
        attributes = pango_attr_list_new();
        for (gsize i = 0; i < G_N_ELEMENTS(marks); i++) {
            marks[i]->start_index = byte_at(text, start);
            marks[i]->end_index = byte_at(text, end);
            pango_attr_list_insert(attributes, marks[i]);
        }
    }
    if (attributes != NULL || gtk_entry_get_attributes(GTK_ENTRY(self)) != NULL)
        gtk_entry_set_attributes(GTK_ENTRY(self), attributes);
    gtk_accessible_update_state(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_STATE_INVALID,
                                error != NULL && !is_warning ? GTK_ACCESSIBLE_INVALID_TRUE
                                                             : GTK_ACCESSIBLE_INVALID_FALSE,
                                -1);
}

static void finalize(GObject *object)
{
    g_free(SQF_POLYNOMIAL_ENTRY(object)->held);
    sqf_undo_history_free(SQF_POLYNOMIAL_ENTRY(object)->history);
    G_OBJECT_CLASS(sqf_polynomial_entry_parent_class)->finalize(object);
}

static void sqf_polynomial_entry_class_init(SqfPolynomialEntryClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    edited_signal = g_signal_new("edited", SQF_TYPE_POLYNOMIAL_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
}

static void sqf_polynomial_entry_init(SqfPolynomialEntry *self)
{
    hold(self, NULL);
    take_over_undo(self);
    gtk_entry_set_input_hints(GTK_ENTRY(self),
                              GTK_INPUT_HINT_NO_SPELLCHECK | GTK_INPUT_HINT_NO_EMOJI);
    g_signal_connect(gtk_editable_get_delegate(GTK_EDITABLE(self)), "insert-text",
                     G_CALLBACK(on_insert), self);
    g_signal_connect(self, "changed", G_CALLBACK(on_changed), NULL);
}
