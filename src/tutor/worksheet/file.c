#include "tutor/worksheet/file.h"

#include "storage/load.h"
#include "storage/replace.h"

#include <glib/gi18n-lib.h>

static void clear_file(SqfWorksheetFile *self)
{
    g_object_unref(self->location);
    g_clear_pointer(&self->contents, g_bytes_unref);
}

SQF_DEFINE_SHARED(SqfWorksheetFile, sqf_worksheet_file, clear_file)

SqfWorksheetFile *sqf_worksheet_file_new(GFile *location)
{
    SqfWorksheetFile *self = g_atomic_rc_box_new0(SqfWorksheetFile);
    self->location = g_object_ref(location);
    return self;
}

/* Opening a pipe or a device could wait for ever. */
static GBytes *load_bytes(GFile *file, GCancellable *cancellable, GError **error)
{
    if (g_file_query_file_type(file, G_FILE_QUERY_INFO_NONE, cancellable) != G_FILE_TYPE_SPECIAL)
        return sqf_load_bytes(file, cancellable, error);
    g_set_error_literal(error, SQF_WORKSHEET_ERROR, SQF_WORKSHEET_ERROR_FOREIGN,
                        _("The file is not a Squarefree worksheet."));
    return NULL;
}

SqfWorksheet *sqf_worksheet_file_load(SqfWorksheetFile *self, GCancellable *cancellable,
                                      GError **error)
{
    sqf_replace(&self->contents, load_bytes(self->location, cancellable, error), g_bytes_unref);
    return self->contents != NULL ? sqf_worksheet_parse(self->contents, error) : NULL;
}

/* By its bytes, since syncing and coarse clocks make times unreliable. A file that is gone has
 * nothing to lose. */
static bool check_unchanged(const SqfWorksheetFile *self, GError **error)
{
    g_autoptr(GBytes) now = load_bytes(self->location, NULL, NULL);
    if (now != NULL ? g_bytes_equal(now, self->contents)
                    : !g_file_query_exists(self->location, NULL))
        return true;
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                        _("The file has changed since it was last opened or saved here. Replacing "
                          "it loses that change."));
    return false;
}

bool sqf_worksheet_file_save(SqfWorksheetFile *self, const SqfWorksheet *worksheet, GError **error)
{
    char *text = sqf_worksheet_format(worksheet);
    g_autoptr(GBytes) contents = g_bytes_new_take(text, strlen(text));
    if ((self->contents != NULL && !check_unchanged(self, error)) ||
        !sqf_replace_contents(self->location, text, strlen(text), error))
        return false;
    sqf_replace(&self->contents, g_steal_pointer(&contents), g_bytes_unref);
    return true;
}

SqfWorksheet *sqf_worksheet_load(GFile *location, GCancellable *cancellable, GError **error)
{
    g_autoptr(SqfWorksheetFile) file = sqf_worksheet_file_new(location);
    return sqf_worksheet_file_load(file, cancellable, error);
}

bool sqf_worksheet_save(const SqfWorksheet *self, GFile *location, GError **error)
{
    g_autoptr(SqfWorksheetFile) file = sqf_worksheet_file_new(location);
    return sqf_worksheet_file_save(file, self, error);
}

bool sqf_worksheet_is_at(const SqfWorksheet *self, GFile *location)
{
    g_autoptr(SqfWorksheet) there = sqf_worksheet_load(location, NULL, NULL);
    return there != NULL && sqf_worksheet_equal(there, self);
}
