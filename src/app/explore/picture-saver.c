#include "app/explore/picture-saver.h"

#include "app/dialogs/chooser.h"
#include "app/dialogs/dialog.h"
#include "app/model/job.h"
#include "app/widgets/toast-area.h"
#include "storage/replace.h"

#include <glib/gi18n-lib.h>

/* It owns the pictures and the trail of its plots. */
typedef struct SqfSnapshot {
    SqfPlot plots[SQF_MAX_SAVED_PLOTS];
    guint count;
    SqfFormula *caption;
    SqfTheme theme;
    SqfImageFormat format;
    GFile *file;
} SqfSnapshot;

static void free_snapshot(gpointer data)
{
    SqfSnapshot *self = data;
    for (guint i = 0; i < self->count; i++) {
        sqf_picture_unref(sqf_unconst(self->plots[i].picture));
        if (self->plots[i].emphasis.trail != NULL)
            g_array_unref(sqf_unconst(self->plots[i].emphasis.trail));
    }
    g_clear_pointer(&self->caption, sqf_formula_unref);
    g_clear_object(&self->file);
    g_free(self);
}

/* Without what is only selected or pointed at. */
static SqfSnapshot *take_snapshot(const SqfPlot *plots, guint count, SqfImageFormat format)
{
    SqfSnapshot *self = g_new(SqfSnapshot, 1);
    *self = (SqfSnapshot){.count = count, .theme = *plots->theme, .format = format};
    for (guint i = 0; i < count; i++) {
        GArray *trail = sqf_unconst(plots[i].emphasis.trail);
        self->plots[i] = plots[i];
        self->plots[i].picture = sqf_picture_ref(plots[i].picture);
        self->plots[i].theme = &self->theme;
        self->plots[i].emphasis = (SqfPlotEmphasis){
            .trail = trail != NULL ? g_array_ref(trail) : NULL, .now = plots[i].emphasis.now};
    }
    return self;
}

static gpointer write_file(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const SqfSnapshot *self = input;
    g_autoptr(GBytes) image =
        sqf_plots_to_image(self->plots, self->count, self->caption, self->format, error);
    if (image != NULL)
        sqf_replace_contents(self->file, g_bytes_get_data(image, NULL), g_bytes_get_size(image),
                             error);
    return NULL;
}

static void on_written(gpointer saver, gconstpointer result, const GError *error)
{
    const SqfPictureSaver *self = saver;
    if (error != NULL)
        sqf_dialog_show_failure(self->owner, _("Could Not Save the Picture"), error->message);
    else
        sqf_widget_toast(self->owner, _("Picture saved"));
}

static void on_chosen(gpointer saver, GFile *file)
{
    static const SqfJob job = {write_file, on_written, free_snapshot, g_free};
    SqfPictureSaver *self = saver;
    g_autofree char *name = g_file_get_basename(file);
    g_autofree char *lowered = g_ascii_strdown(name, -1);
    self->snapshot->file = g_object_ref(file);
    if (g_str_has_suffix(lowered, ".svg") || g_str_has_suffix(lowered, ".png"))
        self->snapshot->format = g_str_has_suffix(lowered, ".svg") ? SQF_IMAGE_SVG : SQF_IMAGE_PNG;
    sqf_job_start(&self->job, self, &job, g_steal_pointer(&self->snapshot));
}

void sqf_picture_saver_ask(SqfPictureSaver *self, GtkWidget *owner, const SqfPlot *plots,
                           guint count, const SqfFormula *caption, SqfImageFormat format)
{
    /* Translators: the name of a file, without its ending. */
    g_autofree char *name =
        g_strconcat(_("roots"), format == SQF_IMAGE_SVG ? ".svg" : ".png", NULL);
    const SqfFileRequest request = {GTK_WINDOW(gtk_widget_get_root(owner)), _("Save Picture"),
                                    GTK_FILE_CHOOSER_ACTION_SAVE, .name = name};
    self->owner = owner;
    sqf_replace(&self->snapshot, take_snapshot(plots, count, format), free_snapshot);
    self->snapshot->caption = sqf_formula_ref(caption);
    sqf_chooser_show(&self->chooser, self, &request, on_chosen);
}

void sqf_picture_saver_clear(SqfPictureSaver *self)
{
    sqf_chooser_cancel(&self->chooser);
    sqf_job_cancel(&self->job);
    g_clear_pointer(&self->snapshot, free_snapshot);
}
