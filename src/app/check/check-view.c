#include "app/check/check-view.h"

#include "app/check/answer-list.h"
#include "app/check/answer-row.h"
#include "app/check/progress-line.h"
#include "app/check/working-list.h"
#include "app/check/working-row.h"
#include "app/widgets/appearance.h"
#include "app/widgets/container.h"
#include "app/widgets/drawing.h"
#include "app/widgets/formula-view.h"
#include "app/widgets/narrow-box.h"
#include "app/widgets/side-scroll.h"
#include "storage/text.h"
#include "tutor/check/feedback.h"
#include "tutor/check/page.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

struct _SqfCheckView {
    GtkBox parent_instance;
    SqfOpenWorksheet *sheet;
    SqfSteps built; /* the steps that the form has */
    char *place;    /* the row where the student last was, to return to from another view */
    guint n_answers_at_start;
    GtkScrolledWindow *scroller;
    AdwClamp *form_clamp;
    GtkBox *steps;
    GtkWidget *summary_bar, *slip_button, *example_button, *next_button, *previous_bar;
    GtkImage *summary_icon;
    SqfFormulaView *summary, *product;
    SqfProgressLine *progress;
    GtkEditable *name;
    bool loading; /* the name */
    GtkLabel *tally, *previous_label;
};

G_DEFINE_FINAL_TYPE(SqfCheckView, sqf_check_view, GTK_TYPE_BOX)

/* The width of the form, which so grows with the zoom. */
#define FORM_EMS 76
#define MAX_QUOTED_CHARACTERS 40

static bool is_row(GtkWidget *widget)
{
    return SQF_IS_ANSWER_ROW(widget) || SQF_IS_WORKING_ROW(widget);
}

/* By its widget name. With none, the first answer. */
static GtkWidget *find_row(GtkWidget *widget, const char *name)
{
    if (is_row(widget))
        return (name != NULL ? g_str_equal(gtk_widget_get_name(widget), name)
                             : SQF_IS_ANSWER_ROW(widget))
                   ? widget
                   : NULL;
    GtkWidget *row = NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL && row == NULL;
         child = gtk_widget_get_next_sibling(child))
        row = find_row(child, name);
    return row;
}

static bool focus_row(SqfCheckView *self, const char *name)
{
    GtkWidget *row = find_row(GTK_WIDGET(self->steps), name);
    return row != NULL && gtk_widget_grab_focus(row);
}

static bool has_slip(const SqfReview *review)
{
    return review != NULL && (review->first_slip != NULL || review->first_slip_line != NULL);
}

static void go_to_slip(SqfCheckView *self)
{
    const SqfReview *review = self->sheet->review;
    if (!has_slip(review))
        return;
    const SqfLineMark *line = review->first_slip_line;
    g_autofree char *name = line != NULL ? sqf_working_row_name(line->step, line->place)
                                         : sqf_question_key(review->first_slip->question);
    focus_row(self, name);
}

static void show_example(SqfCheckView *self)
{
    g_autoptr(SqfWorksheet) example = sqf_worked_example();
    sqf_workbook_open(self->sheet->workbook, example, NULL);
}

static guint count_answers(SqfCheckView *self)
{
    return sqf_worksheet_count_answers(sqf_workbook_current(self->sheet->workbook));
}

/* An exercise that is finished ends in f as its product, and the steps that it did without. */
static void show_exercise(SqfCheckView *self, SqfFormula **summary)
{
    const SqfReview *review = self->sheet->review;
    const guint level = sqf_workbook_current(self->sheet->workbook)->level;
    const bool ended = level > 0 && review != NULL && review->finished;
    const SqfProgress progress = sqf_progress_of(review);
    sqf_progress_line_show(self->progress, level, &progress);
    gtk_widget_set_visible(self->next_button, ended);

    g_autoptr(SqfFormula) product = ended ? sqf_review_product(review, self->sheet->reading) : NULL;
    sqf_formula_view_set_formula(self->product, product);
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->product)), ended);
    SqfFormula *skipped = ended ? sqf_progress_skipped(&progress) : NULL;
    if (skipped != NULL)
        *summary = sqf_join_sentences(*summary, skipped);
}

static void show_summary(SqfCheckView *self)
{
    const SqfReview *review = self->sheet->review;
    const bool slipped = has_slip(review);
    const bool finished = review != NULL && review->finished;
    const bool begun = review != NULL && count_answers(self) > 0;
    g_autoptr(SqfFormula) summary =
        begun ? sqf_formula_ref(review->summary) : sqf_invite_work(self->sheet->reading);
    show_exercise(self, &summary);
    sqf_formula_view_set_formula(self->summary, summary);
    gtk_label_set_text(self->tally, review != NULL ? review->tally : "");

    const char *calm_icon = finished ? "object-select-symbolic" : "document-edit-symbolic";
    gtk_image_set_from_icon_name(self->summary_icon, slipped ? "window-close-symbolic" : calm_icon);
    sqf_widget_set_css_class(self->summary_bar, "wrong", slipped);
    sqf_widget_set_css_class(self->summary_bar, "correct", finished);
    gtk_widget_set_visible(self->slip_button, slipped);
    gtk_widget_set_visible(self->example_button, count_answers(self) == 0);

    /* A new answer shows that the student has moved on. */
    if (count_answers(self) > self->n_answers_at_start)
        gtk_widget_hide(self->previous_bar);
}

