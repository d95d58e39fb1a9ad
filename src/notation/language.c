#include "notation/language.h"

#include <glib/gi18n-lib.h>
#include <locale.h>

void sqf_language_init(void)
{
    const char *folder = g_getenv("SQUAREFREE_LOCALEDIR");
    setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, folder != NULL ? folder : LOCALEDIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}

void sqf_language_use_english(void)
{
    setlocale(LC_MESSAGES, "C");
}
