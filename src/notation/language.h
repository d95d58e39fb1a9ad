/* The language of all text for people. */
#pragma once

/* Adopts the user's locale, with messages in UTF-8. A program that runs uninstalled finds its
 * translations in the folder that SQUAREFREE_LOCALEDIR names. */
void sqf_language_init(void);

/* From now on messages are English, for output that must be the same everywhere. */
void sqf_language_use_english(void);

/* An argument in UTF-8 stays as it is, in any locale, and any other is taken to be in the locale's
 * encoding. If it is in neither, the result is not valid UTF-8. */
char *sqf_text_from_argument(const char *argument);

/* In the locale's encoding, with stand-ins for what that lacks. NULL where the UTF-8 will do, as it
 * also does in the C locale. */
char *sqf_text_to_locale(const char *text);
