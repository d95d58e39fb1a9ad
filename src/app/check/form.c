#include "app/check/form.h"

#include "app/widgets/appearance.h"
#include "notation/formula/write.h"

static const char *const verdict_icons[SQF_N_VERDICTS] = {
    [SQF_VERDICT_CORRECT] = "object-select-symbolic",
    [SQF_VERDICT_FOLLOWS] = "go-next-symbolic",
    [SQF_VERDICT_WRONG] = "window-close-symbolic",
    [SQF_VERDICT_UNREADABLE] = "dialog-warning-symbolic",
    [SQF_VERDICT_UNCHECKED] = "dialog-information-symbolic",
    [SQF_VERDICT_UNFINISHED] = "document-edit-symbolic",
};

void sqf_form_show_formula(SqfFormulaView *view, const SqfFormula *formula)
{
    sqf_formula_view_set_formula(view, formula);
    gtk_widget_set_focusable(GTK_WIDGET(view), FALSE);
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(view)), formula != NULL);
}

void sqf_form_show_verdict(GtkWidget *row, GtkWidget *badge, SqfVerdict verdict)
{
    for (SqfVerdict other = 0; other < SQF_N_VERDICTS; other++)
        sqf_widget_set_css_class(row, sqf_verdict_code(other), other == verdict);
    gtk_widget_set_visible(badge, verdict != SQF_VERDICT_BLANK);
    gtk_image_set_from_icon_name(GTK_IMAGE(gtk_widget_get_first_child(badge)),
                                 verdict_icons[verdict]);
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_last_child(badge)), sqf_verdict_label(verdict));
}

void sqf_form_say(GString *speech, const SqfFormula *formula)
{
    g_autofree char *words = formula != NULL ? sqf_formula_to_speech(formula) : NULL;
    if (words != NULL)
        g_string_append_printf(speech, "%s%s", speech->len > 0 ? " " : "", words);
}

GString *sqf_form_speech_new(SqfVerdict verdict, const SqfFormula *message)
{
    GString *speech = g_string_new(NULL);
    if (verdict != SQF_VERDICT_BLANK)
        g_string_append_printf(speech, "%s.", sqf_verdict_label(verdict));
    sqf_form_say(speech, message);
    return speech;
}

void sqf_form_describe(GtkWidget *field, SqfVerdict verdict, const GString *speech)
{
    const bool invalid = verdict == SQF_VERDICT_WRONG || verdict == SQF_VERDICT_UNREADABLE;
    gtk_accessible_update_state(
        GTK_ACCESSIBLE(field), GTK_ACCESSIBLE_STATE_INVALID,
        invalid ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
    gtk_accessible_update_property(GTK_ACCESSIBLE(field), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   speech->str, -1);
}

/* The first stop in `widget` or in one of the siblings after it. */
static GtkWidget *find_stop(GtkWidget *widget)
{
    GtkWidget *stop = NULL;
    for (; widget != NULL && stop == NULL; widget = gtk_widget_get_next_sibling(widget)) {
        if (!gtk_widget_get_visible(widget))
            continue;
        const bool stops = GTK_IS_ENTRY(widget) || gtk_widget_has_css_class(widget, SQF_FORM_STOP);
        stop = stops ? widget : find_stop(gtk_widget_get_first_child(widget));
    }
    return stop;
}

static void move_on(GtkWidget *field)
{
    GtkWidget *stop = NULL;
    for (GtkWidget *at = field; stop == NULL && !GTK_IS_VIEWPORT(at);
         at = gtk_widget_get_parent(at))
        stop = find_stop(gtk_widget_get_next_sibling(at));
    if (stop != NULL)
        gtk_widget_grab_focus(stop);
}

void sqf_form_watch(GtkWidget *field, GCallback changed, GCallback hand_in, gpointer row)
{
    g_signal_connect_swapped(field, "changed", changed, row);
    g_signal_connect_swapped(field, "activate", hand_in, row);
    g_signal_connect(field, "activate", G_CALLBACK(move_on), NULL);

    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", hand_in, row);
    gtk_widget_add_controller(field, focus);
}

void sqf_form_ignore_wheel(GtkSpinButton *button)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(button));
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_EVENT_CONTROLLER_SCROLL(controller))
            gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(controller),
                                                       GTK_PHASE_NONE);
    }
}
