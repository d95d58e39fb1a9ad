#include "app/input/input-bar.h"

#include "app/input/case-trail.h"
#include "app/input/list-picker.h"
#include "app/input/polynomial-entry.h"
#include "app/widgets/appearance.h"
#include "app/widgets/formula-view.h"
#include "app/widgets/narrow-box.h"
#include "app/widgets/side-scroll.h"

#include <glib/gi18n-lib.h>

#define SUGGESTION_CHARACTERS 30

struct _SqfInputBar {
    GtkBox parent_instance;
    SqfProblem *problem;
    SqfCaseTrail *trail;

    /* From the template. */
    SqfFormulaView *name;
    SqfPolynomialEntry *entry;
    SqfListPicker *picker;
    GtkWidget *reading;
    SqfFormulaView *read_as;
    GtkWidget *error_box;
    GtkLabel *message;
    GtkButton *suggestion;
    GtkProgressBar *progress;
    GtkWidget *stop;
    GtkWidget *resume;
    GtkWidget *held;
    GtkWidget *back;
};

G_DEFINE_FINAL_TYPE(SqfInputBar, sqf_input_bar, GTK_TYPE_BOX)

static void show_suggestion(SqfInputBar *self, const char *suggestion)
{
    gtk_widget_set_visible(GTK_WIDGET(self->suggestion), suggestion != NULL);
    if (suggestion == NULL)
        return;
    const bool brief = g_utf8_strlen(suggestion, -1) <= SUGGESTION_CHARACTERS;
    g_autofree char *label = brief ? g_strdup_printf(_("Change to %s"), suggestion)
                                   : g_strdup(_("Apply the Likely Correction"));
    gtk_button_set_label(self->suggestion, label);
}

/* The error, or else the warning on what was read. May be NULL. */
static const GError *find_fault(const SqfInputBar *self)
{
    const SqfProblemState *state = sqf_problem_state(self->problem);
    if (state->error != NULL || state->stale || state->overview == NULL)
        return state->error;
    return g_str_equal(state->overview->reading->text, state->text)
               ? state->overview->reading->warning
               : NULL;
}

static void show_error(SqfInputBar *self, const GError *error, bool is_warning)
{
    const bool blank = *sqf_problem_state(self->problem)->text == '\0';
    g_autofree char *message = NULL;
    if (error != NULL && !blank && !is_warning && sqf_input_error_column(error) > 0)
        message =
            g_strdup_printf(_("Column %u: %s"), sqf_input_error_column(error), error->message);
    else if (error != NULL)
        message = g_strdup(error->message);

    gtk_label_set_label(self->message, message);
    gtk_widget_set_visible(self->error_box, error != NULL);
    sqf_widget_set_css_class(GTK_WIDGET(self->message), "error", !blank && !is_warning);
    sqf_widget_set_css_class(GTK_WIDGET(self->message), "warning", is_warning);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   message != NULL ? message : "", -1);
    sqf_polynomial_entry_mark_error(self->entry, error, is_warning);
    show_suggestion(self, error != NULL ? sqf_input_error_suggestion(error) : NULL);
}

static void show_name(SqfInputBar *self, const SqfReading *reading)
{
    SQF_USE_LETTERS(sqf_letters_for(reading));
    const bool is_fraction = reading != NULL && reading->numerator != NULL;
    /* Translators: it stands before the input field, in place of "f =". */
    g_autoptr(SqfFormula) name = is_fraction ? sqf_prose(_("Integrate")) : sqf_math("f =");
    sqf_formula_view_set_formula(self->name, name);
    gtk_widget_set_focusable(GTK_WIDGET(self->name), FALSE);
}

static void update(SqfInputBar *self)
{
    const GError *error = sqf_problem_state(self->problem)->error;
    const SqfOverview *overview =
        sqf_problem_state(self->problem)->stale ? NULL : sqf_problem_state(self->problem)->overview;
    show_error(self, find_fault(self), error == NULL);
    const SqfStatus status = sqf_problem_state(self->problem)->status;
    gtk_widget_set_visible(self->reading, error == NULL && status != SQF_STATUS_HELD);
    sqf_formula_view_set_formula(self->read_as, overview != NULL ? overview->read_as : NULL);
    if (overview != NULL)
        show_name(self, overview->reading);

    const bool slow = sqf_problem_state(self->problem)->slow;
    gtk_progress_bar_set_fraction(self->progress,
                                  overview != NULL ? sqf_overview_progress(overview) : 0);
    gtk_widget_set_visible(GTK_WIDGET(self->progress), slow);
    gtk_widget_set_visible(self->stop, slow);
    gtk_widget_set_visible(self->resume, status == SQF_STATUS_STOPPED || status == SQF_STATUS_HELD);
    gtk_widget_set_visible(self->held, status == SQF_STATUS_HELD);
}

static void on_edited(SqfInputBar *self)
{
    sqf_polynomial_entry_mark_error(self->entry, NULL, false);
    sqf_problem_set_text(self->problem, sqf_polynomial_entry_get_whole_text(self->entry));
}

