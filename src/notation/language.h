/* The language of all text for people. */
#pragma once

/* Adopts the user's locale, with messages in UTF-8. A program that runs uninstalled finds its
 * translations in the folder that SQUAREFREE_LOCALEDIR names. */
void sqf_language_init(void);

/* From now on messages are English, for output that must be the same everywhere. */
void sqf_language_use_english(void);