static void show_name(SqfCheckView *self)
{
    const char *name = sqf_workbook_current(self->sheet->workbook)->name;
    self->loading = true;
    if (!g_str_equal(name, gtk_editable_get_text(self->name)))
        sqf_editable_load(self->name, name);
    self->loading = false;
}

static void on_name_changed(SqfCheckView *self)
{
    if (!self->loading)
        sqf_open_worksheet_set_name(self->sheet, gtk_editable_get_text(self->name));
}

static void begin_worksheet(SqfCheckView *self)
{
    const SqfWorksheet *previous = sqf_open_worksheet_get_offer(self->sheet);
    show_name(self);
    g_clear_pointer(&self->place, g_free);
    self->n_answers_at_start = count_answers(self);
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
    gtk_widget_set_visible(self->previous_bar, previous != NULL);
    if (previous != NULL) {
        g_autofree char *f = sqf_text_shorten(previous->polynomial, MAX_QUOTED_CHARACTERS);
        const bool same = sqf_is_same_text(previous->polynomial,
                                           sqf_workbook_current(self->sheet->workbook)->polynomial);
        g_autofree char *text = g_strdup_printf(same ? _("You also have other work on %s.")
                                                     : _("Your work on %s has been set aside."),
                                                f);
        gtk_label_set_text(self->previous_label, text);
    }
    show_summary(self);
}

static void reuse_previous(SqfCheckView *self)
{
    sqf_open_worksheet_dismiss_previous(self->sheet, true);
}

static void forget_previous(SqfCheckView *self)
{
    sqf_open_worksheet_dismiss_previous(self->sheet, false);
}

static void add_step(SqfCheckView *self, guint step, GtkSizeGroup *symbols)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(SQF_RESOURCE("check/step.ui"));
    gtk_box_prepend(GTK_BOX(gtk_builder_get_object(builder, "title_line")),
                    sqf_number_badge_new(step));
    gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(builder, "title")),
                       sqf_steps_title(&self->built, step));

    GtkBox *rows = GTK_BOX(gtk_builder_get_object(builder, "rows"));
    /* An equation for a parameter is no identity, which is all that a line can state; nor can a
     * line hold a logarithm. */
    if (!(self->built.at[step - 1]->quantities & (SQF_SET(SQF_CASES) | SQF_SET(SQF_INTEGRAL))))
        gtk_box_append(rows, sqf_working_list_new(self->sheet, step, symbols));
    SQF_FOR_EACH (quantity, self->built.at[step - 1]->quantities) {
        if (sqf_quantity_is_asked(quantity))
            gtk_box_append(rows,
                           sqf_answer_row_new(self->sheet, sqf_question(quantity, 0), symbols));
        if (sqf_quantity_is_asked_by_k(quantity) || sqf_quantity_guide(quantity)->euclid.checked)
            gtk_box_append(rows, sqf_answer_list_new(self->sheet, quantity, symbols));
        if (sqf_question_is_factorization(sqf_question(quantity, 0)))
            gtk_box_append(rows,
                           sqf_answer_row_new(self->sheet, sqf_question(quantity, 0), symbols));
    }
    gtk_box_append(self->steps, GTK_WIDGET(gtk_builder_get_object(builder, "step")));
}

/* The form is built when it is first wanted, so that it costs nothing at start-up. */
static void build(SqfCheckView *self)
{
    const SqfOverview *overview = sqf_problem_state(self->sheet->problem)->overview;
    const SqfSteps steps = sqf_steps_for(overview != NULL ? overview->solution : NULL);
    if (sqf_steps_equal(&steps, &self->built))
        return;
    self->built = steps;
    sqf_widget_remove_children(GTK_WIDGET(self->steps));
    g_autoptr(GtkSizeGroup) symbols = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    for (guint step = 1; step <= steps.count; step++)
        add_step(self, step, symbols);
}

static void on_reviewed(SqfCheckView *self)
{
    if (self->built.count > 0)
        build(self);
    show_summary(self);
}

static void map(GtkWidget *widget)
{
    build(SQF_CHECK_VIEW(widget));
    GTK_WIDGET_CLASS(sqf_check_view_parent_class)->map(widget);
}

static GtkWidget *focused_row(GtkRoot *window)
{
    GtkWidget *row = window != NULL ? gtk_root_get_focus(window) : NULL;
    while (row != NULL && !is_row(row))
        row = gtk_widget_get_parent(row);
    return row;
}

static void remember_place(SqfCheckView *self, GParamSpec *property, GtkRoot *window)
{
    GtkWidget *row = focused_row(window);
    if (row != NULL)
        sqf_replace(&self->place, g_strdup(gtk_widget_get_name(row)), g_free);
}

