/* The colours and sizes that everything is drawn with, on screen and on paper. */
#pragma once

#include "core/shared.h"

#include <cairo.h>

typedef struct {
    double red, green, blue, alpha;
} SqfColour;

/* Sizes are in Cairo's user units: pixels on screen, points on paper. */
typedef struct {
    const char *text_family; /* a static or interned string */
    double text_size;
    double math_size;
    bool bold;
    bool paper;
    bool dark;
    bool high_contrast;
    SqfColour foreground;
    SqfColour dim;  /* for what is secondary, and still to be read */
    SqfColour rule; /* for lines that only separate */
    SqfColour accent;
    SqfColour background;
} SqfTheme;

SqfTheme sqf_theme_screen(const char *text_family, double text_size, bool dark, bool high_contrast);
SqfTheme sqf_theme_paper(void);
SqfTheme sqf_theme_scaled(const SqfTheme *self, double factor);

/* Whether something laid out under one theme fits the other. */
bool sqf_theme_same_metrics(const SqfTheme *a, const SqfTheme *b);

/* The one colour of a multiplicity. Colours repeat, so its number is always shown too. */
SqfColour sqf_theme_multiplicity(const SqfTheme *self, guint multiplicity);

SqfColour sqf_colour_faded(SqfColour colour, double opacity);
void sqf_set_colour(cairo_t *cr, SqfColour colour);
