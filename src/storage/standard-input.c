#include "storage/standard-input.h"

#include <errno.h>
#include <stdio.h>

G_DECLARE_FINAL_TYPE(SqfStandardInput, sqf_standard_input, SQF, STANDARD_INPUT, GInputStream)

struct _SqfStandardInput {
    GInputStream parent_instance;
};

G_DEFINE_FINAL_TYPE(SqfStandardInput, sqf_standard_input, G_TYPE_INPUT_STREAM)

static gssize read_bytes(GInputStream *stream, void *buffer, gsize count, GCancellable *cancellable,
                         GError **error)
{
    /* At a terminal, reading again after the end would wait for a second one. */
    const gsize length = feof(stdin) ? 0 : fread(buffer, 1, count, stdin);
    const int cause = errno;
    if (!ferror(stdin))
        return (gssize) length;
    g_set_error_literal(error, G_IO_ERROR, (int) g_io_error_from_errno(cause), g_strerror(cause));
    return -1;
}

static void sqf_standard_input_class_init(SqfStandardInputClass *class)
{
    G_INPUT_STREAM_CLASS(class)->read_fn = read_bytes;
}

static void sqf_standard_input_init(SqfStandardInput *self)
{
}

GInputStream *sqf_standard_input_new(void)
{
    return g_object_new(sqf_standard_input_get_type(), NULL);
}
