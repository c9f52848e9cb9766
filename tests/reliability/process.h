/* What Linux says about this process. */

#ifndef PROCESS_H
#define PROCESS_H

#include <unistd.h>

#include "../c/fixtures.h"

/* The number after a label of /proc/self/status, such as "Threads:". */
static inline long process_status(const char *label) {
    FILE *status = fopen("/proc/self/status", "r");
    char line[256];
    long number = -1;
    EXPECT(status != NULL);
    while (fgets(line, sizeof line, status) != NULL) {
        if (strncmp(line, label, strlen(label)) == 0) number = atol(line + strlen(label));
    }
    fclose(status);
    EXPECT(number >= 0);
    return number;
}

/* The kernel counts a thread for a moment after it has been joined. */
static inline void expect_one_thread(void) {
    for (int waits = 0; waits < 1000 && process_status("Threads:") > 1; waits++) usleep(1000);
    EXPECT(process_status("Threads:") == 1);
}

#endif
