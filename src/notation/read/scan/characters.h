/* The many Unicode forms of the few characters that mathematics needs. */
#pragma once

#include "core/shared.h"

/* What every character that takes no room and means nothing comes out as. */
#define SQF_INVISIBLE U'\u200b'

/* The ASCII character or Greek letter that `c` stands for, or else `c`. Line breaks come out as
 * '\n', other spaces but the tab as ' ', crosses as '×', and quotation marks as '\''. */
gunichar sqf_plain_character(gunichar c);

/* What a superscript or a subscript shows, or 0 if `c` is not one. */
gunichar sqf_raised_character(gunichar c);
gunichar sqf_lowered_character(gunichar c);

/* If `c` is a fraction such as ½, appends "1/2". */
bool sqf_append_vulgar_fraction(GString *out, gunichar c);

/* The letter that TeX calls `name`, or 0. */
gunichar sqf_greek_letter(const char *name);

static inline bool sqf_is_digit(gunichar c)
{
    return c >= '0' && c <= '9';
}

static inline bool sqf_is_latin(gunichar c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/* Whether `c` is one of the characters of the UTF-8 string `set`. */
static inline bool sqf_is_among(gunichar c, const char *set)
{
    return c != 0 && g_utf8_strchr(set, -1, c) != NULL;
}
