#include "quota.h"

#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PATH_SIZE = 1024, NUMBERS_SIZE = 64 };

/* A group may use `time` microseconds of processor in every `period`. */
typedef struct {
    const char *mount, *time_file, *period_file;
    int period_field;
} hierarchy;

static const hierarchy VERSION_1 = {"/sys/fs/cgroup/cpu", "cpu.cfs_quota_us", "cpu.cfs_period_us",
                                    0};
static const hierarchy VERSION_2 = {"/sys/fs/cgroup", "cpu.max", "cpu.max", 1};

static FILE *open_in(const char *root, const char *mount, const char *group, const char *name) {
    char path[PATH_SIZE];
    int length = snprintf(path, sizeof path, "%s%s%s/%s", root, mount, group, name);
    return 0 < length && length < PATH_SIZE ? fopen(path, "re") : NULL;
}

/* Closes the file. A missing file, and the word "max", read as 0. */
static long long take_number(FILE *file, int field) {
    if (!file) return 0;
    char line[NUMBERS_SIZE], *rest = fgets(line, sizeof line, file);
    fclose(file);
    long long number = 0;
    for (int f = 0; rest && f <= field; f++) number = strtoll(rest, &rest, 10);
    return number;
}

static long quota_of_group(const char *root, const hierarchy *h, const char *group) {
    long long time = take_number(open_in(root, h->mount, group, h->time_file), 0);
    if (time <= 0) return LONG_MAX;
    long long period = take_number(open_in(root, h->mount, group, h->period_file), h->period_field);
    return period > 0 && time / period < INT_MAX ? (long)((time - 1) / period + 1) : LONG_MAX;
}

static bool lists_cpu(const char *controllers) {
    for (const char *name = controllers; *name; name += strspn(name, ",")) {
        size_t length = strcspn(name, ",");
        if (length == strlen("cpu") && strncmp(name, "cpu", length) == 0) return true;
        name += length;
    }
    return false;
}

/* A line reads "4:cpu,cpuacct:/a/b" in version 1, and "0::/a/b" in version 2. A container may see
 * its own group at the top of the mount, under a path that is the host's: going up gets there. */
static long quota_of_line(const char *root, char *line) {
    line[strcspn(line, "\n")] = '\0';
    char *controllers = strchr(line, ':');
    char *group = controllers ? strchr(++controllers, ':') : NULL;
    if (!group) return LONG_MAX;
    *group++ = '\0';
    if (*controllers && !lists_cpu(controllers)) return LONG_MAX;

    long least = LONG_MAX;
    for (char *end = strchr(group, '\0'); end; end = strrchr(group, '/')) {
        *end = '\0';
        long quota = quota_of_group(root, *controllers ? &VERSION_1 : &VERSION_2, group);
        if (quota < least) least = quota;
    }
    return least;
}

long bk_processor_quota(const char *root) {
    FILE *groups = open_in(root, "/proc", "/self", "cgroup");
    if (!groups) return LONG_MAX;
    long least = LONG_MAX;
    for (char line[PATH_SIZE]; fgets(line, sizeof line, groups);) {
        long quota = quota_of_line(root, line);
        if (quota < least) least = quota;
    }
    fclose(groups);
    return least;
}
