#include "app/explore/slider.h"

#include "app/model/job.h"
#include "app/widgets/appearance.h"
#include "app/widgets/formula-view.h"
#include "app/widgets/wrap-box.h"
#include "document/decimal.h"
#include "notation/formula/write.h"
#include "tutor/explore/remarks.h"
#include "tutor/results/letters.h"

#include <glib/gi18n-lib.h>

#define SCALE_EMS 12
#define SPECIALS_EMS 26
#define PAGE_STEPS 10
#define MAX_BUTTONS 6

/* Play rests at each special value. With reduced motion it goes in a few long strides. */
#define STEP_MS 35
#define REST_MS 1200
#define STRIDE_STEPS 50

struct _SqfSlider {
    GtkBox parent_instance;
    SqfExploration *exploration;
    guint index;
    SqfAssignment *assignment; /* these two as they are shown */
    SqfTrack *track;
    SqfAssignment *typed; /* what the field has been read as */
    SqfAssignment *before_typing;
    bool is_entered; /* the typing is over, so a fault is to be shown */
    bool updating;
    SqfAssignment *paused_at;
    GCancellable *reading;
    guint playing; /* a timeout */

    /* From the template. */
    SqfFormulaView *name;
    GtkEditable *entry;
    GtkRange *scale;
    GtkButton *play;
    GtkWidget *specials;
    GtkLabel *failure;
};

G_DEFINE_FINAL_TYPE(SqfSlider, sqf_slider, GTK_TYPE_BOX)

/* Consumes `assignment`. */
static void choose(SqfSlider *self, SqfAssignment *assignment)
{
    sqf_job_cancel(&self->reading);
    sqf_exploration_choose(self->exploration, self->index, assignment);
    sqf_assignment_unref(assignment);
}

static void show_playing(SqfSlider *self, bool playing)
{
    gtk_button_set_icon_name(self->play, playing ? "media-playback-pause-symbolic"
                                                 : "media-playback-start-symbolic");
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->play), playing ? _("Pause") : _("Play"));
    sqf_widget_set_accessible_label(GTK_WIDGET(self->play), playing ? _("Pause") : _("Play"));
}

static void pause_playing(SqfSlider *self)
{
    if (self->playing != 0)
        show_playing(self, false);
    g_clear_handle_id(&self->playing, g_source_remove);
}

static void play_on(gpointer data)
{
    SqfSlider *self = data;
    gboolean animates = TRUE;
    g_object_get(gtk_widget_get_settings(data), "gtk-enable-animations", &animates, NULL);
    self->playing = 0;
    /* Where a frame takes longer than a step, the sweep waits for it. */
    if (!sqf_exploration_is_busy(self->exploration))
        choose(self, sqf_track_advance(self->track, self->assignment->position,
                                       animates ? 1 : STRIDE_STEPS));
    if (sqf_track_is_at_end(self->track, self->assignment))
        show_playing(self, false);
    else
        self->playing = g_timeout_add_once(
            animates && !sqf_track_is_special(self->track, self->assignment) ? STEP_MS : REST_MS,
            play_on, self);
}

/* It goes on from a pause, and otherwise sweeps the whole range. */
static void on_play(SqfSlider *self)
{
    if (self->playing != 0) {
        pause_playing(self);
        sqf_replace(&self->paused_at, sqf_assignment_ref(self->assignment), sqf_assignment_unref);
        return;
    }
    if (self->paused_at != self->assignment)
        choose(self, sqf_track_catch(self->track, -self->track->reach));
    show_playing(self, true);
    self->playing = g_timeout_add_once(STEP_MS, play_on, self);
}

static int count_steps(GtkScrollType scroll)
{
    switch (scroll) {
    case GTK_SCROLL_STEP_BACKWARD:
    case GTK_SCROLL_STEP_LEFT:
    case GTK_SCROLL_STEP_DOWN:
        return -1;
    case GTK_SCROLL_STEP_FORWARD:
    case GTK_SCROLL_STEP_RIGHT:
    case GTK_SCROLL_STEP_UP:
        return 1;
    case GTK_SCROLL_PAGE_BACKWARD:
    case GTK_SCROLL_PAGE_LEFT:
    case GTK_SCROLL_PAGE_DOWN:
        return -PAGE_STEPS;
    case GTK_SCROLL_PAGE_FORWARD:
    case GTK_SCROLL_PAGE_RIGHT:
    case GTK_SCROLL_PAGE_UP:
        return PAGE_STEPS;
    default:
        return 0;
    }
}

/* The scale runs from 0 to 1, and only ever stands where the exact value is. */
static gboolean on_slide(SqfSlider *self, GtkScrollType scroll, double moment)
{
    const int n_steps = count_steps(scroll);
    pause_playing(self);
    choose(self, n_steps != 0
                     ? sqf_track_advance(self->track, self->assignment->position, n_steps)
                     : sqf_track_catch(self->track, (2 * moment - 1) * self->track->reach));
    return GDK_EVENT_STOP;
}

