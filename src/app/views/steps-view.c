#include "app/views/steps-view.h"

#include "app/model/job.h"
#include "app/widgets/appearance.h"
#include "app/widgets/brief-button.h"
#include "app/widgets/narrow-bin.h"
#include "app/widgets/section-view.h"
#include "app/widgets/sidebar-split.h"
#include "tutor/proofs/idea.h"

#include <glib/gi18n-lib.h>

#define WHOLE G_MAXUINT
/* The page before the first step. */
#define IDEA 0

struct _SqfStepsView {
    SqfProblemView parent_instance;
    SqfSteps steps;
    guint step;                     /* or IDEA */
    guint shown[SQF_MAX_STEPS + 1]; /* how many lines of each step are revealed, or WHOLE */
    SqfSection *lesson;             /* or proof, of `step`; NULL while it is being written */
    GCancellable *job;
    bool following; /* whether the page should scroll to its newest line */

    /* From the template. */
    GtkWidget *sidebar;
    GtkMenuButton *chooser;
    GtkListBox *list;
    GtkLabel *title;
    GtkToggleButton *why;
    GtkStack *stack;
    GtkLabel *failure;
    GtkScrolledWindow *scroller;
    SqfSectionView *content;
    GtkWidget *back;
    GtkWidget *next;
    GtkWidget *whole;
    GtkLabel *position;
};

G_DEFINE_FINAL_TYPE(SqfStepsView, sqf_steps_view, SQF_TYPE_PROBLEM_VIEW)

static const char *title_of(const SqfStepsView *self, guint step)
{
    if (step == IDEA)
        return _("The idea");
    return sqf_steps_title(&self->steps, MIN(step, self->steps.count));
}

static bool has_proof(const SqfStepsView *self)
{
    return self->step != IDEA && self->step <= self->steps.count &&
           self->steps.at[self->step - 1]->why != NULL;
}

static bool shows_proof(const SqfStepsView *self)
{
    return has_proof(self) && gtk_toggle_button_get_active(self->why);
}

/* The idea and the proofs are read whole, and leave the lessons where they were. */
static bool is_by_lines(const SqfStepsView *self)
{
    return self->step != IDEA && !shows_proof(self);
}

static guint n_lines(const SqfStepsView *self)
{
    return self->lesson != NULL ? self->lesson->lines->len : 0;
}

static guint n_revealed(const SqfStepsView *self)
{
    return is_by_lines(self) ? MIN(MAX(self->shown[self->step], 1), n_lines(self)) : n_lines(self);
}

static void update_controls(SqfStepsView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const guint count = n_revealed(self);
    const bool ready = self->lesson != NULL;
    const bool focused = gtk_widget_get_focus_child(gtk_widget_get_parent(self->next)) != NULL;
    gtk_widget_action_set_enabled(widget, "steps.back", self->step != IDEA);
    gtk_widget_action_set_enabled(
        widget, "steps.next", self->step < self->steps.count || !ready || count < n_lines(self));
    gtk_widget_action_set_enabled(widget, "steps.whole",
                                  is_by_lines(self) && (!ready || count < n_lines(self)));
    /* A button that is disabled would take the arrow keys with it. */
    GtkWidget *focus = focused ? gtk_root_get_focus(gtk_widget_get_root(widget)) : NULL;
    if (focused && (focus == NULL || !gtk_widget_is_sensitive(focus)))
        gtk_widget_grab_focus(widget);

    g_autofree char *position =
        count == 0 || !is_by_lines(self)
            ? NULL
            : g_strdup_printf(_("Line %u of %u"), sqf_section_count_stops(self->lesson, count),
                              sqf_section_count_stops(self->lesson, n_lines(self)));
    gtk_label_set_label(self->position, position);
}

static void reveal(SqfStepsView *self, guint count)
{
    self->shown[self->step] = count;
    self->following = is_by_lines(self) && count != WHOLE && count > 1;
    sqf_section_view_reveal(self->content, n_revealed(self), self->following);
    update_controls(self);
}

