#include "app/explore/letter-list.h"

#include "app/explore/slider.h"
#include "app/widgets/appearance.h"
#include "app/widgets/formula-view.h"
#include "app/widgets/wrap-box.h"
#include "tutor/explore/remarks.h"
#include "tutor/results/letters.h"

#include <glib/gi18n-lib.h>

struct _SqfLetterList {
    GtkBox parent_instance;
    SqfExploration *exploration;
    GtkWidget *steppers, *sliders;
    /* What each of those was built for. They are kept while it holds, and so is the focus. */
    char *stepper_key, *slider_key;
};

G_DEFINE_FINAL_TYPE(SqfLetterList, sqf_letter_list, GTK_TYPE_BOX)

static void on_stepped(GtkSpinButton *stepper, SqfLetterList *self)
{
    sqf_exploration_count(self->exploration,
                          GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(stepper), "index")),
                          gtk_spin_button_get_value_as_int(stepper));
}

static GtkWidget *stepper_new(SqfLetterList *self, const SqfCounter *counter, guint index)
{
    GtkWidget *stepper = gtk_spin_button_new_with_range(MIN(counter->value, 1), SQF_MAX_COUNTER, 1);
    g_autofree char *label = g_strdup_printf(_("Value of %s"), counter->letter.text);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(stepper), counter->value);
    gtk_editable_set_width_chars(GTK_EDITABLE(stepper), 3);
    sqf_widget_set_accessible_label(stepper, label);
    g_object_set_data(G_OBJECT(stepper), "index", GUINT_TO_POINTER(index));
    g_signal_connect(stepper, "value-changed", G_CALLBACK(on_stepped), self);

    g_autoptr(SqfFormula) formula = sqf_math("#1 =", sqf_formula_symbol(counter->letter.text));
    GtkWidget *name = sqf_formula_view_new(formula);
    g_object_set(name, "can-focus", FALSE, "valign", GTK_ALIGN_CENTER, NULL);
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 9));
    gtk_box_append(box, name);
    gtk_box_append(box, stepper);
    return GTK_WIDGET(box);
}

/* Consumes `key`, and empties `box` if that is not what it was built for. */
static bool needs_filling(GtkWidget *box, char **built_for, GString *key, guint count)
{
    const bool differs = g_strcmp0(key->str, *built_for) != 0;
    sqf_replace(built_for, g_string_free(key, FALSE), g_free);
    gtk_widget_set_visible(box, count > 0);
    if (differs)
        sqf_widget_remove_children(box);
    return differs;
}

static void update_steppers(SqfLetterList *self, const SqfExplorationState *state)
{
    const guint count = state->counters != NULL ? state->counters->len : 0;
    GString *key = g_string_new(NULL);
    g_string_printf(key, "%u %u", state->serial, count);
    const bool is_empty = needs_filling(self->steppers, &self->stepper_key, key, count);
    for (guint i = 0; is_empty && i < count; i++)
        gtk_widget_set_parent(stepper_new(self, &g_array_index(state->counters, SqfCounter, i), i),
                              self->steppers);
}

static void update_sliders(SqfLetterList *self, const SqfExplorationState *state)
{
    GString *key = g_string_new(NULL);
    guint count = 0;
    g_string_printf(key, "%u", state->serial);
    for (; count < SQF_MAX_PARAMETERS && state->tracks[count] != NULL; count++)
        g_string_append_printf(key, " %s", state->tracks[count]->letter);
    const bool is_empty = needs_filling(self->sliders, &self->slider_key, key, count);
    for (guint i = 0; is_empty && i < count; i++)
        gtk_box_append(GTK_BOX(self->sliders), sqf_slider_new(self->exploration, i));
}

static void update(SqfLetterList *self)
{
    const SqfExplorationState *state = sqf_exploration_state(self->exploration);
    update_steppers(self, state);
    update_sliders(self, state);
    gtk_widget_set_visible(GTK_WIDGET(self), gtk_widget_get_visible(self->steppers) ||
                                                 gtk_widget_get_visible(self->sliders));
}

static void announce(SqfLetterList *self)
{
    const SqfScene *scene = sqf_exploration_state(self->exploration)->scene;
    GtkWidget *box = gtk_widget_get_focus_child(self->steppers);
    g_autofree char *words = scene != NULL && box != NULL ? sqf_remark_aloud(scene, NULL) : NULL;
    if (words != NULL)
        sqf_widget_set_accessible_description(gtk_widget_get_last_child(box), words);
}

void sqf_letter_list_set_exploration(SqfLetterList *self, SqfExploration *exploration)
{
    self->exploration = g_object_ref(exploration);
    g_signal_connect_object(exploration, "adjusted", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(exploration, "changed", G_CALLBACK(announce), self, G_CONNECT_SWAPPED);
    update(self);
}

static void finalize(GObject *object)
{
    SqfLetterList *self = SQF_LETTER_LIST(object);
    g_free(self->stepper_key);
    g_free(self->slider_key);
    g_clear_object(&self->exploration);
    G_OBJECT_CLASS(sqf_letter_list_parent_class)->finalize(object);
}

static void sqf_letter_list_class_init(SqfLetterListClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
}

static void sqf_letter_list_init(SqfLetterList *self)
{
    self->steppers = g_object_new(SQF_TYPE_WRAP_BOX, NULL);
    self->sliders = gtk_box_new(GTK_ORIENTATION_VERTICAL, 3);
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
    gtk_box_append(GTK_BOX(self), self->steppers);
    gtk_box_append(GTK_BOX(self), self->sliders);
}
