/* A document, an array of SqfSection, as text. */
#pragma once

#include "document/section.h"

typedef void (*SqfTextSink)(gpointer data, const char *text);

/* Gives the text to `sink` a piece at a time. Prose is wrapped and tables are aligned. A displayed
 * formula is whole and on one line, so that it reads back; what was abridged is computed here,
 * under the caller's guard. */
void sqf_document_write_text(const GPtrArray *document, SqfTextSink sink, gpointer data);

/* The lines of a section from `first`, which begins a block, to the end of that block. */
char *sqf_block_to_text(const SqfSection *section, guint first);

/* A whole file for pdflatex, which needs only amsmath and amssymb. */
char *sqf_document_to_latex(const GPtrArray *document);