typedef struct {
    SqfOverview *overview;
    guint step;
    bool proof;
} Request;

static void free_request(gpointer data)
{
    sqf_overview_unref(((Request *) data)->overview);
    g_free(data);
}

static gpointer write_lesson(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const Request *request = input;
    const SqfOverview *overview = request->overview;
    if (request->step == IDEA)
        return sqf_idea_on_screen(overview);
    return (request->proof ? sqf_step_why : sqf_step_lesson)(overview->solution, request->step,
                                                             &overview->style);
}

static void on_lesson(gpointer owner, gconstpointer lesson, const GError *error)
{
    SqfStepsView *self = owner;
    gtk_stack_set_visible_child_name(self->stack, error != NULL ? "failure" : "lesson");
    if (error != NULL) {
        gtk_label_set_label(self->failure, error->message);
        return;
    }
    self->lesson = sqf_section_ref(lesson);
    gtk_label_set_label(self->title, self->lesson->title);
    sqf_section_view_set_section(self->content, lesson);
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
    reveal(self, self->shown[self->step]);
}

static void load_step(SqfStepsView *self)
{
    static const SqfJob job = {write_lesson, on_lesson, free_request,
                               (GDestroyNotify) sqf_section_unref};
    const SqfOverview *overview = sqf_problem_view_get_overview(SQF_PROBLEM_VIEW(self));
    sqf_job_cancel(&self->job);
    g_clear_pointer(&self->lesson, sqf_section_unref);
    gtk_label_set_label(self->title, title_of(self, self->step));
    gtk_widget_set_visible(GTK_WIDGET(self->why), has_proof(self));
    gtk_stack_set_visible_child_name(self->stack, "working");
    update_controls(self);
    /* The problem's steps may be more than are listed, until the view is on screen. */
    if (overview == NULL || self->step > MIN(self->steps.count, overview->n_steps_done))
        return;
    Request *request = g_new(Request, 1);
    *request = (Request){sqf_overview_ref(overview), self->step, shows_proof(self)};
    sqf_job_start(&self->job, self, &job, request);
}

static void go_to(SqfStepsView *self, guint step, guint shown)
{
    self->step = step;
    self->shown[step] = shown;
    gtk_list_box_select_row(self->list, gtk_list_box_get_row_at_index(self->list, (int) step));
    load_step(self);
}

void sqf_steps_view_open(SqfStepsView *self, guint step)
{
    g_return_if_fail(step >= 1 && step <= SQF_MAX_STEPS);
    gtk_toggle_button_set_active(self->why, FALSE);
    go_to(self, step, 1);
}

static void on_row_selected(SqfStepsView *self, GtkListBoxRow *row)
{
    const guint step = row != NULL ? (guint) gtk_list_box_row_get_index(row) : self->step;
    if (step != self->step)
        go_to(self, step, self->shown[step]);
}

static void next_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SqfStepsView *self = SQF_STEPS_VIEW(widget);
    const guint count = n_revealed(self);
    if (self->job != NULL)
        return;
    if (count == n_lines(self)) {
        if (self->step < self->steps.count)
            go_to(self, self->step + 1, 1);
        return;
    }
    reveal(self, sqf_section_next_stop(self->lesson, count));
}

static void back_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SqfStepsView *self = SQF_STEPS_VIEW(widget);
    const guint count = n_revealed(self);
    if (count <= 1 || !is_by_lines(self)) {
        go_to(self, self->step - 1, WHOLE);
        return;
    }
    reveal(self, sqf_section_previous_stop(self->lesson, count));
}

static void whole_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SqfStepsView *self = SQF_STEPS_VIEW(widget);
    if (self->lesson != NULL)
        reveal(self, WHOLE);
    else
        self->shown[self->step] = WHOLE;
}

static gboolean scroll_to_end(gpointer adjustment)
{
    gtk_adjustment_set_value(adjustment, gtk_adjustment_get_upper(adjustment));
    return G_SOURCE_REMOVE;
}

