#include "cli/output.h"

#include "document/write.h"
#include "notation/language.h"
#include "render/page/pages.h"
#include "storage/replace.h"

#include <glib/gi18n-lib.h>
#include <signal.h>
#include <unistd.h>

struct SqfOutput {
    const char *path; /* NULL for standard output */
    SqfFormat format;
    SqfReplacement *file; /* NULL until the first write */
    GPtrArray *gathered;
    bool abandoned;
};

/* The temporary file that an interrupted run would leave behind. */
static char *volatile unfinished;

static void on_signal(int number)
{
    if (unfinished != NULL)
        unlink(unfinished);
    signal(number, SIG_DFL);
    raise(number);
}

static void remove_if_interrupted(const char *path)
{
    static const int signals[] = {SIGINT, SIGTERM};
    sqf_replace(&unfinished, g_strdup(path), g_free);
    for (gsize i = 0; path != NULL && i < G_N_ELEMENTS(signals); i++)
        if (signal(signals[i], on_signal) == SIG_IGN)
            signal(signals[i], SIG_IGN);
}

SqfOutput *sqf_output_new(const char *path, SqfFormat format)
{
    SqfOutput *self = g_new0(SqfOutput, 1);
    self->path = g_strcmp0(path, "-") == 0 ? NULL : path;
    self->format = format;
    self->gathered = sqf_document_new();
    return self;
}

void sqf_output_free(SqfOutput *self)
{
    g_clear_pointer(&self->file, sqf_replacement_free);
    g_ptr_array_unref(self->gathered);
    g_free(self);
}

static void write_bytes(SqfOutput *self, const void *bytes, gsize length)
{
    if (self->file == NULL) {
        self->file = self->path != NULL ? sqf_replacement_new(self->path)
                                        : sqf_replacement_for_stream(stdout);
        remove_if_interrupted(sqf_replacement_temporary(self->file));
    }
    sqf_replacement_write(self->file, bytes, length);
}

void sqf_output_write(SqfOutput *self, const char *text)
{
    g_autofree char *converted = self->format == SQF_FORMAT_TEXT ? sqf_text_to_locale(text) : NULL;
    text = converted != NULL ? converted : text;
    write_bytes(self, text, strlen(text));
}

void sqf_output_add_document(SqfOutput *self, const GPtrArray *document)
{
    if (self->format == SQF_FORMAT_TEXT) {
        sqf_output_write(self, self->file != NULL ? "\n" : "");
        sqf_document_write_text(document, (SqfTextSink) sqf_output_write, self);
        return;
    }
    for (guint i = 0; i < document->len; i++)
        g_ptr_array_add(self->gathered, sqf_section_ref(document->pdata[i]));
}

void sqf_output_abandon(SqfOutput *self)
{
    self->abandoned = true;
}

static bool write_gathered(SqfOutput *self, GError **error)
{
    if (self->format == SQF_FORMAT_LATEX) {
        g_autofree char *latex = sqf_document_to_latex(self->gathered);
        sqf_output_write(self, latex);
        return true;
    }
    g_autoptr(GBytes) pdf = sqf_document_to_pdf(self->gathered, error);
    if (pdf != NULL)
        write_bytes(self, g_bytes_get_data(pdf, NULL), g_bytes_get_size(pdf));
    return pdf != NULL;
}

bool sqf_output_finish(SqfOutput *self, GError **error)
{
    g_autoptr(GError) failure = NULL;
    if (self->gathered->len > 0 && !write_gathered(self, error))
        return false;
    if (self->file == NULL || self->abandoned || sqf_replacement_commit(self->file, &failure))
        return true;

    g_autofree char *name =
        self->path != NULL ? g_filename_display_name(self->path) : g_strdup(_("standard output"));
    g_set_error(error, failure->domain, failure->code, _("Could not write to “%s”: %s"), name,
                failure->message);
    return false;
}

void sqf_cli_print_error(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *converted = sqf_text_to_locale(message);
    fflush(NULL);
    fprintf(stderr, "squarefree-cli: %s\n", converted != NULL ? converted : message);
}
