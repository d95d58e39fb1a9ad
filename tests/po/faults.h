/* Finding what is amiss in a translation. Each list of faults is text, and empty if all is well. */
#pragma once

#include <glib.h>

/* Extracts the messages of every source under `root`, whether POTFILES has it or not, and returns
 * the path of a template that lasts until the test ends. */
char *test_extract_messages(const char *root);

/* The files that have messages in `template` and are not among `listed`, one a line. */
char *test_unlisted_files(const char *template, const char *const *listed);

/* The faults of the .po file `catalog` as a translation of `template`. */
char *test_catalog_faults(const char *catalog, const char *template);