/* The newest line is the last, so following it is keeping to the bottom as the page grows. */
static void on_page_changed(SqfStepsView *self, GtkAdjustment *adjustment)
{
    if (self->following)
        g_idle_add_full(G_PRIORITY_HIGH_IDLE, scroll_to_end, g_object_ref(adjustment),
                        g_object_unref);
}

/* In a narrow window the squeezer drops the title, and the badge is left. */
static GtkWidget *make_row(const SqfStepsView *self, guint step)
{
    GtkWidget *badge =
        step == IDEA ? g_object_new(GTK_TYPE_IMAGE, "icon-name", "dialog-information-symbolic",
                                    "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL)
                     : sqf_number_badge_new(step);
    gtk_widget_add_css_class(badge, "step-badge");
    gtk_widget_set_valign(badge, GTK_ALIGN_CENTER);
    AdwSqueezer *squeezer = g_object_new(ADW_TYPE_SQUEEZER, "allow-none", TRUE, NULL);
    adw_squeezer_add(squeezer, g_object_new(GTK_TYPE_LABEL, "label", title_of(self, step),
                                            "margin-start", 9, NULL));

    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0));
    gtk_box_append(box, badge);
    gtk_box_append(box, GTK_WIDGET(squeezer));
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
    sqf_widget_set_accessible_label(row, title_of(self, step));
    return row;
}

static void list_steps(SqfStepsView *self, SqfSteps steps)
{
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->list, 0)) != NULL;)
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    self->steps = steps;
    for (guint step = IDEA; step <= self->steps.count; step++)
        gtk_list_box_append(self->list, make_row(self, step));
}

static void refresh(SqfProblemView *view, const SqfOverview *overview)
{
    SqfStepsView *self = SQF_STEPS_VIEW(view);
    if (!sqf_steps_equal(&self->steps, &overview->steps))
        list_steps(self, overview->steps);
    for (guint step = 1; step <= self->steps.count; step++)
        if (self->shown[step] != WHOLE)
            self->shown[step] = 1;
    const guint step = MIN(self->step, self->steps.count);
    go_to(self, step, self->shown[step]);
}

static void go_further(SqfProblemView *view, const SqfOverview *overview)
{
    SqfStepsView *self = SQF_STEPS_VIEW(view);
    if (self->lesson == NULL && self->job == NULL)
        load_step(self);
}

static gboolean toggle_why(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    const SqfStepsView *self = SQF_STEPS_VIEW(widget);
    if (has_proof(self))
        gtk_toggle_button_set_active(self->why, !shows_proof(self));
    return TRUE;
}

/* The focus is usually on Next, outside the page that these keys should scroll. */
static gboolean turn_page(GtkWidget *widget, GVariant *direction, gpointer data)
{
    GtkWidget *page = gtk_stack_get_visible_child(SQF_STEPS_VIEW(widget)->stack);
    gboolean handled = FALSE;
    if (GTK_IS_SCROLLED_WINDOW(page))
        g_signal_emit_by_name(page, "scroll-child", g_variant_get_int32(direction), FALSE,
                              &handled);
    return handled;
}

/* In a narrow window the list of steps drops down from a button beside the title. */
static void place_sidebar(GtkWidget *widget)
{
    SqfStepsView *self = SQF_STEPS_VIEW(widget);
    const bool narrow = sqf_widget_is_narrow(widget);
    if (narrow == gtk_widget_get_visible(GTK_WIDGET(self->chooser)))
        return;
    GtkPopover *popover = gtk_menu_button_get_popover(self->chooser);
    G_GNUC_UNUSED g_autoptr(GtkWidget) held = g_object_ref(self->sidebar);
    gtk_widget_set_visible(GTK_WIDGET(self->chooser), narrow);
    gtk_scrolled_window_set_propagate_natural_height(GTK_SCROLLED_WINDOW(self->sidebar), narrow);
    if (narrow) {
        gtk_widget_unparent(self->sidebar);
        gtk_popover_set_child(popover, self->sidebar);
    } else {
        gtk_menu_button_popdown(self->chooser);
        gtk_popover_set_child(popover, NULL);
        gtk_widget_insert_after(self->sidebar, adw_bin_get_child(ADW_BIN(self)), NULL);
    }
}