static gboolean show_whole_row(GtkWidget *scroller, GdkFrameClock *clock, gpointer data)
{
    GtkAdjustment *position = gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(scroller));
    GtkWidget *row = focused_row(gtk_widget_get_root(scroller));
    const float height = (float) gtk_widget_get_height(scroller);
    graphene_rect_t at;
    if (row != NULL && gtk_widget_compute_bounds(row, scroller, &at) && at.origin.y > 0 &&
        at.origin.y < height)
        gtk_adjustment_set_value(
            position, gtk_adjustment_get_value(position) +
                          (double) CLAMP(at.origin.y + at.size.height - height, 0, at.origin.y));
    return G_SOURCE_REMOVE;
}

/* A message or help may have opened below the window's edge. The rows are yet to be placed. */
static void on_form_resized(GtkWidget *scroller)
{
    gtk_widget_add_tick_callback(scroller, show_whole_row, NULL, NULL);
}

static void css_changed(GtkWidget *widget, GtkCssStyleChange *change)
{
    GTK_WIDGET_CLASS(sqf_check_view_parent_class)->css_changed(widget, change);
    adw_clamp_set_maximum_size(SQF_CHECK_VIEW(widget)->form_clamp,
                               (int) (FORM_EMS * sqf_widget_theme(widget).text_size));
}

static gboolean grab_focus(GtkWidget *widget)
{
    SqfCheckView *self = SQF_CHECK_VIEW(widget);
    build(self);
    return focus_row(self, self->place) || focus_row(self, NULL);
}

static void dispose(GObject *object)
{
    g_clear_object(&SQF_CHECK_VIEW(object)->sheet);
    g_clear_pointer(&SQF_CHECK_VIEW(object)->place, g_free);
    G_OBJECT_CLASS(sqf_check_view_parent_class)->dispose(object);
}

static void sqf_check_view_class_init(SqfCheckViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->map = map;
    widget_class->css_changed = css_changed;
    widget_class->grab_focus = grab_focus;
    g_type_ensure(SQF_TYPE_FORMULA_VIEW);
    g_type_ensure(SQF_TYPE_NARROW_BOX);
    g_type_ensure(SQF_TYPE_PROGRESS_LINE);
    g_type_ensure(SQF_TYPE_SIDE_SCROLL);
    gtk_widget_class_set_css_name(widget_class, "checkview");
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("check/check-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfCheckView, scroller);
    gtk_widget_class_bind_template_child(widget_class, SqfCheckView, steps);
    gtk_widget_class_bind_template_child(widget_class, SqfCheckView, form_clamp);
    gtk_widget_class_bind_template_child(widget_class, SqfCheckView, example_button);
    gtk_widget_class_bind_template_child(widget_class, SqfCheckView, summary_bar);
    gtk_widget_class_bind_template_child(widget_class, SqfCheckView, slip_button);
    gtk_widget_class_bind_template_child(widget_class, SqfCheckView, next_button);
    gtk_widget_class_bind_template_child(widget_class, SqfCheckView, previous_bar);
    gtk_widget_class_bind_template_child(widget_class, SqfCheckView, summary_icon);
    gtk_widget_class_bind_template_child(widget_class, SqfCheckView, summary);
    gtk_widget_class_bind_template_child(widget_class, SqfCheckView, tally);
    gtk_widget_class_bind_template_child(widget_class, SqfCheckView, previous_label);
    gtk_widget_class_bind_template_child(widget_class, SqfCheckView, product);
    gtk_widget_class_bind_template_child(widget_class, SqfCheckView, progress);
    gtk_widget_class_bind_template_child(widget_class, SqfCheckView, name);
    gtk_widget_class_bind_template_callback(widget_class, on_name_changed);
    gtk_widget_class_bind_template_callback(widget_class, go_to_slip);
    gtk_widget_class_bind_template_callback(widget_class, show_example);
    gtk_widget_class_bind_template_callback(widget_class, reuse_previous);
    gtk_widget_class_bind_template_callback(widget_class, forget_previous);
}

static void sqf_check_view_init(SqfCheckView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_object(gtk_scrolled_window_get_vadjustment(self->scroller), "notify::upper",
                            G_CALLBACK(on_form_resized), self->scroller, G_CONNECT_SWAPPED);
}

void sqf_check_view_set_worksheet(SqfCheckView *self, SqfOpenWorksheet *worksheet)
{
    g_assert(self->sheet == NULL);
    self->sheet = g_object_ref(worksheet);
    g_signal_connect_object(worksheet, "replaced", G_CALLBACK(begin_worksheet), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(worksheet, "reviewed", G_CALLBACK(on_reviewed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(worksheet, "renamed", G_CALLBACK(show_name), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(gtk_widget_get_root(GTK_WIDGET(self)), "notify::focus-widget",
                            G_CALLBACK(remember_place), self, G_CONNECT_SWAPPED);
    begin_worksheet(self);
}
