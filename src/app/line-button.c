#include "app/line-button.h"

#include "app/dialog.h"
#include "app/job.h"
#include "app/matrix-view.h"
#include "app/problem-view.h"
#include "app/widget.h"
#include "tutor/lesson/lesson.h"

#include <glib/gi18n-lib.h>

typedef struct {
    SqfSection *section; /* which keeps `line` alive */
    const SqfLine *line;
    SqfStyle style;
} Target;

typedef struct {
    GtkWidget *button; /* borrowed: it owns this */
    Target target;
    GCancellable *job;
} Opener;

static void free_target(gpointer data)
{
    sqf_section_unref(((Target *) data)->section);
    g_free(data);
}

static void free_opener(gpointer data, GClosure *closure)
{
    Opener *self = data;
    sqf_job_cancel(&self->job);
    sqf_section_unref(self->target.section);
    g_free(self);
}

static gpointer divide(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const Target *target = input;
    SqfSection *section = sqf_section_new(0, _("Long Division"));
    sqf_lesson_add_divisions(section, target->line, &target->style);
    return section;
}

static void on_divided(gpointer owner, gconstpointer result, const GError *error)
{
    const Opener *self = owner;
    if (error != NULL)
        sqf_widget_toast(self->button, error->message);
    else
        sqf_show_section(self->button, result);
}

static void on_clicked(Opener *self)
{
    static const SqfJob job = {divide, on_divided, free_target, (GDestroyNotify) sqf_section_unref};
    GtkWidget *view = gtk_widget_get_ancestor(self->button, SQF_TYPE_PROBLEM_VIEW);
    self->target.style = sqf_problem_view_get_overview(SQF_PROBLEM_VIEW(view))->style;

    if (self->target.line->matrix == NULL) {
        sqf_section_ref(self->target.section);
        sqf_job_start(&self->job, self, &job, g_memdup2(&self->target, sizeof self->target));
        return;
    }
    GtkWidget *matrix = sqf_matrix_view_new(self->target.line->matrix, self->target.style.variable);
    sqf_show_dialog(
        self->button, _("Matrix"),
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", matrix, "overlay-scrolling", FALSE, NULL),
        1000, 640);
    gtk_widget_grab_focus(matrix);
}

static char *make_label(const SqfLine *line)
{
    if (line->matrix != NULL)
        return g_strdup_printf(_("Open the %u × %u Matrix"), sqf_matrix_n_rows(line->matrix),
                               sqf_matrix_n_columns(line->matrix));
    return g_strdup(
        g_dngettext(GETTEXT_PACKAGE, "Show Division", "Show Divisions", line->divisions->len / 2));
}

GtkWidget *sqf_line_button_new(const SqfSection *section, const SqfLine *line)
{
    if (line->matrix == NULL && line->divisions->len == 0)
        return NULL;

    g_autofree char *label = make_label(line);
    Opener *self = g_new(Opener, 1);
    *self = (Opener){gtk_button_new_with_label(label),
                     {sqf_section_ref(section), line, {.max_digits = 0}},
                     NULL};
    gtk_widget_add_css_class(self->button, "flat");
    gtk_widget_add_css_class(self->button, "line-button");
    g_signal_connect_data(self->button, "clicked", G_CALLBACK(on_clicked), self, free_opener,
                          G_CONNECT_SWAPPED);
    return self->button;
}