static gboolean grab_focus(GtkWidget *widget)
{
    const SqfStepsView *self = SQF_STEPS_VIEW(widget);
    return gtk_widget_grab_focus(self->next) || gtk_widget_grab_focus(self->back);
}

static void dispose(GObject *object)
{
    SqfStepsView *self = SQF_STEPS_VIEW(object);
    sqf_job_cancel(&self->job);
    g_clear_pointer(&self->lesson, sqf_section_unref);
    G_OBJECT_CLASS(sqf_steps_view_parent_class)->dispose(object);
}

static void sqf_steps_view_class_init(SqfStepsViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->grab_focus = grab_focus;
    SQF_PROBLEM_VIEW_CLASS(class)->refresh = refresh;
    SQF_PROBLEM_VIEW_CLASS(class)->go_further = go_further;

    g_type_ensure(SQF_TYPE_SECTION_VIEW);
    g_type_ensure(SQF_TYPE_SIDEBAR_SPLIT);
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("views/steps-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfStepsView, list);
    gtk_widget_class_bind_template_child(widget_class, SqfStepsView, sidebar);
    gtk_widget_class_bind_template_child(widget_class, SqfStepsView, chooser);
    gtk_widget_class_bind_template_child(widget_class, SqfStepsView, whole);
    gtk_widget_class_bind_template_callback(widget_class, gtk_menu_button_popdown);
    gtk_widget_class_bind_template_child(widget_class, SqfStepsView, title);
    gtk_widget_class_bind_template_child(widget_class, SqfStepsView, why);
    gtk_widget_class_bind_template_child(widget_class, SqfStepsView, stack);
    gtk_widget_class_bind_template_child(widget_class, SqfStepsView, failure);
    gtk_widget_class_bind_template_child(widget_class, SqfStepsView, scroller);
    gtk_widget_class_bind_template_child(widget_class, SqfStepsView, content);
    gtk_widget_class_bind_template_child(widget_class, SqfStepsView, back);
    gtk_widget_class_bind_template_child(widget_class, SqfStepsView, next);
    gtk_widget_class_bind_template_child(widget_class, SqfStepsView, position);
    gtk_widget_class_bind_template_callback(widget_class, on_row_selected);
    gtk_widget_class_bind_template_callback(widget_class, load_step);

    gtk_widget_class_install_action(widget_class, "steps.next", NULL, next_action);
    gtk_widget_class_install_action(widget_class, "steps.back", NULL, back_action);
    gtk_widget_class_install_action(widget_class, "steps.whole", NULL, whole_action);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Right, 0, "steps.next", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Left, 0, "steps.back", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_End, 0, "steps.whole", NULL);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_question, 0, toggle_why, NULL);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Page_Up, 0, turn_page, "i",
                                 GTK_SCROLL_PAGE_BACKWARD);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Page_Down, 0, turn_page, "i",
                                 GTK_SCROLL_PAGE_FORWARD);
}

static void sqf_steps_view_init(SqfStepsView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    sqf_widget_follow_narrow(GTK_WIDGET(self), place_sidebar);
    sqf_button_make_brief(self->back, "go-previous-symbolic");
    sqf_button_make_brief(self->next, "go-next-symbolic");
    sqf_button_make_brief(self->whole, "go-bottom-symbolic");
    list_steps(self, sqf_steps_for(NULL));

    g_signal_connect_object(gtk_scrolled_window_get_vadjustment(self->scroller), "changed",
                            G_CALLBACK(on_page_changed), self, G_CONNECT_SWAPPED);
    go_to(self, IDEA, 1);
}
