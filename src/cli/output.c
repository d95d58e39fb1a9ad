#include "cli/output.h"

#include "document/write.h"
#include "render/page/pages.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <stdio.h>
#include <string.h>

struct SqfOutput {
    const SqfOptions *options;
    FILE *stream;
    int failure; /* the first errno */
    GPtrArray *gathered;
};

SqfOutput *sqf_output_new(const SqfOptions *options)
{
    SqfOutput *self = g_new0(SqfOutput, 1);
    self->options = options;
    self->gathered = sqf_document_new();
    return self;
}

static void close_stream(SqfOutput *self)
{
    FILE *stream = g_steal_pointer(&self->stream);
    if (stream != NULL && fclose(stream) != 0 && self->failure == 0)
        self->failure = errno;
}

void sqf_output_free(SqfOutput *self)
{
    close_stream(self);
    g_ptr_array_unref(self->gathered);
    g_free(self);
}

static const char *path_of(const SqfOutput *self)
{
    return g_strcmp0(self->options->output, "-") == 0 ? NULL : self->options->output;
}

static void write_bytes(SqfOutput *self, const void *bytes, gsize length)
{
    if (self->failure != 0)
        return;
    if (self->stream == NULL)
        self->stream = path_of(self) != NULL ? fopen(path_of(self), "wb") : stdout;
    if (self->stream == NULL || fwrite(bytes, 1, length, self->stream) != length)
        self->failure = errno;
}

void sqf_output_write(SqfOutput *self, const char *text)
{
    write_bytes(self, text, strlen(text));
}

void sqf_output_add_document(SqfOutput *self, const GPtrArray *document)
{
    if (self->options->format == SQF_FORMAT_TEXT) {
        g_autofree char *text = sqf_document_to_text(document);
        sqf_output_write(self, self->stream != NULL ? "\n" : "");
        sqf_output_write(self, text);
        return;
    }
    for (guint i = 0; i < document->len; i++)
        g_ptr_array_add(self->gathered, sqf_section_ref(document->pdata[i]));
}

static bool write_gathered(SqfOutput *self, GError **error)
{
    if (self->options->format == SQF_FORMAT_LATEX) {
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
    if (self->gathered->len > 0 && !write_gathered(self, error))
        return false;
    close_stream(self);
    if (self->failure == 0)
        return true;

    g_autofree char *name =
        g_filename_display_name(path_of(self) != NULL ? path_of(self) : _("standard output"));
    g_set_error(error, G_IO_ERROR, (int) g_io_error_from_errno(self->failure),
                _("Could not write to “%s”: %s"), name, g_strerror(self->failure));
    return false;
}

void sqf_cli_print_error(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    fflush(NULL);
    fprintf(stderr, "squarefree-cli: %s\n", message);
}
