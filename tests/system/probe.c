/* Prints what the core learns from the system.
 *   probe threads       the automatic number of threads
 *   probe quota ROOT    the quota that the files under ROOT give, or "none"
 *   probe signals       whether SIGINT is blocked in a helper, and then in the thread that made it
 */
#include "calls/quota.h"
#include "calls/system.h"

#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

static void *print_mask(void *unused) {
    sigset_t mask;
    pthread_sigmask(SIG_BLOCK, NULL, &mask);
    puts(sigismember(&mask, SIGINT) ? "blocked" : "open");
    return unused;
}

int main(int argc, char **argv) {
    if (argc == 2 && strcmp(argv[1], "threads") == 0) {
        printf("%d\n", bk_automatic_threads());
    } else if (argc == 3 && strcmp(argv[1], "quota") == 0) {
        long quota = bk_processor_quota(argv[2]);
        if (quota == LONG_MAX) return puts("none") < 0;
        printf("%ld\n", quota);
    } else if (argc == 2 && strcmp(argv[1], "signals") == 0) {
        pthread_t helper;
        if (!bk_start_helper(&helper, print_mask, NULL)) return 1;
        pthread_join(helper, NULL);
        print_mask(NULL);
    } else {
        return 2;
    }
    return 0;
}
