#include "tutor/worksheet/file.h"

#include "storage/replace.h"

#include <glib/gi18n-lib.h>

#define MAX_FILE_SIZE (64 << 20)

SqfWorksheet *sqf_worksheet_load(GFile *file, GCancellable *cancellable, GError **error)
{
    g_autoptr(GFileInfo) info =
        g_file_query_info(file, G_FILE_ATTRIBUTE_STANDARD_TYPE "," G_FILE_ATTRIBUTE_STANDARD_SIZE,
                          G_FILE_QUERY_INFO_NONE, cancellable, error);
    if (info == NULL)
        return NULL;
    if (g_file_info_get_file_type(info) != G_FILE_TYPE_REGULAR ||
        g_file_info_get_size(info) > MAX_FILE_SIZE) {
        g_set_error_literal(error, SQF_WORKSHEET_ERROR, SQF_WORKSHEET_ERROR_FOREIGN,
                            _("The file is not a Squarefree worksheet."));
        return NULL;
    }
    g_autoptr(GBytes) bytes = g_file_load_bytes(file, cancellable, NULL, error);
    return bytes != NULL ? sqf_worksheet_parse(bytes, error) : NULL;
}

bool sqf_worksheet_save(const SqfWorksheet *self, GFile *file, GError **error)
{
    g_autofree char *text = sqf_worksheet_format(self);
    return sqf_replace_text(file, text, error);
}