/* Assistive technology sets the value directly. */
static void on_value_changed(SqfSlider *self)
{
    if (!self->updating)
        on_slide(self, GTK_SCROLL_JUMP, gtk_range_get_value(self->scale));
}

static void show_failure(SqfSlider *self, const char *message)
{
    gtk_label_set_text(self->failure, message != NULL ? message : "");
    gtk_widget_set_visible(GTK_WIDGET(self->failure), message != NULL);
    sqf_widget_set_css_class(GTK_WIDGET(self->entry), "error", message != NULL);
    if (message != NULL)
        sqf_widget_set_accessible_description(GTK_WIDGET(self->entry), message);
}

static gpointer read_assignment(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const char *const *letter_and_text = input;
    return sqf_assignment_read(letter_and_text[0], letter_and_text[1], cancellable, error);
}

static void begin_typing(SqfSlider *self)
{
    pause_playing(self);
    sqf_replace(&self->before_typing, sqf_assignment_ref(self->assignment), sqf_assignment_unref);
}

/* A value such as 1/0 was 1 on the way there, which must not stand in for it. */
static void on_read(gpointer owner, gconstpointer read, const GError *error)
{
    SqfSlider *self = owner;
    const SqfAssignment *assignment = read == NULL && self->is_entered ? self->before_typing : read;
    if (assignment != NULL) {
        sqf_replace(&self->typed, sqf_assignment_ref(assignment), sqf_assignment_unref);
        choose(self, sqf_assignment_ref(assignment));
        sqf_exploration_refit(self->exploration, self->index);
    }
    if (self->is_entered)
        begin_typing(self);
    show_failure(self, error != NULL && self->is_entered ? error->message : NULL);
}

static void read_entry(SqfSlider *self, bool is_entered)
{
    static const SqfJob job = {read_assignment, on_read, (GDestroyNotify) g_strfreev,
                               (GDestroyNotify) sqf_assignment_unref};
    const char *text = gtk_editable_get_text(self->entry);
    if (g_str_equal(text, self->assignment->text)) {
        sqf_job_cancel(&self->reading);
        if (is_entered)
            begin_typing(self);
        show_failure(self, NULL);
        return;
    }
    pause_playing(self);
    self->is_entered = is_entered;
    char **input = g_new0(char *, 3);
    input[0] = g_strdup(self->assignment->letter);
    input[1] = g_strdup(text);
    sqf_job_start(&self->reading, self, &job, input);
}

static void on_typed(SqfSlider *self)
{
    if (!self->updating)
        read_entry(self, false);
}

static void on_entered(SqfSlider *self)
{
    read_entry(self, true);
}

static const SqfAssignment *special_of(GtkWidget *button)
{
    return g_object_get_data(G_OBJECT(button), "assignment");
}

static void on_special(GtkWidget *button, SqfSlider *self)
{
    pause_playing(self);
    choose(self, sqf_assignment_ref(special_of(button)));
    sqf_exploration_refit(self->exploration, self->index);
}

static void add_special(SqfSlider *self, const SqfAssignment *special)
{
    GtkWidget *formula = sqf_formula_view_new(special->formula);
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "child", formula, "valign", GTK_ALIGN_CENTER, NULL);
    g_autofree char *spoken = sqf_formula_to_speech(special->formula);
    g_object_set(formula, "can-focus", FALSE, "can-target", FALSE, "valign", GTK_ALIGN_CENTER,
                 NULL);
    g_object_set_data_full(G_OBJECT(button), "assignment", sqf_assignment_ref(special),
                           (GDestroyNotify) sqf_assignment_unref);
    gtk_widget_add_css_class(button, "special");
    sqf_widget_set_accessible_label(button, spoken);
    g_signal_connect(button, "clicked", G_CALLBACK(on_special), self);
    gtk_widget_set_parent(button, self->specials);
}

static void show_track(SqfSlider *self)
{
    const GPtrArray *specials = self->track->specials;
    GtkScale *scale = GTK_SCALE(self->scale);
    gtk_scale_clear_marks(scale);
    for (int side = -1; side <= 1; side++) {
        g_autofree char *label = sqf_double_to_text(side * self->track->reach);
        gtk_scale_add_mark(scale, (side + 1) / 2.0, GTK_POS_BOTTOM, label);
    }
    sqf_widget_remove_children(self->specials);
    if (specials == NULL)
        return;
    GtkWidget *heading =
        gtk_label_new(specials->len > 0 ? _("Special values") : _("No real special values"));
    gtk_widget_add_css_class(heading, "note");
    gtk_widget_set_visible(heading, specials->len <= MAX_BUTTONS);
    gtk_widget_set_parent(heading, self->specials);
    for (guint i = 0; i < specials->len; i++) {
        const SqfAssignment *special = specials->pdata[i];
        gtk_scale_add_mark(scale, sqf_track_moment(self->track, special->position), GTK_POS_TOP,
                           NULL);
        if (specials->len <= MAX_BUTTONS)
            add_special(self, special);
    }
}

