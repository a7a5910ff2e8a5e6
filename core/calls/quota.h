/* A container's share of the processors, from Linux's control groups of either version. */
#ifndef BK_QUOTA_H
#define BK_QUOTA_H

/* The tightest quota on this process's group and those above it, in processors and rounded up;
 * LONG_MAX if there is none. `root` is the folder that holds proc and sys: "" but in tests. */
long bk_processor_quota(const char *root);

#endif
