/* The heap of a process that is over in milliseconds. */
#pragma once

/* Asks for it in huge pages, where the system has them. Touching fresh memory a small page at a
 * time can take as long as the arithmetic does. Call it first. */
void sqf_heap_prepare(void);
