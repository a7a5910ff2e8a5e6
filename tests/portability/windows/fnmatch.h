#ifndef TESTS_WINDOWS_FNMATCH_H
#define TESTS_WINDOWS_FNMATCH_H

int fnmatch(const char *pattern, const char *text, int flags);

#endif
