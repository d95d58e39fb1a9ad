#include "app/timing.h"

#include <stdlib.h>
#include <time.h>

static double woke_at, worked;
static Stalls so_far;

double now_ms(void)
{
    return (double) g_get_monotonic_time() / 1000;
}

static double read_clock(clockid_t clock)
{
    struct timespec time;
    clock_gettime(clock, &time);
    return 1e3 * (double) time.tv_sec + (double) time.tv_nsec / 1e6;
}

double processor_ms(void)
{
    return read_clock(CLOCK_PROCESS_CPUTIME_ID);
}

static int timed_poll(GPollFD *fds, guint n_fds, int timeout)
{
    const double stall = now_ms() - woke_at;
    const double work = read_clock(CLOCK_THREAD_CPUTIME_ID) - worked;
    so_far =
        (Stalls){MAX(so_far.longest, stall), so_far.total + stall, MAX(so_far.most_work, work)};
    const int result = g_poll(fds, n_fds, timeout);
    woke_at = now_ms();
    worked = read_clock(CLOCK_THREAD_CPUTIME_ID);
    return result;
}

void reset_stalls(void)
{
    g_main_context_set_poll_func(NULL, timed_poll);
    woke_at = now_ms();
    worked = read_clock(CLOCK_THREAD_CPUTIME_ID);
    so_far = (Stalls){0};
}

Stalls stalls(void)
{
    return so_far;
}

static int compare_times(const void *a, const void *b)
{
    const double difference = *(const double *) a - *(const double *) b;
    return (difference > 0) - (difference < 0);
}

void sort_times(double *times, guint count)
{
    qsort(times, count, sizeof *times, compare_times);
}