static void on_suggestion(SqfInputBar *self)
{
    const GError *error = find_fault(self);
    if (error != NULL && sqf_input_error_suggestion(error) != NULL)
        sqf_problem_set_text(self->problem, sqf_input_error_suggestion(error));
    gtk_widget_grab_focus(GTK_WIDGET(self));
}

static void stop_or_resume(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SqfProblem *problem = SQF_INPUT_BAR(widget)->problem;
    (g_str_equal(action, "input.stop") ? sqf_problem_stop : sqf_problem_resume)(problem);
    gtk_widget_grab_focus(widget);
}

/* The focus may be on a button that goes with the old text. */
static void turn_to(SqfInputBar *self, const char *text)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    gtk_widget_activate_action(GTK_WIDGET(self), "win.set-polynomial", "s", text);
}

void sqf_input_bar_work_case(SqfInputBar *self, const char *clause)
{
    const SqfOverview *overview = sqf_problem_state(self->problem)->overview;
    if (overview != NULL)
        turn_to(self, sqf_case_trail_enter(self->trail, overview->reading->text, clause));
}

static void leave_case(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SqfInputBar *self = SQF_INPUT_BAR(widget);
    turn_to(self, sqf_case_trail_before(self->trail, sqf_problem_state(self->problem)->text));
}

static void follow_text(SqfInputBar *self)
{
    const char *text = sqf_problem_state(self->problem)->text;
    const bool in_case = sqf_case_trail_before(self->trail, text) != NULL;
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "input.leave-case", in_case);
    gtk_widget_set_visible(self->back, in_case);
    if (!g_str_equal(text, sqf_polynomial_entry_get_whole_text(self->entry)))
        sqf_polynomial_entry_replace_text(self->entry, text);
}

void sqf_input_bar_set_problem(SqfInputBar *self, SqfProblem *problem)
{
    self->problem = g_object_ref(problem);
    g_signal_connect_object(problem, "notify::text", G_CALLBACK(follow_text), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(problem, "updated", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
}

void sqf_input_bar_undo(SqfInputBar *self, int direction)
{
    sqf_polynomial_entry_undo(self->entry, direction);
}

void sqf_input_bar_open_list(SqfInputBar *self, GFile *file)
{
    sqf_list_picker_open(self->picker, file);
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_entry_grab_focus_without_selecting(GTK_ENTRY(SQF_INPUT_BAR(widget)->entry));
}

static void dispose(GObject *object)
{
    SqfInputBar *self = SQF_INPUT_BAR(object);
    if (self->problem != NULL)
        g_signal_handlers_disconnect_by_data(self->problem, self);
    G_OBJECT_CLASS(sqf_input_bar_parent_class)->dispose(object);
    g_clear_object(&self->problem);
    g_clear_pointer(&self->trail, g_ptr_array_unref);
}

static void sqf_input_bar_class_init(SqfInputBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->grab_focus = grab_focus;

    g_type_ensure(SQF_TYPE_FORMULA_VIEW);
    g_type_ensure(SQF_TYPE_LIST_PICKER);
    g_type_ensure(SQF_TYPE_NARROW_BOX);
    g_type_ensure(SQF_TYPE_POLYNOMIAL_ENTRY);
    g_type_ensure(SQF_TYPE_SIDE_SCROLL);
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("input/input-bar.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfInputBar, name);
    gtk_widget_class_bind_template_child(widget_class, SqfInputBar, entry);
    gtk_widget_class_bind_template_child(widget_class, SqfInputBar, picker);
    gtk_widget_class_bind_template_child(widget_class, SqfInputBar, reading);
    gtk_widget_class_bind_template_child(widget_class, SqfInputBar, read_as);
    gtk_widget_class_bind_template_child(widget_class, SqfInputBar, error_box);
    gtk_widget_class_bind_template_child(widget_class, SqfInputBar, message);
    gtk_widget_class_bind_template_child(widget_class, SqfInputBar, suggestion);
    gtk_widget_class_bind_template_child(widget_class, SqfInputBar, progress);
    gtk_widget_class_bind_template_child(widget_class, SqfInputBar, stop);
    gtk_widget_class_bind_template_child(widget_class, SqfInputBar, resume);
    gtk_widget_class_bind_template_child(widget_class, SqfInputBar, held);
    gtk_widget_class_bind_template_child(widget_class, SqfInputBar, back);
    gtk_widget_class_bind_template_callback(widget_class, on_edited);
    gtk_widget_class_bind_template_callback(widget_class, on_suggestion);

    gtk_widget_class_install_action(widget_class, "input.stop", NULL, stop_or_resume);
    gtk_widget_class_install_action(widget_class, "input.resume", NULL, stop_or_resume);
    gtk_widget_class_install_action(widget_class, "input.leave-case", NULL, leave_case);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "input.stop", NULL);
}

static void sqf_input_bar_init(SqfInputBar *self)
{
    self->trail = sqf_case_trail_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    show_name(self, NULL);
}
