/* Real keyboard and pointer events, on the test's own display. */
#pragma once

#include <glib.h>

/* Runs xdotool with these arguments, while the main loop goes on. */
#define test_xdotool(...) test_xdotool_with((const char *[]){"xdotool", __VA_ARGS__, NULL})
void test_xdotool_with(const char *const *argv);

/* Runs the main loop for a moment, and until no event is waiting. */
void test_pause(void);

/* Runs it until the condition holds. The deadline only keeps a failure from hanging. */
#define wait_until(condition)                                                                      \
    for (const gint64 deadline_ = g_get_monotonic_time() + 120 * G_TIME_SPAN_SECOND;               \
         !(condition);)                                                                            \
    test_pause_before(deadline_, G_STRLOC ": waited in vain for " #condition)
void test_pause_before(gint64 deadline, const char *failure);