static void show_assignment(SqfSlider *self)
{
    const double position = self->assignment->position;
    self->updating = true;
    gtk_range_set_value(self->scale, sqf_track_moment(self->track, isnan(position) ? 0 : position));
    self->updating = false;
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->scale), GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT,
                                   self->assignment->text, -1);
    for (GtkWidget *button = gtk_widget_get_first_child(self->specials); button != NULL;
         button = gtk_widget_get_next_sibling(button))
        if (special_of(button) != NULL)
            sqf_widget_set_css_class(button, "reached",
                                     sqf_assignment_equal(special_of(button), self->assignment));
}

static void update(SqfSlider *self)
{
    const SqfExplorationState *state = sqf_exploration_state(self->exploration);
    if (state->tracks[self->index] == NULL)
        return;
    const SqfAssignment *assignment = state->assignments->pdata[self->index];
    if (state->moving != self->index)
        pause_playing(self);
    if (state->tracks[self->index] != self->track) {
        sqf_replace(&self->track, sqf_track_ref(state->tracks[self->index]), sqf_track_unref);
        show_track(self);
    }
    if (assignment != self->assignment) {
        sqf_replace(&self->assignment, sqf_assignment_ref(assignment), sqf_assignment_unref);
        self->updating = true;
        if (assignment != self->typed) {
            g_clear_pointer(&self->typed, sqf_assignment_unref);
            sqf_editable_load(self->entry, assignment->text);
        }
        self->updating = false;
        show_failure(self, NULL);
    }
    show_assignment(self);
}

/* A screen reader says the description of what has the focus whenever it changes. */
static void announce(SqfSlider *self)
{
    const SqfScene *scene = sqf_exploration_state(self->exploration)->scene;
    if (scene == NULL ||
        (self->playing != 0 && !sqf_track_is_special(self->track, self->assignment)))
        return;
    g_autofree char *words = sqf_remark_aloud(scene, NULL);
    GtkWidget *const controls[] = {GTK_WIDGET(self->scale), GTK_WIDGET(self->entry),
                                   GTK_WIDGET(self->play),
                                   gtk_widget_get_focus_child(self->specials)};
    for (gsize i = 0; i < G_N_ELEMENTS(controls) && controls[i] != NULL; i++)
        sqf_widget_set_accessible_description(controls[i], words);
}

GtkWidget *sqf_slider_new(SqfExploration *exploration, guint index)
{
    SqfSlider *self = g_object_new(SQF_TYPE_SLIDER, NULL);
    self->exploration = g_object_ref(exploration);
    self->index = index;
    /* Its special values then come and go with the other sliders, and its track must not. */
    if (sqf_exploration_state(exploration)->assignments->len > 1)
        sqf_wrap_box_set_basis(self->specials, SPECIALS_EMS);
    update(self);
    g_autoptr(SqfFormula) name = sqf_math("#1 =", sqf_formula_symbol(self->assignment->letter));
    g_autofree char *label = g_strdup_printf(_("Value of %s"), self->assignment->letter);
    sqf_formula_view_set_formula(self->name, name);
    sqf_widget_set_accessible_label(GTK_WIDGET(self->entry), label);
    sqf_widget_set_accessible_label(GTK_WIDGET(self->scale), label);
    g_signal_connect_object(exploration, "adjusted", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(exploration, "changed", G_CALLBACK(announce), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}

static void dispose(GObject *object)
{
    SqfSlider *self = SQF_SLIDER(object);
    g_clear_handle_id(&self->playing, g_source_remove);
    G_OBJECT_CLASS(sqf_slider_parent_class)->dispose(object);
    sqf_job_cancel(&self->reading);
    g_clear_pointer(&self->assignment, sqf_assignment_unref);
    g_clear_pointer(&self->typed, sqf_assignment_unref);
    g_clear_pointer(&self->before_typing, sqf_assignment_unref);
    g_clear_pointer(&self->paused_at, sqf_assignment_unref);
    g_clear_pointer(&self->track, sqf_track_unref);
    g_clear_object(&self->exploration);
}

static void sqf_slider_class_init(SqfSliderClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("explore/slider.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfSlider, name);
    gtk_widget_class_bind_template_child(widget_class, SqfSlider, entry);
    gtk_widget_class_bind_template_child(widget_class, SqfSlider, scale);
    gtk_widget_class_bind_template_child(widget_class, SqfSlider, play);
    gtk_widget_class_bind_template_child(widget_class, SqfSlider, specials);
    gtk_widget_class_bind_template_child(widget_class, SqfSlider, failure);
    gtk_widget_class_bind_template_callback(widget_class, on_play);
    gtk_widget_class_bind_template_callback(widget_class, on_slide);
    gtk_widget_class_bind_template_callback(widget_class, on_value_changed);
    gtk_widget_class_bind_template_callback(widget_class, begin_typing);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_entered);
    gtk_widget_class_bind_template_callback(widget_class, pause_playing);
}

static void sqf_slider_init(SqfSlider *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    sqf_wrap_box_set_basis(GTK_WIDGET(self->scale), SCALE_EMS);
    show_playing(self, false);
}
