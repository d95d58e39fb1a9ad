/* A document, an array of SqfSection, as text. */
#pragma once

#include "document/section.h"

/* Prose is wrapped and tables are aligned. A formula stays on one line, so that it reads back. */
char *sqf_document_to_text(const GPtrArray *document);

/* The lines of a section from `first`, which begins a block, to the end of that block. */
char *sqf_block_to_text(const SqfSection *section, guint first);

/* A whole file for pdflatex, which needs only amsmath and amssymb. */
char *sqf_document_to_latex(const GPtrArray *document);
