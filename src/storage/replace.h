/* Replacing a file safely: after a failure or a crash it is whole, as it was or as it should be.
 *
 * The new contents go to a temporary file, which is renamed over the old one with its permissions.
 * A symbolic link is followed. Where renaming would change the file's owner or group or part it
 * from a hard link, or is not allowed, it is overwritten once the disk has been found to have room;
 * only a crash at that moment can then harm it. A device or a pipe is simply written to. */
#pragma once

#include "core/shared.h"

#include <gio/gio.h>
#include <stdio.h>

typedef struct SqfReplacement SqfReplacement;

/* A failure, here or in writing, is reported by the commit. */
SqfReplacement *sqf_replacement_new(const char *path);
/* For an open stream, such as standard output, which it takes over. */
SqfReplacement *sqf_replacement_for_stream(FILE *stream);
/* Without a commit, the old file stays. */
void sqf_replacement_free(SqfReplacement *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfReplacement, sqf_replacement_free)

void sqf_replacement_write(SqfReplacement *self, const void *bytes, gsize length);
/* The message of the G_IO_ERROR is the system's own, such as "No space left on device". */
bool sqf_replacement_commit(SqfReplacement *self, GError **error);
/* The temporary file, for a signal handler to remove; or NULL. */
const char *sqf_replacement_temporary(const SqfReplacement *self);

/* All at once. In these four the message is a translated sentence that gives the cause. */
bool sqf_replace_contents(GFile *file, const void *bytes, gsize length, GError **error);
/* Only where nothing has that name: otherwise it fails with G_IO_ERROR_EXISTS. */
bool sqf_create_contents(const char *path, const void *bytes, gsize length, GError **error);
/* With its parents. A private one is for the user alone. */
bool sqf_make_folder(const char *path, GError **error);
bool sqf_make_private_folder(const char *path, GError **error);

/* Whether `path` is the regular file at `other`, or on standard input if that is NULL. */
bool sqf_is_same_file(const char *path, const char *other);

/* When it was last written, or NULL if it is not there. */
GDateTime *sqf_file_modified(GFile *file);
