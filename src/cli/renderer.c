#include "cli/renderer.h"

#include "render/page/pdf.h"

#include <gmodule.h>

#define MODULE_NAME "squarefree-render." G_MODULE_SUFFIX

/* Beside the program, as in the build folder, or else where it is installed. */
static char *find_module(void)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = program != NULL ? g_path_get_dirname(program) : g_strdup(MODULE_DIR);
    g_autofree char *beside = g_build_filename(folder, MODULE_NAME, NULL);
    return g_build_filename(g_file_test(beside, G_FILE_TEST_EXISTS) ? folder : MODULE_DIR,
                            MODULE_NAME, NULL);
}

GBytes *sqf_cli_render_pdf(const GPtrArray *document, GError **error)
{
    g_autofree char *path = find_module();
    GModule *module = g_module_open_full(path, G_MODULE_BIND_LAZY, error);
    if (module == NULL)
        return NULL;

    __typeof__(sqf_document_to_pdf) *to_pdf;
    g_module_make_resident(module);
    if (g_module_symbol(module, "sqf_document_to_pdf", (gpointer *) &to_pdf))
        return to_pdf(document, error);
    g_set_error_literal(error, G_MODULE_ERROR, G_MODULE_ERROR_FAILED, g_module_error());
    return NULL;
}
