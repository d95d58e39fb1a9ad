#include "app/application.h"

#include "app/window.h"
#include "render/math/font.h"

#include <glib/gi18n-lib.h>

#define EXIT_USAGE 2

struct _SqfApplication {
    AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE(SqfApplication, sqf_application, ADW_TYPE_APPLICATION)

static const struct {
    const char *action;
    const char *keys[4];
} shortcuts[] = {
    {"app.quit", {"<Control>q"}},
    {"window.close", {"<Control>w"}},
    {"win.open", {"<Control>o"}},
    {"win.save", {"<Control>s"}},
    {"win.save-as", {"<Control><Shift>s"}},
    {"win.new-exercise(uint32 0)", {"<Control>n"}},
    {"win.edit", {"<Control>l"}},
    {"win.show-view::overview", {"<Alt>1"}},
    {"win.show-view::steps", {"<Alt>2"}},
    {"win.show-view::check", {"<Alt>3"}},
    {"win.show-view::compare", {"<Alt>4"}},
    {"win.show-view::explore", {"<Alt>5"}},
    {"win.export", {"<Control>e"}},
    {"win.print", {"<Control>p"}},
    {"win.zoom-in", {"<Control>plus", "<Control>equal", "<Control>KP_Add"}},
    {"win.zoom-out", {"<Control>minus", "<Control>KP_Subtract"}},
    {"win.zoom-reset", {"<Control>0", "<Control>KP_0"}},
    {"win.help", {"F1"}},
};

static void quit(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));
    for (const GList *window = windows; window != NULL; window = window->next)
        gtk_window_close(window->data);
}

static void startup(GApplication *application)
{
    static const GActionEntry actions[] = {{.name = "quit", .activate = quit}};
    G_APPLICATION_CLASS(sqf_application_parent_class)->startup(application);
    gtk_window_set_default_icon_name(SQF_APPLICATION_ID);
    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                    application);
    for (gsize i = 0; i < G_N_ELEMENTS(shortcuts); i++)
        gtk_application_set_accels_for_action(GTK_APPLICATION(application), shortcuts[i].action,
                                              shortcuts[i].keys);
}

static SqfWindow *present_window(GApplication *application)
{
    GtkWindow *window = gtk_application_get_active_window(GTK_APPLICATION(application));
    if (window == NULL)
        window = GTK_WINDOW(sqf_window_new(GTK_APPLICATION(application)));
    gtk_window_present(window);
    return SQF_WINDOW(window);
}

static void activate(GApplication *application)
{
    const bool starting = gtk_application_get_windows(GTK_APPLICATION(application)) == NULL;
    SqfWindow *window = present_window(application);
    if (starting)
        sqf_window_resume(window);
}

/* An array of GFile, or NULL unless every one of them exists. */
static GPtrArray *find_files(GApplicationCommandLine *line, const char *const *operands)
{
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_object_unref);
    for (const char *const *operand = operands; *operand != NULL; operand++) {
        g_ptr_array_add(files, g_application_command_line_create_file_for_arg(line, *operand));
        if (!g_file_query_exists(files->pdata[files->len - 1], NULL))
            return NULL;
    }
    return g_steal_pointer(&files);
}

static int command_line(GApplication *application, GApplicationCommandLine *line)
{
    g_autofree const char **operands = NULL;
    g_variant_dict_lookup(g_application_command_line_get_options_dict(line), G_OPTION_REMAINING,
                          "^a&ay", &operands);
    const bool several = operands != NULL && operands[1] != NULL;
    g_autoptr(GPtrArray) files = several ? find_files(line, operands) : NULL;
    if (several && files == NULL) {
        g_application_command_line_printerr(line, "%s\n",
                                            _("Give one polynomial, in quotes if it has spaces."));
        return EXIT_USAGE;
    }

    g_autoptr(GError) error = NULL;
    if (!sqf_font_check(&error)) {
        g_application_command_line_printerr(line, "%s\n", error->message);
        return EXIT_FAILURE;
    }
    if (operands == NULL) {
        activate(application);
        return EXIT_SUCCESS;
    }
    if (several) {
        sqf_window_open_files(present_window(application), files);
        return EXIT_SUCCESS;
    }

    g_autoptr(GFile) file = g_application_command_line_create_file_for_arg(line, operands[0]);
    sqf_window_open_argument(present_window(application), operands[0], file);
    return EXIT_SUCCESS;
}

static int handle_local_options(GApplication *application, GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    g_print("squarefree " SQF_VERSION "\n");
    return EXIT_SUCCESS;
}

static void sqf_application_class_init(SqfApplicationClass *class)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(class);
    application_class->startup = startup;
    application_class->activate = activate;
    application_class->command_line = command_line;
    application_class->handle_local_options = handle_local_options;
}

static void sqf_application_init(SqfApplication *self)
{
    static const GOptionEntry options[] = {
        {"version", 0, 0, G_OPTION_ARG_NONE, NULL, N_("Print the version"), NULL},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, NULL, NULL,
         N_("[POLYNOMIAL | FILE… | FOLDER]")},
        G_OPTION_ENTRY_NULL,
    };
    g_application_add_main_option_entries(G_APPLICATION(self), options);
}

SqfApplication *sqf_application_new(void)
{
    g_set_application_name("Squarefree");
    return g_object_new(SQF_TYPE_APPLICATION, "application-id", SQF_APPLICATION_ID, "flags",
                        G_APPLICATION_HANDLES_COMMAND_LINE, NULL);
}
