#!/usr/bin/env bash
# system.sh PROBE: the automatic number of threads, and the helpers' signals.
source tests/harness/check.sh

probe=$1
unset BESSELK_NUM_THREADS OMP_NUM_THREADS OMP_THREAD_LIMIT

# quota_is EXPECTED GROUPS [FILE CONTENT]...: each FILE lies under sys/fs/cgroup.
quota_is() {
    local expected=$1 root
    root=$(mktemp -d -p "$scratch")
    mkdir -p "$root/proc/self"
    printf '%b\n' "$2" >"$root/proc/self/cgroup"
    shift 2
    while (($#)); do
        install -D <(echo "$2") "$root/sys/fs/cgroup/$1"
        shift 2
    done
    same "$expected" "$("$probe" quota "$root")"
}

check 'no control groups' same none "$("$probe" quota "$scratch")"
check 'version 2' quota_is 3 0::/ cpu.max '300000 100000'
check 'a part of a processor counts as one' quota_is 3 0::/ cpu.max '100001 50000'
check 'a small quota leaves one' quota_is 1 0::/ cpu.max '1000 100000'
check 'version 2 without a limit' quota_is none 0::/ cpu.max 'max 100000'
check 'a tighter group above' quota_is 2 0::/a/b/c a/b/c/cpu.max '800000 100000' \
    a/b/cpu.max 'max 100000' a/cpu.max '200000 100000' other/cpu.max '100000 100000'
check 'a tighter group below' quota_is 2 '0::/a/b: c' 'a/b: c/cpu.max' '200000 100000' \
    a/cpu.max '800000 100000'
check 'version 1' quota_is 5 '5:memory:/m\n4:cpuacct,cpu:/a\n0::/' \
    cpu/a/cpu.cfs_quota_us 250000 cpu/a/cpu.cfs_period_us 50000
check 'version 1 without a limit' quota_is none 1:cpu:/ \
    cpu/cpu.cfs_quota_us -1 cpu/cpu.cfs_period_us 100000
check "a container under its host's path" quota_is 2 4:cpu,cpuacct:/docker/abc \
    cpu/cpu.cfs_quota_us 200000 cpu/cpu.cfs_period_us 100000
check 'the group of another controller' quota_is none '3:cpuset:/a\n2:cpuacct:/a\n1:cpu:/b' \
    cpu/a/cpu.cfs_quota_us 200000 cpu/a/cpu.cfs_period_us 100000
for text in '' 200000 '200000 0' '-5 -1' '99999999999999999999 1'; do
    check "a limit that reads '$text'" quota_is none 0::/ cpu.max "$text"
done
check 'broken and overlong lines' quota_is 2 "\n:\nx\n0::/$(printf 'a%.0s' {1..3000})" \
    cpu.max '200000 100000'

# threads_are EXPECTED [SETTING]... [COMMAND...]
threads_are() { same "$1" "$(env "${@:2}" "$probe" threads)"; }

all=$(printf '%s\n' "$(nproc)" "$("$probe" quota '')" | grep -v none | sort -n | head -n 1)
one_processor=$(taskset -cp $$ | grep -oP ': \K\d+')
check 'every processor' threads_are "$all"
check 'the affinity mask' threads_are 1 taskset -c "$one_processor"
check 'BESSELK_NUM_THREADS caps' threads_are 1 BESSELK_NUM_THREADS=1
check 'OMP_NUM_THREADS caps' threads_are 1 OMP_NUM_THREADS=1
check "the first of OpenMP's list" threads_are 1 OMP_NUM_THREADS=1,8
check 'ours comes first, and never raises' threads_are "$all" OMP_NUM_THREADS=1 \
    BESSELK_NUM_THREADS=100000
for text in '' 0 -3 many; do
    check "'$text' is no setting" threads_are "$all" BESSELK_NUM_THREADS="$text" OMP_NUM_THREADS="$text"
    check "'$text' leaves it to OpenMP's" threads_are 1 BESSELK_NUM_THREADS="$text" OMP_NUM_THREADS=1
done

check 'a helper blocks signals, and its maker does not' same $'blocked\nopen' "$("$probe" signals)"
report system
