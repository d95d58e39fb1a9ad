/* Clocks for the window's benchmarks. */
#pragma once

#include <glib.h>

double now_ms(void);
/* That all the threads have used. */
double processor_ms(void);

/* A stall is the time from one poll of the main loop to the next. */
typedef struct {
    double longest, total;
    double most_work; /* in one, by the processor time of the main thread */
} Stalls;

/* Measures them from now on. */
void reset_stalls(void);
Stalls stalls(void);

void sort_times(double *times, guint count);
