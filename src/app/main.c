#include "app/application.h"
#include "notation/language.h"

/* Lets a polynomial such as -x^2+1 past GOption, which would take it for short options. */
static GStrv protect_operand(char **argv)
{
    g_autoptr(GStrvBuilder) arguments = g_strv_builder_new();
    bool ended = false;
    for (char **argument = argv; *argument != NULL; argument++) {
        const char *text = *argument;
        const bool negative = text[0] == '-' && text[1] != '-' && !g_str_equal(text, "-h");
        if (negative && !ended)
            g_strv_builder_add(arguments, "--");
        ended = ended || negative || g_str_equal(text, "--");
        g_strv_builder_add(arguments, text);
    }
    return g_strv_builder_end(arguments);
}

int main(int argc, char **argv)
{
    sqf_language_init();
    g_auto(GStrv) arguments = protect_operand(argv);
    g_autoptr(SqfApplication) application = sqf_application_new();
    return g_application_run(G_APPLICATION(application), (int) g_strv_length(arguments), arguments);
}
